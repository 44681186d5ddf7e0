namespace Deflection.Core.Checking;

/// <summary>Mistakes with the loads: one left out, reversed, never ended, or lumped into a force.</summary>
internal sealed class LoadSlips(SolvedBeam beam, UnitConversion shown)
{
    private const int MostLoads = 40;

    private readonly BeamModel model = beam.Model.KeepingSymbols();

    public IEnumerable<Slip> All()
    {
        var loads = model.Loads;
        foreach (var (load, i) in loads.Select((load, i) => (load, i)).Take(loads.Count <= MostLoads ? loads.Count : 0))
        {
            // A load of size zero keeps its position among the assumptions and the regions.
            var name = shown.Restate(load).Describe();
            yield return Replacing(i, Cause.LoadOmitted, $"It is what you get without {name}: add that load's term.", () => load.Times(0));
            if (loads.Count > 1)
            {
                yield return Replacing(
                    i, Cause.LoadReversed, $"It is what you get with {name} reversed: check that term's sign.", () => load.Times(-1));
            }

            foreach (var slip in load is SpreadLoad { Field: Field.Shear } spread
                ? Unclosed(spread, name).Concat(Lumped(spread, i, name))
                : [])
            {
                yield return slip;
            }
        }

        if (model.Supports.Exists(support => support.Settlement is { IsZero: false }))
        {
            yield return Slip.Solving(
                Cause.LoadOmitted,
                "It is what you get without the settlement: add its term.",
                () => BeamSolver.Solve(model with { Supports = model.Supports.ConvertAll(support => support with { Settlement = null }) }));
        }

        if (loads.Count <= MostLoads && loads.Count(load => load is SpreadLoad { Field: Field.Shear }) > 1)
        {
            LoadModel Lump(LoadModel load) => load is SpreadLoad { Field: Field.Shear } spread ? Resultant(spread) : load;

            yield return Slip.Solving(
                Cause.LoadConcentrated,
                "It is what you get with each distributed load as one force at its centroid, which serves for equilibrium only.",
                () => BeamSolver.Solve(model with { Loads = loads.ConvertAll(Lump) }));
        }
    }

    private static PointLoad Resultant(SpreadLoad load)
    {
        Formula Total(Formula intensity) => Substitution.At(Integrator.From(load.From, intensity), load.To);

        var force = Total(load.Intensity);
        return new(Field.Shear, Total(load.Intensity * Formula.X) / force, force, Side.Right);
    }

    private Slip Replacing(int index, Cause cause, string advice, Func<LoadModel> changed) =>
        Slip.Solving(cause, advice, () => BeamSolver.Solve(model with { Loads = model.Loads.SetItem(index, changed()) }));

    private IEnumerable<Slip> Lumped(SpreadLoad load, int index, string name)
    {
        Slip At(string where, Func<Formula, Formula> place) => Replacing(
            index,
            Cause.LoadConcentrated,
            $"It is what you get with {name} as one force {where}.",
            () => Resultant(load) with { At = place(Resultant(load).At) });

        yield return At("at its centroid, which serves for equilibrium only", centroid => centroid);
        if (load.Intensity.DependsOn(Symbol.X))
        {
            yield return At("whose distance is measured from the wrong end of the load", centroid => load.From + load.To - centroid);
            yield return At("at its middle, which is not its centroid", _ => (load.From + load.To) / 2);
        }
    }

    /// <summary>
    /// The load runs on in the whole working; or only in M(x), with the constants then found from that; or only in the last
    /// evaluation.
    /// </summary>
    private IEnumerable<Slip> Unclosed(SpreadLoad load, string name)
    {
        if (load.To.Equals(model.Length))
        {
            yield break;
        }

        var advice = $"It is what you get if {name} never ends: "
            + $"close its bracket with an equal and opposite load from x = {Wording.AsTyped(shown.Position(load.To))}.";
        var extra = new SpreadLoad(Field.Shear, load.To, model.Length, load.Intensity);
        yield return Slip.Solving(Cause.LoadNotEnded, advice, () => BeamSolver.Solve(model with { Loads = model.Loads.Add(extra) }));
        if (model.UniformRigidity is not { } rigidity)
        {
            yield break;
        }

        Formula Missing(Field field)
        {
            var loading = Loading.None(load.To).With(Field.Shear, LocalFunction.Of(load.Intensity, load.To));
            return new Response(FieldValues.Zero, loading, beam.Ordered.Segments.First().Flexibility)[field].ToFormula() / beam.Unit(field);
        }

        Formula MissingIn(Query question) => question switch
        {
            { IsValue: true } value when value.Known(beam).Compare(value.From, load.To) > 0 =>
                Substitution.At(Missing(value.Field), value.From),
            { IsCurve: true } curve when curve.Known(beam).Compare(curve.From, load.To) >= 0 => Missing(curve.Field),
            _ => 0,
        };

        yield return Slip.Solving(
            Cause.LoadNotEnded,
            advice,
            () => BeamSolver.Solve(
                model with { Loads = model.Loads.Add(extra with { Field = Field.Slope, Start = Missing(Field.Moment) / rigidity }) }),
            (question, curved) => question.Ask(curved) + (question.Field.IsBendingDisplacement() ? 0 : MissingIn(question)));
        yield return new(Cause.LoadNotEnded, advice, question => question.Ask(beam) + MissingIn(question));
    }
}
