// Writes a problem sheet in LaTeX: a sketch and short answers for each problem, and the last one worked in full.
using Deflection;
using Deflection.Reports;

(Beam Beam, Expr Place)[] problems =
[
    (Beam.Cantilever("L").WithLinearLoad(start: "w_0", end: 0), "L"),
    (Beam.SimplySupported("L").WithPointLoad("P", at: "a"), "a"),
    (Beam.ProppedCantilever("L").WithDistributedLoad("w", to: "L/2"), "L/2"),
];

Console.WriteLine(@"\documentclass{article}\usepackage{amsmath,tikz}\begin{document}\section*{Problems}");
foreach (var (beam, place) in problems)
{
    var solution = beam.Solve();
    Console.WriteLine($"""
        \paragraph{"{Problem.}"} Find the bending moment, and the deflection at $x = {place.ToLatex()}$.
        \begin{"{center}"}{beam.Sketch().ToTikz()}\end{"{center}"}
        \[ M(x) = {solution.Moment.ToLatexCases()} \]
        \[ y({place.ToLatex()}) = {solution.Deflection.At(place).ToLatex()} \]
        """);
}

var (last, at) = problems[^1];
Console.WriteLine(last.Solve().Explain(new() { Title = "The last problem, worked", Points = [at] }).ToLatex());
Console.WriteLine(@"\end{document}");
