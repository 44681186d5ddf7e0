namespace Deflection.Symbolic;

/// <summary>Integrates a polynomial times, or over, the root of a quadratic that opens downward, as an ellipse does.</summary>
internal static class ArcIntegrator
{
    /// <summary>An antiderivative, or null where the integrand is not of that kind.</summary>
    public static Formula? Antiderivative(Formula weight, Polynomial atoms)
    {
        if (atoms.Variables is not [RadicalAtom { Index: 2, Radicand.HasAtoms: false } radical]
            || PowersOfX.Of(radical.Radicand) is not [_, var linear, var leading] radicand
            || PowersOfX.Of(weight * radical.Radicand) is not { } top
            || PartialFractions.SignedRoot(leading) is not (_, < 0))
        {
            return null;
        }

        var centre = -linear / (2 * leading);
        var crown = PowersOfX.Evaluate(radicand, centre);
        if (crown.IsZero || PartialFractions.SignedRoot(-crown / leading) is not (var radius, > 0))
        {
            return null;
        }

        // The integrals of the powers of the distance over the root, each from the one two before. The first is even in the radius.
        var distance = Formula.X - centre;
        var root = Formula.Of(radical);
        List<Formula> ofPowers = [radius * Elementary.Apply(Function.Arcsin, distance / radius) / Elementary.Sqrt(crown), root / leading];
        for (var k = 2; k < top.Length; k++)
        {
            ofPowers.Add(((distance.Pow(k - 1) * root) - ((k - 1) * crown * ofPowers[k - 2])) / (k * leading));
        }

        return Formula.Sum(PowersOfX.Shift(top, centre).Zip(ofPowers, (coefficient, integral) => coefficient * integral));
    }
}
