namespace Deflection.Symbolic;

/// <summary>
/// A function of x as a polynomial in x - <see cref="Origin"/>, plus a remainder for whatever is not
/// a power. The remainder is nearly always zero, and then no operation has to look inside a formula.
/// </summary>
internal sealed class LocalFunction
{
    public LocalFunction(Formula origin, Formula[] coefficients, Formula? remainder = null)
    {
        var length = coefficients.Length;
        while (length > 0 && coefficients[length - 1].IsZero)
        {
            length--;
        }

        Origin = origin;
        Coefficients = length == coefficients.Length ? coefficients : coefficients.AsSpan(0, length).ToArray();
        Remainder = remainder ?? Formula.Zero;
    }

    public Formula Origin { get; }

    /// <summary>Lowest power first, with no trailing zeros. Not to be changed.</summary>
    public Formula[] Coefficients { get; }

    public Formula Remainder { get; }

    public bool IsZero => Coefficients.Length == 0 && Remainder.IsZero;

    /// <summary>Adds functions about the same origin.</summary>
    public static LocalFunction operator +(LocalFunction a, LocalFunction b)
    {
        if (a.IsZero || b.IsZero)
        {
            return b.IsZero ? a : b;
        }

        var (longer, shorter) = a.Coefficients.Length >= b.Coefficients.Length ? (a, b) : (b, a);
        Formula[] sum = [.. longer.Coefficients];
        for (var k = 0; k < shorter.Coefficients.Length; k++)
        {
            sum[k] += shorter.Coefficients[k];
        }

        return new(a.Origin, sum, a.Remainder + b.Remainder);
    }

    public static LocalFunction operator *(LocalFunction f, Formula factor)
    {
        if (f.IsZero || factor.IsOne)
        {
            return f;
        }

        if (factor.DependsOn(Symbol.X))
        {
            return Of(f.ToFormula() * factor, f.Origin);
        }

        var product = new Formula[f.Coefficients.Length];
        for (var k = 0; k < product.Length; k++)
        {
            product[k] = f.Coefficients[k] * factor;
        }

        return new(f.Origin, product, f.Remainder * factor);
    }

    /// <summary>coefficient × (x - origin)^power.</summary>
    public static LocalFunction Term(Formula origin, Formula coefficient, int power)
    {
        var coefficients = new Formula[power + 1];
        Array.Fill(coefficients, Formula.Zero);
        coefficients[power] = coefficient;
        return new(origin, coefficients);
    }

    public static LocalFunction Of(Formula formula, Formula origin)
    {
        if (PowersOfX.Of(formula) is { } coefficients)
        {
            return new(origin, PowersOfX.Shift(coefficients, origin));
        }

        var top = formula.Numerator;
        bool IsPower(int term) => !top.Monomial(term).Variables.Any(PowersOfX.IsFunctionOfX);

        var powers = PowersOfX.HoldsX(formula.Denominator) ? Formula.Zero : formula.WithNumerator(top.Filter(IsPower));
        return new(origin, PowersOfX.Shift(PowersOfX.Of(powers)!, origin), formula - powers);
    }

    public LocalFunction About(Formula origin) =>
        new(origin, Coefficients.Length < 2 ? Coefficients : PowersOfX.Shift(Coefficients, origin - Origin), Remainder);

    public LocalFunction Differentiate() =>
        new(Origin, [.. Coefficients.Skip(1).Select((coefficient, k) => coefficient.Times(k + 1))], Derivative.Of(Remainder, Symbol.X));

    /// <summary>The antiderivative that has a given value at the origin.</summary>
    public LocalFunction Integrate(Formula atOrigin)
    {
        if (IsZero && atOrigin.IsZero)
        {
            return this;
        }

        var raised = new Formula[Coefficients.Length + 1];
        raised[0] = atOrigin;
        for (var k = 1; k < raised.Length; k++)
        {
            raised[k] = Coefficients[k - 1].Times(Rational.Of(1, k));
        }

        var powers = new LocalFunction(Origin, raised);
        return Remainder.IsZero ? powers : powers + Of(Integrator.From(Origin, Remainder), Origin);
    }

    /// <summary>The value at x; <paramref name="distance"/> is x - origin, where the caller has it already.</summary>
    public Formula At(Formula x, Formula? distance = null) =>
        IsZero ? Formula.Zero : PowersOfX.Evaluate(Coefficients, distance ?? x - Origin) + Substitution.At(Remainder, x);

    public Formula ToFormula() => PowersOfX.ToFormula(PowersOfX.Shift(Coefficients, -Origin)) + Remainder;
}
