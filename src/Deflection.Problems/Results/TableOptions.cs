namespace Deflection.Problems;

/// <summary>Choices for a table of numbers.</summary>
public sealed record TableOptions
{
    private const int DefaultPoints = 21;

    /// <summary>
    /// The number of evenly spaced rows, to which both sides of each jump are added; 21 unless there are <see cref="Places"/>.
    /// </summary>
    public int? Points { get; init; }

    /// <summary>Places to give one more row for, each.</summary>
    public IReadOnlyList<double> Places { get; init; } = [];

    /// <summary>Whether to add the columns axialForce and axialDisplacement.</summary>
    public bool IncludeAxial { get; init; }

    /// <summary>
    /// The units that the table is in and names in its headings, for a beam whose numbers are in SI. With
    /// <see cref="DisplayUnits.None"/> they are N and m. By default it is in SI and names none.
    /// </summary>
    public DisplayUnits? Units { get; init; }

    /// <summary>The number of evenly spaced rows; null for none.</summary>
    internal int? EvenRows() => Points is < 2
        ? throw new InvalidValueException("A table needs at least 2 points.")
        : Points ?? (Places.Count == 0 ? DefaultPoints : null);
}
