using System.Text;

namespace Deflection.Cli;

/// <summary>Writes <c>solve</c> as plain text.</summary>
internal sealed class SolutionText(Problem problem, UnitScale scale)
{
    private const int MostRegionsForExactZeros = 60;

    private readonly StringBuilder text = new();
    private readonly Solution solution = scale.Solution;

    public string Write()
    {
        var down = solution.Beam.Convention == SignConvention.Down;
        Section(problem.Title, []);
        text.Append($"Loads are positive downward, reactions upward, moments sagging, deflection {(down ? "downward" : "upward")}.\n");
        text.Append(scale.HasUnits ? $"Formulas are in {scale.ForceUnit} and {scale.LengthUnit}.\n" : "");
        Section("Assumptions", solution.Assumptions.Concat(solution.AssumedFromValues.Select(fact => $"({fact} is taken from the values)")));
        Section("Reactions", solution.Reactions.Select(reaction => $"at x = {Show(reaction.At)}: {string.Join(", ", reaction.Components().Select(part => $"{part.Name} {Show(part.Value)}"))}"));
        Section("Constants", [$"C1 = {Show(solution.C1)}", $"C2 = {Show(solution.C2)}"]);
        Section("Curves", solution.Fields.Select(field => $"{Letter(field)}(x) = {solution[field]}"));
        var regions = Attempt.Of(() => solution.Shear.Regions, out var reason);
        Section("Regions", regions is null ? [reason] : []);
        for (var i = 0; regions?.Count > 1 && i < regions.Count; i++)
        {
            Section($"{Show(regions[i].From)} < x < {Show(regions[i].To)}", solution.Fields.Select(field => $"{Letter(field)}(x) = {solution[field].Regions[i].Value}"));
        }

        foreach (var at in problem.Points.Select(point => new Expr(scale.Position(point))))
        {
            Section($"At x = {Show(at)}", solution.Fields.Select(field => Sides(field, side => Show(solution[field].At(at, side)))));
        }

        Section("Extremes", regions is null ? [] : [.. Enumerable.Reverse(Fields.Bending).Select(Extreme), .. Contraflexure(regions.Count)]);
        WriteValues();
        return text.ToString().TrimStart('\n');
    }

    /// <summary>A fraction that is a short decimal is shown as one.</summary>
    private static string Show(Expr value) => value.Formula.IsRational && !value.Formula.Factor.IsInteger && value.ToString(8) is var rounded && Expr.Parse(rounded) == value ? rounded : value.ToString();

    private static string WithRounded(Expr value) =>
        value.Formula.HasAtoms && value.ToString(Layout.RootDigits) is var rounded && rounded != value.ToString() && rounded.Length < value.ToString().Length ? $"{value} (about {rounded})" : Show(value);

    private string Letter(Field field) => new Letters(solution.Solved).Of(field);

    private string Sides(Field field, Func<Side, string> value) => (value(Side.Left), value(Side.Right)) is var (left, right) && left == right
        ? $"{Letter(field)} = {right}"
        : $"{Letter(field)} = {left} on the left, {right} on the right";

    private string Extreme(Field field) => Attempt.Of(solution[field].Maximum, out var reason) is { } extreme
        ? $"{field.Name()}: {WithRounded(extreme.Value)} at x = {WithRounded(extreme.At)}"
        : $"{field.Name()}: {reason}";

    private IEnumerable<string> Contraflexure(int regions) => regions <= MostRegionsForExactZeros && Attempt.Of(solution.PointsOfContraflexure, out _) is { Count: > 0 } points
        ? [$"contraflexure at x = {string.Join(", ", points.Select(WithRounded))}"]
        : [];

    private void WriteValues()
    {
        var model = solution.Solved.Model;
        var given = string.Join(", ", problem.Beam.Model.Values.OrderBy(value => value.Key)
            .Select(value => $"{value.Key} = {(model.ValueUnits.TryGetValue(value.Key, out var unit) ? unit.Text : ValueRules.Show(value.Value))}"));
        if (problem.HasAllValues)
        {
            Section(given.Length == 0 ? "Numbers" : $"Numbers for {given}", Numbers(solution.Evaluate()));
        }
        else if (given.Length > 0)
        {
            var (partly, values) = (new Solution(solution.Solved.Substitute(model.Values)), new Substitution(model.Values));
            Section($"With {given}", partly.Reactions.Select(reaction => $"reaction at x = {Show(reaction.At)}: {string.Join(", ", reaction.Components().Select(part => $"{part.Name} {part.Value.ToString(6)}"))}")
                .Concat(problem.Points.Select(point => new Expr(values.Apply(scale.Position(point))))
                    .Select(at => $"at x = {Show(at)}: {string.Join(", ", partly.Fields.Select(field => Sides(field, side => partly[field].At(at, side).ToString(6))))}"))
                .Concat(Enumerable.Reverse(Fields.Bending).SelectMany(field => Attempt.Of(partly[field].Maximum, out _) is { } extreme
                    ? [$"largest {field.Name()}: {extreme.Value.ToString(6)} at x = {extreme.At.ToString(6)}"]
                    : Array.Empty<string>())));
        }
    }

    private IEnumerable<string> Numbers(NumericSolution numbers)
    {
        string Place(double x) => scale.Text(x, Dimension.OfLength);

        foreach (var (exact, reaction) in solution.Reactions.Zip(numbers.Reactions))
        {
            yield return $"reaction at x = {Place(reaction.At)}: {string.Join(", ", exact.Components().Select(part => $"{part.Name} {scale.Text(reaction[part.Field], part.Field)}"))}";
        }

        foreach (var x in problem.NumericPoints.Select(x => PreciseEvaluator.ToDouble(scale.Position(Rational.FromDouble(x)))))
        {
            yield return $"at x = {Place(x)}: {string.Join(", ", solution.Fields.Select(field => Sides(field, side => scale.Text(numbers[field].Shown(x, side), field))))}";
        }

        foreach (var field in Enumerable.Reverse(solution.Fields))
        {
            var (at, value) = numbers[field].Maximum();
            yield return $"largest {field.Name()}: {scale.Text(value, field)} at x = {Place(at)}";
        }

        if (numbers.PointsOfContraflexure() is { Count: > 0 } points)
        {
            yield return $"contraflexure at x = {string.Join(", ", points.Select(Place))}";
        }

        yield return numbers.CheckSlope().ToString();
    }

    private void Section(string? heading, IEnumerable<string> lines)
    {
        var body = string.Concat(lines.Select(line => $"  {line}\n"));
        text.Append(body.Length > 0 || (heading is not null && text.Length == 0) ? $"\n{heading}\n{body}" : "");
    }
}
