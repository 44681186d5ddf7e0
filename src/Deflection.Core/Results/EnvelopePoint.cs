namespace Deflection;

/// <summary>The least and the greatest value that a result can have at a place.</summary>
/// <param name="X">The place.</param>
/// <param name="Lowest">The least value.</param>
/// <param name="Highest">The greatest value.</param>
public readonly record struct EnvelopeRange(double X, double Lowest, double Highest);

/// <summary>An extreme of an envelope in doubles, its place, and what governs it.</summary>
public sealed class EnvelopePoint
{
    private readonly EnvelopeSolver solver;
    private readonly NumericGoverning governing;

    internal EnvelopePoint(EnvelopeSolver solver, NumericGoverning governing)
    {
        this.solver = solver;
        this.governing = governing;
    }

    /// <summary>The place; the leftmost of a tie.</summary>
    public double X => governing.X;

    /// <summary>The side of that place, where the result jumps there.</summary>
    public Side Side => governing.Side;

    /// <summary>The value.</summary>
    public double Value => governing.Value + 0.0;

    /// <summary>How the loads are then arranged.</summary>
    public Arrangement Arrangement => field ??= new(solver.Beam.Ordered, governing.Situation());

    /// <summary>The value, its place and the arrangement.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{Value:G6} at x = {X:G6}{(Arrangement.ToString() is { Length: > 0 } words ? $" ({words})" : "")}");
}
