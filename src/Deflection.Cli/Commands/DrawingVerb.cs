using System.CommandLine;

namespace Deflection.Cli;

/// <summary>A verb with the options of a figure.</summary>
internal abstract class DrawingVerb : Verb
{
    private readonly Option<string> letter;
    private readonly Option<string[]> names;
    private readonly Option<string> momentSide;
    private readonly Option<bool> numbers;

    protected DrawingVerb(string name, string description)
        : base(name, description)
    {
        letter = With(
            new Option<string>("--letter") { Description = "The letter for the deflection, such as y, w or v.", HelpName = "LETTER" });
        names = With(
            new Option<string[]>("--support-name")
            {
                Description = "A name for each support, in the file's order. Repeatable.",
                HelpName = "NAME",
            });
        momentSide = Choice("--moment-side", "The side that moments are drawn on. The default is compression.", "compression", "tension");
        numbers = With(new Option<bool>("--numeric-labels") { Description = "Labels diagrams with numbers rather than formulas." });
        TakeUnits();
    }

    protected ExplainOptions OptionsOf(Problem problem, ParseResult arguments) => new()
    {
        Title = problem.Title,
        Units = UnitsOf(problem, arguments),
        DeflectionLetter = arguments.GetValue(letter),
        SupportNames = arguments.GetValue(names) is { Length: > 0 } given ? given : null,
        MomentSide = arguments.GetValue(momentSide) == "tension" ? MomentSide.Tension : MomentSide.Compression,
        NumericLabels = arguments.GetValue(numbers),
    };
}
