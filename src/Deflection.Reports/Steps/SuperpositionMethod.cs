using static Deflection.Reports.Sentence;

namespace Deflection.Reports;

/// <summary>Solves the beam under each load alone, tabulates the results, and adds them.</summary>
internal sealed class SuperpositionMethod(Worksheet sheet)
{
    private const int MostCases = 12;
    private const double WidestTable = 320;
    private const double CellPadding = 13;
    private const double FirstColumn = 40;

    private readonly List<(object Name, Solution Solution)> cases = [];

    public void Write()
    {
        SolveCases();
        sheet.Begin("Load cases");
        sheet.Say(
            $"{(cases.Count > 1 ? "The beam is linear, so each load can be taken alone and the results added" : "There is only one")}.");
        foreach (var (name, i) in cases.Select((loadCase, i) => (loadCase.Name, i)))
        {
            sheet.Say($"Case {i + 1}: {name}.");
        }

        sheet.Begin("Reactions");
        var statics = new Statics(sheet);
        Tabulate(
            statics.Reactions.Select(unknown => Column(
                sheet.Show(sheet.SymbolOf(unknown)),
                solution => sheet.Show(solution.Solved.ValueOf(solution.Solved.Ordered.Unknowns[unknown.Index])))));
        statics.BoxReactions();

        sheet.Begin("Deflection under each load");
        var name0 = sheet.Curve(Field.Deflection, Worksheet.X);
        var regions = Attempt.IfDecided(() => sheet.Solution.Deflection.Regions).Value ?? [];
        if (regions.Count == 0)
        {
            Tabulate(
                [
                    Column(
                        name0,
                        solution => sheet.Style.Brackets(
                            CurveLayout.Terms(solution.Solved.Brackets(Field.Deflection), Field.Deflection)))]);
        }

        foreach (var (region, i) in regions.Select((region, i) => (region, i)))
        {
            sheet.Say($"For {sheet.Interval(region.From.Formula, region.To.Formula)}:");
            Tabulate(
                [Column(name0, solution => sheet.Style.Compact(solution.Deflection.Regions[i]))],
                (region.From.Formula, region.To.Formula));
        }

        foreach (var at in sheet.Points)
        {
            sheet.Say($"At {sheet.Place(at)}:");
            Tabulate(
                new[] { Field.Slope, Field.Deflection }
                    .Select(field => Column(
                        sheet.Curve(field, sheet.Show(at)), solution => sheet.Show(solution[field].At(new(at)).Formula))));
        }
    }

    private (Node Heading, List<Node> Cells) Column(Node heading, Func<Solution, Node> cell) =>
        (heading, [.. cases.Select(loadCase => cell(loadCase.Solution)), cell(sheet.Solution)]);

    // The other loads stay, at size zero, so that every case has the same regions.
    private void SolveCases()
    {
        var model = sheet.Model.KeepingSymbols();
        var still = model with
        {
            Loads = model.Loads.ConvertAll(load => load.Times(0)),
            Supports = model.Supports.ConvertAll(support => support with { Settlement = null, Rotation = null }),
        };
        var statement = new ProblemStatement(sheet);
        List<(object Name, BeamModel Model)> models =
        [
            .. model.Loads.Select((load, i) => (load, i)).Where(entry => entry.load.Field != Field.AxialForce)
                .Select(entry => (statement.Describe(entry.load), still with { Loads = still.Loads.SetItem(entry.i, entry.load) })),
            .. model.Supports.Select((support, i) => (support, i))
                .Where(entry => entry.support.Settlement is not null || entry.support.Rotation is not null)
                .Select(entry => (
                    (object)Of($"the movement of {sheet.NameOf(entry.support)}"),
                    still with { Supports = still.Supports.SetItem(entry.i, entry.support) })),
        ];
        if (models.Count is 0 or > MostCases)
        {
            throw new MethodNotApplicableException(
                SolutionMethod.Superposition, models.Count == 0 ? "nothing bends the beam." : $"the beam has more than {MostCases} loads.");
        }

        foreach (var (name, loaded) in models)
        {
            var alone = Attempt.IfAnswerable(() => BeamSolver.Solve(loaded));
            var solved = alone.Value
                ?? throw new MethodNotApplicableException(SolutionMethod.Superposition, $"one load alone has no solution ({alone.Reason})");
            cases.Add((name, new Solution(solved)));
        }
    }

    /// <summary>As many columns to a table as fit the page; a column that is too wide alone becomes a sum written out.</summary>
    private void Tabulate(IEnumerable<(Node Heading, List<Node> Cells)> columns, (Formula, Formula)? interval = null)
    {
        var group = new List<(Node Heading, List<Node> Cells)>();
        var width = FirstColumn;
        void Flush()
        {
            Paragraph Cell(object content) => new(Of($"{content}"));

            if (group.Count > 0)
            {
                sheet.Add(new Table(
                [
                    [Cell("Case"), .. group.Select(column => Cell(column.Heading))],
                    .. Enumerable.Range(0, cases.Count + 1)
                        .Select(i => (IReadOnlyList<Paragraph>)[
                            Cell(i < cases.Count ? i + 1 : "Sum"), .. group.Select(column => Cell(column.Cells[i]))]),
                ])
                { Interval = interval, HasTotal = true });
            }

            group = [];
            width = FirstColumn;
        }

        foreach (var column in columns)
        {
            var needed = column.Cells.Append(column.Heading).Max(MathWidth.Of) + CellPadding;
            if (width + needed > WidestTable)
            {
                Flush();
            }

            if (width + needed > WidestTable)
            {
                var parts = column.Cells.SkipLast(1).Select(cell => cell is Node.Sum ? new Node.Group(cell) : cell);
                sheet.Add(
                    new Equation(
                        Relation.Equal(
                            column.Heading,
                            cases.Count > 1 ? Node.Add(parts) : column.Cells[^1],
                            column.Cells[^1]))
                    { Interval = interval });
                continue;
            }

            group.Add(column);
            width += needed;
        }

        Flush();
    }
}
