namespace Deflection.Symbolic;

/// <summary>Differentiation, by the chain rule through every atom.</summary>
internal static class Derivative
{
    public static Formula Of(Formula formula, Symbol symbol)
    {
        if (!formula.DependsOn(symbol))
        {
            return Formula.Zero;
        }

        var top = Formula.Of(formula.Numerator);
        var bottom = Formula.Of(formula.Denominator);
        return formula.Factor * (Of(formula.Numerator, symbol) - (top * Of(formula.Denominator, symbol) / bottom)) / bottom;
    }

    private static Formula Of(Polynomial p, Symbol symbol) => Formula.Sum(
        p.Variables.Where(variable => Formula.DependsOn(variable, symbol))
            .Select(variable => Formula.Of(p.Derivative(variable)) * Of(variable, symbol)));

    private static Formula Of(Variable variable, Symbol symbol) => variable switch
    {
        RadicalAtom root => Formula.Of(root) * Of(root.Radicand, symbol) / (root.Index * root.Radicand),
        FunctionAtom call => Of(call.Argument, symbol) * call.Function switch
        {
            Function.Ln => 1 / call.Argument,
            Function.Exp => Formula.Of(call),
            Function.Sin => Elementary.Cos(call.Argument),
            Function.Cos => -Elementary.Sin(call.Argument),
            Function.Tan => 1 + Formula.Of(call).Pow(2),
            Function.Sinh => Elementary.Apply(Function.Cosh, call.Argument),
            Function.Cosh => Elementary.Apply(Function.Sinh, call.Argument),
            Function.Tanh => 1 - Formula.Of(call).Pow(2),
            Function.Arctan => 1 / (1 + call.Argument.Pow(2)),
            _ => 1 / Elementary.Sqrt(1 - call.Argument.Pow(2)),
        },
        PowerAtom power => Formula.Of(power) * Of(power.Exponent * Elementary.Ln(power.Base), symbol),
        IntegralAtom integral => AtLimit(integral, integral.To, symbol) - AtLimit(integral, integral.From, symbol)
            + (symbol.Equals(Symbol.X) ? 0 : Elementary.Integral(Of(integral.Integrand, symbol), integral.From, integral.To)),
        _ => Formula.One,
    };

    private static Formula AtLimit(IntegralAtom integral, Formula limit, Symbol symbol) =>
        limit.DependsOn(symbol) ? Substitution.At(integral.Integrand, limit) * Of(limit, symbol) : 0;
}
