#if !NET
using System.Text.RegularExpressions;

namespace Deflection.Reports;

internal static partial class UnicodeText
{
    private static partial Regex PowerOfTen() => GeneratedRegexAttribute.Of(typeof(UnicodeText));

    private static partial Regex UnitPower() => GeneratedRegexAttribute.Of(typeof(UnicodeText));
}
#endif
