namespace Deflection.Core.Solving;

/// <summary>
/// A stretch of a curve in doubles. Its end values are rounded from far more precise ones, so a jump is where two differ.
/// </summary>
internal readonly record struct CurvePiece(PolynomialPiece Polynomial, double Start, double End)
{
    /// <summary>A curve that is zero all along.</summary>
    public static CurvePiece[] Zero(double length) => [new(new(0, length, 0, 1 / length, [0]), 0, 0)];

    public CurvePiece Times(double factor) =>
        new(
            Polynomial with { Coefficients = Array.ConvertAll(Polynomial.Coefficients, term => term * factor) },
            (Start * factor) + 0.0,
            (End * factor) + 0.0);
}

/// <summary>A solved beam in doubles.</summary>
/// <param name="Curves">The pieces of each field that is active.</param>
/// <param name="Unknowns">The value of each unknown.</param>
/// <param name="Supports">The place of each support.</param>
internal sealed record RoundedBeam(CurvePiece[][] Curves, double[] Unknowns, double[] Supports);
