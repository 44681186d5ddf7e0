namespace Deflection.Core.Checking;

/// <summary>What a word of direction says about the sign of a result.</summary>
internal static class Directions
{
    /// <summary>1 where the word names the positive direction, and -1 for the negative; null where it does not settle the sign.</summary>
    public static int? Sign(string word, Query query, SolvedBeam beam) => word switch
    {
        _ when query.AsksPlace || query.Quantity.Site == Site.Mode => null,
        "positive" => 1,
        "negative" => -1,
        _ when beam.Model.IsInfluenceLine => null,
        "sagging" or "hogging" when query is { IsReaction: true, Field: Field.Moment } =>
            (word == "sagging" ? 1 : -1) * End(query.From, beam),
        _ => Array.IndexOf(query.Quantity.Directions, word) is >= 0 and var index
            ? (1 - (2 * (index % 2))) * (query.Field.IsBendingDisplacement() ? beam.Model.ConventionSign : 1) * Turn(word, query, beam)
            : null,
    };

    /// <summary>The words that do settle it.</summary>
    public static string Advice(Query query, SolvedBeam beam) => query.Field.IsStress()
        ? "It is a size, so give it with no sign and no word."
        : Phrases.Directions.Except(["positive", "negative"])
            .Where(word => Sign(word, query, beam) is not null).ToList() is { Count: > 0 } fitting
            ? $"Give it a sign, or write {string.Join(" or ", fitting)}."
            : "Give it a sign instead.";

    /// <summary>What a counter-clockwise moment at an end of the beam makes the bending moment there.</summary>
    private static int? End(Formula at, SolvedBeam beam) =>
        at.IsZero ? -1 : beam.Assumptions.Compare(at, beam.Model.Length) == 0 ? 1 : null;

    /// <summary>People mean these words as they see them, whichever way a member of a frame was entered.</summary>
    private static int Turn(string word, Query query, SolvedBeam beam) =>
        word is "sagging" or "hogging" or "up" or "down" or "rightward" or "leftward"
        && beam.Model.Structure is INamesResults frame && frame.IsUpsideDown(query.Name ?? beam.Model.MemberName, beam.Assumptions)
        ? -1
        : 1;
}
