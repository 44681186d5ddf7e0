namespace Deflection;

/// <summary>What one support exerts on the beam, in doubles.</summary>
public sealed class NumericReaction
{
    internal NumericReaction(double at, double force, double moment, double axialForce)
    {
        At = at;
        Force = force;
        Moment = moment;
        AxialForce = axialForce;
    }

    /// <summary>The position of the support.</summary>
    public double At { get; }

    /// <summary>The force, positive upward.</summary>
    public double Force { get; }

    /// <summary>The moment, positive counter-clockwise.</summary>
    public double Moment { get; }

    /// <summary>The force along the axis, positive to the right.</summary>
    public double AxialForce { get; }

    /// <summary>The position and the three components.</summary>
    public override string ToString() => FormattableString.Invariant($"at {At}: force {Force}, moment {Moment}, axial force {AxialForce}");

    internal double this[Field field] => field switch { Field.Shear => Force, Field.Moment => Moment, _ => AxialForce };
}
