namespace Deflection;

/// <summary>Why a result may not be what its reader takes it for.</summary>
public enum WarningKind
{
    /// <summary>An axial load stands on a support that holds the axis, so the beam never feels it.</summary>
    LoadIntoSupport,

    /// <summary>The result leaves out the beam's moving loads, patterns or factors.</summary>
    LoadsNotApplied,

    /// <summary>A rigidity or a section lies wholly under other parts.</summary>
    PartHidden,

    /// <summary>A unit has become a symbol, as in <c>12*kN</c>.</summary>
    UnitAsSymbol,

    /// <summary>A foundation pulls.</summary>
    LiftOff,

    /// <summary>The section would buckle sooner out of the plane, with the same end conditions.</summary>
    WeakAxis,

    /// <summary>The stress at the critical load is past the limit on the stress.</summary>
    YieldsFirst,

    /// <summary>The slopes are too large for the theory.</summary>
    LargeSlope,

    /// <summary>The stiffness of a spring holds I, A or A_s, and so takes the beam's own section.</summary>
    SectionInSpring,
}
