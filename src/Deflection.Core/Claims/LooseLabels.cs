namespace Deflection.Core;

/// <summary>Spells out what δ, θ and M_max mean in a claim. Books use each with a sign and without one.</summary>
internal static class LooseLabels
{
    public static List<Statement> Settle(List<Statement> statements, Question asked)
    {
        foreach (var sides in statements.Select(statement => statement.Sides))
        {
            MeasureAgainstY(sides);
            BarSizes(sides, asked);
        }

        NameLowest(statements);
        return statements;
    }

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

    /// <summary>Whether a side is δ beside y, or θ beside y'.</summary>
    private static bool IsLooseName(Syntax node, Label ofCurve) => node is Label { At: null, Derivative: 0, IsReference: false } name
        && ofCurve is { Kind: LabelKind.Deflection, IsReference: false, IsDelta: false }
        && name.Field == ofCurve.Field && (name.IsDelta || name.Kind == LabelKind.Slope);

    private static bool IsSize(Syntax node) => node is SizeSyntax
        || (node is Syntax.Product { Factors: var factors } && factors.Any(factor => factor is SizeSyntax)
            && !factors.Where(factor => factor is not SizeSyntax).SelectMany(factor => factor.Nodes).Any(part => part is Syntax.Negation));

    /// <summary>In δ = -y(L) = 12, δ runs against y. In δ = -y(L) = 12 down, the word gives the direction of both.</summary>
    private static void MeasureAgainstY(List<Expression> sides)
    {
        var opposite = sides.FindIndex(side =>
            side.Value is Syntax.Negation { Operand: Label label } && sides.Exists(other => IsLooseName(other.Value, label)));
        if (opposite < 0)
        {
            return;
        }

        var ofCurve = sides[opposite].Labels.First();
        if (sides.Exists(side => side.Direction is not null))
        {
            sides[opposite] = sides[opposite] with { Value = ofCurve };
            return;
        }

        for (var i = 0; i < sides.Count; i++)
        {
            var value = sides[i].Value;
            sides[i] = IsLooseName(value, ofCurve) ? sides[i] with { Value = new Syntax.Negation(value.Position, value) } : sides[i];
        }
    }

    /// <summary>In δ = |y(L)| = 12, δ is a size too. In R_A = |V(0)| = 12, R_A keeps its sign, which tells of uplift.</summary>
    private static void BarSizes(List<Expression> sides, Question asked)
    {
        var sizes = sides.FindAll(side => IsSize(side.Value));
        bool MayBeSize(Syntax node) => node is Label { At: null, IsReference: false, IsOfLeast: false } label
            && (label is { IsDelta: true, Derivative: 0 }
                || sizes.SelectMany(size => size.Labels).Any(barred => IsLooseName(label, barred))
                || (asked is MaximumQuestion { AsksPlace: false } && label.Fits(asked)));

        if (asked is CurveQuestion || sizes.Count == 0)
        {
            return;
        }

        for (var i = 0; i < sides.Count; i++)
        {
            var value = sides[i].Value;
            sides[i] = MayBeSize(value) ? sides[i] with { Value = new SizeSyntax(value.Position, value) } : sides[i];
        }
    }

    /// <summary>
    /// Of a sagging and a hogging M_max, or of M_max^+ and M_max^-, the second is M_min. A third M_max then sums them up.
    /// </summary>
    private static void NameLowest(List<Statement> statements)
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
}
