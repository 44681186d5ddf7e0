using System.Globalization;

namespace Deflection.Problems;

/// <summary>Writes the curves of a solution as a table.</summary>
internal static class SolutionCsv
{
    /// <summary>A column whose rigidity has no value stays empty, so that the others keep their places.</summary>
    public static void Write(TextWriter csv, NumericSolution numbers, TableOptions options) => Write(csv, numbers, options, "", "");

    /// <summary>The members one after another, with x from the start of each.</summary>
    public static void Write(TextWriter csv, NumericFrameSolution frame, TableOptions options)
    {
        options = options.Places.Count == 0
            ? options with { IncludeAxial = true }
            : throw new InvalidValueException("A frame's table has evenly spaced rows only. For one place, evaluate its member.");
        foreach (var member in frame.Solved.Frame.Members)
        {
            Write(csv, frame[member.Axis.Index], options, member.Axis.Index == 0 ? "member," : null, member.Model.Name + ",");
        }
    }

    // Adding zero turns -0 into 0.
    public static string Number(double value) => (value + 0.0).ToString("R", CultureInfo.InvariantCulture);

    /// <summary>The headings and each row start with some text. Where that of the headings is null, they are left out.</summary>
    private static void Write(TextWriter csv, NumericSolution numbers, TableOptions options, string? headings, string row)
    {
        var fields = options.IncludeAxial || numbers.Model.IsNonlinear ? Fields.All : Fields.Bending;
        fields = numbers.Model.Foundation.IsGiven ? [.. fields, Field.GroundPressure] : fields;
        var curves = Array.ConvertAll(fields, field => numbers.Has(field) ? numbers[field] : null);
        var jumps = curves.SelectMany(curve => curve?.Jumps ?? []).Distinct().Order();
        var grid = options.EvenRows() is { } count ? new SampleGrid(numbers.Length, [.. jumps], count).Places() : [];

        // A place off the beam is refused before any row is written.
        options.Places.ToList().ForEach(x => numbers.Shear.At(x));

        var system = options.Units?.ToSystem(numbers.Model.Units);
        var length = Heading("x", null, system, numbers.Model);
        var columns = Array.ConvertAll(fields, field => Heading(Quantities.Along(field).Key, field, system, numbers.Model));
        csv.Write(headings is null ? "" : $"{headings}{length.Text},{string.Join(",", columns.Select(column => column.Text))}\n");
        foreach (var (x, side) in grid.Concat(options.Places.Select(x => (x, Side.Right))))
        {
            StepBudget.Spend(1);
            csv.Write(row);
            csv.Write(Number(x, length.Unit));
            for (var i = 0; i < curves.Length; i++)
            {
                csv.Write(',');
                csv.Write(curves[i] is { } curve ? Number(curve.At(x, side), columns[i].Unit) : "");
            }

            csv.Write('\n');
        }
    }

    /// <summary>A converted number drops the digits that are only the rounding of the conversion.</summary>
    public static string Number(double value, double unit) =>
        unit == 1 ? Number(value) : ((value / unit) + 0.0).ToString("G15", CultureInfo.InvariantCulture);

    /// <summary>The heading of a field or of x, and the size of its unit in SI.</summary>
    public static (string Text, double Unit) Heading(string name, Field? field, UnitSystem? system, BeamModel model)
    {
        if (system is not { } units)
        {
            return (name, 1);
        }

        var dimension = field?.Dimension() ?? Dimension.OfLength;
        var (unit, size) = field switch
        {
            Field.Slope => ("rad", 1),
            Field.Deflection or Field.AxialDisplacement when units == UnitSystem.Metric => ("mm", UnitTable.SizeOf("mm")),
            Field.Deflection or Field.AxialDisplacement when units == UnitSystem.UsCustomary => ("in", UnitTable.SizeOf("in")),
            _ => (UnitConversion.Name(units, dimension), UnitConversion.To(units, model).SizeOf(dimension)),
        };
        return ($"{name} ({unit})", PreciseEvaluator.ToDouble(size));
    }
}
