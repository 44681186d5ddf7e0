#if !NET
using System.Text.RegularExpressions;

namespace Deflection.Core.Checking;

internal sealed partial record DerivativeSpelling
{
    private static partial Regex Parenthesised() => GeneratedRegexAttribute.Of(typeof(DerivativeSpelling));

    private static partial Regex DerivativePattern() => GeneratedRegexAttribute.Of(typeof(DerivativeSpelling));
}

internal sealed partial class UnknownNames
{
    private static partial Regex FirstLetter() => GeneratedRegexAttribute.Of(typeof(UnknownNames));

    private static partial Regex RunOfTimesSigns() => GeneratedRegexAttribute.Of(typeof(UnknownNames));
}

internal sealed partial class ClaimLexer
{
    private static partial Regex PlaceSubscript() => GeneratedRegexAttribute.Of(typeof(ClaimLexer));

    private static partial Regex BracedStem() => GeneratedRegexAttribute.Of(typeof(ClaimLexer));

    private static partial Regex InvisibleGroup() => GeneratedRegexAttribute.Of(typeof(ClaimLexer));

    private static partial Regex Frame() => GeneratedRegexAttribute.Of(typeof(ClaimLexer));
}

internal sealed partial record Label
{
    private static partial Regex ConstantPattern() => GeneratedRegexAttribute.Of(typeof(Label));

    private static partial Regex ComponentPattern() => GeneratedRegexAttribute.Of(typeof(Label));

    private static partial Regex TagPattern() => GeneratedRegexAttribute.Of(typeof(Label));
}
#endif
