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

    /// <summary>What is wrong with them at the place of the value, or the place, that the rest of the claim has rightly given.</summary>
    public List<Assessment> Faults(List<Assessment> others, LinkJudge links)
    {
        var reasons = statements.FindAll(IsReason);
        var right = others.FindAll(other =>
            other is { Question: MaximumQuestion, Outcome: not Outcome.Wrong } && other.Question.Field == asked.Field);
        var given = right.FindLast(other => other.Question is MaximumQuestion { AsksPlace: true }) ?? right.LastOrDefault();
        if (reasons.Count == 0 || given?.Worst is not { Question: MaximumQuestion largest } finding)
        {
            return [];
        }

        bool IsEnd(Formula place) => place.Equals(largest.From) || place.Equals(largest.To);

        var at = largest.AsksPlace
            ? finding.Expected
            : judge.Ties(finding.Beam, largest).OrderBy(tie => (!tie.Value.Equals(finding.Expected), IsEnd(tie.At))).First().At;
        var gradient = new ValueQuestion(Gradient, at, at.Equals(largest.To) ? Side.Left : null);
        var cannotJumpThroughZero = IsEnd(at) || (Jumps(finding.Beam, asked.Field, at) && !Jumps(finding.Beam, Gradient, at));
        var sides = reasons.SelectMany(reason => reason.Sides.Skip(1).SkipLast(1)).Concat(cannotJumpThroughZero ? [Zero] : []);
        return
        [
            .. sides.Select(side => links.Judge(new(gradient, null, side), gradient, at)!)
                .Where(assessment => assessment.Outcome == Outcome.Wrong).Select(assessment => assessment with { IsAnswer = false }),
        ];
    }

    private static bool Jumps(SolvedBeam beam, Field field, Formula at) => beam.Ordered.Boundaries.Contains(at)
        && !new ValueQuestion(field, at, Side.Left).Ask(beam).Equals(new ValueQuestion(field, at, Side.Right).Ask(beam));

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
