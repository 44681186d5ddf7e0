namespace Deflection.Frames;

/// <summary>
/// A plane frame or truss of straight members, with x to the right and y up. It is immutable: each method returns a new frame.
/// Any coordinate, load or rigidity may be a number or a formula. <see cref="Solve"/> checks the whole.
/// </summary>
[System.Text.Json.Serialization.JsonConverter(typeof(RefusingJsonConverter<Frame>))]
public sealed partial class Frame
{
    private const int LongestName = 40;

    internal Frame(BeamModel model) => StandIn = model;

    /// <summary>A frame with nothing in it yet.</summary>
    public static Frame Empty { get; } = new(BeamModel.StandingInFor(new FrameModel()));

    /// <summary>The coordinates of each point, by its name.</summary>
    public IReadOnlyDictionary<string, (Expr X, Expr Y)> Points =>
        Model.Points.ToDictionary(point => point.Name, point => (new Expr(point.X), new Expr(point.Y)));

    /// <summary>The names of the members, in the order in which they were added.</summary>
    public IReadOnlyList<string> Members => [.. Model.Members.Select(member => member.Name)];

    /// <summary>The names of the symbols that need values for numeric results.</summary>
    public IReadOnlyList<string> Symbols => AsBeam.Symbols;

    /// <summary>The value of each symbol that has one. Quantities are in SI.</summary>
    public IReadOnlyDictionary<string, Expr> Values => AsBeam.Values;

    /// <summary>The model that holds it, with its values, assumptions, combinations and unknowns.</summary>
    internal BeamModel StandIn { get; }

    internal FrameModel Model => (FrameModel)StandIn.Structure!;

    private Beam AsBeam => field ??= new(StandIn with { Length = Model.Size });

    /// <summary>A post AB that is fixed at its foot A, with an arm BC to the right.</summary>
    public static Frame Bracket(Expr height, Expr reach) =>
        Empty.WithPoint("A", 0, 0).WithPoint("B", 0, height).WithPoint("C", reach, height).WithMembers("A", "B", "C").WithFixedSupport("A");

    /// <summary>The posts AB and CD with the beam BC on them, on supports at A and D.</summary>
    public static Frame Portal(Expr span, Expr height, SupportKind feet = SupportKind.Pin) => Empty
        .WithPoint("A", 0, 0).WithPoint("B", 0, height).WithPoint("C", span, height).WithPoint("D", span, 0)
        .WithMembers("A", "B", "C", "D").WithSupport("A", feet).WithSupport("D", feet);

    /// <summary>
    /// The posts AB and DE with the rafters BC and CD on them, on supports at A and E. The ridge C rises above the eaves.
    /// </summary>
    public static Frame Gable(Expr span, Expr height, Expr rise, SupportKind feet = SupportKind.Pin) => Empty
        .WithPoint("A", 0, 0).WithPoint("B", 0, height).WithPoint("C", span / 2, height + rise).WithPoint("D", span, height)
        .WithPoint("E", span, 0)
        .WithMembers("A", "B", "C", "D", "E").WithSupport("A", feet).WithSupport("E", feet);

    /// <summary>Adds a point. Its name is of letters and digits.</summary>
    public Frame WithPoint(string name, Expr x, Expr y) =>
        With(Model with { Points = Model.Points.Add(new(Valid(name, "points"), Expr.Of(x), Expr.Of(y))) });

    /// <summary>Adds a member that is joined rigidly at both ends. Its name is theirs run together, unless it is given one.</summary>
    public Frame WithMember(string from, string to, string? name = null) =>
        With(new MemberModel(Valid(name ?? from + to, "members"), from, to));

    /// <summary>Adds a member from each point to the next.</summary>
    public Frame WithMembers(params string[] points) =>
        points.Zip(points.Skip(1)).Aggregate(this, (frame, ends) => frame.WithMember(ends.First, ends.Second));

    /// <summary>Adds a member that is hinged at both ends and takes no load along it. Its EA is <c>E*A</c> unless one is given.</summary>
    public Frame WithBar(string from, string to, string? name = null) =>
        With(new MemberModel(Valid(name ?? from + to, "members"), from, to) { IsBar = true });

    /// <summary>Lets every member turn freely at a point, or just one.</summary>
    public Frame WithHinge(string at, string? member = null) => member is null
        ? With(Model with { Hinges = Model.Hinges.Add(at) })
        : Changing([member], own => own with { Hinged = own.Hinged.Add(at) });

    /// <summary>
    /// Sets the EI of some members, or of all that have none of their own. It may hold x, or be <c>"rigid"</c>. The default is E*I.
    /// </summary>
    public Frame WithRigidity(Expr rigidity, params string[] members) =>
        Changing(members, own => own with { Bending = RigidityModel.OfBending with { Whole = Expr.Of(rigidity) } });

    /// <summary>Sets the EI of a part of a member, between two distances from its start.</summary>
    public Frame WithRigidityBetween(Expr rigidity, string member, Expr from, Expr to) => Changing([member], own => own with
    {
        Bending = own.Bending with
        {
            Whole = own.Bending.IsGiven ? own.Bending.Whole : Model.Usual.Bending.Base,
            Parts = own.Bending.Parts.Add(new(Expr.Of(from), Expr.Of(to), Expr.Of(rigidity))),
        },
    });

    /// <summary>
    /// Sets the EA of some members, or of all that have none of their own. Without one, only bars and members with a section stretch.
    /// </summary>
    public Frame WithAxialRigidity(Expr rigidity, params string[] members) =>
        Changing(members, own => own with { Axial = MemberModel.OfAxis with { Whole = Expr.Of(rigidity) } });

    /// <summary>Gives some members a section, or all that have none of their own. It stands for their I and A.</summary>
    public Frame WithSection(Section section, params string[] members) =>
        Changing(members, own =>
            own with { Sections = [(section ?? throw new ArgumentNullException(nameof(section))).Model with { From = null, To = null }] });

    /// <summary>Adds a support that holds x and y.</summary>
    public Frame WithPin(string at, Expr? settlement = null) => WithSupport(at, SupportKind.Pin, settlement: settlement);

    /// <summary>Adds a support that holds x, y and the rotation.</summary>
    public Frame WithFixedSupport(string at, Expr? settlement = null) => WithSupport(at, SupportKind.Fixed, settlement: settlement);

    /// <summary>Adds a support that holds y; or else the direction at an angle to x, counter-clockwise. At 0 it holds x.</summary>
    public Frame WithRoller(string at, Expr? angle = null, Expr? settlement = null) =>
        WithSupport(at, SupportKind.Roller, angle, settlement);

    /// <summary>Adds any support of a beam.</summary>
    /// <param name="at">The name of its point.</param>
    /// <param name="kind">What it holds rigidly.</param>
    /// <param name="angle">For a roller or a spring, the direction that it holds, counter-clockwise from x. The default is y.</param>
    /// <param name="settlement">How far it moves down.</param>
    /// <param name="rotation">How far it turns, counter-clockwise.</param>
    /// <param name="stiffness">A spring in its direction.</param>
    /// <param name="rotationalStiffness">A spring against rotation.</param>
    /// <param name="horizontalStiffness">A spring along x, in place of any rigid hold.</param>
    public Frame WithSupport(
        string at,
        SupportKind kind,
        Expr? angle = null,
        Expr? settlement = null,
        Expr? rotation = null,
        Expr? stiffness = null,
        Expr? rotationalStiffness = null,
        Expr? horizontalStiffness = null)
    {
        var options = new SupportModel(kind, 0, stiffness?.Formula, rotationalStiffness?.Formula, settlement?.Formula,
            Angles.InRadians(rotation?.Formula))
        {
            AxialStiffness = horizontalStiffness?.Formula,
        };
        return With(Model with { Supports = Model.Supports.Add(new(at, options, Angles.InRadians(angle?.Formula))) });
    }

    /// <inheritdoc cref="Beam.Assuming"/>
    public Frame Assuming(params string[] inequalities) => new(AsBeam.Assuming(inequalities).Model);

    /// <inheritdoc cref="Beam.Naming"/>
    public Frame Naming(string name, Expr meaning) => new(AsBeam.Naming(name, meaning).Model);

    /// <summary>
    /// Gives numbers for some or all symbols. The solution stays symbolic; they serve for evaluating, checking and drawing.
    /// </summary>
    public Frame WithValues(params (string Symbol, Expr Value)[] values) => new(AsBeam.WithValues(values).Model);

    /// <summary>Sets the symbols that the frame is to be solved for. Each needs one <see cref="Given"/>.</summary>
    public Frame WithUnknowns(params string[] symbols) => new(AsBeam.WithUnknowns(symbols).Model);

    /// <summary>Sets the equations that fix the unknowns, between labels and formulas, such as <c>u_C = 0</c>.</summary>
    public Frame Given(params string[] equations) => new(AsBeam.Given(equations).Model);

    /// <summary>Solves the frame in first order, under each of its loads once.</summary>
    /// <exception cref="InvalidBeamException">A part of it is wrong.</exception>
    /// <exception cref="UnstableFrameException">It is a mechanism.</exception>
    /// <exception cref="UndecidedException">It is not known which way a member runs, or its formulas would be too long.</exception>
    public FrameSolution Solve(CancellationToken cancellationToken = default) => Cancellation.Run(
        () => new FrameSolution(BeamSolver.Solve(AsBeam.Determined.WithCheckedCases().WithCheckedNames())) { Finding = AsBeam.Finding },
        cancellationToken);

    /// <summary>Its points and members.</summary>
    public override string ToString() => $"Frame of the members {string.Join(", ", Members)}, with "
        + string.Join(", ", Model.Points.Select(point => $"{point.Name} at ({new Expr(point.X)}, {new Expr(point.Y)})"));

    internal static string Valid(string? name, string place) =>
        name is { Length: > 0 and <= LongestName } && name.All(char.IsAsciiLetterOrDigit)
        ? name
        : throw new InvalidBeamException(place, $"\"{name}\" is no name of 1 to {LongestName} letters and digits.");

    private Frame With(FrameModel model) => new(StandIn with { Structure = model });

    private Frame With(MemberModel member) => With(Model with { Members = Model.Members.Add(member) });

    private Frame Changing(string[] members, Func<MemberModel, MemberModel> change) => With(members.Length == 0
        ? Model with { Usual = change(Model.Usual) }
        : members.Aggregate(Model, (model, name) => model.Members.FindLastIndex(member => member.Name == name) is >= 0 and var index
            ? model with { Members = model.Members.SetItem(index, change(model.Members[index])) }
            : throw new InvalidBeamException("members", $"there is no member {name} yet.")));
}
