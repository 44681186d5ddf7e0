namespace Deflection.Core.Analyses;

/// <summary>An extreme over all arrangements of the loads.</summary>
/// <param name="Field">The result. Where only the size counts, the top stress stands for both fibres.</param>
/// <param name="Sense">1 for the greatest, -1 for the least, and 0 for the size of the largest.</param>
/// <param name="From">Where the search starts.</param>
/// <param name="To">Where it stops; the same place for a value or a reaction.</param>
internal sealed record EnvelopeQuery(Field Field, int Sense, Formula From, Formula To)
{
    public Side Side { get; init; } = Side.Right;

    public bool IsReaction { get; init; }

    /// <summary>The one combination to look at.</summary>
    public string? Combination { get; init; }

    /// <summary>Whether it is of the standing loads, each taken once.</summary>
    public bool IsOfStanding { get; init; }

    public bool IsAtOnePlace => From.Equals(To);

    public string Subject => Describe(Wording.AsTyped);

    /// <summary>The signed extremes of which a size is the largest.</summary>
    public IEnumerable<EnvelopeQuery> Signed =>
        from part in Field == Field.TopStress ? [Field.BottomStress, Field.TopStress] : new[] { Field }
        from sense in (int[])[1, -1]
        select this with { Field = part, Sense = sense };

    public string Describe(Func<Formula, string> writePlace)
    {
        var name = (IsReaction, Field) switch
        {
            (true, Field.Shear) => "reaction",
            (true, _) => $"reaction {Field.Name()}",
            (_, Field.TopStress) when Sense == 0 => "stress",
            _ => Field.Name(),
        };
        var place = IsAtOnePlace ? $" at x = {writePlace(From)}" : "";
        return $"the {ExtremeFinder.Adjective(Sense)} {name}{place}{(Combination is null ? "" : $" under {Combination}")}";
    }

    public Assumptions Known(SolvedBeam beam) =>
        IsAtOnePlace ? beam.WithPosition(beam.Assumptions, From, Side) : beam.WithInterval(From, To);

    public EnvelopeQuery Map(Func<Formula, Formula> map) => this with { From = map(From), To = map(To) };
}

/// <summary>An extreme, where it is, and what causes it.</summary>
internal sealed record ExactGoverning(Formula Value, Formula At, Side Side, LoadArrangement Situation);

/// <summary>An extreme in doubles, where it is, and what causes it. The cause is worked out when it is asked for.</summary>
internal sealed record NumericGoverning(double Value, double X, Side Side, Func<LoadArrangement> Situation);
