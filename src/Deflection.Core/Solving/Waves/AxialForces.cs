namespace Deflection.Core.Solving;

/// <summary>The first-order axial force of a beam, region by region, and a factor on it.</summary>
internal sealed record AxialForces(IReadOnlyDictionary<Formula, Formula> ByStart, Formula Factor)
{
    /// <summary>An assumption such as P &gt; 2 E I/L² is stored multiplied out, and then says more of P L² than of P.</summary>
    /// <exception cref="UndecidedException">The sign is not known.</exception>
    public static int SignOf(Formula axialForce, PositionOrder signs, Formula length) =>
        signs.Assumptions.Sign(axialForce * length * length) ?? signs.TryCompare(axialForce, 0) ?? throw UnknownSign(
            axialForce, signs.Assumptions);

    /// <summary>The force from a place on; null where it goes on as before.</summary>
    public Formula? From(Formula place) => ByStart.TryGetValue(place, out var force) ? force * Factor : null;

    private static UndecidedException UnknownSign(Formula axialForce, Assumptions known)
    {
        var fact = known.FactOf(axialForce).Primitive();
        string[] sides = [known.Wording.Fact(fact), known.Wording.Fact(-fact)];
        return new(
            $"It is not known whether the axial force {PlainPrinter.Print(axialForce)} is a thrust or a tension, and its sign decides "
            + $"the formula. Assume \"{sides[0]}\" or \"{sides[1]}\", or give values.",
            sides);
    }
}
