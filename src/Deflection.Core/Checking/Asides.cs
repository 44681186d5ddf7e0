namespace Deflection.Core;

/// <summary>The labels that would name the answer if they stood alone, but give another result, as M_B does beside M_max.</summary>
internal static class Asides
{
    public static List<Label> Of(List<Statement> statements, Question asked, ValueJudge judge, Lettering lettering)
    {
        var named = statements
            .ConvertAll(statement => StatementJudge.LabelsOf([statement]).FindAll(label => !label.IsReference && label.Fits(asked)));
        List<Label> Only(Predicate<Label> kind) => [.. named.Where(labels => labels.TrueForAll(kind)).SelectMany(labels => labels)];
        List<Label> Without(Predicate<Label> kind) => [.. named.Where(labels => !labels.Exists(kind)).SelectMany(labels => labels)];
        bool IsKnown(Label label) => label.At is not null || label.IsOfLargest || label.IsOfLeast
            || (label.Point is { } point
                && (lettering.Supports.ContainsKey(point) || Letterings.Unsupported(judge.Beam, point) is not null));

        var greatest = Only(label => label.IsOfLargest);
        if (asked is not MaximumQuestion { AsksPlace: false } largest)
        {
            return asked is ValueQuestion && Without(label => label.IsOfLargest).Count > 0 ? greatest : [];
        }

        var leastIsAnswer = Only(label => label.IsOfLeast).Count > 0 && (greatest.Count == 0 || IsLowest(largest, judge));
        if (leastIsAnswer)
        {
            return Without(label => label.IsOfLeast).FindAll(IsKnown);
        }

        return greatest.Count > 0 ? Without(label => label.IsOfLargest).FindAll(IsKnown) : [];
    }

    private static bool IsLowest(MaximumQuestion largest, ValueJudge judge) =>
        largest.Sense <= 0 && judge.Answer(largest).Equals(judge.Answer(largest with { Sense = -1 }));
}
