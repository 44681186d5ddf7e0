using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>Writes the terms of an equation of equilibrium as they are worked by hand: intensity times length times arm.</summary>
/// <param name="sheet">The page.</param>
/// <param name="condition">The balance of forces or of moments.</param>
/// <param name="pivot">The place that moments are taken about.</param>
internal sealed class ForceTerms(Worksheet sheet, Condition condition, Formula pivot)
{
    private const int MostTermsOfArm = 6;

    /// <summary>The terms of one reaction or load, from its effects on the shear and the moment at the place of the condition.</summary>
    public IEnumerable<Node> Of((object Source, Func<Field, Formula> Effect) part)
    {
        var force = part.Effect(Field.Shear);
        var moment = part.Effect(Field.Moment) - (force * (condition.At - pivot));
        var whole = condition.Field == Field.Shear ? force : moment;
        if (part.Source is SpreadLoad { Field: Field.Shear, End: { } end } ramp && !end.Equals(ramp.Start) && IsWhollyCounted(ramp))
        {
            return OfRamp(ramp.From, ramp.To, ramp.Start, end).Where(term => term != Zero);
        }

        if (whole.IsZero || force.IsZero || part.Source is Unknown || (moment / force).Size > MostTermsOfArm || force.HasAtoms)
        {
            return whole.IsZero ? [] : [sheet.ShowLinear(whole)];
        }

        var isUniform = part.Source is SpreadLoad spread && !spread.Intensity.DependsOn(Symbol.X);
        var size = isUniform ? ((SpreadLoad)part.Source).Start : -force;
        return [Term(One, size, isUniform ? -force / size : null, moment / force)];
    }

    private bool IsWhollyCounted(SpreadLoad load) => sheet.Beam.Assumptions.Compare(load.To, condition.At) <= 0;

    /// <summary>A triangle, or a rectangle and a triangle.</summary>
    private Node[] OfRamp(Formula from, Formula to, Formula start, Formula end)
    {
        var length = to - from;
        var half = Divide(One, Node.Of(2));
        var falls = end.IsZero || (!start.IsZero && sheet.Beam.Assumptions.Compare(start, end) > 0);
        var (low, high) = falls ? (end, start) : (start, end);
        return
        [
            Term(One, low, length, pivot - from - (length / 2)),
            Term(half, high - low, length, pivot - from - (length * (falls ? 1 : 2) / 3)),
        ];
    }

    /// <summary>A downward load over a length, at an arm to the left of the pivot.</summary>
    private Node Term(Node share, Formula size, Formula? length, Formula arm)
    {
        var hasArm = condition.Field == Field.Moment;
        if (size.IsZero || (hasArm && arm.IsZero))
        {
            return Zero;
        }

        var isRight = hasArm && sheet.Beam.Assumptions.Sign(arm) < 0;
        var shown = sheet.Show(size);
        var isUpward = shown is Negative;
        var load = isUpward ? Negate(shown) : shown;
        Node[] factors =
        [
            share,
            (share == One && load != One) || load is Name ? load : new Group(load),
            length is null ? One : Factor(length),
            hasArm ? Factor(isRight ? -arm : arm) : One,
        ];
        return isUpward ^ isRight ? Multiply(factors) : Negate(Multiply(factors));
    }

    private Node Factor(Formula length)
    {
        var isDecimal = length.IsRational && (length.Factor * 1000).IsInteger && sheet.Digits is null;
        var shown = isDecimal ? DecimalLayout.Number(length, 15) : sheet.Show(length);
        return shown is Name or Sum ? shown : new Group(shown);
    }
}
