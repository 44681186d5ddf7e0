namespace Deflection.Core.Checking;

/// <summary>The parts of a claim that only head or number it, and say nothing about the beam.</summary>
internal static class Headings
{
    private const int LongestHeading = 8;

    private static readonly string[] RegionWords = ["span", "region", "segment", "section", "portion", "part", "zone"];

    public static void Drop(string text, List<Token> tokens, Vocabulary vocabulary)
    {
        DropNumbering(text, tokens);
        for (var i = 0; i < tokens.Count; i++)
        {
            if (i == 0 || tokens[i - 1].Text is "," or ";" or "\n")
            {
                var ahead = tokens.GetRange(i, Math.Min(LongestHeading, tokens.Count - i));
                tokens.RemoveRange(i, Principle(ahead));
                tokens.RemoveRange(i, RegionName(tokens, i, vocabulary));
                if (i > 0 && vocabulary.Question is CurveQuestion && StartsRangeHeading(tokens, i))
                {
                    // Otherwise the range would be that of the formula before it.
                    tokens[i - 1] = tokens[i - 1] with { Kind = TokenKind.Mark, Text = ";" };
                }
            }
        }
    }

    private static bool StartsRangeHeading(List<Token> tokens, int start)
    {
        var length = tokens.Skip(start).TakeWhile(token => !token.IsEquals() && token.Text is not (":" or "," or ";" or "\n")).Count();
        return tokens.ElementAtOrDefault(start + length) is { Text: ":" }
            && tokens.GetRange(start, length).Exists(token => token.IsComparison());
    }

    /// <summary>The "(a)" before a claim, and a "(2)" that is set well apart after it.</summary>
    private static void DropNumbering(string text, List<Token> tokens)
    {
        if (tokens is [.., _, { Text: "(" } open, { Kind: TokenKind.Number, Text.Length: <= 2 }, { Text: ")" }, _]
            && (text[..open.Position].EndsWith("   ", StringComparison.Ordinal) || tokens[^5].Text == ClaimLexer.Gap))
        {
            tokens.RemoveRange(tokens.Count - 4, 3);
        }

        if (tokens is [{ Text: "(" }, var number, { Text: ")" }, { Kind: TokenKind.Name, FollowsSpace: true }, ..]
            && number.Text is [>= 'a' and <= 'h'] or "i" or "ii" or "iii"
            && tokens[Punctuation.EndOfFormula(tokens, 3)].IsEquals())
        {
            tokens.RemoveRange(0, 3);
        }
    }

    /// <summary>The length of a "ΣM_A = 0:" before a result, which holds on every beam.</summary>
    private static int Principle(List<Token> ahead)
    {
        var isSum = ahead[0].Text is "∑" or "sum" or "Sum" || ahead[0].Text.StartsWith("Sigma", StringComparison.Ordinal);
        var name = 1 + ahead.Skip(1).Take(4).TakeWhile(token => token.Kind is TokenKind.Name or TokenKind.Open or TokenKind.Close).Count();
        return isSum && ahead.Skip(name).Select(token => token.Text).ToList() is ["=", "0", "," or ";" or ":" or "→", ..] ? name + 3 : 0;
    }

    /// <summary>The length of the "AB" or "Span 1" before a range in brackets and a colon. Elsewhere it is a factor.</summary>
    private static int RegionName(List<Token> tokens, int start, Vocabulary vocabulary)
    {
        var length = tokens.Skip(start).Take(3).Select(token => token.Text).ToList() switch
        {
            [var word, _, "("] when RegionWords.Contains(word, StringComparer.OrdinalIgnoreCase) => 2,
            [[>= 'A' and <= 'H', >= 'A' and <= 'H'] ends, "(", _] when !vocabulary.CanSpell(ends) => 1,
            _ => 0,
        };
        var open = start + length;
        var headsRange = length > 0 && tokens[Punctuation.EndOfFormula(tokens, open + 1)].IsComparison()
            && tokens.ElementAtOrDefault(Punctuation.Closing(tokens, open) + 1) is { Text: ":" };
        return headsRange ? length : 0;
    }
}
