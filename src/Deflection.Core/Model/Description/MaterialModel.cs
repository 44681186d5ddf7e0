using System.Collections.Immutable;

namespace Deflection.Core.Model;

internal sealed record PointMass(Formula Mass, Formula At, string? Note = null);

/// <summary>The masses and the strength of a beam. They play no part in its elastic solution.</summary>
internal sealed record MaterialModel
{
    public static readonly MaterialModel None = new();
    public static readonly Dimension OfDensity = Dimension.OfMass + (Dimension.OfLength * -3);
    public static readonly Dimension OfGravity = new(0, 1, Time: -2);

    public RigidityModel Mass { get; init; } = RigidityModel.OfMass;

    public ImmutableList<PointMass> Masses { get; init; } = [];

    /// <summary>The mass per volume of its sections.</summary>
    public Formula? Density { get; init; }

    /// <summary>The load cases that are weights, with the share of each that moves with the beam.</summary>
    public ImmutableList<(string Case, Formula Factor)> MassCases { get; init; } = [];

    /// <summary>The loads that those cases had before a combination factored them; null where they are still the beam's.</summary>
    public ImmutableList<LoadModel>? Weights { get; init; }

    public Formula? Gravity { get; init; }

    public RigidityModel PlasticMoment { get; init; } = RigidityModel.OfPlasticMoment;

    public Formula? YieldStress { get; init; }

    public bool HasMass => Mass.IsGiven || !Masses.IsEmpty || Density is not null || !MassCases.IsEmpty;

    public bool HasStrength => PlasticMoment.IsGiven || YieldStress is not null;

    public bool IsGiven => !ReferenceEquals(this, None) && (HasMass || HasStrength || Gravity is not null);

    public MaterialModel Map(SlotMap map)
    {
        Formula? Size(Formula? value, Place place, Dimension dimension) =>
            value is null ? null : map(new(place, SlotKind.Stiffness, dimension), value);
        return !IsGiven ? this : new()
        {
            Mass = Mass.Map(map),
            Masses =
            [
                .. Masses.Select((point, i) => point with
                {
                    Mass = Size(point.Mass, new("masses", i, "mass"), Dimension.OfMass)!,
                    At = map(FormulaSlot.Position(new("masses", i, "at")), point.At),
                }),
            ],
            Density = Size(Density, new("density"), OfDensity),
            MassCases = MassCases.ConvertAll(part => (part.Case, Size(part.Factor, new("massCases", Key: part.Case), default)!)),
            Weights = Weights?.ConvertAll(load => load.Map(new("massCases"), map)),
            Gravity = Gravity is null ? null : map(new(new("gravity"), SlotKind.Positive, OfGravity), Gravity),
            PlasticMoment = PlasticMoment.Map(map),
            YieldStress = YieldStress is null ? null : map(new(new("yieldStress"), SlotKind.Positive, Dimension.OfStress), YieldStress),
        };
    }
}
