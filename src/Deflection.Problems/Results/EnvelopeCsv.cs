using System.Text;

namespace Deflection.Problems;

/// <summary>Writes an envelope as a table, with the combination that governs each value.</summary>
internal static class EnvelopeCsv
{
    public static string Write(EnvelopeSolver solver, TableOptions options)
    {
        var fields = EnvelopeSolver.FieldsOf(solver.Beam.Ordered.Given).Where(solver.Has).ToList();
        var hasNames = !solver.Beam.Ordered.Given.Combinations.IsEmpty;
        var columns = fields.SelectMany(field => new[] { $"lowest{field}", $"highest{field}" });
        var csv = new StringBuilder(
            $"x,{string.Join(",", columns.SelectMany(column => hasNames ? new[] { column, column + "Combination" } : [column]))}\n");
        var grid = options.EvenRows() is { } count ? NumericEnvelopeCurve.Places(solver, count) : [];
        foreach (var (x, side) in grid.Concat(
            options.Places.Select(x => (new NumericEnvelopeCurve(solver, Field.Shear).At(x).X, Side.Right))))
        {
            StepBudget.Spend(1);
            var bounds = fields.Select(field => solver[field].At(x, side, null)).SelectMany(range => new[] { range.Lowest, range.Highest });
            var cells = bounds.Select(
                bound => SolutionCsv.Number(bound.Value) + (hasNames ? "," + Text(solver.Set.Combinations[bound.Combination].Name!) : ""));
            csv.Append(string.Join(",", cells.Prepend(SolutionCsv.Number(x)))).Append('\n');
        }

        return csv.ToString();
    }

    /// <summary>A spreadsheet would run a name that starts like a formula, so an apostrophe keeps it text.</summary>
    private static string Text(string name) =>
        $"\"{(name[0] is '=' or '+' or '-' or '@' ? "'" : "")}{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
}
