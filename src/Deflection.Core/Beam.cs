namespace Deflection;

/// <summary>
/// A straight beam with its supports and loads. It is immutable: each method returns a new beam. Any
/// length, position, load or rigidity may be a number or a formula. <see cref="Solve"/> checks the whole.
/// </summary>
public sealed class Beam
{
    internal Beam(BeamModel model) => Model = model;

    /// <summary>The length.</summary>
    public Expr Length => new(Model.Length);

    /// <summary>The positive direction of deflection.</summary>
    public SignConvention Convention => Model.Convention;

    /// <summary>The names of the symbols that need values for numeric results.</summary>
    public IReadOnlyList<string> Symbols => [.. Model.Symbols().Select(symbol => symbol.Name)];

    /// <summary>The influence lines of this beam.</summary>
    public InfluenceLines InfluenceLines => field ??= new(Model);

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

    /// <summary>Adds a support that holds the deflection, and holds the beam along its axis.</summary>
    /// <param name="at">The position.</param>
    /// <param name="settlement">How far the support moves down.</param>
    /// <param name="rotationalStiffness">A spring against rotation: moment per radian.</param>
    /// <param name="rotation">How far the base of that spring turns counter-clockwise.</param>
    /// <param name="side">On a joint, the part that the support holds.</param>
    public Beam WithPin(Expr at, Expr? settlement = null, Expr? rotationalStiffness = null, Expr? rotation = null, Side? side = null) =>
        With(new SupportModel(SupportKind.Pin, Expr.Of(at), null, rotationalStiffness?.Formula, settlement?.Formula, rotation?.Formula, side));

    /// <summary>Adds a support that holds the deflection only.</summary>
    /// <inheritdoc cref="WithPin" path="/param"/>
    public Beam WithRoller(Expr at, Expr? settlement = null, Expr? rotationalStiffness = null, Expr? rotation = null, Side? side = null) =>
        With(
            new SupportModel(SupportKind.Roller, Expr.Of(at), null, rotationalStiffness?.Formula, settlement?.Formula, rotation?.Formula, side));

    /// <summary>Adds a support that holds the deflection and the rotation, and holds the beam along its axis.</summary>
    /// <param name="at">The position.</param>
    /// <param name="settlement">How far the support moves down.</param>
    /// <param name="rotation">How far it turns counter-clockwise.</param>
    /// <param name="side">On a joint, the part that the support holds.</param>
    public Beam WithFixedSupport(Expr at, Expr? settlement = null, Expr? rotation = null, Side? side = null) =>
        With(new SupportModel(SupportKind.Fixed, Expr.Of(at), null, null, settlement?.Formula, rotation?.Formula, side));

    /// <summary>
    /// Adds a support that holds the rotation but lets the beam deflect, as a plane of symmetry does. It holds the beam along its
    /// axis.
    /// </summary>
    /// <param name="at">The position.</param>
    /// <param name="rotation">How far the support turns counter-clockwise.</param>
    /// <param name="stiffness">A spring against deflection: force per length.</param>
    /// <param name="settlement">How far the base of that spring moves down.</param>
    /// <param name="side">On a joint, the part that the support holds.</param>
    public Beam WithGuidedSupport(Expr at, Expr? rotation = null, Expr? stiffness = null, Expr? settlement = null, Side? side = null) =>
        With(new SupportModel(SupportKind.Guided, Expr.Of(at), stiffness?.Formula, null, settlement?.Formula, rotation?.Formula, side));

    /// <summary>Adds a spring against deflection, against rotation, or against both.</summary>
    /// <param name="at">The position.</param>
    /// <param name="stiffness">Force per length.</param>
    /// <param name="rotationalStiffness">Moment per radian.</param>
    /// <param name="settlement">How far the base of the spring moves down.</param>
    /// <param name="rotation">How far it turns counter-clockwise.</param>
    /// <param name="side">On a joint, the part that the spring holds.</param>
    public Beam WithSpring(
        Expr at,
        Expr? stiffness = null,
        Expr? rotationalStiffness = null,
        Expr? settlement = null,
        Expr? rotation = null,
        Side? side = null) =>
        With(
            new SupportModel(
                SupportKind.Spring,
                Expr.Of(at),
                stiffness?.Formula,
                rotationalStiffness?.Formula,
                settlement?.Formula,
                rotation?.Formula,
                side));

    /// <summary>Adds a joint that passes no moment.</summary>
    public Beam WithHinge(Expr at) => new(Model with { Joints = Model.Joints.Add(new(IsHinge: true, Expr.Of(at))) });

    /// <summary>Adds a joint that passes no shear.</summary>
    public Beam WithSlidingJoint(Expr at) => new(Model with { Joints = Model.Joints.Add(new(IsHinge: false, Expr.Of(at))) });

    /// <summary>Adds a force, positive downward. On a sliding joint it needs the side that it acts on.</summary>
    public Beam WithPointLoad(Expr force, Expr at, Side? side = null) =>
        With(new PointLoad(Field.Shear, Expr.Of(at), Expr.Of(force), side));

    /// <summary>Adds a couple, positive counter-clockwise. On a hinge it needs the side that it acts on.</summary>
    public Beam WithCouple(Expr moment, Expr at, Side? side = null) =>
        With(new PointLoad(Field.Moment, Expr.Of(at), Expr.Of(moment), side));

    /// <summary>Adds a load per length, positive downward: uniform, or any formula in x.</summary>
    /// <param name="intensity">The load per length. In it, x is measured from the left end of the beam.</param>
    /// <param name="from">Where it starts; by default the left end.</param>
    /// <param name="to">Where it ends; by default the right end.</param>
    public Beam WithDistributedLoad(Expr intensity, Expr? from = null, Expr? to = null) => With(Field.Shear, from, to, Expr.Of(intensity));

    /// <summary>Adds a triangular or trapezoidal load, positive downward.</summary>
    /// <param name="start">The intensity where it starts.</param>
    /// <param name="end">The intensity where it ends.</param>
    /// <param name="from">Where it starts; by default the left end.</param>
    /// <param name="to">Where it ends; by default the right end.</param>
    public Beam WithLinearLoad(Expr start, Expr end, Expr? from = null, Expr? to = null) =>
        With(Field.Shear, from, to, Expr.Of(start), Expr.Of(end));

    /// <summary>
    /// Adds the curvature that the beam would take if free, positive sagging: <c>alpha*T/h</c> for an underside warmer by T.
    /// </summary>
    public Beam WithThermalCurvature(Expr curvature, Expr? from = null, Expr? to = null) => With(Field.Slope, from, to, Expr.Of(curvature));

    /// <summary>Adds a force along the axis, positive to the right.</summary>
    public Beam WithAxialLoad(Expr force, Expr at) => With(new PointLoad(Field.AxialForce, Expr.Of(at), Expr.Of(force)));

    /// <summary>Adds a load per length along the axis, positive to the right. It may hold x.</summary>
    public Beam WithDistributedAxialLoad(Expr intensity, Expr? from = null, Expr? to = null) =>
        With(Field.AxialForce, from, to, Expr.Of(intensity));

    /// <summary>Sets EI for the whole beam. It may hold x. The default is E*I.</summary>
    public Beam WithRigidity(Expr rigidity) => new(Model with { Rigidity = Expr.Of(rigidity), Pieces = [] });

    /// <summary>Sets EI for a part of the beam. The parts must cover it, without overlap.</summary>
    public Beam WithRigidity(Expr rigidity, Expr from, Expr to) =>
        new(Model with { Pieces = Model.Pieces.Add(new(Expr.Of(from), Expr.Of(to), Expr.Of(rigidity))) });

    /// <summary>Sets kGA, and so takes shear deformation into account.</summary>
    public Beam WithShearRigidity(Expr rigidity) => new(Model with { ShearRigidity = Expr.Of(rigidity) });

    /// <summary>Sets EA. The default is E*A.</summary>
    public Beam WithAxialRigidity(Expr rigidity) => new(Model with { AxialRigidity = Expr.Of(rigidity) });

    /// <summary>Sets the positive direction of deflection. The default is up.</summary>
    public Beam WithConvention(SignConvention convention) =>
        new(
            Model with
            {
                Convention = Enum.IsDefined(convention)
                ? convention
                : throw new ArgumentOutOfRangeException(nameof(convention))
            });

    /// <summary>Adds inequalities, such as <c>a &lt; L/2</c> or <c>a_1 &lt; a_2 &lt; a_3</c>.</summary>
    /// <exception cref="FormulaException">A text is not an inequality.</exception>
    public Beam Assuming(params string[] inequalities) =>
        new(
            Model with
            {
                Assumed = Model.Assumed.AddRange(
                inequalities.Select(text =>
                    InequalityParser.Parse(text ?? throw new ArgumentNullException(nameof(inequalities))).ToArray()))
            });

    /// <summary>
    /// Gives numbers for some or all symbols. The solution stays symbolic: the numbers decide an order that the
    /// assumptions leave open, and serve for evaluating, checking and drawing.
    /// </summary>
    /// <exception cref="InvalidValueException">A value is not a number.</exception>
    public Beam WithValues(params (string Symbol, Expr Value)[] values)
    {
        var given = Expr.ValuesOf(values);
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

    /// <summary>Solves the beam exactly.</summary>
    /// <exception cref="InvalidBeamException">A part of the definition is wrong.</exception>
    /// <exception cref="UnstableBeamException">The beam can move without deforming.</exception>
    /// <exception cref="UndecidedOrderException">The order of a support and another position is not known.</exception>
    /// <exception cref="LimitExceededException">The problem is too large.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public Solution Solve(CancellationToken cancellationToken = default)
    {
        using var scope = cancellationToken.CanBeCanceled ? StepBudget.Cancellable(cancellationToken) : null;
        return new(BeamSolver.Solve(Model));
    }

    internal Beam With(SupportModel support) => new(Model with { Supports = Model.Supports.Add(support) });

    private Beam With(LoadModel load) => new(Model with { Loads = Model.Loads.Add(load) });

    private Beam With(Field field, Expr? from, Expr? to, Formula start, Formula? end = null) =>
        With(new SpreadLoad(field, from?.Formula ?? Formula.Zero, to?.Formula ?? Model.Length, start, end));
}
