namespace Deflection.Core.Solving;

/// <summary>A function of x, plus multiples of exp(root × (x - origin)).</summary>
internal sealed class Oscillation(LocalFunction particular, IReadOnlyList<(Formula Root, Formula Amplitude)>? waves = null)
{
    private readonly IReadOnlyList<(Formula Root, Formula Amplitude)> waves = waves ?? [];

    public LocalFunction Particular => particular;

    public Formula AtOrigin => waves.Aggregate(particular.At(particular.Origin), (sum, wave) => sum + wave.Amplitude);

    public Oscillation Derivative =>
        field ??= new(particular.Differentiate(), [.. waves.Select(wave => (wave.Root, wave.Root * wave.Amplitude))]);

    public static Oscillation operator +(Oscillation a, Oscillation b) => new(
        a.Particular + b.Particular,
        [.. a.waves.Concat(b.waves).GroupBy(wave => wave.Root, wave => wave.Amplitude).Select(alike => (alike.Key, Formula.Sum(alike)))]);

    public static Oscillation operator -(Oscillation a, Oscillation b) => a + (b * -1);

    public static Oscillation operator *(Oscillation f, Formula factor) =>
        new(f.Particular * factor, factor.IsZero ? [] : [.. f.waves.Select(wave => (wave.Root, wave.Amplitude * factor))]);

    /// <summary>The f for which f'' - root² f is this, with a given value and rate at the origin.</summary>
    /// <exception cref="UndecidedException">This is not made of powers, sines and exponentials.</exception>
    public Oscillation Solve(Formula root, Formula value, Formula rate)
    {
        var square = root * root;
        var sum = new LocalFunction(particular.Origin, [], OfRemainder(square));
        var term = new LocalFunction(particular.Origin, particular.Coefficients) * (-1 / square);
        for (; !term.IsZero; term = term.Differentiate().Differentiate() * (1 / square))
        {
            sum += term;
        }

        var forced = new Oscillation(sum, [.. waves.Select(wave => (wave.Root, wave.Amplitude / (wave.Root.Pow(2) - square)))]);
        var even = (value - forced.AtOrigin) / 2;
        var odd = (rate - forced.Derivative.AtOrigin) / (2 * root);
        return new(sum, [.. forced.waves, (root, even + odd), (-root, even - odd)]);
    }

    /// <summary>The function with its waves in the remainder.</summary>
    public LocalFunction Written(WaveAlgebra algebra)
    {
        var terms = waves.Where(wave => !wave.Amplitude.IsZero)
            .Select(wave => wave.Amplitude * (algebra.Exp(wave.Root, Formula.X) / algebra.Exp(wave.Root, particular.Origin)));
        return particular + new LocalFunction(particular.Origin, [], Formula.Sum(terms));
    }

    /// <summary>A term whose second derivative is a multiple of itself keeps its shape.</summary>
    private Formula OfRemainder(Formula square)
    {
        var remainder = particular.Remainder;
        var groups = remainder.IsZero ? [] : remainder.Numerator.Collect(PowersOfX.IsFunctionOfX);
        return Formula.Sum(groups.Select(group => remainder.WithNumerator(group.Monomial * group.Coefficient)).Select(term =>
        {
            var ratio = Symbolic.Derivative.Of(Symbolic.Derivative.Of(term, Symbol.X), Symbol.X) / term;
            return ratio.DependsOn(Symbol.X)
                ? throw UndecidedException.NoFormula("a load is no sum of powers, sines and exponentials")
                : term / (ratio - square);
        }));
    }
}
