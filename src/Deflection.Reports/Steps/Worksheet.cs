using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>The page that the methods write their steps on, with the notation that they share.</summary>
internal sealed class Worksheet
{
    public const int RoundedDigits = 4;

    private const int WorkingDigits = 5;
    private const int MostTermsToRound = 40;

    public static readonly Name X = new("x");

    private readonly List<(string Title, SheetPart Part, List<StepItem> Items)> steps = [];

    public Worksheet(Solution original, ExplainOptions options)
    {
        if (options.SignificantDigits is < 1 or > 30)
        {
            throw new InvalidValueException("The number of significant digits must be from 1 to 30.");
        }

        var asked = AskedResult.Read(options.Ask, original.Solved);
        List<Expr> places = [.. options.Points, .. AskedResult.PlacesOf(asked).Distinct().Except(options.Points)];
        Original = AskedPlace.Ordering(original, places);
        Options = options;
        Scale = new(Original, options.Units);
        Points = AskedPlace.Read(Original, places).ConvertAll(Scale.Position);
        Asked = asked.ConvertAll(result => result with { Query = result.Query.Map(Scale.Position) });
        Digits = options.SignificantDigits ?? ((Scale.HasUnits || Model.IsInDecimals) && !options.Exact ? WorkingDigits : null);
        Letters = new(Beam, options.DeflectionLetter, options.SupportNames);
        ShowsFormulas = Solution.ShowsFormulas;
        Style = new(Model, Digits, options.PowersOfXOverL)
        {
            Names = ShowsFormulas ? Solution.Abbreviations : Abbreviations.None,
            Layout = Beam.Style,
            DigitsOfLongNumbers = options.Exact ? null : WorkingDigits,
        };
        Rigidity = Show(Beam.Ordered.Reference);
        if (Beam.Ordered.Reference.IsConstant && !Model.IsStandIn)
        {
            Rigidity = Show(Define(Letters.Fresh(IsUniform ? "EI" : "EI_0"), Beam.Ordered.Reference));
        }
    }

    public ExplainOptions Options { get; }

    /// <summary>The solution in the units that it was given in.</summary>
    public Solution Original { get; }

    public UnitScale Scale { get; }

    public Solution Solution => Scale.Solution;

    public SolvedBeam Beam => Solution.Solved;

    public BeamModel Model => Beam.Model;

    public IReadOnlyList<Formula> Points { get; }

    /// <summary>The results that the question asks for; empty where it asks for the whole solution.</summary>
    public List<AskedResult> Asked { get; }

    /// <summary>False where the results are numbers only.</summary>
    public bool ShowsFormulas { get; }

    public int? Digits { get; }

    public Letters Letters { get; }

    public FormulaStyle Style { get; }

    /// <summary>The reference rigidity as it is written: by name where it is a number.</summary>
    public Node Rigidity { get; }

    public bool IsUniform => Model.UniformRigidity is not null;

    /// <summary>The value of each symbol that the working introduces.</summary>
    public Dictionary<Symbol, Formula> Meanings { get; } = [];

    /// <summary>What each curve's name stands for: a field, differentiated some times, perhaps on one region only.</summary>
    public Dictionary<string, (Field Field, int Derivatives, int? Region)> Curves { get; } = [];

    public IReadOnlyList<WorkedStep> Steps =>
        steps.FindAll(step => step.Items.Count > 0).ConvertAll(step => new WorkedStep(step.Title, step.Items) { Part = step.Part });

    /// <summary>The orders that the results rest on, as chains.</summary>
    public List<Relation> Assumed => field ??= InequalityLayout.Chains(Beam.Assumptions.With(ValidityConditions.Margins(Beam) ?? []))
        .ConvertAll(chain => new Relation(chain.ConvertAll(side => side.IsConstant ? Show(side) : Layout.Default.Of(side)), '<'));

    /// <summary>The values that its figures are drawn at.</summary>
    public Scene Scene => field ??= new(Beam, Scale, Options);

    /// <summary>The options of a figure among the steps.</summary>
    public PlotOptions FigureOptions => Options with { Title = null };

    public void Begin(string title, SheetPart part = SheetPart.Working) => steps.Add((title, part, []));

    /// <summary>Says among the conventions that numbers are rounded, which is known only once all is written.</summary>
    public void NoteRounding()
    {
        if ((Digits ?? (Style.HasRounded ? WorkingDigits : null)) is { } digits)
        {
            steps.Find(step => step.Part == SheetPart.Conventions).Items.Add(
                new Paragraph(Sentence.Of($"Decimals are rounded to {digits} significant digits.")));
        }
    }

    /// <summary>Adds a figure, where figures are wanted and the beam can be drawn so.</summary>
    public void Draw(Func<Canvas> draw)
    {
        if (Options.IncludeFigures && Attempt.IfAnswerable(draw).Value is { } canvas)
        {
            Add(new Illustration(new(canvas)));
        }
    }

    /// <summary>A formula with the values of the symbols that the working has introduced.</summary>
    public Formula Resolve(Formula formula) => new Substitution(Meanings).Apply(formula);

    /// <summary>The values that the beam gives its symbols, as a sentence lists them.</summary>
    public List<object> GivenValues(IEnumerable<Symbol>? symbols = null)
    {
        object Given(Symbol symbol) => GivenValue(symbol) is Node number
            ? new Relation([new Name(symbol.Name), number])
            : Sentence.Of($"{new Name(symbol.Name)} = {GivenValue(symbol)}");

        return Sentence.List((symbols ?? Model.Values.Keys).Order().Select(Given));
    }

    /// <summary>A symbol's value as its author wrote it: the text of a quantity, or a number.</summary>
    public object GivenValue(Symbol symbol) => Original.Solved.Model.ValueUnits.TryGetValue(symbol, out var unit)
        ? UnicodeText.Typeset(unit.Text)
        : DecimalLayout.Number(Model.Values[symbol], 10);

    public void Add(StepItem item)
    {
        StepBudget.Spend(1);
        steps[^1].Items.Add(item);
    }

    public void Say(Sentence sentence) => Add(new Paragraph(sentence.Parts));

    public void Warn(IEnumerable<BeamWarning> warnings) => warnings.ToList().ForEach(warning => Say($"{warning.ToString()}"));

    public void Write(params Node[] sides) => Add(new Equation(Relation.Equal(sides)));

    public void Box(Node left, Node right) => Add(new Equation(new([left, right])) { IsResult = true });

    /// <summary>Boxes the value of a symbol that the working has introduced.</summary>
    public void Box(Formula symbol, Dimension dimension) => Box(Show(symbol), Meanings[(Symbol)symbol.AsVariable!], dimension);

    /// <summary>
    /// Boxes a value, with its unit where it is a number, and its decimal where it holds roots or is a fraction of plain numbers.
    /// </summary>
    public void Box(Node name, Formula value, Dimension dimension, Side side = Side.Right, IReadOnlyList<Polynomial>? holdsFor = null) =>
        Add(Boxed(name, value, dimension, side, holdsFor));

    /// <inheritdoc cref="Box(Node, Formula, Dimension, Side, IReadOnlyList{Polynomial})"/>
    public Equation Boxed(
        Node name, Formula value, Dimension dimension, Side side = Side.Right, IReadOnlyList<Polynomial>? holdsFor = null,
        Query? label = null)
    {
        var number = value.Size > MostTermsToRound ? 1 : DecimalLayout.Split(value).Number;
        var exact = Show(value);
        var isRounded = Digits is null && Style.DigitsOf(value) is not null;
        var rounded = Digits is null && !isRounded && (!number.IsRational || (Model.Length.IsConstant && !number.Factor.IsInteger))
            ? DecimalLayout.Of(value, RoundedDigits)
            : null;
        return new Equation(new([name, exact], value.Contains<IsolatedRootAtom>() || isRounded ? '≈' : '='))
        {
            IsResult = true,
            Side = side,
            HoldsFor = holdsFor ?? [],
            Rounded = rounded is not null && PlainPrinter.Instance.Print(rounded) != PlainPrinter.Instance.Print(exact) ? rounded : null,
            Unit = value is { IsConstant: true, IsZero: false } ? label?.Quantity.Unit ?? Scale.Name(dimension) : "",
            Label = label,
        };
    }

    public Node Show(Formula formula) => Style.Of(formula);

    /// <summary>A formula with one term for each symbol that the working has introduced.</summary>
    public Node ShowLinear(Formula formula) => Style.Linear(formula, Meanings.Keys);

    /// <summary>Something given, for a sentence: a formula, or a number and its unit.</summary>
    public List<object> Amount(Formula formula, Dimension dimension) =>
        [
            Show(formula),
            formula is { IsConstant: true, IsZero: false } && Scale.Name(dimension) is { Length: > 0 } unit ? "\u00A0" + unit : ""
        ];

    public List<object> Place(Formula x) => [new Relation([X, Show(x)]), Amount(x, Dimension.OfLength)[1]];

    public Relation Interval(Formula from, Formula to) => new([Show(from), X, Show(to)], '<');

    public Formula Define(string name, Formula value)
    {
        Meanings[new(name)] = value;
        return Formula.Of(new Symbol(name));
    }

    /// <summary>The symbol of an unknown, in the author's convention.</summary>
    public Formula SymbolOf(Unknown unknown) => Define(Letters.Of(unknown), Beam.ValueOf(unknown) * SignOf(unknown.Field));

    /// <summary>What turns the engine's upward convention into the author's.</summary>
    public int SignOf(Field field) => field.IsBendingDisplacement() ? Model.ConventionSign : 1;

    /// <summary>A curve at a place, such as M(x) or y_2''(a). In working, the slope is y' unless shear deformation parts them.</summary>
    public Node Curve(Field field, Node at, int derivatives = 0, int? region = null, bool isWorking = false)
    {
        if (isWorking && field == Field.Slope && !Model.Shear.IsGiven)
        {
            field = Field.Deflection;
            derivatives = derivatives + 1;
        }

        var letter = Letters.Of(field);
        var name = letter + (region is { } i
            ? FormattableString.Invariant($"{(letter.Contains('_', StringComparison.Ordinal) ? "" : "_")}{i + 1}")
            : "") + new string('\'', derivatives);
        Curves[name] = (field, derivatives, region);
        return new Call(name, at);
    }

    /// <summary>A support or joint, as a sentence names it.</summary>
    public List<object> NameOf(object owner) => owner is JointModel joint
        ? Sentence.Of($"the {(joint.IsHinge ? "hinge" : "sliding joint")} at {Place(joint.At)}")
        : Sentence.Of($"the {((SupportModel)owner).Name} {Letters.NameOf(owner)}");
}
