using System.Globalization;
using System.Text;

namespace Deflection.Problems;

/// <summary>Writes the curves of a solution as a table.</summary>
internal static class SolutionCsv
{
    public static string Write(NumericSolution numbers, TableOptions options)
    {
        var fields = options.IncludeAxial || numbers.Model.IsNonlinear ? Fields.All : Fields.Bending;
        fields = numbers.Model.Foundation.IsGiven ? [.. fields, Field.GroundPressure] : fields;
        var csv = new StringBuilder($"x,{string.Join(",", fields.Select(field => ProblemClaim.Curves[(int)field]))}\n");
        var jumps = fields.SelectMany(field => numbers[field].Jumps).Distinct().Order();
        var grid = options.EvenRows() is { } count ? new SampleGrid(numbers.Length, [.. jumps], count).Places() : [];
        foreach (var (x, side) in grid.Concat(options.Places.Select(x => (x, Side.Right))))
        {
            StepBudget.Spend(1);
            var row = fields.Select(field => numbers[field].At(x, side)).Prepend(x);
            csv.Append(string.Join(",", row.Select(Number))).Append('\n');
        }

        return csv.ToString();
    }

    // Adding zero turns -0 into 0.
    public static string Number(double value) => (value + 0.0).ToString("R", CultureInfo.InvariantCulture);
}
