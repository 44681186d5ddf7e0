using System.CommandLine;

namespace Deflection.Cli;

internal sealed class SheetVerb : ExplainVerb
{
    private readonly Argument<string[]> more =
        new("MORE") { Description = "Further problem files, in order.", Arity = ArgumentArity.ZeroOrMore };
    private readonly Option<string> content;
    private readonly Option<string> title;

    public SheetVerb()
        : base("sheet", "Puts several problems in one document: their working, the questions alone, or the answers alone.")
    {
        Add(more);
        content = Choice("--content", "The default is working.", "working", "questions", "answers");
        title = With(new Option<string>("--title") { Description = "The title of the whole.", HelpName = "TEXT" });
    }

    protected override string[] MoreFilesIn(ParseResult arguments) => arguments.GetValue(more) ?? [];

    protected override VerbResult Execute(List<Problem> problems, ParseResult arguments)
    {
        WorkedSolution Numbered(Problem problem, int index)
        {
            try
            {
                return Work(problem, arguments);
            }
            catch (DeflectionException error)
            {
                throw new UsageException(FormattableString.Invariant($"problem {index + 1}"), error.Message);
            }
        }

        var kind = Enum.Parse<SheetContent>(arguments.GetValue(content) ?? "working", ignoreCase: true);
        return Write(problems.Select(Numbered).ToSheet(kind, arguments.GetValue(title)), arguments);
    }
}
