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

    /// <summary>The claim follows rightly from an earlier one that is wrong.</summary>
    FollowsEarlierError,

    /// <summary>A constant of integration was left out.</summary>
    ConstantOmitted,

    /// <summary>The formula is that of a beam on other supports.</summary>
    OtherSupports,

    /// <summary>x, or the position of a load, was measured from the other end.</summary>
    Mirrored,

    /// <summary>A distributed load was replaced by one force.</summary>
    LoadConcentrated,

    /// <summary>The claim holds a name that the beam does not have.</summary>
    UnknownSymbol,

    /// <summary>A Macaulay bracket was treated as a parenthesis, and so counted where it is negative.</summary>
    BracketAsParenthesis,

    /// <summary>The deformation by shear was left out.</summary>
    ShearDeformationOmitted,

    /// <summary>Degrees and radians were mixed up.</summary>
    DegreesForRadians,

    /// <summary>The value is the one on the other side of a jump.</summary>
    OtherSideOfJump,

    /// <summary>The value is the answer at another named point.</summary>
    OtherPlace,

    /// <summary>The value is the answer rounded rightly, but past the tolerance.</summary>
    RoundedTooFar,
}
