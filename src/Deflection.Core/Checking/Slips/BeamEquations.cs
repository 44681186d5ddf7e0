namespace Deflection.Core.Checking;

/// <summary>
/// A beam's conditions as equations in its unknowns, so that they can be solved as a writer would who has one of them wrong.
/// </summary>
internal sealed class BeamEquations
{
    private readonly OrderedBeam ordered;
    private readonly List<Symbol> symbols;
    private readonly List<(Condition Condition, Formula Equation)> conditions = [];

    public BeamEquations(OrderedBeam ordered)
    {
        this.ordered = ordered;
        symbols = [.. ordered.Unknowns.Select(unknown => Symbol.Hidden("unknown", unknown.Index))];
        Open = MacaulayBeam.WithUnknowns(ordered, symbols.Select(Formula.Of));
        var state = FieldValues.Zero;
        foreach (var step in ordered.Steps)
        {
            RegionSweep.Jump(ref state, step, ordered, Open.Scaled, 1, formula => formula);
            state = step is Segment segment ? new Transfer(segment).Carry(state, 1) : state;
            if (step is Condition condition)
            {
                var give = condition.Spring is { } spring ? condition.Compliance! * ValueOf(spring.Index) : 0;
                conditions.Add((condition, state[(int)condition.Field] + give - condition.Target));
            }
        }
    }

    /// <summary>The beam with a symbol for each unknown.</summary>
    public SolvedBeam Open { get; }

    /// <summary>The conditions on forces and moments, at joints and past the right end.</summary>
    public List<Formula> Statics => [.. conditions.Where(c => c.Condition.IsStatic).Select(c => c.Equation)];

    /// <summary>The conditions at the supports and elastic joints, from left to right.</summary>
    public List<Formula> Compatibility => [.. conditions.Where(c => !c.Condition.IsStatic).Select(c => c.Equation)];

    public Formula ValueOf(int unknown) => Formula.Of(symbols[unknown]);

    /// <summary>Equations that give every unknown the value that it has in another solution.</summary>
    public IEnumerable<Formula> AllAsIn(SolvedBeam other) =>
        other.Ordered.Unknowns.Select(unknown => ValueOf(unknown.Index) - other.ValueOf(unknown));

    /// <summary>Equations that give the reactions the values that they have in another beam.</summary>
    public IEnumerable<Formula> ForcesAsIn(SolvedBeam other) => AllAsIn(other).Where((_, i) => ordered.Unknowns[i].Owner is SupportModel);

    /// <summary>Each equation holds unless those before it say otherwise. Null where they leave an unknown free.</summary>
    public SolvedBeam? Solve(IEnumerable<Formula> byPriority)
    {
        var solved = LinearSystem.SolveByPriority(byPriority, symbols);
        return solved.Count == symbols.Count ? MacaulayBeam.WithUnknowns(ordered, symbols.Select(symbol => solved[symbol])) : null;
    }
}
