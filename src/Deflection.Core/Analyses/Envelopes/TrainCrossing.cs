namespace Deflection.Core.Analyses;

/// <summary>Where a train stands, and what it causes there.</summary>
/// <param name="Value">The effect.</param>
/// <param name="TrainCrossing">The way round that it is; null where it is off the beam.</param>
/// <param name="Piece">The stretch of its positions, which tells whether an axle at an end of the beam is on it.</param>
/// <param name="Along">Where on that stretch it is, from -1 to 1.</param>
internal readonly record struct TrainStand(double Value, TrainCrossing? TrainCrossing, int Piece, double Along)
{
    /// <summary>The place of its origin.</summary>
    public double Position => TrainCrossing?.PositionOn(Piece, Along) ?? 0;

    /// <summary>The side of that position on which its stretch lies.</summary>
    public Side Side => TrainCrossing is not null && Position > Piecewise.Place(TrainCrossing.Positions, Piece, 0) ? Side.Left : Side.Right;
}

/// <summary>A train that crosses a beam one way round. Between the positions at which an axle enters a cell, all is polynomial.</summary>
internal sealed class TrainCrossing
{
    private const double LeastSnap = 1e-11;
    private const int CellsKept = 64;

    private readonly InfluenceSurface surface;
    private readonly (double Offset, double Force)[] axles;
    private readonly double[] atCuts;
    private readonly CarriedAxle[][] carried;

    private readonly KeptCell?[] kept = new KeptCell?[CellsKept];

    public TrainCrossing(InfluenceSurface surface, IEnumerable<(double Offset, double Force)> given, bool isReversed)
    {
        this.surface = surface;
        axles = [.. given.Select(axle => axle with { Offset = isReversed ? -axle.Offset : axle.Offset }).OrderBy(axle => axle.Offset)];
        IsReversed = isReversed;
        atCuts = Piecewise.Merge(axles.SelectMany(axle => surface.Cuts.Select(cut => cut - axle.Offset)));
        Sliver = 20 * Piecewise.SamePlace * Math.Max(atCuts[^1] - atCuts[0], Math.Abs(atCuts[0]));
        var pastEnds = axles.SelectMany(axle => new[] { -Sliver - axle.Offset, surface.Cuts[^1] + Sliver - axle.Offset });
        Positions = Piecewise.Merge(atCuts.Concat(pastEnds));
        carried = [.. Enumerable.Range(0, Positions.Length - 1).Select(AxlesOn)];
    }

    public bool IsReversed { get; }

    /// <summary>
    /// An axle on an end is on the beam. So that a stretch of positions stands for that moment, the beam reaches this much further.
    /// </summary>
    public double Sliver { get; }

    /// <summary>The ends of the stretches.</summary>
    public double[] Positions { get; }

    /// <summary>Whether an axle is on the beam, by the offset that it has this way round.</summary>
    public bool Carries(int piece, double offset)
    {
        var x = Piecewise.Place(Positions, piece, 0) + offset;
        return x > -Sliver && x < surface.Cuts[^1] + Sliver;
    }

    /// <summary>A position on a stretch. Those within a sliver of one that puts an axle on a cut are that one.</summary>
    public double PositionOn(int piece, double t)
    {
        var position = Piecewise.Place(Positions, piece, t);
        var near = Piecewise.Locate(atCuts, position, Side.Right);
        var cut = position - atCuts[near] < atCuts[near + 1] - position ? atCuts[near] : atCuts[near + 1];
        return Math.Abs(position - cut) <= 1.5 * Sliver ? cut : position;
    }

    /// <summary>
    /// How near to an end of a stretch, from -1 to 1, a position counts as that end. Otherwise rounding would put an axle on the wrong
    /// side of a place. On a stretch that is only a sliver long, that is a large part of it.
    /// </summary>
    public double SnapOn(int piece) => Math.Max(LeastSnap, Sliver / 10 / (Positions[piece + 1] - Positions[piece]));

    public TrainPiece[] Pieces(int cell)
    {
        var known = kept[cell % CellsKept];
        if (known?.Cell != cell)
        {
            kept[cell % CellsKept] = known = new(cell, Pieces(surface.StatesAt(cell), cell));
        }

        return known.Pieces;
    }

    /// <param name="lines">Influence lines, by the cell of the force.</param>
    /// <param name="cell">The cell that is looked at; negative for a reaction.</param>
    public TrainPiece[] Pieces(double[][][] lines, int cell)
    {
        var own = cell < 0 ? [] : surface.Local[cell];
        var length = Math.Max(4, lines.Append(own).SelectMany(fields => fields).Max(line => line.Length));
        return Array.ConvertAll(carried, onBeam => Piece(onBeam, lines, cell, length));
    }

    /// <summary>Widens a range by what the train causes at one place.</summary>
    /// <param name="pieces">Those of the cell of the place.</param>
    /// <param name="weights">What each field of their states is multiplied by.</param>
    /// <param name="x">The place.</param>
    /// <param name="lowest">The least so far.</param>
    /// <param name="highest">The greatest so far.</param>
    public void Widen(TrainPiece[] pieces, ReadOnlySpan<double> weights, double x, ref TrainStand lowest, ref TrainStand highest)
    {
        Span<double> terms = stackalloc double[pieces[0].Length];
        Span<double> places = stackalloc double[terms.Length + 2];
        for (var piece = 0; piece < pieces.Length; piece++)
        {
            var high = 1.0;
            var offsets = pieces[piece].Offsets;

            // Further left, one axle after another has passed the place.
            for (var passed = 0; high > -1; passed++)
            {
                var low = passed < offsets.Length ? Math.Max(-1, Along(piece, x - offsets[passed])) : -1;
                if (low >= high)
                {
                    continue;
                }

                terms.Clear();
                for (var field = 0; field < weights.Length; field++)
                {
                    PowerBasis.Add(terms, weights[field], pieces[piece].State(passed, field));
                }

                var spread = PowerBasis.Extent(terms[1..]);
                if (terms[0] + spread > highest.Value || terms[0] - spread < lowest.Value)
                {
                    places[0] = low;
                    places[1] = high;
                    foreach (var t in places[..(2 + PowerBasis.Turns(terms, low, high, places[2..]))])
                    {
                        var value = PowerBasis.At(terms, t);
                        highest = value > highest.Value ? new(value, this, piece, t) : highest;
                        lowest = value < lowest.Value ? new(value, this, piece, t) : lowest;
                    }
                }

                high = low;
            }
        }
    }

    private double Along(int piece, double position)
    {
        var t = Piecewise.Local(Positions, piece, position);
        return Math.Abs(Math.Abs(t) - 1) < SnapOn(piece) ? Math.Sign(t) : t;
    }

    private CarriedAxle[] AxlesOn(int piece)
    {
        StepBudget.Spend(axles.Length);
        var middle = Piecewise.Place(Positions, piece, 0);
        var first = PositionOn(piece, -1);
        var last = PositionOn(piece, 1);
        var found = new List<CarriedAxle>(axles.Length);
        foreach (var (offset, force) in axles)
        {
            if (Carries(piece, offset))
            {
                var cell = Piecewise.Locate(surface.Cuts, middle + offset, Side.Right);
                var low = Piecewise.Local(surface.Cuts, cell, first + offset);
                found.Add(new(offset, force, cell, low, Piecewise.Local(surface.Cuts, cell, last + offset)));
            }
        }

        return [.. found];
    }

    private TrainPiece Piece(CarriedAxle[] onBeam, double[][][] lines, int cell, int length)
    {
        StepBudget.Spend(onBeam.Length);
        var inside = 0;
        foreach (var axle in onBeam)
        {
            inside += axle.Cell == cell ? 1 : 0;
        }

        var stateLength = Superposition.States * length;
        var piece = new TrainPiece(inside == 0 ? [] : new double[inside], new double[(inside + 1) * stateLength], length);
        var state = piece.Terms.AsSpan(0, stateLength);
        foreach (var axle in onBeam)
        {
            axle.AddTo(state, length, lines[axle.Cell]);
        }

        var passed = 0;
        foreach (var axle in onBeam)
        {
            if (axle.Cell == cell)
            {
                piece.Offsets[passed++] = axle.Offset;
                var next = piece.Terms.AsSpan(passed * stateLength, stateLength);
                state.CopyTo(next);
                axle.AddTo(next, length, surface.Local[cell]);
                state = next;
            }
        }

        return piece;
    }

    /// <summary>An axle on one stretch of positions, over which it runs from Low to High of a cell.</summary>
    private readonly record struct CarriedAxle(double Offset, double Force, int Cell, double Low, double High)
    {
        public void AddTo(Span<double> state, int length, double[][] lines)
        {
            for (var field = 0; field < lines.Length; field++)
            {
                PowerBasis.AddOn(state.Slice(field * length, length), Force, lines[field], Low, High);
            }
        }
    }

    // A class, so that threads swap it whole.
    private sealed record KeptCell(int Cell, TrainPiece[] Pieces);
}
