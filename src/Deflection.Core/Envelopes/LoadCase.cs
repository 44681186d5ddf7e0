namespace Deflection.Core;

/// <summary>
/// The loads of one case, in numbers. A sense of 1 asks for the greatest value that they can cause, and -1 for the least.
/// </summary>
internal abstract class LoadCase
{
    public abstract Piecewise Bound(Field field, int sense);

    public abstract double Reaction(int support, Field field, int sense);
}

/// <summary>Loads that are always all there.</summary>
internal sealed class StandingCase(NumericSolution numbers) : LoadCase
{
    public override Piecewise Bound(Field field, int sense) => Piecewise.Of(numbers[field]);

    public override double Reaction(int support, Field field, int sense) => numbers.Reactions[support][field];
}
