namespace Deflection.Problems;

/// <summary>Writes results for other programs to read, as the tool does. Quantities are in SI.</summary>
public static class ResultExtensions
{
    /// <summary>What <c>deflection solve --format json</c> prints.</summary>
    /// <param name="solution">The solution.</param>
    /// <param name="places">Places to give the values at.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static string ToJson(this Solution solution, IEnumerable<Expr>? places = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(solution);
        List<Expr> asked = [.. places ?? []];
        return Cancellation.Run(
            () => SolutionJson.Write(AskedPlace.Ordering(solution, asked), AskedPlace.Read(solution, asked)), cancellationToken);
    }

    /// <summary>A curve with its assumptions, in brackets and by regions: what <c>deflection influence --format json</c> prints.</summary>
    /// <exception cref="UndecidedOrderException">The order of two loads is not known.</exception>
    public static string ToJson(this Curve curve) => Json.Write(json =>
    {
        json.WriteNumber("format", 1);
        json.WriteStrings("assumptions", new Solution(curve.Beam).Assumptions);
        json.WriteWarnings(curve.Warnings);
        json.WriteString("brackets", curve.ToString());
        json.WriteObjects(
            "regions", curve.Regions, region => json.WriteFormulas(("from", region.From), ("to", region.To), ("value", region.Value)));
    });

    /// <summary>What <c>deflection buckle --format json</c> prints.</summary>
    /// <param name="buckling">The beam's critical loads.</param>
    /// <param name="modes">How many of the lowest to give.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static string ToJson(
        this Buckling buckling, int modes = BucklingReport.DefaultModes, CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => BucklingJson.Write(new(buckling, modes, DisplayUnits.None)), cancellationToken);

    /// <summary>What <c>deflection envelope --format json</c> prints.</summary>
    /// <param name="envelope">The envelope.</param>
    /// <param name="places">Places to give the extremes at, too.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static string ToJson(this Envelope envelope, IEnumerable<Expr>? places = null, CancellationToken cancellationToken = default) =>
        Cancellation.Run(
            () => EnvelopeJson.Write(new(envelope, new() { Units = DisplayUnits.None, Points = [.. places ?? []] })), cancellationToken);

    /// <summary>What <c>deflection size --format json</c> prints: the check, with the name of the section.</summary>
    public static string ToJson(this Sizing sizing, CancellationToken cancellationToken = default) => Cancellation.Run(
        () => Json.Write(json =>
        {
            json.WriteNumber("format", 1);
            json.WriteStrings("sections", sizing.Beam.Sections.Select(section => section.ToString()));
            json.WriteObject("values", () => json.WriteNumbers(sizing.Beam.Values.Select(value => (value.Key, value.Value.ToDouble()))));
            json.WriteStrings("sectionNotes", sizing.Beam.Sections.Select(section => section.Note).OfType<string>());
            var check = sizing.Check();
            EnvelopeJson.WriteSizing(json, check);
            json.WriteWarnings(check.Warnings);
        }),
        cancellationToken);

    /// <summary>The envelope as a table: what <c>deflection envelope --format csv</c> prints.</summary>
    /// <exception cref="InvalidValueException">A place is not on the beam, or there are fewer than 2 points.</exception>
    public static string ToCsv(
        this NumericEnvelope envelope, TableOptions? options = null, CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => EnvelopeCsv.Write(envelope.Solver, options ?? new()), cancellationToken);

    /// <summary>The curves as a table: what <c>deflection table</c> prints.</summary>
    /// <exception cref="InvalidValueException">A place is not on the beam, or there are fewer than 2 points.</exception>
    public static string ToCsv(this NumericSolution numbers, TableOptions? options = null, CancellationToken cancellationToken = default)
    {
        using var csv = new StringWriter(System.Globalization.CultureInfo.InvariantCulture);
        numbers.WriteCsv(csv, options, cancellationToken);
        return csv.ToString();
    }

    /// <summary>Writes the table of the curves row by row, so that a long one takes no memory.</summary>
    /// <exception cref="InvalidValueException">A place is not on the beam, or there are fewer than 2 points.</exception>
    public static void WriteCsv(
        this NumericSolution numbers, TextWriter writer, TableOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(numbers);
        ArgumentNullException.ThrowIfNull(writer);
        using var scope = StepBudget.Cancellable(cancellationToken);
        SolutionCsv.Write(writer, numbers, options ?? new());
    }

    /// <summary>What <c>deflection solve --format json</c> prints for a frame.</summary>
    public static string ToJson(this FrameSolution solution, CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => FrameJson.Write(solution ?? throw new ArgumentNullException(nameof(solution)), new()), cancellationToken);

    /// <summary>Writes the curves of each member as one table, whose first column names the member.</summary>
    /// <exception cref="InvalidValueException">Places are given, or there are fewer than 2 points.</exception>
    public static void WriteCsv(
        this NumericFrameSolution numbers, TextWriter writer, TableOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(numbers);
        ArgumentNullException.ThrowIfNull(writer);
        using var scope = StepBudget.Cancellable(cancellationToken);
        SolutionCsv.Write(writer, numbers, options ?? new());
    }

    /// <summary>The lowest frequencies as the tool's JSON.</summary>
    public static string ToJson(this Vibration vibration, int modes = VibrationSteps.DefaultModes,
        CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => AnalysisJson.Write(vibration ?? throw new ArgumentNullException(nameof(vibration)), modes),
            cancellationToken);

    /// <summary>The collapse as the tool's JSON.</summary>
    public static string ToJson(this Collapse collapse, CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => AnalysisJson.Write(collapse ?? throw new ArgumentNullException(nameof(collapse))), cancellationToken);
}
