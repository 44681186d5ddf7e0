using Deflection.Problems;
using Deflection.Core;

namespace Deflection.Benchmarks;

/// <summary>The jobs that are timed. Each starts from a built beam, and nothing is kept from one run to the next.</summary>
internal static class Workloads
{
    private const int Samples = 1_001;

    /// <summary>A problem of tests/cases without its values, so that it is solved in symbols as SymPy solves it.</summary>
    public static Beam Load(string name)
    {
        using var file = File.OpenRead(Path.Combine("tests", "cases", name + ".json"));
        var model = Problem.Load(file).Beam.Model;
        return new(model with { Values = model.Values.Clear() });
    }

    public static Beam ManyLoads(int count) =>
        Enumerable.Range(1, count)
            .Aggregate(
                Beam.Clamped(10).WithRigidity(21_000), (beam, i) => beam.WithPointLoad(1 + (i % 7), at: i * 7_919L % 99_991 / 10_000m));

    /// <summary>Every reaction, in lowest terms.</summary>
    public static int Reactions(Solution solution) =>
        solution.Reactions.Sum(reaction => reaction.Force.Formula.Size + reaction.Moment.Formula.Size);

    /// <summary>The reactions, and the four curves in bracket form with every coefficient in lowest terms: what SymPy returns.</summary>
    public static int Whole(Solution solution) =>
        Reactions(solution) + Fields.Bending.Sum(field => solution.Solved.Brackets(field).Parts.Count);

    /// <summary>The same, and each region's four formulas multiplied out in lowest terms, which SymPy's time does not include.</summary>
    public static int WithRegions(Solution solution) =>
        Whole(solution) + Fields.Bending.Sum(field => solution[field].Regions.Sum(region => region.Value.Formula.Size));

    /// <summary>The reactions and the four curves in doubles, each sampled along the beam.</summary>
    public static int Sampled(Solution solution)
    {
        var numbers = solution.Evaluate();
        return numbers.Reactions.Count + Fields.Bending.Sum(field => numbers[field].Sample(Samples).Count);
    }
}
