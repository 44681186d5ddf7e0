using System.Runtime.CompilerServices;

namespace Deflection.Symbolic;

/// <summary>Reads a double as the decimal of 15 significant digits that it stands for, without going through text.</summary>
internal static class FifteenDigits
{
    /// <summary>How far, relative to its size, a position may be from another for the two to count as one.</summary>
    public const double SamePlace = 2e-14;

    /// <summary>How far a double may be from its decimal, relative to its size.</summary>
    public const double Distance = 5.2e-15;

    private const int ExactPowers = 22;
    private const int MostPlaces = 250;

    // Outside this size and its inverse, scaling by a power of ten could underflow or overflow.
    private const double SmallestScalable = 1e-230;

    // So near to a half, the last digit could round either way.
    private const double NearTie = 1e-9;

    private static readonly Ball[] PowersOfTen = ListPowers();

    /// <summary>value ≈ digits / 10^places. It fails near a tie, and far out in the range of doubles.</summary>
    public static bool TrySplit(double value, out double digits, out int places)
    {
        var size = Math.Abs(value);
        digits = 0;
        places = 0;
        if (!(size is > SmallestScalable and < 1 / SmallestScalable))
        {
            return size == 0;
        }

        places = MostPlacesOf(size);
        var scaled = Times(size, places);
        if (scaled.High >= 1e15)
        {
            scaled = Times(size, --places);
        }

        var whole = Math.Round(scaled.High);
        var fraction = scaled.High - whole + scaled.Low;
        digits = (whole + Math.Round(fraction)) * Math.Sign(value);
        return Math.Abs(Math.Abs(fraction) - 0.5) > NearTie;
    }

    /// <summary>Unbounded where the value is not finite.</summary>
    public static Ball ToBall(double value)
    {
        if (!TrySplit(value, out var digits, out var places))
        {
            return double.IsFinite(value) ? Ball.Of(Rational.FromDouble(value)) : Ball.Unbounded;
        }

        return places is >= 0 and <= ExactPowers ? Ball.Quotient(digits, PowersOfTen[places].High) : Times(digits, -places);
    }

    /// <summary>The double nearest to the decimal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Round(double value)
    {
        var places = MostPlacesOf(Math.Abs(value));
        if (places is > 0 and <= ExactPowers)
        {
            var power = PowersOfTen[Math.Abs(value) * PowersOfTen[places].High >= 1e15 ? places - 1 : places].High;
            var scaled = value * power;
            var digits = Math.Round(scaled);

            // Rounding the product can bring it onto a tie, but never past one.
            if (Math.Abs(scaled - digits) < 0.5)
            {
                return digits / power;
            }
        }

        return ToBall(value) is { IsBounded: true } ball ? ball.High : double.NaN;
    }

    /// <summary>From the binary exponent, and so right or one too many.</summary>
    private static int MostPlacesOf(double size) => 14 - ((((int)(BitConverter.DoubleToInt64Bits(size) >> 52) - 1023) * 315_653) >> 20);

    private static Ball Times(double value, int power) => power >= 0 ? value * PowersOfTen[power] : value / PowersOfTen[-power];

    private static Ball[] ListPowers()
    {
        var powers = new Ball[MostPlaces];
        powers[0] = 1;
        for (var k = 1; k < powers.Length; k++)
        {
            powers[k] = k <= ExactPowers ? 10 * powers[k - 1].High : powers[k - 1] * 10;
        }

        return powers;
    }
}
