namespace Deflection;

/// <summary>One way in which a beam vibrates, in doubles.</summary>
public sealed class VibrationMode
{
    private readonly NaturalFrequencies frequencies;

    internal VibrationMode(NaturalFrequencies frequencies, int number)
    {
        this.frequencies = frequencies;
        Number = number;
        AngularFrequency = Math.Sqrt(frequencies.Square(number));
    }

    /// <summary>Its place in the order of the frequencies, from 1.</summary>
    public int Number { get; }

    /// <summary>In radians per second, to 11 digits.</summary>
    public double AngularFrequency { get; }

    /// <summary>In hertz.</summary>
    public double Frequency => AngularFrequency / (2 * Math.PI);

    /// <summary>Whether the beam moves without deforming, so that the frequency is zero.</summary>
    public bool IsRigidBody => AngularFrequency == 0;

    /// <summary>The deflection, with its first largest value scaled to 1. It has about 6 digits.</summary>
    public NumericCurve Shape => field ??= new(frequencies.Shape(Number));

    /// <summary>The frequency in both units.</summary>
    public override string ToString() => FormattableString.Invariant($"mode {Number}: ")
        + (IsRigidBody ? "rigid body" : FormattableString.Invariant($"{AngularFrequency:G6} rad/s, {Frequency:G6} Hz"));
}
