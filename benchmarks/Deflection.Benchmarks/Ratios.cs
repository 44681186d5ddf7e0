using static System.FormattableString;

namespace Deflection.Benchmarks;

/// <summary>Times the wider theories, each against the plainer job that its target is set by.</summary>
internal static class Ratios
{
    public static void Print()
    {
        var strut = Beam.SimplySupported("L").WithPointLoad("F", "L/2").WithAxialLoad("-P", "L").Assuming("P > 0");
        var simple = Beam.SimplySupported("L").WithDistributedLoad("w");
        var post = Beam.Cantilever(1).WithRigidity(1).WithPointLoad(1, 1);
        var column = Beam.ProppedCantilever(1).WithRigidity(1).WithDistributedLoad(1).WithAxialLoad(-1, 1);
        Heading();
        Row("A strut's moment, printed", () => Formula(strut.WithTheory(Theory.SecondOrder)), "First order", () => Formula(strut), 20);
        Row("A moment on a foundation, printed", () => Formula(simple.WithFoundation("k")), "Without it", () => Formula(simple), 20);
        Row("1,000 spans under thrust", () => Spans(1000), "100 spans", () => Spans(100), 10);
        Row("An elastica", () => post.WithTheory(Theory.Large).Solve().Evaluate(), "First order", () => post.Solve().Evaluate(), 100);
        Row("A first critical load", () =>
            column.WithTheory(Theory.FirstOrder).Buckling.Evaluate(), "First order", () => column.Solve().Evaluate(), 100);

        (Expr, Expr)[] axles = [(0, 50), (3.6, 125), (4.8, 125), (11.4, 175), (18, 150)];
        var bridge = Beam.Continuous(20, 30, 25).WithRigidity(2e6);
        Row("Five axles, at 300 places", () =>
            Traffic(bridge.WithMovingLoad(axles)), "1,000 positions", () => Positions(bridge, axles), 0.02);
        Row("Patterns on 100 spans", () => Patterns(100), "10 spans", () => Patterns(10), 15);
        Row("100 combinations of five cases", () => Combinations(100), "One", () => Combinations(1), 20);

        var rail = Beam.OfLength(199).WithRigidity(1000).WithDistributedLoad(0.001).WithPointLoad(50, 60.5).WithPointLoad(80, 150.25);
        var resting = Enumerable.Range(0, 200).Aggregate(rail, (beam, at) => beam.WithOneWaySupport(at));
        var held = Enumerable.Range(0, 200).Aggregate(rail, (beam, at) => beam.WithRoller(at));
        Row("200 one-way supports", () => resting.Solve().Evaluate(), "Two-way", () => held.Solve().Evaluate(), 50);
        PrintVariants();
        PrintDynamics();
    }

    public static void PrintVariants()
    {
        var joist = Problems.Problem.Load(Path.Combine("examples", "joist.json")).WithVaryRange("P", "20 kN", "60 kN", "5 kN");
        double Answers(int count) => joist.Variants(count).Sum(variant => variant.Answers.Values.Sum());
        Row("The answers of 1,000 variants", () => Answers(1000), "One", () => Answers(1), 100);
    }

    /// <summary>The jobs on three spans are also those of peers.py.</summary>
    public static void PrintDynamics()
    {
        static Beam Spans(int count) =>
            Beam.Continuous([.. Enumerable.Range(0, count).Select(span => (Expr)(6 + (span * 7 % 5 / 2.0)))]).WithRigidity(17000);
        static double[] Frequencies(int count)
        {
            var vibration = Spans(count).WithMass(0.6).Vibration;
            return [.. Enumerable.Range(1, 3).Select(mode => vibration.Evaluate(mode).AngularFrequency)];
        }

        static double Collapse(int count) => Spans(count).WithDistributedLoad(10).WithPlasticMoment(120).Collapse.Factor().ToDouble();
        Row("Three frequencies of 30 spans", () => Frequencies(30), "3 spans", () => Frequencies(3), 15);
        Row("Collapse of 30 spans", () => Collapse(30), "3 spans", () => Collapse(3), 15);
        Console.WriteLine(Invariant($"Three spans have {string.Join(", ", Frequencies(3))} rad/s, and collapse at {Collapse(3)}."));
    }

    public static void Heading() =>
        Console.WriteLine("\n| Job | Time | Compared with | Its time | Ratio | Target |\n|---|--:|---|--:|--:|--:|");

    public static void Row(string job, Action work, string other, Action otherWork, double target)
    {
        var (time, otherTime) = Turns.Time(work, otherWork);
        Console.WriteLine(Invariant($"| {job} | {time:G3} ms | {other} | {otherTime:G3} ms | {time / otherTime:G3} | {target} |"));
    }

    private static void Traffic(Beam beam)
    {
        var envelope = beam.Envelope().Evaluate();
        Array.ForEach([envelope.Shear, envelope.Moment, envelope.Deflection], curve => curve.Sample(300));
    }

    private static void Positions(Beam bridge, (Expr Offset, Expr Force)[] axles)
    {
        for (var step = 0; step < 1000; step++)
        {
            var placed = axles.Select(axle => (axle.Force, At: (step * 0.093) - 18 + axle.Offset.ToDouble()))
                .Where(axle => axle.At is >= 0 and <= 75);
            var numbers = placed.Aggregate(bridge, (beam, axle) => beam.WithPointLoad(axle.Force, axle.At)).Solve().Evaluate();
            Array.ForEach([numbers.Shear, numbers.Moment, numbers.Deflection], curve => curve.Sample(300));
        }
    }

    private static double Patterns(int spans) =>
        Continuous(spans).WithDistributedLoad(5).AsCase("live").WithPatterned("live").Envelope().Evaluate().Moment.Highest().Value;

    private static double Combinations(int count)
    {
        var cases = Enumerable.Range(0, 5).ToArray();
        var loaded = cases.Aggregate(Continuous(3), (beam, i) => beam.WithDistributedLoad(3 + i, i, 9 + i).AsCase(Invariant($"case {i}")));
        var combined = Enumerable.Range(0, count).Aggregate(loaded, (beam, n) => beam.WithCombination(
            Invariant($"combination {n}"),
            [.. cases.Select(i => (Invariant($"case {i}"), (Expr)(0.5 + ((n + 1) * (i + 2) % 101 / 100.0))))]));
        return combined.Envelope().Evaluate().Moment.Highest().Value;
    }

    private static Beam Continuous(int spans) =>
        Beam.Continuous([.. Enumerable.Range(0, spans).Select(span => (Expr)(4 + (span % 3)))]).WithRigidity(2000);

    private static string Formula(Beam beam) => beam.Solve().Moment.At("L/2").ToString();

    private static NumericSolution Spans(int count) =>
        Continuous(count).WithDistributedLoad(5)
            .WithFoundation(30).WithAxialLoad(-100, (5 * count) - 1).WithTheory(Theory.SecondOrder).Solve().Evaluate();
}
