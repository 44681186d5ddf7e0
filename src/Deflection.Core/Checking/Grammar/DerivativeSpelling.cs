using System.Text.RegularExpressions;

namespace Deflection.Core.Checking;

/// <summary>A derivative in Leibniz's notation, such as EI d²y/dx².</summary>
/// <param name="Factors">The letters before it.</param>
/// <param name="Of">The name that is differentiated.</param>
/// <param name="Order">How often.</param>
internal sealed partial record DerivativeSpelling(string Factors, string Of, int Order)
{
    /// <summary>Null unless the tokens are one derivative and no more.</summary>
    public static DerivativeSpelling? Read(IEnumerable<Token> tokens)
    {
        var spelling = string.Concat(tokens.Select(token => token.Kind == TokenKind.Fraction ? "frac" : token.Text));
        var match = DerivativePattern().Match(Parenthesised().Match(spelling).Groups["body"].Value);
        var order = match.Groups["order"].Value is [var digit] ? digit - '0' : 1;
        return match.Success ? new(match.Groups["pre"].Value, match.Groups["of"].Value, order) : null;
    }

    [GeneratedRegex(@"^(?:\((?<body>.*)\)|(?<body>.*))$")]
    private static partial Regex Parenthesised();

    [GeneratedRegex(@"^(?:frac\{(?<pre>)d\^?\{?(?<order>[2-4]?)\}?(?<of>[A-Za-z]+(?:_\w+)?)(?:\(x\))?\}\{dx\^?\{?\k<order>\}?\}"
        + @"|(?<pre>\w*?)d\^?(?<order>[2-4]?)(?<of>[A-Za-z]+(?:_\w+)?)(?:\(x\))?/dx\^?\k<order>)$")]
    private static partial Regex DerivativePattern();
}
