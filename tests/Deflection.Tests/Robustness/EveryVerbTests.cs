using System.Text.Json.Nodes;
using CsCheck;

namespace Deflection.Tests;

/// <summary>Sends random problems through every verb and format. Each run must end in an answer or a refusal.</summary>
public class EveryVerbTests
{
    private static readonly string[] Lines =
    [
        .. InFormats("solve --at 5", "text latex json"),
        .. InFormats("solve --exact", "text"),
        .. InFormats("table --axial", "csv"),
        .. InFormats("explain", "latex markdown html docx"),
        .. InFormats("sheet --content answers", "html"),
        .. InFormats("explain --method slope-deflection", "html"),
        .. InFormats("explain --method moment-distribution", "html"),
        .. InFormats("plot", "svg tikz"),
        .. InFormats("check", "text json"),
        .. InFormats("influence --of moment --at 5", "text latex json"),
        .. InFormats("envelope", "text latex json csv svg tikz"),
        .. InFormats("buckle --modes 2", "text latex json svg tikz"),
        .. InFormats("size", "text json latex markdown html docx"),
        .. InFormats("size --least h", "text json html"),
    ];

    private static readonly Gen<string> Problems = Gen.Select(
        RandomBeam.Stable, Gen.Int[-3, 3], Gen.Bool, Gen.Bool, (random, thrust, isSecondOrder, hasCombinations) =>
        {
            var beam = (random with { IsSymbolic = false, ShearRigidity = 0 }).Build().WithRigidity("4000*I");

            // A beam-column with a symbol has formulas that take seconds in every format.
            beam = isSecondOrder
                ? beam.WithSection(Section.Rectangle(1.5, 2)).WithTheory(Theory.SecondOrder)
                : beam.WithSection(Section.Rectangle(1.5, "h")).WithValues(("h", 2));
            beam = thrust == 0 ? beam : beam.WithAxialLoad(40 * thrust, RandomBeam.Cells);
            beam = hasCombinations ? beam.AsCase("G").WithCombination("up", ("G", -1)).WithCombination("down", ("G", 1.5)) : beam;
            return new Problem(beam).WithRequirements(new() { SpanRatio = 20, Stress = thrust > 1 ? 900 : null }).ToJson();
        });

    private static IEnumerable<string> InFormats(string line, string formats) =>
        formats.Split(' ').Select(format => $"{line} --format {format}");

    [Fact]
    public void No_problem_makes_a_verb_fail_without_a_message() => Problems.ForAll(12, problem =>
    {
        foreach (var words in Lines.Select(line => line.Split(' ')))
        {
            var run = ToolRun.Of(words[0], problem, words[1..]);
            var command = string.Join(' ', words);
            (run.ExitCode == 2 ? run.Errors : run.Output).Should().NotBeEmpty(command)
                .And.NotContainAny(["NaN", "Deflection.", "#-"], command);
            if (run.ExitCode < 2 && words[^1] == "json")
            {
                run.Json()["warnings"].Should().BeOfType<JsonArray>(command);
            }
        }
    });
}
