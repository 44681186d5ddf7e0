namespace Deflection.Core;

/// <summary>
/// The statements such as "V = 0" that say why a curve is largest at a place. People say so even where the shear jumps through zero.
/// </summary>
internal sealed class ZeroGradients(ValueJudge judge, Question asked, List<Statement> statements)
{
    private static readonly Expression Zero = new(new Syntax.Number(0, 0), "0");

    /// <summary>The claim without them, but with their places.</summary>
    public List<Statement> Rest => statements.ConvertAll(WithoutReason).FindAll(statement => statement.Expressions.Any());

    private Field Gradient => asked.Field - 1;

    /// <summary>What is wrong with them at the place that the rest of the claim has rightly named.</summary>
    public List<Assessment> Faults(List<Assessment> others, LinkJudge links)
    {
        var reasons = statements.FindAll(IsReason);
        var place = others.FindLast(other => other is { Question: MaximumQuestion { AsksPlace: true }, Outcome: not Outcome.Wrong });
        if (reasons.Count == 0 || asked is not MaximumQuestion largest)
        {
            return [];
        }

        var at = place?.Worst.Expected ?? judge.Answer(largest with { AsksPlace = true });
        var gradient = new ValueQuestion(Gradient, at, at.Equals(largest.To) ? Side.Left : null);
        var isAtEnd = place is not null && (at.Equals(largest.From) || at.Equals(largest.To));
        var sides = reasons.SelectMany(reason => reason.Sides.Skip(1).SkipLast(1)).Concat(isAtEnd ? [Zero] : []);
        return
        [
            .. sides.Select(side => links.Judge(new(gradient, null, side), gradient, at)!)
                .Where(assessment => assessment.Outcome == Outcome.Wrong).Select(assessment => assessment with { IsAnswer = false }),
        ];
    }

    private bool IsReason(Statement statement) => asked is MaximumQuestion { Field: > Field.Shear and <= Field.Deflection }
        && statement.Sides is [var name, .., { Value: Syntax.Number { Value.IsZero: true } }]
        && name.Value is Label or Syntax.Product && name.Labels.ToList() is [{ Tag: "", At: null } label] && label.Field == Gradient
        && statement.Sides.Skip(1).All(side => side.IsValue);

    private Statement WithoutReason(Statement statement)
    {
        if (!IsReason(statement))
        {
            return statement;
        }

        var rest = new Statement { Range = statement.Range };
        rest.Places.AddRange(statement.Places);
        return rest;
    }
}
