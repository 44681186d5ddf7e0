using System.CommandLine;

namespace Deflection.Cli;

internal sealed class TableVerb : Verb
{
    private readonly Option<string> points;
    private readonly Option<bool> axial;

    public TableVerb()
        : base("table", "Prints shear, moment, slope and deflection as CSV, in SI where the problem has units.")
    {
        points = With(new Option<string>("--points")
        {
            Description = "Evenly spaced rows, with both sides of each jump; 21 unless --at is given.",
            HelpName = "N",
        });
        TakePlaces("A place to give one row for. Repeatable.");
        axial = With(new Option<bool>("--axial") { Description = "Adds the columns axialForce and axialDisplacement." });
    }

    protected override VerbResult Execute(Problem problem, ParseResult arguments)
    {
        var options = new TableOptions { Points = WholeNumber(arguments, points, least: 2), IncludeAxial = arguments.GetValue(axial) };
        var numbers = problem.Beam.Solve().Evaluate();
        return new(numbers.ToCsv(options with { Places = [.. problem.Places.Select(place => place.ToDouble())] }));
    }
}
