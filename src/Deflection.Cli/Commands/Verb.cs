using System.CommandLine;

namespace Deflection.Cli;

/// <summary>What a verb prints, and whether every claim and limit in it held.</summary>
/// <param name="Text">The output.</param>
/// <param name="Passed">Whether they held.</param>
/// <param name="Fault">Bad input that did not stop the rest of the work.</param>
internal readonly record struct VerbResult(string Text, bool Passed = true, DeflectionException? Fault = null);

/// <summary>One verb of the tool, with the file and the options that all verbs share.</summary>
internal abstract class Verb : Command
{
    private readonly Argument<string> file = new("FILE") { Description = "The problem file, or - for standard input." };
    private readonly Option<string[]> settings = new("--set")
    {
        Description = "A value for a symbol, such as L=4 or \"E=200 GPa\". Repeatable.",
        HelpName = "NAME=VALUE"
    };
    private readonly Option<string> output = new("--output") { Description = "Writes the result to a file instead.", HelpName = "PATH" };
    private Option<string[]>? places;
    private Option<string>? units;
    private Option<string>? format;
    private string[] formats = [];

    protected Verb(string name, string description)
        : base(name, description)
    {
        Add(file);
        Add(settings);
        Add(output);
    }

    protected virtual bool ReadsClaims => false;

    public int Run(ParseResult arguments, Func<Stream> standardInput, TextWriter standardOutput)
    {
        var source = arguments.GetValue(file)!;
        var target = arguments.GetValue(output);
        Problem problem;
        using (var stream = source == "-" ? standardInput() : Files.Open(source))
        {
            problem = ProblemReader.Read(
                stream, arguments.GetValue(settings) ?? [], places is null ? [] : arguments.GetValue(places) ?? [], ReadsClaims);
        }

        if (units is not null && arguments.GetValue(units) is { } chosen)
        {
            problem = problem.Units == DisplayUnits.None
                ? throw new InvalidBeamException("--units", "the problem has bare numbers, which cannot be converted. Give them units.")
                : problem with { Units = chosen == "us" ? DisplayUnits.UsCustomary : DisplayUnits.Metric };
        }

        var result = Execute(problem, arguments);
        var text = result.Text.EndsWith('\n') ? result.Text : result.Text + "\n";
        if (target is null or "-")
        {
            standardOutput.Write(text);
        }
        else
        {
            Files.Replace(target, text, source);
        }

        if (result.Fault is { } fault)
        {
            throw fault;
        }

        return result.Passed ? 0 : 1;
    }

    protected abstract VerbResult Execute(Problem problem, ParseResult arguments);

    protected T With<T>(T option)
        where T : Option
    {
        Add(option);
        return option;
    }

    /// <summary>An option that takes one of some words; without it, the verb uses the first.</summary>
    protected Option<string> Choice(string name, string description, params string[] words) =>
        With(new Option<string>(name) { Description = description }.AcceptOnlyFromAmong(words));

    /// <summary>Adds --format. Without it, the format is the one that the output file's name implies, or else the first.</summary>
    protected void TakeFormats(params string[] words) =>
        (formats, format) = (words, Choice("--format", $"The default is what the name of --output implies, or else {words[0]}.", words));

    protected string FormatOf(ParseResult arguments)
    {
        var extension = Path.GetExtension(arguments.GetValue(output))?.TrimStart('.').ToLowerInvariant();
        string[] implied = extension switch { "tex" => ["latex", "tikz"], "md" => ["markdown"], "htm" => ["html"], _ => [extension ?? ""] };
        return extension is "png" or "pdf" or "jpg" or "jpeg" or "docx"
            ? throw new InvalidBeamException("--output", $"this verb writes {string.Join(", ", formats)}, not {extension}.")
            : arguments.GetValue(format!) ?? formats.Intersect(implied).FirstOrDefault(formats[0]);
    }

    protected void TakePlaces(string description) =>
        places = With(new Option<string[]>("--at") { Description = description, HelpName = "X" });

    protected void TakeUnits() =>
        units = Choice("--units", "The units to show; by default those that the problem mostly uses.", "metric", "us");
}
