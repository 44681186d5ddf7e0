using System.CommandLine;
using System.Globalization;
using System.Text;

namespace Deflection.Cli;

internal sealed class TableVerb : Verb
{
    private const int DefaultPoints = 21;

    private readonly Option<int?> points;
    private readonly Option<bool> axial;

    public TableVerb()
        : base("table", "Prints shear, moment, slope and deflection as CSV, in SI where the problem has units.")
    {
        points = With(
            new Option<int?>("--points")
            {
                Description = $"Evenly spaced rows, with both sides of each jump; "
                + $"{DefaultPoints} unless --at is given.",
                HelpName = "N"
            });
        TakePlaces("A place to give one row for. Repeatable.");
        axial = With(new Option<bool>("--axial") { Description = "Adds the columns axialForce and axialDisplacement." });
    }

    protected override VerbResult Execute(Problem problem, ParseResult arguments)
    {
        var count = arguments.GetValue(points) ?? (problem.Points.Count == 0 ? DefaultPoints : null);
        if (count < 2)
        {
            throw new InvalidBeamException("--points", "at least 2 are needed.");
        }

        var numbers = problem.Beam.Solve().Evaluate();
        var fields = arguments.GetValue(axial) ? Fields.All : Fields.Bending;
        var grid = count is { } n
            ? NumericCurve.Places(numbers.Length, fields.SelectMany(field => numbers[field].Jumps).Distinct().Order(), n)
            : [];
        var csv = new StringBuilder("x,").AppendJoin(',', ProblemReader.Curves.Take(fields.Length)).Append('\n');
        foreach (var (x, side) in grid.Concat(problem.NumericPoints.Select(x => (x, Side.Right))))
        {
            // Adding zero turns -0 into 0.
            csv.AppendJoin(
                ',',
                fields.Select(field => numbers[field].At(x, side)).Prepend(x)
                    .Select(value => (value + 0.0).ToString("R", CultureInfo.InvariantCulture))).Append('\n');
        }

        return new(csv.ToString());
    }
}
