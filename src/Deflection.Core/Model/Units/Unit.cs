namespace Deflection.Core.Model;

/// <summary>A product of powers of the basic units in <see cref="UnitTable"/>.</summary>
internal sealed record Unit(IReadOnlyList<(string Name, int Power)> Parts)
{
    public static readonly Unit One = new([]);

    /// <summary>In newtons, metres, kelvins and radians.</summary>
    public Formula Size => Parts.Aggregate(Formula.One, (size, part) => size * UnitTable.SizeOf(part.Name).Pow(part.Power));

    public Dimension Dimension => Parts.Aggregate(default(Dimension), (sum, part) => sum + (UnitTable.DimensionOf(part.Name) * part.Power));

    public bool IsCustomary => Parts.Any(part => UnitTable.IsCustomary(part.Name));

    public bool IsAngle => Parts.All(part => UnitTable.DimensionOf(part.Name) == default);

    public static Unit operator *(Unit a, Unit b) => new([.. a.Parts, .. b.Parts]);

    public Unit Inverse() => new([.. Parts.Select(part => (part.Name, -part.Power))]);

    /// <summary>The name of its first part of a kind, such as the mm of N·mm.</summary>
    public string? PartOf(Dimension kind) => Parts.Select(part => part.Name).FirstOrDefault(name => UnitTable.DimensionOf(name) == kind);
}
