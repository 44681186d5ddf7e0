namespace Deflection.Core.Checking;

/// <summary>Spells out what δ, θ and M_max mean in a chain. Books use each with a sign and without one.</summary>
internal static class LooseLabels
{
    public static void Settle(List<Expression> sides, Query? asked)
    {
        void Change(Func<Expression, Expression> change)
        {
            for (var i = 0; i < sides.Count; i++)
            {
                sides[i] = change(sides[i]);
            }
        }

        // In δ = -y(L) = 12, δ runs against y. In δ = -y(L) = 12 down, the word gives the direction of both.
        if (sides.Find(side =>
            side.Value is Syntax.Negation { Operand: Label label } && sides.Exists(other => IsLoose(other.Value, label))) is { } opposite)
        {
            var (ofCurve, hasWord) = (opposite.OnlyLabel!, sides.Exists(side => side.Direction is not null));
            Change(side => hasWord ? (side == opposite ? side with { Value = ofCurve } : side)
                : IsLoose(side.Value, ofCurve) ? side with { Value = new Syntax.Negation(side.Value.Position, side.Value) } : side);
        }

        // In δ = |y(L)| = 12, δ is a size too. In R_A = |V(0)| = 12, R_A keeps its sign, which tells of uplift.
        var sizes = sides.FindAll(side => asked?.IsCurve != true && IsSize(side.Value));
        bool MayBeSize(Syntax node) => sizes.Count > 0 && node is Label { At: null, Extreme: not Reduction.Lowest } label
            && (label is { IsDelta: true, Derivative: 0 } || sizes.SelectMany(size => size.Labels).Any(barred => IsLoose(label, barred))
                || (asked is null ? label.Extreme == Reduction.Largest : asked.IsExtreme && label.Fits(asked)));
        Change(side => MayBeSize(side.Value) ? side with { Value = new SizeSyntax(side.Value.Position, side.Value) } : side);

        // M_max^- is as often given by its size.
        if (sides is [{ Value: Label { Extreme: Reduction.Lowest, IsRaised: true } lowest }, ..])
        {
            Change(side =>
                side with { Direction = side.Direction ?? new(TokenKind.Mark, "negative", lowest.Position, FollowsSpace: true) });
        }
    }

    /// <summary>Whether a side is δ beside y, or θ beside y'.</summary>
    private static bool IsLoose(Syntax node, Label ofCurve) => node is Label { At: null, Derivative: 0 } name
        && ofCurve is { Quantity.Field: Field.Deflection, IsDelta: false } && name.Derived == ofCurve.Derived
        && (name.IsDelta || ofCurve.Derivative == 1);

    private static bool IsSize(Syntax node) => node is SizeSyntax
        || (node is Syntax.Product { Factors: var factors } && factors.Any(factor => factor is SizeSyntax)
            && !factors.Where(factor => factor is not SizeSyntax).SelectMany(factor => factor.Nodes).Any(part => part is Syntax.Negation));
}
