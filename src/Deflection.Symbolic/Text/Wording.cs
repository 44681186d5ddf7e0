namespace Deflection.Symbolic;

/// <summary>How messages write places and inequalities. A beam with units has a wording of its own.</summary>
internal class Wording
{
    public static readonly Wording Plain = new();

    private const int TypedDigits = 15;

    /// <summary>A formula, in decimals where it was evidently typed so.</summary>
    public static string AsTyped(Formula formula) =>
        formula.IsRational && new Expr(formula).ToString(TypedDigits) is var rounded && formula.Factor == Rational.Parse(rounded)
            ? rounded
            : PlainPrinter.Print(formula);

    public virtual string Place(Formula x) => AsTyped(x);

    /// <summary>The value that a symbol was given.</summary>
    public virtual string Value(Symbol symbol, Formula value) =>
        value.IsConstant ? new Expr(value).ToString(TypedDigits) : PlainPrinter.Print(value);

    /// <summary>An inequality that reads back as an assumption.</summary>
    public virtual string Inequality(Formula left, char sign, Formula right) => $"{AsTyped(left)} {sign} {AsTyped(right)}";

    /// <summary>That a polynomial is positive, as an inequality that reads back as an assumption.</summary>
    public string Fact(Polynomial fact) => InequalityLayout.Text(fact, Inequality);
}
