using System.Collections.Immutable;

namespace Deflection.Core.Solving;

/// <summary>
/// Decides what a beam with one-way supports, or on a foundation that cannot pull, rests on. Numbers find it. Without values, it is
/// found for a sample and must then be proved for all that the assumptions allow.
/// </summary>
internal static class Contact
{
    private const int MostSamples = 6;
    private const int MostSupportsInProof = 12;

    /// <param name="posed">The beam as it was described.</param>
    /// <param name="model">Its model, with what must be kept of its symbols.</param>
    public static SolvedBeam Solve(OrderedBeam posed, BeamModel model)
    {
        var hasValues = model.HasValuesFor([]) || !Missing(posed).Any();
        var settled = new Settled(posed) { RestsOnValues = posed.Symbols.Any(model.Values.ContainsKey) };
        if (!model.IsTensionless)
        {
            return hasValues ? Resting(model, OneWaySupports.Find(InNumbers(posed, Filled(posed))).Clear, settled) : Proved(model, settled);
        }

        if (!hasValues)
        {
            throw new UndecidedException(
                $"Where the beam leaves its foundation has no formula. Give values for {string.Join(", ", Missing(posed))}.", []);
        }

        var (risen, clear) = TensionlessFoundation.Find(new(InNumbers(posed, Filled(posed))));
        var (grounded, lifted) = TensionlessFoundation.Without(posed, risen);
        return Resting(model with { Foundation = grounded.Foundation }, clear, settled with { Lifted = lifted });
    }

    /// <summary>
    /// What must not be negative at a one-way support: its reaction where the beam touches it, and else the room above it.
    /// </summary>
    public static Formula Margin(this SolvedBeam beam, int index)
    {
        var (support, posed) = (beam.Model.Supports[index], beam.Ordered.Posed.Model.Supports[index]);
        return support.IsClear
            ? (beam.Model.ConventionSign * FormulaOrNumber.ValueAt(beam, Field.Deflection, support.At, support.Side, beam.Assumptions))
                + (posed.Gap ?? 0) + (posed.Settlement ?? 0)
            : FormulaOrNumber.Reaction(beam, support, Field.Shear);
    }

    /// <summary>The margins whose sign the assumptions do not prove; null where the supports are too many to say.</summary>
    public static List<Formula>? Unproved(SolvedBeam beam) =>
        OneWaySupports.Indices(beam.Ordered.Posed.Model) is { Count: <= MostSupportsInProof } indices
            ? [.. indices.Select(beam.Margin).Where(margin => beam.Assumptions.Sign(margin) is not >= 0)]
            : null;

    /// <summary>Values for every symbol: the beam's own, and samples that meet the assumptions.</summary>
    public static IEnumerable<ImmutableDictionary<Symbol, Formula>> Samples(OrderedBeam posed)
    {
        var values = posed.Model.Values;
        var given = values.ToDictionary(value => value.Key, value => PreciseEvaluator.ToRational(value.Value));
        return Enumerable.Range(1, MostSamples)
            .Select(seed => SamplePoints.Spread(posed.Assumptions, posed.Symbols, given, _ => 1, seed * MostSamples))
            .OfType<Dictionary<Symbol, Rational>>()
            .Select(point => point.ToImmutableDictionary(value => value.Key, value => (Formula)value.Value).SetItems(values));
    }

    public static BeamModel InNumbers(OrderedBeam posed, IReadOnlyDictionary<Symbol, Formula> values)
    {
        var numbers = new Substitution(values);
        var model = posed.Model with { Sections = [], Points = [], Marks = [], Assumed = [], Values = posed.Model.Values.Clear() };
        return posed.Symbols.Count == 0 ? model : model.Map((_, formula) => numbers.Apply(formula)).WithoutEmptyIntervals();
    }

    /// <summary>Refuses a contact that neither the assumptions nor the beam's values prove.</summary>
    public static void RequireProved(IEnumerable<Formula> margins, Assumptions known, BeamModel model)
    {
        var numbers = new Substitution(model.Values);
        var open = margins.Where(margin => known.Sign(margin) is not >= 0 && known.Sign(numbers.Apply(margin)) is not >= 0)
            .Select(known.FactOf).Distinct().ToList();
        var loads = open.SelectMany(fact => Formula.Of(fact).Symbols).Distinct().Where(symbol => known.Sign(Polynomial.Of(symbol)) is null)
            .ToList();
        var signed = known.WithPositive(loads);
        var rest = open.FindAll(fact => signed.Sign(fact) is not >= 0);
        var needed = loads.Where(load => open.Except(rest).Any(fact => fact.Contains(load))).Select(load => Polynomial.Of(load));
        if (open.Count > 0)
        {
            var suggestions = needed.Concat(rest).Select(known.Wording.Fact).ToList();
            throw new UndecidedException(
                $"It depends on the symbols which supports the beam touches. Assume \"{string.Join("\" and \"", suggestions)}\", "
                + "or what holds instead; or give values.",
                suggestions);
        }
    }

    private static IEnumerable<Symbol> Missing(OrderedBeam posed) =>
        posed.Symbols.Except(posed.Model.Values.Keys).Except(posed.Model.SymbolsOfStretchAlone());

    /// <summary>An EA that bends nothing needs no value.</summary>
    private static ImmutableDictionary<Symbol, Formula> Filled(OrderedBeam posed) =>
        posed.Symbols.ToImmutableDictionary(symbol => symbol, _ => Formula.One).SetItems(posed.Model.Values);

    private static SolvedBeam Resting(BeamModel model, HashSet<int> clear, Settled settled) =>
        BeamSolver.SolvePlain(new(OneWaySupports.Acting(model, clear), settled));

    private static SolvedBeam Proved(BeamModel model, Settled settled)
    {
        var posed = settled.Posed;
        var indices = OneWaySupports.Indices(model);
        if (indices.Count > MostSupportsInProof)
        {
            throw new UndecidedException(
                $"With so many one-way supports, contact is found in numbers. Give values for {string.Join(", ", Missing(posed))}.", []);
        }

        var tries = Samples(posed).Select(values =>
            Attempt.Of(() => OneWaySupports.Find(InNumbers(posed, values)).Clear, error => error is UnstableBeamException)).ToList();
        var clear = tries.Find(tried => tried.Value is not null)?.Value ?? throw tries.FirstOrDefault()?.Failure switch
        {
            UnstableBeamException when Attempt.IfAnswerable(() => Resting(model, [], settled)).Failure is { } mechanism => mechanism,
            UnstableBeamException => OneWaySupports.TipsOver(model),
            _ => new UndecidedException(
                "No values that meet the assumptions were found, to see which supports the beam touches. Give some.", []),
        };
        var beam = Resting(model, clear, settled);
        RequireProved(indices.Select(beam.Margin), beam.Assumptions, model);
        return beam;
    }
}
