namespace Deflection;

/// <summary>What the equations of a beam take into account. In each, loads and reactions keep their directions.</summary>
public enum Theory
{
    /// <summary>Equilibrium on the undeformed beam, so that an axial force does not affect the bending.</summary>
    FirstOrder,

    /// <summary>Equilibrium on the deflected beam, with the first-order axial force N: EI y'''' - (N y')' = -q.</summary>
    SecondOrder,

    /// <summary>
    /// Equilibrium on the deflected beam, with N = EA (u' + y'²/2), which a beam that is held at both ends picks up as it sags.
    /// </summary>
    ModeratelyLarge,

    /// <summary>The exact curvature: the elastica. The axis stretches only where it is given an axial rigidity.</summary>
    Large,
}
