namespace Deflection;

/// <summary>What the equations of a beam take into account.</summary>
public enum Theory
{
    /// <summary>Equilibrium on the undeformed beam, so that an axial force does not affect the bending.</summary>
    FirstOrder,

    /// <summary>Equilibrium on the deflected beam, with the first-order axial force N: EI y' - (N y')' = -q.</summary>
    SecondOrder,
}
