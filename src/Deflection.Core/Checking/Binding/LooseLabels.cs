namespace Deflection.Core.Checking;

/// <summary>Spells out what δ, θ and M_max mean in a claim. Books use each with a sign and without one.</summary>
internal static class LooseLabels
{
    public static List<Statement> Settle(List<Statement> statements, Vocabulary vocabulary)
    {
        foreach (var statement in statements)
        {
            MeasureAgainstY(statement.Sides);
            BarSizes(statement.Sides, vocabulary.Question);
            PlaceLargest(statement, vocabulary.Question);
        }

        ExtremeLabels.NameLowest(statements, vocabulary.Model);
        ExtremeLabels.NameChoice(statements, vocabulary.Question);
        return statements;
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

    /// <summary>δ_max = δ_mid says that the largest value is at midspan.</summary>
    private static void PlaceLargest(Statement statement, Question asked)
    {
        var names = statement.Sides.Select(side => side.Value is SizeSyntax size ? size.Inner : side.Value).OfType<Label>()
            .Where(label => label.Fits(asked)).ToList();
        if (asked is MaximumQuestion { AsksPlace: false } && names.Exists(label => label.IsOfExtreme)
            && names.Find(label => label.Landmark is not null) is { } placed)
        {
            statement.Places.Add(new(placed.Landmark!, placed.Text));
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
}
