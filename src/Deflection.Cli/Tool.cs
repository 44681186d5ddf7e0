using System.CommandLine;

namespace Deflection.Cli;

/// <summary>The command line. Exit code 0: done; 1: a claim or a limit failed; 2: bad input.</summary>
internal static class Tool
{
    private const int BadInput = 2;

    public static int Run(string[] args, Func<Stream> input, TextWriter output, TextWriter errors)
    {
        var root = new Command("deflection", "Solves beams in exact closed form.")
        {
            new SolveVerb(), new TableVerb(), new ExplainVerb(), new PlotVerb(), new CheckVerb(), new InfluenceVerb(),
            new System.CommandLine.Help.HelpOption { Recursive = true }, new VersionOption(),
        };
        var arguments = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (arguments.Errors.Count > 0)
        {
            errors.Write(
                $"error: {arguments.Errors[0].Message.ReplaceLineEndings(" ").Replace("\t", "", StringComparison.Ordinal)} See deflection "
                + $"--help.\n");
            return BadInput;
        }

        try
        {
            return arguments is { Action: null, CommandResult.Command: Verb verb }
                ? verb.Run(arguments, input, output)
                : arguments.Invoke(new() { Output = output, Error = errors });
        }
        catch (DeflectionException error)
        {
            errors.Write($"error: {error.Message}\n");
            return BadInput;
        }
    }
}
