using System.CommandLine;
using System.CommandLine.Parsing;

namespace Deflection.Cli;

/// <summary>Says in plain words what is wrong with a command line.</summary>
internal static class UsageErrors
{
    /// <summary>Null where nothing is.</summary>
    public static string? Find(ParseResult arguments)
    {
        var command = arguments.CommandResult.Command;
        var file = (command as Verb)?.FileIn(arguments);
        var looksLikeOption =
            file is ['-', _, ..] && !File.Exists(file) && arguments.Action is null or System.CommandLine.Invocation.ParseErrorAction;
        var stray = (looksLikeOption ? file : null) ?? arguments.UnmatchedTokens.FirstOrDefault(word => word is ['-', _, ..]);
        if (arguments.Errors.Count == 0 && !looksLikeOption)
        {
            return null;
        }

        var help = $"See deflection {(command is Verb ? command.Name + " " : "")}--help.";
        if (stray is not null)
        {
            var name = stray.Split('=')[0];
            return $"{name} is not an option of {command.Name}. {Suggestion(name, command.Options.Select(option => option.Name))}{help}";
        }

        return $"{Describe(arguments, command)} {help}";
    }

    private static string Suggestion(string word, IEnumerable<string> known) =>
        Spelling.Nearest(word.TrimStart('-'), known.Select(name => name.TrimStart('-'))) is { } near
            ? $"Did you mean {(word.StartsWith('-') ? "--" : "")}{near}? "
            : "";

    private static string Describe(ParseResult arguments, Command command)
    {
        if (command is not Verb)
        {
            var verbs = command.Subcommands.Select(verb => verb.Name).ToList();
            var fault = arguments.UnmatchedTokens is [{ Length: > 0 } word, ..]
                ? $"\"{word}\" is not a verb. {Suggestion(word, verbs)}"
                : "a verb is missing. ";
            return $"{fault}The verbs are {string.Join(", ", verbs)}.";
        }

        if (arguments.UnmatchedTokens is [var extra, ..])
        {
            return $"\"{extra}\" is one word too many. A verb takes one file; put quotes around a value with spaces.";
        }

        var source = arguments.Errors[0].SymbolResult;
        return (source as OptionResult ?? source?.Parent as OptionResult) switch
        {
            null => "the problem file is missing. Give its path, or - for standard input.",
            { IdentifierToken: null } option => $"{option.Option.Name} is needed.",
            { Tokens: [] } option => $"{option.Option.Name} needs a value.",
            { Tokens: [var value], Option: var option } when Choices(option) is [_, ..] choices =>
                $"{option.Name}: \"{value.Value}\" is not known. {Suggestion(value.Value, choices)}The choices are "
                + $"{string.Join(", ", choices)}.",
            var option => $"{option.Option.Name} is given more than once.",
        };
    }

    private static List<string> Choices(Option option) =>
        [.. option.GetCompletions(System.CommandLine.Completions.CompletionContext.Empty).Select(item => item.Label)];
}
