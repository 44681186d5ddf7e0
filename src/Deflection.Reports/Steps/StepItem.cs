namespace Deflection.Reports;

/// <summary>
/// A part of a step: a <see cref="Paragraph"/>, an <see cref="Equation"/>, a <see cref="Table"/> or an
/// <see cref="Illustration"/>.
/// </summary>
public abstract class StepItem
{
    private protected StepItem()
    {
    }
}
