namespace Deflection.Core.Model;

/// <summary>
/// Something larger than a beam, such as a frame. A <see cref="BeamModel"/> that holds one lends it its symbols, values, units,
/// assumptions, combinations and unknowns, and is either one of its members or only a stand-in for the whole.
/// </summary>
internal abstract record Structure
{
    /// <summary>The names of its points and members, which labels may hold.</summary>
    public abstract IEnumerable<string> Names { get; }

    public abstract IEnumerable<LoadModel> AllLoads { get; }

    /// <summary>A positive length, which is a number just if its shape is given in numbers.</summary>
    public abstract Formula Size { get; }

    /// <summary>Replaces each formula that its solution depends on.</summary>
    public abstract Structure Map(SlotMap map);

    /// <summary>It with each load replaced, or left out where that gives null.</summary>
    public abstract Structure WithLoads(Func<LoadModel, LoadModel?> change);

    public abstract Structure WithoutMovements();

    /// <summary>What must be positive for its members to run as they do, and for its loads to lie on them.</summary>
    public abstract IEnumerable<Formula> Facts(Assumptions known, IReadOnlyDictionary<Symbol, Formula> values);
}
