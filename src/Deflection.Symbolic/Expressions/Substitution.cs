namespace Deflection.Symbolic;

/// <summary>
/// Replaces symbols by formulas, all at once. An instance remembers the atoms it has rebuilt, so it belongs to one thread.
/// </summary>
internal sealed class Substitution(IReadOnlyDictionary<Symbol, Formula> values)
{
    private Dictionary<Atom, Formula>? atoms;

    // Each stands for the logarithm of one vanishing factor, until it is known whether its coefficient vanishes too, as in x ln(x).
    private Dictionary<Polynomial, Symbol>? infinite;

    /// <summary>What to put in the place of an atom, at any depth. An atom for which it gives null stays.</summary>
    public Func<Atom, Formula?>? OfAtom { get; init; }

    public static Formula Replace(Formula formula, Symbol symbol, Formula value) =>
        formula.DependsOn(symbol) ? new Substitution(new Dictionary<Symbol, Formula> { [symbol] = value }).Apply(formula) : formula;

    public static Formula At(Formula formula, Formula x) => Replace(formula, Symbol.X, x);

    public Formula Apply(Formula formula)
    {
        if (formula.IsRational || !formula.Variables.Any(Changes))
        {
            return formula;
        }

        var result = formula.Factor * (Apply(formula.Numerator) / Apply(formula.Denominator));
        return formula.HasAtoms && infinite?.Values.Any(result.DependsOn) == true ? throw UndefinedValueException.BadLogarithm() : result;
    }

    private bool Changes(Variable variable) =>
        variable is Atom atom ? OfAtom is not null || atom.Symbols.Any(values.ContainsKey) : values.ContainsKey((Symbol)variable);

    private Formula Apply(Polynomial p)
    {
        if (p.Variables.FirstOrDefault(Changes) is not { } variable)
        {
            return Formula.Of(p);
        }

        var value = variable is Atom atom ? Rebuilt(atom) : values[(Symbol)variable];
        var parts = p.Coefficients(variable);
        var sum = Formula.Zero;
        for (var power = parts.Length - 1; power >= 0; power--)
        {
            sum = (sum * value) + Apply(parts[power]);
        }

        return sum;
    }

    private Formula Rebuilt(Atom atom)
    {
        atoms ??= [];
        return atoms.TryGetValue(atom, out var known) ? known : atoms[atom] = OfAtom?.Invoke(atom) ?? atom switch
        {
            RadicalAtom radical => Elementary.Pow(Apply(radical.Radicand), Rational.Of(1, radical.Index)),
            FunctionAtom call => Apply(call.Argument) is var argument && call.Function == Function.Ln && argument.IsZero
                ? InfiniteLogarithm(call.Argument)
                : Elementary.Apply(call.Function, argument),
            PowerAtom power => Elementary.Pow(Apply(power.Base), Apply(power.Exponent)),
            IntegralAtom integral => Elementary.Integral(ApplyInside(integral.Integrand), Apply(integral.From), Apply(integral.To)),
            _ => Formula.Of(atom),
        };
    }

    /// <summary>
    /// The logarithm factor by factor, so that two infinite ones cancel only where they are the same, and leave what is finite.
    /// </summary>
    private Formula InfiniteLogarithm(Formula argument)
    {
        var logarithm = Formula.Zero;
        var rest = (Formula)argument.Factor / Apply(argument.Denominator);
        infinite ??= [];
        foreach (var (factor, count) in Factorizer.Factor(argument.Numerator))
        {
            var value = Apply(factor);
            if (value.IsZero)
            {
                infinite.TryAdd(factor, Symbol.Hidden("logarithm", infinite.Count));
                logarithm += count * Formula.Of(infinite[factor]);
            }

            rest *= value.IsZero ? 1 : value.Pow(count);
        }

        return logarithm + (rest.IsRational ? Elementary.Ln(rest.Factor.Abs()) : Elementary.Ln(rest * rest) / 2);
    }

    private Formula ApplyInside(Formula integrand)
    {
        var free = integrand.Symbols.Where(symbol => !symbol.Equals(Symbol.X) && values.ContainsKey(symbol))
            .ToDictionary(symbol => symbol, symbol => values[symbol]);
        return free.Values.Any(value => value.DependsOn(Symbol.X))
            ? throw new DeflectionException("A formula in x cannot be substituted inside a standing integral.")
            : new Substitution(free).Apply(integrand);
    }
}
