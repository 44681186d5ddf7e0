namespace Deflection.Core;

/// <summary>What a stretch of beam does per unit of force, times the reference rigidity where it bends. Each may hold x.</summary>
/// <param name="Reference">The rigidity that slope and deflection are multiplied by.</param>
/// <param name="Bending">Reference / EI.</param>
/// <param name="Shear">Reference / kGA.</param>
/// <param name="Axial">1 / EA.</param>
internal sealed record Flexibility(Formula Reference, Formula Bending, Formula Shear, Formula Axial)
{
    /// <summary>For stretches whose displacements nothing depends on.</summary>
    public static readonly Flexibility Rigid = new(0, 0, 0, 0);

    public Flexibility Map(Func<Formula, Formula> map) => new(map(Reference), map(Bending), map(Shear), map(Axial));
}

/// <summary>The distributed loads that are acting, each about the same origin.</summary>
internal readonly record struct Loading(LocalFunction Transverse, LocalFunction Thermal, LocalFunction Axial)
{
    public Formula Origin => Transverse.Origin;

    public static Loading None(Formula origin)
    {
        var zero = new LocalFunction(origin, []);
        return new(zero, zero, zero);
    }

    public Loading With(Field field, LocalFunction intensity) => field switch
    {
        Field.Shear => this with { Transverse = Transverse + intensity },
        Field.Slope => this with { Thermal = Thermal + intensity },
        _ => this with { Axial = Axial + intensity },
    };

    public Loading About(Formula origin) => new(Transverse.About(origin), Thermal.About(origin), Axial.About(origin));
}

/// <summary>
/// The fields to the right of a point, given their values there and the loads acting. These are the
/// beam's differential equations, integrated; the solve, the brackets and the regions all come from them.
/// </summary>
internal sealed class Response
{
    private static readonly Formula MinusOne = -1;

    private readonly LocalFunction[] fields;

    public Response(in FieldValues start, Loading loading, Flexibility flexibility, LocalFunction? addedCurvature = null)
    {
        var shear = (loading.Transverse * MinusOne).Integrate(start[(int)Field.Shear]);
        var moment = shear.Integrate(start[(int)Field.Moment]);
        Curvature = (moment * flexibility.Bending) + (loading.Thermal * flexibility.Reference);
        Curvature = addedCurvature is null ? Curvature : Curvature + addedCurvature;
        var slope = Curvature.Integrate(start[(int)Field.Slope]);
        var deflection = (flexibility.Shear.IsZero ? slope : slope + (shear * -flexibility.Shear)).Integrate(start[(int)Field.Deflection]);
        var axialForce = (loading.Axial * MinusOne).Integrate(start[(int)Field.AxialForce]);
        fields =
        [
            shear, moment, slope, deflection, axialForce, (axialForce * flexibility.Axial).Integrate(start[(int)Field.AxialDisplacement])
        ];
        Loading = loading;
    }

    public Loading Loading { get; }

    public LocalFunction Curvature { get; }

    public LocalFunction this[Field field] => fields[(int)field];

    public FieldValues At(Formula x, Formula? distance = null)
    {
        distance ??= x - Loading.Origin;
        var state = default(FieldValues);
        for (var i = 0; i < Fields.Count; i++)
        {
            state[i] = fields[i].At(x, distance);
        }

        return state;
    }
}
