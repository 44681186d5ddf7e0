namespace Deflection.Reports;

/// <summary>Breaks a run of equations into lines, and sets short results side by side.</summary>
internal static class RowPacker
{
    private const double Gap = 30;
    private const double WidestToShare = 170;

    /// <summary>The items, with equations that follow each other gathered under the first of them.</summary>
    public static IEnumerable<(StepItem Item, List<Equation> Run)> Runs(IReadOnlyList<StepItem> items) =>
        items.Select((item, i) => (item, i))
            .Where(entry => entry.i == 0 || entry.item is not Equation || items[entry.i - 1] is not Equation)
            .Select(entry => (entry.item, items.Skip(entry.i).TakeWhile(item => item is Equation).Cast<Equation>().ToList()));

    public static List<List<(Equation Equation, List<List<Piece>> Lines)>> Pack(IEnumerable<Equation> equations, double width)
    {
        var rows = new List<List<(Equation, List<List<Piece>>)>>();
        var room = 0.0;
        foreach (var equation in equations)
        {
            var lines = LineBreaker.Lines(equation, width);
            var needed = lines.Sum(line => line.Sum(piece => piece.Width)) + Gap;
            var shares = equation.IsResult && lines.Count == 1 && needed <= WidestToShare + Gap;
            if (!shares || needed > room)
            {
                rows.Add([]);
                room = shares ? width + Gap - 10 : 0;
            }

            rows[^1].Add((equation, lines));
            room -= needed;
        }

        return rows;
    }
}
