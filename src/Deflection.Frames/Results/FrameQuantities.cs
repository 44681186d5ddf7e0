using System.Collections.Concurrent;

namespace Deflection.Frames;

/// <summary>All that can be asked of a whole frame. Each query has the name of its point or member.</summary>
internal static class FrameQuantities
{
    /// <summary>What a support exerts, by <see cref="Freedom"/>.</summary>
    public static readonly Quantity[] Reactions =
    [
        AtPoint("reactionHorizontal", "horizontal reaction at", Field.AxialForce, ["reactionAxial", "reaction"], ["rightward", "leftward"]),
        AtPoint("reaction", "vertical reaction at", Field.Shear, ["reaction", "shear"], ["up", "down"]),
        AtPoint("reactionMoment", "reaction moment at", Field.Moment, ["moment", "reactionMoment"], ["counterclockwise", "clockwise"]),
    ];

    /// <summary>How a point moves, by <see cref="Freedom"/>.</summary>
    public static readonly Quantity[] Movements =
    [
        AtPoint("displacementX", "horizontal displacement of", Field.AxialDisplacement, ["axialDisplacement", "deflection"],
            ["rightward", "leftward"]),
        AtPoint("displacementY", "vertical displacement of", Field.Deflection, ["deflection"], ["up", "down"]),
        AtPoint("rotation", "rotation of", Field.Slope, ["slope"], ["counterclockwise", "clockwise"]),
    ];

    /// <summary>The keys of the claims that are made at a point.</summary>
    public static readonly List<string> KeysAtPoints = [.. Reactions.Concat(Movements).Select(quantity => quantity.Key)];

    private static readonly ConcurrentDictionary<(string Key, string Where), Quantity> OfMembers = new();

    public static Query At(string key, string point) =>
        new(Reactions.Concat(Movements).First(quantity => quantity.Key == key)) { Name = point };

    /// <summary>A curve's value at an end of a member. A sagging moment at its start is a clockwise couple on it.</summary>
    public static Query AtEnd(Quantity curve, string member, bool isStart) => new(OfMember(
        curve,
        isStart ? "at the start of" : "at the end of",
        (beam, _) => Query.Value(curve.Field, isStart ? 0 : beam.Model.Length),
        curve.Field != Field.Moment ? [] : isStart ? ["clockwise", "counterclockwise"] : ["counterclockwise", "clockwise"]))
    {
        Name = member,
    };

    /// <summary>A curve's value at a place on a member, or its extreme there; or the member's energy.</summary>
    public static Query On(Quantity quantity, string member, Reduction extreme, Formula? at) => new(
        OfMember(quantity, "in", (beam, query) => quantity.Site == Site.Stretch ? new(quantity, new(0, beam.Model.Length))
            : query.At is { } place ? new(quantity, new(place))
            : new Query(quantity, new(0, beam.Model.Length)).Named(query.Reduction), []),
        at is null ? null : new(at),
        extreme)
    {
        Name = member,
    };

    /// <summary>The energy of all members, of the kind that a beam's quantity names, with that of the springs where it counts.</summary>
    public static Query Energy(Quantity kind) =>
        new(OfMembers.GetOrAdd((kind.Key, ""), _ => new(kind.Key, kind.Name, Site.Whole, kind.Field, (beam, _) =>
    {
        var frame = SolvedFrame.Of(beam);
        var bonds = frame.Equations.Bonds;
        var ofMembers = Enumerable.Range(0, kind.Site == Site.Stretch ? frame.Frame.Members.Length : 0)
            .Select(index => Ask(frame, index, member => new(kind, new(0, member.Model.Length))));
        var ofSprings = Enumerable.Range(0, kind.Key is "strainEnergy" or "springEnergy" ? bonds.Count : 0)
            .Where(bond => bonds[bond].Member is null)
            .Select(bond => frame.ValueOf(new LinearForm(0).Add(bond, 1)).Pow(2) * bonds[bond].Strain.Terms[0].Weight / 2);
        return Formula.Sum(ofMembers.Concat(ofSprings));
    })
        {
            Dimension = kind.Dimension,
            Borrows = [kind.Key],
        }));

    /// <summary>The form of a reaction or a movement.</summary>
    public static LinearForm FormOf(SolvedFrame frame, string key, string name)
    {
        var index = KeysAtPoints.IndexOf(key);
        var freedom = (Freedom)(index % Reactions.Length);
        var point = frame.Frame.Shape.PointNamed(name, new("at"));
        var slot = PlacedFrame.Slot(point, freedom);
        if (index < Reactions.Length)
        {
            var restraints = frame.Frame.Restraints.FindAll(restraint => restraint.Point == point);
            return restraints.Count == 0 ? throw new InvalidBeamException("at", $"there is no support at {name}.")
                : restraints.Exists(restraint => restraint.Terms.Any(term => term.Slot == slot)) ? frame.Equations.Reaction(slot) : new(0);
        }

        return freedom != Freedom.Rotation || frame.Frame.Turns[point]
            ? frame.Equations.Movements[slot]
            : throw new InvalidBeamException("at", $"the members turn apart at the hinge {name}. Ask for the slope of one of them.");
    }

    private static Quantity AtPoint(string key, string name, Field field, string[] borrows, string[] directions) =>
        new(key, name, Site.Whole, field, (beam, query) => SolvedFrame.Of(beam).ValueOf(FormOf(SolvedFrame.Of(beam), key, query.Name!)))
        {
            Borrows = borrows,
            Directions = directions,
        };

    private static Quantity OfMember(Quantity own, string where, Func<SolvedBeam, Query, Query> onMember, string[] directions) =>
        OfMembers.GetOrAdd((own.Key, where), _ => new(own.Key, $"{own.Name} {where}", Site.Whole, own.Field, (beam, query) =>
        {
            var frame = SolvedFrame.Of(beam);
            return Ask(frame, frame.Frame.Shape.MemberNamed(query.Name!, new("member")), member => onMember(member, query));
        })
        {
            Dimension = own.Dimension,
            Borrows = [own.Key],
            Directions = [.. own.Directions, .. directions],
        });

    /// <summary>A member of a frame without formulas has rounded forces at its ends, so its results must not pass for exact.</summary>
    private static Formula Ask(SolvedFrame frame, int index, Func<SolvedBeam, Query> query)
    {
        if (!frame.IsExact)
        {
            frame.ValueOf(new(0));
        }

        var value = query(frame.Member(index)).Ask(frame.Member(index));
        return frame.IsExact ? value : ApproximateAtom.Of(PreciseEvaluator.ToDouble(value));
    }
}
