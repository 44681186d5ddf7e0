using System.Collections.Immutable;

namespace Deflection.Core.Model;

/// <summary>Downward forces that cross the beam together, and a load per length that lies wherever it does harm.</summary>
/// <param name="Axles">Each with its distance to the right of the train's own origin.</param>
/// <param name="IsReversible">Whether the train also crosses the other way round.</param>
/// <param name="Lane">The load per length, if any.</param>
internal sealed record MovingLoad(ImmutableList<(Formula Offset, Formula Force)> Axles, bool IsReversible, Formula? Lane) : LoadModel(
    Field.Shear)
{
    public const int MostAxles = 200;

    public override string Name => "moving load";

    public override LoadModel Map(Place place, SlotMap map)
    {
        Place Of(int axle, string key) => place.Dot(FormattableString.Invariant($"axles[{axle}].{key}"));

        return this with
        {
            Axles = [.. Axles.Select((axle, i) => (
                map(new(Of(i, "offset"), SlotKind.Stiffness, Dimension.OfLength), axle.Offset),
                map(new(Of(i, "force"), SlotKind.Amount, Dimension.OfForce), axle.Force)))],
            Lane = Lane is null ? null : map(new(place.Dot("lane"), SlotKind.Amount, Dimension.OfForcePerLength), Lane),
        };
    }

    public override string Describe() => "the moving load";
}
