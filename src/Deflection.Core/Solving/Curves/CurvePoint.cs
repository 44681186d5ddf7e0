namespace Deflection;

/// <summary>A value of a curve, and its place.</summary>
/// <param name="X">The distance from the left end.</param>
/// <param name="Value">The value there.</param>
public readonly record struct CurvePoint(double X, double Value);
