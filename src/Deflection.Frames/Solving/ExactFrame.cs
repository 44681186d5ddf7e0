namespace Deflection.Frames;

/// <summary>Solves the equations of a frame in formulas.</summary>
internal sealed class ExactFrame
{
    private readonly FrameEquations equations;
    private readonly SparseElimination system;
    private readonly Substitution? shares;

    public ExactFrame(FrameEquations equations)
    {
        this.equations = equations;
        var bonds = equations.Bonds;
        var balance = Enumerable.Range(bonds.Count, equations.Count - bonds.Count).Select(_ => new LinearForm(0)).ToList();
        foreach (var (movement, load) in equations.Movements.Zip(equations.Loads))
        {
            movement.Terms.ForEach(term => balance[term.Unknown - bonds.Count].Constant -= term.Weight * load);
        }

        var fits = bonds.ConvertAll(equations.Deformation);
        for (var bond = 0; bond < bonds.Count; bond++)
        {
            fits[bond].Terms.ForEach(term => balance[term.Unknown - bonds.Count].Add(bond, term.Weight));
            fits[bond].Add(bonds[bond].Strain, -1);
        }

        system = new([.. fits, .. balance], equations.Count, equations.Frame.Known);
        shares = system.Free.Count == 0 ? null : Shares();
    }

    public bool HasOpenForces => shares is not null;

    public static InvalidBeamException CannotFollow() => new(
        "axialRigidity",
        "members that do not stretch or bend cannot follow the settlement or the heating, so their forces have no bound. Give them an EA.");

    public Formula ValueOf(LinearForm form) => Pythagoras.Shortened(shares?.Apply(system.ValueOf(form)) ?? system.ValueOf(form));

    private Formula Open(int unknown) => system.ValueOf(new LinearForm(0).Add(unknown, 1));

    /// <summary>
    /// What is left free is a mechanism, or forces that deform nothing. Axial ones are then shared as among members of equal EA,
    /// which makes the sum of the integrals of N² least.
    /// </summary>
    private Substitution Shares()
    {
        var bonds = equations.Bonds;
        var free = system.Free.ConvertAll(SparseElimination.SymbolOf);
        var known = equations.Frame.Known;
        bool Changes(int unknown, Symbol by) => Open(unknown).DependsOn(by) && !Equality.IsZero(Derivative.Of(Open(unknown), by), known);
        if (free.Find(by =>
            Enumerable.Range(bonds.Count, equations.Count - bonds.Count).Any(unknown => Changes(unknown, by))) is { } motion)
        {
            throw equations.Mechanism(unknown => Changes(unknown, motion));
        }

        if (!system.IsConsistent)
        {
            throw CannotFollow();
        }

        var open = Enumerable.Range(0, bonds.Count).Where(bond => free.Exists(by => Changes(bond, by))).ToList();
        if (open.Select(bond => bonds[bond]).FirstOrDefault(bond => !bond.IsInextensible) is { Member: { } rigid })
        {
            throw new InvalidBeamException(
                new Place("members", rigid.Axis.Index, "rigidity"),
                "rigid members are held more than statics needs, so their moments are not determined. Give them a rigidity.");
        }

        Formula Work(int bond, Symbol by) => bonds[bond].Member is { Axis: var axis } member
            ? ((Open(bond) * axis.Square) + member.AxialForceOfLoads()) * axis.Length * Derivative.Of(Open(bond), by)
            : 0;
        return new(LinearSystem.Solve(free.Select(by => Formula.Sum(open.Select(bond => Work(bond, by)))), free)!);
    }
}
