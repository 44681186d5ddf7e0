using System.Text.Json;
using Deflection.Reports;
using Deflection.Units;

namespace Deflection.Tests;

public class SerializationTests
{
    private static readonly Solution Propped = Beam.ProppedCantilever(2).WithRigidity(1).WithDistributedLoad(1).Solve();

    [Fact]
    public void An_expression_is_its_text()
    {
        JsonSerializer.Serialize((Expr)3.5).Should().Be("\"7/2\"");
        JsonSerializer.Serialize(Propped.Reactions[1].Force).Should().Be("\"3/4\"");
        JsonSerializer.Deserialize<Expr[]>("[0.1, \"w*L/8\", null]").Should().Equal("1/10", "L*w/8", null);
        Again(new Dictionary<Expr, int> { ["L/2"] = 1 }).Keys.Single().Is("L/2");
        FluentActions.Invoking(() => JsonSerializer.Deserialize<Expr>("\"L/\"")).Should().Throw<JsonException>().WithMessage("*L/*");
    }

    [Fact]
    public void An_isolated_root_stays_exact()
    {
        var largest = Beam.SimplySupported(1).WithDistributedLoad("x^3 + r_1*0").WithRigidity("B").Solve().Deflection.Maximum();
        largest.At.IsClosedForm.Should().BeFalse();
        Again<Expr>(largest.Value).ToString(40).Should().Be(largest.Value.ToString(40));
    }

    [Fact]
    public void The_parts_of_a_beam_come_back() => RandomBeam.General.ForAll(20, spec =>
    {
        var beam = spec.Build();
        BeamPart[] parts = [.. beam.Rigidities, .. beam.Supports, .. beam.Joints, .. beam.Loads];
        Again(parts).Should().Equal(parts);
    });

    [Fact]
    public void No_result_is_written_as_an_empty_object()
    {
        var inUnits = Beam.Cantilever("L").WithPointLoad("P", "L").Solve()
            .EvaluateWithUnits(("L", "1 m"), ("P", "1 kN"), ("E", "1 GPa"), ("I", "1 m^4"));
        var calculation = Propped.Check(new SolutionClaim(Propped.C1, "1"), new SolutionClaim(Propped.C1, "1/"));
        object[] results =
        [
            Propped, Propped.Evaluate(), Propped.Explain(), Propped.Plot(), Propped.Moment.Maximum(), Propped.Limit(300).Check(),
            calculation, new SolutionClaim(Propped.C1, "1"), inUnits, (PhysicalValue)"2 m", new Problem(Propped.Beam),
            new Problem(Propped.Beam).WithLimit(300).Check(),
        ];
        results.Select(result =>
            System.Text.RegularExpressions.Regex.Replace(
                JsonSerializer.Serialize(result), "\"(Values|Combinations|Names|Points|Unknowns)\":{}", ""))
            .Should().OnlyContain(json => !json.Contains(":{}") && !json.Contains("[{}") && json.Length > 2);
    }

    [Fact]
    public void What_holds_no_data_refuses() => new object[] { Propped.C1.Compile(), Propped.Beam.InfluenceLines, Propped.Limit(300) }
        .Should().AllSatisfy(work => work.Invoking(w => JsonSerializer.Serialize(w)).Should().Throw<NotSupportedException>());

    private static T Again<T>(T value) => JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value));
}
