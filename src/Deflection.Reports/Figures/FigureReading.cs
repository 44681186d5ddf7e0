namespace Deflection.Reports;

/// <summary>What the diagrams of a figure show at one place, for a pointer to read off.</summary>
/// <param name="Across">Where that is in the picture, from 0 at its left edge to 1 at its right.</param>
/// <param name="Text">The place and the values, rounded, with their units and any sample values that they are for.</param>
public readonly record struct FigureReading(double Across, string Text);
