namespace Deflection.Reports;

/// <summary>The way a worked solution gets to the answer.</summary>
public enum SolutionMethod
{
    /// <summary>One expression for M(x) in brackets, integrated twice. It serves every beam.</summary>
    Macaulay,

    /// <summary>M(x) on each interval, with two constants for each and matching conditions.</summary>
    Regions,

    /// <summary>The load integrated four times, with four constants for each interval.</summary>
    FourthOrder,

    /// <summary>Each load's own result, and then their sum.</summary>
    Superposition,

    /// <summary>The areas of the M/EI diagram and their centroids, from the tangent at one support.</summary>
    MomentArea,

    /// <summary>Virtual work with a unit load, after compatibility has given any redundants.</summary>
    UnitLoad,

    /// <summary>Clapeyron's equation between the moments at three supports of a continuous beam.</summary>
    ThreeMoment,

    /// <summary>The end moments in the rotations and the sway, which the balance of the joints then fixes.</summary>
    SlopeDeflection,

    /// <summary>Hardy Cross's table, with a further one for each sway.</summary>
    MomentDistribution,

    /// <summary>Compatibility at the redundants, which may be chosen.</summary>
    Force,

    /// <summary>Derivatives of the strain energy, by the redundants and by a dummy load.</summary>
    Castigliano,

    /// <summary>The statics of a beam that carries the M/EI diagram.</summary>
    ConjugateBeam,
}
