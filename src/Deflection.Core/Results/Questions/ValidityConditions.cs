namespace Deflection.Core.Results;

/// <summary>What formulas need beyond the assumptions: the same contact, the same kind of waves, and no buckling.</summary>
internal static class ValidityConditions
{
    public static IEnumerable<string> Texts(SolvedBeam beam) => OfContact(beam).Concat(OfCoupling(beam));

    /// <summary>What must be positive for the beam to rest as its values have it; null where that has no formula.</summary>
    public static List<Formula>? Margins(SolvedBeam beam) => beam.Ordered.Settled switch
    {
        not { RestsOnValues: true, Posed.Model.HasContact: true } => [],
        { Posed.Model.IsTensionless: true } => null,
        _ => Attempt.IfDecided(() => Contact.Unproved(beam)).Value,
    };

    private static IEnumerable<string> OfContact(SolvedBeam beam) =>
        Margins(beam)?.Select(margin => InequalityLayout.Text(beam.Assumptions.FactOf(margin))).Distinct()
        ?? ["the beam rests as it does at the given values"];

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
