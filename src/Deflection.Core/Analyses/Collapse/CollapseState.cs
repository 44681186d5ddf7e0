namespace Deflection.Core.Analyses;

/// <summary>
/// A beam at collapse: the mechanism that some values lead to, and moments that prove it by staying within the plastic moment.
/// </summary>
internal sealed class CollapseState
{
    // As a part of the plastic moment: a margin that is none, so that another mechanism ties.
    private const double NoMargin = 1e-8;

    private readonly List<PlasticRegion> statics;
    private readonly Substitution values;
    private readonly Assumptions known;

    /// <exception cref="UndecidedException">There is no formula.</exception>
    public CollapseState(List<PlasticRegion> statics, Substitution values, Assumptions known)
    {
        (this.statics, this.values, this.known) = (statics, values, known);
        var program = new StaticProgram(statics, values, seeksMargin: false);
        var places = program.Solve();
        Mechanism = places.Count > 0
            ? new(statics, places, values, known)
            : throw new InvalidBeamException("loads", "they bend nothing, so no factor on them makes the beam collapse.");
        var open = With(statics, [(PlasticStatics.Factor, Mechanism.Factor)]);
        open = Under(open, Mechanism.Hinges.Select(hinge => Lack(open, hinge)));


        // What statics leaves open is put well inside its bounds. Where there is no room, another mechanism has the same factor.
        var margin = new StaticProgram(open, values, seeksMargin: true);
        for (var round = 0; margin.Redundants.Count > 0 && margin.Solve() is var limits
            && margin.Optimum[0] < NoMargin * Number(Capacity(margin.Redundants[0])); round++)
        {
            Limits.Check(round, statics.Count, "number of mechanisms with one factor");
            open = Tied(open, limits);
            margin = new(open, values, seeksMargin: true);
        }

        IsPartial = open.Exists(HasRedundants);
        var central = With(open, margin.Redundants.Select((redundant, i) =>
            (redundant, Simplest(redundant, margin.Optimum[i + 1], margin.Optimum[0] / 2))));
        Hinges = HingesOf(central);
        (Regions, Conditions) = (central, ConditionsOf(central));

        // With the other supports at their limits too, the proof often holds for more values.
        bool IsAtLimit(Symbol redundant) =>
            Math.Abs((program.Optimum[program.Redundants.IndexOf(redundant) + 1] / Number(Capacity(redundant))) + 1) < NoMargin;
        if (Conditions.Count > 0 && margin.Redundants.Count > 0 && margin.Redundants.TrueForAll(IsAtLimit))
        {
            Regions = With(open, margin.Redundants.Select(redundant => (redundant, -Capacity(redundant))));
            Conditions = ConditionsOf(Regions);
        }
    }

    public Mechanism Mechanism { get; }

    /// <summary>The values that chose it.</summary>
    public Substitution Values => values;

    public Formula Factor => Mechanism.IsRounded ? ApproximateAtom.Of(Number(Mechanism.Factor)) : Mechanism.Factor;

    /// <summary>The hinges of all mechanisms that have this factor, from left to right.</summary>
    public List<ExactHinge> Hinges { get; }

    /// <summary>Whether a part of the beam stays indeterminate, so that its moments are only one choice.</summary>
    public bool IsPartial { get; }

    public List<PlasticRegion> Regions { get; }

    /// <summary>What must not be negative for this to be the collapse, beyond the assumptions.</summary>
    public List<Formula> Conditions { get; }

    private static bool HasRedundants(PlasticRegion region) => region.Moment.Symbols.Any(PlasticStatics.IsRedundant);

    private static Formula Lack(List<PlasticRegion> regions, ExactHinge hinge) =>
        Substitution.At(regions[hinge.Region].Moment - (hinge.Sign * regions[hinge.Region].Capacity), hinge.At);

    private static Formula WithFactor(Formula moment)
    {
        var rest = new Substitution(moment.Symbols.Where(PlasticStatics.IsRedundant).ToDictionary(symbol => symbol, _ => Formula.Zero))
            .Apply(moment);
        return moment + (rest * (Formula.Of(PlasticStatics.Factor) - 1));
    }

    /// <summary>The moments once some equations hold. The last of a mechanism's follows from the others.</summary>
    private static List<PlasticRegion> Under(List<PlasticRegion> regions, IEnumerable<Formula> equations)
    {
        var needed = equations.SkipLast(1).ToList();
        var solved = LinearSystem.SolveByPriority(needed,
            [.. needed.SelectMany(equation => equation.Symbols).Where(PlasticStatics.IsRedundant).Distinct()]);
        return With(regions, solved.Select(each => (each.Key, each.Value)));
    }

    private static List<PlasticRegion> With(List<PlasticRegion> regions, IEnumerable<(Symbol Symbol, Formula Value)> chosen)
    {
        var substitution = new Substitution(chosen.ToDictionary(each => each.Symbol, each => each.Value));
        return regions.ConvertAll(region => region with { Moment = substitution.Apply(region.Moment) });
    }

    private double Number(Formula formula) => PreciseEvaluator.ToDouble(values.Apply(formula));

    /// <summary>The plastic moment where a redundant acts.</summary>
    private Formula Capacity(Symbol redundant) => (
        from region in statics
        where region.Moment.DependsOn(redundant)
        from end in new[] { region.From, region.To }
        orderby Math.Abs(Number(Substitution.At(Derivative.Of(region.Moment, redundant), end)) - 1) > NoMargin,
        Number(Substitution.At(region.Capacity, end))
        select Substitution.At(region.Capacity, end)).First();

    private Formula Simplest(Symbol redundant, double value, double room)
    {
        var capacity = Capacity(redundant);
        var parts = 1L;
        while (Math.Abs((Math.Round(parts * value / Number(capacity)) * Number(capacity) / parts) - value) > room)
        {
            parts *= 2;
        }

        return Rational.Of((long)Math.Round(parts * value / Number(capacity)), parts) * capacity;
    }

    /// <summary>The hinges of a mechanism that ties have their plastic moments too, at the factor that is known by now.</summary>
    private List<PlasticRegion> Tied(List<PlasticRegion> open, List<LimitPlace> limits)
    {
        // All that is fixed so far acts as the load of that mechanism, whose factor is then one.
        var scaled = open.ConvertAll(region => region with { Moment = WithFactor(region.Moment) });
        var tie = new Mechanism(scaled, limits, values, known);
        return Under(open, tie.Hinges.Select(hinge => Lack(open, hinge)));
    }

    private List<ExactHinge> HingesOf(List<PlasticRegion> regions)
    {
        var hinges = Mechanism.Hinges.ToList();
        var length = Number(regions[^1].To);
        bool IsKnown(LimitPlace place) =>
            hinges.Exists(hinge => hinge.Sign == place.Sign && Math.Abs(Number(hinge.At) - place.X) < 1e-4 * length / regions.Count);
        foreach (var place in new StaticProgram(regions, values, seeksMargin: false).AtLimit().Where(place => !IsKnown(place)))
        {
            var region = regions[place.Region];
            var slope = Derivative.Of(region.Moment - (place.Sign * region.Capacity), Symbol.X);
            var turns = slope.DependsOn(Symbol.X)
                ? new SignChanges(region.From, region.To, known).Of(slope.Numerator)?.Select(root => root.At)
                : null;
            var at = (turns ?? []).Append(region.From).Append(region.To).MinBy(candidate => Math.Abs(Number(candidate) - place.X))!;
            hinges.Add(new(place.Region, at, place.Sign, IsInside: !at.Equals(region.From) && !at.Equals(region.To)));
        }

        return [.. hinges.DistinctBy(hinge => (Math.Round(Number(hinge.At) / length, 9), hinge.Sign)).OrderBy(hinge => Number(hinge.At))
            .ThenBy(hinge => hinge.Region)];
    }

    private List<Formula> ConditionsOf(List<PlasticRegion> regions)
    {
        var inside = Mechanism.Hinges.Where(hinge => hinge.IsInside)
            .SelectMany(hinge => new[] { hinge.At - regions[hinge.Region].From, regions[hinge.Region].To - hinge.At });
        IEnumerable<Formula> margins =
        [
            Mechanism.Factor, .. Mechanism.Hinges.Zip(Mechanism.Rotations, (hinge, turn) => hinge.Sign * turn), .. inside,
            .. regions.SelectMany(MarginsOf),
        ];
        var conditions = new List<Formula>();
        foreach (var margin in margins.Where(margin => !margin.IsConstant))
        {
            // Each factor keeps the sign that it has at the values.
            var isOpen = known.With(conditions).Sign(margin) is not >= 0 && !Equality.IsZero(margin, known);
            foreach (var (factor, count) in isOpen ? Factorizer.Factor(known.FactOf(margin)) : [])
            {
                if (count % 2 == 1 && known.With(conditions).Sign(factor) is null)
                {
                    conditions.Add(Formula.Of(Number(Formula.Of(factor)) < 0 ? -factor : factor));
                }
            }
        }

        // A later condition may imply an earlier one.
        conditions.ToList().ForEach(each =>
            conditions.RemoveAll(same => same == each && known.With(conditions.Except([each])).Sign(each) >= 0));
        return conditions;
    }

    /// <summary>
    /// What is not negative if the moment stays within its bounds on a region. One without symbols has been tested in numbers.
    /// </summary>
    private IEnumerable<Formula> MarginsOf(PlasticRegion region)
    {
        var used = Substitution.At(region.Moment / region.Capacity, region.From + (Formula.X * (region.To - region.From)));
        foreach (var spare in used.Symbols.All(Symbol.X.Equals) ? [] : new[] { 1 - used, 1 + used })
        {
            var powers = PowersOfX.Of(spare) is { Length: <= 3 } found
                ? found
                : throw UndecidedException.NoFormula("it is not proved for all values that no other mechanism governs");
            var (rise, curve) = (powers.ElementAtOrDefault(1) ?? 0, powers.ElementAtOrDefault(2) ?? 0);
            var vertex = Number(curve) > 0 ? Number(-rise / (2 * curve)) : 0;
            Formula[] between = Number(curve) <= 0 ? [-curve] : vertex < 0 ? [curve, rise] : vertex > 1 ? [curve, -rise - (2 * curve)]
                : [curve, powers[0] - (rise.Pow(2) / (4 * curve))];
            foreach (var margin in between.Concat([Substitution.At(spare, 0), Substitution.At(spare, 1)]))
            {
                yield return margin;
            }
        }
    }
}
