namespace Deflection.Problems;

/// <summary>A beam with its title, notes, claims and deflection limit, as a problem file holds them. It is immutable.</summary>
[System.Text.Json.Serialization.JsonConverter(typeof(ProblemJsonConverter))]
public sealed class Problem
{
    private readonly ProblemContents contents;

    /// <summary>A problem that is a beam and nothing more.</summary>
    public Problem(Beam beam)
        : this(new ProblemContents((beam ?? throw new ArgumentNullException(nameof(beam))).Model))
    {
    }

    private Problem(ProblemContents contents) => this.contents = contents;

    /// <summary>The beam. Where the file has units, its numbers are in newtons and metres.</summary>
    public Beam Beam => field ??= new(contents.Model);

    /// <summary>The title.</summary>
    public string? Title => contents.Title;

    /// <summary>The note on the whole problem.</summary>
    public string? Note => contents.Note;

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
    public Problem WithBeam(Beam beam)
    {
        var model = (beam ?? throw new ArgumentNullException(nameof(beam))).Model;
        return new(contents with { Model = model.Units == UnitSystem.None ? model with { FileUnits = contents.Model.Units } : model });
    }

    /// <summary>This problem with another title, or none.</summary>
    public Problem WithTitle(string? title) => new(contents with { Title = title });

    /// <summary>This problem with another note, or none.</summary>
    public Problem WithNote(string? note) => new(contents with { Note = note });

    /// <summary>This problem with other claims in place of its own.</summary>
    /// <exception cref="ProblemException">A quantity is not known, or has a place that it does not take.</exception>
    public Problem WithClaims(IEnumerable<ProblemClaim> claims) =>
        new(contents with { Claims = [.. claims.Select((claim, i) => claim.Validated(new Place("claims", i)))], FaultOfClaims = null });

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

    /// <summary>Solves the beam, judges each claim, and checks the deflection limit.</summary>
    /// <param name="tolerancePercent">The error up to which a claim is close.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ProblemException">There are no claims and no limit, or the place of a claim lacks a unit.</exception>
    /// <exception cref="DeflectionException">The beam cannot be solved, or the limit lacks a value.</exception>
    public CheckedProblem Check(
        double tolerancePercent = MarkingPolicy.DefaultTolerancePercent, CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => new CheckedProblem(contents, tolerancePercent), cancellationToken);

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
    public override string ToString() => Title is null ? Beam.ToString() : $"{Title}\n{Beam}";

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
}
