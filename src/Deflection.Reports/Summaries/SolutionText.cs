using System.Text;

namespace Deflection.Reports;

/// <summary>Writes the results of a solution as plain text.</summary>
internal sealed class SolutionText(Solution original, SummaryOptions options)
{
    private const int MostRegionsForExactZeros = 60;
    private const int MostStationsForFractions = 12;
    private const int Digits = 6;
    private const int LongestLine = 140;

    private readonly StringBuilder text = new();
    private readonly UnitScale scale = new(AskedPlace.Ordering(original, options.Points), options.Units);

    private Solution Solution => scale.Solution;

    private Letters Letters => field ??= new(Solution.Solved);

    private FormulaStyle Style =>
        field ??= FormulaStyle.OfSummary(Solution.Solved, options.Exact);

    private bool HasValues => AsGiven.HasValuesFor(AskedPlace.Read(original, options.Points));

    /// <summary>Whether the numbers come first, and stand for the formulas that would only repeat them.</summary>
    private bool LeadsWithNumbers => !options.Exact && HasValues && !AsGiven.SymbolsBeyondRigidity().Any();

    private BeamModel AsGiven => original.Solved.Model;

    private static IEnumerable<Field> DeflectionFirst => Enumerable.Reverse(Fields.Bending);

    private IEnumerable<Expr> Points => AskedPlace.Read(original, options.Points).Select(point => new Expr(scale.Position(point)));

    public string Write()
    {
        var direction = Solution.Beam.Convention == SignConvention.Down ? "downward" : "upward";
        text.Append(options.Title is null ? "" : options.Title + "\n");
        text.Append(string.Concat(QuestionSummary.Wording(original, options).Select(paragraph => $"{paragraph}\n")).Replace('\u00A0', ' '));
        text.Append("Loads are positive downward, reactions upward, moments sagging, deflection ").Append(direction).Append(".\n");
        text.Append(TheoryNote.Of(AsGiven) is { } note ? note + "\n" : "");
        text.Append(string.Concat(Solution.Warnings.Select(warning => Wrapped(warning.ToString()) + "\n")));
        text.Append(QuestionSummary.Further(original, options) is { Count: > 0 } further ? "\n" + QuestionSummary.TextOf(further) : "");
        var given = string.Join(", ", AsGiven.Values.Keys.Order().Select(symbol => $"{symbol} = {AsGiven.ValueText(symbol)}"));
        var heading = given.Length == 0 ? "Numbers" : $"Numbers for {given}";
        var leads = LeadsWithNumbers || !Solution.ShowsFormulas;
        Section(heading, leads ? Numbers() : []);
        if (Solution.ShowsFormulas)
        {
            WriteFormulas();
        }

        if (HasValues || leads)
        {
            Section(heading, leads ? [] : Numbers());
        }
        else if (given.Length > 0)
        {
            Section($"With {given}", WithSomeValues());
        }

        return text.ToString();
    }

    private void WriteFormulas()
    {
        text.Append(scale.HasUnits ? $"{(LeadsWithNumbers ? "\n" : "")}Formulas are in {scale.WorkingUnits}.\n" : "");
        Section(
            "Assumptions", [.. Assumptions(), .. Solution.AssumedFromValues.Select(fact => $"({fact} is taken from the values)")]);
        Section("Where", Solution.Abbreviations.Definitions.Select(
            name => $"{name.Name} = {PlainPrinter.Instance.Print(Layout.OfMeaning(name.Meaning))}"));
        Section("Reactions", LeadsWithNumbers
            ? []
            : Solution.Reactions.Select(reaction =>
                Describe(reaction, Show(reaction.At, Dimension.OfLength), field => Show(reaction[field], field.Dimension()))));
        Section("Constants", [$"C1 = {Show(Solution.C1)}", $"C2 = {Show(Solution.C2)}"]);
        Section("Curves", Solution.Fields.Select(
            field => $"{Letters.Of(field)}(x) = {PlainPrinter.Instance.Print(Solution.Solved.LayOut(field, Style.Of))}"));
        var (regions, unordered) = Attempt.IfDecided(() => Solution.Shear.Regions);
        Section("Regions", unordered is null ? [] : [unordered.Message]);
        for (var i = 0; regions?.Count > 1 && i < regions.Count; i++)
        {
            var formulas = Solution.Fields.Select(
                field => $"{Letters.Of(field)}(x) = {PlainPrinter.Instance.Print(Style.Compact(Solution[field].Regions[i]))}");
            Section($"{Show(regions[i].From)} < x < {Show(regions[i].To)}", formulas);
        }

        foreach (var at in LeadsWithNumbers ? [] : Points)
        {
            var place = new AskedPlace(Solution, at.Formula);
            var remark = (place.Jump, place.Apart) switch
            {
                ({ } jump, _) => $", which the values put at {Show(new(jump))}",
                (_, { } other) => $", apart from {Show(new(other))}, which the values put there too",
                _ => "",
            };
            Section(
                $"At x = {Show(at, Dimension.OfLength)}{remark}",
                Values(Solution.Fields, (field, side) => Show(place.Value(field, side), field.Dimension())));
        }

        var hasExtremes = regions is not null && original.Solved.HasExactExtremes && !LeadsWithNumbers;
        Section("Extremes", hasExtremes ? [.. DeflectionFirst.SelectMany(Extreme), .. Stresses(), .. Contraflexure(regions!.Count)] : []);
        text.Append(Style.HasRounded ? FormattableString.Invariant($"\nLong numbers in formulas are rounded to {Digits} digits.\n") : "");
    }

    private IEnumerable<string> Assumptions() =>
    [
        .. InequalityLayout.Chains(Solution.Solved.Assumptions).Select(chain => string.Join(" < ", chain.Select(Wording.AsTyped))),
        .. ValidityConditions.Texts(Solution.Solved),
    ];

    /// <summary>A fraction that is a short decimal is shown as one.</summary>
    private string Show(Expr value) =>
        value.Formula is { IsRational: true, Factor.IsInteger: false } && value.ToString(8) is var rounded && Expr.Parse(rounded) == value
            ? rounded
            : Abbreviated(value);

    private string Show(Expr value, Dimension dimension) => Show(value) + UnitOf(value, dimension);

    private string UnitOf(Expr value, Dimension dimension) =>
        value.Formula is { IsConstant: true, IsZero: false } && scale.Name(dimension) is { Length: > 0 } unit ? " " + unit : "";

    private string Rounded(Expr value, Dimension dimension) => value.ToString(Digits) + UnitOf(value, dimension);

    private string Abbreviated(Expr value) =>
        PlainPrinter.Instance.Print(Style.Of(value.Formula, value.Style));

    /// <summary>A number, and after it the fraction that it is rounded from, where that is short.</summary>
    private string WithFraction(double number, Field field, Func<Expr> exact)
    {
        var rounded = scale.Text(number, field);
        var isPlain = LeadsWithNumbers && original.Solved.HasGeneralFormulas && scale.Of(field).Factor == 1
            && Solution.Solved.Ordered.Stations.Count <= MostStationsForFractions;
        var value = isPlain ? exact().Formula : null;
        return value is { IsRational: true } && !FormulaStyle.IsLong(value) && !Expr.Parse(new Expr(value).ToString(Digits)).Formula.Equals(
            value)
            ? $"{rounded} ({value})"
            : rounded;
    }

    private string WithRounded(Expr value) =>
        value.Formula.HasAtoms && Style.DigitsOf(value.Formula) is null
            && value.ToString(Layout.RootDigits) is var rounded && rounded.Length < value.ToString().Length
            ? $"{Abbreviated(value)} (about {rounded})"
            : Show(value);

    private static string Describe(Reaction reaction, string place, Func<Field, string> show) =>
        $"at x = {place}: " + string.Join(", ", reaction.Kinds().Select(kind => $"{kind.Name} {show(kind.Field)}"));

    private IEnumerable<string> Values(Field[] fields, Func<Field, Side, string> show) => fields.Select(field =>
    {
        var left = show(field, Side.Left);
        var right = show(field, Side.Right);
        return $"{Letters.Of(field)} = {(left == right ? right : $"{left} on the left, {right} on the right")}";
    });

    private IEnumerable<string> Extreme(Field field)
    {
        string Line(ExtremeCase found) => field.Name()
            + (found.Conditions.Count == 0 ? "" : $", for {string.Join(" and ", found.Conditions)}")
            + (found.Value is null
                ? ": no one formula"
                : $": {WithRounded(found.Value)}{UnitOf(found.Value, field.Dimension())} "
                    + $"at x = {WithRounded(found.At!)}{UnitOf(found.At!, Dimension.OfLength)}");

        var cases = Attempt.IfAnswerable(() => Solution[field].MaximumByCase());
        return cases.Value?.Select(Line) ?? [$"{field.Name()}: {cases.Reason}"];
    }

    private IEnumerable<string> Stresses()
    {
        string Line(string name, Attempt<Answer> found) => $"{name}: {(found.Value is { } stress ? WithRounded(stress) : found.Reason)}";

        return AsGiven.Sections.IsEmpty
            ? []
            : [
                Line("stress", Attempt.IfAnswerable(() => Solution.LargestStress())),
                Line("shear stress", Attempt.IfAnswerable(() => Solution.LargestShearStress())),
            ];
    }

    private IEnumerable<string> Contraflexure(int regions) =>
        regions <= MostRegionsForExactZeros && Attempt.IfAnswerable(Solution.PointsOfContraflexure).Value is { Count: > 0 } points
            ? [$"contraflexure at x = {string.Join(", ", points.Select(WithRounded))}"]
            : [];

    private IEnumerable<string> WithSomeValues()
    {
        var values = Solution.Solved.Model.Values;
        var partly = new Solution(Solution.Solved.Substitute(values));
        foreach (var reaction in partly.Reactions)
        {
            yield return "reaction "
                + Describe(reaction, Show(reaction.At, Dimension.OfLength), field => Rounded(reaction[field], field.Dimension()));
        }

        foreach (var at in Points.Select(point => new Expr(new Substitution(values).Apply(point.Formula))))
        {
            yield return $"at x = {Show(at, Dimension.OfLength)}: "
                + string.Join(", ", Values(Solution.Fields, (field, side) => Rounded(partly[field].At(at, side), field.Dimension())));
        }

        foreach (var field in DeflectionFirst)
        {
            if (Attempt.IfAnswerable(partly[field].Maximum).Value is { } extreme)
            {
                yield return $"largest {field.Name()}: {Rounded(extreme.Value, field.Dimension())} "
                    + $"at x = {Rounded(extreme.At, Dimension.OfLength)}";
            }
        }
    }

    private IEnumerable<string> Numbers()
    {
        string Place(double x) => scale.Text(x, Dimension.OfLength);

        var numbers = Solution.Evaluate();
        var noise = NoiseFloor.Of(numbers);
        var shown = Array.FindAll(Solution.Fields, numbers.Has);
        foreach (var (exact, reaction) in Solution.Reactions.Zip(numbers.Reactions))
        {
            yield return "reaction " + Describe(exact, Place(reaction.At), field =>
                WithFraction(noise.Shown(reaction[field], field), field, () => exact[field]));
        }

        foreach (var point in Points)
        {
            var place = new AskedPlace(Solution, point.Formula);
            var x = Solution.Solved.Model.Valued(point.Formula).ToDouble();
            yield return $"at x = {Place(x)}: "
                + string.Join(", ", Values(
                    shown,
                    (field, side) =>
                        WithFraction(noise.Shown(numbers[field].Shown(x, side), field), field, () => place.Value(field, side))));
        }

        foreach (var field in Enumerable.Reverse(shown).Concat(numbers.Stresses))
        {
            var (at, value) = numbers[field].Maximum();
            yield return $"largest {field.Name()}: {scale.Text(noise.Shown(value, field), field)} at x = {Place(at)}";
        }

        if (numbers.PointsOfContraflexure() is { Count: > 0 } points)
        {
            yield return $"contraflexure at x = {string.Join(", ", points.Select(Place))}";
        }

        // A slope that is too large stands among the warnings.
        if (numbers.CheckSlope() is { IsSmall: true } slope)
        {
            yield return slope.ToString();
        }
    }

    /// <summary>Breaks a long line before a sign, or else at a space.</summary>
    private static string Wrapped(string line)
    {
        var lines = new List<string>();
        while (line.Length > LongestLine && line.LastIndexOf(' ', LongestLine) is > 0 and var space)
        {
            var sign = Math.Max(
                line.LastIndexOf(" + ", LongestLine, StringComparison.Ordinal),
                line.LastIndexOf(" - ", LongestLine, StringComparison.Ordinal));
            var end = sign > LongestLine / 2 ? sign : space;
            lines.Add(line[..end]);
            line = line[(end + 1)..];
        }

        return string.Join("\n      ", lines.Append(line));
    }

    private void Section(string heading, IEnumerable<string> lines)
    {
        var wraps = !options.Exact && AsGiven.Length.IsConstant;
        var body = string.Concat(lines.Select(line => $"  {(wraps ? Wrapped(line) : line)}\n"));
        text.Append(body.Length > 0 ? $"\n{heading}\n{body}" : "");
    }
}
