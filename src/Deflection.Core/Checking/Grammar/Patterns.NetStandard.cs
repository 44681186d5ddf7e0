#if !NET
using System.Text.RegularExpressions;

namespace Deflection.Core.Checking;

internal sealed partial class ClaimLexer
{
    private static partial Regex PlaceSubscript() => GeneratedRegexAttribute.Of(typeof(ClaimLexer));

    private static partial Regex SecondSubscript() => GeneratedRegexAttribute.Of(typeof(ClaimLexer));

    private static partial Regex SideOfJump() => GeneratedRegexAttribute.Of(typeof(ClaimLexer));

    private static partial Regex BracedStem() => GeneratedRegexAttribute.Of(typeof(ClaimLexer));

    private static partial Regex InvisibleGroup() => GeneratedRegexAttribute.Of(typeof(ClaimLexer));

    private static partial Regex Frame() => GeneratedRegexAttribute.Of(typeof(ClaimLexer));
}

internal sealed partial class ClaimParser
{
    private static partial Regex Numbering() => GeneratedRegexAttribute.Of(typeof(ClaimParser));
}

internal sealed partial class ExpressionParser
{
    private static partial Regex Leibniz() => GeneratedRegexAttribute.Of(typeof(ExpressionParser));
}

internal sealed partial record Label
{
    private static partial Regex Component() => GeneratedRegexAttribute.Of(typeof(Label));

    private static partial Regex Tag() => GeneratedRegexAttribute.Of(typeof(Label));

    private static partial Regex Subscript() => GeneratedRegexAttribute.Of(typeof(Label));
}

internal static partial class UnknownNames
{
    private static partial Regex FirstLetter() => GeneratedRegexAttribute.Of(typeof(UnknownNames));

    private static partial Regex RunOfTimesSigns() => GeneratedRegexAttribute.Of(typeof(UnknownNames));
}

internal sealed partial class WrittenNumbers
{
    private static partial Regex FeetAndInches() => GeneratedRegexAttribute.Of(typeof(WrittenNumbers));

    private static partial Regex Mixed() => GeneratedRegexAttribute.Of(typeof(WrittenNumbers));

    private static partial Regex Grouped() => GeneratedRegexAttribute.Of(typeof(WrittenNumbers));

    private static partial Regex CustomaryUnit() => GeneratedRegexAttribute.Of(typeof(WrittenNumbers));
}
#endif
