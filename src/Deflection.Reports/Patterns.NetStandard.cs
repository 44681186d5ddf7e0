#if !NET
using System.Text.RegularExpressions;

namespace Deflection.Reports;

internal static partial class UnicodeText
{
    private static partial Regex PowerOfTen() => GeneratedRegexAttribute.Of(typeof(UnicodeText));

    private static partial Regex UnitPower() => GeneratedRegexAttribute.Of(typeof(UnicodeText));
}

internal static partial class QuestionText
{
    private static partial Regex Placeholder() => GeneratedRegexAttribute.Of(typeof(QuestionText));
}
#endif
