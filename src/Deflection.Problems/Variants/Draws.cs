using System.Numerics;

namespace Deflection.Problems;

/// <summary>
/// Every combination of some choices once, in an order that a seed fixes. It is a Fisher-Yates shuffle that stores only the swaps, driven
/// by Steele, Lea and Flood's SplitMix64. Lecturers keep seeds, so nothing here may ever change.
/// </summary>
internal sealed class Draws(IReadOnlyList<int> counts, long seed)
{
    private ulong state = unchecked((ulong)seed);

    public BigInteger Total { get; } = counts.Aggregate(BigInteger.One, (product, count) => product * count);

    /// <summary>For each draw, the index of each choice.</summary>
    public IEnumerable<int[]> All()
    {
        var swapped = new Dictionary<BigInteger, BigInteger>();
        BigInteger At(BigInteger place) => swapped.TryGetValue(place, out var moved) ? moved : place;
        for (BigInteger done = 0; done < Total; done++)
        {
            var place = done + Below(Total - done);
            var drawn = At(place);
            swapped[place] = At(done);
            yield return Digits(drawn);
        }
    }

    private int[] Digits(BigInteger number)
    {
        var digits = new int[counts.Count];
        for (var i = 0; i < digits.Length; i++)
        {
            number = BigInteger.DivRem(number, counts[i], out var digit);
            digits[i] = (int)digit;
        }

        return digits;
    }

    /// <summary>It takes 32 bits more than the bound has, so the remainder is as good as even.</summary>
    private BigInteger Below(BigInteger bound)
    {
        BigInteger random = Next();
        for (var rest = bound >> 32; !rest.IsZero; rest >>= 64)
        {
            random = (random << 64) | Next();
        }

        return random % bound;
    }

    private ulong Next()
    {
        unchecked
        {
            var mixed = state += 0x9E3779B97F4A7C15;
            mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
            mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
            return mixed ^ (mixed >> 31);
        }
    }
}
