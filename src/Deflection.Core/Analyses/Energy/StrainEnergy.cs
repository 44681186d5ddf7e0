namespace Deflection.Core.Analyses;

/// <summary>The energy that a beam stores: for each force, the integral of its square over twice its rigidity.</summary>
internal static class StrainEnergy
{
    /// <summary>The forces whose strains the beam itself stores.</summary>
    public static readonly Field[] OfBeam = [Field.Moment, Field.Shear, Field.AxialForce];

    private const long StepsOfWaves = 5_000_000;

    /// <summary>That of the whole structure; or, between two places, that of the beam alone.</summary>
    public static Formula Total(SolvedBeam beam, (Formula From, Formula To)? stretch) =>
        Formula.Sum(OfBeam.Select(field => Of(beam, field, stretch))) + (stretch is null ? OfSprings(beam) : 0);

    /// <summary>That of the springs of supports and joints, and of the foundation.</summary>
    public static Formula OfSprings(SolvedBeam beam) =>
        Formula.Sum(Springs(beam).Select(spring => spring.Force.Pow(2) / (2 * spring.Stiffness))) + Of(beam, Field.Deflection, null);

    public static IEnumerable<(Formula Force, Formula Stiffness)> Springs(SolvedBeam beam)
    {
        var ofSupports =
            from support in beam.Model.Supports
            from spring in new[]
            {
                (Field: Field.Shear, support.Stiffness),
                (Field: Field.Moment, Stiffness: support.RotationalStiffness),
                (Field: Field.AxialForce, Stiffness: support.AxialStiffness),
            }
            where beam.UnknownOf(support, spring.Field) is not null && spring.Stiffness is not null
            select (FormulaOrNumber.Reaction(beam, support, spring.Field), spring.Stiffness!);

        // What a joint passes may differ from the force beside it by a load, so its opening is used.
        var ofJoints =
            from opening in beam.Ordered.Unknowns
            let joint = opening.Owner as JointModel
            where joint is { IsElastic: true }
            select (joint.Stiffness! * (Beside(beam, opening, Side.Right) - Beside(beam, opening, Side.Left)), joint.Stiffness!);
        return ofSupports.Concat(ofJoints);
    }

    /// <summary>
    /// What the square of a field is multiplied by: one over its rigidity, or for the deflection the foundation's modulus.
    /// </summary>
    public static Formula Weight(Flexibility flexibility, Field field) => field switch
    {
        Field.Moment => flexibility.Bending / flexibility.Reference,
        Field.Shear => flexibility.Shear / flexibility.Reference,
        Field.AxialForce => flexibility.Axial,
        _ => flexibility.Foundation * flexibility.Reference,
    };

    public static Formula Of(SolvedBeam beam, Field field, (Formula From, Formula To)? stretch)
    {
        var (from, to) = stretch ?? (0, beam.Model.Length);
        if (beam.Ordered.Segments.All(segment => Weight(segment.Flexibility, field).IsZero))
        {
            return 0;
        }

        if (beam.HasGeneralFormulas)
        {
            return Exactly(beam, field, from, to);
        }

        return beam.IsInNumbers && from.IsConstant && to.IsConstant
            ? InNumbers(beam, field, from, to)
            : StepBudget.Within(StepsOfWaves, () => Exactly(beam, field, from, to))
                ?? throw UndecidedException.NoFormula("its energy would be too long");
    }

    private static Formula Beside(SolvedBeam beam, Unknown opening, Side side) =>
        FormulaOrNumber.ValueAt(beam, opening.Field, opening.At, side, beam.Assumptions);

    private static Formula Exactly(SolvedBeam beam, Field field, Formula from, Formula to)
    {
        // Dividing by the common denominator last keeps the integrands polynomials.
        var divisor = beam.HasGeneralFormulas ? beam.Divisor(field) : 1;
        Formula Over((Formula From, Formula To, RegionResponse Region) part)
        {
            var force = beam.HasGeneralFormulas ? part.Region.Fields[field].ToFormula() : beam.FormulaOf(part.Region, field);
            return LocalFunction.Of(force * force * Weight(part.Region.Flexibility, field), part.From).Integrate(0).At(part.To);
        }

        return Formula.Sum(beam.Between(from, to, beam.WithInterval(from, to)).Select(Over)) / (2 * divisor * divisor);
    }

    private static Formula InNumbers(SolvedBeam beam, Field field, Formula from, Formula to)
    {
        // A uniform EA may still be a symbol.
        var unit = field == Field.AxialForce && beam.Model.Axial.Uniform is { } uniform ? uniform : 1;
        var force = Piecewise.Of(NumericEvaluation.Of(beam)[field]);
        var weight = DerivedFields.Along(beam.Ordered, segment => Weight(segment.Flexibility, field) * unit);
        beam.WithInterval(from, to);
        return ApproximateAtom.Of(
            force.Times(force).Times(weight).Integral(PreciseEvaluator.ToDouble(from), PreciseEvaluator.ToDouble(to)) / 2) / unit;
    }
}
