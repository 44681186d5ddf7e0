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
    End,
}

/// <summary>A piece of a formula in its plain spelling, with its place in the text.</summary>
internal readonly record struct Token(TokenKind Kind, string Text, int Position, bool FollowsSpace);
