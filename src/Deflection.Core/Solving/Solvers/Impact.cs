namespace Deflection.Core.Solving;

/// <summary>
/// A dropped weight by the energy method: all the work of its fall becomes strain energy of a beam without mass. A beam that is heavy
/// beside the weight deflects less.
/// </summary>
internal static class Impact
{
    /// <summary>The beam with the force at the peak in the place of the weight.</summary>
    public static (BeamModel Model, Settled Settled) AtPeak(BeamModel model, Settled settled)
    {
        static bool IsDropped(LoadModel load) => load is PointLoad { Height: not null };
        var index = model.Loads.FindIndex(IsDropped);
        var weight = (PointLoad)model.Loads[index];
        if (model.Loads.FindLastIndex(IsDropped) is var last && last != index)
        {
            throw new InvalidBeamException(
                new Place("loads", last), "only one weight can be dropped at a time. Give each a case of its own.");
        }

        var sign = settled.Posed.Assumptions.Sign(weight.Size)
            ?? settled.Posed.Assumptions.Sign(new Substitution(model.Values).Apply(weight.Size));
        if (sign <= 0)
        {
            throw new InvalidBeamException(new Place("loads", index, "weight"), "it must be positive.");
        }

        model = weight.Size.IsConstant ? model : model.Assuming(weight.Size);
        var resting = weight with { Height = null };
        var thrusts = model.Loads.SelectMany(load => load is PointLoad point ? point.Components() : new[] { load })
            .Where(load => load.IsAxial && model.IsBeamColumn);
        var alone = BeamSolver.Solve(model.WithoutMovements() with { Imperfection = null, Loads = [resting, .. thrusts] });
        var general = Attempt.IfDecided(() => Sag(alone, resting));
        var sag = general.Value ?? (alone.Model.HasValuesFor([]) ? SagAtValues(alone, resting) : throw general.Failure!);
        if (sag.IsZero)
        {
            throw new InvalidBeamException(
                new Place("loads", index), "the beam does not give under the weight, so the impact has no bound.");
        }

        var factor = 1 + Elementary.Sqrt(1 + (2 * weight.Height! / sag));
        var name = new Symbol("n");
        var isFree = !model.KnownSymbols().Contains(name) && !model.Names.Definitions.Any(other => other.Name.Equals(name));
        model = isFree && !factor.IsConstant ? model.Naming(name, factor) : model;
        return (
            model with { Loads = model.Loads.SetItem(index, resting with { Size = factor * weight.Size }) },
            settled with { StaticDeflection = sag, ImpactFactor = factor, RestsOnValues = general.Value is null });
    }

    private static Formula Sag(SolvedBeam beam, PointLoad load) => -beam.Model.ConventionSign
        * FormulaOrNumber.ValueAt(beam, Field.Deflection, load.At, load.Side, beam.WithPosition(beam.Assumptions, load.At));

    private static Formula SagAtValues(SolvedBeam beam, PointLoad load) =>
        Sag(beam.Substitute(beam.Model.Values), load with { At = new Substitution(beam.Model.Values).Apply(load.At) });
}
