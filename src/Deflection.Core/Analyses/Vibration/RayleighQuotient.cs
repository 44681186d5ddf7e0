namespace Deflection.Core.Analyses;

/// <summary>Rayleigh's estimate of the lowest frequency, from the deflection under the weights at a gravity of one.</summary>
/// <param name="Loaded">The beam under those weights, which are reversed past each rigid support, as the first mode is.</param>
/// <param name="Work">The sum of each weight times its deflection.</param>
/// <param name="Inertia">The sum of each mass times the square of its deflection.</param>
internal sealed record RayleighQuotient(SolvedBeam Loaded, Formula Work, Formula Inertia)
{
    public static RayleighQuotient Of(OrderedBeam sprung)
    {
        static Formula MassIn(Formula? spring) => Derivative.Of(spring ?? 0, InertiaModel.Inertia);
        var (weights, sign) = (new List<(LoadModel Weight, Formula Mass)>(), 1);
        foreach (var (station, segment) in sprung.Stations.Zip(sprung.Segments.Cast<Segment?>().Append(null)))
        {
            sign *= station.Support is { FixesDeflection: true } && !station.At.IsZero ? -1 : 1;
            var (point, spread) = (MassIn(station.Support?.Stiffness), MassIn(segment?.Flexibility.Foundation) * sprung.Reference);
            weights.AddRange(point.IsZero ? [] : [(new PointLoad(Field.Shear, station.At, sign * point, station.Support!.Side), point)]);
            weights.AddRange(spread.IsZero ? [] : [(new SpreadLoad(Field.Shear, segment!.From, segment.To, sign * spread), spread)]);
        }

        var bare = sprung.Model.KeepingSymbols().Map((_, formula) => Substitution.Replace(formula, InertiaModel.Inertia, 0));
        var loaded = BeamSolver.Solve(bare with
        {
            Foundation = bare.Foundation.Values.All(modulus => modulus.IsZero) ? RigidityModel.OfFoundation : bare.Foundation,
            Loads = bare.Loads.AddRange(weights.Select(each => each.Weight)),
            Convention = SignConvention.Down,
        });
        return new(
            loaded,
            Formula.Sum(
                weights.Select(each => Sum(loaded, each.Weight, (each.Weight as SpreadLoad)?.Start ?? ((PointLoad)each.Weight).Size, 1))),
            Formula.Sum(weights.Select(each => Sum(loaded, each.Weight, each.Mass, 2))));
    }

    /// <summary>A factor times a power of the deflection, at a load or along it.</summary>
    private static Formula Sum(SolvedBeam beam, LoadModel load, Formula factor, int power)
    {
        if (beam is MacaulayBeam && !beam.Model.IsTapered && PowersOfX.Of(factor) is not null)
        {
            return load is not SpreadLoad spread
                ? factor * beam.ValueAt(Field.Deflection, ((PointLoad)load).At, Side.Right, beam.Assumptions).Pow(power)
                : Formula.Sum(
                beam.Between(spread.From, spread.To, beam.Assumptions).Select(part =>
                    LocalFunction.Of(factor * beam.FormulaOf(part.Region, Field.Deflection).Pow(power), part.From).Integrate(0)
                        .At(part.To)));
        }

        var curve = beam.IsInNumbers
            ? NumericEvaluation.Of(beam).Deflection
            : throw UndecidedException.NoFormula("Rayleigh's integrals need values here");
        double Term(double x) => PreciseEvaluator.ToDouble(Substitution.At(factor, Rational.FromDouble(x))) * Math.Pow(curve.At(x), power);
        return Rational.FromDouble(load is SpreadLoad over
            ? MathNet.Numerics.Integrate.GaussLegendre(Term, PreciseEvaluator.ToDouble(over.From), PreciseEvaluator.ToDouble(over.To), 48)
            : Term(PreciseEvaluator.ToDouble(((PointLoad)load).At)));
    }
}
