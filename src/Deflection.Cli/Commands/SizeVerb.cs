using System.CommandLine;

namespace Deflection.Cli;

internal sealed class SizeVerb : DrawingVerb
{
    private readonly Option<string> least;
    private readonly Option<string> largest;
    private readonly Option<string> sections;
    private readonly Option<string> axis;

    public SizeVerb()
        : base("size", "Checks the file's limits, at the least size or the lightest section if asked, and writes a calculation sheet.")
    {
        least = With(
            new Option<string>("--least") { Description = "A symbol, such as h, to find the least value of.", HelpName = "SYMBOL" });
        largest = With(
            new Option<string>("--largest")
            {
                Description = "A load or a span, such as P, to find the largest value of.",
                HelpName = "SYMBOL"
            });
        sections = With(
            new Option<string>("--sections") { Description = "A CSV list to pick the lightest passing section from.", HelpName = "PATH" });
        axis = Choice("--axis", "The axis of the listed sections that the beam bends about. The default is strong.", "strong", "weak");
        TakeFormats("text", "json", "latex", "markdown", "html", "docx");
    }

    protected override VerbResult Execute(Problem problem, ParseResult arguments)
    {
        var sizing = problem.Beam.Sizing(problem.Requirements);
        var format = FormatOf(arguments);
        var heading = "";
        if (arguments.GetValue(sections) is { } path)
        {
            var list = SectionList.Load(path, arguments.GetValue(axis) == "weak" ? SectionAxis.Weak : SectionAxis.Strong);
            if (sizing.Lightest(list) is not { } lightest)
            {
                return format == "json"
                    ? new("{\n  \"format\": 1,\n  \"sections\": [],\n  \"passes\": false,\n  \"warnings\": []\n}", Passed: false)
                    : new(NonePasses(sizing, list, UnitsOf(problem, arguments)), Passed: false) { IsRemark = format != "text" };
            }

            sizing = sizing.WithSection(lightest);
            heading = $"Lightest section: {lightest}\n{lightest.Note}\n";
        }
        else if (arguments.GetValue(axis) is not null)
        {
            throw new UsageException("--axis", "it chooses among the columns of a list, so it needs --sections.");
        }

        var isLeast = arguments.GetValue(least) is not null;
        if (isLeast && arguments.GetValue(largest) is not null)
        {
            throw new UsageException("--largest", "only one symbol can be searched for, so leave out --least.");
        }

        if (arguments.GetValue(isLeast ? least : largest) is { } symbol)
        {
            var value = isLeast ? sizing.Least(symbol) : sizing.Largest(symbol);
            var isNumber = value.Symbols.All(sizing.Beam.Values.ContainsKey);
            var formula = value.Symbols.Count > 0 ? value.ToString() : null;
            var number = isNumber ? Amount(value.ToDouble(), symbol, sizing.Beam, UnitsOf(problem, arguments), isLeast) : null;
            var inSi = formula is null || problem.Units == DisplayUnits.None ? "" : " in N and m";
            heading += $"{(isLeast ? "Least" : "Largest")} {symbol}: "
                + $"{string.Join(", which is ", new[] { number, formula }.OfType<string>())}{inSi}\n";
            if (!isNumber && format == "text")
            {
                return new(heading + string.Join('\n', sizing.Beam.Envelope().Warnings));
            }

            sizing = sizing.Beam.WithValues((symbol, value)).Sizing(sizing.Requirements);
        }

        var options = OptionsOf(problem, arguments);
        var text = format switch
        {
            "json" => sizing.ToJson(),
            "latex" => sizing.Explain(options).ToLatexDocument(),
            "markdown" => sizing.Explain(options).ToMarkdown(),
            "html" => sizing.Explain(options).ToHtml(),
            "docx" => "",
            _ => heading + sizing.Summarize(new() { Units = options.Units }),
        };
        return new(text, sizing.Check().Passes) { Binary = format == "docx" ? sizing.Explain(options).ToDocx() : null };
    }

    private static string NonePasses(Sizing sizing, IReadOnlyList<Section> list, DisplayUnits units)
    {
        var heaviest = list.MaxBy(section => section.Area.ToDouble())!;
        var checks = sizing.WithSection(heaviest).Summarize(new() { Units = units });
        return $"No section of the list passes. The heaviest is {heaviest}.\n{heaviest.Note}\n{checks}";
    }

    /// <summary>Rounded to the safe side, so that the size passes when it is typed in.</summary>
    private static string SixDigits(double size, int safeSide)
    {
        const double NoiseOfLastDigit = 1e-6;
        var unit = Math.Pow(10, Math.Floor(Math.Log10(size)) - 5);
        return ((Expr)(size > 0 ? safeSide * Math.Ceiling((safeSide * size / unit) - NoiseOfLastDigit) * unit : size)).ToString(6);
    }

    /// <summary>A size of a shape is a length, and is shown as one. Of any other symbol only the system of units is known.</summary>
    private static string Amount(double value, string symbol, Beam beam, DisplayUnits units, bool isLeast)
    {
        var sizes = beam.Sections.Where(section => section.Shape != SectionShape.Given).SelectMany(section => section.Sizes)
            .Where(size => !size.Key.EndsWith("Modulus", StringComparison.Ordinal)).Select(size => size.Value);
        var (factor, unit) = (units, sizes.Contains(Expr.Symbol(symbol))) switch
        {
            (DisplayUnits.None, _) => (1, ""),
            (_, false) => (1, ", in N and m"),
            (DisplayUnits.UsCustomary, true) => (1 / 0.0254, " in"),
            _ => (1000.0, " mm"),
        };
        return SixDigits(value * factor, isLeast ? 1 : -1) + unit;
    }
}
