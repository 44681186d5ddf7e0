using CsCheck;

namespace Deflection.Tests;

/// <summary>Whatever is typed, the outcome is a result or one of our own errors.</summary>
public class MangledInputTests
{
    private static readonly string[] Scraps =
    [
        "(",
        ")",
        "{",
        "}",
        "[",
        "]",
        "^",
        "_",
        "/",
        "*",
        "-",
        ",",
        ".",
        " ",
        "\\",
        "\"",
        ":",
        "<",
        ">",
        "=",
        "0",
        "9",
        "99",
        "1e308",
        "1e-300",
        "x",
        "L",
        "a",
        "pi",
        "e",
        "²",
        "⁻",
        "₀",
        "½",
        "√",
        "α",
        "\0",
        "\ud83d",
        "sqrt(",
        "ln(",
        "exp(",
        "sin(",
        "integral(",
        @"\frac",
        @"\sqrt",
        @"\int",
        @"\mathrm{",
        @"\left",
        @"\,\mathrm{d}",
        "{}_{",
        "null",
        "[]",
        " m",
        " kN",
        "^(1/3)",
        "/0",
    ];

    private static readonly string[] Formulas =
    [
        "-P*a^2*(L - a)^2/(3*E*I*L)",
        "w_0*sin(pi*x/L) + exp(-x)*ln(1 + x/L)",
        "5w0L^4/384EI",
        "−P·L³/(3·E·I)",
        "integral(sqrt(1 + t^3), t, 0, x)",
        "P<x - a>^1",
        @"-\frac{P L^{3}}{3 E I} + \sqrt[3]{\alpha_{1}} \mathit{EI}",
        @"\int_{0}^{x} \exp\left(-t^{2}\right) \,\mathrm{d}t",
        "8.5e6 mm^4",
        "a_1 < a_2 <= L/2",
    ];

    private static readonly string[] Amounts =
    [
        "0",
        "-1",
        "1e300",
        "1e-300",
        "\"x\"",
        "\"L/3\"",
        "\"a\"",
        "\"L - a\"",
        "\"a*b\"",
        "\"1/a\"",
        "\"sqrt(a)\"",
        "\"sqrt(2)\"",
        "\"1/x\"",
        "\"ln(x)\"",
        "\"sqrt(x)\"",
        "\"exp(x)\"",
        "\"x^2\"",
        "\"1 + x\"",
        "\"sin(x)\"",
        "\"w*x/L\"",
        "\"3 m\"",
        "\"E\"",
        "\"R_A\"",
        "\"C_1\"",
        "\"M\"",
        "\"y\"",
        "\"hinge\"",
        "\"guided\"",
        "\"spring\"",
        "null",
        "[]",
        "{}",
        "true",
    ];

    private static readonly string[] Problems =
    [
        .. Repository.Files("examples", "*.json").Concat(Repository.Files("tests/cases/tables-general", "*.json")).Select(Repository.Read)
    ];

    private static readonly Gen<string[]> Command = Gen.OneOf<string[]>(
        ["solve"],
        ["solve", "--format", "json"],
        ["solve", "--format", "latex"],
        ["table"],
        ["check"],
        ["check", "--limit", "300"],
        ["plot"],
        ["explain"],
        ["explain", "--method", "regions", "--format", "html"],
        ["explain", "--method", "superposition"],
        ["explain", "--method", "fourth-order"],
        ["influence", "--of", "shear", "--at", "0"]);

    [Fact]
    public void Mangled_formulas_and_latex()
    {
        var curve = Beam.SimplySupported("L").WithPointLoad("P", "a").Solve().Moment;
        Mangled(Formulas).ForAll(1_500, text =>
        {
            if (Symbolic.StepBudget.Within(Symbolic.Limits.ParsingSteps, () =>
                Symbolic.Attempt.IfAnswerable(() => Expr.Parse(text)).Value) is { } read)
            {
                Expr.Parse(read.ToString()).ToString().Should().Be(read.ToString(), "what is read prints as text that reads back");
            }

            EndsInAResultOrOurError(() => Expr.Parse(text).ToLatex());
            EndsInAResultOrOurError(() => Beam.OfLength(1).Assuming(text));
            EndsInAResultOrOurError(() => (Units.PhysicalValue)text);
            EndsInAResultOrOurError(() => curve.Check(text));
        });
    }

    [Fact]
    public void Mangled_problem_files() =>
        Gen.Select(Mangled(Problems), Command).ForAll(600, sample => EndsWithAnExitCode(sample.Item1, sample.Item2));

    [Fact]
    public void Problem_files_with_odd_amounts() => Gen.Select(
        Gen.OneOf(Problems), Gen.Select(Gen.Int[0, 999], Gen.OneOf(Amounts)).Array[1, 2], Command, (problem, edits, command) => (
        edits.Aggregate(problem, (text, edit) =>
        {
            var amounts = System.Text.RegularExpressions.Regex.Matches(text, "(?<=: )(\"[^\"]*\"|[-0-9.]+)");
            var old = amounts[edit.Item1 % amounts.Count];
            return text.Remove(old.Index, old.Length).Insert(old.Index, edit.Item2);
        }),
        command)).ForAll(250, sample => EndsWithAnExitCode(sample.Item1, sample.command));

    private static Gen<string> Mangled(string[] originals) =>
        Gen.Select(
            Gen.OneOf(originals),
            Gen.Select(Gen.Int[0, 99_999], Gen.Int[0, 3], Gen.OneOf(Gen.OneOf(Scraps), Gen.Const(""))).Array[1, 3],
            (original, edits) => edits.Aggregate(
            original,
            (text, edit) => edit.Item1 % (text.Length + 1) is var at
                ? text.Remove(at, Math.Min(edit.Item2, text.Length - at)).Insert(at, edit.Item3)
                : text));

    private static void EndsInAResultOrOurError(Func<object> read) =>
        Record.Exception(read).Should().Match<Exception>(error =>
            error == null || (error is DeflectionException && error.Message.Length > 20));

    private static void EndsWithAnExitCode(string problem, string[] command)
    {
        var run = ToolRun.Of(command[0], problem, command[1..]);
        if (run.ExitCode == 2)
        {
            run.Errors.Should().MatchRegex(@"^error: \S.{10}");
            (command[0] == "check" ? "" : run.Output).Should().BeEmpty("a refusal comes with no partial answer");
            return;
        }

        run.ExitCode.Should().BeInRange(0, command[0] == "check" ? 1 : 0);
        run.Output.Should().NotBeEmpty().And.NotContainAny("NaN", "Infinity");
    }
}
