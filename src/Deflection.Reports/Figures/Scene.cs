using System.Collections.Immutable;

namespace Deflection.Reports;

/// <summary>A beam at the values that it is drawn at, and the way its formulas become labels.</summary>
internal sealed class Scene
{
    private const double WidestLabel = 165;
    private const int Digits = 4;
    private const int MostBitsOfFraction = 12;
    private const int MostAttempts = 40;

    private readonly PreciseEvaluator evaluator;
    private readonly FormulaStyle style;
    private readonly UnitScale scale;
    private readonly Abbreviations names;
    private readonly HashSet<Symbol> labelled = [];

    public Scene(SolvedBeam beam, UnitScale scale, PlotOptions options, IEnumerable<Symbol>? alsoDrawn = null)
    {
        var model = beam.Model;
        SortedSet<Symbol> symbols = [.. beam.Ordered.Symbols, .. beam.Ordered.Posed.Symbols];
        if (model.IsNonlinear && !model.HasValuesFor([]) && beam.Obstacle is { } obstacle)
        {
            throw obstacle.Again();
        }

        if (options.NumericLabels)
        {
            ValueRules.RequireAll(symbols.Except(model.IdleSymbols()), model.Values);
        }

        // Sample loads may buckle the beam, and sample sizes may leave it no rigidity. Then milder or other ones are tried.
        var given = model.Values.ToDictionary(value => value.Key, value => PreciseEvaluator.ToRational(value.Value));
        var mildness = (Rational)1;
        for (var attempt = 0; ; attempt++)
        {
            Rational Wanted(Symbol symbol) => Preferred(symbol, model, symbols, mildness);
            var point = SamplePoints.Spread(beam.Assumptions,
                [.. symbols.Union(alsoDrawn ?? []).Union(beam.Ordered.Given.Material.IsGiven ? beam.Ordered.Given.Symbols() : [])], given,
                Wanted, mildness.IsOne
                ? attempt
                : 0)
                ?? throw new InvalidValueException(
                    "No values that satisfy the assumptions were found to draw the beam at. Give values for its symbols.");
            Values = model.Values.AddRange(
                point.Where(value => !given.ContainsKey(value.Key)).Select(value => KeyValuePair.Create(value.Key, (Formula)value.Value)));
            evaluator = new(point);
            try
            {
                Beam = beam.Ordered.Unordered is null ? beam : BeamSolver.Solve(beam.Ordered.Posed.Model with { Values = Values });
                Numbers = model.MayMove ? null! : NumericEvaluation.Of(Beam, Values);
                break;
            }
            catch (DeflectionException error) when (error is not LimitExceededException && !model.HasValuesFor([])
                && attempt < MostAttempts)
            {
                mildness *= model.IsBeamColumn && error is InvalidBeamException { Place: "loads" } ? 4 : 1;
            }
        }

        this.scale = scale;
        Width = options.Width;
        HasAllValues = model.HasValuesFor([]);
        ShowsNumbers = options.NumericLabels
            || (HasAllValues && (scale.HasUnits || symbols.Count == 0 || beam.IsInNumbers || beam.Obstacle is not null));
        names = ShowsNumbers ? Abbreviations.None : beam.Abbreviations;
        style = new(model) { Layout = beam.Style };
    }

    /// <summary>The beam, with its loads in the order in which they are drawn.</summary>
    public SolvedBeam Beam { get; }

    /// <summary>Its elastic solution. One that may move has none.</summary>
    public NumericSolution Numbers { get; }

    public double Length => Value(Beam.Model.Length);

    /// <summary>The given values, and samples for the others.</summary>
    public ImmutableDictionary<Symbol, Formula> Values { get; }

    /// <summary>The width of its figures, in points.</summary>
    public double Width { get; }

    /// <summary>Whether the loads have labels at all.</summary>
    public bool NamesLoads { get; init; } = true;

    /// <summary>Whether the label of each load names its case.</summary>
    public bool NamesCases { get; init; }

    public bool HasAllValues { get; init; }

    /// <summary>Whether every label is a number.</summary>
    public bool ShowsNumbers { get; init; }

    /// <summary>The short names that its labels have used so far, with their meanings.</summary>
    public IEnumerable<LabelText> UsedNames => names.Definitions.Where(name => labelled.Any(symbol => symbol.Name == name.Name.Name))
        .Select(name => (LabelText)new Node.Name(name.Name.Name) + " = " + Layout.OfMeaning(name.Meaning));

    /// <summary>False for an axial displacement whose EA nothing else needs, and that has no value for it.</summary>
    public bool Draws(Field field) =>
        field != Field.AxialDisplacement || !HasAllValues || Beam.Model.IdleSymbols().TrueForAll(Beam.Model.Values.ContainsKey);

    public double Value(Formula formula) => evaluator.Evaluate(formula, PreciseEvaluator.DoubleBits).ToDouble();

    public double Value(Formula formula, double x) =>
        evaluator.EvaluateAt(formula, BigFloat.From(x).ToRational(), PreciseEvaluator.DoubleBits).ToDouble();

    /// <summary>The label of something given, such as a length or a load, with its unit.</summary>
    public LabelText? Given(Formula formula, Dimension dimension)
    {
        if (formula.IsConstant || (ShowsNumbers && !formula.DependsOn(Symbol.X)))
        {
            return formula.IsConstant && !scale.HasUnits && Fitting(style.Of(formula), 36) is { } exact
                ? exact
                : Number(Value(formula)) + (" " + scale.Name(dimension)).TrimEnd();
        }

        var named = Named(formula);
        return Fitting(named.Factor.BitLength > MostBitsOfFraction
            ? DecimalLayout.Of(named, Digits)
            : style.Of(named), Canvas.UsualWidth / 2);
    }

    /// <summary>What the symbol of a support does not show.</summary>
    public IEnumerable<LabelText> Notes(SupportModel support) => new[]
    {
        support.Gap is { IsZero: false } gap && Given(gap, Dimension.OfLength) is { } room ? "gap " + room
            : support.IsOneWay ? (LabelText)"one way" : null,
        Setting("k", support.Stiffness, new(1, -1)),
        Setting("k_r", support.RotationalStiffness, new(1, 1)),
        Setting("k_a", support.AxialStiffness, Dimension.OfForcePerLength),
        support.Settlement is { IsZero: false } settlement && Given(settlement, Dimension.OfLength) is { } drop
            ? "settles " + drop
            : null,
        support.Rotation is { IsZero: false } rotation && Given(rotation, default) is { } turn ? "turns " + turn : null,
    }.OfType<LabelText>();

    /// <summary>The label of a stiffness. A bare number would not say what it is, and so gets a name.</summary>
    public LabelText? Setting(string name, Formula? value, Dimension dimension)
    {
        if (RigidityModel.Rigid.Equals(value))
        {
            return "rigid";
        }

        if (value is null || Given(value, dimension) is not { } text)
        {
            return null;
        }

        return value.IsConstant || ShowsNumbers ? (LabelText)new Node.Name(name) + " = " + text : text;
    }

    /// <summary>The label of a result: its formula, rounded if that is long, or null if it is long even so.</summary>
    public Node? Result(Formula? formula)
    {
        if (formula is not { Size: < 40 })
        {
            return null;
        }

        formula = Named(formula);
        var isPlain = !Beam.Model.Length.IsConstant && formula.Factor.BitLength <= MostBitsOfFraction
            && (!DecimalLayout.Split(formula).Number.Variables.Any(variable => variable is not PiAtom)
                || DecimalLayout.Split(formula).Shape.HasAtoms);
        Node[] forms = [.. isPlain ? [style.Layout.Of(formula)] : Array.Empty<Node>(), DecimalLayout.Of(formula, Digits)];
        return Array.Find(forms, form => StackedLabel.Of(form).Width <= WidestLabel);
    }

    /// <summary>Values for all symbols of a structure, which need not be stable, nor even in order.</summary>
    public static Dictionary<string, double> SamplesFor(BeamModel model)
    {
        SortedSet<Symbol> symbols = [.. model.KnownSymbols()];
        var known = Attempt.IfAnswerable(() => new OrderedBeam(model).Assumptions).Value
            ?? Attempt.IfAnswerable(() => ImpliedAssumptions.Of(model)).Value ?? Assumptions.None;
        var given = model.Values.ToDictionary(value => value.Key, value => PreciseEvaluator.ToRational(value.Value));
        Rational Wanted(Symbol symbol) => Preferred(symbol, model, symbols, 1);
        var point = SamplePoints.Spread(known, symbols, given, Wanted, 0) ?? given;
        return symbols.ToDictionary(
            symbol => symbol.Name, symbol => PreciseEvaluator.ToDouble(point.TryGetValue(symbol, out var value) ? value : Wanted(symbol)));
    }

    public static LabelText Number(double value) => DecimalLayout.Number(Rational.FromDouble(value), Digits);

    private static LabelText? Fitting(LabelText text, double width) => text.Width <= width ? text : null;

    private Formula Named(Formula formula)
    {
        var named = names.Shorten(formula);
        labelled.UnionWith(named.Symbols);
        return named;
    }

    // Sizes at which forces, couples, springs and settlements all show, and no two lengths are equal by chance.
    private static Rational Preferred(Symbol symbol, BeamModel model, SortedSet<Symbol> all, Rational mildness)
    {
        if (model.Foundation.Values.Any(modulus => modulus.DependsOn(symbol)) && symbol.Role is SymbolRole.Spring or SymbolRole.Load)
        {
            return 600;
        }

        var rank = all.Where(other => other.Role == symbol.Role).TakeWhile(other => !other.Equals(symbol)).Count();
        var hundredths = symbol.Role switch
        {
            SymbolRole.Span => 100 + (rank * 30 % 50),
            SymbolRole.Other => 40 + (rank * 23 % 35),
            SymbolRole.Load => symbol.Name[0] switch { 'M' => 30, 'w' or 'q' or 'p' => 200, _ => 100 } * (3 + (rank % 3)) / 3,
            SymbolRole.Modulus => symbol.Name.Contains('G', StringComparison.Ordinal) ? 2_000 : 100,
            SymbolRole.Section => 100 + (100 * (rank % 3)),
            SymbolRole.Spring => 1_000,
            SymbolRole.Imposed => 2,
            _ => 100,
        };
        return Rational.Of(hundredths, 100) * symbol.Role switch
        {
            SymbolRole.Load => 1 / mildness,
            SymbolRole.Modulus => mildness,
            _ => 1,
        };
    }
}
