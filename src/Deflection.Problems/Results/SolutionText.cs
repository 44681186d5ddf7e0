using System.Text;

namespace Deflection.Problems;

/// <summary>Writes <c>solve</c> as plain text.</summary>
internal sealed class SolutionText(Problem problem, UnitScale scale)
{
    private const int MostRegionsForExactZeros = 60;
    private const int Digits = 6;

    private readonly StringBuilder text = new();
    private readonly Solution solution = scale.Solution;
    private readonly Letters letters = new(scale.Solution.Solved);

    private static IEnumerable<Field> DeflectionFirst => Enumerable.Reverse(Fields.Bending);

    private IEnumerable<Expr> Points => problem.Points.Select(point => new Expr(scale.Position(point)));

    public string Write()
    {
        var direction = solution.Beam.Convention == SignConvention.Down ? "downward" : "upward";
        text.Append(problem.Title is null ? "" : problem.Title + "\n");
        text.Append("Loads are positive downward, reactions upward, moments sagging, deflection ").Append(direction).Append(".\n");
        text.Append(scale.HasUnits ? $"Formulas are in {scale.ForceUnit} and {scale.LengthUnit}.\n" : "");
        Section(
            "Assumptions", [.. solution.Assumptions, .. solution.AssumedFromValues.Select(fact => $"({fact} is taken from the values)")]);
        Section("Reactions", solution.Reactions.Select(reaction => Describe(reaction, Show(reaction.At), (_, value) => Show(value))));
        Section("Constants", [$"C1 = {Show(solution.C1)}", $"C2 = {Show(solution.C2)}"]);
        Section("Curves", solution.Fields.Select(field => $"{letters.Of(field)}(x) = {solution[field]}"));
        var regions = Attempt.Of(() => solution.Shear.Regions, out var reason);
        Section("Regions", regions is null ? [reason] : []);
        for (var i = 0; regions?.Count > 1 && i < regions.Count; i++)
        {
            var formulas = solution.Fields.Select(field => $"{letters.Of(field)}(x) = {solution[field].Regions[i].Value}");
            Section($"{Show(regions[i].From)} < x < {Show(regions[i].To)}", formulas);
        }

        foreach (var at in Points)
        {
            Section($"At x = {Show(at)}", Values((field, side) => Show(solution[field].At(at, side))));
        }

        Section("Extremes", regions is null ? [] : [.. DeflectionFirst.Select(Extreme), .. Contraflexure(regions.Count)]);
        var given = string.Join(", ", problem.Beam.Model.Values.Keys.Order().Select(Given));
        if (problem.HasAllValues)
        {
            Section(given.Length == 0 ? "Numbers" : $"Numbers for {given}", Numbers());
        }
        else if (given.Length > 0)
        {
            Section($"With {given}", WithSomeValues());
        }

        return text.ToString();
    }

    /// <summary>A fraction that is a short decimal is shown as one.</summary>
    private static string Show(Expr value) =>
        value.Formula is { IsRational: true, Factor.IsInteger: false } && value.ToString(8) is var rounded && Expr.Parse(rounded) == value
            ? rounded
            : value.ToString();

    private static string WithRounded(Expr value) =>
        value.Formula.HasAtoms && value.ToString(Layout.RootDigits) is var rounded && rounded.Length < value.ToString().Length
            ? $"{value} (about {rounded})"
            : Show(value);

    private static string Describe(Reaction reaction, string place, Func<Field, Expr, string> show) =>
        $"at x = {place}: " + string.Join(", ", reaction.Components().Select(part => $"{part.Name} {show(part.Field, part.Value)}"));

    private IEnumerable<string> Values(Func<Field, Side, string> show) => solution.Fields.Select(field =>
    {
        var left = show(field, Side.Left);
        var right = show(field, Side.Right);
        return $"{letters.Of(field)} = {(left == right ? right : $"{left} on the left, {right} on the right")}";
    });

    private string Extreme(Field field) => Attempt.Of(solution[field].Maximum, out var reason) is { } extreme
        ? $"{field.Name()}: {WithRounded(extreme.Value)} at x = {WithRounded(extreme.At)}"
        : $"{field.Name()}: {reason}";

    private IEnumerable<string> Contraflexure(int regions) =>
        regions <= MostRegionsForExactZeros && Attempt.Of(solution.PointsOfContraflexure, out _) is { Count: > 0 } points
            ? [$"contraflexure at x = {string.Join(", ", points.Select(WithRounded))}"]
            : [];

    private string Given(Symbol symbol) =>
        $"{symbol} = {problem.Beam.Model.ValueUnits.GetValueOrDefault(symbol)?.Text ?? ValueRules.Show(problem.Beam.Model.Values[symbol])}";

    private IEnumerable<string> WithSomeValues()
    {
        var values = solution.Solved.Model.Values;
        var partly = new Solution(solution.Solved.Substitute(values));
        foreach (var reaction in partly.Reactions)
        {
            yield return "reaction " + Describe(reaction, Show(reaction.At), (_, value) => value.ToString(Digits));
        }

        foreach (var at in Points.Select(point => new Expr(new Substitution(values).Apply(point.Formula))))
        {
            yield return $"at x = {Show(at)}: " + string.Join(", ", Values((field, side) => partly[field].At(at, side).ToString(Digits)));
        }

        foreach (var field in DeflectionFirst)
        {
            if (Attempt.Of(partly[field].Maximum, out _) is { } extreme)
            {
                yield return $"largest {field.Name()}: {extreme.Value.ToString(Digits)} at x = {extreme.At.ToString(Digits)}";
            }
        }
    }

    private IEnumerable<string> Numbers()
    {
        string Place(double x) => scale.Text(x, Dimension.OfLength);

        var numbers = solution.Evaluate();
        foreach (var (exact, reaction) in solution.Reactions.Zip(numbers.Reactions))
        {
            yield return "reaction " + Describe(exact, Place(reaction.At), (field, _) => scale.Text(reaction[field], field));
        }

        foreach (var x in Points.Select(point =>
            PreciseEvaluator.ToDouble(new Substitution(solution.Solved.Model.Values).Apply(point.Formula))))
        {
            yield return $"at x = {Place(x)}: "
                + string.Join(", ", Values((field, side) => scale.Text(numbers[field].Shown(x, side), field)));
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

    private void Section(string heading, IEnumerable<string> lines)
    {
        var body = string.Concat(lines.Select(line => $"  {line}\n"));
        text.Append(body.Length > 0 ? $"\n{heading}\n{body}" : "");
    }
}
