namespace Deflection.Symbolic;

internal enum TokenKind
{
    Number,
    Name,
    Function,
    Operator,
    Open,
    Close,
    Fraction,
    Integral,
    Differential,

    /// <summary>A sign or keyword of the sentence around a formula, such as = or "at".</summary>
    Mark,

    /// <summary>Something that a wider grammar has read already.</summary>
    Leaf,
    End,
}

/// <summary>A piece of a formula in its plain spelling, with its place in the text.</summary>
internal readonly record struct Token(TokenKind Kind, string Text, int Position, bool FollowsSpace, Syntax? Leaf = null)
{
    public bool Is(TokenKind kind, string text) => Kind == kind && Text == text;
}
