using System.Globalization;

namespace Deflection.Reports;

/// <summary>
/// Reads the diagrams of a figure at places along the beam. Where symbols have no values, it gives coefficients of them, since a number
/// would pass for the answer.
/// </summary>
internal sealed class Readings(Scene scene, UnitScale scale, Letters letters, IReadOnlyList<Field> fields)
{
    private const int Digits = 5;
    private const int LargestFormula = 200;

    // As a part of the largest value; less reads as zero.
    private const double NoiseOfCurve = 1e-12;

    private BeamModel Model => scale.Solution.Solved.Model;

    public List<FigureReading> Along(Canvas canvas, int points)
    {
        var jumps = fields.SelectMany(field => scene.Numbers[field].Jumps).Distinct().Order().ToList();
        var read = (scene.HasAllValues ? null : Attempt.IfAnswerable(InSymbols).Value) ?? InNumbers();
        string Beside(double x, Side side) => jumps.BinarySearch(x) < 0 ? "" : side == Side.Left ? "Just left of " : "Just right of ";
        return
        [
            .. from place in new SampleGrid(scene.Numbers.Length, jumps, points).Places()
            select new FigureReading(
                canvas.X(place.Item1) / canvas.Width, Beside(place.Item1, place.Item2) + read(place.Item1, place.Item2)),
        ];
    }

    private static string Text(double number, string unit) =>
        $"{(number + 0.0).ToString($"G{Digits}", CultureInfo.InvariantCulture)} {unit}".TrimEnd();

    private static string Text(Formula formula, (string Name, double Factor) unit) => formula.IsConstant
        ? Text(PreciseEvaluator.ToDouble(formula) * unit.Factor, unit.Name)
        : PlainPrinter.Instance.Print(DecimalLayout.Of(formula, Digits));

    private static string Name(string letter) => string.Concat(((LabelText)new Node.Name(letter)).Runs.Select(run => run.Text));

    private Func<double, Side, string> InNumbers()
    {
        var sampled = scene.Values.Where(value => !Model.Values.ContainsKey(value.Key)).OrderBy(value => value.Key)
            .Select(value => $"{value.Key.Name} = {Text(scene.Value(value.Value), "")}").ToList();
        var note = sampled.Count == 0
            ? ""
            : $" (only for the sample values {string.Join(", ", sampled)}{(scale.HasUnits ? $", in {scale.WorkingUnits}" : "")})";
        var largest = fields.ToDictionary(field => field, field => scene.Numbers[field].Maximum().Value);
        string Value(Field field, double x, Side side)
        {
            var (unit, factor) = sampled.Count == 0 ? scale.Of(field) : ("", 1);
            var value = scene.Numbers[field].At(x, side);
            return $"{Name(letters.Of(field))} = "
                + $"{Text(Math.Abs(value) > NoiseOfCurve * Math.Abs(largest[field]) ? value * factor : 0, unit)}";
        }

        return (x, side) =>
            $"x = {Text(x, scale.Name(Dimension.OfLength))}: {string.Join(", ", fields.Select(field => Value(field, x, side)))}{note}";
    }

    /// <summary>
    /// Places without values stand where they are drawn, as parts of the length. Null where the formulas would not be short.
    /// </summary>
    private Func<double, Side, string>? InSymbols()
    {
        var beam = scene.Beam;
        if (beam.Model.IsCoupled || !beam.HasGeneralFormulas)
        {
            return null;
        }

        var free = Model.Places().Prepend(Model.Length).SelectMany(place => place.Symbols).Distinct().Except(Model.Values.Keys).ToList();
        var pivot = free.Count > 0 && Model.Length.DependsOn(free[0]) ? Formula.Of(free[0]) : 1;
        var drawn = free.Where(symbol => !pivot.DependsOn(symbol))
            .ToDictionary(symbol => symbol, symbol => pivot * new Substitution(scene.Values).Apply(Formula.Of(symbol) / pivot));
        var known = new Substitution(Model.Values.SetItems(drawn));
        var regions = beam.Regions.Select(region =>
            (From: scene.Value(region.From), Curves: fields.Select(field => known.Apply(beam.FormulaOf(region, field))).ToList())).ToList();
        if (regions.Exists(region => region.Curves.Exists(curve => curve.Size > LargestFormula || curve.Contains<IntegralAtom>())))
        {
            return null;
        }

        var length = (scale.Name(Dimension.OfLength), 1.0);
        var notes = drawn.Select(place => $"{place.Key.Name} = {Text(place.Value, length)}")
            .Concat(scale.HasUnits ? [$"formulas in {scale.WorkingUnits}"] : []).ToList();
        var note = notes.Count == 0 ? "" : $" (with {string.Join(", ", notes)})";
        var largest = fields.Select(field => scene.Numbers[field].Maximum().Value).ToList();
        var size = scene.Value(pivot);
        return (x, side) =>
        {
            var place = pivot * ((Expr)(x / size)).Formula;
            var past = x + ((side == Side.Left || x >= scene.Length ? -NoiseOfCurve : NoiseOfCurve) * scene.Length);
            var curves = regions.LastOrDefault(region => region.From < past, regions[0]).Curves;
            var values = fields.Select((field, i) =>
                $"{Name(letters.Of(field))} = {Text(WithoutNoise(Substitution.At(curves[i], place), largest[i]), scale.Of(field))}");
            return $"x = {Text(place, length)}: {string.Join(", ", values)}{note}";
        };
    }

    /// <summary>
    /// A place is rounded, so a curve that vanishes there leaves a trace. Loads that cancel only at their samples do not.
    /// </summary>
    private Formula WithoutNoise(Formula value, double largest) =>
        Math.Abs(scene.Value(value)) <= NoiseOfCurve * Math.Abs(largest) && DecimalLayout.Split(value).Shape.Size <= 2 ? 0 : value;
}
