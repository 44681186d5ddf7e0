namespace Deflection.Reports;

/// <summary>What a step is to a problem sheet.</summary>
internal enum SheetPart
{
    Working,
    Question,
    Conventions,
    Answer,
}
