namespace Deflection.Frames;

/// <summary>How the ends of a simply supported member move, and what its supports exert.</summary>
/// <param name="StartSlope">The slope at its start.</param>
/// <param name="EndSlope">The slope at its end.</param>
/// <param name="Stretch">How much longer it becomes.</param>
/// <param name="StartForce">The reaction across it at its start.</param>
/// <param name="EndForce">That at its end.</param>
/// <param name="AxialForce">The reaction along it, at its start.</param>
internal sealed record EndResponse(Formula StartSlope, Formula EndSlope, Formula Stretch, Formula StartForce, Formula EndForce,
    Formula AxialForce)
{
    public static readonly EndResponse None = new(0, 0, 0, 0, 0, 0);

    /// <summary>The loaded beam; null where there is no load.</summary>
    public SolvedBeam? Beam { get; init; }

    public NumericSolution? Numbers => field ??= Beam is null ? null : NumericEvaluation.Of(Beam);
}

/// <summary>
/// A member as a beam on a pin and a roller, with its loads in its own axes. All that the frame needs of it comes from solving that
/// beam. The rest of the frame adds a couple at each end and a force along it, and moves its supports.
/// </summary>
internal sealed class PlacedMember(MemberAxis axis, MemberModel model, Assumptions known)
{
    private readonly List<int> origins = [];

    public MemberAxis Axis => axis;

    public MemberModel Model => model;

    public bool IsHingedAtStart { get; init; }

    public bool IsHingedAtEnd { get; init; }

    public List<LoadModel> Loads { get; } = [];

    public bool Stretches { get; } = Gives(model.Axial);

    public bool Bends { get; } = Gives(model.Bending);

    /// <summary>Whether each rigidity is one value all along it.</summary>
    public bool IsPrismatic => model is
    {
        Sections.IsEmpty: true, Bending.Parts.IsEmpty: true, Axial.Parts.IsEmpty: true,
        Bending.VariesWithX: false, Axial.VariesWithX: false
    };

    /// <summary>The unloaded beam.</summary>
    private BeamModel Bare => field ??= new(axis.Length)
    {
        Bending = model.Bending.Map((_, formula) => axis.Placed(formula)),
        Axial = model.Axial.Map((_, formula) => axis.Placed(formula)),
        Sections = model.Sections.ConvertAll(section => section.Map(default, (_, formula) => axis.Placed(formula))),
        Supports = [new(SupportKind.Pin, 0), new(SupportKind.Roller, axis.Length)],
    };

    /// <summary>Adds a load of the frame, resolved across the member and along it.</summary>
    public void Add(FrameLoad given, int index)
    {
        var load = given.Load.Map(default, (_, formula) => axis.Placed(formula));
        var fault = given switch
        {
            _ when model.IsBar && load.Field != Field.AxialDisplacement =>
                "a bar takes no load along it. Load its ends, or make it a member that is hinged at both",
            { Load: PointLoad { Height: not null } } => "a frame takes no dropped weight",
            { Load: SpreadLoad { IsSelfWeight: true } } when model.Sections.IsEmpty =>
                $"the member {model.Name} has no section, which its own weight needs",
            { Load: SpreadLoad { IsSelfWeight: true }, Direction: LoadDirection.Down, IsProjected: false } => null,
            { TakesDirection: false } and ({ Direction: not null } or { IsProjected: true }) => $"this {load.Name} takes no direction",
            { IsProjected: true, Load: PointLoad } => "only a spread load can be projected",
            { TakesDirection: true, Direction: null } when !axis.Dy.IsZero =>
                $"the member {model.Name} is not level, so this load needs a direction: down, up, left, right or normal",
            _ => null,
        };
        if (fault is not null)
        {
            throw new InvalidBeamException(new Place("loads", index), $"{fault}.");
        }

        var parts = load.Field == Field.Shear && load is not PointLoad { Angle: not null } && given.Direction != LoadDirection.Normal
            ? Resolved(load, given)
            : [load];
        Loads.AddRange(parts);
        origins.AddRange(parts.Select(_ => index));
    }

    /// <summary>The beam under some loads, with its section put in.</summary>
    public BeamModel Under(IEnumerable<LoadModel> loads) => (Bare with { Loads = [.. loads] }).Expanded();

    /// <summary>The slopes per unit of a couple at either end, and the stretch per unit of force.</summary>
    public (Formula AtStart, Formula Across, Formula AtEnd, Formula Axial) Flexibilities()
    {
        if (IsPrismatic)
        {
            var third = Bends ? axis.Length / (3 * model.Bending.Base!) : 0;
            return (third, third / -2, third, Stretches ? axis.Length / model.Axial.Base! : 0);
        }

        var first = Respond(Under([new PointLoad(Field.Moment, 0, 1), new PointLoad(Field.AxialForce, axis.Length, 1)]));
        return (first.StartSlope, first.EndSlope, Respond(Under([new PointLoad(Field.Moment, axis.Length, 1)])).EndSlope, first.Stretch);
    }

    /// <summary>The beam under its own loads alone, with an axial force among its fields.</summary>
    public SolvedBeam SimplySupported() => Solve(Under([.. Loads, new PointLoad(Field.AxialForce, axis.Length, 0)]));

    public EndResponse UnderItsLoads() => Loads.Count == 0 ? EndResponse.None : Respond(Under(Loads));

    /// <summary>The integral along it of the axial force that its own loads cause.</summary>
    public Formula AxialForceOfLoads() => Loads.Exists(load => load.IsAxial && load.Field != Field.AxialDisplacement)
        ? Respond(
            (Bare with
            {
                Axial = MemberModel.OfAxis with { Whole = 1 },
                Loads = [.. Loads.Where(load => load.Field != Field.AxialDisplacement)]
            }).Expanded()).Stretch
        : 0;

    /// <summary>Runs work on the member's beam, and names any fault as the frame has it.</summary>
    public T Named<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InvalidBeamException error)
        {
            var load = origins.Select((origin, i) => (Origin: origin, Own: (string)new Place("loads", i)))
                .FirstOrDefault(entry => error.Place.StartsWith(entry.Own, StringComparison.Ordinal));
            var place = load.Own is null
                ? new Place("members", axis.Index, error.Place)
                : new Place("loads", load.Origin) + error.Place[load.Own.Length..];
            throw new InvalidBeamException(place, error.Message[(error.Place.Length + 2)..]
                .Replace("the beam", $"the member {model.Name}", StringComparison.Ordinal), error);
        }
    }

    private static bool Gives(RigidityModel kind) =>
        kind.Parts.IsEmpty ? !RigidityModel.Rigid.Equals(kind.Base) : !kind.Values.All(RigidityModel.Rigid.Equals);

    private List<LoadModel> Resolved(LoadModel load, FrameLoad given)
    {
        var (x, y) = FrameLoad.VectorOf(given.Direction);
        var across = ((x * axis.Dy) - (y * axis.Dx)) * axis.Length / axis.Square;
        var along = ((x * axis.Dx) + (y * axis.Dy)) * axis.Length / axis.Square;
        var seen = given.IsProjected ? FrameShape.SizeOf(x == 0 ? axis.Dx : axis.Dy, known) * axis.Length / axis.Square : 1;
        if (seen.IsZero)
        {
            throw new InvalidBeamException(new Place("members", axis.Index),
                "a projected load runs along it, so it has no length to act on.");
        }

        return
        [
            .. new[] { (Field: Field.Shear, Share: across * seen), (Field: Field.AxialForce, Share: along * seen) }
                .Where(part => !part.Share.IsZero).Select(part => (load with { Field = part.Field }).Times(part.Share)),
        ];
    }

    private SolvedBeam Solve(BeamModel loaded) =>
        BeamSolver.Solve(known.Facts.Select(Formula.Of).ToArray() is { Length: > 0 } facts ? loaded.Assuming(facts) : loaded);

    private EndResponse Respond(BeamModel loaded) => Named(() =>
    {
        var beam = Solve(loaded);
        var supports = beam.Model.Supports;
        Formula At(Field field, Formula x) => beam.FieldAt(field, x, fromLeft: !x.IsZero, beam.Assumptions);
        return new EndResponse(
            At(Field.Slope, 0),
            At(Field.Slope, axis.Length),
            loaded.HasAxialLoad ? At(Field.AxialDisplacement, axis.Length) : 0,
            beam.Reaction(supports[0], Field.Shear),
            beam.Reaction(supports[1], Field.Shear),
            beam.Reaction(supports[0], Field.AxialForce))
        {
            Beam = beam,
        };
    });
}
