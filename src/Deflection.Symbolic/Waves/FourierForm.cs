namespace Deflection.Symbolic;

/// <summary>
/// Turns polynomials of a <see cref="WaveAlgebra"/> into sums of sines and cosines. Each is first divided by the monomial at
/// the middle of its exponents, which makes z² - 1 a plain sine. The sizes stay symbols until <see cref="WithSizes"/>.
/// </summary>
internal sealed class FourierForm(WaveAlgebra waves)
{
    private readonly Dictionary<Polynomial, ComplexFormula> known = [];
    private readonly Dictionary<(WaveNumber, Formula), ComplexFormula> exponentials = [];

    /// <summary>The symbol for the size of a wave number. Equal sizes share one.</summary>
    public Symbol SizeOf(WaveNumber number) => waves.Numbers.First(first => first.Size.Equals(number.Size)).Symbol;

    public Formula WithSizes(Formula formula) =>
        new Substitution(waves.Numbers.ToDictionary(number => number.Symbol, number => number.Size)).Apply(formula);

    /// <summary>The polynomial over the monomial at its middle.</summary>
    public ComplexFormula Centred(Polynomial p)
    {
        if (!known.TryGetValue(p, out var form))
        {
            var middle = Middle(p);
            var terms =
                p.Collect(waves.IsExponential).ConvertAll(group => Coefficient(group.Coefficient) * Exp(Middle(group.Monomial), middle));
            known[p] = form = ComplexFormula.Sum(terms);
        }

        return form;
    }

    /// <summary>The middle monomial of one polynomial over that of another.</summary>
    public ComplexFormula Offset(Polynomial top, Polynomial bottom) => Exp(Middle(top), Middle(bottom));

    /// <summary>For each wave number, the distance that the middle monomial stands for.</summary>
    private Dictionary<WaveNumber, Formula> Middle(Polynomial p)
    {
        var middle = waves.Numbers.ToDictionary(number => number, _ => Formula.Zero);
        var lowest = p.MonomialContent();
        foreach (var variable in p.Variables.Where(waves.IsExponential))
        {
            var (number, distance) = waves.MeaningOf(variable);
            middle[number] += distance * Rational.Of(lowest.Degree(variable) + p.Degree(variable), 2);
        }

        return middle;
    }

    private ComplexFormula Exp(Dictionary<WaveNumber, Formula> distances, Dictionary<WaveNumber, Formula> less) =>
        waves.Numbers.Aggregate(ComplexFormula.One, (product, number) => product * Exp(number, distances[number] - less[number]));

    private ComplexFormula Exp(WaveNumber number, Formula distance)
    {
        if (distance.IsZero)
        {
            return ComplexFormula.One;
        }

        if (!exponentials.TryGetValue((number, distance), out var value))
        {
            var sign = distance.Factor.Sign;
            var angle = sign * Formula.Of(SizeOf(number)) * distance;
            Formula Call(Function function) => Formula.Of(new FunctionAtom(function, angle));

            exponentials[(number, distance)] = value = number.IsImaginary
                ? new(Call(Function.Cos), sign * Call(Function.Sin))
                : new(Call(Function.Cosh) + (sign * Call(Function.Sinh)), 0);
        }

        return value;
    }

    private ComplexFormula Coefficient(Polynomial p) => ComplexFormula.Sum(p.Collect(waves.IsNumber).ConvertAll(group =>
    {
        var term = Formula.Of(group.Coefficient);
        var quarterTurns = 0;
        foreach (var number in waves.Numbers)
        {
            var power = group.Monomial.Degree(number.Symbol);
            term *= Formula.Of(SizeOf(number)).Pow(power);
            quarterTurns += number.IsImaginary ? power : 0;
        }

        term = quarterTurns % 4 < 2 ? term : -term;
        return quarterTurns % 2 == 0 ? new ComplexFormula(term, 0) : new(0, term);
    }));
}
