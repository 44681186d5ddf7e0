using UnitsNet;

namespace Deflection.Units;

/// <summary>Converts a UnitsNet quantity by the definition of its unit, where UnitsNet itself rounds.</summary>
internal static class ExactUnits
{
    // UnitsNet gives some factors to seven digits. The survey foot, the nearest other unit, is 2e-6 from the foot.
    private const double Agreement = 5e-7;

    private static readonly Formula[] Forces = [1, UnitTable.SizeOf("lbf"), Rational.Parse("9.80665")];
    private static readonly Formula[] Lengths = [1, UnitTable.SizeOf("in"), UnitTable.SizeOf("ft"), 3 * UnitTable.SizeOf("ft")];
    private static readonly Formula[] Others =
    [
        1,
        UnitTable.SizeOf("deg"),
        1 / UnitTable.SizeOf("deg"),
        Rational.Of(5, 9),
        Rational.Of(9, 5),
    ];

    /// <param name="quantity">The quantity.</param>
    /// <param name="inSi">What UnitsNet makes of it in SI.</param>
    /// <param name="dimension">Its kind.</param>
    public static Formula InSi(IQuantity quantity, double inSi, Dimension dimension)
    {
        var number = (double)quantity.Value;
        var sizes =
            from other in Others
            from force in Forces
            from length in Lengths
            let size = other * force.Pow(dimension.Force) * length.Pow(dimension.Length)
            let decades = Math.Log10(inSi / number / PreciseEvaluator.ToDouble(size))
            where Math.Abs(decades - Math.Round(decades)) * Math.Log(10) < Agreement
            select size * ((Formula)10).Pow((int)Math.Round(decades));
        return sizes.FirstOrDefault() is { } exact ? exact * Rational.FromDouble(number) : Rational.FromDouble(inSi);
    }
}
