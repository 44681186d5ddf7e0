using UnitsNet;

namespace Deflection.Units;

/// <summary>The units that beam problems use, by the spellings that engineers write.</summary>
internal static class UnitTable
{
    // Compound units are built from the basic ones exactly, so that 1 ksi times 1 in² is 1 kip to the last digit.
    private static readonly Dictionary<string, (string Unit, int Power)[]> Compounds = new()
    {
        ["Pa"] = [("N", 1), ("m", -2)],
        ["kPa"] = [("kN", 1), ("m", -2)],
        ["MPa"] = [("N", 1), ("mm", -2)],
        ["GPa"] = [("kN", 1), ("mm", -2)],
        ["psi"] = [("lbf", 1), ("in", -2)],
        ["ksi"] = [("kip", 1), ("in", -2)],
        ["psf"] = [("lbf", 1), ("ft", -2)],
        ["ksf"] = [("kip", 1), ("ft", -2)],
        ["plf"] = [("lbf", 1), ("ft", -1)],
        ["klf"] = [("kip", 1), ("ft", -1)],
    };

    private static readonly string[] Lengths = ["m", "mm", "cm", "km", "in", "inch", "inches", "ft", "foot", "feet"];
    private static readonly string[] Forces = ["N", "kN", "MN", "lb", "lbs", "lbf", "kip", "kips"];
    private static readonly string[] Angles = ["rad", "mrad", "deg", "°"];
    private static readonly string[] Temperatures = ["K", "°C", "degC", "°F", "degF"];

    public static IEnumerable<string> Spellings => [.. Lengths, .. Forces, .. Angles, .. Temperatures, .. Compounds.Keys];

    /// <summary>A word as basic units, or null. In <c>kNm2</c> the power is that of the length alone.</summary>
    public static (string Unit, int Power)[]? Expand(string word, int power)
    {
        if (Compounds.TryGetValue(word, out var parts))
        {
            return Array.ConvertAll(parts, part => (part.Unit, part.Power * power));
        }

        return Spellings.Contains(word) ? [(word, power)]
            : Forces.FirstOrDefault(force =>
                word.StartsWith(force, StringComparison.Ordinal) && Lengths.Contains(word[force.Length..])) is { } force
                ? [(force, 1), (word[force.Length..], power)]
            : null;
    }

    public static Dimension DimensionOf(string unit) =>
        Lengths.Contains(unit) ? Dimension.OfLength
            : Forces.Contains(unit) ? Dimension.OfForce
            : Temperatures.Contains(unit) ? new(0, 0, 1)
            : default;

    public static bool IsCustomary(string unit) => unit[0] is 'i' or 'f' or 'l' || unit.StartsWith("kip", StringComparison.Ordinal);

    /// <summary>The size of a basic unit in SI. Each defined factor has at most 15 digits, so it is read exactly.</summary>
    public static Formula SizeOf(string unit) => unit switch
    {
        "deg" or "°" => Elementary.Pi / 180,
        "°F" or "degF" => Rational.Of(5, 9),
        _ => Rational.FromDouble(unit switch
        {
            "mm" => Length.FromMillimeters(1).Meters,
            "cm" => Length.FromCentimeters(1).Meters,
            "km" => Length.FromKilometers(1).Meters,
            "in" or "inch" or "inches" => Length.FromInches(1).Meters,
            "ft" or "foot" or "feet" => Length.FromFeet(1).Meters,
            "kN" => Force.FromKilonewtons(1).Newtons,
            "MN" => Force.FromMeganewtons(1).Newtons,
            "lb" or "lbs" or "lbf" => Force.FromPoundsForce(1).Newtons,
            "kip" or "kips" => Force.FromKilopoundsForce(1).Newtons,
            "mrad" => Angle.FromMilliradians(1).Radians,
            _ => 1,
        }),
    };
}
