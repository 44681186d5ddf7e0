using System.Numerics;

namespace Deflection.Symbolic;

/// <summary>Integer roots, and factors by trial division. A factor above the trial bound may be composite.</summary>
internal static class Primes
{
    private const int TrialBound = 5_000;

    public static List<(Integer Factor, int Count)> Factor(Integer value)
    {
        var factors = new List<(Integer, int)>();
        for (var p = 2; p <= TrialBound && value >= p * p; p += p == 2 ? 1 : 2)
        {
            var count = 0;
            for (; value.Mod(p) == 0; count++)
            {
                StepBudget.Spend(1 + (value.BitLength / 64));
                value /= p;
            }

            if (count > 0)
            {
                factors.Add((p, count));
            }
        }

        var power = 1;
        foreach (var index in (ReadOnlySpan<int>)[2, 3])
        {
            while (value > TrialBound && FloorRoot(value.Big, index) is var root && BigInteger.Pow(root, index) == value.Big)
            {
                value = root;
                power = power * index;
            }
        }

        if (!value.IsOne)
        {
            factors.Add((value, power));
        }

        return factors;
    }

    /// <summary>The largest integer whose power is at most the value, by Newton's method from above.</summary>
    public static BigInteger FloorRoot(BigInteger value, int index)
    {
        if (value.IsZero)
        {
            return value;
        }

        // The root of the leading half is a start that leaves two or three steps.
        var dropped = (int)(value.GetBitLength() / (2 * index));
        var root = dropped < 2 ? 32 : (FloorRoot(value >> (dropped * index), index) + 1) << dropped;
        while (true)
        {
            StepBudget.Spend(1 + (value.GetBitLength() / 64));
            var next = (((index - 1) * root) + (value / BigInteger.Pow(root, index - 1))) / index;
            if (next >= root)
            {
                return root;
            }

            root = next;
        }
    }
}
