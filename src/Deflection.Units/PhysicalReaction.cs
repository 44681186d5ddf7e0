using UnitsNet;

namespace Deflection.Units;

/// <summary>What one support exerts on the beam, as quantities.</summary>
[System.Text.Json.Serialization.JsonConverter(typeof(TextJsonConverter<PhysicalReaction>))]
public sealed class PhysicalReaction
{
    private readonly NumericReaction reaction;

    internal PhysicalReaction(NumericReaction reaction) => this.reaction = reaction;

    /// <inheritdoc cref="NumericReaction.At"/>
    public Length At => Length.FromMeters(reaction.At);

    /// <inheritdoc cref="NumericReaction.Force"/>
    public Force Force => Force.FromNewtons(reaction.Force);

    /// <inheritdoc cref="NumericReaction.Moment"/>
    public Torque Moment => Torque.FromNewtonMeters(reaction.Moment);

    /// <inheritdoc cref="NumericReaction.AxialForce"/>
    public Force AxialForce => Force.FromNewtons(reaction.AxialForce);

    /// <summary>The position and the three components, in SI.</summary>
    public override string ToString() =>
        FormattableString.Invariant(
            $"at {reaction.At} m: force {reaction.Force} N, moment {reaction.Moment} N·m, axial force {reaction.AxialForce} N");
}
