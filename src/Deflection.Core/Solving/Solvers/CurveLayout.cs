using static Deflection.Symbolic.Node;

namespace Deflection.Core.Solving;

/// <summary>Lays out whole curves.</summary>
internal static class CurveLayout
{
    // Multiplying out (x - L_1 - L_2 - ...)^4 makes a long formula ten times longer, and long numbers are slow to factor.
    private const int MostTermsToExpand = 150;
    private const int MostTermsToFactor = 40;

    /// <summary>The terms in the order of a hand calculation, where C1 x + C2 comes last.</summary>
    public static IEnumerable<BracketTerm> Terms(BracketSum sum, Field field)
    {
        var constants = field switch { Field.Deflection => 2, Field.Slope or Field.AxialDisplacement => 1, _ => 0 };
        return sum.Terms.OrderBy(term =>
            term.At.IsZero && term.Power < constants && !term.Coefficient.DependsOn(Symbol.X) ? constants - term.Power : 0);
    }

    /// <summary>A curve over the whole beam: the formula of its only region, or else brackets in falling powers, over one EI.</summary>
    public static Node Whole(SolvedBeam beam, Field field, Func<Formula, Layout, Node> show)
    {
        var parts = beam.Brackets(field).Parts.Where(part => !part.IsZero).ToList();
        if (!beam.Model.IsCoupled && parts is [{ Origin.IsZero: true } only] && only.Coefficients.Sum(c =>
            c.Size) + only.Remainder.Size <= MostTermsToFactor)
        {
            return show(only.ToFormula(), beam.StyleOfCurves);
        }

        Node Show(Formula formula) => show(formula, beam.Style);
        var terms = parts.SelectMany(part => new BracketSum([part]).Terms.Reverse()).ToList();
        var rigidity = beam.Ordered.Reference;
        var hasRigidity = field.IsBendingDisplacement() && !rigidity.IsConstant && !beam.Model.IsCoupled
            && terms.Count(term => term.Coefficient.Denominator.TryDivide(rigidity.Numerator) is not null) > terms.Count / 2;
        return hasRigidity && terms.Count > 1
            ? Multiply(
                Divide(One, Show(rigidity)),
                BracketLayout.Of(terms.Select(term => term with { Coefficient = term.Coefficient * rigidity }), Show))
            : BracketLayout.Of(terms, Show);
    }

    /// <summary>A region's formula: factored in x, or in powers of the distance from its left end where that is much shorter.</summary>
    public static Expr OfRegion(SolvedBeam beam, RegionResponse region, Field field)
    {
        var function = beam.FieldOf(region, field);
        var divisor = beam.Divisor(field);
        var style = beam.StyleBetween(region.From, region.To);
        Formula? expanded = null;
        Formula Expand() => expanded ??= function.ToFormula() / divisor;

        Node Arrange()
        {
            var size = function.Coefficients.Sum(coefficient => coefficient.Numerator.Count + (coefficient.Factor.BitLength / 8));
            var whole = size <= MostTermsToExpand ? style.Of(Expand()) : null;
            if (whole?.Cost < 40)
            {
                return whole;
            }

            var distance = Add(new Name("x"), Negate(style.Of(function.Origin)));
            var local = Add(
                function.Coefficients.Select((c, k) => Multiply(style.Of(c / divisor), Raise(distance, k)))
                    .Append(style.Of(function.Remainder / divisor)));
            return whole is not null && whole.Cost <= local.Cost ? whole : local;
        }

        return new(Expand, Arrange) { Known = KnownValues.Of(beam.Model.Values), GivenStyle = style, Names = beam.Model.Names };
    }
}
