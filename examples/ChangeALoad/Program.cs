// Loads a problem, raises its first load by half, checks it again and saves it.
using Deflection;
using Deflection.Problems;

if (args is not [var source, var target])
{
    Console.Error.WriteLine("Usage: ChangeALoad examples/floor-beam.json heavier.json");
    return 2;
}

try
{
    var problem = Problem.Load(source);
    if (problem.Beam.Loads is not [var load, ..])
    {
        Console.Error.WriteLine($"{source} has no load.");
        return 2;
    }

    var heavier = problem.WithBeam(problem.Beam.Replace(load, load.Scaled(1.5)));
    heavier.Save(target);
    Console.WriteLine(heavier is { Claims: [], SpanRatio: null } ? heavier : heavier.Check());
    return 0;
}
catch (DeflectionException error)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}
