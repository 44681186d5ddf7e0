using CsCheck;
using Deflection.Reports;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace Deflection.Tests;

public class HandOutTests
{
    private static readonly Solution Propped = Beam.ProppedCantilever("L").WithDistributedLoad("w").Solve();

    // Rigidities and loads of every family, in the symbols of a random beam, with J and c that have no value.
    private static readonly Dictionary<string, Func<Beam, Beam>> Twists = new()
    {
        ["plain"] = beam => beam,
        ["taper"] = beam => beam.WithRigidity($"40*(1 + x/({beam.Length}))"),
        ["haunch"] = beam => beam.WithRigidity(40).WithRigidity($"80*x/({beam.Length})", beam.Length / 2, beam.Length),
        ["parabola"] = beam => beam.WithRigidity($"40 - J*(x/({beam.Length}))^2"),
        ["sine"] = beam => beam.WithDistributedLoad($"c*sin(pi*x/({beam.Length}))"),
        ["quadrature"] = beam => beam.WithDistributedLoad($"exp(-(x/({beam.Length}))^2)"),
        ["thermal"] = beam => beam.WithThermalCurvature(0.01),
        ["shear"] = beam => beam.WithShearRigidity(30),
        ["inclined"] = beam => beam.WithAxisHeldAt(beam.Supports[0].At).WithInclinedLoad(1, beam.Length / 5, "pi/3"),
        ["foundation"] = beam => beam.WithFoundation(2),
        ["beam-column"] = beam => beam.WithAxisHeldAt(beam.Supports[0].At).WithAxialLoad(0.01, beam.Length).WithTheory(Theory.SecondOrder),
    };

    public static TheoryData<string> Kinds => [.. Twists.Keys];

    public static TheoryData<string> Awkward => Repository.Cases("awkward");

    [Theory]
    [MemberData(nameof(Awkward))]
    public void An_awkward_beam_explains_and_plots_with_and_without_values(string file)
    {
        var beam = ToolRun.Load(file).Beam;
        foreach (var solution in new[] { beam, new(beam.Model with { Values = beam.Model.Values.Clear() }) }.Select(each => each.Solve()))
        {
            solution.Explain().Steps[^1].Items.Should().Contain(item => item is Illustration);
            solution.Summarize().Split('\n').Should().OnlyContain(line => line.Length <= 200 || !beam.Length.Formula.IsConstant);
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Every_kind_of_beam_explains_and_plots_by_each_method_that_applies(string kind) => RandomBeam.Stable.ForAll(2, spec =>
    {
        var simple = spec with { IsSymbolic = spec.IsSymbolic && kind is ("plain" or "thermal"), Loads = spec.Loads[..1] };
        var solution = Twists[kind](simple.Build()).Solve();
        solution.Plot().ToSvg().Should().NotContain("NaN");
        foreach (var method in Enum.GetValues<SolutionMethod>())
        {
            try
            {
                var worked = solution.Explain(new() { Method = method });
                worked.Steps.SelectMany(step => step.Items).OfType<Equation>().Should().Contain(equation => equation.IsResult);
                worked.ToLatex().Should().NotContain("NaN");
            }
            catch (MethodNotApplicableException error)
            {
                error.Method.Should().NotBe(SolutionMethod.Macaulay);
            }
        }
    });

    [Fact]
    public void Equilibrium_is_force_times_arm_about_a_support()
    {
        var beam = Beam.OfLength(8).WithPin(0).WithRoller(6).WithDistributedLoad(400, 1, 4).WithPointLoad(600, 8);
        Texts(beam.Solve().Explain()).Should().Contain(["R_A + R_B - 400*(3) - 600 = 0", "6*R_A - 400*(3)*(3.5) + 600*(2) = 0"]);
    }

    [Fact]
    public void A_maximum_comes_with_its_equation_and_the_values_with_the_problem()
    {
        var worked = Propped.Beam.WithValues(("E", 200), ("I", 3)).Solve().Explain();
        worked.Steps[0].Items[1].ToString().Should().Contain("E = 200 and I = 3");
        Texts(worked).Should().Contain("-w/6*x_y^3 + 5*w*L/16*x_y^2 - w*L^2/8*x_y = 0");
    }

    [Fact]
    public void The_text_names_the_case_that_is_drawn()
    {
        var worked = Beam.OfLength("a + b").WithPin(0).WithRoller("a + b").WithPointLoad("P", "a").Solve().Explain();
        var scene = worked.Sheet.Scene;
        var drawn = scene.Value(Expr.Parse("a - b").Formula) < 0 ? "a < b" : "b < a";
        worked.Steps[^1].Items[0].ToString().Should().Be($"The beam is drawn and labelled for {drawn}.");
        worked.Steps.Single(step => step.Title == "Maximum").Items[0].ToString().Should().StartWith($"For {drawn},");
    }

    [Fact]
    public void Numbers_lead_and_only_short_fractions_stay()
    {
        var solution = Beam.Continuous(4.3, 5.9).WithRigidity(777).WithDistributedLoad(2.3).Solve();
        var exact = solution.Reactions[0].Force.ToString();
        solution.Summarize().Should().NotContain(exact);
        solution.Summarize(new() { Exact = true }).Should().Contain(exact);
        Beam.SimplySupported(3).WithRigidity(1).WithPointLoad(10, 1).Solve().Summarize().Should().Contain("force 6.66667 (20/3)");
        new EquationChecker(solution.Explain(new() { IncludeFigures = false }), tolerance: 1e-3).Check().Should().BeGreaterThan(8);
    }

    [Fact]
    public void A_sheet_holds_questions_or_answers_or_both()
    {
        WorkedSolution[] problems =
            [Propped.Explain(new() { Title = "Prop" }), Beam.Cantilever("L").WithPointLoad("P", "L").Solve().Explain()];
        problems.ToSheet().Steps.Select(step => step.Title).Should().Equal("Prop", "Problem");
        Texts(problems.ToSheet(SheetContent.Questions)).Should().BeEmpty();
        Texts(problems.ToSheet(SheetContent.Answers)).Should().Contain(["R_B = 3*w*L/8", "y_max = -P*L^3/(3*E*I)"]).And.NotContain(
            text => text.Contains("C_1"));
        Texts(problems.ToSheet()).Should().Equal(problems.SelectMany(Texts));
    }

    [Fact]
    public void A_Word_document_is_valid_and_has_real_equations()
    {
        var problems =
            Enum.GetValues<SolutionMethod>().Select(method => Propped.Explain(new() { Method = method, Title = "<a> & \u0001" }));
        using var document = WordprocessingDocument.Open(new MemoryStream(problems.ToSheet().ToDocx()), isEditable: false);
        new OpenXmlValidator(FileFormatVersions.Office2019).Validate(document).Select(error =>
            $"{error.Path.XPath}: {error.Description}").Should().BeEmpty();
        document.MainDocumentPart.Document.Descendants<DocumentFormat.OpenXml.Math.Fraction>().Should()
            .Contain(fraction => fraction.InnerText == "3wL8");
    }

    [Theory]
    [InlineData(SheetContent.Questions)]
    [InlineData(SheetContent.Answers)]
    public void Half_a_sheet_still_states_the_assumptions(SheetContent content)
    {
        WorkedSolution[] problems = [Beam.SimplySupported("L").WithPointLoad("P", "a").Assuming("a < L/2").Solve().Explain()];
        problems.ToSheet(content).Steps[0].Items.OfType<Paragraph>().Should().Contain(paragraph => paragraph.Text.Contains("a < L/2"));
    }

    [Fact]
    public void A_summary_in_LaTeX_warns_of_a_large_slope() =>
        Beam.Cantilever(1).WithRigidity(1).WithPointLoad(1, 1).Solve().SummarizeInLatex().Should()
            .Contain(@"\textbf{Warning:} The largest slope, 0.5 rad, is too large");

    [Fact]
    public void Answers_alone_say_what_their_rigidity_stands_for()
    {
        WorkedSolution[] problems = [Beam.Cantilever(2).WithRigidity(5, 0, 1).WithRigidity(3, 1, 2).WithPointLoad(1, 2).Solve().Explain()];
        problems.ToSheet(SheetContent.Answers).Steps[0].Items[0].ToString().Should().Contain("EI_0 = 5");
    }

    [Theory]
    [InlineData(SheetContent.Questions)]
    [InlineData(SheetContent.Answers)]
    public void Half_a_sheet_still_names_the_theory(SheetContent content)
    {
        WorkedSolution[] problems = [Beam.Cantilever(1).WithRigidity(1).WithPointLoad(10, 1).WithTheory(Theory.Large).Solve().Explain()];
        problems.ToSheet(content).ToMarkdown().Should().Contain("large deflections, with x");
    }

    private static IEnumerable<string> Texts(WorkedSolution worked) =>
        worked.Steps.SelectMany(step => step.Items).OfType<Equation>().Select(equation => equation.Text);
}
