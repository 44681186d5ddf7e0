namespace Deflection.Reports;

/// <summary>One step of a worked solution.</summary>
public sealed class WorkedStep
{
    internal WorkedStep(string title, IReadOnlyList<StepItem> items)
    {
        Title = title;
        Items = items;
    }

    /// <summary>The heading.</summary>
    public string Title { get; }

    /// <summary>The text, equations, tables and figures, in order.</summary>
    public IReadOnlyList<StepItem> Items { get; }

    /// <summary>The heading and the items as plain text.</summary>
    public override string ToString() => string.Join('\n', [Title, .. Items]);

    internal SheetPart Part { get; init; }

    /// <summary>Whether it is a document within the document, with a page and a main heading of its own.</summary>
    internal bool IsOwnPage { get; init; }
}
