namespace Deflection.Core.Checking;

/// <summary>The labels that would name the answer if they stood alone, but give another result, as M_B does beside M_max.</summary>
internal static class OtherResultLabels
{
    public static List<Label> Of(List<Statement> statements, Question asked, ValueJudge judge, Lettering lettering)
    {
        var named = statements.ConvertAll(statement => statement.Labels.Where(label => !label.IsReference && label.Fits(asked)).ToList());
        List<Label> All(Predicate<Label> kind) => [.. named.SelectMany(labels => labels.FindAll(kind))];
        List<Label> Without(Predicate<Label> kind) => [.. named.Where(labels => !labels.Exists(kind)).SelectMany(labels => labels)];

        if (asked is ReactionQuestion { Field: Field.Shear })
        {
            return All(label => label.Kind == LabelKind.Reaction).Count > 0 ? Shears(statements) : [];
        }

        if (asked is EnvelopeQuestion { Query.Sense: not 0 and var sense })
        {
            bool IsOwn(Label label) => sense > 0 ? label.IsOfLargest : label.IsOfLeast;
            bool IsOpposite(Label label) => label.IsOfExtreme && !IsOwn(label);

            return All(IsOwn).Count > 0
                ? Without(IsOwn).FindAll(label => label.Tag.Length > 0)
                : All(IsOpposite).FindAll(_ => Without(IsOpposite).Count > 0);
        }

        var greatest = All(label => label.IsOfLargest);
        if (asked is not MaximumQuestion { AsksPlace: false } largest)
        {
            return asked is ValueQuestion && Without(label => label.IsOfLargest).Count > 0 ? greatest : [];
        }

        // A letter that no point has yet may be that of the largest value's place, unless that has a letter already.
        bool NamesOther(Label label) => label.At is not null || label.Landmark is not null || label.IsOfExtreme
            || (label.Point is { } point
                && (lettering.Supports.ContainsKey(point) || lettering.Points.ContainsKey(point) || IsLettered(largest, judge, lettering)));

        // In one chain, as in V_max = -V_min = 8, V_max is the answer.
        var least = All(label => label.IsOfLeast);
        var isChained = named.Exists(labels => labels.Exists(label => label.IsOfLargest) && labels.Exists(label => label.IsOfLeast));
        var besideLeast = least.Count > 0 && !isChained ? Without(label => label.IsOfLeast) : [];

        // |V_max| is the largest size, unless it is paired with |V_min|.
        var sizes = statements.SelectMany(statement => statement.Sides).Where(side => side.GivesSize).SelectMany(side => side.Labels)
            .ToList();
        var largestSizes = sizes.Exists(label => label.IsOfLeast) ? [] : sizes.FindAll(label => label.IsOfLargest);
        if (besideLeast.Count > 0 && IsLowest(largest, judge))
        {
            return [.. besideLeast.Except(largestSizes).Where(NamesOther)];
        }

        if (greatest.Count > 0)
        {
            return [.. least.Union(Without(label => label.IsOfLargest).FindAll(NamesOther))];
        }

        return besideLeast.Count > 0 ? least : [];
    }

    /// <summary>V_B may name a reaction, but beside R_B, these do not: V(L), V_B,left and -V_B.</summary>
    private static List<Label> Shears(List<Statement> statements) =>
    [
        .. from side in statements.SelectMany(statement => statement.Sides)
           from label in side.Labels
           where label is { Kind: LabelKind.Shear, IsReference: false }
           where label is { At: not null } or { NamedSide: not null, IsLeftOrRight: false } || side.IsNegatedLetter
           select label,
    ];

    private static bool IsLettered(MaximumQuestion largest, ValueJudge judge, Lettering lettering) =>
        judge.InGeneral(() => judge.Ties(judge.Beam, largest))?.TrueForAll(tie => lettering.Points.Values.Contains(tie.At)) == true;

    private static bool IsLowest(MaximumQuestion largest, ValueJudge judge) =>
        largest.Sense <= 0 && judge.Answer(largest).Equals(judge.Answer(largest.Named(-1)));
}
