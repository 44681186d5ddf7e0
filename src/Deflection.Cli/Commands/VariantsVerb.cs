using System.CommandLine;

namespace Deflection.Cli;

internal sealed class VariantsVerb : SheetVerb
{
    private readonly Option<string> count;
    private readonly Option<string> seed;
    private readonly Option<string> only;

    public VariantsVerb()
        : base("variants", "Makes a variant for each student: on paper, as a table, or as a quiz for Moodle or Canvas.", "questions",
            "moodle", "qti", "csv", "json")
    {
        count = With(new Option<string>("--count") { Description = "How many variants to make.", HelpName = "N" });
        seed = With(new Option<string>("--seed") { Description = "A whole number that fixes them. The default is 1.", HelpName = "S" });
        only = With(new Option<string>("--only") { Description = "On paper, takes just the variant with this number.", HelpName = "K" });
    }

    protected override VerbResult Execute(List<Problem> problems, ParseResult arguments)
    {
        var number = WholeNumber(arguments, count, least: 1) ?? throw new UsageException("--count", "it is needed, as in --count 30.");
        var drawn = long.TryParse(arguments.GetValue(seed) ?? "1", System.Globalization.CultureInfo.InvariantCulture, out var given)
            ? given
            : throw new UsageException("--seed", $"\"{arguments.GetValue(seed)}\" is not a whole number, or is too large.");
        var (format, chosen) = (FormatOf(arguments), WholeNumber(arguments, only, least: 1));
        var isTable = format is "csv" or "json";
        if (chosen is not null && (isTable || format is "moodle" or "qti"))
        {
            throw new UsageException("--only", $"it is for paper, and {format} holds every variant.");
        }

        if (isTable && problems.Count > 1)
        {
            throw new UsageException($"--format {format}", "it takes one problem. Run it for each, with the same seed.");
        }

        VariantSet[] sets = problems is [var one]
            ? [one.Variants(number, drawn)]
            : [.. ForEach(problems, problem => problem.Variants(number, drawn))];
        var options = WorkingOf(problems[0], arguments);
        options = problems.TrueForAll(problem => problem.Units == problems[0].Units)
            ? options
            : options with { Units = DisplayUnits.Automatic };
        var assignment = new Assignment(sets) { Title = TitleOf(arguments), Options = options };
        var result = format switch
        {
            "json" => new(sets[0].ToJson()),
            "csv" => new(sets[0].ToCsv(options.Units)),
            "moodle" => new(assignment.ToMoodleXml()),
            "qti" => new("") { Binary = assignment.ToQti() },
            _ => Write(assignment.ToSheet(ContentOf(arguments), chosen), arguments),
        };
        return format == "json"
            ? result
            : result with { Warnings = [.. sets.SelectMany(set => set.Warnings).Select(warning => warning.Message)] };
    }
}
