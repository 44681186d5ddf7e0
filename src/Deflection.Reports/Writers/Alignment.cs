namespace Deflection.Reports;

/// <summary>A line of aligned equations: what stands before the equals sign, and the rest.</summary>
internal sealed record AlignedLine(List<Piece> Left, List<Piece> Right)
{
    /// <summary>Whether it carries on a side from the line above, and so stands further in.</summary>
    public bool IsIndented => Right[0].Kind != PieceKind.Relation;
}

/// <summary>Aligns steps of working at their equals signs.</summary>
internal static class Alignment
{
    private const double Indent = 22;
    private const int MostLines = 40;

    /// <summary>Equations that follow each other, parted where results and working meet; each group aligned where it can be.</summary>
    public static IEnumerable<(List<Equation> Equations, List<AlignedLine>? Lines)> Groups(List<Equation> run, double width)
    {
        for (var start = 0; start < run.Count;)
        {
            var group = run.Skip(start).TakeWhile(equation => equation.IsResult == run[start].IsResult).ToList();
            start += group.Count;
            yield return (group, group[0].IsResult ? null : Lines(group, width));
        }
    }

    private static double Width(IEnumerable<Piece> pieces) => pieces.Sum(piece => piece.Width);

    private static List<AlignedLine>? Lines(List<Equation> equations, double width)
    {
        var lines = Split(equations, width);
        var left = lines?.Max(line => Width(line.Left)) ?? 0;
        bool Fits(List<AlignedLine>? tried) => tried is { Count: > 1 and <= MostLines }
            && tried.Max(line => Width(line.Left)) + tried.Max(line => Width(line.Right) + (line.IsIndented ? Indent : 0)) <= width;

        return Fits(lines) ? lines : new[] { left < width / 3 ? Split(equations, width - left) : null }.FirstOrDefault(Fits);
    }

    /// <summary>Null where the left side of an equation is longer than a line.</summary>
    private static List<AlignedLine>? Split(List<Equation> equations, double width)
    {
        var aligned = new List<AlignedLine>();
        foreach (var lines in equations.Select(equation => LineBreaker.Lines(equation, width)))
        {
            var sign = lines[0].FindIndex(
                lines[0].FindIndex(piece => piece.Kind == PieceKind.Colon) + 1, piece => piece.Kind == PieceKind.Relation);
            if (sign < 0)
            {
                return null;
            }

            aligned.Add(new([.. lines[0].Take(sign)], [.. lines[0].Skip(sign)]));
            aligned.AddRange(lines.Skip(1).Select(line => new AlignedLine([], line)));
        }

        return aligned;
    }
}
