namespace Deflection.Core.Checking;

/// <summary>
/// Decides whether a mistake's answer reproduces a wrong claim. Among dozens of mistakes, one comes near any number by chance. So a
/// bare number must be met in all its digits, and only as long as the answers tried near it leave that chance small.
/// </summary>
internal sealed class Evidence
{
    private const double LargestChance = 0.004;

    // A wrong number is taken to lie anywhere within this factor of an answer, evenly on a logarithmic scale.
    private const double Spread = 3;

    // The error of a number that was worked out in doubles.
    private const double Exactly = 1e-12;

    private const int MostDigits = 12;

    private readonly Finding finding;
    private readonly HashSet<double> near = [];
    private readonly bool isBare;

    // Half a unit of the last digit that is not a trailing zero, relative to the number; null where the claim is no single number.
    private readonly double? rounding;

    public Evidence(Assessment wrong)
    {
        finding = wrong.Worst;
        var nodes = wrong.Written?.Value.Nodes.ToList();
        isBare = finding.Claim.IsConstant && !finding.Query.IsCurve
            && nodes?.Exists(node => node is Label or Syntax.Name { Text: not "pi" }) != true;
        var number = nodes is null ? (finding.Claim.IsRational ? finding.Claim.Factor : (Rational?)null) : Coefficient(nodes);
        rounding = number is { IsZero: false } given && (isBare || !given.IsInteger) ? Rounding(given.Abs()) : null;
    }

    public bool IsBareNumber => isBare;

    /// <summary>
    /// Whether the claim is the answer to as many digits as it has. A lone digit with zeros after it is no rounding of 149.
    /// </summary>
    public bool IsAnswerRounded => rounding is { } half && ErrorOf(finding.Expected) <= Math.Min(half, 0.1);

    /// <param name="answer">What the mistake gives.</param>
    /// <param name="isCommon">Whether the mistake is so common that an exact match is enough, however short the number.</param>
    public bool Supports(Formula answer, bool isCommon = false)
    {
        if (!isBare)
        {
            return finding.Comparison.Matches(finding.Claim, answer);
        }

        var ratio = RatioOf(answer);
        near.UnionWith(ratio is > 1 / Spread and < Spread ? [Math.Round(ratio, MostDigits)] : []);
        var half = rounding ?? finding.Comparison.Tolerance;
        var isUnlikelyByChance = near.Count * 2 * half / Math.Log(Spread * Spread) <= LargestChance;
        var error = Math.Abs(ratio - 1);
        return error <= Exactly ? isCommon || isUnlikelyByChance || rounding is null : error <= half && isUnlikelyByChance;
    }

    /// <summary>The one number of a formula, apart from its exponents and a power of ten.</summary>
    private static Rational? Coefficient(List<Syntax> nodes)
    {
        var scales = nodes.OfType<Syntax.Power>().SelectMany(power =>
            power.Base is Syntax.Number { Value.IsInteger: true } ten && ten.Value == 10 ? power.Nodes : power.Exponent.Nodes);
        var others = nodes.Except<Syntax>(scales, ReferenceEqualityComparer.Instance).ToList();
        return !others.Exists(node => node is Syntax.Sum or Syntax.Call) && others.OfType<Syntax.Number>().ToList() is [var only]
            ? only.Value
            : null;
    }

    private static double? Rounding(Rational number)
    {
        var leading = (int)Math.Floor(Math.Log10(PreciseEvaluator.ToDouble(number)));
        return Enumerable.Range(0, MostDigits).Select(digit => number / ((Rational)10).Pow(leading - digit))
            .Where(steps => steps.IsInteger)
                .Select(steps => (double?)((0.5 + Exactly) / PreciseEvaluator.ToDouble(steps))).FirstOrDefault();
    }

    private double RatioOf(Formula answer) =>
        finding.Comparison.Ratio(answer, finding.Claim) is { } ratio ? PreciseEvaluator.ToDouble(ratio) : double.NaN;

    private double ErrorOf(Formula answer) => Math.Abs(RatioOf(answer) - 1);
}
