namespace Deflection.Core.Checking;

/// <summary>Decides what the signs with two uses are: a bracket or a comparison, a remark or a factor, a separator or a gap.</summary>
internal static class Punctuation
{
    public static bool IsComparison(this Token token) => token is { Kind: TokenKind.Mark, Text: "<" or "<=" or ">" or ">=" or "∈" };

    public static bool IsEquals(this Token token) => token is { Kind: TokenKind.Mark, Text: "=" or "≈" or "about" };

    /// <summary>Whether no formula goes on past it, unless it is a comma within parentheses.</summary>
    public static bool EndsFormula(this Token token) =>
        token is { Kind: TokenKind.End } or { Kind: TokenKind.Mark, Text: not ("'" or "''" or "°" or "±" or "|" or ".") };

    public static bool EndsOperand(this Token token) =>
        token.Kind is TokenKind.Number or TokenKind.Name or TokenKind.Close or TokenKind.Leaf;

    public static List<Token> Resolve(List<Token> tokens, Question question)
    {
        var isAxial = question.Field is Field.AxialForce or Field.AxialDisplacement;
        PairBrackets(tokens);
        for (var i = 0; i < tokens.Count; i++)
        {
            if (isAxial && tokens.Skip(i).Take(3).Select(token => token.Text).ToList() is ["(", ("T" or "C") and var sense, ")"])
            {
                tokens[i + 1] = tokens[i + 1] with { Kind = TokenKind.Mark, Text = sense == "T" ? "tension" : "compression" };
            }

            if (tokens[i].Is(TokenKind.Mark, "→"))
            {
                tokens[i] = tokens[i] with { Text = isAxial || !tokens.Skip(i + 1).Any(token => token.EndsOperand()) ? "rightward" : ";" };
            }
        }

        return Separated(WithoutRemarkParentheses(WithoutGaps(tokens)));
    }

    /// <summary>The index of the bracket that closes the one at an index, or of the end.</summary>
    public static int Closing(List<Token> tokens, int open)
    {
        var index = open;
        for (var depth = 1; depth > 0 && index < tokens.Count - 1; depth += DepthChange(tokens[index]))
        {
            index++;
        }

        return index;
    }

    /// <summary>The index of the token that ends the formula which an index lies in.</summary>
    public static int EndOfFormula(List<Token> tokens, int index)
    {
        for (; !tokens[index].EndsFormula(); index++)
        {
            index = tokens[index].Kind == TokenKind.Open ? Math.Min(Closing(tokens, index), tokens.Count - 2) : index;
        }

        return index;
    }

    private static int DepthChange(Token token) => token.Kind switch
    {
        TokenKind.Open => 1,
        TokenKind.Close => -1,
        _ => 0,
    };

    private static void PairBrackets(List<Token> tokens)
    {
        for (var open = 0; open < tokens.Count; open++)
        {
            if (tokens[open] is not { Kind: TokenKind.Mark, Text: "<" or "⟨" or "|" } first)
            {
                continue;
            }

            var isBar = first.Text == "|";
            var close = tokens.FindIndex(
                open + 1, token => token.Kind is TokenKind.Mark or TokenKind.End && token.Text != "'" || token.Text == ",");
            if (isBar ? tokens[close].Text == "|" : tokens[close].Text is ">" or "⟩" or ">=")
            {
                tokens.InsertRange(close + 1, tokens[close].Text == ">=" ? [tokens[close] with { Text = "=" }] : []);
                tokens[open] = first with { Kind = TokenKind.Open, Text = isBar ? "|" : "<" };
                tokens[close] = tokens[close] with { Kind = TokenKind.Close, Text = isBar ? "|" : ">" };
            }
        }
    }

    /// <summary>A gap or a line break separates two statements, or a formula from its range; elsewhere it is a space.</summary>
    private static List<Token> WithoutGaps(List<Token> tokens)
    {
        var kept = new List<Token>();
        var isSpaced = false;
        for (var i = 0; i < tokens.Count; i++)
        {
            var token = tokens[i];
            if (token is not { Kind: TokenKind.Mark, Text: ClaimLexer.Gap or "\n" })
            {
                kept.Add(token with { FollowsSpace = token.FollowsSpace || isSpaced });
                isSpaced = false;
                continue;
            }

            isSpaced = true;
            var following = tokens[EndOfFormula(tokens, i + 1)];
            var continuesFormula = kept is [] or [.., { Kind: TokenKind.Operator }] || tokens[i + 1].EndsFormula();
            if (!continuesFormula && (following.IsComparison() || following.IsEquals()))
            {
                kept.Add(token with { Text = "," });
            }
        }

        return kept;
    }

    /// <summary>Drops the parentheses of "(sagging)" and "(0 &lt; x &lt; a)", which hold no factor.</summary>
    private static List<Token> WithoutRemarkParentheses(List<Token> tokens)
    {
        for (var open = 0; open < tokens.Count; open++)
        {
            var close = tokens[open] is { Kind: TokenKind.Open, Text: "(" or "[" } ? Closing(tokens, open) : open;
            if (close == open || tokens[close].Kind != TokenKind.Close)
            {
                continue;
            }

            var mark = EndOfFormula(tokens, open + 1);
            var isArgument =
                open > 0 && (tokens[open - 1].Text == "_" || (tokens[open - 1].Kind == TokenKind.Name && tokens[close + 1].IsEquals()));
            var isEmpty = close == open + 1 && tokens[close].Position > tokens[open].Position + 1;
            if ((mark < close && !(isArgument && tokens[mark].IsEquals())) || tokens[open + 1].Leaf is Landmark || isEmpty)
            {
                tokens.RemoveAt(close);
                tokens[open] = tokens[open] with { Kind = TokenKind.Mark, Text = "(" };
            }
        }

        return tokens;
    }

    /// <summary>Commas outside all brackets separate, and a full stop at the end of a word or of the claim says nothing.</summary>
    private static List<Token> Separated(List<Token> tokens)
    {
        var kept = new List<Token>();
        var depth = 0;
        for (var i = 0; i < tokens.Count; i++)
        {
            var token = tokens[i];
            depth += DepthChange(token);
            var isFullStop = token.Is(TokenKind.Mark, ".") && (tokens[i + 1].EndsFormula() || kept is [] || kept[^1].EndsFormula());
            if (!isFullStop)
            {
                kept.Add(depth == 0 && token.Is(TokenKind.Operator, ",") ? token with { Kind = TokenKind.Mark } : token);
            }
        }

        return kept;
    }
}
