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
            new BuckleVerb(), new ModesVerb(), new CollapseVerb(),
            new EnvelopeVerb(),
            new SizeVerb(),
            new SheetVerb(), new VariantsVerb(),
            new MarkVerb(input),
            new System.CommandLine.Help.HelpOption { Recursive = true }, new VersionOption(),
        };
        var arguments = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        int Refuse(string fault)
        {
            errors.Write($"error: {fault}\n");
            return BadInput;
        }

        if (UsageErrors.Find(arguments) is { } usage)
        {
            return Refuse(usage);
        }

        if (arguments is not { Action: null, CommandResult.Command: Verb verb })
        {
            return arguments.Invoke(new() { Output = output, Error = errors });
        }

        try
        {
            var result = verb.Run(arguments, input, output);
            errors.Write(string.Concat(result.Warnings.Select(warning => $"warning: {warning}\n")));
            return result switch
            {
                { Fault: { } fault } => Refuse(fault),
                { Passed: true } => 0,
                _ => 1,
            };
        }
        catch (Exception error) when (error is DeflectionException or UsageException)
        {
            return Refuse(error.Message);
        }
    }
}
