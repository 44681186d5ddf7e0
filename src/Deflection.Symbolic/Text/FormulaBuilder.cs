namespace Deflection.Symbolic;

/// <summary>Works a syntax tree out to a formula, within the limits on input.</summary>
/// <param name="text">What the tree was read from, for errors.</param>
internal class FormulaBuilder(string text)
{
    private const int LargestDegree = 2 * Limits.Exponent;

    public Formula Build(Syntax node)
    {
        try
        {
            return Checked(ValueOf(node));
        }
        catch (UndefinedValueException error)
        {
            throw Error(node, char.ToLowerInvariant(error.Message[0]) + error.Message[1..]);
        }
    }

    protected FormulaException Error(Syntax node, string cause) => new(text, node.Position, cause);

    protected virtual Formula ValueOf(Syntax node) => node switch
    {
        Syntax.Number number => number.Value,
        Syntax.Name { Text: "pi" } => Elementary.Pi,
        Syntax.Name name => Formula.Of(new Symbol(name.Text)),
        Syntax.Negation negation => -Build(negation.Operand),
        Syntax.Sum sum => Formula.Sum(sum.Terms.Select(Build)),
        Syntax.Product product => Multiply(product.Factors),
        Syntax.Divisor divisor => Divide(divisor, divisor.Reaches[0]),
        Syntax.Power power => Elementary.Pow(Build(power.Base), Build(power.Exponent)),
        Syntax.Call call => Elementary.Apply(call.Function, Build(call.Argument)),
        _ => Integrate((Syntax.Integral)node),
    };

    protected Formula Divide(Syntax.Divisor divisor, int reach) =>
        Multiply(divisor.Factors.Skip(reach)) / Multiply(divisor.Factors.Take(reach));

    private static Formula Checked(Formula formula)
    {
        Limits.Check(formula.Size, Limits.InputTerms, "number of terms in a formula");
        Limits.Check(formula.Factor.BitLength, Limits.NumberBits, "size of a number in bits");
        Limits.Check(Math.Max(formula.Numerator.TotalDegree(), formula.Denominator.TotalDegree()), LargestDegree, "degree of a formula");
        return formula;
    }

    private Formula Multiply(IEnumerable<Syntax> factors) =>
        factors.Aggregate(Formula.One, (product, factor) => Checked(product * Build(factor)));

    private Formula Integrate(Syntax.Integral integral)
    {
        var integrand = Build(integral.Integrand);
        if (integral.Variable != "x" && integrand.DependsOn(Symbol.X))
        {
            throw Error(integral, "an integral can hold x only in its limits.");
        }

        var inX = Substitution.Replace(integrand, new Symbol(integral.Variable), Formula.X);
        if (PowersOfX.Of(inX) is not { } powers)
        {
            return Elementary.Integral(inX, Build(integral.From), Build(integral.To));
        }

        var antiderivative = new LocalFunction(0, powers).Integrate(0);
        return antiderivative.At(Build(integral.To)) - antiderivative.At(Build(integral.From));
    }
}
