namespace Deflection.Reports;

/// <summary>Writes one display for each result of a solution, to paste into a document that loads amsmath.</summary>
internal sealed class SolutionLatex(Solution original, SummaryOptions options)
{
    private readonly UnitScale scale = new(AskedPlace.Ordering(original, options.Points), options.Units);
    private readonly List<string> lines = [];

    private Solution Solution => scale.Solution;

    private Letters Letters => field ??= new(Solution.Solved);

    private FormulaStyle Style =>
        field ??= FormulaStyle.OfSummary(Solution.Solved, options.Exact);

    private NoiseFloor Noise => field ??= NoiseFloor.Of(Solution.Evaluate());

    private List<Formula> Places => AskedPlace.Read(original, options.Points).ConvertAll(scale.Position);

    public string Write()
    {
        lines.AddRange(QuestionSummary.Wording(original, options).Select(paragraph => LatexWriter.Items([paragraph])));
        lines.AddRange(scale.HasUnits ? [$"% In {scale.WorkingUnits}."] : []);
        lines.AddRange(TheoryNote.Of(Solution.Solved.Model) is { } note ? [$"% {note}"] : []);
        lines.AddRange(LatexText.Paragraphs(Solution.Warnings));
        lines.AddRange(Solution.AssumedFromValues.Select(fact => $"% {fact} is taken from the values."));
        var showsFormulas = Solution.ShowsFormulas;
        var numbers = !showsFormulas || Solution.Solved.Model.HasValuesFor(Places) ? Solution.Evaluate() : null;
        if (showsFormulas)
        {
            WriteFormulas();
        }
        else
        {
            WriteNumbers(numbers!);
        }

        foreach (var field in Enumerable.Reverse(Fields.Bending))
        {
            WriteMaximum(field, numbers);
        }

        lines.AddRange(showsFormulas && Style.HasRounded ? ["% Long numbers are rounded to 6 digits."] : []);
        return string.Join('\n', lines);
    }

    private static string Rounded(double number, string unit) => ((Expr)number).ToLatex(6) + Typeset(unit);

    private static string Typeset(string unit) =>
        unit.Length == 0 ? "" : $@"\ \mathrm{{{unit.Replace("·", @"{\cdot}", StringComparison.Ordinal)}}}";

    private string Rounded(double value, Field field) => Rounded(Noise.Shown(value, field) * scale.Of(field).Factor, scale.Of(field).Unit);

    private string Name(Field field) => LatexPrinter.Print(Letters.Of(field));

    private string Show(Expr value) => LatexPrinter.Print(Style.Of(value.Formula, value.Style));

    private string Show(Expr value, Dimension dimension) =>
        Show(value) + (value.Formula is { IsConstant: true, IsZero: false } ? Typeset(scale.Name(dimension)) : "");

    private void Display(string latex) => lines.Add($@"\[ {latex} \]");

    private void WriteReaction(Reaction reaction, Func<Field, string> value)
    {
        var parts = reaction.Kinds()
            .Select(part =>
                $"{LatexPrinter.Print(Letters.Of(Solution.Solved.UnknownOf(reaction.Support, part.Field)!))} {value(part.Field)}");
        Display($@"{string.Join(@", \qquad ", parts)} \qquad \text{{at }} x = {Show(reaction.At, Dimension.OfLength)}");
    }

    private void WritePoint(Formula at, IEnumerable<Field> fields, Func<Field, Side, string> value)
    {
        foreach (var field in fields)
        {
            var left = value(field, Side.Left);
            var right = value(field, Side.Right);
            var place = $@"{Name(field)}\left({Show(new(at))}\right)";
            Display(left == right ? $"{place} {right}" : $@"{place}^{{-}} {left}, \qquad {place}^{{+}} {right}");
        }
    }

    private void WriteFormulas()
    {
        InequalityLayout.LatexTexts(Solution.Solved.Assumptions).ForEach(Display);
        lines.AddRange(ValidityConditions.Texts(Solution.Solved).Select(proviso => $"% The results hold where {proviso}."));
        foreach (var (name, meaning) in Solution.Abbreviations.Definitions)
        {
            Display($"{LatexPrinter.Print(name.Name)} = {LatexPrinter.Print(Layout.OfMeaning(meaning))}");
        }

        foreach (var reaction in Solution.Reactions)
        {
            WriteReaction(reaction, field => $"= {Show(reaction[field], field.Dimension())}");
        }

        Display($@"C_{{1}} = {Show(Solution.C1)}, \qquad C_{{2}} = {Show(Solution.C2)}");
        foreach (var field in Solution.Fields)
        {
            Display($"{Name(field)}(x) = {LatexPrinter.Print(Solution.Solved.LayOut(field, Style.Of))}");
            if (Attempt.IfDecided(() => Solution[field].Regions).Value?.Count > 1)
            {
                Display($"{Name(field)}(x) = {Solution[field].Cases(Style.Compact, Show)}");
            }
        }

        foreach (var place in Places.Select(at => new AskedPlace(Solution, at)))
        {
            if (place.Jump is { } jump)
            {
                Display($@"\text{{The values put }} x = {new Expr(place.At).ToLatex()} \text{{ at }} {new Expr(jump).ToLatex()}");
            }

            if (place.Apart is { } other)
            {
                Display($@"\text{{Taking }} {new Expr(place.At).ToLatex()} \text{{ apart from }} {new Expr(other).ToLatex()}"
                    + @"\text{, which the values put there too}");
            }

            WritePoint(place.At, Solution.Fields, (field, side) => $"= {Show(place.Value(field, side), field.Dimension())}");
        }
    }

    private void WriteNumbers(NumericSolution numbers)
    {
        foreach (var (exact, reaction) in Solution.Reactions.Zip(numbers.Reactions))
        {
            WriteReaction(exact, field => $@"\approx {Rounded(reaction[field], field)}");
        }

        var fields = Array.FindAll(Solution.Fields, numbers.Has);
        foreach (var at in Places)
        {
            var x = Solution.Solved.Model.Valued(at).ToDouble();
            WritePoint(at, fields, (field, side) => $@"\approx {Rounded(numbers[field].Shown(x, side), field)}");
        }
    }

    private void WriteMaximum(Field field, NumericSolution? numbers)
    {
        var name = $@"{{{Name(field)}}}_{{\max}}";
        var wouldRepeat = numbers is not null && !options.Exact && Solution.Solved.Model.IsInDecimals;
        var exact = Solution.Solved.HasExactExtremes && !wouldRepeat ? Attempt.IfAnswerable(Solution[field].Maximum) : null;
        if (exact?.Value is { } extreme)
        {
            var sign = extreme.At.Formula.Contains<IsolatedRootAtom>() ? @"\approx" : "=";
            Display($@"{name} {sign} {Show(extreme.Value)} \qquad \text{{at }} x {sign} {Show(extreme.At)}");
        }

        lines.AddRange(exact?.Failure is null ? [] : [$"% {exact.Reason}"]);
        if (numbers?[field].Maximum() is var (x, value))
        {
            Display($@"{name} \approx {Rounded(value, field)} \qquad \text{{at }} x \approx {Rounded(x, scale.Name(Dimension.OfLength))}");
        }
    }
}
