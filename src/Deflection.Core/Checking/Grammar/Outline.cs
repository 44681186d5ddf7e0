namespace Deflection.Core.Checking;

/// <summary>Where each bracket closes and each formula ends, so that the parser can look ahead in one step.</summary>
internal sealed class Outline
{
    private readonly List<Token> all;
    private readonly int[] closings;
    private readonly int[] ends;

    public Outline(string text, List<Token> tokens)
    {
        all = WithGapsSettled(WithBracketsPaired(tokens));
        Tokens = new(text, all);
        (closings, ends) = (new int[all.Count], new int[all.Count]);
        var closers = new Stack<int>();
        for (var i = all.Count - 1; i >= 0; i--)
        {
            closings[i] = all[i].Kind != TokenKind.Open ? i : closers.TryPop(out var close) ? close : all.Count - 2;
            ends[i] = EndsFormula(all[i]) || all[i].Kind == TokenKind.Close || OpensRemark(i) ? i : ends[closings[i] + 1];
            if (all[i].Kind == TokenKind.Close)
            {
                closers.Push(i);
            }
        }
    }

    public TokenStream Tokens { get; }

    public static bool IsRelation(Token token) => token is { Kind: TokenKind.Mark, Text: "=" or "≈" or "about" or "changes sign" };

    public static bool IsComparison(Token token) => token is { Kind: TokenKind.Mark, Text: "<" or "<=" or ">" or ">=" or "∈" };

    public static bool EndsFormula(Token token) => token is { Kind: TokenKind.End } or { Kind: TokenKind.Operator, Text: "," }
        or { Kind: TokenKind.Mark, Text: not (['\'', ..] or "°" or "±" or "|" or "." or ClaimLexer.Before or ClaimLexer.After) };

    /// <summary>How far ahead the formula ends that goes on some way ahead.</summary>
    public int End(int ahead = 0) => ends[Within(ahead)] - Tokens.Index;

    /// <summary>The token that ends it.</summary>
    public Token Ender(int ahead = 0) => all[ends[Within(ahead)]];

    /// <summary>How far ahead the token is that follows another, or that follows all that it opens.</summary>
    public int Past(int ahead) => closings[Within(ahead)] + 1 - Tokens.Index;

    /// <summary>Whether the next token is a bracket that holds words or a range, as "(sagging)" does, and so no factor.</summary>
    public bool StartsRemark => Tokens.Next.Kind == TokenKind.Open && End() == 0;

    /// <summary>An angle or a bar opens a bracket if its partner comes before any other mark.</summary>
    private static List<Token> WithBracketsPaired(List<Token> tokens)
    {
        var open = new Stack<int>();
        for (var i = 0; i < tokens.Count; i++)
        {
            var token = tokens[i];
            var partner = token is { Kind: TokenKind.Mark } ? token.Text switch { "|" => "|", ">" => "<", "⟩" => "⟨", _ => null } : null;
            if (open.TryPeek(out var start) && tokens[start].Text == partner)
            {
                tokens[open.Pop()] = tokens[start] with { Kind = TokenKind.Open, Text = partner == "|" ? "|" : "<" };
                tokens[i] = token with { Kind = TokenKind.Close, Text = partner == "|" ? "|" : ">" };
            }
            else if (token is { Kind: TokenKind.Mark, Text: "<" or "⟨" or "|" })
            {
                open.Push(i);
            }
            else if (EndsFormula(token))
            {
                open.Clear();
            }
        }

        return tokens;
    }

    /// <summary>A gap is a comma before an equation or a range, and elsewhere a space.</summary>
    private static List<Token> WithGapsSettled(List<Token> tokens)
    {
        var settled = new List<Token>(tokens.Count);
        var ender = tokens[^1];
        for (var i = tokens.Count - 1; i >= 0; i--)
        {
            if (!tokens[i].Is(TokenKind.Mark, ClaimLexer.Gap))
            {
                ender = EndsFormula(tokens[i]) ? tokens[i] : ender;
                settled.Add(tokens[i]);
                continue;
            }

            var goesOn = i == 0 || tokens[i - 1].Kind == TokenKind.Operator
                || EndsFormula(tokens[i - 1]) && tokens[i - 1].Text is "=" or "≈" or ":"
                || EndsFormula(settled[^1]);
            settled[^1] = settled[^1] with { FollowsSpace = true };
            if (!goesOn && (IsComparison(ender) || IsRelation(ender) || ender.Text == ":"))
            {
                settled.Add(ender = tokens[i] with { Kind = TokenKind.Operator, Text = "," });
            }
        }

        settled.Reverse();
        return settled;
    }

    private int Within(int ahead) => Math.Min(Tokens.Index + ahead, all.Count - 1);

    private bool OpensRemark(int index)
    {
        if (all[index] is not { Kind: TokenKind.Open, Text: "(" or "[" })
        {
            return false;
        }

        var before = index == 0 ? all[^1] : all[index - 1];
        var isPlaceOfLabel = before.Text == "_"
            || (before is { Kind: TokenKind.Name } or { Text: ['\'', ..] } && !all[index].FollowsSpace
                && IsRelation(all[closings[index] + 1]));
        return !isPlaceOfLabel && (all[ends[index + 1]].Kind == TokenKind.Mark || all[index + 1].Leaf is Landmark);
    }
}
