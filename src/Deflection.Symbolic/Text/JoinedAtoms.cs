namespace Deflection.Symbolic;

/// <summary>Arithmetic splits logarithms and roots of numbers into primes. This joins them again, for printing only.</summary>
internal static class JoinedAtoms
{
    private const int LargestPower = 4;
    private const int MostBits = 24;
    private const int MostLogarithms = 8;

    public static Formula Of(Formula formula)
    {
        var isJoinable = formula.Variables.Count(IsLogarithmOfNumber) is > 1 and <= MostLogarithms;
        return WithOneRoot(isJoinable
            ? formula.Factor * Logarithms(Formula.Of(formula.Numerator)) / Logarithms(Formula.Of(formula.Denominator))
            : formula);
    }

    private static bool IsLogarithmOfNumber(Variable variable) =>
        variable is FunctionAtom { Function: Function.Ln, Argument.IsRational: true };

    /// <summary>ln(7) and ln(5) become ln(7/5) where a polynomial depends on them only through their difference.</summary>
    private static Formula Logarithms(Formula polynomial)
    {
        var logarithms = polynomial.Variables.Where(IsLogarithmOfNumber).Cast<FunctionAtom>().ToList();
        var pairs =
            from first in logarithms
            from second in logarithms.TakeWhile(other => other != first)
            let ratio = Formula.Of(polynomial.Numerator.Derivative(second)) / Formula.Of(polynomial.Numerator.Derivative(first))
            where ratio.IsRational && ratio.Factor.Numerator.Abs() <= LargestPower && ratio.Factor.Denominator <= LargestPower
            let argument = first.Argument.Pow((int)ratio.Factor.Denominator) * second.Argument.Pow((int)ratio.Factor.Numerator)
            where argument.Factor.BitLength <= MostBits
            orderby argument.Factor.BitLength
            select (first, second, Joined: Logarithm(argument) / (Rational)ratio.Factor.Denominator);
        foreach (var (first, second, joined) in pairs)
        {
            Formula Replacement(Atom atom) => atom.Equals(first) ? joined : Formula.Of(atom) * (atom.Equals(second) ? 0 : 1);
            return Logarithms(new Substitution(new Dictionary<Symbol, Formula>()) { OfAtom = Replacement }.Apply(polynomial));
        }

        return polynomial;
    }

    private static Formula Logarithm(Formula argument) => argument.Factor.CompareTo(1) switch
    {
        0 => Formula.Zero,
        > 0 => Formula.Of(new FunctionAtom(Function.Ln, argument)),
        _ => -Logarithm(1 / argument),
    };

    /// <summary>A product of cube or higher roots goes under one, and takes in a fraction that stands before it.</summary>
    private static Formula WithOneRoot(Formula formula)
    {
        if (formula.Numerator.Count > 1 || formula.Denominator.HasAtoms)
        {
            return formula;
        }

        var roots = formula.Numerator.Powers().Where(power => power.Variable is RadicalAtom)
            .Select(power => (Root: (RadicalAtom)power.Variable, power.Exponent)).ToList();
        var index = roots.Select(power => power.Root.Index).DefaultIfEmpty().Max();
        var inSymbols = roots.FindAll(power => !power.Root.Radicand.IsRational);
        if (roots.Count < 2 || index < 3 || roots.Exists(power => index % power.Root.Index != 0)
            || inSymbols.Count > 1 || inSymbols.Exists(power => power.Exponent > 1 || power.Root.Index < index))
        {
            return formula;
        }

        var radicand =
            roots.Aggregate(Formula.One, (all, power) => all * power.Root.Radicand.Pow(power.Exponent * index / power.Root.Index));
        var outside = formula.WithNumerator(
            roots.Aggregate(formula.Numerator, (rest, power) => rest.DivideExactly(Polynomial.Of(power.Root, power.Exponent))));
        var number = (Formula)formula.Factor.Abs();
        var takesNumber = !formula.Factor.IsInteger && (radicand * number.Pow(index)).Factor.BitLength <= MostBits;
        return takesNumber
            ? outside / number * Formula.Of(new RadicalAtom(radicand * number.Pow(index), index))
            : outside * Formula.Of(new RadicalAtom(radicand, index));
    }
}
