// Picks the lightest joist for a balcony: the beam is solved once, and each choice only puts numbers in.
using Deflection;

var solution = Beam.Overhanging(span: "L", overhang: "a").WithDistributedLoad("w").WithPointLoad("P", at: "L + a").Solve();
Console.WriteLine($"Tip deflection: {solution.Deflection.At("L + a")}");

(string, double)[] given = [("L", 4.5), ("a", 1.5), ("w", 3e3), ("P", 6e3), ("E", 210e9)];
(string Name, double I)[] joists = [("IPE 120", 3.18e-6), ("IPE 140", 5.41e-6), ("IPE 160", 8.69e-6), ("IPE 180", 13.2e-6)];
var limit = solution.Limit(spanRatio: 300, overhangRatio: 150);
var (name, inertia) = joists.First(joist => limit.Check([.. given, ("I", joist.I)]).Passes);

var numbers = solution.Evaluate([.. given, ("I", inertia)]);
var hogging = numbers.Moment.Lowest();
Console.WriteLine($"Use {name}. The largest hogging moment is {hogging.Value / 1e3:F2} kN m at x = {hogging.X} m.");

// For a sweep, compile the one result that is needed.
var reaction = solution.ReactionAt(0).Force.Compile("L", "a", "w", "P");
var liftOff = Enumerable.Range(0, 500).Select(centimetres => centimetres / 100.0).First(a => reaction.Invoke(4.5, a, 3e3, 6e3) < 0);
Console.WriteLine($"The back end lifts off from an overhang of {liftOff} m.");
