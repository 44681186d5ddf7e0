namespace Deflection.Core;

/// <summary>The functions of x that describe a beam.</summary>
internal enum Field
{
    Shear,
    Moment,
    Slope,
    Deflection,
    AxialForce,
    AxialDisplacement,

    /// <summary>What a foundation exerts, per length and upward. It follows from the deflection, and is no part of a state.</summary>
    GroundPressure,
}

internal static class Fields
{
    public const int Count = 6;

    public static readonly Field[] All = [.. Enum.GetValues<Field>().Take(Count)];
    public static readonly Field[] Bending = [Field.Shear, Field.Moment, Field.Slope, Field.Deflection];

    /// <summary>Whether the engine carries it multiplied by the reference rigidity, and the convention sets its sign.</summary>
    public static bool IsBendingDisplacement(this Field field) => field is Field.Slope or Field.Deflection;

    public static string Name(this Field field) => field switch
    {
        Field.Shear => "shear",
        Field.Moment => "moment",
        Field.Slope => "slope",
        Field.Deflection => "deflection",
        Field.AxialForce => "axial force",
        Field.GroundPressure => "ground pressure",
        _ => "axial displacement",
    };

    public static Dimension Dimension(this Field field) => field switch
    {
        Field.Shear or Field.AxialForce => new(1, 0),
        Field.Moment => new(1, 1),
        Field.Slope => default,
        Field.GroundPressure => new(1, -1),
        _ => new(0, 1),
    };
}
