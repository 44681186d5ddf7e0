using System.Globalization;

namespace Deflection.Core.Checking;

/// <summary>Puts an assessment into sentences that a student can act on.</summary>
/// <param name="assessment">The link that decides the verdict.</param>
/// <param name="shown">The units that its numbers are given in.</param>
/// <param name="own">Writes places, and answers to a bare number in SI, in the units that their reader uses.</param>
internal sealed class VerdictWriter(Assessment assessment, UnitConversion shown, BeamWording own)
{
    private const int DecimalPlaces = 40;
    private const int LongestFormula = 200;
    private const int LongestFraction = 12;
    private const int ShownDigits = 6;
    private const int TypedDigits = 15;

    private readonly Finding finding = assessment.Worst;

    private bool IsInDecimals => finding.Beam.Model.IsInDecimals;

    private string Condition => finding.IsAtValues ? " at the given values" : "";

    private string Subject => Describe(finding.Query);

    private string Truth =>
        $"{Subject} {(finding.IsOtherOfTie ? "is, among others," : "is")} {InOwnUnits}{Exact(finding.Expected)}{Condition}";

    private string InOwnUnits => own.HasUnits && shown.IsIdentity && assessment.Written?.Unit is null && finding.Query.Dimension != default
        && finding.Expected is { IsConstant: true, IsZero: false } && !finding.Beam.Model.IsInfluenceLine
            ? $"{own.Amount(finding.Expected, finding.Query.Dimension)}, which is "
            : "";

    private string ReadAs => $"The claim was read as {Text(finding.Claim)}";

    public string Describe(Query question) => question.Describe(place => own.Place(place.IsConstant ? place : shown.Position(place)));

    public string Correct()
    {
        if (assessment.Findings.Count > 1)
        {
            return $"Correct: that is {Describe(assessment.Query)}, in each of its {assessment.Findings.Count} regions.";
        }

        return assessment.Query.IsCurve && finding.Beam.Ordered.Unordered is not null
            ? $"Correct: that is {Subject}, bracket by bracket."
            : $"Correct: {Subject} {(finding.IsOtherOfTie ? "is, among others," : "is")} {Text(finding.Claim)}{Condition}.";
    }

    public string Close() => $"Close: {Truth}. {ReadAs}{(finding.Error > 0 ? $", which is off by {Percent(finding.Error)}" : "")}.";

    /// <param name="error">The relative error, where it is one number.</param>
    /// <param name="hasOtherDimension">Whether the claim is of another kind than the answer, so that no difference exists.</param>
    public string Wrong(double? error, bool hasOtherDimension)
    {
        if (assessment.Objection is { } objection)
        {
            return $"Wrong: {objection.Text} {Capitalised(Truth)}.";
        }

        if (finding.UnknownSymbols is [var first, ..] unknown)
        {
            var names = unknown.Except([Symbol.X]).ToList();
            var fault = names.Count == 0 ? $"{first} cannot stand in a value at one place"
                : $"{string.Join(", ", names)} {(names.Count == 1 ? "is not a symbol" : "are not symbols")} of this beam";
            var symbols = finding.Comparison.Symbols.Except([Symbol.X]).ToList();
            var known = symbols.Count == 0 ? "It has no symbols" : $"Its symbols are {string.Join(", ", symbols)}";
            return $"Wrong: {fault}. {known}. {Capitalised(Truth)}. {ReadAs}.";
        }

        var size = error is { } fraction ? Percent(fraction) : Text(finding.Claim - finding.Expected);
        var hasSize = size.Length <= LongestFormula && !(hasOtherDimension && error is null);
        return $"Wrong: {Truth}. {ReadAs}{(hasSize ? $", which is off by {size}" : "")}.";
    }

    private static string Capitalised(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    // Runtimes differ in how they format a tie, so the rounding is done here.
    private static string Percent(double fraction) => fraction switch
    {
        >= 0.1 and <= 1e6 => Math.Floor((100 * fraction) + 0.5).ToString(CultureInfo.InvariantCulture),
        <= 1e300 => ((Expr)(100 * fraction)).ToString(2),
        _ => "over 1e300",
    } + " %";

    private static bool IsShortDecimal(Formula formula) =>
        formula.IsRational && FormulaParser.Parse(new Expr(formula).ToString(TypedDigits)).Equals(formula);

    private static string InDecimals(Formula formula) => new Expr(formula).ToString(IsShortDecimal(formula) ? TypedDigits : ShownDigits);

    /// <summary>What was evidently typed in decimals is shown in decimals.</summary>
    private static string AsTyped(Formula formula) =>
        !formula.HasAtoms && formula.Factor.Denominator is var below && (below > 16 || formula.IsRational) && below.Mod(5) == 0
            && (formula.Factor * ((Rational)10).Pow(DecimalPlaces)).IsInteger
            ? new Expr(formula).ToString(2 * DecimalPlaces)
            : PlainPrinter.Print(formula);

    /// <summary>A number in the unit that the claim was written in, and a formula in the units of the message.</summary>
    private (Formula Value, string Unit) InUnits(Formula formula) =>
        assessment.Written?.Unit is var (_, unit, text) && formula.IsConstant && unit.Dimension == finding.Query.Dimension
            ? (formula / unit.Size, text == "°" ? text : " " + text)
            : (shown.Restate(formula, finding.Query.Dimension), "");

    private string Text(Formula formula)
    {
        var (value, unit) = InUnits(formula);
        return (IsInDecimals && !value.HasAtoms ? InDecimals(value) : AsTyped(value)) + unit;
    }

    private string Exact(Formula formula)
    {
        var (value, unit) = InUnits(formula);
        if (IsInDecimals && !value.HasAtoms && (!value.IsConstant || IsShortDecimal(value)))
        {
            return InDecimals(value) + unit;
        }

        var exact = value.IsRational ? AsTyped(value) : PlainPrinter.Print(value);
        var needsNoRounding = (value.Size > 2 && !value.HasAtoms) || value.DependsOn(Symbol.X) || value.Contains<IsolatedRootAtom>()
            || !Abbreviations.For(value).IsEmpty;
        var rounded = needsNoRounding ? exact : Attempt.IfDefined(() => new Expr(value).ToString(5)).Value ?? exact;
        if (exact == rounded)
        {
            return exact + unit;
        }

        if (value.IsConstant || IsInDecimals)
        {
            return $"about {rounded}{unit}{(exact.Length > LongestFraction ? "" : $" ({exact})")}";
        }

        return exact.Length > (unit.Length > 0 ? DecimalPlaces : LongestFormula)
            ? $"about {rounded}{unit}"
            : $"{exact}{unit}, about {rounded}{unit}";
    }
}
