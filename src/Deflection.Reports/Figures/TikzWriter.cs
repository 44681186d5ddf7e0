using System.Text;
using static Deflection.Reports.SvgWriter;

namespace Deflection.Reports;

/// <summary>Writes a figure as a tikzpicture that needs no TikZ library.</summary>
internal static class TikzWriter
{
    public static string Write(Canvas canvas)
    {
        var tikz = new StringBuilder(
            $"\\begin{{tikzpicture}}[x=1pt, y=-1pt, line join=round, every node/.style={{anchor=base, inner sep=0pt, "
            + $"font=\\fontsize{{{N(LabelText.FontSize)}}}{{10}}\\selectfont}}]\n"
            + $"\\useasboundingbox (0,0) rectangle ({N(canvas.Width)},{N(canvas.Height)});\n");
        foreach (var shape in canvas.Shapes)
        {
            tikz.Append(shape switch
            {
                Polyline line => $@"\path[{Paint(line.Pen)}] "
                    + $@"{string.Join("\n  -- ", line.Points.Chunk(8).Select(points => string.Join(" -- ", points.Select(At))))}"
                    + $@"{(line.IsClosed ? " -- cycle" : "")};",
                Circle circle => $@"\path[{Paint(circle.Pen)}] {At(circle.Centre)} circle[radius={N(circle.Radius)}pt];",
                _ => Text((Label)shape),
            }).Append('\n');
        }

        return tikz.Append("\\end{tikzpicture}\n").ToString();
    }

    private static string At(Point point) => $"({N(point.X)},{N(point.Y)})";

    private static string Colour(string hex) =>
        Convert.FromHexString(hex) is var rgb && hex == "000000" ? "black" : $"{{rgb,255:red,{rgb[0]};green,{rgb[1]};blue,{rgb[2]}}}";

    private static string Paint(Pen pen) => string.Join(", ", new[]
    {
        pen.Stroke is null ? null : $"draw={Colour(pen.Stroke)}, line width={N(pen.Width)}pt",
        pen.Fill is null ? null : $"fill={Colour(pen.Fill)}",
        pen.IsDashed ? "dash pattern=on 2pt off 2pt" : null,
    }.OfType<string>());

    private static string Text(Label label) =>
        $@"\node[text={Colour(label.Colour)}] at {At(label.Centre.Offset(0, 2.6))} "
        + $@"{{{string.Concat(label.Text.Runs.Where(run => run.Text.Length > 0).Select(Run))}}};";

    private static string Run(Run run)
    {
        if (run is { Kind: RunKind.Text, Level: 0 })
        {
            return LatexText.Escape(run.Text);
        }

        // Braces round a sign keep TeX from spacing it, so that the label is as wide as it was measured.
        var math = run.Kind == RunKind.Text ? $@"\mbox{{\tiny {LatexText.Escape(run.Text)}}}" : string.Concat(run.Text.Select(c => c switch
        {
            '−' => "{-}",
            '+' => "{+}",
            '×' => @"{\times}",
            '·' => @"{\cdot}",
            '√' => @"\surd ",
            '_' => @"\_",
            _ => GreekLetters.NameOf(c) is { } greek ? $@"\{greek} " : c.ToString(),
        }));
        math = run.Kind == RunKind.Root ? $@"\sqrt{{{math}}}" : math;
        return run.Level == 0 ? $"${math}$" : $"${(run.Level > 0 ? '^' : '_')}{{{math}}}$";
    }
}
