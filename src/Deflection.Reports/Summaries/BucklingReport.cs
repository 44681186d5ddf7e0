namespace Deflection.Reports;

/// <summary>One mode: as formulas, and as numbers where the beam has values.</summary>
internal sealed record ReportedMode(int Number, Answer Factor, Answer Load, Answer? EffectiveLength, BucklingMode? Numbers);

/// <summary>The lowest critical loads of a beam, in words and in LaTeX.</summary>
internal sealed class BucklingReport
{
    public const int DefaultModes = 3;

    private const int Digits = 6;
    private const int LongestEquation = 400;

    public BucklingReport(Buckling original, int modes, DisplayUnits units)
    {
        ArgumentNullException.ThrowIfNull(original);
        if (modes is < 1 or > Eigenvalues.MostModes)
        {
            throw new InvalidValueException(
                FormattableString.Invariant($"The number of modes must be from 1 to {Eigenvalues.MostModes}."));
        }

        Warnings = original.Warnings;
        Scale = new(new(original.Column.Beam), units);
        Buckling = Scale.HasUnits ? Scale.Solution.Beam.Buckling : original;
        var hasValues = Buckling.Column.Model.HasValuesFor([]);
        Modes = [.. Buckling.ModesUpTo(modes).Select(mode => new ReportedMode(
            mode,
            Buckling.Factor(mode),
            Buckling.Load(mode),
            Attempt.IfAnswerable(() => Buckling.EffectiveLength(mode)).Value,
            hasValues ? Buckling.Evaluate(mode) : null))];
        Equation = Attempt.IfAnswerable(() => Buckling.Equation()).Value;
    }

    /// <summary>Whether a beam in decimals keeps its exact forms too.</summary>
    public bool IsExact { get; init; }

    public Buckling Buckling { get; }

    public IReadOnlyList<BeamWarning> Warnings { get; }

    public UnitScale Scale { get; }

    public IReadOnlyList<ReportedMode> Modes { get; }

    public Expr? Equation { get; }

    private Abbreviations Names =>
        field ??= Abbreviations.For([Equation!.Formula, .. Buckling.Column.Model.KnownSymbols().Select(Formula.Of)]);

    private bool IsInDecimals => !IsExact && Buckling.Column.Model.IsInDecimals;

    private Node ShownEquation =>
        field ??= IsInDecimals ? DecimalLayout.Of(Names.Shorten(Equation!.Formula), Digits) : Names.Of(Equation!.Formula);

    private bool ShowsEquation => Equation is not null && PlainPrinter.Instance.Print(ShownEquation).Length <= LongestEquation;

    public string Text(string? title)
    {
        List<string> lines = [.. title is null ? [] : new[] { title }];
        lines.Add($"The beam buckles when all its axial loads are multiplied by a critical factor, {Buckling.FactorSymbol}.");
        lines.AddRange(Warnings.Select(warning => warning.ToString()));
        lines.AddRange(Scale.HasUnits ? [$"Formulas are in {Scale.WorkingUnits}."] : []);
        if (ShowsEquation)
        {
            lines.AddRange(["", "Characteristic equation", $"  {PlainPrinter.Instance.Print(ShownEquation)} = 0"]);
            lines.AddRange(Names.Definitions.Select(name => $"  where {name.Name} = {PlainPrinter.Print(name.Meaning)}"));
        }

        foreach (var mode in Modes)
        {
            lines.AddRange(["", FormattableString.Invariant($"Mode {mode.Number}")]);
            foreach (var result in Results(mode))
            {
                var chain = string.Join(" = ", Sides(result.Value, mode).Select(PlainPrinter.Instance.Print));
                lines.Add($"  {result.Name}: {chain} {UnitOf(result.Value, mode)}".TrimEnd());
            }
        }

        return string.Join('\n', lines) + "\n";
    }

    public string Latex()
    {
        List<string> lines = [.. Scale.HasUnits ? new[] { $"% In {Scale.WorkingUnits}." } : [], .. LatexText.Paragraphs(Warnings)];
        lines.AddRange(ShowsEquation ? [$@"\[ {LatexPrinter.Print(ShownEquation)} = 0{Names.Where()} \]"] : []);
        string Chain(Answer value, ReportedMode mode) =>
            string.Concat(
                Sides(value, mode).Select((side, i) => (i == 0 && ShowsExactly(value) ? " = " : @" \approx ") + LatexPrinter.Print(side)));

        foreach (var mode in Modes)
        {
            var results = Results(mode).Select(result => $"{result.Latex}{mode.Number}}}{Chain(result.Value, mode)}");
            lines.Add($@"\[ {string.Join(@", \qquad ", results)} \]");
        }

        return string.Join('\n', lines);
    }

    /// <summary>The formula, unless it is a long one in numbers; and then the number.</summary>
    private IEnumerable<Node> Sides(Answer value, ReportedMode mode)
    {
        Node[] formula = [ShowsExactly(value) ? value.Layout : DecimalLayout.Of(value.Formula, Digits)];
        var isNumber = value.Formula.IsConstant;
        var number = isNumber || mode.Numbers is not null
            ? DecimalLayout.Of(isNumber ? value.Formula : ((Expr)value.ToDouble()).Formula, Digits)
            : null;
        return (number is null ? formula : IsInDecimals ? [number] : [.. formula, number]).DistinctBy(PlainPrinter.Instance.Print);
    }

    private bool ShowsExactly(Answer value) => value.IsClosedForm && (IsExact || (!IsInDecimals && value.Formula.Factor.BitLength <= 16));

    private IEnumerable<(string Name, string Latex, Answer Value)> Results(ReportedMode mode) =>
    [
        ("factor", $"{LatexPrinter.Print(Buckling.FactorSymbol)}_{{", mode.Factor),
        ("largest thrust", @"P_{\mathrm{cr},", mode.Load),
        .. mode.EffectiveLength is { } length ? new[] { ("effective length", @"L_{\mathrm{e},", length) } : [],
    ];

    private string UnitOf(Answer value, ReportedMode mode) =>
        mode.Numbers is not null || value.Formula.IsConstant ? Scale.Name(value.Query.Dimension) : "";
}
