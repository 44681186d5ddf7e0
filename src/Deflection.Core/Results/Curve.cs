using System.Runtime.CompilerServices;

namespace Deflection;

/// <summary>An exact function of x along the beam, such as the bending moment or an influence line.</summary>
public sealed partial class Curve
{
    // Kept, since every worked solution asks for them and the proof can take seconds.
    private Attempt<IReadOnlyList<ExtremeCase>>? cases;

    internal Curve(SolvedBeam beam, Field field)
    {
        Beam = beam;
        Field = field;
    }

    /// <summary>The curve as one formula for each region, from left to right.</summary>
    /// <exception cref="UndecidedOrderException">The order of two loads is not known.</exception>
    public IReadOnlyList<Region> Regions => field ??=
    [
        .. Beam.Regions.Select(region =>
            new Region(Beam.Model.Valued(region.From), Beam.Model.Valued(region.To), Beam.ExpressionOn(region, Field))),
    ];

    /// <summary>The reasons to take care with this curve; usually none. An influence line has none about the beam's loads.</summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public IReadOnlyList<BeamWarning> Warnings =>
        field ??= Influence is { } line ? DescriptionWarnings.Of(line.Beam.Ordered.Given) : new Solution(Beam).Warnings;

    internal SolvedBeam Beam { get; }

    internal Field Field { get; }

    /// <summary>What this is the influence line of, if it is one.</summary>
    internal Influence? Influence { get; init; }

    private Abbreviations Abbreviations => Beam.Abbreviations;

    private Node Brackets => field ??= Beam.LayOut(Field, (formula, style) => style.Of(formula));

    /// <summary>The value at a place.</summary>
    /// <param name="x">The distance from the left end: a number or a formula.</param>
    /// <param name="side">The side to take at a jump. At either end the value is the one inside the beam.</param>
    /// <exception cref="InvalidBeamException">The place is not on the beam.</exception>
    /// <exception cref="UndecidedOrderException">Which region it lies in is not known.</exception>
    public Answer At(Expr x, Side side = Side.Right) =>
        new(Beam, Query.Value(Field, Beam.PlaceMeantBy(Beam.Model.Names.Expand(Expr.Of(x))), side == Side.Left ? side : null));

    /// <summary>The signed value of largest magnitude, and its place.</summary>
    /// <exception cref="UndecidedException">The symbols leave it undecided. The message says what would decide it.</exception>
    public Extreme Maximum() => Maximum(0, new(Beam.Model.Length));

    /// <inheritdoc cref="Maximum()"/>
    public Extreme Maximum(CancellationToken cancellationToken) =>
        Cancellation.Run(() => Maximum(), cancellationToken);

    /// <summary>The signed value of largest magnitude between two places, and its place.</summary>
    /// <exception cref="UndecidedException">The symbols leave it undecided. The message says what would decide it.</exception>
    public Extreme Maximum(Expr from, Expr to) => Find(Expr.Of(from), Expr.Of(to), 0, default);

    /// <summary>
    /// The signed value of largest magnitude, case by case where it depends on the proportions. Loads of unknown sign are taken as
    /// positive, which the conditions then say.
    /// </summary>
    /// <exception cref="UndecidedException">No case has a formula, or the cases are too many to prove.</exception>
    public IReadOnlyList<ExtremeCase> MaximumByCase(CancellationToken cancellationToken = default)
    {
        using var scope = StepBudget.Cancellable(cancellationToken);
        cases ??= Attempt.IfDecided(FindCases);
        return cases.Value ?? throw ((UndecidedException)cases.Failure!).Again();
    }

    /// <summary>The greatest value, such as the largest sagging moment, and its place.</summary>
    /// <inheritdoc cref="Maximum()" path="/exception"/>
    public Extreme Highest(CancellationToken cancellationToken = default) => Find(0, Beam.Model.Length, 1, cancellationToken);

    /// <summary>The greatest value between two places, and its place.</summary>
    /// <inheritdoc cref="Maximum()" path="/exception"/>
    public Extreme Highest(Expr from, Expr to, CancellationToken cancellationToken = default) =>
        Find(Expr.Of(from), Expr.Of(to), 1, cancellationToken);

    /// <summary>The least value, such as the largest hogging moment, and its place.</summary>
    /// <inheritdoc cref="Maximum()" path="/exception"/>
    public Extreme Lowest(CancellationToken cancellationToken = default) => Find(0, Beam.Model.Length, -1, cancellationToken);

    /// <summary>The least value between two places, and its place.</summary>
    /// <inheritdoc cref="Maximum()" path="/exception"/>
    public Extreme Lowest(Expr from, Expr to, CancellationToken cancellationToken = default) =>
        Find(Expr.Of(from), Expr.Of(to), -1, cancellationToken);

    /// <summary>The greatest and the least value on each span and overhang, from left to right.</summary>
    /// <inheritdoc cref="Maximum()" path="/exception"/>
    public IReadOnlyList<SpanExtremes<Expr, Extreme>> BySpan(CancellationToken cancellationToken = default) =>
        Beam.Ordered.Spans.ConvertAll(span => new SpanExtremes<Expr, Extreme>(
            Beam.Model.Valued(span.From),
            Beam.Model.Valued(span.To),
            Find(span.From, span.To, 1, cancellationToken),
            Find(span.From, span.To, -1, cancellationToken)));

    /// <inheritdoc cref="Maximum(Expr, Expr)"/>
    public Extreme Maximum(Expr from, Expr to, CancellationToken cancellationToken) =>
        Cancellation.Run(() => Maximum(from, to), cancellationToken);

    /// <summary>The curve in doubles. A force or moment needs no values for the rigidity unless it depends on them.</summary>
    /// <param name="values">Values for the symbols, beyond those that the beam has.</param>
    /// <exception cref="InvalidValueException">A value is missing, unknown or not finite, or breaks an assumption.</exception>
    public NumericCurve Evaluate(params (string Symbol, double Value)[] values) =>
        NumericEvaluation.Of(Beam, values, only: Field)[Field];

    /// <inheritdoc cref="Evaluate(ValueTuple{string, double}[])"/>
    [OverloadResolutionPriority(-1)]
    public NumericCurve Evaluate(CancellationToken cancellationToken, params (string Symbol, double Value)[] values) =>
        Cancellation.Run(() => Evaluate(values), cancellationToken);

    /// <summary>Compiles the curve to a function of x and the symbols. At a jump it gives the value on the right.</summary>
    /// <param name="parameters"><c>x</c> and the symbols, in the order that their values will be passed. Any other symbol needs a
    /// value on the beam.</param>
    /// <exception cref="InvalidValueException">A symbol is missing or unknown.</exception>
    public CompiledFormula Compile(params string[] parameters) => parameters.Contains("x")
        ? ResultCompiler.Compile(Beam, Query.Curve(Field, 0, Beam.Model.Length), null, parameters)
        : throw new InvalidValueException("A curve needs x among its parameters.", "x");

    /// <inheritdoc cref="Compile(string[])"/>
    public CompiledFormula Compile(CancellationToken cancellationToken, params string[] parameters) =>
        Cancellation.Run(() => Compile(parameters), cancellationToken);

    /// <summary>
    /// The bracket form in plain text, or the formula of the only region, such as <c>P*(L - a)/L*x - P*&lt;x - a&gt;^1</c>; or why there is
    /// none.
    /// </summary>
    public override string ToString() => Beam.Obstacle?.Message ?? PlainPrinter.Instance.Print(Brackets);

    /// <summary>The bracket form in LaTeX, for math mode.</summary>
    public string ToLatex() =>
        LatexPrinter.Print(Abbreviations.IsEmpty ? Brackets : Beam.LayOut(Field, Abbreviations.Of)) + Abbreviations.Where();

    /// <summary>The bracket form in MathML, for a web page, a notebook or LINQPad.</summary>
    public string ToHtml() => MathMlPrinter.Math(Brackets);

    /// <summary>The curve region by region, as a LaTeX <c>cases</c> environment, which needs amsmath.</summary>
    /// <exception cref="UndecidedOrderException">The order of two loads is not known.</exception>
    public string ToLatexCases() => Cases(Abbreviated) + Abbreviations.Where();

    internal string Cases(Func<Region, Node> layout, Func<Expr, string>? writePlace = null)
    {
        writePlace ??= place => place.ToLatex();
        string Row(Region region, int index) => $@"\displaystyle {LatexPrinter.Print(layout(region))} & "
            + $@"{writePlace(region.From)} \le x {(index == Regions.Count - 1 ? @"\le" : "<")} {writePlace(region.To)}";

        return Regions is [var only]
            ? LatexPrinter.Print(layout(only))
            : "\\begin{cases}\n" + string.Join(" \\\\[1ex]\n", Regions.Select(Row)) + "\n\\end{cases}";
    }

    /// <summary>The curve as one <c>piecewise</c> for AngouriMath's parser. Symbols that it would misread are renamed.</summary>
    public string ToAngouriMath() => ToAngouriMath(out _);

    /// <summary>The curve as one <c>piecewise</c> for AngouriMath's parser.</summary>
    /// <param name="renamed">The new name of each symbol that AngouriMath would misread, by its old name.</param>
    public string ToAngouriMath(out IReadOnlyDictionary<string, string> renamed)
    {
        var printer = new AngouriMathPrinter(Beam.Model.Symbols());
        renamed = printer.Renamed;
        var pieces = Regions.Select((region, i) => printer.Text(region.Value.Formula)
            + (i < Regions.Count - 1 ? $" provided x < {printer.Text(region.To.Formula)}" : "")).ToList();
        return pieces.Count == 1 ? pieces[0] : $"piecewise({string.Join(", ", pieces)})";
    }

    /// <inheritdoc cref="At(Expr, Side)"/>
    public Answer At(Expr x, Side side, CancellationToken cancellationToken) =>
        Cancellation.Run(() => At(x, side), cancellationToken);

    private Node Abbreviated(Region region) =>
        Abbreviations.IsEmpty ? region.Value.Layout : Abbreviations.Of(region.Value.Formula, region.Value.Style);

    private IReadOnlyList<ExtremeCase> FindCases()
    {
        try
        {
            var extreme = Maximum();
            return [new(Beam, new([], new(extreme.At.Formula, extreme.Value.Formula)))];
        }
        catch (UndecidedException open) when (open is not UndecidedOrderException && Beam.HasExactExtremes)
        {
            var found = CaseFinder.Of(Beam, Field);
            return found.Count > 0 ? [.. found.Select(each => new ExtremeCase(Beam, each))] : throw open.Again();
        }
    }

    private Extreme Find(Formula from, Formula to, int sense, CancellationToken cancellationToken)
    {
        using var scope = StepBudget.Cancellable(cancellationToken);
        Formula Place(Formula x) => Beam.PlaceMeantBy(Beam.Model.Names.Expand(x));
        var question = Query.Extreme(Field, Place(from), Place(to), sense);
        var where = question with { AsksPlace = true };
        if (!Beam.HasExactExtremes)
        {
            return new(new(Beam, where), new(Beam, question));
        }

        var (at, value, _) = ExtremeFinder.Find(Beam, Field, question.From, question.To, sense);
        var own = AnswerAtValues.Overruling(Beam, question, value);
        var ownPlace = own is null ? null : AnswerAtValues.AskAgain(Beam, where, Beam.Model.Values);
        return ownPlace is null
            ? new(new(Beam, where, at), new(Beam, question, value))
            : new(new(Beam, where, (ownPlace, true)), new(Beam, question, (own!, true)));
    }
}
