namespace Deflection.Core.Analyses;

/// <summary>
/// Finds the factor on all loads at which the beam first touches a one-way support. Between two changes of contact all is linear
/// in that factor, so the loads are raised from one change to the next.
/// </summary>
internal static class GapClosing
{
    private static readonly Symbol Factor = Symbol.Hidden("load");
    private static readonly Rational FirstFactor = Rational.Of(1, 1_000_000_000);
    private static readonly Rational JustPast = Rational.Of(1_000_001, 1_000_000);

    public static Formula Find(SolvedBeam beam, int index)
    {
        var posed = beam.Ordered.Posed;
        var model = posed.Model.KeepingSymbols();
        if (!model.Supports[index].IsOneWay || model.IsTensionless)
        {
            throw new InvalidBeamException(new Place("supports", index), model.IsTensionless
                ? "on a foundation that cannot pull, the load at which a gap closes is not found."
                : "it has no gap to close.");
        }

        var sample = Contact.Samples(posed).First();
        var numbers = Contact.InNumbers(posed, sample);
        var indices = OneWaySupports.Indices(model);
        HashSet<int>? before = null;
        for (var factor = FirstFactor; ;)
        {
            var clear = OneWaySupports.Find(Loaded(numbers, factor)).Clear;
            if (!clear.Contains(index))
            {
                return before is null ? 0 : Exactly(model, posed.Assumptions, before, index);
            }

            var changes = Margins(numbers, clear, indices).Select(Zero).OfType<Formula>().Select(zero => PreciseEvaluator.ToRational(zero));
            factor = JustPast * (changes.Where(zero => zero > factor).Select(zero => (Rational?)zero).Min()
                ?? throw new UndefinedValueException("The gap never closes, however large these loads become."));
            before = clear;
        }
    }

    private static BeamModel Loaded(BeamModel model, Formula factor) =>
        model with { Loads = model.Loads.ConvertAll(load => load.Times(factor)) };

    /// <summary>The margin of each one-way support as a formula in the factor.</summary>
    private static List<Formula> Margins(BeamModel model, HashSet<int> clear, List<int> indices)
    {
        var loaded = Loaded(model, Formula.Of(Factor));
        var beam = BeamSolver.SolvePlain(new(OneWaySupports.Acting(loaded, clear), new(new(loaded))));
        return indices.ConvertAll(beam.Margin);
    }

    private static Formula? Zero(Formula margin) =>
        Derivative.Of(margin, Factor) is { IsZero: false } rate ? -Substitution.Replace(margin, Factor, 0) / rate : null;

    /// <summary>The factor for the contact that the sample had just before, which must then hold for all values.</summary>
    private static Formula Exactly(BeamModel model, Assumptions known, HashSet<int> clear, int index)
    {
        var indices = OneWaySupports.Indices(model);
        var margins = Margins(model, clear, indices);
        var factor = Zero(margins[indices.IndexOf(index)])!;
        Contact.RequireProved(margins.Select(margin => Substitution.Replace(margin, Factor, factor)).Append(factor), known, model);
        return factor;
    }
}
