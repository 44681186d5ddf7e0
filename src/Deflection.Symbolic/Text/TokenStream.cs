namespace Deflection.Symbolic;

/// <summary>The tokens of a text, and how far they have been read. The last one is the end.</summary>
internal sealed class TokenStream(string text, List<Token> tokens)
{
    public string Text => text;

    public IReadOnlyList<Token> All => tokens;

    public int Index { get; private set; }

    public Token Next => tokens[Index];

    /// <summary>A token before or after the next one; the end where there is none.</summary>
    public Token Peek(int ahead) => Index + ahead >= 0 && Index + ahead < tokens.Count ? tokens[Index + ahead] : tokens[^1];

    public Token Take() => tokens[Index++];

    public void Skip(int count) => Index = Math.Min(Index + count, tokens.Count - 1);

    public Token Expect(TokenKind kind, string fault) => Next.Kind == kind ? Take() : throw Error(fault);

    public bool Accept(TokenKind kind, string spelling)
    {
        var found = Next.Is(kind, spelling);
        Index += found ? 1 : 0;
        return found;
    }

    public bool Accept(string sign) => Accept(TokenKind.Operator, sign);

    public void Expect(string sign)
    {
        if (!Accept(sign))
        {
            throw Error($"'{sign}' is expected here.");
        }
    }

    /// <summary>Takes one digit off a whole number, as LaTeX does in \frac12.</summary>
    public Token TakeDigit()
    {
        var number = Next;
        tokens[Index] = number with { Text = number.Text[1..] };
        return number with { Text = number.Text[..1] };
    }

    public FormulaException Error(string cause) => new(text, Next.Position, cause);
}
