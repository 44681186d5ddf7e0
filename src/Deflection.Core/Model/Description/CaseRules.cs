using System.Collections.Immutable;

namespace Deflection.Core.Model;

/// <summary>A name, and the factor on each case that it takes.</summary>
internal sealed record CombinationModel(string Name, ImmutableList<(string Case, Formula Factor)> Factors, string? Note = null);

/// <summary>Checks the names of a beam's load cases and combinations, and picks out the loads of one.</summary>
internal static class CaseRules
{
    public const int MostCases = 200;
    public const int MostCombinations = 10_000;

    public static List<string> Cases(this BeamModel model) => [.. model.AllLoads().Select(load => load.Case).OfType<string>().Distinct()];

    public static BeamModel WithCheckedCases(this BeamModel model)
    {
        if (model.Combinations.IsEmpty && model.Patterned.IsEmpty)
        {
            return model;
        }

        var cases = model.Cases();
        Limits.Check(cases.Count, MostCases, "number of load cases");
        Limits.Check(model.Combinations.Count, MostCombinations, "number of combinations");
        foreach (var (name, index) in model.Patterned.Select((name, index) => (name, index)))
        {
            Require(name, cases, new Place("patterned", index), "load case");
        }

        foreach (var combination in model.Combinations)
        {
            combination.Factors.ForEach(part => Require(part.Case, cases, $"combinations.{combination.Name}", "load case"));
        }

        return model;
    }

    /// <summary>A name that is to be stored. It must show on one line.</summary>
    public static string Valid(string? name, string place) => string.IsNullOrWhiteSpace(name) || name!.Length > 200
        || name.Any(char.IsControl)
        ? throw new InvalidBeamException(place, "a name must be one line of 1 to 200 characters.")
        : name.Trim();

    /// <summary>The beam under one case alone. Imposed movements belong to no case.</summary>
    public static BeamModel OfCase(this BeamModel model, string name)
    {
        Require(name, model.WithCheckedCases().Cases(), "case", "load case");
        return model.Under(new(name, [(name, Formula.One)])).WithoutMovements();
    }

    public static BeamModel OfCombination(this BeamModel model, string name)
    {
        Require(name, [.. model.WithCheckedCases().Combinations.Select(combination => combination.Name)], "combination", "combination");
        RequireCases(model);
        return model.Under(model.Combinations.Find(combination => combination.Name == name)!);
    }

    /// <summary>A load without a case would silently count in no combination.</summary>
    public static void RequireCases(BeamModel model)
    {
        if (!model.Combinations.IsEmpty && model.AllLoads().ToList().FindIndex(load => load.Case is null) is >= 0 and var index)
        {
            throw new InvalidBeamException(new Place("loads", index), "this load has no case, so no combination takes it. Give it one.");
        }
    }

    private static IEnumerable<LoadModel> AllLoads(this BeamModel model) => model.IsStandIn ? model.Structure!.AllLoads : model.Loads;

    private static BeamModel Under(this BeamModel model, CombinationModel combination)
    {
        var factors = combination.Factors.Where(part => !part.Factor.IsZero).ToDictionary(part => part.Case, part => part.Factor);
        LoadModel? Factored(LoadModel load) =>
            load.Case is not null && factors.TryGetValue(load.Case, out var factor) ? load.Times(factor) : null;
        return model.KeepingSymbols() with
        {
            Loads = [.. model.Loads.Select(Factored).OfType<LoadModel>()],
            Structure = model.Structure?.WithLoads(Factored),
            Material = model.Material is { MassCases.IsEmpty: false, Weights: null } material
                ? material with { Weights = model.Loads }
                : model.Material,
            Combinations = [],
            Patterned = model.Patterned.FindAll(factors.ContainsKey),
        };
    }

    private static void Require(string name, List<string> known, string place, string kind)
    {
        if (!known.Contains(name))
        {
            var near = Spelling.Nearest(name ?? "", known) is { } other ? $"Did you mean \"{other}\"? " : "";
            var list = known.Count == 0
                ? "The beam has none."
                : $"{near}The beam has {string.Join(", ", known.Take(20).Select(each => $"\"{each}\""))}.";
            throw new InvalidBeamException(place, $"there is no {kind} \"{name}\". {list}");
        }
    }
}
