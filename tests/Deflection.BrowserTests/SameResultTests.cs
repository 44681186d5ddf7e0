using System.Globalization;
using Deflection.Problems;
using Deflection.Reports;
using Deflection.Tests;

namespace Deflection.BrowserTests;

/// <summary>
/// The browser has a runtime of its own, with 32-bit addresses and another collector. It must give what the desktop gives.
/// </summary>
public class SameResultTests(Site site) : IClassFixture<Site>
{
    private const string Ask = """
        async (format, text) => {
          const { ask } = await import('./solver.js');
          const { value, error } = await (format === 'claims' ? ask('show', text, { tab: 'claims' }) : ask('download', text, { tab: 'working', format }));
          const { fromBase64 } = await import('./transfer.js');
          return error?.message ?? (format === 'claims' ? value.text : new TextDecoder().decode(fromBase64(value.text)));
        }
        """;

    private static readonly string[] TooSlow = ["large/", "narrow-peak"];

    [Fact]
    public async Task The_cases_give_the_same_working_numbers_and_verdicts()
    {
        await using var visit = await Visit.Open(site);
        var files = Directory.GetDirectories(Repository.PathOf("tests/cases")).SelectMany(folder => Repository.Files(folder, "*.json"));
        foreach (var file in files.Where(file => !TooSlow.Any(file.Contains)))
        {
            var text = Repository.Read(file);
            Task<string> InBrowser(string request) => visit.Page.EvaluateFunctionAsync<string>(Ask, request, text);

            (await InBrowser("latex")).Should().Be(OnDesktop(text, Working), file);
            var table = OnDesktop(text, Table);
            ShouldAgree(await InBrowser("csv"), table, file);
            if (text.Contains("\"claims\"", StringComparison.Ordinal))
            {
                (await InBrowser("claims")).Should()
                    .EndWith(OnDesktop(text, problem => problem.WithRequirements(new()).Check().ToString()), file);
            }
        }
    }

    private static string Working(Problem problem) => problem.Explain(new() { Units = problem.Units }).ToLatexDocument();

    private static string Table(Problem problem)
    {
        var options = new TableOptions { Points = 101, Units = problem.Units == DisplayUnits.None ? null : problem.Units };
        if (problem.Frame is { } frame)
        {
            using var table = new StringWriter();
            frame.Solve().Evaluate().WriteCsv(table, options);
            return table.ToString();
        }

        var beam = problem.Beam;
        var isAxial =
            beam.Loads.Any(load => load.Kind is LoadKind.Axial or LoadKind.AxialDistributed or LoadKind.Inclined or LoadKind.ThermalStrain);
        return beam.Combinations.Count + beam.Patterned.Count > 0 || beam.Loads.Any(load => load.Kind == LoadKind.Moving)
            ? beam.Envelope().Evaluate().ToCsv(options)
            : beam.Solve().Evaluate().ToCsv(options with { IncludeAxial = isAxial });
    }

    private static string OnDesktop(string text, Func<Problem, string> work)
    {
        try
        {
            return work(Problem.Parse(text));
        }
        catch (DeflectionException error)
        {
            return error.Message;
        }
    }

    private static void ShouldAgree(string actual, string expected, string file)
    {
        static double[][] Rows(string csv) =>
            [.. csv.TrimEnd().Split('\n').Skip(1)
                .Select(row => Array.ConvertAll(row.Split(','), cell => double.TryParse(cell, CultureInfo.InvariantCulture, out var number)
                ? number
                : 0))];

        actual.Split('\n')[0].Should().Be(expected.Split('\n')[0], file);
        var rows = Rows(expected);
        Rows(actual).Should().HaveSameCount(rows, file);
        foreach (var (found, wanted) in Rows(actual).Zip(rows))
        {
            for (var column = 0; column < wanted.Length; column++)
            {
                found[column].Should().BeApproximately(wanted[column], 1e-11 * rows.Max(row => Math.Abs(row[column])), file);
            }
        }
    }
}
