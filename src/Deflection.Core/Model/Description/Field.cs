namespace Deflection.Core.Model;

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

    /// <summary>The normal stress in the top fibre, positive in tension. Like those after it, it follows from the forces.</summary>
    TopStress,
    BottomStress,

    /// <summary>The largest over the depth, with the sign of the shear.</summary>
    ShearStress,
}

internal static class Fields
{
    public const int Count = 6;

    /// <summary>The number of all fields: those of a state, and those that follow from them.</summary>
    public const int CountOfResults = 10;

    public static readonly Field[] All = [.. Enum.GetValues<Field>().Take(Count)];
    public static readonly Field[] Bending = [Field.Shear, Field.Moment, Field.Slope, Field.Deflection];

    public static readonly Field[] Stresses = [Field.TopStress, Field.BottomStress, Field.ShearStress];

    public static bool IsStress(this Field field) => field >= Field.TopStress;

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
        Field.TopStress => "top stress",
        Field.BottomStress => "bottom stress",
        Field.ShearStress => "shear stress",
        _ => "axial displacement",
    };

    public static Dimension Dimension(this Field field) => field switch
    {
        Field.Shear or Field.AxialForce => new(1, 0),
        Field.Moment => new(1, 1),
        Field.Slope => default,
        Field.GroundPressure => new(1, -1),
        >= Field.TopStress => new(1, -2),
        _ => new(0, 1),
    };
}
