namespace Deflection.Core;

/// <summary>A stretch of a curve in doubles. A region's end values are rounded from exact ones, so a jump is where two differ.</summary>
internal readonly record struct CurvePiece(Panel Panel, double Start, double End);
