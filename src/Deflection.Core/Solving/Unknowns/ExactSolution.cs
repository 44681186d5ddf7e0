namespace Deflection.Core.Solving;

/// <summary>The unknowns of a beam as formulas.</summary>
/// <param name="Scaled">The unknowns times the scale.</param>
/// <param name="Scale">Their common denominator. Cancelling it is left to the last.</param>
internal record ExactSolution(Formula[] Scaled, Formula Scale);
