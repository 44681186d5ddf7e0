namespace Deflection.Core.Results;

/// <summary>Where a quantity can be asked for.</summary>
internal enum Site
{
    /// <summary>At any place, or as a curve.</summary>
    Along,
    Support,

    /// <summary>Once for the beam.</summary>
    Whole,

    /// <summary>Once for the beam, or for a stretch of it.</summary>
    Stretch,

    /// <summary>Once for each mode.</summary>
    Mode,
}

/// <summary>A kind of result: one row of <see cref="Quantities"/>.</summary>
/// <param name="key">Its word in a problem file.</param>
/// <param name="name">Its name in a sentence.</param>
/// <param name="site">Where it can be asked for.</param>
/// <param name="curve">The curve that it is found from.</param>
/// <param name="find">Answers a query on it.</param>
internal sealed class Quantity(string key, string name, Site site, Field curve, Func<SolvedBeam, Query, Formula> find)
{
    public string Key => key;

    public string Name => name;

    public Site Site => site;

    public Field Field => curve;

    public Dimension Dimension { get; init; } = curve.Dimension();

    /// <summary>The letters that mean it in every book. One that has a subscript is a whole label; the others take a point's.</summary>
    public string[] Labels { get; init; } = [];

    /// <summary>The letters that often mean it, and in some books something else.</summary>
    public string[] LooseLabels { get; init; } = [];

    public string[] Words { get; init; } = [];

    /// <summary>The keys of the quantities whose labels name it too, where it is what is asked.</summary>
    public string[] Borrows { get; init; } = [];

    /// <summary>The word for its positive direction, with deflection upward, and that for the opposite.</summary>
    public string[] Directions { get; init; } = [];

    /// <summary>Whether a file may ask for its largest value, as in <c>maxMoment</c>.</summary>
    public bool HasLargest { get; init; }

    /// <summary>Whether a file may ask for its envelope, as in <c>highestMoment</c>.</summary>
    public bool HasEnvelope { get; init; }

    /// <summary>The key that says which of several it is, where that is no place: a layer, or the name of an unknown.</summary>
    public string? Selector { get; init; }

    /// <summary>The unit of its numbers, where its dimension does not say.</summary>
    public string? Unit { get; init; }

    /// <summary>Whether it comes from an analysis of its own, which may have a formula or not whatever the elastic solution has.</summary>
    public bool HasOwnSolve { get; init; } = site == Site.Mode;

    /// <summary>Whether it is a stress along the beam, which is asked for only by its largest size.</summary>
    public bool IsStress => site == Site.Along && curve.IsStress();

    /// <summary>Whether it is a field of the beam or a jump in one, and so is linear in the unknowns of Macaulay's method.</summary>
    public bool IsOfField => curve < Field.GroundPressure ? site is Site.Along or Site.Support or Site.Whole : site == Site.Along;

    public Formula Find(SolvedBeam beam, Query query) => find(beam, query);

    public override string ToString() => key;
}
