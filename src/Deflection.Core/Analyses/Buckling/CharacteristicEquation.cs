namespace Deflection.Core.Analyses;

/// <summary>The determinant of a column's conditions, as a function of a factor on its axial loads.</summary>
internal sealed class CharacteristicEquation
{
    private const long Steps = 2_000_000;

    private readonly WaveSimplifier simplifier;

    /// <param name="column">The column.</param>
    /// <param name="factor">The symbol for the factor.</param>
    /// <param name="near">A value of it, which on a foundation decides the kind of the waves.</param>
    /// <exception cref="UndecidedException">The column has no such formula.</exception>
    public CharacteristicEquation(OrderedBeam column, Symbol factor, Formula? near = null)
    {
        var model = column.Model;
        var loaded = new OrderedBeam(model.KeepingSymbols().Assuming(Formula.Of(factor)) with
        {
            Loads = model.Loads.ConvertAll(load => load.Times(Formula.Of(factor))),
            Values = near is null ? model.Values : model.Values.Add(factor, near),
        });
        Waves = new(loaded, new AxialProblem(loaded).BendingForceAfter);
        simplifier = new(Waves.Algebra);
        var factors = StepBudget.Within(Steps, () => simplifier.Zeros(new Elimination(Waves.Steps).Determinant(), factor))
            ?? throw UndecidedException.NoFormula("its characteristic equation would be too long");
        var known = loaded.Assumptions.WithPositive(Waves.Algebra.Numbers.Select(number => number.Symbol));
        Factors = factors.FindAll(function => known.SignOfCoefficients(function.Numerator) is null);
    }

    public WaveSegments Waves { get; }

    /// <summary>Its distinct factors, with symbols for the wave numbers.</summary>
    public List<Formula> Factors { get; }

    /// <summary>The distinct factors of the equation, in the beam's own symbols.</summary>
    public IEnumerable<Formula> Written => Factors.Select(simplifier.WithSizes);
}
