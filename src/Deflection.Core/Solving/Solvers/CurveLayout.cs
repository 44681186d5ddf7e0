using static Deflection.Symbolic.Node;

namespace Deflection.Core.Solving;

/// <summary>Lays out whole curves.</summary>
internal static class CurveLayout
{
    // Multiplying out (x - L_1 - L_2 - ...)^4 makes a long formula ten times longer, and long numbers are slow to factor.
    private const int MostTermsToExpand = 150;
    private const int MostTermsToFactor = 40;
    private const long SignSteps = 20_000;

    /// <summary>The terms in the order of a hand calculation, where C1 x + C2 comes last.</summary>
    public static IEnumerable<BracketTerm> Terms(BracketSum sum, Field field)
    {
        var constants = field switch { Field.Deflection => 2, Field.Slope or Field.AxialDisplacement => 1, _ => 0 };
        return sum.Terms.OrderBy(term =>
            term.At.IsZero && term.Power < constants && !term.Coefficient.DependsOn(Symbol.X) ? constants - term.Power : 0);
    }

    /// <summary>A curve in as few signs as it takes: the formula of its only region, or else brackets over one EI.</summary>
    public static Node Shortest(SolvedBeam beam, Field field, Func<Formula, Layout, Node> show)
    {
        var sum = beam.Brackets(field);
        if (sum.Parts.Where(part => !part.IsZero).ToList() is [{ Origin.IsZero: true } only]
            && only.Coefficients.Sum(coefficient => coefficient.Size) + only.Remainder.Size <= MostTermsToFactor)
        {
            return show(only.ToFormula(), beam.StyleOfCurves);
        }

        Node Show(Formula formula) => show(formula, beam.Style);
        var terms = InFallingPowers(sum);
        var rigidity = beam.Ordered.Reference;
        var hasRigidity = field.IsBendingDisplacement() && !rigidity.IsConstant
            && terms.Count(term => term.Coefficient.Denominator.TryDivide(rigidity.Numerator) is not null) > terms.Count / 2;
        return hasRigidity && terms.Count > 1
            ? Multiply(
                Divide(One, Show(rigidity)),
                BracketLayout.Of(terms.Select(term => term with { Coefficient = term.Coefficient * rigidity }), Show))
            : BracketLayout.Of(terms, Show);
    }

    public static List<BracketTerm> InFallingPowers(BracketSum sum) =>
        [.. sum.Parts.SelectMany(part => new BracketSum([part]).Terms.Reverse())];

    /// <summary>A layout that writes factors positive under some assumptions, which are gathered only if a sum needs them.</summary>
    public static Layout StyleUnder(this SolvedBeam beam, Func<Assumptions> gather)
    {
        Assumptions? known = null;
        int? SignOf(Polynomial sum) =>
            (int?)StepBudget.Within<object>(SignSteps, () => (known ??= gather()).Sign(beam.Model.Names.Expand(Formula.Of(sum))));

        return Layout.Default with { SignOf = SignOf };
    }

    /// <summary>A layout that writes factors positive for an x between two places.</summary>
    public static Layout StyleBetween(this SolvedBeam beam, Formula from, Formula to)
    {
        var proved = beam.StyleUnder(() => beam.Assumptions.Between(from, to));
        int? SignAt(Polynomial sum, Formula place) =>
            beam.Assumptions.SignOfCoefficients(beam.Assumptions.FactOf(Substitution.At(Formula.Of(sum), place)));

        // The ends show sooner than a proof does that a factor changes sign, or that a straight one keeps it.
        int? SignOf(Polynomial sum)
        {
            var (first, last) = sum.Contains(Symbol.X) ? (SignAt(sum, from), SignAt(sum, to)) : default;
            if (first * last < 0)
            {
                return null;
            }

            return sum.TotalDegree() == 1 && first + last is { } both and not 0 ? Math.Sign(both) : proved.SignOf!(sum);
        }

        return proved with { SignOf = SignOf };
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
