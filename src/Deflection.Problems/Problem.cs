namespace Deflection.Problems;

/// <summary>A beam or a frame with its title, notes, claims and deflection limit, as a problem file holds them. It is immutable.</summary>
[System.Text.Json.Serialization.JsonConverter(typeof(ProblemJsonConverter))]
public sealed class Problem
{
    private readonly ProblemContents contents;

    /// <summary>A problem that is a beam and nothing more.</summary>
    public Problem(Beam beam)
        : this(new ProblemContents((beam ?? throw new ArgumentNullException(nameof(beam))).Model))
    {
    }

    internal Problem(ProblemContents contents) => this.contents = contents;

    /// <summary>The beam. Where the file has units, its numbers are in newtons and metres.</summary>
    /// <exception cref="ProblemException">The problem is a <see cref="Frame"/>.</exception>
    public Beam Beam => field ??= Frame is null
        ? new(contents.Model)
        : throw new ProblemException("members",
            "the problem is a frame. Envelopes, sizing, influence lines, buckling, frequencies and collapse are for beams only.");

    /// <summary>The frame, where the file has <c>members</c>; null for a beam.</summary>
    public Frame? Frame => field ??= contents.Model.IsStandIn ? new(contents.Model) : null;

    /// <summary>The title.</summary>
    public string? Title => contents.Title;

    /// <summary>The note on the whole problem.</summary>
    public string? Note => contents.Note;

    /// <summary>The problem in its author's words, with <c>{w}</c> for the symbol w.</summary>
    public string? Question => contents.Question;

    /// <summary>The labels of the results that it asks for, such as <c>R_B</c>; empty where it asks for the whole solution.</summary>
    public IReadOnlyList<string> Ask => contents.Ask;

    /// <summary>The symbols whose values differ among its <see cref="Variants"/>.</summary>
    public IReadOnlyList<string> Varied => [.. contents.Vary.Select(varied => varied.Symbol.Name)];

    /// <summary>The author's choices on how answers are read and marked.</summary>
    public MarkingPolicy Marking => contents.Marking;

    /// <summary>The claims, in order.</summary>
    public IReadOnlyList<ProblemClaim> Claims => contents.Claims;

    /// <summary>The deflection limit: 300 for span/300.</summary>
    public double? SpanRatio => contents.Requirements.SpanRatio;

    /// <summary>The deflection limit of overhangs, where it is given: 150 for length/150.</summary>
    public double? OverhangRatio => contents.Requirements.OverhangRatio;

    /// <summary>All its limits, on stress and on deflection, with the combinations that they apply to.</summary>
    public Requirements Requirements => contents.Requirements;

    /// <summary>The units that most quantities were written in; <see cref="DisplayUnits.None"/> for bare numbers.</summary>
    public DisplayUnits Units => contents.Model.Units.ToDisplay();

    /// <summary>The <see cref="ProblemOverrides.Places"/>. They are not saved.</summary>
    public IReadOnlyList<Expr> Places => field ??= [.. contents.Model.Marks.Select(contents.Model.Valued)];

    /// <summary>A problem that is a frame and nothing more.</summary>
    public static Problem Of(Frame frame) => new(new ProblemContents((frame ?? throw new ArgumentNullException(nameof(frame))).StandIn));

    /// <summary>Reads a problem file in any Unicode encoding.</summary>
    /// <exception cref="ProblemException">The file cannot be read, or is not a problem.</exception>
    public static Problem Load(string path) => Load(path, new());

    /// <summary>Reads a problem file, with additions.</summary>
    /// <exception cref="ProblemException">The file cannot be read, or it or an override is wrong.</exception>
    public static Problem Load(string path, ProblemOverrides overrides) => Parse(ReadText(path), overrides);

    /// <summary>Reads a problem from the rest of a stream, which stays open.</summary>
    /// <exception cref="ProblemException">It is not a problem.</exception>
    public static Problem Load(Stream stream) => Load(stream, new());

    /// <summary>Reads a problem from the rest of a stream, with additions.</summary>
    /// <exception cref="ProblemException">It or an override is wrong.</exception>
    public static Problem Load(Stream stream, ProblemOverrides overrides) =>
        Parse(ProblemText.Read(stream ?? throw new ArgumentNullException(nameof(stream))), overrides);

    /// <summary>Reads the text of a problem file.</summary>
    /// <exception cref="ProblemException">It is not a problem.</exception>
    public static Problem Parse(string json) => Parse(json, new());

    /// <summary>Reads the text of a problem file, with additions.</summary>
    /// <exception cref="ProblemException">It or an override is wrong.</exception>
    public static Problem Parse(string json, ProblemOverrides overrides)
    {
        ArgumentNullException.ThrowIfNull(json);
        ArgumentNullException.ThrowIfNull(overrides);
        return new(ProblemReader.Read(json, overrides));
    }

    /// <summary>
    /// This problem with another beam, such as a changed <see cref="Beam"/>. In a problem with units, its numbers are in SI.
    /// </summary>
    public Problem WithBeam(Beam beam) => With((beam ?? throw new ArgumentNullException(nameof(beam))).Model);

    /// <summary>This problem with another frame, such as a changed <see cref="Frame"/>.</summary>
    public Problem WithFrame(Frame frame) => With((frame ?? throw new ArgumentNullException(nameof(frame))).StandIn);

    /// <summary>This problem with another title, or none.</summary>
    public Problem WithTitle(string? title) => new(contents with { Title = title });

    /// <summary>This problem with another note, or none.</summary>
    public Problem WithNote(string? note) => new(contents with { Note = note });

    /// <summary>This problem with another <see cref="Question"/>, or none.</summary>
    public Problem WithQuestion(string? question) => new(contents with { Question = question });

    /// <summary>This problem with other labels to <see cref="Ask"/> for.</summary>
    public Problem WithAsk(params string[] labels) => new(contents with { Ask = [.. labels] });

    /// <summary>
    /// This problem with a list of values for a symbol to take in its <see cref="Variants"/>; with none, it is not varied.
    /// </summary>
    /// <param name="symbol">The symbol.</param>
    /// <param name="values">Numbers or quantities, as a file writes them: <c>6 kN/m</c>.</param>
    /// <exception cref="ProblemException">The symbol is not known, or a value is not of its kind.</exception>
    public Problem WithVary(string symbol, params string[] values) => Varying(new(Expr.SymbolOf(symbol), [.. values], IsRange: false));

    /// <summary>This problem with evenly spaced values for a symbol to take in its <see cref="Variants"/>.</summary>
    /// <inheritdoc cref="WithVary" path="/exception"/>
    public Problem WithVaryRange(string symbol, string from, string to, string step) =>
        Varying(new(Expr.SymbolOf(symbol), [from, to, step], IsRange: true));

    /// <summary>
    /// Different variants, each with its answers to <see cref="Ask"/>. A seed gives the same ones on every platform and in later releases,
    /// and a larger count only adds to them. Values that break an assumption are skipped.
    /// </summary>
    /// <exception cref="ProblemException">Nothing is varied or asked, or there are too few variants.</exception>
    public VariantSet Variants(int count, long seed = 1, CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => new VariantSet(contents, count, seed), cancellationToken);

    /// <summary>This problem with another policy for its <see cref="Marking"/>.</summary>
    /// <exception cref="ProblemException">The tolerance is out of range, or a unit is not known.</exception>
    public Problem WithMarking(MarkingPolicy policy)
    {
        ArgumentNullException.ThrowIfNull(policy);
        ProblemException.At("marking", policy.CheckedUnits);
        return new(contents with { Marking = policy });
    }

    /// <summary>This problem with other claims in place of its own.</summary>
    /// <exception cref="ProblemException">A quantity is not known, or has a place that it does not take.</exception>
    public Problem WithClaims(IEnumerable<ProblemClaim> claims) =>
        new(contents with
        {
            Claims = [.. claims.Select((claim, i) => claim.Validated(new Place("claims", i), Frame is not null))],
            FaultOfClaims = null
        });

    /// <summary>This problem with another deflection limit, or none.</summary>
    /// <param name="spanRatio">300 for span/300.</param>
    /// <param name="overhangRatio">The same for overhangs; by default that of a span.</param>
    /// <exception cref="ProblemException">A ratio is below 1.</exception>
    public Problem WithLimit(double? spanRatio, double? overhangRatio = null) =>
        DeflectionLimit.IsRatio(spanRatio) && DeflectionLimit.IsRatio(overhangRatio)
            ? new(contents with { Requirements = Requirements with { SpanRatio = spanRatio, OverhangRatio = overhangRatio } })
            : throw new ProblemException("limit", "it is the number that the length is divided by, at least 1: 300 for span/300.");

    /// <summary>This problem with other limits in place of its own.</summary>
    /// <exception cref="ProblemException">A ratio is below 1.</exception>
    public Problem WithRequirements(Requirements requirements) =>
        new Problem(contents with { Requirements = requirements ?? throw new ArgumentNullException(nameof(requirements)) })
            .WithLimit(requirements.SpanRatio, requirements.OverhangRatio);

    /// <summary>Solves the beam, judges each claim by the problem's <see cref="Marking"/>, and checks the limits.</summary>
    /// <exception cref="ProblemException">There are no claims and no limit, or the place of a claim lacks a unit.</exception>
    /// <exception cref="DeflectionException">The beam cannot be solved, or the limit lacks a value.</exception>
    public CheckedProblem Check() => Check(Marking.TolerancePercent);

    /// <inheritdoc cref="Check()"/>
    public CheckedProblem Check(CancellationToken cancellationToken) => Check(Marking.TolerancePercent, cancellationToken);

    /// <summary>Solves the beam, judges each claim to a tolerance of your own, and checks the limits.</summary>
    /// <param name="tolerancePercent">The error up to which a claim is close.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ProblemException">There are no claims and no limit, or the place of a claim lacks a unit.</exception>
    /// <exception cref="DeflectionException">The beam cannot be solved, or the limit lacks a value.</exception>
    public CheckedProblem Check(
        double tolerancePercent = MarkingPolicy.DefaultTolerancePercent, CancellationToken cancellationToken = default) =>
        Cancellation.Run(
            () => Frame is null
                ? new CheckedProblem(contents, Marking with { TolerancePercent = tolerancePercent })
                : new CheckedProblem(Frame, contents, Marking with { TolerancePercent = tolerancePercent }),
            cancellationToken);

    /// <summary>Marks a student's working, one labelled result in each line. The problem's own claims and limits play no part.</summary>
    /// <exception cref="DeflectionException">The beam cannot be solved, or the working is empty.</exception>
    public CheckedProblem Mark(string working, CancellationToken cancellationToken = default) =>
        Cancellation.Run(
            () => Frame is null ? new CheckedProblem(Beam.Solve(), working, Marking, Ask) : new(Frame.Solve(), working, Marking, Ask),
            cancellationToken);

    /// <summary>Marks the working in the rest of a stream, in any Unicode encoding. The stream stays open.</summary>
    /// <exception cref="DeflectionException">It is no text, the beam cannot be solved, or the working is empty.</exception>
    public CheckedProblem Mark(Stream working, CancellationToken cancellationToken = default) =>
        Mark(ProblemText.Read(working ?? throw new ArgumentNullException(nameof(working))), cancellationToken);

    /// <summary>
    /// A value for every symbol, to draw it at: its own, or else a sample that respects the assumptions. It need not be stable.
    /// </summary>
    public IReadOnlyDictionary<string, double> SampleValues() => Scene.SamplesFor(contents.Model);

    /// <summary>Works the beam or the frame, with the problem's title, question, labels and places where the options give none.</summary>
    /// <exception cref="DeflectionException">It cannot be solved, or the method does not serve it.</exception>
    public WorkedSolution Explain(ExplainOptions? options = null, CancellationToken cancellationToken = default)
    {
        options ??= new();
        options = options with
        {
            Title = options.Title ?? Title,
            Question = options.Question ?? Question,
            Ask = options.Ask.Count > 0 ? options.Ask : Ask,
            Points = options.Points.Count > 0 ? options.Points : Places,
        };
        return Frame?.Solve(cancellationToken).Explain(options, cancellationToken)
            ?? Beam.Solve(cancellationToken).Explain(options, cancellationToken);
    }

    /// <summary>What <c>deflection solve --format json</c> prints: the solution, with the answers to the question.</summary>
    public string SolveToJson(CancellationToken cancellationToken = default) => Cancellation.Run(
        () =>
        {
            var question = new SummaryOptions { Question = Question, Ask = Ask };
            if (Frame is not null)
            {
                return FrameJson.Write(Frame.Solve(), question);
            }

            var solution = Beam.Solve();
            return SolutionJson.Write(AskedPlace.Ordering(solution, Places), AskedPlace.Read(solution, Places), question);
        },
        cancellationToken);

    /// <summary>The text of the problem file. Amounts that were read keep their spelling; comments in the JSON are not kept.</summary>
    /// <exception cref="ProblemException">A file cannot say it, as with a bare number inside a formula that has units.</exception>
    public string ToJson() => ProblemWriter.Write(contents);

    /// <summary>Writes the problem file in UTF-8. A failure leaves an existing file as it was.</summary>
    /// <exception cref="ProblemException">The file cannot be written, or cannot say the problem.</exception>
    public void Save(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        var text = ToJson();
        WithFile(path, "cannot be written", () =>
        {
            SafeFile.Replace(path, text);
            return text;
        });
    }

    /// <summary>The title and the beam.</summary>
    public override string ToString() => (Title is null ? "" : $"{Title}\n") + (Frame?.ToString() ?? Beam.ToString());

    internal static string ReadText(string path) => WithFile(path ?? throw new ArgumentNullException(nameof(path)), "cannot be read", () =>
    {
        using var stream = SafeFile.Open(path);
        return ProblemText.Read(stream);
    });

    private static string WithFile(string path, string fault, Func<string> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (SafeFile.IsFault(error))
        {
            throw new ProblemException(path, $"the file {fault}. {error.Message}", error);
        }
    }

    /// <summary>The values are read as part of the file, since one with a unit changes how the others are read.</summary>
    private Problem Varying(Variation varied)
    {
        var others = contents.Vary.RemoveAll(other => other.Symbol.Equals(varied.Symbol));
        return Parse(ProblemWriter.Write(contents with { Vary = varied.Texts.Count == 0 ? others : others.Add(varied) }));
    }

    private Problem With(BeamModel model) =>
        new Problem(contents with { Model = model.Units == UnitSystem.None ? model with { FileUnits = contents.Model.Units } : model });
}
