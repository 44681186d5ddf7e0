using System.Text;

namespace Deflection.Web;

/// <summary>The files that the page gives away.</summary>
internal sealed class Downloads(SolvedProblem solved, Request request)
{
    private const int RowsOfTable = 101;

    /// <summary>
    /// Where the loads have several arrangements, the one solution is no design value, so the envelope goes in its place.
    /// </summary>
    private bool IsOfEnvelope => request["tab"] == "envelope" || (solved.HasEnvelope && request["tab"] is "diagrams" or "answers");

    private Tab Tab => field ??= Tabs.Named(IsOfEnvelope ? "envelope" : request["tab"]);

    private Tabs Tabs => new(solved, request);

    private Assignment Assignment => new(Variants) { Options = solved.OptionsFor(request) };

    private VariantSet Variants => solved.Problem.Variants(request.Number("count"), request.Number("seed"));

    public static bool IsAxial(Load load) =>
        load.Kind is LoadKind.Axial or LoadKind.AxialDistributed or LoadKind.Inclined or LoadKind.ThermalStrain;

    public byte[] File(string format) => format == "qti" ? Assignment.ToQti() : Encoding.UTF8.GetBytes(format switch
    {
        "svg" => (Tab.Figure ?? Tabs.Named(solved.HasEnvelope ? "envelope" : "diagrams").Figure!)().ToSvg(),
        "latex" => Tab.Latex is { } fragment
            ? $"\\documentclass{{article}}\n\\usepackage{{amsmath}}\n\\begin{{document}}\n{fragment()}\n\\end{{document}}\n"
            : (Tab.Document ?? Tabs.Named("working").Document!)().ToLatexDocument(),
        "csv" => Table(),
        "sheets" => Assignment.ToSheet().ToHtml(),
        "sheetsInLatex" => Assignment.ToSheet().ToLatexDocument(),
        "key" => Assignment.ToSheet(SheetContent.Answers).ToHtml(),
        "keyInCsv" => Variants.ToCsv(),
        "moodle" => Assignment.ToMoodleXml(),
        _ => throw new ArgumentOutOfRangeException(nameof(format)),
    });

    /// <summary>The curves in the units of the diagrams.</summary>
    private string Table()
    {
        var options = new TableOptions { Points = RowsOfTable, Units = solved.HasUnits ? solved.Problem.Units : null };
        if (solved.Frame is { } frame)
        {
            using var table = new StringWriter();
            frame.Evaluate().WriteCsv(table, options);
            return table.ToString();
        }

        return solved.HasEnvelope || IsOfEnvelope
            ? solved.Envelope.Evaluate().ToCsv(options)
            : solved.Solution.Evaluate().ToCsv(options with { IncludeAxial = solved.Beam.Loads.Any(IsAxial) });
    }
}
