namespace Deflection.Core.Analyses;

/// <summary>
/// A combination in numbers: the factor on each case that it takes, and on each moving load, by their indices in the set.
/// </summary>
internal sealed record NumericCombination(string? Name, List<(int Case, double Factor)> Cases, List<(int Load, double Factor)> Moving);

/// <summary>
/// The load cases of a beam in numbers, each solved once, and its combinations of them. Where superposition fails, each
/// combination is solved as a case of its own.
/// </summary>
internal sealed class CaseSet
{
    private const int MostMovingLoads = 50;

    public CaseSet(SolvedBeam beam)
    {
        var model = beam.Ordered.Given.Expanded();
        Require(model);
        string?[] names = model.Combinations.IsEmpty ? [null] : [.. model.Combinations.Select(combination => combination.Name)];
        if (!model.Superposes)
        {
            foreach (var name in names)
            {
                Combinations.Add(new(name, [(Cases.Count, 1)], []));
                Cases.Add((null, new StandingCase(Alone(name is null ? model : model.OfCombination(name), name))));
            }

            return;
        }

        var still = model.Standing().WithoutMovements();
        bool IsSeparate(LoadModel load) => !model.Combinations.IsEmpty || (load.Case is not null && model.Patterned.Contains(load.Case));

        foreach (var loads in still.Loads.GroupBy(load => IsSeparate(load) ? load.Case : null))
        {
            var loaded = BeamSolver.Solve(still with { Loads = [.. loads] });
            Cases.Add((loads.Key, loads.Key is not null && model.Patterned.Contains(loads.Key)
                ? new PatternedCase(loaded)
                : new StandingCase(NumericEvaluation.Of(loaded))));
        }

        if (model.Supports.Exists(support => (support.Settlement ?? support.Rotation) is not null))
        {
            Cases.Add((null, new StandingCase(NumericEvaluation.Of(BeamSolver.Solve(model.Standing() with { Loads = [] })))));
        }

        AddTraffic(model, still);
        var factorsOf = model.Combinations.ToDictionary(
            combination => combination.Name, combination =>
                combination.Factors.ToDictionary(part => part.Case, part => PreciseEvaluator.ToBall(part.Factor).High));
        double Factor(string? combination, string? loadCase) =>
            combination is null || loadCase is null ? 1 : factorsOf[combination].GetValueOrDefault(loadCase);

        Combinations.AddRange(names.Select(name => new NumericCombination(
            name,
            [.. Cases.Select((loadCase, i) => (Case: i, Factor: Factor(name, loadCase.Name))).Where(part => part.Factor != 0)],
            [.. Traffic.Select((each, i) => (Load: i, Factor: Factor(name, model.Loads[each.Load].Case)))
                .Where(part => part.Factor != 0)])));
    }

    /// <summary>The load cases. A case without a name is in every combination.</summary>
    public List<(string? Name, LoadCase Loads)> Cases { get; } = [];

    public List<Traffic> Traffic { get; } = [];

    public List<NumericCombination> Combinations { get; } = [];

    /// <summary>Refuses what no envelope can be made of.</summary>
    public static void Require(BeamModel model)
    {
        CaseRules.RequireCases(model.WithCheckedCases());
        var moving = model.Loads.FindIndex(load => load is MovingLoad);
        if (!model.Superposes && (moving >= 0 || !model.Patterned.IsEmpty))
        {
            throw new InvalidBeamException(
                moving >= 0 ? new Place("loads", moving) : "patterned",
                $"patterns and moving loads rest on superposition, which does not hold {model.BarToSuperposition}. "
                + (model.Theory == Theory.FirstOrder ? "Write" : "Use first-order theory, or write")
                + " each arrangement as a combination.");
        }

        if (model.Loads.FindIndex(load =>
            load.IsAxial && load.Case is not null && model.Patterned.Contains(load.Case)) is >= 0 and var axial)
        {
            throw new InvalidBeamException(
                new Place("loads", axial), "a load along the axis cannot be patterned. Give it a case of its own.");
        }
    }

    private static NumericSolution Alone(BeamModel model, string? name)
    {
        try
        {
            return NumericEvaluation.Of(BeamSolver.Solve(model));
        }
        catch (InvalidBeamException error) when (name is not null && error.Place == "loads")
        {
            throw new InvalidBeamException("loads", $"under \"{name}\",{error.Message["loads:".Length..]}", error);
        }
    }

    private void AddTraffic(BeamModel model, BeamModel still)
    {
        InfluenceSurface? surface = null;
        foreach (var (load, index) in model.Loads.Select((load, index) => (load as MovingLoad, index))
            .Where(entry => entry.Item1 is not null))
        {
            Limits.Check(Traffic.Count + 1, MostMovingLoads, "number of moving loads");
            surface ??= new(BeamSolver.Solve(still with { Loads = [] }));
            Traffic.Add(new(surface, load!, index));
        }
    }
}
