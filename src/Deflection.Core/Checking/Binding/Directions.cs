namespace Deflection.Core.Checking;

/// <summary>What a word of direction says about the sign of a result.</summary>
internal static class Directions
{
    public const string Both = "±";

    // In pairs, the positive direction first.
    public static readonly string[] Words =
    [
        "positive", "negative", "up", "down", "sagging", "hogging", "counterclockwise", "clockwise",
        "tension", "compression", "rightward", "leftward", Both,
    ];

    /// <summary>1 where the word names the positive direction, and -1 for the negative; null where it does not settle the sign.</summary>
    public static int? Sign(string word, Question question, SolvedBeam beam)
    {
        var convention = beam.Model.ConventionSign;
        var sense = Array.IndexOf(Words, word) % 2 == 0 ? 1 : -1;
        question = question is EnvelopeQuestion { Query: { IsReaction: true } query }
            ? new ReactionQuestion(query.Field, query.From)
            : question;
        return (question, word) switch
        {
            (MaximumQuestion { AsksPlace: true } or CriticalQuestion, _) => null,
            (_, "positive" or "negative") => sense,
            _ when beam.Model.IsInfluenceLine => null,
            ({ Field: Field.Deflection }, "up" or "down") => sense * convention,
            ({ Field: Field.Slope }, "counterclockwise" or "clockwise") => sense * convention,
            (ReactionQuestion { Field: Field.Shear }, "up" or "down") => sense,
            (ReactionQuestion { Field: Field.Moment }, "counterclockwise" or "clockwise") => sense,
            (ReactionQuestion { Field: Field.Moment } wall, "sagging" or "hogging") => sense * End(wall.At, beam),
            (ReactionQuestion { Field: Field.AxialForce }, "rightward" or "leftward") => sense,
            (ReactionQuestion, _) => null,
            ({ Field: Field.Moment }, "sagging" or "hogging") => sense,
            ({ Field: Field.AxialForce }, "tension" or "compression") => sense,
            ({ Field: Field.AxialDisplacement }, "rightward" or "leftward") => sense,
            _ => null,
        };
    }

    /// <summary>The words that do settle it.</summary>
    public static string Advice(Question question, SolvedBeam beam) =>
        Words.Skip(2).Where(word => Sign(word, question, beam) is not null).ToList() is { Count: > 0 } fitting
            ? $"Give it a sign, or write {string.Join(" or ", fitting)}."
            : "Give it a sign instead.";

    /// <summary>What a counter-clockwise moment at an end of the beam makes the bending moment there.</summary>
    private static int? End(Formula at, SolvedBeam beam)
    {
        if (at.IsZero)
        {
            return -1;
        }

        return beam.Assumptions.Compare(at, beam.Model.Length) == 0 ? 1 : null;
    }
}
