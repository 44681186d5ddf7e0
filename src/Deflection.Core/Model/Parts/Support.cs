namespace Deflection;

/// <summary>A support of a beam.</summary>
/// <param name="Kind">What it holds rigidly.</param>
/// <param name="At">Its position.</param>
public sealed record Support(SupportKind Kind, Expr At) : BeamPart
{
    /// <summary>A spring against deflection: force per length.</summary>
    public Expr? Stiffness { get; init; }

    /// <summary>A spring against rotation: moment per radian.</summary>
    public Expr? RotationalStiffness { get; init; }

    /// <summary>A spring along the axis, in place of any rigid hold: force per length.</summary>
    public Expr? AxialStiffness { get; init; }

    /// <summary>Whether it holds the axis rigidly; null where its kind decides.</summary>
    public bool? HoldsAxis { get; init; }

    /// <summary>How far it, or the base of its spring, moves down.</summary>
    public Expr? Settlement { get; init; }

    /// <summary>How far it, or the base of its spring, turns counter-clockwise.</summary>
    public Expr? Rotation { get; init; }

    /// <summary>Whether it can push up but not pull down. One with a <see cref="Gap"/> is so in any case.</summary>
    public bool IsOneWay { get; init; }

    /// <summary>How far it stands below the beam.</summary>
    public Expr? Gap { get; init; }

    /// <summary>On a joint, the part that it holds.</summary>
    public Side? Side { get; init; }

    /// <summary>The support in words, such as <c>roller at L, settlement delta</c>.</summary>
    public override string ToString()
    {
        var model = ToModel();
        var details = string.Concat(model.Details().Select(detail => $", {detail.Words} {PlainPrinter.Print(detail.Value)}"));
        var axis = HoldsAxis is { } holds ? $", {(holds ? "holding" : "not holding")} the axis" : "";
        return $"{(IsOneWay ? "one-way " : "")}{model.Name} at {At}{details}{axis}{OnSide(Side)}";
    }

    internal static Support Of(SupportModel support) => new(support.Kind, new(support.At))
    {
        Stiffness = Optional(support.Stiffness),
        RotationalStiffness = Optional(support.RotationalStiffness),
        AxialStiffness = Optional(support.AxialStiffness),
        HoldsAxis = support.HoldsAxis,
        Settlement = Optional(support.Settlement),
        Rotation = Optional(support.Rotation),
        IsOneWay = support.OneWay,
        Gap = Optional(support.Gap),
        Side = support.Side,
        Note = support.Note,
    };

    internal override BeamModel AddedTo(BeamModel model) => model with { Supports = model.Supports.Add(ToModel()) };

    internal override BeamModel? Replaced(BeamModel model, BeamPart? replacement) =>
        Replaced(model.Supports, Of, ((Support?)replacement)?.ToModel()) is { } supports ? model with { Supports = supports } : null;

    private SupportModel ToModel() =>
        new(Defined(Kind), Expr.Of(At), Stiffness?.Formula, RotationalStiffness?.Formula, Settlement?.Formula, Rotation?.Formula, Side)
        {
            AxialStiffness = AxialStiffness?.Formula,
            HoldsAxis = HoldsAxis,
            OneWay = IsOneWay,
            Gap = Gap?.Formula,
            Note = Note,
        };
}
