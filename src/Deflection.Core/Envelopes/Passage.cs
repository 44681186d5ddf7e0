namespace Deflection.Core;

/// <summary>Where a train stands, and what it causes there.</summary>
/// <param name="Value">The effect.</param>
/// <param name="Passage">The way round that it is; null where it is off the beam.</param>
/// <param name="Piece">The stretch of its positions, which tells whether an axle at an end of the beam is on it.</param>
/// <param name="Along">Where on that stretch it is, from -1 to 1.</param>
internal readonly record struct TrainStand(double Value, Passage? Passage, int Piece, double Along)
{
    /// <summary>The place of its origin.</summary>
    public double Position => Passage?.PositionOn(Piece, Along) ?? 0;
}

/// <summary>What a train does on one stretch of its positions, as polynomials in its position there.</summary>
/// <param name="States">The state at the start of the cell that is looked at.</param>
/// <param name="Inside">For each axle in that cell, from left to right: its offset, and what it adds to the state once it is
/// passed.</param>
internal sealed record TrainPiece(double[][] States, (double Offset, double[][] States)[] Inside)
{
    private readonly (double Middle, double Spread)[] ranges = Array.ConvertAll(States, terms => (terms[0], Powers.Extent(terms.AsSpan(1))));

    /// <summary>Whether a cheap bound shows that the weighted states stay within a range.</summary>
    public bool StaysWithin(ReadOnlySpan<double> weights, double lowest, double highest)
    {
        double middle = 0, spread = 0;
        for (var i = 0; i < ranges.Length; i++)
        {
            middle += weights[i] * ranges[i].Middle;
            spread += Math.Abs(weights[i]) * ranges[i].Spread;
        }

        return Inside.Length == 0 && middle + spread <= highest && middle - spread >= lowest;
    }
}

/// <summary>A train that crosses a beam one way round. Between the positions at which an axle enters a cell, all is polynomial.</summary>
internal sealed class Passage
{
    private const int CellsKept = 64;
    private const int MostTerms = 64;

    private readonly InfluenceSurface surface;
    private readonly (double Offset, double Force)[] axles;
    private readonly double[] atCuts;

    // An axle on an end is on the beam. So that a stretch of positions stands for that moment, the beam reaches this much further.
    private readonly double sliver;
    private readonly Tuple<int, TrainPiece[]>?[] kept = new Tuple<int, TrainPiece[]>?[CellsKept];

    public Passage(InfluenceSurface surface, IEnumerable<(double Offset, double Force)> given, bool isReversed)
    {
        this.surface = surface;
        axles = [.. given.Select(axle => axle with { Offset = isReversed ? -axle.Offset : axle.Offset }).OrderBy(axle => axle.Offset)];
        IsReversed = isReversed;
        atCuts = Piecewise.Merge(axles.SelectMany(axle => surface.Cuts.Select(cut => cut - axle.Offset)));
        sliver = 20 * Piecewise.SamePlace * Math.Max(atCuts[^1] - atCuts[0], Math.Abs(atCuts[0]));
        var pastEnds = axles.SelectMany(axle => new[] { -sliver - axle.Offset, surface.Cuts[^1] + sliver - axle.Offset });
        Positions = Piecewise.Merge(atCuts.Concat(pastEnds));
    }

    public bool IsReversed { get; }

    /// <summary>The ends of the stretches.</summary>
    public double[] Positions { get; }

    /// <summary>Whether an axle is on the beam, by the offset that it has this way round.</summary>
    public bool Carries(int piece, double offset)
    {
        var x = Piecewise.Place(Positions, piece, 0) + offset;
        return x > -sliver && x < surface.Cuts[^1] + sliver;
    }

    /// <summary>A position on a stretch. Those within a sliver of one that puts an axle on a cut are that one.</summary>
    public double PositionOn(int piece, double t)
    {
        var position = Piecewise.Place(Positions, piece, t);
        var near = Piecewise.Locate(atCuts, position, Side.Right);
        var cut = position - atCuts[near] < atCuts[near + 1] - position ? atCuts[near] : atCuts[near + 1];
        return Math.Abs(position - cut) <= 1.5 * sliver ? cut : position;
    }

    public TrainPiece[] Pieces(int cell)
    {
        var known = kept[cell % CellsKept];
        return (known?.Item1 == cell ? known : kept[cell % CellsKept] = new(cell, Pieces(surface.StatesAt(cell), cell))).Item2;
    }

    /// <param name="lines">Influence lines, by the cell of the force.</param>
    /// <param name="cell">The cell that is looked at; negative for a reaction.</param>
    public TrainPiece[] Pieces(double[][][] lines, int cell) => [.. Enumerable.Range(0, Positions.Length - 1).Select(piece =>
    {
        StepBudget.Spend(axles.Length);
        var states = Array.ConvertAll(lines[0], _ => Powers.Zero);
        var inside = new List<(double, double[][])>();
        foreach (var (offset, force) in axles.Where(axle => Carries(piece, axle.Offset)))
        {
            var under = Piecewise.Locate(surface.Cuts, Piecewise.Place(Positions, piece, 0) + offset, Side.Right);
            var low = Piecewise.Local(surface.Cuts, under, PositionOn(piece, -1) + offset);
            var high = Piecewise.Local(surface.Cuts, under, PositionOn(piece, 1) + offset);
            for (var i = 0; i < states.Length; i++)
            {
                states[i] = Powers.Plus(states[i], force, Powers.On(lines[under][i], low, high));
            }

            if (under == cell)
            {
                inside.Add(
                    (offset, Array.ConvertAll(surface.Local[cell], line => Powers.Plus(Powers.Zero, force, Powers.On(line, low, high)))));
            }
        }

        return new TrainPiece(states, [.. inside]);
    })];

    /// <summary>Widens a range by what the train causes at one place.</summary>
    /// <param name="pieces">Those of the cell of the place.</param>
    /// <param name="weights">What each field of their states is multiplied by.</param>
    /// <param name="x">The place.</param>
    /// <param name="lowest">The least so far.</param>
    /// <param name="highest">The greatest so far.</param>
    public void Widen(TrainPiece[] pieces, ReadOnlySpan<double> weights, double x, ref TrainStand lowest, ref TrainStand highest)
    {
        Span<double> room = stackalloc double[MostTerms];
        Span<double> places = stackalloc double[MostTerms + 2];
        for (var piece = 0; piece < pieces.Length; piece++)
        {
            if (pieces[piece].StaysWithin(weights, lowest.Value, highest.Value))
            {
                continue;
            }

            var count = Add(room, 0, pieces[piece].States, weights);
            var high = 1.0;
            var inside = pieces[piece].Inside;

            // Further left, one axle after another has passed the place.
            for (var passed = 0; high > -1; passed++)
            {
                var low = passed < inside.Length ? Math.Max(-1, Snapped(Piecewise.Local(Positions, piece, x - inside[passed].Offset))) : -1;
                var terms = room[..count];
                var spread = Powers.Extent(terms[1..]);
                if (low < high && (terms[0] + spread > highest.Value || terms[0] - spread < lowest.Value))
                {
                    places[0] = low;
                    places[1] = high;
                    foreach (var t in places[..(2 + Powers.Turns(terms, low, high, places[2..]))])
                    {
                        var value = Powers.At(terms, t);
                        highest = value > highest.Value ? new(value, this, piece, t) : highest;
                        lowest = value < lowest.Value ? new(value, this, piece, t) : lowest;
                    }
                }

                high = Math.Min(high, low);
                count = passed < inside.Length ? Add(room, count, inside[passed].States, weights) : count;
            }
        }
    }

    // A sliver that only rounding leaves would put an axle on the wrong side of a place at the end of its cell.
    private static double Snapped(double t) => Math.Abs(Math.Abs(t) - 1) < 1e-11 ? Math.Sign(t) : t;

    private static int Add(Span<double> sum, int count, double[][] states, ReadOnlySpan<double> weights)
    {
        for (var i = 0; i < states.Length; i++)
        {
            var terms = weights[i] == 0 ? Powers.Zero : states[i];
            for (var k = 0; k < terms.Length; k++)
            {
                sum[k] = (k < count ? sum[k] : 0) + (weights[i] * terms[k]);
            }

            count = Math.Max(count, terms.Length);
        }

        return count;
    }
}
