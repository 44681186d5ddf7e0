namespace Deflection.Frames;

internal sealed partial record FrameModel : INamesResults
{
    private static readonly string[] HorizontalTags = ["x", "h", "H"];
    private static readonly string[] VerticalTags = ["y", "v", "V"];

    public List<Query> Meanings(Quantity quantity, string tag, Reduction extreme, Formula? at)
    {
        if (quantity.Site == Site.Stretch || quantity.Key == "springEnergy")
        {
            return tag.Length == 0 ? [FrameQuantities.Energy(quantity)]
                : Members.Exists(member => member.Name == tag) ? [FrameQuantities.On(quantity, tag, Reduction.None, null)] : [];
        }

        if (at is not null || extreme != Reduction.None)
        {
            return quantity.Site == Site.Along && Members.Exists(member => member.Name == tag)
                ? [FrameQuantities.On(quantity, tag, extreme, at)]
                : [];
        }

        // M_BC is at B, and M_CB at C. The F of a bar is its axial force.
        if (Members.Find(member => member.Name == tag || member.From + member.To == tag || member.To + member.From == tag) is { } named)
        {
            var curve = quantity.Key == "reaction" ? Quantities.Along(Field.AxialForce) : quantity;
            return curve.Site == Site.Along ? [FrameQuantities.AtEnd(curve, named.Name, isStart: named.To + named.From != tag)] : [];
        }

        bool IsAlong(FramePoint point, string[] axis) => axis.Any(letter => tag == point.Name + letter || tag == letter + point.Name);
        return Points.Find(point => point.Name == tag) is { } own ? AtPoint(quantity, own.Name, isHorizontal: false)
            : Points.Find(point => IsAlong(point, HorizontalTags) || IsAlong(point, VerticalTags)) is { } other
                && quantity.Field is Field.Deflection or Field.Shear ? AtPoint(quantity, other.Name, IsAlong(other, HorizontalTags)) : [];
    }

    public bool IsUpsideDown(string? member, Assumptions known) => Members.Find(each => each.Name == member) is { } found
        && known.Compare(Points.Find(point => point.Name == found.To)!.X, Points.Find(point => point.Name == found.From)!.X) < 0;

    private List<Query> AtPoint(Quantity quantity, string point, bool isHorizontal)
    {
        var support = Supports.Find(support => support.At == point)?.Options;
        List<Query> Reaction(string key) => support is null ? [] : [FrameQuantities.At(key, point)];
        return quantity.Key switch
        {
            "reaction" or "shear" => Reaction(isHorizontal ? "reactionHorizontal" : "reaction"),
            "reactionAxial" => Reaction("reactionHorizontal"),
            "reactionMoment" => Reaction("reactionMoment"),
            "moment" => [.. BendingAt(point), .. support is { ResistsRotation: true } ? Reaction("reactionMoment") : []],
            "deflection" => [FrameQuantities.At(isHorizontal ? "displacementX" : "displacementY", point)],
            "axialDisplacement" => [FrameQuantities.At("displacementX", point)],
            "slope" => [FrameQuantities.At("rotation", point)],
            _ => [],
        };
    }

    /// <summary>A point has one bending moment where one member ends, or where one runs on from another.</summary>
    private List<Query> BendingAt(string point)
    {
        var meeting = Members.FindAll(member => !member.IsBar && (member.From == point || member.To == point));
        var isTurned = Loads.Exists(load => load.Point == point && load.Load.Field == Field.Moment)
            || Supports.Exists(support => support.At == point && support.Options.ResistsRotation);
        return meeting.Count == 1 || (meeting is [var one, var other] && (one.From == point) != (other.From == point) && !isTurned)
            ? [FrameQuantities.AtEnd(Quantities.Along(Field.Moment), meeting[0].Name, meeting[0].From == point)]
            : [];
    }
}
