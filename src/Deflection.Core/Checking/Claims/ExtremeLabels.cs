namespace Deflection.Core.Checking;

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

    /// <summary>An M_max after other results may pick the largest of them, unless it is written M_max^+.</summary>
    public static Label? Closing(List<Statement> statements, Question asked)
    {
        var named = statements.Select(statement => statement.Labels.FirstOrDefault(label => label.Fits(asked))).OfType<Label>().ToList();
        return asked is MaximumQuestion ? named.Skip(1).FirstOrDefault(label => label is { IsOfLargest: true, Side: null }) : null;
    }

    /// <summary>Of M_max^+ and M_max^-, or of two with opposite directions, the second is M_min.</summary>
    public static void NameLowest(List<Statement> statements, BeamModel model)
    {
        int? SenseOf(List<Expression> sides) => (Largest(sides), sides[^1].Direction?.Text) switch
        {
            (null, _) => null,
            ({ Side: { } raised }, _) => raised == Side.Right ? 1 : -1,
            ({ Field: Field.Moment }, ("sagging" or "hogging") and var word) => word == "sagging" ? 1 : -1,
            ({ Field: Field.Deflection }, ("up" or "down") and var word) => model.ConventionSign * (word == "up" ? 1 : -1),
            _ => null,
        };

        var chains = statements.ConvertAll(statement => statement.Sides).FindAll(sides => sides.Count > 0);
        if (chains.Find(sides => SenseOf(sides) > 0) is not { } highest
            || chains.Find(sides => SenseOf(sides) < 0 && Largest(sides)!.Field == Largest(highest)!.Field) is not { } lowest)
        {
            return;
        }

        // M_max^- is as often given by its size.
        var negative = new Token(TokenKind.Mark, "negative", lowest[0].Value.Position, FollowsSpace: true);
        for (var i = 1; i < lowest.Count; i++)
        {
            lowest[i] = lowest[i] with { Direction = lowest[i].Direction ?? negative };
        }

        highest[0] = highest[0] with { Value = (Label)highest[0].Value with { Side = null } };
        lowest[0] = lowest[0] with { Value = (Label)lowest[0].Value with { Side = null, Tag = "min" } };
    }

    /// <summary>After both M_max and M_min, a further M_max with no place picks the answer from them.</summary>
    public static void NameChoice(List<Statement> statements, Question asked)
    {
        if (asked is not MaximumQuestion { AsksPlace: false, Sense: 0 })
        {
            return;
        }

        var earlier = new List<Label>();
        foreach (var statement in statements)
        {
            var followsBoth = earlier.Exists(label => label.IsOfLargest) && earlier.Exists(label => label.IsOfLeast);
            if (followsBoth && statement.Places.Count == 0 && Largest(statement.Sides) is { } choice && choice.Fits(asked))
            {
                statement.Sides[0] = statement.Sides[0] with { Value = choice with { Tag = "" } };
            }

            earlier.AddRange(statement.Labels.Where(label => label.Fits(asked)));
        }
    }

    private static Label? Largest(List<Expression> sides) =>
        sides is [{ Value: Label { IsOfLargest: true, At: null } label }, ..] ? label : null;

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
