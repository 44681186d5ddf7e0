using System.Globalization;

namespace Deflection.Reports;

/// <summary>One extreme of an envelope: as a formula or the reason why it has none, and as a number where there are values.</summary>
internal sealed record EnvelopeRow(
    FormattableString Heading, EnvelopeQuery Query, EnvelopeExtreme? Exact, string? Reason, EnvelopePoint? Number)
{
    public Arrangement? Arrangement => Exact?.Arrangement ?? Number?.Arrangement;

    /// <summary>Its name as the quantity of a claim.</summary>
    public string Key => Query switch
    {
        { Sense: 0 } => Query.Field == Field.ShearStress ? "maxShearStress" : "maxStress",
        { IsReaction: true } => $"{ExtremeFinder.Adjective(Query.Sense)}Reaction{(Query.Field == Field.Shear ? "" : Query.Field)}",
        _ => $"{ExtremeFinder.Adjective(Query.Sense)}{Query.Field}",
    };

    public string HeadingWith(Func<Formula, string> writePlace) => string.Format(
        CultureInfo.InvariantCulture,
        Heading.Format,
        Array.ConvertAll(Heading.GetArguments(), part => part is Formula place ? writePlace(place) : part));
}

/// <summary>The extremes of an envelope over the beam, span by span, at the supports and at chosen places.</summary>
internal sealed class EnvelopeReport
{
    private const int MostSpansForFormulas = 6;

    private readonly SummaryOptions options;
    private readonly UnitScale scale;
    private readonly SolvedBeam beam;
    private readonly List<Formula> points;
    private readonly EnvelopeSolver? numbers;

    public EnvelopeReport(Envelope envelope, SummaryOptions options)
    {
        ArgumentNullException.ThrowIfNull(envelope);
        this.options = options;
        scale = new(AskedPlace.Ordering(new(envelope.Solved), options.Points), options.Units);
        beam = scale.Solution.Solved;
        points = AskedPlace.Read(new(envelope.Solved), options.Points).ConvertAll(scale.Position);
        var model = beam.Ordered.Given;
        var needed = model.SymbolsBeyondRigidity().Concat(points.SelectMany(point => point.Symbols)).ToList();
        numbers = needed.TrueForAll(model.Values.ContainsKey) ? Solver(beam) : null;
        var inFormulas = numbers is null || (needed.Count > 0 && !scale.HasUnits && beam.Ordered.Spans.Count <= MostSpansForFormulas);
        Rows = [.. Queries().Select(entry => Row(entry.Heading, entry.Query, inFormulas))];
        if (Rows.TrueForAll(row => (row.Exact ?? (object?)row.Number) is null))
        {
            throw new UndecidedException(Rows[0].Reason!, []);
        }
    }

    public List<EnvelopeRow> Rows { get; }

    public IReadOnlyList<BeamWarning> Warnings =>
        [.. DescriptionWarnings.Of(beam.Ordered.Given), .. numbers is null ? [] : new NumericEnvelope(numbers).WarningsOnNumbers()];

    public List<string> Assumptions => InequalityLayout.Texts(beam.Assumptions);

    private bool IsInDecimals => !options.Exact && beam.Ordered.Given.IsInDecimals;

    private NoiseFloor Noise => field ??= NoiseFloor.Of(numbers!);

    private bool HasFormulas => Rows.Exists(row => row.Exact is not null);

    public string Text()
    {
        List<string> lines = [.. options.Title is null ? [] : new[] { options.Title }, "The extremes over all arrangements of the loads."];
        lines.AddRange(Notes());
        lines.AddRange(Warnings.Select(warning => warning.ToString()));
        lines.AddRange(Assumptions.Count > 0 && HasFormulas ? [$"Assuming {string.Join(", ", Assumptions)}."] : []);
        foreach (var rows in Rows.GroupBy(row => row.HeadingWith(Place)))
        {
            lines.AddRange(["", rows.Key, .. rows.Select(row => $"  {Name(row.Query)}: {Text(row)}")]);
        }

        return string.Join('\n', lines) + "\n";
    }

    public string Latex()
    {
        string Value(EnvelopeRow row) => row switch
        {
            { Exact: { } exact } when IsInDecimals => $"${exact.Value.ToLatex(5)}$ & ${exact.At.ToLatex(5)}$",
            { Exact: { } exact } => $"${exact.Value.ToLatex()}$ & ${exact.At.ToLatex()}$",
            { Number: { } number } =>
                $"{LatexText.Escape(scale.Text(Noise.Shown(number.Value, row.Query.Field), row.Query.Field))} & "
                + $"{LatexText.Escape(scale.Text(number.X, Dimension.OfLength))}",
            _ => "no one formula &",
        };
        static string Typeset(Expr place) => $"${place.ToLatex()}$";
        string InHeading(Formula place) => place.IsConstant ? LatexText.Escape(Place(place)) : Typeset(new(place));
        string Line(EnvelopeRow row) => $@"{Name(row.Query)} & {Value(row)} & {row.Arrangement?.InWords(Typeset, LatexText.Escape)} \\";

        var chains = HasFormulas ? InequalityLayout.LatexTexts(beam.Assumptions).ConvertAll(chain => $"${chain}$") : [];
        var opening = Notes().Select(LatexText.Escape).Concat(chains.Count > 0 ? [$"Assuming {string.Join(", ", chains)}."] : []);
        var tables = Rows.GroupBy(row => row.HeadingWith(InHeading)).Select(rows =>
            $"\\paragraph{{{rows.Key}}}\\mbox{{}}\\par\\nopagebreak\n"
            + $"{{\\renewcommand{{\\arraystretch}}{{1.4}}\\begin{{tabular}}{{lccp{{4.5cm}}}}\n"
            + $"& Value & At & Governed by \\\\ \\hline\n{string.Join('\n', rows.Select(Line))}\n\\end{{tabular}}}}");
        return string.Join('\n', opening.Concat(LatexText.Paragraphs(Warnings)).Concat(tables));
    }

    private static EnvelopeSolver? Solver(SolvedBeam beam)
    {
        try
        {
            return new(beam, new Dictionary<Symbol, Formula>());
        }
        catch (InvalidValueException error) when (!error.Symbols.All(name => beam.Model.Values.ContainsKey(new(name))))
        {
            // A rigidity without a value that the forces depend on leaves only formulas.
            return null;
        }
    }

    private static string Name(EnvelopeQuery query) => query.Subject["the ".Length..].Split([" at x"], StringSplitOptions.None)[0];

    private IEnumerable<string> Notes() =>
        new[] { TheoryNote.Of(beam.Model), scale.HasUnits && HasFormulas ? $"Formulas are in {scale.WorkingUnits}." : null }.OfType<string>();

    private string Text(EnvelopeRow row)
    {
        string Shown(Expr value) =>
            IsInDecimals || (!options.Exact && value.Formula.HasAtoms && value.ToString().Length > 40)
                ? value.ToString(5)
                : value.ToString();

        string?[] values =
        [
            row.Exact is null ? null : Shown(row.Exact.Value),
            row.Number is null ? null : scale.Text(Noise.Shown(row.Number.Value, row.Query.Field), row.Query.Field),
        ];
        var place = row.Exact is { } exact ? Shown(exact.At) : scale.Text(row.Number?.X ?? 0, Dimension.OfLength);
        var arrangement = row.Arrangement?.ToString();
        return arrangement is null
            ? row.Reason!
            : string.Join(" = ", values.OfType<string>().Distinct()) + (row.Query.IsAtOnePlace ? "" : $" at x = {place}")
                + (arrangement.Length > 0 ? $" ({arrangement})" : "");
    }

    private string Place(Formula x) => x.IsConstant ? scale.Text(PreciseEvaluator.ToDouble(x), Dimension.OfLength) : PlainPrinter.Print(x);

    private IEnumerable<(FormattableString Heading, EnvelopeQuery Query)> Queries()
    {
        static (FormattableString, EnvelopeQuery) Under(FormattableString heading, EnvelopeQuery query) => (heading, query);
        static IEnumerable<EnvelopeQuery> Both(IEnumerable<Field> fields, Formula from, Formula to) =>
            fields.SelectMany(field => new EnvelopeQuery[] { new(field, 1, from, to), new(field, -1, from, to) });

        var ordered = beam.Ordered;
        var fields = EnvelopeSolver.FieldsOf(ordered.Given).ToList();
        var plain = fields.FindAll(field => !field.IsStress() && field != Field.Slope);
        var stresses = fields.Where(field =>
            field is Field.TopStress or Field.ShearStress).Select(field => new EnvelopeQuery(field, 0, 0, beam.Model.Length));
        return
        [
            .. Both(plain, 0, beam.Model.Length).Concat(stresses).Select(query => Under($"Whole beam", query)),
            .. from span in ordered.Spans.Count > 1 ? ordered.Spans.Select((span, i) => (span.From, span.To, Number: i + 1)) : []
               from query in Both([Field.Moment, Field.Deflection], span.From, span.To)
               select Under($"Span {span.Number}, from {span.From} to {span.To}", query),
            .. from unknown in ordered.Unknowns.Where(unknown => unknown is { Owner: SupportModel, Field: < Field.AxialForce })
               from query in Both([unknown.Field], unknown.At, unknown.At)
               select Under($"Support at x = {unknown.At}", query with { IsReaction = true }),
            .. from point in points
               from query in Both(fields, point, point)
               select Under($"At x = {point}", query),
            .. from point in points
               let place = new AskedPlace(scale.Solution, point)
               where !place.Meets(0) && !place.Meets(beam.Model.Length)
               from boundary in ordered.Boundaries.Where(place.Meets).OrderBy(boundary => !boundary.Equals(point)).Take(1)
               from query in Both(MayJumpAt(place).Intersect(fields), boundary, boundary)
               select Under($"Just to the left of x = {point}", query with { Side = Side.Left }),
        ];
    }

    private IEnumerable<Field> MayJumpAt(AskedPlace place) =>
    [
        Field.Shear,
        Field.Moment,
        .. beam.Model.Joints.Where(joint => place.Meets(joint.At)).Select(joint => joint.IsHinge ? Field.Slope : Field.Deflection),
        Field.AxialForce,
    ];

    /// <summary>Whether the values make two places meet, and the formula for them apart is not the answer there.</summary>
    private bool MissesJump(EnvelopeQuery query, EnvelopeExtreme exact)
    {
        var question = Query.Of(query);
        return ValueRules.AreAtLimit(question.Known(beam), beam.Model.Values)
            && AnswerAtValues.Differing(beam, question, exact.Value.Formula) is not null;
    }

    private EnvelopeRow Row(FormattableString heading, EnvelopeQuery query, bool inFormulas)
    {
        query.Known(beam);
        var number = numbers?.Has(query.Field) == true
            ? new EnvelopePoint(numbers, numbers.Find(query.Map(new Substitution(numbers.Values).Apply)))
            : null;
        var found = inFormulas || number is null ? Attempt.IfAnswerable(() => EnvelopeExtreme.Of(beam, query, default)) : null;
        var exact = found?.Value;
        var isShown = exact is not null && (number is null || !(exact.Value.IsAtValues || MissesJump(query, exact)));
        return new(heading, query, isShown ? exact : null, number is null ? found?.Failure?.Message : null, number);
    }
}
