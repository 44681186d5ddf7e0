using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>Writes the flexibility coefficients of a released beam or frame, and the equations that close its gaps.</summary>
internal static class Compatibility
{
    /// <param name="sheet">The page.</param>
    /// <param name="structure">What is released: "beam" or "frame".</param>
    /// <param name="redundants">The symbol of each redundant.</param>
    /// <param name="gap">The movement at one redundant, counted from 1, under a unit of another, or under the loads for 0.</param>
    public static void Write(Worksheet sheet, string structure, List<Formula> redundants, Func<int, int, (Node Sum, Formula Value)> gap)
    {
        sheet.Begin("Compatibility");
        sheet.Say($"At each redundant, the released {structure} moves under the loads, and under a unit of each redundant, by");
        var count = redundants.Count + 1;
        var gaps = new Formula[count, count];
        for (var i = 1; i < count; i++)
        {
            foreach (var j in Enumerable.Range(i, count - i).Prepend(0))
            {
                var (sum, value) = gap(i, j);
                gaps[i, j] = gaps[j, i] = sheet.Define(sheet.Letters.Fresh(FormattableString.Invariant($"delta_{i}{j}")), value);
                sheet.Write(sheet.Show(gaps[i, j]), sum, sheet.Show(value));
            }
        }

        sheet.Say(
            $"The real {structure} leaves no gap there{(count > 2 ? ", and by Maxwell's theorem the coefficients are symmetric" : "")}:");
        for (var i = 1; i < count; i++)
        {
            var ofRedundants = redundants.Select((redundant, j) => Multiply(sheet.Show(gaps[i, j + 1]), sheet.Show(redundant)));
            sheet.Write(Add(ofRedundants.Prepend(sheet.Show(gaps[i, 0]))), Zero);
        }
    }
}
