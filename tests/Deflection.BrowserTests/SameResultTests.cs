using System.Globalization;
using Deflection.Problems;
using Deflection.Tests;

namespace Deflection.BrowserTests;

/// <summary>
/// The browser has a runtime of its own, with 32-bit addresses and another collector. It must give what the desktop gives.
/// </summary>
public class SameResultTests(Site site) : IClassFixture<Site>
{
    private const string Ask = """
        async (request, text) => {
          const answer = await (await import('./solver.js')).ask(request, text, 'Macaulay');
          return answer.text ?? answer.checks ?? answer.error.message;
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
            var table = OnDesktop(text, problem => problem.Beam.Solve().Evaluate().ToCsv(new() { Points = 101 }));
            ShouldAgree(await InBrowser("csv"), table, file);
            if (text.Contains("\"claims\"", StringComparison.Ordinal))
            {
                (await InBrowser("design")).Should().Be(OnDesktop(text, problem => problem.Check().ToString()), file);
            }
        }
    }

    private static string Working(Problem problem) =>
        problem.Beam.Solve().Explain(new() { Title = problem.Title, Units = problem.Units }).ToLatexDocument();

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
                .Select(row => Array.ConvertAll(row.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture)))];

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
