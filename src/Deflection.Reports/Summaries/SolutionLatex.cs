namespace Deflection.Reports;

/// <summary>Writes one display for each result of a solution, to paste into a document that loads amsmath.</summary>
internal static class SolutionLatex
{
    public static string Write(Solution original, SummaryOptions options)
    {
        var scale = new UnitScale(original, options.Units);
        var places = options.Points.Select(point => Expr.Of(point)).ToList();
        var solution = scale.Solution;
        var letters = new Letters(solution.Solved);
        string Name(Field field) => LatexPrinter.Print(letters.Of(field));

        List<string> lines =
        [
            .. scale.HasUnits ? new[] { $"% In {scale.ForceUnit} and {scale.LengthUnit}." } : [],
            .. solution.AssumedFromValues.Select(fact => $"% {fact} is taken from the values.")
        ];
        void Display(string latex) => lines.Add($@"\[ {latex} \]");

        InequalityLayout.Chains(solution.Solved.Assumptions)
            .ForEach(chain => Display(string.Join(" < ", chain.Select(side => new Expr(side).ToLatex()))));
        foreach (var reaction in solution.Reactions)
        {
            Display(
                string.Join(
                    @", \qquad ",
                    reaction.Components()
                        .Select(part => $"{LatexPrinter.Print(letters.Of(solution.Solved.UnknownOf(reaction.Support, part.Field)!))} = "
                            + $"{part.Value.ToLatex()}"))
                + $@" \qquad \text{{at }} x = {reaction.At.ToLatex()}");
        }

        Display($@"C_{{1}} = {solution.C1.ToLatex()}, \qquad C_{{2}} = {solution.C2.ToLatex()}");
        foreach (var field in solution.Fields)
        {
            Display($"{Name(field)}(x) = {solution[field].ToLatex()}");
            if (Attempt.Of(() => solution[field].Regions, out _)?.Count > 1)
            {
                Display($"{Name(field)}(x) = {solution[field].ToLatexCases()}");
            }
        }

        foreach (var (at, field) in places.SelectMany(point =>
            solution.Fields.Select(field => (new Expr(scale.Position(point)), field))))
        {
            var left = solution[field].At(at, Side.Left);
            var right = solution[field].At(at, Side.Right);
            var place = $@"{Name(field)}\left({at.ToLatex()}\right)";
            Display(
                left == right
                    ? $"{place} = {right.ToLatex()}"
                    : $@"{place}^{{-}} = {left.ToLatex()}, \qquad {place}^{{+}} = {right.ToLatex()}");
        }

        var numbers = original.Solved.Model.HasValuesFor(places) ? solution.Evaluate() : null;
        foreach (var field in Enumerable.Reverse(Fields.Bending))
        {
            var name = $@"{{{Name(field)}}}_{{\max}}";
            if (Attempt.Of(solution[field].Maximum, out var reason) is { } extreme)
            {
                var sign = extreme.At.Formula.Contains<IsolatedRootAtom>() ? @"\approx" : "=";
                Display($@"{name} {sign} {extreme.Value.ToLatex()} \qquad \text{{at }} x {sign} {extreme.At.ToLatex()}");
            }
            else
            {
                lines.Add($"% {reason}");
            }

            if (numbers?[field].Maximum() is var (x, value))
            {
                static string Rounded(double number, string unit) =>
                    ((Expr)number).ToLatex(6)
                        + (unit.Length == 0 ? "" : $@"\ \mathrm{{{unit.Replace("·", @"{\cdot}", StringComparison.Ordinal)}}}");

                Display(
                    $@"{name} \approx {Rounded(value * scale.Of(field).Factor, scale.Of(field).Unit)} \qquad \text{{at }} x \approx "
                    + $@"{Rounded(x, scale.Name(Dimension.OfLength))}");
            }
        }

        return string.Join('\n', lines);
    }
}
