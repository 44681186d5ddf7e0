namespace Deflection.Core.Solving;

/// <summary>What a stretch of beam does per unit of force, times the reference rigidity where it bends. Each may hold x.</summary>
/// <param name="Reference">The rigidity that slope and deflection are multiplied by.</param>
/// <param name="Bending">Reference / EI.</param>
/// <param name="Shear">Reference / kGA.</param>
/// <param name="Axial">1 / EA.</param>
internal sealed record Flexibility(Formula Reference, Formula Bending, Formula Shear, Formula Axial)
{
    /// <summary>For stretches whose displacements nothing depends on.</summary>
    public static readonly Flexibility Rigid = new(0, 0, 0, 0);

    /// <summary>The modulus of the foundation, over the reference.</summary>
    public Formula Foundation { get; init; } = Formula.Zero;

    public SectionModel? Section { get; init; }

    /// <summary>In the exact solve, how an axial force or a foundation acts back on the stretch; null where neither does.</summary>
    public Coupling? Coupling { get; init; }

    public bool VariesWithX => Bending.DependsOn(Symbol.X) || Shear.DependsOn(Symbol.X) || Axial.DependsOn(Symbol.X);

    public Flexibility Map(Func<Formula, Formula> map) =>
        this with { Reference = map(Reference), Bending = map(Bending), Shear = map(Shear), Axial = map(Axial) };
}

/// <summary>The distributed loads that are acting, each about the same origin.</summary>
internal readonly record struct Loading(
    LocalFunction Transverse, LocalFunction Couple, LocalFunction Thermal, LocalFunction Axial, LocalFunction Stretch)
{
    public Formula Origin => Transverse.Origin;

    public static Loading None(Formula origin)
    {
        var zero = new LocalFunction(origin, []);
        return new(zero, zero, zero, zero, zero);
    }

    public Loading With(Field field, LocalFunction intensity) => field switch
    {
        Field.Shear => this with { Transverse = Transverse + intensity },
        Field.Moment => this with { Couple = Couple + intensity },
        Field.Slope => this with { Thermal = Thermal + intensity },
        Field.AxialDisplacement => this with { Stretch = Stretch + intensity },
        _ => this with { Axial = Axial + intensity },
    };

    /// <summary>The loads that bend the beam, times a factor.</summary>
    public Loading BendingTimes(Formula factor) =>
        None(Origin) with { Transverse = Transverse * factor, Couple = Couple * factor, Thermal = Thermal * factor };

    public Loading About(Formula origin) =>
        new(Transverse.About(origin), Couple.About(origin), Thermal.About(origin), Axial.About(origin), Stretch.About(origin));
}

/// <summary>Strains that no force or load of a response accounts for, each scaled as the field that it integrates to.</summary>
internal sealed record AddedStrains(LocalFunction? Curvature = null, LocalFunction? Shear = null, LocalFunction? Axial = null);

/// <summary>
/// The fields to the right of a point, given their values there and the loads acting. These are the
/// beam's differential equations, integrated; the solve, the brackets and the regions all come from them.
/// </summary>
internal sealed class Response
{
    private static readonly Formula MinusOne = -1;

    private readonly LocalFunction[] fields;
    private readonly WaveResponse? waves;

    public Response(in FieldValues start, Loading loading, Flexibility flexibility, AddedStrains? added = null)
    {
        var axialForce = (loading.Axial * MinusOne).Integrate(start[(int)Field.AxialForce]);
        var strain = (axialForce * flexibility.Axial) + loading.Stretch;
        var axialDisplacement = Plus(strain, added?.Axial).Integrate(start[(int)Field.AxialDisplacement]);
        Loading = loading;
        if (flexibility.Coupling is { } coupling)
        {
            (var bending, waves) = new CoupledEquations(loading, flexibility, coupling).Solve(start);
            fields = [.. bending, axialForce, axialDisplacement];
            Curvature = (this[Field.Moment] * flexibility.Bending) + (loading.Thermal * flexibility.Reference);
            return;
        }

        var shear = (loading.Transverse * MinusOne).Integrate(start[(int)Field.Shear]);
        var moment = (shear + (loading.Couple * MinusOne)).Integrate(start[(int)Field.Moment]);
        Curvature = Plus((moment * flexibility.Bending) + (loading.Thermal * flexibility.Reference), added?.Curvature);
        var slope = Curvature.Integrate(start[(int)Field.Slope]);
        var gradient = Plus(flexibility.Shear.IsZero ? slope : slope + (shear * -flexibility.Shear), added?.Shear);
        var deflection = gradient.Integrate(start[(int)Field.Deflection]);
        fields = [shear, moment, slope, deflection, axialForce, axialDisplacement];
    }

    private Response(LocalFunction[] fields, LocalFunction curvature, Loading loading, WaveResponse? waves)
    {
        this.fields = fields;
        this.waves = waves;
        Curvature = curvature;
        Loading = loading;
    }

    public Loading Loading { get; }

    public LocalFunction Curvature { get; }

    /// <summary>A result. The shear is the force across the deformed axis, whereas a state holds the vertical force.</summary>
    public LocalFunction this[Field field] => field switch
    {
        Field.Shear when waves is not null => waves.Shear,
        Field.GroundPressure => waves?.GroundPressure ?? new(Loading.Origin, []),
        _ => fields[(int)field],
    };

    /// <summary>This response with another formula for one field.</summary>
    public Response With(Field field, LocalFunction function) =>
        new([.. fields.Select((own, i) => i == (int)field ? function : own)], Curvature, Loading, waves);

    /// <summary>This and a multiple of another, about this one's origin.</summary>
    public Response Plus(Response other, Formula factor)
    {
        LocalFunction Sum(LocalFunction own, LocalFunction added) => own + (added.About(own.Origin) * factor);
        LocalFunction Result(Field field) => Sum(this[field], other[field]);

        var loading = new Loading(
            Sum(Loading.Transverse, other.Loading.Transverse),
            Sum(Loading.Couple, other.Loading.Couple),
            Sum(Loading.Thermal, other.Loading.Thermal),
            Sum(Loading.Axial, other.Loading.Axial),
            Sum(Loading.Stretch, other.Loading.Stretch));
        var both = (waves ?? other.waves)?.Algebra is { } algebra
            ? new WaveResponse(algebra, Result(Field.Shear), Result(Field.GroundPressure))
            : null;
        return new([.. fields.Zip(other.fields, Sum)], Sum(Curvature, other.Curvature), loading, both);
    }

    /// <summary>The state at a place.</summary>
    public FieldValues At(Formula x, Formula? distance = null, Field? skipped = null)
    {
        distance ??= x - Loading.Origin;
        var state = default(FieldValues);
        for (var i = 0; i < Fields.Count; i++)
        {
            var value = (Field)i == skipped ? Formula.Zero : fields[i].At(x, distance);
            state[i] = waves?.Algebra.At(value, x) ?? value;
        }

        return state;
    }

    private static LocalFunction Plus(LocalFunction strain, LocalFunction? added) => added is null ? strain : strain + added;
}
