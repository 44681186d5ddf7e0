namespace Deflection.Symbolic;

/// <summary>Writes for messages without units. A beam with units has a wording of its own.</summary>
internal class Wording : IWording
{
    public static readonly Wording Plain = new();

    private const int TypedDigits = 15;

    /// <summary>A formula, in decimals where it was evidently typed so.</summary>
    public static string AsTyped(Formula formula) =>
        formula.IsRational && Rounded(formula) is var rounded && formula.Factor == Rational.Parse(rounded)
            ? rounded
            : PlainPrinter.Print(formula);

    public virtual string Place(Formula x) => AsTyped(x);

    public virtual string Value(Symbol symbol, Formula value) =>
        value.IsConstant ? Rounded(value) : PlainPrinter.Print(value);

    public virtual string Inequality(Formula left, char sign, Formula right) => $"{AsTyped(left)} {sign} {AsTyped(right)}";

    public string Fact(Polynomial fact) => InequalityLayout.Text(fact, Inequality);

    private static string Rounded(Formula number) => PlainPrinter.Instance.Print(DecimalLayout.Number(number, TypedDigits));
}

internal static class AssumptionWordings
{
    extension(Assumptions assumptions)
    {
        public IWording Wording => assumptions.GivenWording ?? Wording.Plain;
    }
}
