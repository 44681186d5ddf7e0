using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>A label whose fractions have their numerators above their denominators.</summary>
internal sealed record StackedLabel(IReadOnlyList<(LabelText Top, LabelText? Bottom)> Cells)
{
    private const double Padding = 1.5;

    // Keeps neighbouring cells from overlapping by rounding.
    private const double GapBetweenCells = 1e-9;

    public double Width => Cells.Sum(WidthOf);

    public double Height => LabelText.Height * (Cells.Any(cell => cell.Bottom is not null) ? 2.02 : 1);

    public static implicit operator StackedLabel(LabelText text) => new([(text, null)]);

    public static StackedLabel Of(Node formula)
    {
        static IEnumerable<(LabelText, LabelText?)> Term(Node term, int index)
        {
            var size = term is Negative negative ? negative.Operand : term;
            var sign = term is Negative ? "−" : "+";
            LabelText top = size switch { Fraction fraction => fraction.Top, Sum => new Group(size), _ => size };
            var body = (top, size is Fraction { Bottom: var bottom } ? (LabelText)bottom : null);
            return index == 0 && term is not Negative ? [body] : [(new([new(sign, RunKind.Signs)]), null), body];
        }

        var cells = (formula is Sum sum ? sum.Terms : [formula]).SelectMany(Term).ToList();
        return cells.Exists(cell => cell.Item2 is not null) ? new StackedLabel(cells) : (LabelText)formula;
    }

    /// <summary>Its texts and bars about a centre.</summary>
    public IEnumerable<Shape> At(Point centre, string colour)
    {
        var left = centre.X - (Width / 2);
        foreach (var cell in Cells)
        {
            var middle = new Point(left + (WidthOf(cell) / 2), centre.Y);
            var rise = cell.Bottom is null ? 0 : Height / 4;
            yield return new Label(middle.Offset(0, -rise), cell.Top, colour);
            if (cell.Bottom is not null)
            {
                yield return new Label(middle.Offset(0, rise), cell.Bottom, colour);
                yield return new Polyline([new(left + Padding, centre.Y), new(left + WidthOf(cell) - Padding, centre.Y)], new(colour, 0.4));
            }

            left += WidthOf(cell) + GapBetweenCells;
        }
    }

    private static double WidthOf((LabelText Top, LabelText? Bottom) cell) =>
        cell.Bottom is null ? cell.Top.Width : Math.Max(cell.Top.Width, cell.Bottom.Width) + (2 * Padding);
}
