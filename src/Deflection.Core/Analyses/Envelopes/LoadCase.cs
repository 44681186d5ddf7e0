namespace Deflection.Core.Analyses;

/// <summary>The loads of one case, in numbers.</summary>
internal abstract class LoadCase
{
    /// <summary>The least and the greatest value of a field that they can cause at each place.</summary>
    public abstract (Piecewise Low, Piecewise High) Bounds(Field field);

    /// <summary>The greatest value of a reaction for a sense of 1, and the least for -1.</summary>
    public abstract double Reaction(int support, Field field, int sense);
}

/// <summary>Loads that are always all there.</summary>
internal sealed class StandingCase(NumericSolution numbers) : LoadCase
{
    public override (Piecewise Low, Piecewise High) Bounds(Field field)
    {
        var only = Piecewise.Of(numbers[field]);
        return (only, only);
    }

    public override double Reaction(int support, Field field, int sense) => numbers.Reactions[support][field];
}
