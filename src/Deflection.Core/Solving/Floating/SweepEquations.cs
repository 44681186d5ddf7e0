namespace Deflection.Core.Solving;

/// <summary>A stretch of a <see cref="FloatingSweep"/>.</summary>
/// <param name="Previous">The first column of the state that the stretch before it ends with; negative at the left end.</param>
/// <param name="Unknowns">What is added to that state at its start.</param>
/// <param name="FirstRow">The first of the equations for its own end.</param>
/// <param name="Responses">The fields along it, for a unit of each at its start, and last for its loads with those at its start.</param>
internal sealed record SweptStretch(
    int Previous, (int Field, int Column, int Sign)[] Unknowns, int FirstRow, PolynomialPiece[][] Responses);

/// <summary>The banded equations of a beam, the column of each of its unknowns, and its stretches.</summary>
internal sealed record SweepEquations(BandedRow[] Rows, BandedEntry[] Entries, int[] Columns, SweptStretch[] Stretches);
