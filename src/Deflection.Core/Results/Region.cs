namespace Deflection;

/// <summary>A stretch of the beam on which a curve is one formula in x.</summary>
public sealed class Region
{
    internal Region(Expr from, Expr to, Expr value)
    {
        From = from;
        To = to;
        Value = value;
    }

    /// <summary>The left end.</summary>
    public Expr From { get; }

    /// <summary>The right end.</summary>
    public Expr To { get; }

    /// <summary>The curve there, with x measured from the left end of the beam.</summary>
    public Expr Value { get; }

    /// <summary>The interval and the formula.</summary>
    public override string ToString() => $"{From} < x < {To}: {Value}";
}
