namespace Deflection;

/// <summary>A curve in doubles, accurate to 1e-12 of its largest value; to 1e-11 where an integral stands in its formula.</summary>
[System.Text.Json.Serialization.JsonConverter(typeof(NumericCurveJsonConverter))]
public sealed class NumericCurve
{
    // A position is read to 15 significant digits, so one that close to a boundary is on it.
    private const double SamePlace = 5e-15;
    private const double SameValue = 1e-12;
    private const int MostSamples = 10_000_000;

    private readonly List<CurvePiece> pieces;
    private readonly double[] starts;

    internal NumericCurve(List<CurvePiece> pieces)
    {
        this.pieces = pieces;
        starts = [.. pieces.Select(piece => piece.Panel.From)];
    }

    internal double Length => pieces[^1].Panel.To;

    internal IEnumerable<Panel> Panels => pieces.Select(piece => piece.Panel);

    /// <summary>The places inside the beam at which the curve jumps.</summary>
    internal IEnumerable<double> Jumps =>
        pieces.Skip(1).Where((piece, i) => piece.Start != pieces[i].End).Select(piece => piece.Panel.From);

    /// <summary>The value at a place.</summary>
    /// <param name="x">The distance from the left end.</param>
    /// <param name="side">The side to take at a jump. At either end the value is the one inside the beam.</param>
    /// <exception cref="InvalidValueException"><paramref name="x"/> is not on the beam.</exception>
    public double At(double x, Side side = Side.Right) => At(x, side, Locate(x));

    /// <summary>The values at many places, without allocating. Ascending places are evaluated with vector instructions.</summary>
    /// <param name="places">Distances from the left end.</param>
    /// <param name="values">Receives one value for each place; on the right at a jump.</param>
    /// <exception cref="InvalidValueException">A place is not on the beam.</exception>
    public void At(ReadOnlySpan<double> places, Span<double> values)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(values.Length, places.Length);
        for (var done = 0; done < places.Length;)
        {
            var index = Locate(places[done]);
            var panel = pieces[index].Panel;
            var low = panel.From * (1 + SamePlace);
            var high = panel.To * (1 - SamePlace);
            values[done] = At(places[done++], Side.Right, index);
            done += VectorHorner.Run(panel, low, high, places[done..], values[done..]);
        }
    }

    /// <summary>Evenly spaced values from end to end, with two more at each jump: the left one, then the right.</summary>
    /// <param name="points">The number of evenly spaced places, at least 2.</param>
    public IReadOnlyList<CurvePoint> Sample(int points)
    {
        var samples = new List<CurvePoint>(Math.Clamp(points, 0, MostSamples) + (2 * Jumps.Count()));
        samples.AddRange(Places(Length, Jumps, points).Select(place => new CurvePoint(place.X, At(place.X, place.Side))));
        return samples.AsReadOnly();
    }

    /// <summary>The signed value of largest magnitude, found from the roots of the derivative; the leftmost of a tie.</summary>
    public CurvePoint Maximum() => Maximum(0, Length);

    /// <summary>The signed value of largest magnitude between two places.</summary>
    /// <exception cref="InvalidValueException">The interval is not on the beam, or does not run from left to right.</exception>
    public CurvePoint Maximum(double from, double to) => Best(Landmarks(from, to), Math.Abs);

    /// <summary>The greatest value, such as the largest sagging moment.</summary>
    public CurvePoint Highest() => Best(Landmarks(0, Length), value => value);

    /// <summary>The least value, such as the largest hogging moment.</summary>
    public CurvePoint Lowest() => Best(Landmarks(0, Length), value => -value);

    /// <summary>The value for people to read, where rounding noise is zero.</summary>
    internal double Shown(double x, Side side = Side.Right) =>
        At(x, side) is var value && Math.Abs(value) > 1e-14 * pieces[Locate(x)].Panel.Coefficients.Sum(Math.Abs) ? value : 0;

    internal static IEnumerable<(double X, Side Side)> Places(double length, IEnumerable<double> jumps, int points)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(points, 2);
        Limits.Check(points, MostSamples, "number of points");
        var pending = new Queue<double>(jumps);
        for (var i = 0; i < points; i++)
        {
            var x = i == points - 1 ? length : length * i / (points - 1);
            var isTaken = false;
            while (pending.TryPeek(out var jump) && jump <= x * (1 + SamePlace))
            {
                isTaken = jump >= x * (1 - SamePlace);
                yield return (jump, Side.Left);
                yield return (pending.Dequeue(), Side.Right);
            }

            if (!isTaken)
            {
                yield return (x, Side.Right);
            }
        }
    }

    /// <summary>The ends of the pieces and their turning points, in order. Between two of them the curve is monotonic.</summary>
    internal List<CurvePoint> Landmarks(double from, double to)
    {
        var first = Locate(from);
        var last = Locate(to);
        if (!(from < to))
        {
            throw new InvalidValueException(
                FormattableString.Invariant($"The interval from {from} to {to} does not run from left to right."));
        }

        List<CurvePoint> marks = [new(from, At(from))];
        for (var i = first; i <= last; i++)
        {
            var (panel, start, end) = pieces[i];
            var noise = 1e-14 * panel.Coefficients.Sum(Math.Abs);
            var near = (panel.To - panel.From) / 100;

            // Rounding turns a flat end into a turning point just inside it.
            var turns = panel.TurningPoints().Select(x => new CurvePoint(x, panel.At(x)))
                .Where(turn => !(turn.X - panel.From < near && Math.Abs(turn.Value - start) <= noise)
                    && !(panel.To - turn.X < near && Math.Abs(turn.Value - end) <= noise));
            marks.AddRange(
                turns.Prepend(new(panel.From, start)).Append(new(panel.To, end))
                    .Where(mark => mark.X > from * (1 + SamePlace) && mark.X < to * (1 - SamePlace)));
        }

        marks.Add(new(to, At(to, Side.Left)));
        return marks;
    }

    /// <summary>The places at which the sign changes; for a change across a stretch of zero, the start of that stretch.</summary>
    internal List<double> SignChanges()
    {
        var marks = Landmarks(0, Length);
        var changes = new List<double>();
        var last = -1;
        var noise = SameValue * marks.Max(mark => Math.Abs(mark.Value));
        for (var i = 0; i < marks.Count; i++)
        {
            if (Math.Abs(marks[i].Value) > noise)
            {
                if (last >= 0 && Math.Sign(marks[last].Value) != Math.Sign(marks[i].Value))
                {
                    var low = marks[last].X;
                    var high = marks[last + 1].X;
                    changes.Add(
                        i > last + 1
                            ? high
                            : pieces[Locate((low + high) / 2)].Panel.Crossings().FirstOrDefault(x => x >= low && x <= high, high));
                }

                last = i;
            }
        }

        return changes;
    }

    private static CurvePoint Best(List<CurvePoint> marks, Func<double, double> merit)
    {
        var threshold = marks.Max(mark => merit(mark.Value)) - (SameValue * marks.Max(mark => Math.Abs(mark.Value)));
        return marks.First(mark => merit(mark.Value) >= threshold);
    }

    private int Locate(double x)
    {
        if (!(x >= -SamePlace * Length && x <= Length * (1 + SamePlace)))
        {
            throw new InvalidValueException(
                FormattableString.Invariant($"x = {x} is outside the beam, which runs from 0 to {Length}."), "x");
        }

        var index = starts.AsSpan().BinarySearch(x * (1 + SamePlace));
        return Math.Max(0, index >= 0 ? index : ~index - 1);
    }

    private double At(double x, Side side, int index)
    {
        var piece = pieces[index];
        return x <= piece.Panel.From * (1 + SamePlace) ? side == Side.Left && index > 0 ? pieces[index - 1].End : piece.Start
            : x >= piece.Panel.To * (1 - SamePlace) ? piece.End
            : piece.Panel.At(x);
    }
}
