namespace Deflection.Problems;

/// <summary>A claim of a problem file. Which of the places are set depends on the quantity.</summary>
internal sealed record FileClaim(
    string Place, string Quantity, string Value, Formula? At, Side? Side, Formula? From, Formula? To, UnitSystem Units)
{
    public ClaimToCheck On(SolvedBeam beam) => new(() => QuestionOn(beam), Value)
    {
        Units = Units,
        UnitAdvice = units => $", or add \"units\": \"{(units == UnitSystem.Metric ? "metric" : "us")}\"",
    };

    private Question QuestionOn(SolvedBeam beam)
    {
        var from = From ?? 0;
        var to = To ?? beam.Model.Length;
        if (Array.IndexOf(ProblemReader.Curves, Quantity) is >= 0 and var curve)
        {
            return At is null ? new CurveQuestion((Field)curve, from, to) : new ValueQuestion((Field)curve, At, Side);
        }

        if (Array.IndexOf(ProblemReader.Reactions, Quantity) is >= 0 and var reaction)
        {
            return new ReactionQuestion(reaction == 2 ? Field.AxialForce : (Field)reaction, beam.SupportAt(At!).At);
        }

        var asksPlace = Quantity.EndsWith("At", StringComparison.Ordinal);
        return Quantity[0] == 'C'
            ? new ConstantQuestion(Quantity == "C1" ? Field.Slope : Field.Deflection)
            : new MaximumQuestion(Enum.Parse<Field>(Quantity[3..^(asksPlace ? 2 : 0)]), from, to, asksPlace);
    }
}
