namespace Deflection.Symbolic;

/// <summary>
/// Finds a short real form for a formula of a <see cref="WaveAlgebra"/>. A polynomial's factors are products of sines, and its
/// terms are sums of them; both are tried, load by load, with and without tangents. An instance belongs to one thread.
/// </summary>
internal sealed class WaveSimplifier(WaveAlgebra waves)
{
    private const int MostTermsToTidy = 150;
    private const long TidyingSteps = 300_000;

    // What sqrt(P/(E*I)) costs where it is written out.
    private const int CostOfSize = 4;

    private readonly FourierForm fourier = new(waves);
    private readonly Layout layout = Layout.Default.Remembering;

    /// <summary>A quotient whose value is real.</summary>
    public Formula Real(Formula top, Formula bottom)
    {
        var formula = waves.Cancel(top, bottom);
        if (!formula.Variables.Any(variable => waves.IsNumber(variable) || waves.IsExponential(variable)))
        {
            return formula;
        }

        // A tangent may be infinite at an angle that is known, where the plain form has a value.
        Formula? Tidy() => Attempt.IfDefined(() => fourier.WithSizes(Formula.Sum(Parts(formula, IsLoad).Select(Shortest)))).Value;

        var tidy = formula.Size <= MostTermsToTidy ? StepBudget.Within(TidyingSteps, Tidy) : null;
        return tidy ?? fourier.WithSizes(Quotient(formula, [formula.Numerator], [formula.Denominator]));
    }

    /// <summary>
    /// Real factors that between them vanish where a formula does, as a parameter varies, unless that or a wave number is zero.
    /// The sizes of the wave numbers are symbols in them.
    /// </summary>
    public List<Formula> Zeros(Formula formula, Symbol parameter)
    {
        var factors = Factors(waves.Cancel(formula, Formula.One).Numerator, distinct: true).Select(fourier.Centred);
        var real = factors.Select(factor => factor.IsPure ? factor.Real + factor.Imaginary : factor.Real.Pow(2) + factor.Imaginary.Pow(2));
        return [.. real.Select(factor => Formula.Of(factor.Numerator.DivideExactly(PlainContent(factor.Numerator))))
            .Where(factor => factor.DependsOn(parameter) || waves.Numbers.Any(number => factor.DependsOn(number.Symbol))).Distinct()];
    }

    public Formula WithSizes(Formula formula) => fourier.WithSizes(formula);

    private static bool IsLoad(Variable variable) => variable is Symbol { IsLoadLike: true };

    private static Polynomial PlainContent(Polynomial p) => p.MonomialContent().Collect(variable => !variable.IsAtom)[0].Monomial;

    private static List<Formula> Parts(Formula formula, Func<Variable, bool> by) =>
        formula.Numerator.Collect(by).ConvertAll(group => formula.WithNumerator(group.Monomial * group.Coefficient));

    private static Formula Replace(Polynomial p, Variable variable, Formula value) =>
        PowersOfX.Evaluate(Array.ConvertAll(p.Coefficients(variable), Formula.Of), value);

    private Formula Shortest(Formula formula)
    {
        // The powers of a wave number often have denominators of their own, as in sin(k a) sin(k x)/(k sin(k L)) - a x/L.
        var isMixed = formula.Denominator.DivideExactly(formula.Denominator.MonomialContent()).Variables.Any(waves.IsNumber);
        var byPower = isMixed ? [] : Parts(formula, waves.IsNumber);
        var forms = Forms(formula);
        if (byPower.Count > 1)
        {
            forms.Add(Formula.Sum(byPower.Select(part => Cheapest(Forms(part)))));
        }

        return Cheapest(forms);
    }

    private List<Formula> Forms(Formula formula)
    {
        var below = Factors(formula.Denominator);
        Formula[] forms = [Quotient(formula, Factors(formula.Numerator), below), Quotient(formula, [formula.Numerator], below)];
        return [.. forms.Distinct().Select(WithTangents)];
    }

    private Formula Cheapest(List<Formula> forms) => forms.Distinct().ToList() is [var only] ? only : forms.MinBy(Cost)!;

    private int Cost(Formula formula)
    {
        static int Sizes(Node node) => node is Node.Name { Text: ['#', ..] } ? 1 : node.Children.Sum(Sizes);

        var node = layout.Of(formula);
        return node.Cost + (CostOfSize * Sizes(node));
    }

    private Formula WithTangents(Formula formula)
    {
        var sines = formula.Variables.OfType<FunctionAtom>().Where(call => call.Function is Function.Sin or Function.Sinh);
        foreach (var sine in sines.ToList())
        {
            var isCircular = sine.Function == Function.Sin;
            var cosine = new FunctionAtom(isCircular ? Function.Cos : Function.Cosh, sine.Argument);
            if (formula.Variables.Contains(cosine) && (formula.Denominator.Contains(cosine) || formula.Denominator.Contains(sine)))
            {
                var product = Formula.Of(new FunctionAtom(isCircular ? Function.Tan : Function.Tanh, sine.Argument)) * Formula.Of(cosine);
                var other = formula.Factor * Replace(formula.Numerator, sine, product) / Replace(formula.Denominator, sine, product);
                formula = other.Variables.Contains(cosine) ? Cheapest([formula, other]) : other;
            }
        }

        return formula;
    }

    private Formula Quotient(Formula formula, List<Polynomial> above, List<Polynomial> below)
    {
        ComplexFormula Product(List<Polynomial> factors) =>
            factors.Aggregate(ComplexFormula.One, (all, next) => all * fourier.Centred(next));

        return formula.Factor * (Product(above) * fourier.Offset(formula.Numerator, formula.Denominator)).Over(Product(below));
    }

    /// <summary>The factors, joined again wherever that takes fewer functions: sin(u) cos(u) is longer than sin(2 u).</summary>
    private List<Polynomial> Factors(Polynomial p, bool distinct = false)
    {
        var factors = Factorizer.Factor(p).SelectMany(factor => Enumerable.Repeat(factor.Factor, distinct ? 1 : factor.Count)).ToList();
        var wavy = factors.FindAll(factor => factor.Count > 1 && factor.Variables.Any(waves.IsExponential));
        factors.RemoveAll(wavy.Contains);
        while (BestPair(wavy) is var (first, second))
        {
            wavy[first] *= wavy[second];
            wavy.RemoveAt(second);
        }

        return [.. factors, .. wavy];
    }

    private (int First, int Second)? BestPair(List<Polynomial> factors)
    {
        var gains =
            from second in Enumerable.Range(0, factors.Count)
            from first in Enumerable.Range(0, second)
            let gain = Functions(factors[first]) + Functions(factors[second]) - Functions(factors[first] * factors[second])
            where gain > 0
            orderby gain descending, factors[first].Equals(factors[second])
            select ((int, int)?)(first, second);
        return gains.FirstOrDefault();
    }

    private int Functions(Polynomial p)
    {
        static int Count(Formula part) =>
            part.Numerator.Collect(variable => variable is FunctionAtom).Sum(group => group.Monomial.Variables.Length);

        return Count(fourier.Centred(p).Real) + Count(fourier.Centred(p).Imaginary);
    }
}
