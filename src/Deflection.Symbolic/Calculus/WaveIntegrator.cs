namespace Deflection.Symbolic;

/// <summary>Integrates a polynomial times sines, cosines and an exponential of linear functions of x.</summary>
internal static class WaveIntegrator
{
    /// <summary>An antiderivative, or null where the atoms are not all of that kind.</summary>
    public static Formula? Antiderivative(Formula[] polynomial, Polynomial atoms)
    {
        var exponent = Formula.Zero;
        List<Wave> waves = [new(Formula.Zero, 1, 0)];
        foreach (var (variable, count) in atoms.Powers())
        {
            if (variable is not FunctionAtom { Function: Function.Exp or Function.Sin or Function.Cos } call
                || PowersOfX.Of(call.Argument) is not { Length: 2 })
            {
                return null;
            }

            for (var i = 0; i < count; i++)
            {
                (exponent, waves) = call.Function == Function.Exp ? (exponent + call.Argument, waves) : (exponent, Multiply(waves, call));
            }
        }

        return Elementary.Exp(exponent) * Formula.Sum(waves.Select(wave => ByParts(polynomial, Derivative.Of(exponent, Symbol.X), wave)));
    }

    /// <summary>Products become sums of waves at the sum and the difference of the angles.</summary>
    private static List<Wave> Multiply(List<Wave> waves, FunctionAtom by) =>
    [
        .. waves
            .SelectMany(wave => by.Function == Function.Cos
                ? [wave with { Angle = wave.Angle + by.Argument }, wave with { Angle = wave.Angle - by.Argument }]
                : new Wave[] { new(wave.Angle + by.Argument, -wave.Sine, wave.Cosine), new(
                    wave.Angle - by.Argument, wave.Sine, -wave.Cosine) })
            .GroupBy(wave => wave.Angle)
            .Select(same => new Wave(
                same.Key, Formula.Sum(same.Select(wave => wave.Cosine)) / 2, Formula.Sum(same.Select(wave => wave.Sine)) / 2)),
    ];

    private static Formula ByParts(Formula[] polynomial, Formula growth, Wave wave)
    {
        var p = PowersOfX.ToFormula(polynomial);
        var frequency = Derivative.Of(wave.Angle, Symbol.X);
        var norm = (growth * growth) + (frequency * frequency);
        if (norm.IsZero)
        {
            return wave.Value * Integrator.From(0, p);
        }

        var sum = Formula.Zero;
        for (; !p.IsZero; p = -Derivative.Of(p, Symbol.X))
        {
            wave = new(
                wave.Angle,
                ((growth * wave.Cosine) - (frequency * wave.Sine)) / norm,
                ((frequency * wave.Cosine) + (growth * wave.Sine)) / norm);
            sum += p * wave.Value;
        }

        return sum;
    }

    private sealed record Wave(Formula Angle, Formula Cosine, Formula Sine)
    {
        public Formula Value => (Cosine * Elementary.Cos(Angle)) + (Sine * Elementary.Sin(Angle));
    }
}
