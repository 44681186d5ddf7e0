namespace Deflection.Core.Checking;

/// <summary>Works a side of a claim out to a number in some working units, written in the beam's own symbols.</summary>
/// <param name="text">The claim.</param>
/// <param name="vocabulary">The beam's names.</param>
/// <param name="valueOf">What each label stands for, in the beam's own units, and its kind.</param>
/// <param name="units">The working units.</param>
/// <param name="interpretation">The way through the forks.</param>
internal sealed class ClaimBuilder(
    string text, Vocabulary vocabulary, Func<Label, (Formula Value, Dimension Kind)> valueOf, UnitConversion units,
    Interpretation interpretation)
    : FormulaBuilder(text)
{
    private readonly Dictionary<Symbol, Formula> origins = [];
    private readonly List<string> divisors = [];
    private UnitSyntax? setAside;
    private bool usesRigidity = true;

    /// <summary>The place at which each Macaulay bracket that has been built switches on.</summary>
    public IReadOnlyDictionary<Symbol, Formula> Origins => origins;

    /// <summary>The divisors that were not read plainly.</summary>
    public IReadOnlyList<string> Divisors => divisors;

    /// <summary>The sign of what a pair of bars holds, where the claim implies one that the assumptions may not give.</summary>
    public Func<SizeSyntax, Formula, int?> ImpliedSign { get; init; } = (_, _) => null;

    /// <summary>The number that a side stands for, without the unit that follows the whole of it.</summary>
    public Formula Number(Expression side)
    {
        using var budget = StepBudget.Bounded(Limits.ParsingSteps);
        setAside = side.Unit;
        var number = Build(side.Value);

        // E or I alone is no rigidity, and is reported as it was written.
        if (vocabulary.Rigidity is var (_, other, _) && !vocabulary.Symbols.Contains(other.Name) && number.DependsOn(other))
        {
            usesRigidity = false;
            number = Build(side.Value);
            usesRigidity = true;
        }

        return number;
    }

    public Formula Number(Unit unit) => unit.Size / units.SizeOf(unit.Dimension);

    protected override Formula ValueOf(Syntax node) => node switch
    {
        Syntax.Name name when vocabulary.Abbreviations.TryGetValue(new(name.Text), out var meaning) =>
            new Substitution(meaning.Symbols.ToDictionary(symbol => symbol, Number)).Apply(meaning),
        Syntax.Name { Text: not "pi" } name => Number(new Symbol(name.Text)),
        Syntax.Power { Base: Syntax.Name { Text: "e" } } power when !vocabulary.Symbols.Contains("e") =>
            Elementary.Exp(Build(power.Exponent)),
        Syntax.Power { Base: BracketSyntax bracket } power => Bracket(bracket, Build(power.Exponent)),
        BracketSyntax bracket => Bracket(bracket, 1),
        Syntax.Divisor divisor when interpretation.ReachOf(divisor) is var reach && reach != divisor.Reaches[0] =>
            DivideOtherwise(divisor, reach),
        SizeSyntax size => Size(size),
        UnitSyntax unit => ReferenceEquals(unit, setAside) ? 1 : Number(unit.Unit),
        Label label => Number(valueOf(label)),
        Landmark landmark => throw Error(landmark, "a place is not expected here."),
        _ => base.ValueOf(node),
    };

    private Formula Number((Formula Value, Dimension Kind) quantity) => quantity.Value / units.SizeOf(quantity.Kind);

    private Formula Number(Symbol symbol) =>
        usesRigidity && vocabulary.Rigidity is var (missing, other, product) && missing.Equals(symbol)
            ? Number((product, Dimension.OfRigidity)) / Number(other)
            : Formula.Of(symbol) / units.UnitOf(symbol);

    private Formula DivideOtherwise(Syntax.Divisor divisor, int reach)
    {
        var below = Build(new Syntax.Product(divisor.Position, [.. divisor.Factors.Take(reach)]));
        if (!below.Symbols.Any(origins.ContainsKey))
        {
            divisors.Add(PlainPrinter.Print(below));
        }

        return Divide(divisor, reach);
    }

    private int? SignOf(Formula formula) => vocabulary.Known.WithPositive(units.SizeOf(Dimension.OfRigidity).Symbols).Sign(formula);

    private Formula Size(SizeSyntax size)
    {
        var inner = Build(size.Inner);
        return (ImpliedSign(size, inner) ?? SignOf(inner)) is { } sign ? sign * inner : Elementary.Sqrt(inner * inner);
    }

    private Formula Bracket(BracketSyntax bracket, Formula exponent)
    {
        var inner = Build(bracket.Inner);
        if (bracket.MayBeGroup && !interpretation.BracketsAreMacaulay)
        {
            return Elementary.Pow(inner, exponent);
        }

        // A negative power is a force or a couple at one point, which is zero beside it.
        if (exponent is { IsRational: true, Factor.Sign: < 0 })
        {
            return 0;
        }

        var slope = Derivative.Of(inner, Symbol.X);
        if (slope.IsZero)
        {
            var sign = SignOf(inner) ?? throw Error(bracket, "it is not known whether what this bracket holds is positive.");
            return sign < 0 ? 0 : Elementary.Pow(inner, exponent);
        }

        var origin = Formula.X - (inner / slope);
        if (origin.DependsOn(Symbol.X) || origin.Symbols.Any(origins.ContainsKey) || SignOf(slope) is not { } direction)
        {
            throw Error(bracket, "a Macaulay bracket holds x minus a position.");
        }

        var toggle = origins.FirstOrDefault(known => known.Value.Equals(origin)).Key ?? Symbol.Hidden("bracket", origins.Count);
        origins[toggle] = origin;
        return (direction > 0 ? Formula.Of(toggle) : 1 - Formula.Of(toggle)) * Elementary.Pow(inner, exponent);
    }
}
