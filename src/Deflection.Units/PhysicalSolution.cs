using UnitsNet;

namespace Deflection.Units;

/// <summary>A solution at particular values, as physical quantities.</summary>
public sealed class PhysicalSolution
{
    internal PhysicalSolution(NumericSolution numbers) => Numbers = numbers;

    /// <summary>The results as doubles, in newtons and metres.</summary>
    public NumericSolution Numbers { get; }

    /// <inheritdoc cref="NumericSolution.Reactions"/>
    public IReadOnlyList<PhysicalReaction> Reactions => field ??= [.. Numbers.Reactions.Select(reaction => new PhysicalReaction(reaction))];

    /// <inheritdoc cref="NumericSolution.Shear"/>
    public PhysicalCurve<Force> Shear => new(Numbers.Shear, value => Force.FromNewtons(value));

    /// <inheritdoc cref="NumericSolution.Moment"/>
    public PhysicalCurve<Torque> Moment => new(Numbers.Moment, value => Torque.FromNewtonMeters(value));

    /// <inheritdoc cref="NumericSolution.Slope"/>
    public PhysicalCurve<Angle> Slope => new(Numbers.Slope, value => Angle.FromRadians(value));

    /// <inheritdoc cref="NumericSolution.Deflection"/>
    public PhysicalCurve<Length> Deflection => new(Numbers.Deflection, value => Length.FromMeters(value));

    /// <inheritdoc cref="NumericSolution.AxialForce"/>
    public PhysicalCurve<Force> AxialForce => new(Numbers.AxialForce, value => Force.FromNewtons(value));

    /// <inheritdoc cref="NumericSolution.AxialDisplacement"/>
    public PhysicalCurve<Length> AxialDisplacement => new(Numbers.AxialDisplacement, value => Length.FromMeters(value));

    /// <inheritdoc cref="NumericSolution.GroundPressure"/>
    public PhysicalCurve<ForcePerLength> GroundPressure => new(Numbers.GroundPressure, value => ForcePerLength.FromNewtonsPerMeter(value));

    /// <inheritdoc cref="NumericSolution.TopStress"/>
    [System.Text.Json.Serialization.JsonIgnore]
    public PhysicalCurve<Pressure> TopStress => new(Numbers.TopStress, value => Pressure.FromPascals(value));

    /// <inheritdoc cref="NumericSolution.BottomStress"/>
    [System.Text.Json.Serialization.JsonIgnore]
    public PhysicalCurve<Pressure> BottomStress => new(Numbers.BottomStress, value => Pressure.FromPascals(value));

    /// <inheritdoc cref="NumericSolution.ShearStress"/>
    [System.Text.Json.Serialization.JsonIgnore]
    public PhysicalCurve<Pressure> ShearStress => new(Numbers.ShearStress, value => Pressure.FromPascals(value));

    /// <inheritdoc cref="NumericSolution.Warnings"/>
    public IReadOnlyList<BeamWarning> Warnings => Numbers.Warnings;

    /// <inheritdoc cref="NumericSolution.ReactionAt"/>
    public PhysicalReaction ReactionAt(Length x) => new(Numbers.ReactionAt(x.Meters));

    /// <summary>The reactions and the largest values, in newtons and metres.</summary>
    public override string ToString() => $"In N and m:\n{Numbers}";
}
