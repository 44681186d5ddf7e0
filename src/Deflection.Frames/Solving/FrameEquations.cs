namespace Deflection.Frames;

/// <summary>
/// The equations of a frame in its bonds and its free movements: equilibrium for each movement, and for each bond that its
/// deformation fits its forces. A member that does not stretch is then just a bond without flexibility. The bonds are numbered first.
/// </summary>
internal sealed class FrameEquations
{
    private readonly Dictionary<(Formula, RigidityModel, RigidityModel, LoadModel), EndResponse> responses = [];
    private readonly Dictionary<Formula, Formula> shared = [];

    public FrameEquations(PlacedFrame frame)
    {
        Frame = frame;
        Loads = [.. frame.PointLoads];
        FirstBonds = Array.ConvertAll(frame.Members, Add);
        foreach (var spring in frame.Restraints.Where(restraint => restraint.Stiffness is not null))
        {
            Bonds.Add(
                new(BondKind.Spring, null, [.. spring.Terms], new LinearForm(spring.Imposed).Add(Bonds.Count, 1 / spring.Stiffness!)));
        }

        Count = Bonds.Count;
        Movements = new LinearForm[Loads.Length];
        var held = frame.Restraints.Where(restraint => restraint.Stiffness is null).ToLookup(restraint => restraint.Point);
        frame.Shape.Order.ForEach(point => Free(point, [.. held[point]]));
    }

    public PlacedFrame Frame { get; }

    public List<Bond> Bonds { get; } = [];

    /// <summary>For each member, how it responds to its own loads when it is simply supported.</summary>
    public List<EndResponse> OwnResponses { get; } = [];

    /// <summary>For each member, the index of its axial bond. Those of its moments follow.</summary>
    public int[] FirstBonds { get; }

    /// <summary>By slot, the loads on the points with what the loaded members pass to them.</summary>
    public Formula[] Loads { get; }

    /// <summary>By slot, each movement in the free ones.</summary>
    public LinearForm[] Movements { get; }

    /// <summary>The number of unknowns.</summary>
    public int Count { get; private set; }

    /// <summary>A bond's deformation in the free movements.</summary>
    public LinearForm Deformation(Bond bond) =>
        bond.Geometry.Aggregate(new LinearForm(0), (sum, term) => sum.Add(Movements[term.Slot], term.Weight));

    /// <summary>The bond of a kind on a member; null at a hinge.</summary>
    public int? BondOf(int member, BondKind kind) => (kind, Frame.Members[member]) switch
    {
        (BondKind.Axial, _) => FirstBonds[member],
        (BondKind.StartMoment, { IsHingedAtStart: false }) => FirstBonds[member] + 1,
        (BondKind.EndMoment, { IsHingedAtEnd: false } own) => FirstBonds[member] + (own.IsHingedAtStart ? 1 : 2),
        _ => null,
    };

    /// <summary>What the members need from outside at a slot, beyond the loads: the reaction there.</summary>
    public LinearForm Reaction(int slot)
    {
        var sum = new LinearForm(-Loads[slot]);
        var bonds = Frame.Shape.Meeting[slot / 3].SelectMany(member => Enum.GetValues<BondKind>().Select(kind => BondOf(member, kind)))
            .OfType<int>();
        foreach (var bond in bonds)
        {
            Bonds[bond].Geometry.Where(term => term.Slot == slot).ToList().ForEach(term => sum.Add(bond, term.Weight));
        }

        return sum;
    }

    /// <summary>The points that some values of the free movements shift, or failing that turn.</summary>
    public UnstableFrameException Mechanism(Func<int, bool> moves)
    {
        List<string> Named(params Freedom[] freedoms) =>
        [
            .. Frame.Shape.Points
                .Where((_, point) =>
                freedoms.Any(freedom => Movements[PlacedFrame.Slot(point, freedom)].Terms.Exists(term => moves(term.Unknown))))
                .Select(point => point.Name),
        ];
        return new(Named(Freedom.X, Freedom.Y) is { Count: > 0 } shifted ? shifted : Named(Freedom.Rotation));
    }

    /// <summary>The weights of a vector between the two ends of a member.</summary>
    private List<(int Slot, Formula Weight)> Between(MemberAxis axis, Formula x, Formula y)
    {
        var terms = new List<(int, Formula)>(5);
        foreach (var (freedom, weight) in (ReadOnlySpan<(Freedom, Formula)>)[(Freedom.X, x), (Freedom.Y, y)])
        {
            if (!weight.IsZero)
            {
                terms.Add((PlacedFrame.Slot(axis.From, freedom), Shared(-weight)));
                terms.Add((PlacedFrame.Slot(axis.To, freedom), Shared(weight)));
            }
        }

        return terms;
    }

    /// <summary>A large frame has few different weights, and keeps each once.</summary>
    private Formula Shared(Formula weight) => shared.TryGetValue(weight, out var kept) ? kept : shared[weight] = weight;

    private int Add(PlacedMember member)
    {
        StepBudget.Spend(1);
        var (axis, first) = (member.Axis, Bonds.Count);
        var (atStart, across, atEnd, axial) = member.Flexibilities();
        var own = OwnResponse(member);
        OwnResponses.Add(own);
        Bonds.Add(new(BondKind.Axial, member, Between(axis, axis.Dx, axis.Dy),
            new LinearForm(own.Stretch * axis.Length).Add(first, Shared(axial * axis.Square))));
        var chord = Between(axis, axis.Dy / axis.Square, -axis.Dx / axis.Square);
        void AddMoment(BondKind kind, int point, Formula slope, Formula flexibility, int? other)
        {
            var strain = new LinearForm(slope).Add(Bonds.Count, Shared(flexibility));
            Bonds.Add(new(kind, member, [.. chord, (PlacedFrame.Slot(point, Freedom.Rotation), Formula.One)],
                other is { } bond ? strain.Add(bond, Shared(across)) : strain));
        }

        if (!member.IsHingedAtStart)
        {
            AddMoment(BondKind.StartMoment, axis.From, own.StartSlope, atStart, member.IsHingedAtEnd ? null : first + 2);
        }

        if (!member.IsHingedAtEnd)
        {
            AddMoment(BondKind.EndMoment, axis.To, own.EndSlope, atEnd, member.IsHingedAtStart ? null : first + 1);
        }

        Pass(axis, axis.From, own.StartForce, own.AxialForce);
        Pass(axis, axis.To, own.EndForce, 0);
        return first;
    }

    /// <summary>The beams of a regular frame are alike, and are solved once.</summary>
    private EndResponse OwnResponse(PlacedMember member)
    {
        if (member is not { Loads: [var only], Model.Sections.IsEmpty: true })
        {
            return member.UnderItsLoads();
        }

        var key = (member.Axis.Length, member.Model.Bending, member.Model.Axial, only);
        return responses.TryGetValue(key, out var known) ? known : responses[key] = member.UnderItsLoads();
    }

    /// <summary>Loads a point with the opposite of what it exerts on a member.</summary>
    private void Pass(MemberAxis axis, int point, Formula across, Formula along)
    {
        if (!across.IsZero || !along.IsZero)
        {
            Loads[PlacedFrame.Slot(point, Freedom.X)] -= ((along * axis.Dx) - (across * axis.Dy)) * axis.Length / axis.Square;
            Loads[PlacedFrame.Slot(point, Freedom.Y)] -= ((along * axis.Dy) + (across * axis.Dx)) * axis.Length / axis.Square;
        }
    }

    private void Free(int point, List<Restraint> held)
    {
        LinearForm Unknown() => new LinearForm(0).Add(Count++, 1);
        var (x, y) = held.FindAll(restraint => restraint.Direction is not null) switch
        {
            [] => (Unknown(), Unknown()),
            [{ Direction: var (along, up) } only] =>
                (new LinearForm(only.Imposed * along).Add(Count, up), new LinearForm(only.Imposed * up).Add(Count++, -along)),

            // The first of two holds x, and does not move.
            var both => (new(0), new(both[1].Imposed / both[1].Direction!.Value.Y)),
        };
        Movements[PlacedFrame.Slot(point, Freedom.X)] = x;
        Movements[PlacedFrame.Slot(point, Freedom.Y)] = y;
        Movements[PlacedFrame.Slot(point, Freedom.Rotation)] = held.Find(restraint => restraint.Direction is null) is { } clamp
            ? new(clamp.Imposed)
            : Frame.Turns[point] ? Unknown() : new(0);
    }
}
