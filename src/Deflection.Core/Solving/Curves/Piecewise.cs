namespace Deflection.Core.Solving;

/// <summary>
/// A function along a beam in doubles, for arithmetic. Each piece is a polynomial in a t that runs from -1 to 1 across it.
/// </summary>
internal sealed class Piecewise(double[] cuts, double[][] pieces)
{
    /// <summary>The fraction of the length within which two places are one.</summary>
    public const double SamePlace = 1e-14;

    /// <summary>The fraction of its extent within which a value cannot be told from zero.</summary>
    public const double Rounding = 4e-15;

    private const int DeepestHalving = 36;

    // As parts of the size of a fitted function: a term that is left out, and the error allowed at first and after many halvings.
    private const double NegligibleTerm = 1e-16;
    private const double FitError = 2e-13;
    private const double FitErrorInNoise = 2e-11;

    public double[] Cuts => cuts;

    public double[][] Pieces => pieces;

    public double Extent => pieces.Max(piece => PowerBasis.Extent(piece));

    public static Piecewise Constant(double length, double value) => new([0, length], [[value]]);

    public static Piecewise Of(NumericCurve curve) =>
        new([0, .. curve.Polynomials.Select(polynomial => polynomial.To)],
            [.. curve.Polynomials.Select(polynomial => polynomial.CentredTerms)]);

    /// <summary>A function that is continuous between some cuts, halved until polynomials meet it at their ends too.</summary>
    public static Piecewise Fit(double[] cuts, Func<double, Side, double> function, double size)
    {
        List<double> finer = [0];
        var pieces = new List<double[]>();
        void Add(double from, double to, int depth)
        {
            double[] values =
                [.. Enumerable.Range(0, GaussGrid.Points).Select(i => function(from + ((to - from) * GaussGrid.Fraction(i)), Side.Right))];
            var piece = GaussGrid.Powers(values, NegligibleTerm * size);
            var error =
                Math.Abs(PowerBasis.At(piece, -1) - function(from, Side.Right))
                    + Math.Abs(PowerBasis.At(piece, 1) - function(to, Side.Left));
            // A kink goes away with halving, and noise does not.
            var allowed = (depth < 8 ? FitError : FitErrorInNoise) * size;
            if (depth < DeepestHalving && error + GaussGrid.Tail(values) > allowed)
            {
                Add(from, (from + to) / 2, depth + 1);
                Add((from + to) / 2, to, depth + 1);
                return;
            }

            Limits.Check(pieces.Count, 200_000, "number of pieces of an envelope");
            finer.Add(to);
            pieces.Add(piece);
        }

        for (var i = 1; i < cuts.Length; i++)
        {
            Add(cuts[i - 1], cuts[i], 0);
        }

        return new([.. finer], [.. pieces]);
    }

    /// <summary>The places of several lists in order, without those that are one with the place before.</summary>
    public static double[] Merge(IEnumerable<double> places)
    {
        var sorted = places.ToArray();
        Array.Sort(sorted);
        var tolerance = SamePlace * (sorted[^1] - sorted[0]);
        var count = 1;
        foreach (var place in sorted)
        {
            if (place - sorted[count - 1] > tolerance)
            {
                sorted[count++] = place;
            }
        }

        sorted[count - 1] = sorted[^1];
        return sorted.AsSpan(0, count).ToArray();
    }

    /// <summary>The piece that a place is in; at a cut, that on the given side.</summary>
    public static int Locate(double[] cuts, double x, Side side)
    {
        var nudge = (side == Side.Left ? -SamePlace : SamePlace) * (cuts[^1] - cuts[0]);
        var index = Array.BinarySearch(cuts, x + nudge);
        return Math.Clamp(index < 0 ? ~index - 1 : index, 0, cuts.Length - 2);
    }

    public static double Local(double[] cuts, int piece, double x) =>
        ((2 * x) - cuts[piece] - cuts[piece + 1]) / (cuts[piece + 1] - cuts[piece]);

    public static double Place(double[] cuts, int piece, double t) =>
        t == 1 ? cuts[piece + 1] : cuts[piece] + ((cuts[piece + 1] - cuts[piece]) * (t + 1) / 2);

    public double At(double x, Side side)
    {
        var piece = Locate(cuts, x, side);
        return PowerBasis.At(pieces[piece], Math.Clamp(Local(cuts, piece, x), -1, 1));
    }

    /// <summary>This function, or a part of it, on cuts that include its own there.</summary>
    public Piecewise On(double[] finer)
    {
        double[] Piece(int i)
        {
            var own = Locate(cuts, (finer[i] + finer[i + 1]) / 2, Side.Right);
            return PowerBasis.On(pieces[own], Math.Max(-1, Local(cuts, own, finer[i])), Math.Min(1, Local(cuts, own, finer[i + 1])));
        }

        return finer.AsSpan().SequenceEqual(cuts) ? this : new(finer, [.. Enumerable.Range(0, finer.Length - 1).Select(Piece)]);
    }

    /// <summary>This and a multiple of another.</summary>
    public Piecewise Plus(double factor, Piecewise other) => With(other, (a, b) => PowerBasis.Plus(a, factor, b));

    public double Integral(double from, double to)
    {
        var part = On(Merge(cuts.Where(cut => cut > from && cut < to).Append(from).Append(to)));
        static double Mean(double[] terms) => terms.Select((term, power) => power % 2 == 0 ? term / (power + 1) : 0).Sum();
        return part.Pieces.Select((terms, i) => Mean(terms) * (part.Cuts[i + 1] - part.Cuts[i])).Sum();
    }

    public Piecewise Times(Piecewise other) => With(other, PowerBasis.Times);

    /// <summary>As a curve, in which what is only rounding is neither a jump nor a value.</summary>
    public CurvePiece[] ToPieces()
    {
        var noise = Rounding * Extent;
        double Cleaned(double value) => Math.Abs(value) > noise ? value : 0;

        var curve = new CurvePiece[pieces.Length];
        for (var i = 0; i < curve.Length; i++)
        {
            var start = Cleaned(PowerBasis.At(pieces[i], -1));
            var polynomial = PolynomialPiece.Centred(cuts[i], cuts[i + 1], pieces[i]);
            curve[i] = new(
                polynomial,
                i > 0 && Math.Abs(start - curve[i - 1].End) <= 30 * noise ? curve[i - 1].End : start,
                Cleaned(PowerBasis.At(pieces[i], 1)));
        }

        return curve;
    }

    private Piecewise With(Piecewise other, Func<double[], double[], double[]> operation)
    {
        var common = cuts.AsSpan().SequenceEqual(other.Cuts) ? cuts : Merge(cuts.Concat(other.Cuts));
        return new(common, [.. On(common).Pieces.Zip(other.On(common).Pieces, operation)]);
    }
}
