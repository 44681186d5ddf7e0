using CsCheck;

namespace Deflection.Tests;

/// <summary>Each way to a double against the exact value, which comes from the same beam built in exact numbers.</summary>
public class EveryRouteTests
{
    private static readonly double[] Nearness = [0, 0, 1e-12, 3e-12, 1e-9, 1e-4, 0.3];
    private static readonly string[] Names = ["L", "a", "b", "P", "w", "E", "I", "r", "k"];

    private static readonly Func<Func<string, Expr>, Beam>[] Beams =
    [
        v => Beam.Cantilever(v("L")).WithPointLoad(v("P"), v("a")),
        v => Beam.SimplySupported(v("L")).WithPointLoad(v("P"), v("a")).WithCouple(v("w") * v("L") * v("L"), v("b")),
        v => Beam.Clamped(v("L")).WithPointLoad(v("P"), v("b")).WithDistributedLoad(v("w")),
        v => Beam.Continuous(v("L"), v("r") * v("L")).WithPointLoad(v("P"), v("b")).WithLinearLoad(0, v("w")),
        v => Beam.Cantilever(v("L")).WithSpring(v("L"), v("k")).WithPointLoad(v("P"), v("a")),
        v => Beam.Cantilever(v("L")).WithPointLoad(v("P"), v("L"))
            .WithRigidity(v("E") * v("I") * (1 + ((v("r") - 1) * Expr.X / v("L"))).Pow(3)),
        v => Beam.ProppedCantilever(v("L")).WithDistributedLoad(v("w"))
            .WithRigidity(v("E") * v("I") * (1 + ((v("r") - 1) * Expr.X / v("L")))),
        v => Beam.SimplySupported(v("L")).WithDistributedLoad(v("w") * Expr.Exp((v("r") - 1) * Expr.X / v("L"))),
    ];

    private static readonly Solution[] General =
        Array.ConvertAll(Beams, build => Rigid(build(Expr.Symbol), "E*I").Assuming("a < b < L").Solve());

    [Fact]
    public void Every_route_gives_the_exact_value() => Gen.Select(Gen.Int[0, Beams.Length - 1], Gen.Int).ForAll(160, sample =>
    {
        var (general, random) = (General[sample.Item1], new Random(sample.Item2));
        var values = Values(random);
        Expr Exact(string name) => Expr.Parse(((Expr)values[name]).ToString());

        var exact = Rigid(Beams[sample.Item1](Exact), Exact("E") * Exact("I")).Solve();
        (string, double)[] given =
        [
            .. Names.Where(name => general.Beam.Symbols.Contains(name) || name is "a" or "b").Select(name => (name, values[name])),
        ];
        var numbers = general.Evaluate(given);
        var substituted = general.Substitute([.. given.Select(value => (value.Item1, (Expr)value.Item2))]);
        var field = random.Next(4);
        var (curve, truth) = (general.Curves()[field], exact.Curves()[field]);
        string[] places = ["L", "a", "b"];
        var size = Enumerable.Range(0, 9).Select(i => exact.Beam.Length * i / 8).Concat(places.Select(Exact))
            .Max(x => Math.Max(Math.Abs(truth.At(x).ToDouble()), Math.Abs(truth.At(x, Side.Left).ToDouble())));
        var compiled = curve.Compile(["x", .. given.Select(value => value.Item1)]);
        var inside = Exact("L") * 3 / 7;
        numbers.Curves()[field].At(inside.ToDouble()).Should().BeApproximately(truth.At(inside).ToDouble(), 1e-12 * size);
        foreach (var place in places)
        {
            var (x, side) = (values[place], random.Next(2) == 0 ? Side.Left : Side.Right);
            var (expected, answer) = (truth.At(Exact(place), side).ToDouble(), curve.At(place, side));

            // Inside a region that is 1e-12 wide, a double is no precise place.
            var isBoundary = general.Beam.Symbols.Contains(place);
            double[] found =
            [
                isBoundary ? numbers.Curves()[field].At(x, side) : expected,
                isBoundary ? curve.Evaluate(given).At(x, side) : expected,
                answer.Evaluate(given),
                answer.Compile([.. given.Select(value => value.Item1)]).Invoke([.. given.Select(value => value.Item2)]),
                substituted.Curves()[field].At(x, side).ToDouble(),
                side == Side.Right ? compiled.Invoke([x, .. given.Select(value => value.Item2)]) : expected,
            ];
            found.Should().AllSatisfy(
                value => value.Should().BeApproximately(expected, 1e-12 * size),
                $"field {field} at {place} {side} for {string.Join(' ', given)}");
        }
    });

    private static Beam Rigid(Beam beam, Expr rigidity) =>
        beam.Model.IsTapered || beam.Model.Bending.IsGiven ? beam : beam.WithRigidity(rigidity);

    /// <summary>Sizes over 24 decades, with places at and next to each other and the ends, and tapers at and next to level.</summary>
    private static Dictionary<string, double> Values(Random random)
    {
        double Size() => Math.Pow(10, (24 * random.NextDouble()) - 12);
        double Near() => Nearness[random.Next(Nearness.Length)];

        var length = Size();
        var second = length * (1 - Near());
        var first = random.Next(2) == 0 ? second * (1 - Near()) : second * Near();
        var ratio = 1 + (Near() * (random.Next(2) == 0 ? 1 : -1));
        return Names.Zip([length, first, second, Size(), -Size(), Size(), Size(), ratio, Size()]).ToDictionary();
    }
}
