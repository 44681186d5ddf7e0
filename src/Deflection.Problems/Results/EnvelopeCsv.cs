using System.Text;

namespace Deflection.Problems;

/// <summary>Writes an envelope as a table, with the combination that governs each value.</summary>
internal static class EnvelopeCsv
{
    public static string Write(EnvelopeSolver solver, TableOptions options)
    {
        var fields = EnvelopeSolver.FieldsOf(solver.Beam.Ordered.Given).Where(solver.Has).ToList();
        var hasNames = !solver.Beam.Ordered.Given.Combinations.IsEmpty;
        var system = options.Units?.ToSystem(solver.Beam.Model.Units);
        (string Text, double Unit) Heading(string name, Field? field) => SolutionCsv.Heading(name, field, system, solver.Beam.Model);
        var columns = fields.SelectMany(
            field => new[] { $"lowest{field}", $"highest{field}" }, (field, name) => (Name: name, Heading: Heading(name, field))).ToList();
        var headings = columns.Select(column => column.Heading.Text + (hasNames ? $",{column.Name}Combination" : ""));
        var length = Heading("x", null);
        var csv = new StringBuilder($"{length.Text},{string.Join(",", headings)}\n");
        var grid = options.EvenRows() is { } count ? NumericEnvelopeCurve.Places(solver, count) : [];
        foreach (var (x, side) in grid.Concat(
            options.Places.Select(x => (new NumericEnvelopeCurve(solver, Field.Shear).At(x).X, Side.Right))))
        {
            StepBudget.Spend(1);
            var bounds = fields.Select(field => solver[field].At(x, side, null)).SelectMany(range => new[] { range.Lowest, range.Highest });
            var cells = bounds.Zip(columns, (bound, column) => SolutionCsv.Number(bound.Value, column.Heading.Unit)
                + (hasNames ? "," + Text(solver.Set.Combinations[bound.Combination].Name!) : ""));
            csv.Append(string.Join(",", cells.Prepend(SolutionCsv.Number(x, length.Unit)))).Append('\n');
        }

        return csv.ToString();
    }

    /// <summary>A spreadsheet would run a name that starts like a formula, so an apostrophe keeps it text.</summary>
    private static string Text(string name) =>
        $"\"{(name[0] is '=' or '+' or '-' or '@' ? "'" : "")}{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
}
