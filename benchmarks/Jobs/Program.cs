// Prints the warm median milliseconds of the whole jobs that are named. It keeps to the API of 1.0.0, so that it builds against that too.
using System.Diagnostics;
using Deflection;
using Deflection.Jobs;

var random = new Random(1);
double[] Supports(int spans)
{
    var places = new double[spans + 1];
    for (var i = 1; i <= spans; i++)
    {
        places[i] = places[i - 1] + 4 + (2 * random.NextDouble());
    }

    return places;
}

static int Sampled(double[] supports)
{
    var beam = Beam.OfLength(supports[^1]).WithRigidity(21_000).WithDistributedLoad(12);
    var numbers = supports.Aggregate(beam, (built, x) => built.WithRoller(x)).Solve().Evaluate();
    var points = 100 * numbers.Reactions.Count;
    return new[] { numbers.Shear, numbers.Moment, numbers.Slope, numbers.Deflection }.Sum(curve => curve.Sample(points).Count);
}

static Beam Propped() => Beam.ProppedCantilever("L").WithDistributedLoad("w");

var twoSpans = Beam.Continuous("L_1", "L_2").WithDistributedLoad("w").WithPointLoad("P", "a").Assuming("a < L_1").Solve();
var tapered = Propped().WithRigidity("E*I*(1 + x/L)^3").Solve();
var jobs = new Dictionary<string, Func<object>>
{
    ["answer-latex"] = () => Beam.SimplySupported("L").WithPointLoad("P", "a").Solve().Deflection.At("a").ToLatex(),
    ["propped-curves"] = () => Propped().Solve() is var s ? $"{s.Shear}{s.Moment}{s.Slope}{s.Deflection}" : "",
    ["propped-maximum"] = () => Propped().Solve().Deflection.Maximum().ToString(),
    ["evaluate-maximum"] = () => twoSpans.Evaluate(
        ("L_1", 5 + random.NextDouble()), ("L_2", 4 + random.NextDouble()), ("a", 1 + random.NextDouble()),
        ("w", 12e3), ("P", 3e4), ("E", 2e11), ("I", 8e-5 * (1 + random.NextDouble()))).Deflection.Maximum(),
    ["evaluate-taper"] = () => tapered.Evaluate(("L", 5 + random.NextDouble()), ("w", 12e3), ("E", 2e11), ("I", 8e-5)).Deflection.Maximum(),
};
foreach (var spans in new[] { 10, 100, 1_000, 4_900 })
{
    jobs[$"measured-spans-{spans}"] = () => Sampled(Supports(spans));
    jobs[$"stiffness-spans-{spans}"] = () => StiffnessMethod.Sampled(Supports(spans), 21_000, 12, 100 * (spans + 1));
}

foreach (var name in args)
{
    var times = new List<double>();
    for (var all = Stopwatch.StartNew(); all.Elapsed.TotalSeconds < 1.5;)
    {
        var start = Stopwatch.GetTimestamp();
        GC.KeepAlive(jobs[name]());
        times.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
    }

    var warm = times.Skip(times.Count / 2).Order().ToList();
    Console.WriteLine(warm[warm.Count / 2]);
}
