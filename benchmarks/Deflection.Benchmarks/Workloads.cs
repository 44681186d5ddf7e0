using Deflection.Problems;

namespace Deflection.Benchmarks;

/// <summary>The jobs that are timed. Nothing is kept from one run to the next.</summary>
internal static class Workloads
{
    private const int Samples = 1_001;

    /// <summary>A problem of tests/cases without its values and claims, so that it is solved in symbols as SymPy solves it.</summary>
    public static string Text(string name)
    {
        var problem = System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(Path.Combine("tests", "cases", name + ".json")))!.AsObject();
        problem.Remove("values");
        problem.Remove("claims");
        return problem.ToJsonString();
    }

    public static Beam Load(string name) => Problem.Parse(Text(name)).Beam;

    public static Beam ManyLoads(int count) =>
        Enumerable.Range(1, count)
            .Aggregate(
                Beam.Clamped(10).WithRigidity(21_000), (beam, i) => beam.WithPointLoad(1 + (i % 7), at: i * 7_919L % 99_991 / 10_000m));

    /// <summary>Every reaction, in lowest terms.</summary>
    public static int Reactions(Solution solution) =>
        solution.Reactions.Sum(reaction => reaction.Force.Formula.Size + reaction.Moment.Formula.Size);

    /// <summary>From the text of a problem to that of its reactions and four curves in bracket form, which is what SymPy gives.</summary>
    public static int Printed(string problem)
    {
        var solution = Problem.Parse(problem).Beam.Solve();
        return solution.Reactions.Sum(reaction => reaction.ToString().Length)
            + Fields.Bending.Sum(field => solution[field].ToString().Length);
    }

    /// <summary>The reactions and the four curves in doubles, each sampled along the beam.</summary>
    public static int Sampled(Solution solution)
    {
        var numbers = solution.Evaluate();
        return numbers.Reactions.Count + Fields.Bending.Sum(field => numbers[field].Sample(Samples).Count);
    }
}
