namespace Deflection.Web;

/// <summary>What a tab holds. Each part is worked out only when it is shown or downloaded.</summary>
internal sealed record Tab
{
    public Func<IEnumerable<BeamWarning>> Warnings { get; init; } = () => [];

    public Func<Figure>? Figure { get; init; }

    public Func<string>? Text { get; init; }

    public Func<WorkedSolution>? Document { get; init; }

    /// <summary>The text as a LaTeX fragment.</summary>
    public Func<string>? Latex { get; init; }
}

/// <summary>The results of a problem, tab by tab.</summary>
internal sealed class Tabs(SolvedProblem solved, Request request)
{
    private readonly ExplainOptions options = solved.OptionsFor(request);

    private Problem Problem => solved.Problem;

    private SummaryOptions Summary => new() { Units = Problem.Units };

    private ExplainOptions WithoutFigures => options with { IncludeFigures = false };

    public Tab Named(string name) => name switch
    {
        "diagrams" =>
            new() { Warnings = () => solved.Warnings, Figure = () => solved.Frame?.Plot(options) ?? solved.Solution.Plot(options) },
        "shapes" => new() { Figure = Shapes },
        "answers" => new()
        {
            Warnings = () => solved.Warnings,
            Document = Answers,
            Text = Named("claims").Text,
        },
        "claims" => new()
        {
            Text = Problem.Claims.Count == 0 ? null : () => $"The claims of the file:\n{Problem.WithRequirements(new()).Check()}",
        },
        "values" => new() { Document = () => AnswersOf(solved.Explain(WithoutFigures with { Ask = LabelsAt(request["place"]) })) },
        "working" => new() { Document = () => solved.Explain(options) },
        "envelope" => new()
        {
            Warnings = () => solved.Envelope.Warnings,
            Figure = () => solved.Envelope.Plot(options),
            Text = () => solved.Envelope.Summarize(Summary),
            Latex = () => solved.Envelope.SummarizeInLatex(Summary),
        },
        "influence" => Influence(),
        "buckling" => Buckling(solved.Beam.Buckling),
        "frequencies" => Frequencies(solved.Beam.Vibration),
        "collapse" => Collapse(solved.Beam.Collapse),
        "sizing" => Sizing(),
        "variants" => Key(Problem.Variants(request.Number("count"), request.Number("seed"))),
        _ => throw new ArgumentOutOfRangeException(nameof(name)),
    };

    private static WorkedSolution AnswersOf(WorkedSolution worked) => new[] { worked }.ToSheet(SheetContent.Answers);

    private static Tab Key(VariantSet variants) =>
        new() { Warnings = () => variants.Warnings, Document = () => new Assignment(variants).ToSheet(SheetContent.Answers) };

    /// <summary>
    /// The diagrams at sample values, which are twice as quick as formulas. The page hides their labels, so they need no warning.
    /// </summary>
    private Figure Shapes()
    {
        (string, Expr)[] samples = [.. Problem.SampleValues().Select(sample => (sample.Key, (Expr)sample.Value))];
        var plain = options with { Units = DisplayUnits.None, NumericLabels = true };
        return Problem.Frame?.WithValues(samples).Solve().Plot(plain) ?? solved.Beam.WithValues(samples).Solve().Plot(plain);
    }

    /// <summary>Whoever has given every value wants the numbers. The working has the formulas.</summary>
    private WorkedSolution Answers()
    {
        var hasValues = Problem is { Frame: null, Ask.Count: 0, Beam: { Unknowns.Count: 0, Values.Count: > 0 } }
            && solved.Beam.Symbols.All(solved.Beam.Values.ContainsKey);
        return hasValues
            ? AnswersOf(
                solved.Solution.Substitute([.. solved.Beam.Values.Select(value => (value.Key, value.Value))]).Explain(WithoutFigures))
            : AnswersOf(solved.Explain(WithoutFigures));
    }

    /// <summary>The results at a beam's place or a frame's point. Anything else is taken for a label.</summary>
    private string[] LabelsAt(string typed)
    {
        if (Problem.Frame is { } frame)
        {
            return frame.Points.ContainsKey(typed) ? [$"u_{typed}", $"δ_{typed}"] : [typed];
        }

        var place = solved.PlaceOf(typed.Replace("x =", "", StringComparison.Ordinal).Replace("x=", "", StringComparison.Ordinal).Trim());
        string[] curves = ["V", "M", "θ", "δ", .. solved.Beam.Loads.Any(Downloads.IsAxial) ? ["N"] : Array.Empty<string>()];
        return Array.ConvertAll(curves, curve => $"{curve}({place})");
    }

    private Tab Influence()
    {
        var quantity = request["quantity"];
        var problem = request["place"] is "" ? Problem : solved.With([solved.PlaceOf(request["place"])]);
        var (lines, supports) = (problem.Beam.InfluenceLines, problem.Beam.Supports);
        var at = problem.Places is [var typed] ? typed
            : quantity.StartsWith("reaction", StringComparison.Ordinal) && supports.Count > 0 ? supports[0].At
            : supports.Count > 1 ? (supports[0].At + supports[1].At) / 2
            : problem.Beam.Length / 2;
        var line = quantity switch
        {
            "reaction" => lines.Reaction(at),
            "reactionMoment" => lines.ReactionMoment(at),
            "shearLeft" => lines.Shear(at, Side.Left),
            "shear" => lines.Shear(at),
            "slope" => lines.Slope(at),
            "deflection" => lines.Deflection(at),
            _ => lines.Moment(at),
        };
        return new()
        {
            Warnings = () => line.Warnings,
            Figure = () => line.Plot(options),
            Text = () => line.Summarize(Summary),
            Latex = () => line.SummarizeInLatex(Summary)
        };
    }

    private Tab Buckling(Buckling buckling) => new()
    {
        Warnings = () => buckling.Warnings,
        Figure = () => buckling.Plot(options: options),
        Text = () => buckling.Summarize(options: Summary),
        Latex = () => buckling.SummarizeInLatex(options: Summary),
    };

    private Tab Frequencies(Vibration vibration) => new()
    {
        Warnings = () => vibration.Warnings,
        Figure = () => vibration.Plot(options: options),
        Document = () => vibration.Explain(options: WithoutFigures),
    };

    private Tab Collapse(Collapse collapse) => new()
    {
        Warnings = () => collapse.Warnings,
        Figure = () => collapse.Plot(options),
        Document = () => collapse.Explain(WithoutFigures),
    };

    /// <summary>Without a section, a limit gives the least stiffness.</summary>
    private Tab Sizing()
    {
        var sizing = Problem.Requirements.IsEmpty
            ? throw new RequestException("Give a limit on the deflection or on the stress, above.")
            : solved.Beam.Sizing(Problem.Requirements);
        if (request["least"] is not "" and var symbol)
        {
            var least = sizing.Least(symbol);
            var isNumber = least.Symbols.All(sizing.Beam.Values.ContainsKey);
            return new()
            {
                Text = () =>
                    $"Least {symbol}: {(isNumber ? ((Expr)least.ToDouble()).ToString(6) : least)}{(solved.HasUnits ? ", in N and m" : "")}",
                Document = isNumber ? () => sizing.Beam.WithValues((symbol, least)).Sizing(sizing.Requirements).Explain(options) : null,
            };
        }

        return solved.Beam.Sections.Count == 0
            ? new() { Text = () => Problem.WithClaims([]).Check().ToString() }
            : new()
            {
                Warnings = () => sizing.Check().Warnings,
                Text = () => sizing.Summarize(Summary),
                Document = () => sizing.Explain(options)
            };
    }
}
