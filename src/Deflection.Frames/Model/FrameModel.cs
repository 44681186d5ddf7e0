using System.Collections.Immutable;

namespace Deflection.Frames;

/// <summary>What the user has said about a frame, not yet checked.</summary>
internal sealed partial record FrameModel : Structure
{
    private static readonly RigidityModel NotBending = RigidityModel.OfBending with { Whole = RigidityModel.Rigid };
    private static readonly RigidityModel NotStretching = MemberModel.OfAxis with { Whole = RigidityModel.Rigid };

    public ImmutableList<FramePoint> Points { get; init; } = [];

    public ImmutableList<MemberModel> Members { get; init; } = [];

    public ImmutableList<FrameSupport> Supports { get; init; } = [];

    /// <summary>The points at which every member is free to turn.</summary>
    public ImmutableList<string> Hinges { get; init; } = [];

    public ImmutableList<FrameLoad> Loads { get; init; } = [];

    /// <summary>The rigidities and the section of the members that have none of their own.</summary>
    public MemberModel Usual { get; init; } = new("", "", "");

    public override IEnumerable<string> Names => Points.Select(point => point.Name).Concat(Members.Select(member => member.Name));

    public override IEnumerable<LoadModel> AllLoads => Loads.Select(load => load.Load);

    public override Formula Size => Points.Find(point => !point.X.IsConstant || !point.Y.IsConstant) is { } point
        ? Formula.Of(point.X.Symbols.Concat(point.Y.Symbols).First())
        : Formula.One;

    /// <summary>A member with the rigidities and the section that apply to it.</summary>
    public MemberModel Completed(MemberModel member)
    {
        var sections = member.Sections.IsEmpty ? Usual.Sections : member.Sections;
        var bending = member.IsBar ? NotBending : member.Bending.IsGiven ? member.Bending : Usual.Bending;
        var axial = member.Axial.IsGiven ? member.Axial
            : Usual.Axial.IsGiven ? Usual.Axial
            : member.IsBar || !sections.IsEmpty ? member.Axial : NotStretching;
        return ReferenceEquals(bending, member.Bending) && ReferenceEquals(axial, member.Axial)
            && ReferenceEquals(sections, member.Sections)
            ? member
            : member with { Bending = bending, Axial = axial, Sections = sections };
    }

    public override Structure Map(SlotMap map)
    {
        Formula OnMember(FormulaSlot slot, Formula formula) => MemberModel.IsPartOfLength(formula)
            ? formula
            : map(slot.Kind == SlotKind.Position ? slot with { Kind = SlotKind.Coordinate } : slot, formula);
        FramePoint Point(FramePoint point)
        {
            var slot = new FormulaSlot(new("points", Key: point.Name), SlotKind.Coordinate, Dimension.OfLength);
            return point with { X = map(slot, point.X), Y = map(slot, point.Y) };
        }

        FrameSupport Support(FrameSupport support, int index) => new(
            support.At,
            support.Options.Map(new("supports", index), OnMember),
            support.Angle is null ? null : map(new(new("supports", index, "holds"), SlotKind.Angle, default), support.Angle));
        return this with
        {
            Points = Points.ConvertAll(Point),
            Members = [.. Members.Select((member, i) => Map(Completed(member), i, OnMember))],
            Supports = [.. Supports.Select(Support)],
            Loads = [.. Loads.Select((load, i) => load with { Load = load.Load.Map(new("loads", i), OnMember) })],
            Usual = new("", "", ""),
        };
    }

    public override Structure WithLoads(Func<LoadModel, LoadModel?> change) =>
        this with
        {
            Loads = [.. Loads.Select(load => change(load.Load) is { } changed ? load with { Load = changed } : null)
            .OfType<FrameLoad>()]
        };

    public override Structure WithoutMovements() => this with
    {
        Supports = Supports.ConvertAll(support => support with { Options = support.Options with { Settlement = null, Rotation = null } }),
    };

    private static MemberModel Map(MemberModel member, int index, SlotMap map)
    {
        Formula Named(FormulaSlot slot, Formula formula) => map(slot with { Place = new("members", index, slot.Place) }, formula);

        // With a section, only what multiplies its I or its A is a formula of the frame's. Layers have their own moduli too.
        Formula Rigidity(FormulaSlot slot, Formula formula)
        {
            var (symbol, dimension) = Array.Find(SectionExpansion.Placeholders, placeholder => formula.DependsOn(placeholder.Symbol));
            if (member.Sections.IsEmpty || symbol is null)
            {
                return Named(slot, formula);
            }

            return member.Sections[0].Shape == SectionShape.Layers
                ? formula
                : Named(slot with { Dimension = slot.Dimension + (dimension * -1) }, formula / Formula.Of(symbol)) * Formula.Of(symbol);
        }

        return member with
        {
            Bending = member.Bending.Map(Rigidity),
            Axial = member.Axial.Map(Rigidity),
            Sections = member.Sections.IsEmpty
                ? member.Sections
                : [.. member.Sections.Select((section, i) => section.Map(section.PlaceOf(i), Named))],
        };
    }
}
