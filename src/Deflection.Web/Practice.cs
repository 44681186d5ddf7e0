using System.Text.Json.Nodes;

namespace Deflection.Web;

/// <summary>Marks a student's working.</summary>
internal static class Practice
{
    public static JsonObject Mark(Problem problem, string working)
    {
        var marked = InShownUnits(problem).Mark(working);
        var lines = marked.Calculation.Claims.Select(claim => new JsonObject
        {
            ["line"] = claim.Line,
            ["typed"] = claim.Text,
            ["reading"] = claim.Verdict?.Reading.ToMathMl(),
            ["outcome"] = claim.Outcome.ToString().ToLowerInvariant(),
            ["message"] = claim.Message,
            ["hints"] = Fault.List(claim.Verdict?.Hints ?? []),
            ["notChecked"] = Fault.List(claim.Verdict?.NotChecked ?? []),
        });
        return new()
        {
            ["lines"] = new JsonArray([.. lines]),
            ["firstSlip"] = marked.Calculation.FirstWrongIndex,
            ["unanswered"] = Fault.List(marked.Unanswered),
            ["warnings"] = Fault.List(marked.Warnings.Select(warning => warning.Message)),
        };
    }

    /// <summary>Unless its author has chosen units, a bare number is in those that the diagrams show.</summary>
    private static Problem InShownUnits(Problem problem) => problem.Marking.Units.Count > 0 || problem.Units == DisplayUnits.None
        ? problem
        : problem.WithMarking(problem.Marking with
        {
            Units = problem.Units == DisplayUnits.Metric ? ["kN", "kN*m", "MPa", "mm", "m"] : ["kip", "kip*ft", "ksi", "in", "ft"],
        });
}
