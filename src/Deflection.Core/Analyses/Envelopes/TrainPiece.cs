namespace Deflection.Core.Analyses;

/// <summary>What a train does on one stretch of its positions, as polynomials in its position there.</summary>
/// <param name="Offsets">Those of the axles in the cell that is looked at, from left to right.</param>
/// <param name="Terms">By the number of those axles that are left of the place, then by field: the state at the start of the cell.</param>
/// <param name="Length">The number of terms of each polynomial.</param>
internal readonly record struct TrainPiece(double[] Offsets, double[] Terms, int Length)
{
    public ReadOnlySpan<double> State(int passed, int field) => Terms.AsSpan(((passed * Superposition.States) + field) * Length, Length);
}
