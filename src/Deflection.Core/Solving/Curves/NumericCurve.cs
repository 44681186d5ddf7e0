namespace Deflection;

/// <summary>A curve in doubles, accurate to 1e-12 of its largest value; to 1e-11 where an integral stands in its formula.</summary>
[System.Text.Json.Serialization.JsonConverter(typeof(NumericCurveJsonConverter))]
public sealed class NumericCurve
{
    private const double SamePlace = FifteenDigits.SamePlace;
    private const double SameValue = 1e-12;
    private const int MostCoefficients = 64;

    private readonly CurvePiece[] pieces;

    internal NumericCurve(CurvePiece[] pieces) => this.pieces = pieces;

    /// <summary>The ends of the spans and overhangs, where they are known.</summary>
    internal Func<IEnumerable<(double From, double To)>>? Spans { get; init; }

    internal double Length => pieces[^1].Polynomial.To;

    internal CurvePiece[] Pieces => pieces;

    internal IEnumerable<PolynomialPiece> Polynomials => pieces.Select(piece => piece.Polynomial);

    /// <summary>The places inside the beam at which the curve jumps.</summary>
    internal List<double> Jumps
    {
        get
        {
            var jumps = new List<double>();
            for (var i = 1; i < pieces.Length; i++)
            {
                if (pieces[i].Start != pieces[i - 1].End)
                {
                    jumps.Add(pieces[i].Polynomial.From);
                }
            }

            return jumps;
        }
    }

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
            var polynomial = pieces[index].Polynomial;
            var low = polynomial.From * (1 + SamePlace);
            var high = polynomial.To * (1 - SamePlace);
            values[done] = At(places[done++], Side.Right, index);
            done += VectorHorner.Run(polynomial, low, high, places[done..], values[done..]);
        }
    }

    /// <summary>Evenly spaced values from end to end, with two more at each jump: the left one, then the right.</summary>
    /// <param name="points">The number of evenly spaced places, at least 2.</param>
    public IReadOnlyList<CurvePoint> Sample(int points)
    {
        var grid = new SampleGrid(Length, Jumps, points);
        var samples = new ChunkedList<CurvePoint>(grid.MostPlaces);
        var index = 0;
        while (grid.TryNext(out var x, out var side))
        {
            while (index + 1 < pieces.Length && pieces[index + 1].Polynomial.From <= x * (1 + SamePlace))
            {
                index++;
            }

            var room = samples.Room;
            room[0] = new(x, At(x, side, index));
            samples.Keep(1 + grid.Fill(pieces[index].Polynomial, room[1..]));
        }

        return samples;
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

    /// <summary>The greatest value between two places.</summary>
    /// <inheritdoc cref="Maximum(double, double)" path="/exception"/>
    public CurvePoint Highest(double from, double to) => Best(Landmarks(from, to), value => value);

    /// <summary>The least value between two places.</summary>
    /// <inheritdoc cref="Maximum(double, double)" path="/exception"/>
    public CurvePoint Lowest(double from, double to) => Best(Landmarks(from, to), value => -value);

    /// <summary>The greatest and the least value on each span and overhang, from left to right.</summary>
    public IReadOnlyList<SpanExtremes<double, CurvePoint>> BySpan() =>
    [
        .. (Spans?.Invoke() ?? [(0, Length)])
            .Select(span =>
                new SpanExtremes<double, CurvePoint>(span.From, span.To, Highest(span.From, span.To), Lowest(span.From, span.To))),
    ];

    /// <summary>The least and the greatest value, with their places.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"from {Lowest().Value:G6} at x = {Lowest().X:G6} to {Highest().Value:G6} at x = {Highest().X:G6}");

    /// <summary>The value for people to read, where rounding noise is zero.</summary>
    internal double Shown(double x, Side side = Side.Right) =>
        At(x, side) is var value && Math.Abs(value) > PowerBasis.NoiseOfSum * pieces[Locate(x)].Polynomial.Extent ? value : 0;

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

        var marks = new List<CurvePoint>((3 * (last - first)) + 6) { new(from, At(from)) };
        void Add(double x, double value)
        {
            if (x > from * (1 + SamePlace) && x < to * (1 - SamePlace))
            {
                marks.Add(new(x, value));
            }
        }

        Span<double> turns = stackalloc double[MostCoefficients];
        for (var i = first; i <= last; i++)
        {
            var (polynomial, start, end) = pieces[i];
            var noise = PowerBasis.NoiseOfSum * polynomial.Extent;
            var near = (polynomial.To - polynomial.From) / 100;
            Add(polynomial.From, start);
            foreach (var x in turns[..polynomial.TurningPoints(turns)])
            {
                // Rounding turns a flat end into a turning point just inside it.
                var value = polynomial.At(x);
                if (!(x - polynomial.From < near && Math.Abs(value - start) <= noise)
                    && !(polynomial.To - x < near && Math.Abs(value - end) <= noise))
                {
                    Add(x, value);
                }
            }

            Add(polynomial.To, end);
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
        var size = marks.Max(mark => Math.Abs(mark.Value));

        // Only a fitted curve has errors that are relative to the whole of it.
        var isFitted = Polynomials.Any(polynomial => polynomial.Origin != polynomial.From);
        double Noise(double x)
        {
            var polynomial = pieces[Locate(x)].Polynomial;
            var ofPanel = x == polynomial.From || x == polynomial.To ? 0 : polynomial.Extent;
            return SameValue * (isFitted ? size : ofPanel);
        }

        for (var i = 0; i < marks.Count; i++)
        {
            if (Math.Abs(marks[i].Value) > Noise(marks[i].X))
            {
                if (last >= 0 && Math.Sign(marks[last].Value) != Math.Sign(marks[i].Value))
                {
                    var low = marks[last].X;
                    var high = marks[last + 1].X;
                    changes.Add(
                        i > last + 1
                            ? high
                            : pieces[Locate((low + high) / 2)].Polynomial.Crossings().FirstOrDefault(x => x >= low && x <= high, high));
                }

                last = i;
            }
        }

        return changes;
    }

    private static CurvePoint Best(List<CurvePoint> marks, Func<double, double> merit)
    {
        var best = double.NegativeInfinity;
        var size = 0.0;
        foreach (var mark in marks)
        {
            best = Math.Max(best, merit(mark.Value));
            size = Math.Max(size, Math.Abs(mark.Value));
        }

        return marks.Find(mark => merit(mark.Value) >= best - (SameValue * size));
    }

    private int Locate(double x)
    {
        if (!(x >= -SamePlace * Length && x <= Length * (1 + SamePlace)))
        {
            throw new InvalidValueException(
                FormattableString.Invariant($"x = {x} is outside the beam, which runs from 0 to {Length}."), "x");
        }

        var low = 0;
        for (var high = pieces.Length - 1; low < high;)
        {
            var middle = (low + high + 1) / 2;
            if (pieces[middle].Polynomial.From <= x * (1 + SamePlace))
            {
                low = middle;
            }
            else
            {
                high = middle - 1;
            }
        }

        return low;
    }

    private double At(double x, Side side, int index)
    {
        ref readonly var piece = ref pieces[index];
        if (x > piece.Polynomial.From * (1 + SamePlace))
        {
            return x >= piece.Polynomial.To * (1 - SamePlace) ? piece.End : piece.Polynomial.At(x);
        }

        if (side == Side.Right || index == 0)
        {
            return x >= Length * (1 - SamePlace) ? piece.End : piece.Start;
        }

        // Several boundaries may lie within rounding of the place.
        while (index > 1 && x <= pieces[index - 1].Polynomial.From * (1 + SamePlace))
        {
            index--;
        }

        return pieces[index - 1].End;
    }
}
