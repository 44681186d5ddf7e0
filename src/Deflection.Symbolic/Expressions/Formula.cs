namespace Deflection.Symbolic;

/// <summary>
/// An exact expression: a rational number times a reduced quotient of primitive polynomials. The form is
/// canonical without atoms; with them, equal values may differ in form, and <see cref="Equals(Formula)"/> compares forms.
/// </summary>
internal sealed class Formula : IEquatable<Formula>
{
    public static readonly Formula Zero = new(0, Polynomial.One, Polynomial.One);
    public static readonly Formula One = new(1, Polynomial.One, Polynomial.One);
    public static readonly Formula X = Of(Symbol.X);

    private Formula(Rational factor, Polynomial numerator, Polynomial denominator)
    {
        Factor = factor;
        Numerator = numerator;
        Denominator = denominator;
    }

    public Rational Factor { get; }

    public Polynomial Numerator { get; }

    public Polynomial Denominator { get; }

    /// <summary>
    /// Whether it is a number that came from a double, and so may be meant as another within rounding. Equality ignores that.
    /// </summary>
    public bool IsRounded { get; private init; }

    public bool IsZero => Factor.IsZero;

    public bool IsOne => IsRational && Factor.IsOne;

    public bool IsRational => Numerator.IsConstant && Denominator.IsConstant;

    public bool HasAtoms => Numerator.HasAtoms || Denominator.HasAtoms;

    /// <summary>Whether it is a number, rational or not.</summary>
    public bool IsConstant => IsRational || Variables.All(variable => variable is Atom { IsConstant: true });

    public int Size => Numerator.Count + Denominator.Count;

    public Variable[] Variables => Monomials.Union(Numerator.Variables, Denominator.Variables);

    /// <summary>The free symbols, those inside atoms too, in order.</summary>
    public IEnumerable<Symbol> Symbols => HasAtoms
        ? Variables.SelectMany(variable => variable is Atom atom ? atom.Symbols : [(Symbol)variable]).Distinct().Order()
        : Variables.Cast<Symbol>();

    /// <summary>The variable that the whole formula is, if it is one.</summary>
    public Variable? AsVariable =>
        Factor.IsOne && Denominator.IsConstant && Numerator is { Count: 1, Variables: [var only] } && Numerator.Exponent(0, 0) == 1
            ? only
            : null;

    public static implicit operator Formula(int value) => (Rational)value;

    public static implicit operator Formula(Rational value) => Reduced(value, Polynomial.One, Polynomial.One);

    public static Formula operator -(Formula a) => Reduced(-a.Factor, a.Numerator, a.Denominator);

    public static Formula operator -(Formula a, Formula b) => b.IsZero ? a : a + -b;

    public static Formula operator /(Formula a, Formula b) => b.IsOne ? a : Multiply(a, b.Factor.Inverse(), b.Denominator, b.Numerator);

    public static Formula operator *(Formula a, Formula b)
    {
        if (b.IsOne)
        {
            return a;
        }

        return a.IsOne ? b : Multiply(a, b.Factor, b.Numerator, b.Denominator);
    }

    public static Formula operator +(Formula a, Formula b)
    {
        if (a.IsZero || b.IsZero)
        {
            return a.IsZero ? b : a;
        }

        var sameDenominator = a.Denominator.Equals(b.Denominator);
        if (sameDenominator && a.Numerator.Equals(b.Numerator))
        {
            return Reduced(a.Factor + b.Factor, a.Numerator, a.Denominator);
        }

        var shared = sameDenominator ? a.Denominator : Gcd.Of(a.Denominator, b.Denominator);
        var onlyA = sameDenominator ? Polynomial.One : a.Denominator.DivideExactly(shared);
        var onlyB = sameDenominator ? Polynomial.One : b.Denominator.DivideExactly(shared);
        var scale = Integer.Lcm(a.Factor.Denominator, b.Factor.Denominator);
        var sum = Polynomial.Combine(
            a.Factor.Numerator * (scale / a.Factor.Denominator),
            a.Numerator * onlyB,
            b.Factor.Numerator * (scale / b.Factor.Denominator),
            b.Numerator * onlyA);
        if (sum.IsZero)
        {
            return Zero;
        }

        var content = sum.Content();
        var cancelled = Gcd.Of(sum, shared);
        var result = Reduced(
            Rational.Of(content, scale), sum.Scale(1, content).DivideExactly(cancelled), onlyA * b.Denominator.DivideExactly(cancelled));
        return result.HasAtoms && !sameDenominator ? AtomRelations.Apply(result) : result;
    }

    public static Formula Of(Variable variable) => new(1, variable.AsPolynomial, Polynomial.One);

    public static Formula Of(Polynomial polynomial)
    {
        var content = polynomial.Content();
        var formula = polynomial.IsZero ? Zero : new(content, polynomial.Scale(1, content), Polynomial.One);
        return formula.HasAtoms ? AtomRelations.Apply(formula) : formula;
    }

    /// <summary>Takes parts that are already primitive, positive in their leading terms, and coprime.</summary>
    public static Formula Reduced(Rational factor, Polynomial numerator, Polynomial denominator) =>
        factor.IsZero ? Zero : new(factor, numerator, denominator);

    /// <summary>Adds by halves, which keeps a long sum from being quadratic.</summary>
    public static Formula Sum(IEnumerable<Formula> terms)
    {
        static Formula Halves(ReadOnlySpan<Formula> part)
        {
            if (part.Length == 0)
            {
                return Zero;
            }

            return part.Length == 1 ? part[0] : Halves(part[..(part.Length / 2)]) + Halves(part[(part.Length / 2)..]);
        }

        return Halves(terms.ToArray());
    }

    /// <summary>Σ value × weight. Long fractions are put over one denominator and cancelled once, not at every step.</summary>
    public static Formula Dot(ReadOnlySpan<Formula> values, ReadOnlySpan<Formula> weights)
    {
        var sum = Zero;
        var top = (Integer)0;
        var common = (Integer)1;
        for (var i = 0; i < values.Length; i++)
        {
            var value = values[i];
            var weight = weights[i];
            if (!(value.Factor.Numerator.IsLarge && value.IsRational && weight.IsRational))
            {
                sum += value * weight;
            }
            else if (!weight.IsZero)
            {
                var (grow, fill) = Integer.Cancel(value.Factor.Denominator * weight.Factor.Denominator, common);
                var term = value.Factor.Numerator * (weight.Factor.Numerator * fill);
                top = top.IsZero ? term : (top * grow) + term;
                common = common * grow;
            }
        }

        return top.IsZero ? sum : sum + Rational.Of(top, common);
    }

    /// <summary>The least multiplier that leaves none of the formulas with a denominator.</summary>
    public static Formula CommonDenominator(IEnumerable<Formula> formulas)
    {
        Integer number = 1;
        var polynomial = Polynomial.One;
        foreach (var formula in formulas)
        {
            number = Integer.Lcm(number, formula.Factor.Denominator);
            polynomial *= formula.Denominator.DivideExactly(Gcd.Of(polynomial, formula.Denominator));
        }

        return Of(polynomial) * (Rational)number;
    }

    public static bool DependsOn(Variable variable, Symbol symbol) =>
        variable is Atom atom ? atom.Symbols.Contains(symbol) : variable.Equals(symbol);

    public bool DependsOn(Symbol symbol) =>
        Numerator.Contains(symbol) || Denominator.Contains(symbol) || (HasAtoms && Variables.Any(variable => DependsOn(variable, symbol)));

    /// <summary>Whether an atom of a kind occurs, at any depth.</summary>
    public bool Contains<TAtom>()
        where TAtom : Atom =>
        HasAtoms && Variables.OfType<Atom>().Any(atom => atom is TAtom || atom.Parts.Any(part => part.Contains<TAtom>()));

    /// <summary>This formula's number and denominator around another numerator.</summary>
    public Formula WithNumerator(Polynomial numerator) => Of(numerator) * Reduced(Factor, Polynomial.One, Denominator);

    public Formula AsRounded() => IsRational && !IsZero ? new(Factor, Numerator, Denominator) { IsRounded = true } : this;

    public Formula Times(Rational factor) => IsZero || factor.IsOne ? this : Reduced(Factor * factor, Numerator, Denominator);

    public Formula Pow(int exponent)
    {
        if (exponent < 0)
        {
            return (One / this).Pow(-exponent);
        }

        Limits.Check(Factor.BitLength * exponent, exponent > 1 ? Limits.NumberBits : long.MaxValue, "size of a number in bits");
        var power = Reduced(Factor.Pow(exponent), Numerator.Pow(exponent), Denominator.Pow(exponent));
        return power.HasAtoms ? AtomRelations.Apply(power) : power;
    }

    public bool Equals(Formula? other) =>
        other is not null && Factor == other.Factor && Numerator.Equals(other.Numerator) && Denominator.Equals(other.Denominator);

    public override bool Equals(object? obj) => Equals(obj as Formula);

    public override int GetHashCode() => (((Factor.GetHashCode() * 31) + Numerator.GetHashCode()) * 31) + Denominator.GetHashCode();

    /// <summary>A key that is equal just for equal forms. It is not for people to read.</summary>
    public override string ToString() => IsRational ? Factor.ToString() : $"{Factor}[{Numerator}][{Denominator}]";

    private static Formula Multiply(Formula a, Rational factor, Polynomial numerator, Polynomial denominator)
    {
        if (a.IsZero || factor.IsZero)
        {
            return Zero;
        }

        if (numerator.IsConstant && denominator.IsConstant)
        {
            return new(a.Factor * factor, a.Numerator, a.Denominator);
        }

        var first = Gcd.Of(a.Numerator, denominator);
        var second = Gcd.Of(numerator, a.Denominator);
        var product = new Formula(
            a.Factor * factor,
            a.Numerator.DivideExactly(first) * numerator.DivideExactly(second),
            a.Denominator.DivideExactly(second) * denominator.DivideExactly(first));
        return product.HasAtoms ? AtomRelations.Apply(product) : product;
    }
}
