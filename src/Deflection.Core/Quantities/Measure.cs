using System.Globalization;
using System.Text.RegularExpressions;

namespace Deflection.Units;

/// <summary>A number with a unit, as an exact amount in SI.</summary>
/// <param name="Amount">In newtons, metres and kelvins.</param>
/// <param name="Dimension">Its kind.</param>
/// <param name="Text">How it was written.</param>
/// <param name="Units">The basic units in it.</param>
internal sealed partial record Measure(Formula Amount, Dimension Dimension, string Text, IReadOnlyList<string> Units)
{
    private const int LongestText = 100;

    public GivenUnit Given => new(Text, Dimension, Units.Any(UnitTable.IsCustomary));

    /// <summary>Whether a text is a number followed directly by a word, as a quantity is.</summary>
    public static bool HasFormOfOne(string text) => text.Length <= LongestText && Pattern().IsMatch(text);

    /// <summary>Reads a text such as <c>8.5e6 mm^4</c>; null if it is not a number followed by units.</summary>
    public static Measure? TryParse(string text)
    {
        // Most texts are formulas, and this test spares them the cost of starting the patterns.
        if (text.Length > LongestText || text.AsSpan().TrimStart().TrimStart("+-−.") is not [>= '0' and <= '9', ..]
            || !text.Any("mNPKiflrd°kp".Contains)
            || Pattern().Match(text) is not { Success: true } match)
        {
            return null;
        }

        var (parts, words, side) = (new List<(string Unit, int Power)>(), match.Groups["word"].Captures, 1);
        for (var i = 0; i < words.Count; i++)
        {
            side = match.Groups["joint"].Captures[i].Value.Contains('/', StringComparison.Ordinal) ? -1 : side;
            if (UnitTable.Expand(words[i].Value, Power(match.Groups["power"].Captures[i].Value)) is not { } expanded)
            {
                return words[i].Length > 1 && char.IsWhiteSpace(text[words[0].Index - 1])
                    && UnitTable.Spellings.FirstOrDefault(unit =>
                        unit.Equals(words[i].Value, StringComparison.OrdinalIgnoreCase)) is { } meant
                    ? throw new FormulaException(text, words[i].Index, $"'{words[i].Value}' is not a unit. Did you mean {meant}?")
                    : null;
            }

            // kN/m*m could divide by one length or by two.
            parts.AddRange(side < 0 && !match.Groups["joint"].Captures[i].Value.Contains('/', StringComparison.Ordinal)
                ? throw new FormulaException(text, words[i].Index, "it is not clear what is divided by. Put the units that multiply first.")
                : expanded.Select(part => (part.Unit, part.Power * side)));
        }

        return new(
            parts.Aggregate(
                FormulaParser.Parse(match.Groups["number"].Value), (amount, part) => amount * UnitTable.SizeOf(part.Unit).Pow(part.Power)),
            parts.Aggregate(default(Dimension), (sum, part) => sum + (UnitTable.DimensionOf(part.Unit) * part.Power)),
            text.Trim(),
            [.. parts.Select(part => part.Unit)]);
    }

    /// <summary>Judges this as a claim, given the verdict on its amount alone.</summary>
    public Verdict Judge(Question question, Verdict ofAmount) => Dimension == question.Dimension ? ofAmount : new(
        Outcome.Wrong,
        [Cause.Dimension],
        ofAmount.Expected,
        ofAmount.Claim,
        null,
        $"Wrong: {question.Subject} is {question.Dimension}, but {Text} is {Dimension}.");

    private static int Power(string text) => text.Length == 0 ? 1 : int.Parse(
        string.Concat(
            text.TrimStart('^', '*')
                .Select(c => "⁻⁰¹²³⁴⁵⁶⁷⁸⁹".IndexOf(c, StringComparison.Ordinal) is >= 0 and var i ? "-0123456789"[i] : c)),
        CultureInfo.InvariantCulture);

    [GeneratedRegex(
        @"^\s*(?<number>[-+−]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+|/[0-9]+)?)(?<joint>\s*|\s+1?/\s*)" + Unit
            + @"(?:(?<joint>\s*[*·⋅./-]\s*|\s+)" + Unit + @")*\s*$")]
    private static partial Regex Pattern();

    private const string Unit = "(?<word>(?>°?[A-Za-z]+|°))(?<power>(?:\\^|\\*\\*)-?[0-9]|[0-9]|⁻?[¹²³⁴-⁹]|)";
}
