namespace Deflection;

/// <summary>One force of a moving load.</summary>
/// <param name="Offset">Its distance to the right of the train's own origin.</param>
/// <param name="Force">The force, positive downward.</param>
public sealed record Axle(Expr Offset, Expr Force);

/// <summary>Axles that cross a beam together.</summary>
/// <param name="Axles">In the order of their offsets.</param>
public sealed record Train(IReadOnlyList<Axle> Axles)
{
    /// <summary>Whether it also crosses the other way round. The default is true.</summary>
    public bool IsReversible { get; init; } = true;

    /// <summary>Whether the two have the same axles, and both or neither is reversible.</summary>
    public bool Equals(Train? other) => other?.IsReversible == IsReversible && other.Axles.SequenceEqual(Axles);

    /// <inheritdoc/>
    public override int GetHashCode() => Axles.Aggregate(IsReversible.GetHashCode(), (hash, axle) => (hash * 31) + axle.GetHashCode());

    /// <summary>The forces and their offsets.</summary>
    public override string ToString() =>
        string.Join(", ", Axles.Select(axle => $"{axle.Force} at the offset {axle.Offset}")) + (IsReversible ? "" : ", one way round");
}
