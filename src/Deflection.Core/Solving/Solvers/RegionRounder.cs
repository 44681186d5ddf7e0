namespace Deflection.Core.Solving;

/// <summary>Rounds the exact regions of a beam whose symbols all have values.</summary>
internal sealed class RegionRounder
{
    // Powers about the left end lose no more than a few digits up to here.
    private const int HighestDirectDegree = 6;
    private const int Bits = PreciseEvaluator.DoubleBits;

    private readonly PreciseEvaluator evaluator = new();

    public static RoundedBeam Round(SolvedBeam solved, Substitution numbers)
    {
        var rounder = new RegionRounder();
        var expected = solved.Ordered.Segments.Sum(segment => segment.Events.Count + 1);
        var curves =
            rounder.Round(solved.RegionsAt(numbers), expected, solved.Ordered.ActiveFields, field => numbers.Apply(solved.Divisor(field)));
        var perScale = BigFloat.One.Divide(rounder.Precise(numbers.Apply(solved.Scale)), Bits);
        return new(
            Array.ConvertAll(curves, pieces => pieces.ToArray()),
            [.. solved.Ordered.Unknowns.Select(unknown =>
                unknown.Owner is SupportModel ? rounder.Round(numbers.Apply(solved.Scaled[unknown.Index]), perScale) : 0)],
            [.. solved.Model.Supports.Select(support => rounder.Round(numbers.Apply(support.At)))]);
    }

    public double Round(Formula value) => value.IsZero ? 0 : Expr.Finite(evaluator.Evaluate(value, Bits).ToDouble());

    public BigFloat Precise(Formula value) => evaluator.Evaluate(value, Bits);

    public double Round(Formula value, BigFloat factor) => value.IsZero ? 0 : Expr.Finite((Precise(value) * factor).ToDouble());

    /// <summary>The pieces of each field. Room is made for <paramref name="expected"/> regions, as growing long lists is costly.</summary>
    private List<CurvePiece>[] Round(IEnumerable<RegionResponse> regions, int expected, Field[] fields, Func<Field, Formula> divisor)
    {
        var rounded = Array.ConvertAll(fields, _ => new List<CurvePiece>(expected));
        var factors = Array.ConvertAll(fields, field => BigFloat.One.Divide(Precise(divisor(field)), Bits));
        var fits = Array.ConvertAll(fields, _ => new Dictionary<int, ChebyshevFit>());
        foreach (var region in regions)
        {
            var from = Round(region.From);
            var to = Round(region.To);
            var length = Precise(region.To - region.From);
            for (var i = 0; i < fields.Length; i++)
            {
                var function = region.Fields[fields[i]];
                var field = (int)fields[i];
                var isDirect = function.Remainder.IsZero && function.Coefficients.Length <= HighestDirectDegree + 1;
                if (!isDirect)
                {
                    var low = PreciseEvaluator.ToRational(region.From);
                    var high = PreciseEvaluator.ToRational(region.To);
                    fits[i].Add(rounded[i].Count, new(function.ToFormula() / divisor(fields[i]), low, high));
                }

                var polynomial = isDirect
                    ? new PolynomialPiece(from, to, from, 1 / length.ToDouble(), Coefficients(function, length, factors[i]))
                    : default;
                rounded[i].Add(new(polynomial, Round(region.Start[field], factors[i]), Round(region.End[field], factors[i])));
            }
        }

        return [.. rounded.Zip(fits, WithFits)];
    }

    /// <summary>The coefficients in the fraction of the length covered.</summary>
    public double[] Coefficients(LocalFunction function, BigFloat length, BigFloat factor)
    {
        var coefficients = new double[Math.Max(1, function.Coefficients.Length)];
        for (var k = 0; k < function.Coefficients.Length; k++, factor = (factor * length).Trim(Bits + 8))
        {
            coefficients[k] = Round(function.Coefficients[k], factor);
        }

        return coefficients;
    }

    /// <summary>
    /// Puts polynomial pieces in the place of each region that is fitted, to an accuracy that the whole curve's size sets.
    /// </summary>
    private static List<CurvePiece> WithFits(List<CurvePiece> regions, Dictionary<int, ChebyshevFit> fits)
    {
        if (fits.Count == 0)
        {
            return regions;
        }

        var size =
            Math.Max(fits.Values.Max(fit => fit.Size), regions.Max(region => Math.Max(Math.Abs(region.Start), Math.Abs(region.End))));
        IEnumerable<CurvePiece> Split(CurvePiece region, IReadOnlyList<PolynomialPiece> parts) => parts.Select((part, i) => new CurvePiece(
            part, i == 0 ? region.Start : part.At(part.From), i == parts.Count - 1 ? region.End : parts[i + 1].At(part.To)));

        return [.. regions.SelectMany((region, i) => fits.TryGetValue(i, out var fit) ? Split(region, fit.Polynomials(size)) : [region])];
    }
}
