#if !NET
using System.Text.RegularExpressions;

namespace Deflection.Core.Model;

internal sealed partial record Measure
{
    private static partial Regex Pattern() => GeneratedRegexAttribute.Of(typeof(Measure));
}
#endif
