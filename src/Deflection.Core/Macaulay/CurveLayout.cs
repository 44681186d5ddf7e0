using static Deflection.Symbolic.Node;

namespace Deflection.Core;

/// <summary>Lays out whole curves.</summary>
internal static class CurveLayout
{
    // Multiplying out (x - L_1 - L_2 - ...)^4 makes a long formula ten times longer, and long numbers are slow to factor.
    private const int MostTermsToExpand = 150;

    /// <summary>The terms in the order of a hand calculation, where C1 x + C2 comes last.</summary>
    public static IEnumerable<BracketTerm> Terms(BracketSum sum, Field field)
    {
        var constants = field switch { Field.Deflection => 2, Field.Slope or Field.AxialDisplacement => 1, _ => 0 };
        return sum.Terms.OrderBy(term =>
            term.At.IsZero && term.Power < constants && !term.Coefficient.DependsOn(Symbol.X) ? constants - term.Power : 0);
    }

    /// <summary>A region's formula: factored in x, or in powers of the distance from its left end where that is much shorter.</summary>
    public static Expr OfRegion(LocalFunction function, Formula divisor, KnownValues? known = null)
    {
        Formula? expanded = null;
        Formula Expand() => expanded ??= function.ToFormula() / divisor;

        Node Arrange()
        {
            var size = function.Coefficients.Sum(coefficient => coefficient.Numerator.Count + (coefficient.Factor.BitLength / 8));
            var whole = size <= MostTermsToExpand ? Layout.Default.Of(Expand()) : null;
            if (whole?.Cost < 40)
            {
                return whole;
            }

            var distance = Add(new Name("x"), Negate(Layout.Default.Of(function.Origin)));
            var local = Add(
                function.Coefficients.Select((c, k) => Multiply(Layout.Default.Of(c / divisor), Raise(distance, k)))
                    .Append(Layout.Default.Of(function.Remainder / divisor)));
            return whole is not null && whole.Cost <= local.Cost ? whole : local;
        }

        return new(Expand, Arrange) { Known = known };
    }
}
