using System.Globalization;

namespace Deflection.Reports;

/// <summary>Reads the diagrams of a figure at places along the beam.</summary>
internal sealed class Readings(Scene scene, UnitScale scale, Letters letters, IReadOnlyList<Field> fields)
{
    public List<FigureReading> Along(Canvas canvas, int points)
    {
        var curves = fields.Select(field => new Column(Name(field), scene.Numbers[field], scale.Of(field))).ToList();
        var jumps = curves.SelectMany(column => column.Curve.Jumps).Distinct().Order().ToList();
        var samples = Samples();
        var readings = new List<FigureReading>();
        foreach (var (x, side) in new SampleGrid(scene.Numbers.Length, jumps, points).Places())
        {
            var place = $"x = {Text(x, scale.Name(Dimension.OfLength))}";
            var beside = side == Side.Left ? "Just left of " : "Just right of ";
            var values = string.Join(", ", curves.Select(column => column.At(x, side)));
            readings.Add(new(canvas.X(x) / Canvas.Width, $"{(jumps.BinarySearch(x) >= 0 ? beside : "")}{place}: {values}{samples}"));
        }

        return readings;
    }

    private static string Text(double number, string unit) =>
        $"{(number + 0.0).ToString("G5", CultureInfo.InvariantCulture)} {unit}".TrimEnd();

    private string Name(Field field) => string.Concat(((LabelText)new Node.Name(letters.Of(field))).Runs.Select(run => run.Text));

    private string Samples()
    {
        var sampled = scene.Values.Where(value => !scale.Solution.Solved.Model.Values.ContainsKey(value.Key)).OrderBy(value => value.Key);
        var texts = sampled.Select(value => $"{value.Key.Name} = {Text(scene.Value(value.Value), "")}").ToList();
        var units = scale.HasUnits ? $", in {scale.WorkingUnits}" : "";
        return texts.Count == 0 ? "" : $" (for the sample values {string.Join(", ", texts)}{units})";
    }

    private sealed record Column(string Name, NumericCurve Curve, (string Name, double Factor) Unit)
    {
        // As a part of the largest value; less reads as zero.
        private const double NoiseOfCurve = 1e-12;

        private readonly double noise = NoiseOfCurve * Math.Abs(Curve.Maximum().Value);

        public string At(double x, Side side)
        {
            var value = Curve.At(x, side);
            return $"{Name} = {Text(Math.Abs(value) > noise ? value * Unit.Factor : 0, Unit.Name)}";
        }
    }
}
