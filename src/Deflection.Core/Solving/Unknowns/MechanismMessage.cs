namespace Deflection.Core.Solving;

/// <summary>Puts into words one way in which an unstable beam moves.</summary>
internal static class MechanismMessage
{
    /// <param name="ordered">The beam.</param>
    /// <param name="motion">Values of the unknowns that meet every condition without any load.</param>
    public static UnstableBeamException Describe(OrderedBeam ordered, Formula[] motion)
    {
        var length = ordered.Model.Length;
        var wording = ordered.Model.Wording;
        if (ordered.HasAxialFields && !motion[2].IsZero)
        {
            return new(
                0,
                length,
                "it can slide along its axis under the axial load",
                "A pin, a fixed or a guided support, or an axial spring, would hold it");
        }

        var slope = Formula.Zero;
        var deflection = Formula.Zero;
        var moving = new List<(Segment Segment, Formula Slope, Formula Deflection)>();
        foreach (var step in ordered.Steps)
        {
            if (step is Unknown unknown)
            {
                slope += unknown.Field == Field.Slope ? motion[unknown.Index] : 0;
                deflection += unknown.Field == Field.Deflection ? motion[unknown.Index] : 0;
            }
            else if (step is Segment segment && !(slope.IsZero && deflection.IsZero))
            {
                moving.Add((segment, slope, deflection));
                deflection += slope * (segment.To - segment.From);
            }
        }

        var first = moving[0];
        var last = moving[^1];
        var from = first.Segment.From;
        var to = last.Segment.To;
        var part = from.IsZero && to.Equals(length) ? "it" : $"the part from x = {wording.Place(from)} to {wording.Place(to)}";
        var joints = ordered.Unknowns.Where(unknown =>
            unknown.Owner is JointModel && !motion[unknown.Index].IsZero && !unknown.At.Equals(from) && !unknown.At.Equals(to))
            .Select(unknown => $"the {((JointModel)unknown.Owner!).Name} at x = {wording.Place(unknown.At)}").ToList();
        if (joints.Count > 0)
        {
            return new(
                from,
                to,
                $"{part} can move freely at {string.Join(" and ", joints)}",
                "Another support in that part, or one joint fewer, would hold it");
        }

        return first.Slope.IsZero
            ? new(from, to, $"{part} can move up and down", "A pin, a roller, a spring or a fixed support there would hold it")
            : new(
                from,
                to,
                $"{part} can rotate about x = {wording.Place(from - (first.Deflection / first.Slope))}",
                "A support at another point of it, or one that resists rotation, would hold it");
    }
}
