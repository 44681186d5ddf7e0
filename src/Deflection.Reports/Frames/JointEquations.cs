namespace Deflection.Reports;

/// <summary>An end of a member at which it is joined rigidly.</summary>
/// <param name="Bond">The index of its moment among the bonds.</param>
/// <param name="Member">The member.</param>
/// <param name="Point">The point at this end.</param>
/// <param name="Name">The names of this end and of the other.</param>
internal sealed record MemberEnd(int Bond, PlacedMember Member, int Point, string Name)
{
    /// <summary>Its moment per unit of its own turn from the chord; zero on an overhang.</summary>
    public Formula Stiffness { get; init; } = 0;

    /// <summary>Its moment per unit of the turn of the other end.</summary>
    public Formula Across { get; init; } = 0;

    /// <summary>Its moment while no joint moves; on an overhang, that of statics.</summary>
    public Formula Fixed { get; init; } = 0;

    /// <summary>The turn of the member's chord, in the sways.</summary>
    public Formula Chord { get; init; } = 0;

    public int Far => Member.Axis.From + Member.Axis.To - Point;

    /// <summary>Its moment by the slope-deflection equation, given the turn of each point.</summary>
    public Formula MomentUnder(Func<int, Formula> turn) => (Stiffness * (turn(Point) - Chord)) + (Across * (turn(Far) - Chord)) + Fixed;
}

/// <summary>
/// What the displacement methods share: the stiffnesses and the fixed-end moments of the members, and the ways in which the joints can
/// turn and sway. Members do not stretch, an overhang is solved by statics, and a lone pin at an end frees it. All is counter-clockwise.
/// </summary>
internal sealed class JointEquations
{
    public const int MostUnknowns = 10;

    private readonly FrameSheet frame;
    private readonly FrameEquations equations;
    private readonly Formula[] moves;

    public JointEquations(FrameSheet frame)
    {
        (this.frame, equations) = (frame, frame.Solved.Equations);
        if (Frame.Members.Any(member => member.Stretches || !member.Bends))
        {
            throw frame.Refusal("it takes members that bend and do not stretch, and so no bars, sections or rigid members.", "force");
        }

        Overhangs = FindOverhangs();
        moves = Sway();
        Ends = [.. Frame.Members.SelectMany(EndsOf)];
        Joints = [.. Ends.Where(end => !end.Stiffness.IsZero && equations.Movements[TurnOf(end.Point)].Terms.Count > 0)
            .Select(end => end.Point).Distinct().Order()];
        if (Joints.Count + Sways.Count > MostUnknowns)
        {
            throw new MethodNotApplicableException(frame.Options.Method, FormattableString.Invariant(
                $"it has more than {MostUnknowns} unknown movements."), "The default method gives the results.");
        }
    }

    public PlacedFrame Frame => frame.Frame;

    public HashSet<PlacedMember> Overhangs { get; }

    public List<MemberEnd> Ends { get; }

    /// <summary>The points whose rotations are unknown.</summary>
    public List<int> Joints { get; }

    /// <summary>Each independent sway: its symbol, and the slot whose movement it is.</summary>
    public List<(Symbol Symbol, int Slot)> Sways { get; } = [];

    public static int TurnOf(int point) => PlacedFrame.Slot(point, Freedom.Rotation);

    /// <summary>The rotation that a support imposes on a point that is no joint.</summary>
    public Formula Imposed(int point) => equations.Movements[TurnOf(point)].Constant;

    public MemberEnd? Other(MemberEnd end) => Ends.Find(other => other.Member == end.Member && other != end);

    /// <summary>The spring that resists the turn of a point; null where there is none.</summary>
    public Restraint? Coil(int point) =>
        Frame.Restraints.Find(held => held is { Direction: null, Stiffness: not null } && held.Point == point);

    public Formula CoupleAt(int point) => equations.Loads[TurnOf(point)];

    /// <summary>The work that a unit of a sway takes from each end moment and each spring, and that which the loads give.</summary>
    public (List<(MemberEnd End, Formula Weight)> Ends, Formula Springs, Formula Loads) Work(Symbol sway)
    {
        Formula Along(Restraint held) => Formula.Sum(held.Terms.Select(term => term.Weight * moves[term.Slot]));
        var springs = Frame.Restraints.Where(held => held is { Direction: not null, Stiffness: not null })
            .Select(held => held.Stiffness! * (Along(held) - held.Imposed) * Derivative.Of(Along(held), sway));
        return (
            [.. Ends.Select(end => (end, -Derivative.Of(end.Chord, sway))).Where(each => !each.Item2.IsZero)],
            Formula.Sum(springs),
            Formula.Sum(moves.Zip(equations.Loads, (move, load) => Derivative.Of(move, sway) * load)));
    }

    public Formula ValueOf(MemberEnd end) => frame.Solved.ValueOf(new LinearForm(0).Add(end.Bond, 1));

    private HashSet<PlacedMember> FindOverhangs()
    {
        var found = new HashSet<PlacedMember>();
        List<PlacedMember> Left(int point) => [.. Frame.Shape.Meeting[point].Select(index => Frame.Members[index]).Except(found)];
        while (Enumerable.Range(0, Frame.Turns.Length).Where(point => !Frame.Restraints.Exists(held => held.Point == point)).Select(Left)
            .FirstOrDefault(left => left.Count == 1) is { } last)
        {
            found.Add(last[0]);
        }

        return found;
    }

    /// <summary>How each point shifts, in the sways. An overhang only follows its root.</summary>
    private Formula[] Sway()
    {
        var rows = Frame.Members.Select(member => equations.Bonds[equations.FirstBonds[member.Axis.Index]])
            .Select(bond => equations.Deformation(bond).Add(new LinearForm(bond.Strain.Constant), -1))
            .Concat(Overhangs.Select(member => ChordOf(member, slot => equations.Movements[slot])));
        var shifts = Enumerable.Range(0, equations.Loads.Length).Where(slot => slot % 3 != (int)Freedom.Rotation)
            .SelectMany(slot => equations.Movements[slot].Terms.Select(term => (Slot: slot, term.Unknown, term.Weight)))
            .DistinctBy(shift => shift.Unknown).ToList();
        bool IsOnOverhang(int slot) => !Frame.Restraints.Exists(held => held.Point == slot / 3)
            && Frame.Shape.Meeting[slot / 3].TrueForAll(index => Overhangs.Contains(Frame.Members[index]));
        var system = new SparseElimination(rows, equations.Count, Frame.Known, shifts.OrderByDescending(shift => IsOnOverhang(shift.Slot))
            .ThenByDescending(shift => shift.Slot).Select(shift => shift.Unknown));
        var named = new Dictionary<Symbol, Formula>();
        foreach (var (slot, unknown, weight) in shifts.Where(shift => system.Free.Contains(shift.Unknown)))
        {
            var sway = frame.Sheet.Define(frame.Sheet.Letters.Next("Delta"), frame.Solved.ValueOf(equations.Movements[slot]));
            Sways.Add(((Symbol)sway.AsVariable!, slot));
            named[SparseElimination.SymbolOf(unknown)] = (sway - equations.Movements[slot].Constant) / weight;
        }

        return [.. equations.Movements.Select((movement, slot) => slot % 3 == (int)Freedom.Rotation
            ? 0
            : new Substitution(named).Apply(system.ValueOf(movement)))];
    }

    private static LinearForm ChordOf(PlacedMember member, Func<int, LinearForm> moved)
    {
        var axis = member.Axis;
        LinearForm Across(int point) => new LinearForm(0).Add(moved(PlacedFrame.Slot(point, Freedom.Y)), axis.Dx)
            .Add(moved(PlacedFrame.Slot(point, Freedom.X)), -axis.Dy);
        return new LinearForm(0).Add(Across(axis.To), 1 / axis.Square).Add(Across(axis.From), -1 / axis.Square);
    }

    private List<MemberEnd> EndsOf(PlacedMember member)
    {
        bool IsPinned(int point) => Frame.Shape.Meeting[point].Count == 1 && CoupleAt(point).IsZero
            && !Frame.Restraints.Exists(held => held.Point == point && held.Direction is null);
        var (start, finish) = (member.Model.From, member.Model.To);
        var ends = (
            from side in new[] { (Kind: BondKind.StartMoment, Point: member.Axis.From, Name: start + finish),
                (Kind: BondKind.EndMoment, Point: member.Axis.To, Name: finish + start) }
            let bond = equations.BondOf(member.Axis.Index, side.Kind)
            where bond is not null && !IsPinned(side.Point)
            select new MemberEnd(bond.Value, member, side.Point, side.Name)).ToList();
        if (Overhangs.Contains(member))
        {
            var statics = new FrameStatics(frame.Solved).UnderLoads(_ => 0);
            return ends.ConvertAll(end => end with { Fixed = statics.Values[end.Bond] });
        }

        Formula Flexibility(MemberEnd at, MemberEnd by) =>
            equations.Bonds[at.Bond].Strain.Terms.Find(term => term.Unknown == by.Bond).Weight;
        Formula Free(MemberEnd end) => equations.Bonds[end.Bond].Strain.Constant;
        var chord = ChordOf(member, slot => new(moves[slot])).Constant;
        return ends.ConvertAll(end =>
        {
            var other = ends.Find(each => each != end);
            var determinant = other is null ? 0 : (Flexibility(end, end) * Flexibility(other, other)) - Flexibility(end, other).Pow(2);
            var (own, across) = other is null
                ? (1 / Flexibility(end, end), Formula.Zero)
                : (Flexibility(other, other) / determinant, -Flexibility(end, other) / determinant);
            return end with
            {
                Stiffness = own,
                Across = across,
                Fixed = -(own * Free(end)) - (other is null ? 0 : across * Free(other)),
                Chord = chord
            };
        });
    }
}
