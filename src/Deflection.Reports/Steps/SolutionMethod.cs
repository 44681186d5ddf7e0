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
}
