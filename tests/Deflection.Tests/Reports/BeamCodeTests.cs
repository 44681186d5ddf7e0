using Deflection.Reports;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Deflection.Tests;

public class BeamCodeTests
{
    [Fact]
    public void The_code_of_a_beam_is_what_a_person_would_write() =>
        Beam.Cantilever(2.5).WithDistributedLoad("w").WithPointLoad("1/3", "a").WithValues(("E", 200e9)).ToCSharp().Should().Be("""
            var beam = Beam.OfLength(2.5)
                .WithFixedSupport(0)
                .WithDistributedLoad("w")
                .WithPointLoad("1/3", at: "a")
                .WithValues(("E", 2e11));
            """);

    [Fact]
    public void The_code_of_every_case_builds_the_same_beam()
    {
        var files = Directory.GetDirectories(Repository.PathOf("tests/cases"))
            .Where(folder => !folder.EndsWith("large", StringComparison.Ordinal))
            .Append("tests/formats").Append("examples").SelectMany(folder => Repository.Files(folder, "*.json"));
        var beams = files.Where(file => !file.Contains("refused", StringComparison.Ordinal)).Select(ToolRun.Load)
            .Where(problem => problem.Frame is null).Select(problem => problem.Beam)
            .Append(Beam.Cantilever(1).WithPointLoad(1, 1).AsCase("a \"b\" \\").WithCouple(1e-30, 1)).ToList();
        var makers = string.Concat(beams.Select(beam => $"() => {{\n{beam.ToCSharp()}\nreturn beam; }},\n"));
        var code = $"using Deflection; public static class Made {{ public static System.Func<Beam>[] All = [{makers}]; }}";
        using var image = new MemoryStream();
        CSharpCompilation.Create("Made", [CSharpSyntaxTree.ParseText(code)], ManualTests.References,
            new(OutputKind.DynamicallyLinkedLibrary))
            .Emit(image).Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Should().BeEmpty();

        var made = (Func<Beam>[])System.Reflection.Assembly.Load(image.ToArray()).GetType("Made").GetField("All").GetValue(null);
        beams.Should().HaveCountGreaterThan(150);
        foreach (var (make, beam) in made.PairedWith(beams))
        {
            InSi(make()).Should().Be(InSi(beam));
        }
    }

    private static string InSi(Beam beam) => $"{new Beam(beam.Model with { FileUnits = default }).WithoutValues([.. beam.Values.Keys])} "
        + $"{string.Join(' ', beam.Values)} {string.Join(' ', beam.Names)} "
        + $"{string.Join(' ', beam.Sections.SelectMany(section => section.Sizes))}";
}
