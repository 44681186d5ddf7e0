#if !NET
using System.Text.RegularExpressions;

namespace Deflection.Problems;

internal sealed partial record SectionColumn
{
    private static partial Regex StartOfUnit() => GeneratedRegexAttribute.Of(typeof(SectionColumn));

    private static partial Regex PowerOfTen() => GeneratedRegexAttribute.Of(typeof(SectionColumn));
}
#endif
