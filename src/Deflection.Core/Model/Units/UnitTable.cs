namespace Deflection.Core.Model;

/// <summary>The units that beam problems use, by the spellings that engineers write.</summary>
internal static class UnitTable
{
    /// <summary>What is wanted of a symbol's value, which holds no symbols, so that t and s are units in it.</summary>
    public static readonly Dimension AnyKind = new(0, 0, Time: 1);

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
        ["Hz"] = [("s", -1)],
    };

    // The micro sign and the Greek letter look alike, and keyboards give either.
    private static readonly string[] Lengths = ["m", "mm", "cm", "km", "µm", "μm", "in", "inch", "inches", "ft", "foot", "feet"];
    private static readonly string[] Forces = ["N", "daN", "kN", "MN", "kgf", "lb", "lbs", "lbf", "kip", "kips", "kipf"];
    private static readonly string[] Masses = ["kg", "tonne", "tonnes", "lbm", "slug"];
    private static readonly string[] Angles = ["rad", "mrad", "deg", "°"];
    private static readonly string[] Temperatures = ["K", "°C", "degC", "°F", "degF"];

    // In the case that they are typed in, these are a thousandth of a newton or pascal; in another, a million.
    private static readonly string[] Treacherous = ["mN", "mn", "mNm", "mnm", "mPa"];

    public static IEnumerable<string> Spellings => [.. Lengths, .. Forces, .. Masses, .. Angles, .. Temperatures, .. Compounds.Keys];

    /// <summary>Why a word that looks like a unit is not taken for one; null for any other word.</summary>
    public static string? Doubt(string word) =>
        Treacherous.Contains(word)
            ? $"'{word}' could start with milli or with mega. Write MN or MPa for mega, and N or Pa for less."
            : null;

    /// <summary>A word as a unit, or null. In <c>kNm2</c> the power is that of the length alone.</summary>
    public static Unit? Exactly(string word, int power) => Readings(word, power, StringComparison.Ordinal).FirstOrDefault();

    /// <summary>
    /// The unit that a word names in any letter case, with k for kip. Only k and K have two readings, which the wanted kind decides.
    /// </summary>
    public static Unit? Loosely(string word, int power, Dimension? wanted = null)
    {
        if (Treacherous.Contains(word))
        {
            return null;
        }

        var readings = OfMassOrTime(word, power, wanted).Concat(InShorthand(word, power))
            .Concat(Readings(word, power, StringComparison.OrdinalIgnoreCase)).ToList();
        return readings.Find(unit => unit.Dimension == wanted) ?? OfMassOrTime(word, power, wanted).FirstOrDefault() ?? Exactly(word, power)
            ?? readings.FirstOrDefault();
    }

    public static Dimension DimensionOf(string unit)
    {
        if (Lengths.Contains(unit))
        {
            return Dimension.OfLength;
        }

        if (Forces.Contains(unit))
        {
            return Dimension.OfForce;
        }

        return Temperatures.Contains(unit) ? new(0, 0, 1) : Masses.Contains(unit) ? Dimension.OfMass : unit == "s" ? new(0, 0, Time: 1)
            : default;
    }

    public static bool IsCustomary(string unit) =>
        unit[0] is 'i' or 'f' or 'l' || unit == "slug" || unit.StartsWith("kip", StringComparison.Ordinal);

    /// <summary>The size of a basic unit in SI, by its definition.</summary>
    public static Formula SizeOf(string unit) => unit switch
    {
        "deg" or "°" => Elementary.Pi / 180,
        "°F" or "degF" => Rational.Of(5, 9),
        "slug" => SizeOf("lbf") / SizeOf("ft"),
        _ => Rational.Parse(unit switch
        {
            "mm" or "mrad" => "0.001",
            "µm" or "μm" => "1e-6",
            "cm" => "0.01",
            "daN" => "10",
            "kgf" => "9.80665",
            "km" or "kN" or "tonne" or "tonnes" => "1000",
            "lbm" => "0.45359237",
            "MN" => "1e6",
            "in" or "inch" or "inches" => "0.0254",
            "ft" or "foot" or "feet" => "0.3048",
            "lb" or "lbs" or "lbf" => "4.4482216152605",
            "kip" or "kips" or "kipf" => "4448.2216152605",
            _ => "1",
        }),
    };

    private static IEnumerable<Unit> Readings(string word, int power, StringComparison comparison)
    {
        var whole =
            from name in Spellings
            where name.Equals(word, comparison)
            let parts = Compounds.GetValueOrDefault(name, [(name, 1)])
            select new Unit(Array.ConvertAll(parts, part => (part.Unit, part.Power * power)));
        var moments =
            from force in Forces
            where word.StartsWith(force, comparison)
            from length in Lengths
            where (force + length).Equals(word, comparison)
            select new Unit([(force, 1), (length, power)]);
        return whole.Concat(moments);
    }

    /// <summary>Where no time enters, t and s are symbols, and lb is a force.</summary>
    private static IEnumerable<Unit> OfMassOrTime(string word, int power, Dimension? wanted) => (word, wanted?.Time ?? 0) switch
    {
        ("s" or "sec", not 0) => [new([("s", power)])],
        ("t", not 0) => [new([("tonne", power)])],
        ("lb" or "lbs", 2) => [new([("lbm", power)])],
        _ => [],
    };

    /// <summary>k, kft, ftlb and the like, as engineers write them.</summary>
    private static IEnumerable<Unit> InShorthand(string word, int power) => word.ToLowerInvariant() switch
    {
        "k" => [new([("kip", power)])],
        "kft" or "ftk" or "ftkip" or "ftkips" => [new([("kip", 1), ("ft", power)])],
        "inkip" or "inkips" => [new([("kip", 1), ("in", power)])],
        "ftlb" or "ftlbs" or "ftlbf" => [new([("lbf", 1), ("ft", power)])],
        "inlb" or "inlbs" or "inlbf" => [new([("lbf", 1), ("in", power)])],
        "mkn" => [new([("kN", 1), ("m", power)])],
        "radian" or "radians" or "rads" => [new([("rad", power)])],
        "degree" or "degrees" => [new([("deg", power)])],
        "metre" or "metres" or "meter" or "meters" => [new([("m", power)])],
        _ => [],
    };
}
