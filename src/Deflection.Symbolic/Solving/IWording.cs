namespace Deflection.Symbolic;

/// <summary>How messages write places, values and inequalities.</summary>
internal interface IWording
{
    string Place(Formula x);

    /// <summary>The value that a symbol was given.</summary>
    string Value(Symbol symbol, Formula value);

    /// <summary>An inequality that reads back as an assumption.</summary>
    string Inequality(Formula left, char sign, Formula right);

    /// <summary>That a polynomial is positive, as an inequality that reads back as an assumption.</summary>
    string Fact(Polynomial fact);
}
