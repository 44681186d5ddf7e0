namespace Deflection.Core.Solving;

/// <summary>A value, and its derivatives by the rotation of the section, the vertical force and the horizontal force.</summary>
internal readonly record struct ValueWithGradient(double Value, double ByAngle, double ByVertical, double ByHorizontal)
{
    public double Change(double angle, double vertical, double horizontal) =>
        (ByAngle * angle) + (ByVertical * vertical) + (ByHorizontal * horizontal);
}

/// <summary>How a piece of the axis lies under its forces. This is all in which the two nonlinear theories differ.</summary>
/// <param name="Rise">The rate of the deflection.</param>
/// <param name="Run">The rate of the axial displacement.</param>
/// <param name="Arm">What the vertical force adds to the rate of the moment, per unit.</param>
/// <param name="AxialForce">The force along the axis.</param>
/// <param name="Engesser">How much shear deformation magnifies a rotation; not positive where the equations break down.</param>
internal readonly record struct Strain(
    ValueWithGradient Rise, ValueWithGradient Run, ValueWithGradient Arm, double AxialForce, double Engesser)
{
    private const int ShearIterations = 8;

    // In radians: the correction that ends the iteration for the direction of the axis, and the largest that still counts as converged.
    private const double SettledCorrection = 2e-16;
    private const double LargestLastCorrection = 1e-12;

    /// <param name="angle">The rotation of the section.</param>
    /// <param name="vertical">The vertical force.</param>
    /// <param name="horizontal">The horizontal force.</param>
    /// <param name="axial">1/EA.</param>
    /// <param name="shear">1/kGA.</param>
    public static Strain Moderate(double angle, double vertical, double horizontal, double axial, double shear)
    {
        var engesser = 1 / (1 + (shear * horizontal));
        var gradient = engesser * (angle - (shear * vertical));
        var rise = new ValueWithGradient(gradient, engesser, -shear * engesser, -shear * engesser * gradient);
        var run = new ValueWithGradient(
            (axial * horizontal) - (gradient * gradient / 2),
            -gradient * rise.ByAngle,
            -gradient * rise.ByVertical,
            axial - (gradient * rise.ByHorizontal));
        return new(rise, run, new(1, 0, 0, 0), horizontal, engesser);
    }

    /// <inheritdoc cref="Moderate" path="/param"/>
    public static Strain Large(double angle, double vertical, double horizontal, double axial, double shear)
    {
        // Shear turns the axis from the section, by an amount that depends on the direction of the axis.
        for (var (direction, round) = (angle, 0); ; round++)
        {
            var sine = Math.Sin(direction);
            var cosine = Math.Cos(direction);
            var along = (horizontal * cosine) - (vertical * sine);
            var across = (vertical * cosine) + (horizontal * sine);
            var stretch = 1 + (axial * along);
            var engesser = 1 / (1 + (shear * ((stretch * along) - (axial * across * across))));
            var correction = engesser * (direction - angle + (shear * stretch * across));
            if (round < ShearIterations && Math.Abs(correction) > SettledCorrection * (Math.Abs(angle) + Math.Abs(direction)))
            {
                direction -= correction;
                continue;
            }

            var turn = new ValueWithGradient(
                direction,
                engesser,
                -shear * engesser * ((stretch * cosine) - (axial * sine * across)),
                -shear * engesser * ((stretch * sine) + (axial * cosine * across)));
            var extension = new ValueWithGradient(
                axial * along,
                -axial * across * turn.ByAngle,
                -axial * (sine + (across * turn.ByVertical)),
                axial * (cosine - (across * turn.ByHorizontal)));
            ValueWithGradient Projected(double value, double ofExtension, double ofTurn) => new(
                value,
                (ofExtension * extension.ByAngle) + (ofTurn * turn.ByAngle),
                (ofExtension * extension.ByVertical) + (ofTurn * turn.ByVertical),
                (ofExtension * extension.ByHorizontal) + (ofTurn * turn.ByHorizontal));

            // 1 - cos would lose the digits of a small angle.
            var shortening = cosine > 0 ? sine * sine / (1 + cosine) : 1 - cosine;
            var run = Projected((extension.Value * cosine) - shortening, cosine, -stretch * sine);
            var isSound = stretch > 0 && Math.Abs(correction) < LargestLastCorrection;
            return new(
                Projected(stretch * sine, sine, stretch * cosine),
                run,
                run with { Value = stretch * cosine },
                along,
                isSound ? engesser : 0);
        }
    }
}
