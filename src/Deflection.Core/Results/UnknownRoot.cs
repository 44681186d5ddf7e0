namespace Deflection;

/// <summary>One set of values for a beam's unknowns that meets its conditions.</summary>
public sealed class UnknownRoot
{
    private readonly BeamModel posed;
    private readonly FoundRoot root;

    internal UnknownRoot(BeamModel posed, FoundRoot root)
    {
        this.posed = posed;
        this.root = root;
    }

    /// <summary>The value of each unknown, by its name.</summary>
    public IReadOnlyDictionary<string, Expr> Values =>
        root.Values.ToDictionary(found => found.Symbol.Name, found => posed.Valued(found.Value));

    /// <summary>Why it is dropped; null where the assumptions allow it.</summary>
    public string? Objection => root.Objection;

    /// <summary>The beam with these values in the place of the unknowns.</summary>
    public Beam ToBeam() => new(UnknownFinder.Resolved(posed, root));

    /// <summary>The values, and why they are dropped if they are.</summary>
    public override string ToString() => root.Describe(posed) + (Objection is null ? "" : $", dropped since {Objection}");
}
