namespace Deflection.Reports;

/// <summary>Sentences, with formulas among the words.</summary>
public sealed class Paragraph : StepItem
{
    internal Paragraph(IEnumerable<object> parts) => Parts = [.. parts.Where(part => part is not "")];

    /// <summary>The paragraph as plain text.</summary>
    public string Text => ToString();

    /// <summary>Whether it heads a part of a step.</summary>
    internal bool IsHeading { get; init; }

    /// <summary>Whether it leans on the steps before, and so makes no sense among the answers alone.</summary>
    internal bool IsOfWorking { get; init; }

    /// <summary>Each is a string, a <see cref="Node"/> or a <see cref="Relation"/>.</summary>
    internal IReadOnlyList<object> Parts { get; }

    /// <summary>The paragraph as plain text.</summary>
    public override string ToString() =>
        string.Concat(Parts.Select(part => part is Node node ? PlainPrinter.Instance.Print(node) : part.ToString()));
}
