namespace Deflection.Core.Results;

/// <summary>What formulas need beyond the assumptions: the same contact, the same kind of waves, and no buckling.</summary>
internal static class ValidityConditions
{
    public static IEnumerable<string> Texts(SolvedBeam beam) => OfContact(beam).Concat(OfCoupling(beam));

    /// <summary>What the values, and not the assumptions, have decided about the supports that the beam touches.</summary>
    public static IEnumerable<string> OfContact(SolvedBeam beam)
    {
        if (beam.Ordered.Settled is not { RestsOnValues: true, Posed.Model.HasContact: true })
        {
            return [];
        }

        var margins = beam.Ordered.Given.IsTensionless ? null : Attempt.IfDecided(() => Contact.Unproved(beam)).Value;
        return margins?.Select(margin => InequalityLayout.Text(beam.Assumptions.FactOf(margin))).Distinct()
            ?? ["the beam rests as it does at the given values"];
    }

    private static IEnumerable<string> OfCoupling(SolvedBeam beam)
    {
        if (beam.HasGeneralFormulas || beam.IsInNumbers)
        {
            return [];
        }

        var ofWaves = OfWaves(beam).Select(fact => InequalityLayout.Text(beam.Assumptions.FactOf(fact)));
        if (!MayBuckle(beam))
        {
            return ofWaves;
        }

        return ofWaves.Append(OfBuckling(beam) is var (thrust, critical)
            ? $"{PlainPrinter.Print(thrust)} < {PlainPrinter.Print(critical)}"
            : "the axial loads are below the first critical load");
    }

    public static IEnumerable<Formula> OfWaves(SolvedBeam beam) => beam.Waves?.Conditions ?? [];

    public static bool MayBuckle(SolvedBeam beam)
    {
        var known = beam.Assumptions.With(OfWaves(beam));
        return beam.Model.IsBeamColumn && beam.Waves?.AxialForce.Values.All(force => known.Sign(force) >= 0) != true;
    }

    /// <summary>The largest thrust, and what it is at the first critical load; null where that has no formula.</summary>
    public static Tuple<Formula, Formula>? OfBuckling(SolvedBeam beam)
    {
        var column = Column.Of(beam);
        return Attempt.IfAnswerable(() => Tuple.Create(column.Thrust, column.Factor(1) * column.Thrust)).Value;
    }
}
