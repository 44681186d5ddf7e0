namespace Deflection.Core;

/// <summary>One field on one region in doubles. The end values are rounded from exact ones, so a jump is just where two differ.</summary>
internal readonly record struct NumericRegion(double From, double To, double Start, double End, IReadOnlyList<Panel> Panels);

/// <summary>Rounds the exact regions of a beam whose symbols all have values.</summary>
internal sealed class RegionRounder
{
    // Powers about the left end lose no more than a few digits up to here.
    private const int HighestDirectDegree = 6;
    private const int Bits = PreciseEvaluator.DoubleBits;

    private readonly PreciseEvaluator evaluator = new();

    public double Round(Formula value) => value.IsZero ? 0 : Expr.Finite(evaluator.Evaluate(value, Bits).ToDouble());

    public BigFloat Precise(Formula value) => evaluator.Evaluate(value, Bits);

    public double Round(Formula value, BigFloat factor) => value.IsZero ? 0 : Expr.Finite((Precise(value) * factor).ToDouble());

    public List<NumericRegion>[] Round(IEnumerable<RegionResponse> regions, Field[] fields, Func<Field, Formula> divisor)
    {
        var rounded = Array.ConvertAll(fields, _ => new List<NumericRegion>());
        var factors = Array.ConvertAll(fields, field => BigFloat.One.Divide(Precise(divisor(field)), Bits));
        var fits = new List<(int Field, int Region, ChebyshevFit Fit)>();
        foreach (var region in regions)
        {
            var (from, to, length) = (Round(region.From), Round(region.To), Precise(region.To - region.From));
            for (var i = 0; i < fields.Length; i++)
            {
                var function = region.Fields[fields[i]];
                var isDirect = function.Remainder.IsZero && function.Coefficients.Length <= HighestDirectDegree + 1;
                if (!isDirect)
                {
                    fits.Add(
                        (
                            i,
                            rounded[i].Count,
                            new(
                                function.ToFormula() / divisor(fields[i]),
                                PreciseEvaluator.ToRational(region.From),
                                PreciseEvaluator.ToRational(region.To))));
                }

                Panel[] panels = isDirect ? [new(from, to, from, 1 / length.ToDouble(), Coefficients(function, length, factors[i]))] : [];
                rounded[i].Add(
                    new(from, to, Round(region.Start[(int)fields[i]], factors[i]), Round(region.End[(int)fields[i]], factors[i]), panels));
            }
        }

        foreach (var group in fits.GroupBy(fit => fit.Field))
        {
            var list = rounded[group.Key];
            var size = Math.Max(group.Max(fit => fit.Fit.Size), list.Max(region => Math.Max(Math.Abs(region.Start), Math.Abs(region.End))));
            foreach (var (_, index, fit) in group)
            {
                list[index] = list[index] with { Panels = fit.Panels(size) };
            }
        }

        return rounded;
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
}
