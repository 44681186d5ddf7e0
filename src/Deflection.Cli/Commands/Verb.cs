using System.CommandLine;

namespace Deflection.Cli;

/// <summary>One verb of the tool, with the file and the options that all verbs share.</summary>
internal abstract class Verb : Command
{
    // No program would open a file of text under one of these names.
    private static readonly string[] BinaryFormats =
        ["png", "pdf", "jpg", "jpeg", "gif", "docx", "doc", "odt", "xlsx", "xls", "ods", "pptx"];

    private static readonly Dictionary<string, string> OptionsOfOverrides = new()
    {
        ["overrides.Values"] = "--set",
        ["overrides.Places"] = "--at",
        ["overrides.Limit"] = "--limit",
        ["overrides.OverhangLimit"] = "--overhang-limit",
    };

    private readonly Argument<string> file = new("FILE") { Description = "The problem file, or - for standard input." };
    private readonly Option<string[]> settings = new("--set")
    {
        Description = "A value for a symbol, such as L=4 or \"E=200 GPa\". Repeatable.",
        HelpName = "NAME=VALUE"
    };
    private readonly Option<string> output = new("--output") { Description = "Writes the result to a file instead.", HelpName = "PATH" };
    private readonly Option<string> loadCase = new("--case") { Description = "Takes only the loads of one case.", HelpName = "NAME" };
    private readonly Option<string> combination =
        new("--combination") { Description = "Takes the loads of one combination.", HelpName = "NAME" };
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
        Add(loadCase);
        Add(combination);
    }

    public VerbResult Run(ParseResult arguments, Func<Stream> standardInput, TextWriter standardOutput)
    {
        var source = arguments.GetValue(file)!;
        var target = arguments.GetValue(output);
        var sources = MoreFilesIn(arguments).Prepend(source).ToList();
        var result =
            Execute(sources.ConvertAll(path => Chosen(Load(path, arguments, standardInput, sources.Count > 1), arguments)), arguments);
        if (target is not (null or "-") && !result.IsRemark)
        {
            Write(target, result.WriteBytes, [.. sources, .. OtherInputsIn(arguments)]);
        }
        else if (result.Binary is null)
        {
            result.WriteText(standardOutput);
        }
        else
        {
            var example = FormatOf(arguments) == "qti" ? "quiz.zip" : "sheet.docx";
            throw new UsageException($"--format {FormatOf(arguments)}", $"it needs a file to write to, such as --output {example}.");
        }

        return result;
    }

    /// <summary>The word that was taken for the file, if any.</summary>
    public string? FileIn(ParseResult arguments) => arguments.GetResult(file)?.Tokens is [var only] ? only.Value : null;

    protected static int? WholeNumber(ParseResult arguments, Option<string> option, int least)
    {
        if (arguments.GetValue(option) is not { } text)
        {
            return null;
        }

        if (!int.TryParse(text, System.Globalization.CultureInfo.InvariantCulture, out var number))
        {
            throw new UsageException(option.Name, $"\"{text}\" is not a whole number, or is too large.");
        }

        return number >= least ? number : throw new UsageException(option.Name, $"it must be at least {least}.");
    }

    /// <summary>The option that chooses some of the loads, and its value; null where all are taken.</summary>
    protected (string Option, string Name)? ChosenLoads(ParseResult arguments) =>
        new[] { loadCase, combination }.FirstOrDefault(option => arguments.GetValue(option) is not null) is { } given
            ? (given.Name, arguments.GetValue(given)!)
            : null;

    protected abstract VerbResult Execute(Problem problem, ParseResult arguments);

    protected virtual VerbResult Execute(List<Problem> problems, ParseResult arguments) => Execute(problems[0], arguments);

    /// <summary>The files after the first, for a verb that takes several.</summary>
    protected virtual string[] MoreFilesIn(ParseResult arguments) => [];

    /// <summary>The files that it reads and that are no problems, which the output must not replace either.</summary>
    protected virtual string[] OtherInputsIn(ParseResult arguments) => [];

    protected virtual ProblemOverrides OverridesOf(ParseResult arguments) =>
        new() { Values = arguments.GetValue(settings) ?? [], Places = places is null ? [] : arguments.GetValue(places) ?? [] };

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
    protected void TakeFormats(params string[] words)
    {
        formats = words;
        format = Choice("--format", $"The default is what the name of --output implies, or else {words[0]}.", words);
    }

    protected string FormatOf(ParseResult arguments)
    {
        var extension = Path.GetExtension(arguments.GetValue(output))?.TrimStart('.').ToLowerInvariant();
        string[] implied = extension switch
        {
            "tex" => ["latex", "tikz"],
            "md" => ["markdown"],
            "htm" => ["html"],
            "xml" => ["moodle"],
            "zip" => ["qti"],
            _ => [extension ?? ""],
        };
        return BinaryFormats.Contains(extension) && !formats.Contains(extension)
            ? throw new UsageException("--output", $"this verb writes {string.Join(", ", formats)}, not {extension}.")
            : arguments.GetValue(format!) ?? formats.Intersect(implied).FirstOrDefault(formats[0]);
    }

    protected void TakePlaces(string description) =>
        places = With(new Option<string[]>("--at") { Description = description, HelpName = "X" });

    protected Option<string> TakeSide() => Choice("--side", "The side of a support or joint there. The default is right.", "right", "left");

    protected Option<bool> TakeExact() =>
        With(new Option<bool>("--exact") { Description = "Keeps every number exact, however long. JSON always does." });

    protected void TakeUnits() =>
        units = Choice("--units", "The units to show; by default those that the problem mostly uses.", "metric", "us");

    protected DisplayUnits UnitsOf(Problem problem, ParseResult arguments) => (units is null ? null : arguments.GetValue(units)) switch
    {
        null => problem.Units,
        _ when problem.Units == DisplayUnits.None =>
            throw new UsageException("--units", "the problem has bare numbers, which cannot be converted. Give them units."),
        "us" => DisplayUnits.UsCustomary,
        _ => DisplayUnits.Metric,
    };

    private static void Write(string target, Action<Stream> content, List<string> sources)
    {
        try
        {
            if (sources.Exists(source => source != "-" && SafeFile.Resolve(target).FullName == SafeFile.Resolve(source).FullName))
            {
                throw new IOException(target == sources[0] ? "It is the problem file itself." : "It is a file that this run reads.");
            }

            SafeFile.Replace(target, content);
        }
        catch (Exception error) when (SafeFile.IsFault(error))
        {
            throw new UsageException($"--output {target}", $"the file cannot be written. {error.Message}");
        }
    }

    private Problem Chosen(Problem problem, ParseResult arguments) => (arguments.GetValue(loadCase), arguments.GetValue(combination)) switch
    {
        (null, null) => problem,
        ({ } name, null) when problem.Frame is { } frame => problem.WithFrame(frame.ForCase(name)),
        (null, { } name) when problem.Frame is { } frame => problem.WithFrame(frame.ForCombination(name)),
        ({ } name, null) => Under(problem, problem.Beam.ForCase(name)),
        (null, { } name) => Under(problem, problem.Beam.ForCombination(name)),
        _ => throw new UsageException("--case", "give a case or a combination, not both."),
    };

    private static Problem Under(Problem problem, Beam beam) => problem.WithBeam(beam).WithRequirements(problem.Requirements with
    {
        StressCombination = null,
        DeflectionCombination = null,
        Deflections = [.. problem.Requirements.Deflections.Select(limit => limit with { Case = null, Combination = null })],
    });

    private Problem Load(string source, ParseResult arguments, Func<Stream> standardInput, bool namesFile)
    {
        try
        {
            using var stream = source == "-" ? standardInput() : null;
            return stream is null ? Problem.Load(source, OverridesOf(arguments)) : Problem.Load(stream, OverridesOf(arguments));
        }
        catch (ProblemException error) when (OptionsOfOverrides.TryGetValue(error.Place.Split(' ')[0], out var option))
        {
            throw new UsageException(option + error.Place[error.Place.Split(' ')[0].Length..], error.Reason);
        }
        catch (ProblemException error) when (namesFile && error.Place != source)
        {
            throw new UsageException(source, error.Message);
        }
    }
}
