namespace Deflection.Reports;

/// <summary>Converts between the public choice of units and the engine's.</summary>
internal static class UnitSystems
{
    public static UnitSystem ToSystem(this DisplayUnits display, UnitSystem automatic) => display switch
    {
        DisplayUnits.Automatic => automatic,
        DisplayUnits.None => UnitSystem.None,
        DisplayUnits.Metric => UnitSystem.Metric,
        _ => UnitSystem.UsCustomary,
    };

    public static DisplayUnits ToDisplay(this UnitSystem system) => system switch
    {
        UnitSystem.None => DisplayUnits.None,
        UnitSystem.Metric => DisplayUnits.Metric,
        _ => DisplayUnits.UsCustomary,
    };
}
