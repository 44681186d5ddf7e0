namespace Deflection;

/// <summary>
/// A straight beam with its supports and loads. It is immutable: each method returns a new beam. Any
/// length, position, load or rigidity may be a number or a formula. <see cref="Solve"/> checks the whole.
/// </summary>
public sealed partial class Beam
{
    internal Beam(BeamModel model) => Model = model.WithPointsPlaced();

    /// <summary>The length.</summary>
    public Expr Length => Model.Valued(Model.Length);

    /// <summary>The positive direction of deflection.</summary>
    public SignConvention Convention => Model.Convention;

    /// <summary>What its equations take into account.</summary>
    public Theory Theory => Model.Theory;

    /// <summary>Whether its foundation can only push.</summary>
    public bool IsTensionless => Model.IsTensionless;

    /// <summary>Its unloaded shape, if it is not straight.</summary>
    public Expr? Imperfection => Model.Imperfection is { } shape ? new(shape) : null;

    /// <summary>The symbols that it is to be solved for.</summary>
    public IReadOnlyList<string> Unknowns => [.. Model.Unknowns.Sought.Select(symbol => symbol.Name)];

    /// <summary>The equations that fix them.</summary>
    public IReadOnlyList<string> Conditions => Model.Unknowns.Given;

    /// <summary>The names of the symbols that need values for numeric results.</summary>
    public IReadOnlyList<string> Symbols => [.. Model.Symbols().Select(symbol => symbol.Name)];

    /// <summary>What each name from <see cref="Naming"/> stands for.</summary>
    public IReadOnlyDictionary<string, Expr> Names =>
        Model.Names.Definitions.ToDictionary(name => name.Name.Name, name => new Expr(name.Meaning));

    /// <summary>The place of each point from <see cref="WithPoint"/>.</summary>
    public IReadOnlyDictionary<string, Expr> Points => Model.Points.ToDictionary(point => point.Name, point => new Expr(point.At));

    internal BeamModel Model { get; }

    /// <summary>A beam of rigidity E*I, with no supports yet.</summary>
    public static Beam OfLength(Expr length) => new(new(Expr.Of(length)));

    /// <summary>A beam on a pin at its left end and a roller at its right.</summary>
    public static Beam SimplySupported(Expr length) => OfLength(length).WithPin(0).WithRoller(length);

    /// <summary>A beam that is fixed at one end and free at the other.</summary>
    public static Beam Cantilever(Expr length, Side fixedEnd = Side.Left) =>
        OfLength(length).WithFixedSupport(fixedEnd == Side.Left ? 0 : length);

    /// <summary>A beam that is fixed at its left end and rests on a roller at its right.</summary>
    public static Beam ProppedCantilever(Expr length) => Cantilever(length).WithRoller(length);

    /// <summary>A beam that is fixed at both ends.</summary>
    public static Beam Clamped(Expr length) => Cantilever(length).WithFixedSupport(length);

    /// <summary>A simply supported span with an overhang on its right.</summary>
    public static Beam Overhanging(Expr span, Expr overhang) => OfLength(span + overhang).WithPin(0).WithRoller(span);

    /// <summary>A beam on a pin at its left end and a roller after each span.</summary>
    public static Beam Continuous(params Expr[] spans)
    {
        var beam = OfLength(spans.Aggregate((Expr)0, (sum, span) => sum + span)).WithPin(0);
        var reached = (Expr)0;
        return spans.Aggregate(beam, (built, span) => built.WithRoller(reached += span));
    }

    /// <summary>Sets EI for the whole beam, in place of any parts. It may hold x. The default is E*I.</summary>
    public Beam WithRigidity(Expr rigidity) => new(Model with { Bending = RigidityModel.OfBending with { Whole = Expr.Of(rigidity) } });

    /// <summary>
    /// Sets EI for a part of the beam. Parts lie over an EI that was set for the whole; without one, they must cover the beam.
    /// </summary>
    public Beam WithRigidity(Expr rigidity, Expr from, Expr to) => WithPart(RigidityKind.Bending, rigidity, from, to);

    /// <summary>Makes a part of the beam rigid in bending. The rest keeps its EI.</summary>
    public Beam WithRigidPart(Expr from, Expr to) => (Model.Bending.IsGiven ? this : WithRigidity(new Expr(Model.Bending.Default!)))
        .WithRigidity(new(RigidityModel.Rigid), from, to);

    /// <summary>Sets kGA for the whole beam, and so takes shear deformation into account.</summary>
    public Beam WithShearRigidity(Expr rigidity) => new(Model with { Shear = RigidityModel.OfShear with { Whole = Expr.Of(rigidity) } });

    /// <summary>Sets kGA for a part of the beam, as <see cref="WithRigidity(Expr, Expr, Expr)"/> does EI.</summary>
    public Beam WithShearRigidity(Expr rigidity, Expr from, Expr to) => WithPart(RigidityKind.Shear, rigidity, from, to);

    /// <summary>Sets EA for the whole beam. The default is E*A.</summary>
    public Beam WithAxialRigidity(Expr rigidity) => new(Model with { Axial = RigidityModel.OfAxis with { Whole = Expr.Of(rigidity) } });

    /// <summary>Sets EA for a part of the beam, as <see cref="WithRigidity(Expr, Expr, Expr)"/> does EI.</summary>
    public Beam WithAxialRigidity(Expr rigidity, Expr from, Expr to) => WithPart(RigidityKind.Axial, rigidity, from, to);

    /// <summary>
    /// Rests the whole beam on an elastic foundation, in place of any parts. The modulus is force per length per deflection.
    /// </summary>
    public Beam WithFoundation(Expr modulus) =>
        new(Model with { Foundation = RigidityModel.OfFoundation with { Whole = Expr.Of(modulus) } });

    /// <summary>Rests a part of the beam on an elastic foundation.</summary>
    public Beam WithFoundation(Expr modulus, Expr from, Expr to) => WithPart(RigidityKind.Foundation, modulus, from, to);

    /// <summary>Says whether the foundation can only push, so that the beam may lift off it. Where it does is found in numbers.</summary>
    public Beam WithTensionlessFoundation(bool isTensionless = true) => new(Model with { IsTensionless = isTensionless });

    /// <summary>
    /// Gives a beam-column an unloaded shape: a formula in x with the sign of a deflection. Deflections are measured from it.
    /// </summary>
    public Beam WithImperfection(Expr? shape) => new(Model with { Imperfection = shape?.Formula });

    /// <summary>Sets what the equations take into account. The default is first order.</summary>
    public Beam WithTheory(Theory theory) =>
        Enum.IsDefined(theory) ? new(Model with { Theory = theory }) : throw new ArgumentOutOfRangeException(nameof(theory));

    /// <summary>Sets the positive direction of deflection. The default is up.</summary>
    public Beam WithConvention(SignConvention convention) =>
        Enum.IsDefined(convention)
            ? new(Model with { Convention = convention })
            : throw new ArgumentOutOfRangeException(nameof(convention));

    /// <summary>Adds inequalities, such as <c>a &lt; L/2</c> or <c>a_1 &lt; a_2 &lt; a_3</c>.</summary>
    /// <exception cref="FormulaException">A text is not an inequality.</exception>
    public Beam Assuming(params string[] inequalities)
    {
        var added = inequalities.Select(text => AssumptionReader.Parse(text ?? throw new ArgumentNullException(nameof(inequalities))));
        return new(Model with { Assumed = Model.Assumed.AddRange(added) });
    }

    /// <summary>
    /// Sets the symbols that the beam is to be solved for, such as an overhang or a force. Each needs one <see cref="Given"/>.
    /// </summary>
    public Beam WithUnknowns(params string[] symbols) =>
        new(Model with { Unknowns = Model.Unknowns with { Sought = [.. symbols.Select(Expr.SymbolOf)] } });

    /// <summary>Sets the equations that fix the unknowns, between labels and formulas: <c>y(L) = 0</c> or <c>M_max = -M_min</c>.</summary>
    public Beam Given(params string[] equations) => new(Model with
    {
        Unknowns =
            Model.Unknowns with { Given = [.. equations.Select(text => text ?? throw new ArgumentNullException(nameof(equations)))] },
    });

    /// <summary>
    /// Names a formula, such as <c>b</c> for <c>L - a</c>, or a local coordinate such as <c>s</c> for <c>x - L</c>. LaTeX, summaries and
    /// working use the name where that is shorter, and claims may. <c>ToString</c> and JSON stay complete.
    /// </summary>
    public Beam Naming(string name, Expr meaning) => new(Model.Naming(Expr.SymbolOf(name), Expr.Of(meaning)));

    /// <summary>
    /// Names a point, such as <c>C</c> at <c>L/2</c>. A place that is exactly that name means the point, labels such as <c>δ_C</c> are
    /// held to it, and figures and working show it.
    /// </summary>
    /// <exception cref="InvalidBeamException">The name cannot be that of a point.</exception>
    public Beam WithPoint(string name, Expr at) =>
        new(Model.WithPoint(name ?? throw new ArgumentNullException(nameof(name)), Expr.Of(at)));

    /// <summary>
    /// Gives numbers for some or all symbols. The solution stays symbolic: the numbers decide an order that the
    /// assumptions leave open, and serve for evaluating, checking and drawing.
    /// </summary>
    /// <exception cref="InvalidValueException">A value is not a number.</exception>
    public Beam WithValues(params (string Symbol, Expr Value)[] values)
    {
        var given =
            Expr.ValuesOf(values.Select(pair => (pair.Symbol, pair.Value?.Known is null ? pair.Value! : new(pair.Value.AtKnownValues()))));
        foreach (var (symbol, value) in given)
        {
            if (!value.IsConstant || new PreciseEvaluator().TryEvaluate(value) is null)
            {
                throw new InvalidValueException(
                    $"The value of {symbol} must be a real number, but is {PlainPrinter.Print(value)}.", symbol.Name);
            }
        }

        return new(Model with { Values = Model.Values.SetItems(given), ValueUnits = Model.ValueUnits.RemoveRange(given.Keys) });
    }

    private Beam WithPart(RigidityKind kind, Expr rigidity, Expr from, Expr to) =>
        With(new Rigidity(kind, rigidity) { From = new(Expr.Of(from)), To = new(Expr.Of(to)) });
}
