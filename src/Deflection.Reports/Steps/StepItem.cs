using System.Text.Json.Serialization;

namespace Deflection.Reports;

/// <summary>
/// A part of a step: a <see cref="Paragraph"/>, an <see cref="Equation"/>, a <see cref="Table"/> or an
/// <see cref="Illustration"/>.
/// </summary>
[JsonDerivedType(typeof(Paragraph))]
[JsonDerivedType(typeof(Equation))]
[JsonDerivedType(typeof(Table))]
[JsonDerivedType(typeof(Illustration))]
public abstract class StepItem
{
    private protected StepItem()
    {
    }
}
