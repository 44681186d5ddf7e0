namespace Deflection.Core.Solving;

/// <summary>Finds a beam's unknowns exactly, and refuses a beam that is unstable or whose deflection is not finite.</summary>
internal static class BeamSolver
{
    private const int SamplesForDivergence = 4;

    public static SolvedBeam Solve(BeamModel model)
    {
        var ordered = new OrderedBeam(SamePlaces.Merge(model));
        if (model.IsCoupled)
        {
            RequireAxisHeld(ordered);
            Solve(Stability.OnSprings(ordered));
            return new(ordered, () => model.IsNonlinear ? CircularArcs.Solve(ordered) : InWaves(ordered));
        }

        if (Stability.IsPlainlySolvable(ordered))
        {
            return new(ordered, () => new Elimination(ordered).Solve());
        }

        try
        {
            var (scaled, scale) = new Elimination(ordered).Solve();
            if (scale.IsZero)
            {
                throw Mechanism.Describe(ordered, scaled);
            }

            var solved = new SolvedBeam(ordered, scaled, scale);
            if (Smoothness.MayDiverge(model))
            {
                RequireFinite(solved);
            }

            return solved;
        }
        catch (UndefinedValueException error)
        {
            throw new InvalidBeamException(
                model.IsTapered ? "rigidity" : "loads",
                "the slope or the deflection is not finite. A rigidity may vanish only where the moment does, "
                + "and slowly enough that the slope stays finite; a load must have a finite resultant.",
                error);
        }
    }

    private static void RequireAxisHeld(OrderedBeam ordered)
    {
        var model = ordered.Model;
        if (model.IsNonlinear && !ordered.Unknowns.Any(unknown => unknown.Field == Field.AxialForce))
        {
            throw new UnstableBeamException(
                0,
                model.Length,
                $"its axis is not held, which {model.Theory.Word()}-deflection theory needs",
                "A pin, a fixed or a guided support, or an axial spring, would hold it");
        }

        if (model is { IsNonlinear: true, Stretches: false } && model.Supports.Count(support => support.FixesAxially) > 1)
        {
            throw new InvalidBeamException(
                "supports",
                "the axis is held at more than one place and does not stretch, so the beam cannot deflect. "
                + "Hold it at one place, with rollers elsewhere, or give an axialRigidity.");
        }
    }

    private static ExactSolution InWaves(OrderedBeam ordered)
    {
        var coupled = new CoupledBeam(ordered, new AxialProblem(ordered).BendingForceAfter);

        if (!coupled.Algebra.Numbers.All(number => CoupledBeam.IsModerate(number.Size * ordered.Model.Length)))
        {
            throw UndecidedException.NoFormula("its waves are too long or too short for one to be of use");
        }

        var solved = new Elimination(coupled.Steps).Solve();
        return solved with { Coupled = coupled };
    }

    /// <summary>
    /// The solve skips a free end and leaves integrals standing, so only numbers show a divergence. It must show at several samples.
    /// </summary>
    private static void RequireFinite(SolvedBeam solved)
    {
        object Evaluate(Dictionary<Symbol, Rational> point)
        {
            var numbers = new Substitution(point.ToDictionary(value => value.Key, value => (Formula)value.Value));
            var ends = solved.RegionsAt(numbers).SelectMany(region => Fields.All.Select(field => region.End[(int)field]));
            return ends.Select(PreciseEvaluator.Sign).ToList();
        }

        var points = SamplePoints.Scattered(solved.Assumptions, solved.Model.Symbols()).Take(SamplesForDivergence).ToList();
        if (points.Count > 0 && points.TrueForAll(point => Attempt.Of(() => Evaluate(point), out _) is null))
        {
            throw new UndefinedValueException("An integral diverges.");
        }
    }
}
