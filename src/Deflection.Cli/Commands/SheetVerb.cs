using System.CommandLine;

namespace Deflection.Cli;

internal class SheetVerb : ExplainVerb
{
    private readonly Argument<string[]> more =
        new("MORE") { Description = "Further problem files, in order.", Arity = ArgumentArity.ZeroOrMore };

    private readonly Option<string> content;
    private readonly Option<string> title;
    private readonly string usualContent;

    public SheetVerb()
        : this("sheet", "Puts several problems in one document: their working, the questions alone, or the answers alone.", "working")
    {
    }

    protected SheetVerb(string name, string description, string usualContent, params string[] furtherFormats)
        : base(name, description, furtherFormats)
    {
        this.usualContent = usualContent;
        Add(more);
        content = Choice("--content", $"The default is {usualContent}.", "working", "questions", "answers");
        title = With(new Option<string>("--title") { Description = "The title of the whole.", HelpName = "TEXT" });
    }

    /// <summary>Does some work for each problem, and names the problem in an error.</summary>
    protected static IEnumerable<T> ForEach<T>(List<Problem> problems, Func<Problem, T> work) => problems.Select((problem, index) =>
    {
        try
        {
            return work(problem);
        }
        catch (DeflectionException error)
        {
            throw new UsageException(FormattableString.Invariant($"problem {index + 1}"), error.Message);
        }
    });

    protected SheetContent ContentOf(ParseResult arguments) =>
        Enum.Parse<SheetContent>(arguments.GetValue(content) ?? usualContent, ignoreCase: true);

    protected string? TitleOf(ParseResult arguments) => arguments.GetValue(title);

    protected override string[] MoreFilesIn(ParseResult arguments) => arguments.GetValue(more) ?? [];

    protected override VerbResult Execute(List<Problem> problems, ParseResult arguments) =>
        Write(ForEach(problems, problem => Work(problem, arguments)).ToSheet(ContentOf(arguments), TitleOf(arguments)), arguments);
}
