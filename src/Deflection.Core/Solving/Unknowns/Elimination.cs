namespace Deflection.Core.Solving;

/// <summary>
/// Solves for the unknowns from left to right, spending each condition on the newest unknown that it involves.
/// That pivot is a local quantity such as h³/6, so a long beam never multiplies or divides two large values.
/// A first sweep finds the few unknowns that outlive a condition. A second, with those known and everything
/// multiplied by their common denominator, yields the others one by one and needs no cancelling.
/// </summary>
internal sealed class Elimination
{
    private const int LongestCarriedDenominator = 40;

    private readonly OrderedBeam ordered;
    private readonly Transfer[] transfers;
    private readonly AtomMask mask = new();

    public Elimination(OrderedBeam ordered)
    {
        // Past the last support no condition asks for a displacement, unless waves make the forces depend on it.
        var hasWaves = ordered.Segments.Any(segment => segment.Flexibility.Coupling is not null);
        var lastHeld = ordered.Steps.Count - 1;
        while (lastHeld >= 0 && ordered.Steps[lastHeld] is not Condition { Owner: SupportModel })
        {
            lastHeld--;
        }

        this.ordered = ordered;
        transfers = new Transfer[ordered.Steps.Count];
        for (var i = 0; i < transfers.Length; i++)
        {
            transfers[i] = ordered.Steps[i] is Segment segment
                ? new(segment, isRigid: i > lastHeld && !hasWaves, mask, isLast: segment.To.Equals(ordered.Model.Length))
                : null!;
        }
    }

    /// <summary>
    /// Each unknown times <c>Scale</c>. Where the beam is a mechanism the scale is zero, and the values are one way in which it moves.
    /// </summary>
    public ExactSolution Solve()
    {
        var values = new Formula?[ordered.Unknowns.Count];
        var (pivots, free) = Sweep(values, Formula.One, keepWhole: true);
        var outlived = new bool[values.Length];
        foreach (var pivot in pivots)
        {
            Array.ForEach(pivot.Others, other => outlived[other.Unknown] = true);
        }

        for (var i = 0; i < free.Count; i++)
        {
            values[free[i].Unknown] = i == 0 ? Formula.One : Formula.Zero;
        }

        var load = free.Count == 0 ? Formula.One : Formula.Zero;
        for (var i = pivots.Count - 1; i >= 0; i--)
        {
            values[pivots[i].Unknown] = outlived[pivots[i].Unknown] ? pivots[i].Value(values, load) : null;
        }

        var common = Formula.CommonDenominator(values.OfType<Formula>());
        values = Array.ConvertAll(values, value => value is null ? null : value * common);
        foreach (var pivot in Sweep(values, common * load, keepWhole: false).Pivots)
        {
            values[pivot.Unknown] = pivot.Value(values, Formula.One);
        }

        return new(Array.ConvertAll(values, value => mask.Reveal(value!)), mask.Reveal(common * load));
    }

    /// <summary>The determinant of the conditions, but for its sign. It is zero where the beam can deflect without any load.</summary>
    public Formula Determinant()
    {
        var (pivots, _) = Sweep(new Formula?[ordered.Unknowns.Count], Formula.Zero, keepWhole: true);
        return mask.Reveal(pivots.Aggregate(Formula.One, (product, pivot) => product * (pivot.Lead / pivot.LeadScale)));
    }

    private (List<Pivot> Pivots, List<Column> Free) Sweep(Formula?[] known, Formula loadFactor, bool keepWhole)
    {
        var pivots = new List<Pivot>();
        var live = new List<Column>();
        var loads = new Column(-1, FieldValues.Zero);
        for (var i = 0; i < transfers.Length; i++)
        {
            StepBudget.Spend(1);
            switch (ordered.Steps[i])
            {
                case Segment:
                    foreach (var column in live)
                    {
                        column.State = transfers[i].Carry(column.State, Formula.Zero);
                    }

                    loads.State = transfers[i].Carry(loads.State, loads.Scale * loadFactor);
                    break;
                case StationLoad jump:
                    loads.State[(int)jump.Load.Field] += mask.Hide(ordered.JumpOf(jump.Load)) * (loads.Scale * loadFactor);
                    break;
                case Unknown unknown when known[unknown.Index] is { } value:
                    loads.State[(int)unknown.Field] += unknown.Unit * value;
                    break;
                case Unknown unknown:
                    live.Add(new(unknown.Index, FieldValues.Of(unknown.Field, unknown.Unit)));
                    break;
                case Condition condition when Eliminate(condition, live, loads, loadFactor, keepWhole) is { } pivot:
                    pivots.Add(pivot);
                    break;
            }
        }

        return (pivots, live);
    }

    private Pivot? Eliminate(Condition condition, List<Column> live, Column loads, Formula loadFactor, bool keepWhole)
    {
        var field = (int)condition.Field;
        var involved = new List<(Column Column, Formula Weight)>(live.Count);
        foreach (var column in live)
        {
            var weight = column.Unknown == condition.Spring?.Index
                ? column.State[field] + (mask.Hide(condition.Compliance!) * column.Scale)
                : column.State[field];
            if (!Equality.IsZero(mask.Reveal(weight), ordered.Assumptions))
            {
                involved.Add((column, weight));
            }
        }

        if (involved.Count == 0)
        {
            return null;
        }

        var (newest, lead) = involved[^1];
        var residual = loads.State[field] - (mask.Hide(condition.Target) * loads.Scale * loadFactor);
        var others = involved.SkipLast(1).Select(other => (other.Column.Unknown, other.Weight, other.Column.Scale)).ToArray();
        var pivot = new Pivot(newest.Unknown, lead, newest.Scale, residual, loads.Scale, others);
        live.Remove(newest);
        involved[^1] = (loads, residual);
        foreach (var (column, weight) in involved)
        {
            column.State.Add(newest.State, -weight / lead);
            if (keepWhole)
            {
                column.ClearDenominators();
            }
        }

        return pivot;
    }

    /// <summary>The state that a unit of an unknown causes, or that the loads cause, as State / Scale.</summary>
    private sealed class Column(int unknown, FieldValues state)
    {
        public FieldValues State = state;

        public int Unknown => unknown;

        public Formula Scale { get; private set; } = Formula.One;

        // Short denominators and monomials cost nothing to carry; any other would need a GCD in every sum.
        public void ClearDenominators()
        {
            foreach (var value in State)
            {
                if (value.Denominator.Count > 1 || value.Factor.Denominator.BitLength > LongestCarriedDenominator)
                {
                    var common = Formula.CommonDenominator([.. State]);
                    var old = State;
                    State = FieldValues.Zero;
                    Scale = Scale * common;
                    State.Add(old, common);
                    return;
                }
            }
        }
    }

    /// <summary>Lead/LeadScale × unknown + Σ Weight/Scale × other + Residual/ResidualScale = 0.</summary>
    private sealed record Pivot(
        int Unknown,
        Formula Lead,
        Formula LeadScale,
        Formula Residual,
        Formula ResidualScale,
        (int Unknown, Formula Weight, Formula Scale)[] Others)
    {
        public Formula Value(Formula?[] values, Formula load)
        {
            var sum = Residual * load * (LeadScale / ResidualScale);
            foreach (var (other, weight, scale) in Others)
            {
                sum += values[other]! * (weight * (LeadScale / scale));
            }

            return -sum / Lead;
        }
    }
}
