namespace Deflection.Core.Solving;

/// <summary>How an axial force and a foundation act on a stretch, written in the wave numbers that they cause.</summary>
/// <param name="Algebra">Holds the wave numbers.</param>
/// <param name="Tension">N over the reference rigidity.</param>
/// <param name="Ground">The modulus of the foundation over the reference rigidity.</param>
/// <param name="Roots">One of each pair of opposite roots of the characteristic equation: two on a foundation, and else one.</param>
internal sealed record Coupling(WaveAlgebra Algebra, Formula Tension, Formula Ground, Formula[] Roots);

/// <summary>What the response of a coupled stretch has beyond the fields of a state. Remainders hold the algebra's exponentials.</summary>
internal sealed record WaveResponse(WaveAlgebra Algebra, LocalFunction Shear, LocalFunction GroundPressure);

/// <summary>
/// The equations of a <see cref="Response"/> where the deflection acts back on the forces: V' = -q - k y, M' = V + N y' - m,
/// θ' = M/EI + κ, and y' = θ - (V + N y')/kGA after Engesser.
/// </summary>
internal sealed class CoupledEquations(Loading loading, Flexibility flexibility, Coupling coupling)
{
    private readonly Formula bending = flexibility.Bending;
    private readonly Formula slip = flexibility.Shear;
    private readonly Formula tension = coupling.Tension;
    private readonly Formula ground = coupling.Ground;
    private readonly Formula engesser = 1 / (1 + (coupling.Tension * flexibility.Shear));
    private readonly Oscillation load = new(loading.Transverse);
    private readonly Oscillation couple = new(loading.Couple);
    private readonly Oscillation heat = new(loading.Thermal * flexibility.Reference);

    /// <summary>The four bending fields of the state, and the rest.</summary>
    public (LocalFunction[] Fields, WaveResponse Waves) Solve(in FieldValues start)
    {
        var gradientAtStart = engesser * (start[(int)Field.Slope] - (slip * start[(int)Field.Shear]));
        var (force, moment, deflection) = bending.IsZero ? OfRigidPart(start)
            : ground.IsZero ? UnderAxialForce(start, gradientAtStart)
            : OnFoundation(start, gradientAtStart);
        var gradient = deflection.Derivative;
        LocalFunction Written(Oscillation function) => function.Written(coupling.Algebra);

        LocalFunction[] fields =
            [Written(force), Written(moment), Written((gradient * (1 / engesser)) + (force * slip)), Written(deflection)];
        return (fields, new(coupling.Algebra, Written(force + (gradient * tension)), fields[(int)Field.Deflection] * -ground));
    }

    /// <summary>A part that does not bend has no waves: its shape is known first, and statics gives the moment.</summary>
    private (Oscillation Force, Oscillation Moment, Oscillation Deflection) OfRigidPart(in FieldValues start)
    {
        var force = (loading.Transverse * -1).Integrate(start[(int)Field.Shear]);
        var gradient = (heat.Particular.Integrate(start[(int)Field.Slope]) + (force * -slip)) * engesser;
        var moment = (force + (gradient * tension) + (loading.Couple * -1)).Integrate(start[(int)Field.Moment]);
        return (new(force), new(moment), new(gradient.Integrate(start[(int)Field.Deflection])));
    }

    private (Oscillation Force, Oscillation Moment, Oscillation Deflection) UnderAxialForce(in FieldValues start, Formula gradient)
    {
        var force = new Oscillation((loading.Transverse * -1).Integrate(start[(int)Field.Shear]));
        var forcing = (((heat * tension) - load) * engesser) - couple.Derivative;
        var rate = start[(int)Field.Shear] + (tension * gradient) - couple.AtOrigin;
        var moment = forcing.Solve(coupling.Roots[0], start[(int)Field.Moment], rate);

        // What statics leaves of the moment is N y.
        var ofStatics = (force - couple).Particular.Integrate(start[(int)Field.Moment] - (tension * start[(int)Field.Deflection]));
        return (force, moment, (moment - new Oscillation(ofStatics)) * (1 / tension));
    }

    private (Oscillation Force, Oscillation Moment, Oscillation Deflection) OnFoundation(in FieldValues start, Formula gradient)
    {
        var first = start[(int)Field.Deflection];
        var imposed = heat + (load * slip);
        var rateOfMoment = start[(int)Field.Shear] + (tension * gradient) - couple.AtOrigin;
        var second = engesser * ((bending * start[(int)Field.Moment]) + imposed.AtOrigin + (slip * ground * first));
        var third = engesser * ((bending * rateOfMoment) + imposed.Derivative.AtOrigin + (slip * ground * gradient));
        var forcing = (imposed.Derivative.Derivative - ((load + couple.Derivative) * bending)) * engesser;

        // The equation of the fourth order is two of the second, one after the other.
        var square = coupling.Roots[1].Pow(2);
        var deflection = forcing.Solve(coupling.Roots[0], second - (square * first), third - (square * gradient))
            .Solve(coupling.Roots[1], first, gradient);
        var moment = ((deflection.Derivative.Derivative * (1 / engesser)) - imposed - (deflection * (slip * ground))) * (1 / bending);
        return (moment.Derivative + couple - (deflection.Derivative * tension), moment, deflection);
    }
}
