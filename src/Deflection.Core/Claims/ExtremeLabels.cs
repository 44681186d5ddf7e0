namespace Deflection.Core;

/// <summary>Tells the highest value of a claim from the lowest, where it calls both max or names only one.</summary>
internal static class ExtremeLabels
{
    /// <summary>The readings of "M_max = 9, M_A = -16" in which M_max is the highest value, and not the largest in size.</summary>
    public static IEnumerable<List<Statement>> WithMaxAsHighest(List<Statement> statements, Question asked)
    {
        var labels = statements.SelectMany(statement => statement.Labels).Where(label => label.Fits(asked)).ToList();
        if (labels.Find(label => label.IsOfLargest) is not { } highest || labels.Exists(label => label.IsOfLeast))
        {
            return [];
        }

        Expression Signed(Expression side) =>
            side.Value is Label { IsOfLargest: true } label ? side with { Value = label with { IsHighest = true } } : side;

        return asked switch
        {
            MaximumQuestion { AsksPlace: false, Sense: <= 0 } => WithEachAsLowest(statements, highest),
            ValueQuestion => [statements.ConvertAll(statement => statement.WithSides(Signed))],
            _ => [],
        };
    }

    /// <summary>
    /// Of a sagging and a hogging M_max, or of M_max^+ and M_max^-, the second is M_min. A third M_max then sums them up.
    /// </summary>
    public static void NameLowest(List<Statement> statements)
    {
        List<Expression>? Find(Side raisedSign, string word) => statements.Select(statement => statement.Sides).FirstOrDefault(sides =>
            sides is [{ Value: Label { IsOfLargest: true, At: null, Field: Field.Moment } label }, ..]
            && (label.Side == raisedSign || sides.Exists(side => side.Direction?.Text == word)));

        if (Find(Side.Right, "sagging") is not { } highest || Find(Side.Left, "hogging") is not { } lowest || highest == lowest)
        {
            return;
        }

        foreach (var sides in statements.Select(statement => statement.Sides).Except([highest, lowest]))
        {
            if (sides is [{ Value: Label { IsOfLargest: true, Field: Field.Moment } overall }, ..])
            {
                sides[0] = sides[0] with { Value = overall with { Tag = "" } };
            }
        }

        // M_max^- is as often given by its size.
        var hogging = new Token(TokenKind.Mark, "hogging", lowest[0].Value.Position, FollowsSpace: true);
        for (var i = 1; i < lowest.Count; i++)
        {
            lowest[i] = lowest[i] with { Direction = lowest[i].Direction ?? hogging };
        }

        highest[0] = highest[0] with { Value = (Label)highest[0].Value with { Side = null } };
        lowest[0] = lowest[0] with { Value = (Label)lowest[0].Value with { Side = null, Tag = "min" } };
    }

    /// <summary>One of the other results must then be the answer, which a further M_min says of it.</summary>
    private static IEnumerable<List<Statement>> WithEachAsLowest(List<Statement> statements, Label highest)
    {
        var lowest = new Expression(highest with { Tag = "min", Side = null, At = null }, highest.Text);
        return
            from statement in statements
            where statement.Sides is [{ Value: Label label }, .., { IsValue: true }] && label.Field == highest.Field
                && !statement.Labels.Any(label => label.IsOfLargest)
            select statements.Append(new() { Sides = { lowest, statement.Sides[^1] } }).ToList();
    }
}
