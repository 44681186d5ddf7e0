namespace Deflection.Frames;

/// <summary>Forces that are in equilibrium on a frame: those of its members' bonds, and then those of its supports.</summary>
/// <param name="Values">One for each unknown of <see cref="FrameStatics"/>.</param>
/// <param name="IsLoaded">Whether the members' own loads, the heat and the settlements belong to them.</param>
internal sealed record FrameForces(Formula[] Values, bool IsLoaded);

/// <summary>The equilibrium of a frame's points alone, which leaves its redundants open.</summary>
internal sealed class FrameStatics
{
    private readonly SolvedFrame solved;
    private readonly List<int> order;
    private readonly SparseElimination underLoads;

    /// <param name="solved">The frame.</param>
    /// <param name="released">Picks the unknowns that are to be the redundants, as far as they can be.</param>
    public FrameStatics(SolvedFrame solved, Func<FrameStatics, IEnumerable<int>>? released = null)
    {
        this.solved = solved;
        Bonds = solved.Equations.Bonds.FindAll(bond => bond.Member is not null);
        Count = Bonds.Count + Restraints.Count;

        // What comes last stays open. The books release the last support first, and cut a member only where they must.
        int Rank(int unknown) =>
            unknown >= Bonds.Count ? 1 : Bonds[unknown].Member!.Model.IsBar && Bonds.Exists(bond => !bond.Member!.Model.IsBar) ? 2 : 0;
        int RankOnSupport(int unknown) => RestraintOf(unknown) is { } held
            ? (3 * FirstOn(held.Point)) + (held.Direction is null ? 2 : held.Direction.Value.Y.IsZero ? 1 : 0)
            : 0;
        var last = released?.Invoke(this).ToList() ?? [];
        order = [.. Enumerable.Range(0, Count).Except(last).OrderBy(Rank).ThenBy(RankOnSupport), .. last];
        underLoads = Balance(solved.Equations.Loads);
    }

    public List<Bond> Bonds { get; }

    public List<Restraint> Restraints => solved.Frame.Restraints;

    public int Count { get; }

    public List<int> Redundants => underLoads.Free;

    /// <summary>The forces that the frame really has.</summary>
    public FrameForces Real => field ??= new([.. Enumerable.Range(0, Count).Select(ValueOf)], IsLoaded: true);

    public Restraint? RestraintOf(int unknown) => unknown < Bonds.Count ? null : Restraints[unknown - Bonds.Count];

    /// <summary>What turns an unknown into the force that people name: an axial force, a sagging moment or a reaction.</summary>
    public Formula ScaleOf(int unknown) => unknown >= Bonds.Count ? 1 : Bonds[unknown].Kind switch
    {
        BondKind.Axial => Bonds[unknown].Member!.Axis.Length,
        BondKind.StartMoment => -1,
        _ => 1,
    };

    /// <summary>The forces under the loads, with some values of the redundants.</summary>
    public FrameForces UnderLoads(Func<int, Formula> redundant) => Forces(underLoads, redundant, isLoaded: true);

    /// <summary>The forces under a unit of one redundant alone.</summary>
    public FrameForces UnderRedundant(int redundant) => Forces(Balance(Unit(-1)), other => other == redundant ? 1 : 0, isLoaded: false);

    /// <summary>The forces in the released frame under a unit load on a point.</summary>
    public FrameForces UnderUnitLoad(int slot) => Forces(Balance(Unit(slot)), _ => 0, isLoaded: false);

    /// <summary>The moment or the axial force that the forces at its ends cause in a member, as a formula in x.</summary>
    public Formula Along(FrameForces forces, PlacedMember member, Field field)
    {
        Formula Of(BondKind kind) => solved.Equations.BondOf(member.Axis.Index, kind) is { } bond ? forces.Values[bond] * ScaleOf(bond) : 0;
        var part = Formula.X * member.Axis.Length / member.Axis.Square;
        return field == Field.AxialForce ? Of(BondKind.Axial) : (Of(BondKind.StartMoment) * (1 - part)) + (Of(BondKind.EndMoment) * part);
    }

    private int FirstOn(int point) => Restraints.FindIndex(restraint => restraint.Point == point);

    private Formula[] Unit(int slot) => [.. solved.Equations.Loads.Select((_, each) => each == slot ? Formula.One : Formula.Zero)];

    private FrameForces Forces(SparseElimination system, Func<int, Formula> redundant, bool isLoaded)
    {
        var chosen = new Substitution(
            system.Free.ToDictionary(SparseElimination.SymbolOf, unknown => redundant(unknown) / ScaleOf(unknown)));
        return new([.. Enumerable.Range(0, Count).Select(unknown => chosen.Apply(system.ValueOf(new LinearForm(0).Add(unknown, 1))))],
            isLoaded);
    }

    private SparseElimination Balance(Formula[] loads)
    {
        var rows = Array.ConvertAll(loads, load => new LinearForm(-load));
        for (var unknown = 0; unknown < Count; unknown++)
        {
            var terms = RestraintOf(unknown)?.Terms.Select(term => (term.Slot, Weight: -term.Weight)) ?? Bonds[unknown].Geometry;
            terms.ToList().ForEach(term => rows[term.Slot].Add(unknown, term.Weight));
        }

        return new(rows, Count, solved.Frame.Known, order);
    }

    private Formula ValueOf(int unknown)
    {
        if (RestraintOf(unknown) is not { } held)
        {
            return solved.ValueOf(new LinearForm(0).Add(unknown, 1));
        }

        // The last freedom that it holds is its own, but for x, in which a sloping spring at the same point has a share.
        var (slot, weight) = held.Terms.Last();
        var shares =
            from other in Enumerable.Range(Bonds.Count, Restraints.Count)
            where other != unknown
            from term in RestraintOf(other)!.Terms
            where term.Slot == slot
            select term.Weight * ValueOf(other);
        return (solved.ValueOf(solved.Equations.Reaction(slot)) - Formula.Sum(shares)) / weight;
    }
}
