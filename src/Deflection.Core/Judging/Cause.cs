namespace Deflection;

/// <summary>A mistake that reproduces a wrong claim.</summary>
public enum Cause
{
    /// <summary>The sign is reversed, perhaps by the other convention.</summary>
    OppositeSign,

    /// <summary>The form is right, and a number in front of it is not.</summary>
    ConstantFactor,

    /// <summary>The claim has other dimensions than the answer.</summary>
    Dimension,

    /// <summary>The division by the rigidity was left out.</summary>
    RigidityOmitted,

    /// <summary>One load was left out.</summary>
    LoadOmitted,

    /// <summary>One load was taken in the opposite direction.</summary>
    LoadReversed,

    /// <summary>The bracket of a distributed load was never closed.</summary>
    LoadNotEnded,
}
