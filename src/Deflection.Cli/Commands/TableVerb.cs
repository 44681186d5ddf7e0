using System.CommandLine;

namespace Deflection.Cli;

internal sealed class TableVerb : Verb
{
    private readonly Option<string> points;
    private readonly Option<bool> axial;
    private readonly Option<string> units;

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
        units = Choice("--units", "Converts the numbers, and names their units in the headings.", "metric", "us", "si");
        TakeFormats("csv");
    }

    protected override VerbResult Execute(Problem problem, ParseResult arguments)
    {
        FormatOf(arguments);
        var options = new TableOptions
        {
            Points = WholeNumber(arguments, points, least: 2),
            Places = [.. problem.Places.Select(place => place.ToDouble())],
            IncludeAxial = arguments.GetValue(axial),
            Units = arguments.GetValue(units) switch
            {
                null => null,
                _ when problem.Units == DisplayUnits.None =>
                    throw new UsageException("--units", "the problem has bare numbers, which cannot be converted. Give them units."),
                "metric" => DisplayUnits.Metric,
                "us" => DisplayUnits.UsCustomary,
                _ => DisplayUnits.None,
            },
        };

        if (problem.Frame?.Solve().Evaluate() is { } frame)
        {
            return new("")
            {
                Rows = writer => frame.WriteCsv(writer, options),
                Warnings = [.. frame.Warnings.Select(warning => warning.Message)]
            };
        }

        var numbers = problem.Beam.Solve().Evaluate();

        // A trial with few rows meets every refusal before the output is touched.
        var trial = numbers.ToCsv(options with { Points = 2 }).Split('\n')[1];
        var missing = string.Join(", ", problem.Beam.Symbols.Except(problem.Beam.Values.Keys));
        string[] gaps = trial.Split(',').Contains("") ? [$"No value is given for {missing}, so the columns that need them are empty."] : [];
        return new("")
        {
            Rows = writer => numbers.WriteCsv(writer, options),
            Warnings = [.. numbers.Warnings.Select(warning => warning.Message), .. gaps],
        };
    }
}
