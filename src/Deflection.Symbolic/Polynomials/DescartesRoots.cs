using System.Numerics;

namespace Deflection.Symbolic;

/// <summary>Isolates the real roots of a square-free polynomial in one variable, by bisection and Descartes' rule of signs.</summary>
internal sealed class DescartesRoots
{
    private readonly Integer[] coefficients;

    /// <param name="squareFree">The polynomial. Any other variable in it is taken as one.</param>
    /// <param name="variable">Its variable; by default the first.</param>
    public DescartesRoots(Polynomial squareFree, Variable? variable = null)
    {
        variable ??= squareFree.Variables[0];
        coefficients = new Integer[squareFree.Degree(variable) + 1];
        for (var term = 0; term < squareFree.Count; term++)
        {
            coefficients[squareFree.Exponent(term, squareFree.IndexOf(variable))] += squareFree.Coefficient(term);
        }
    }

    /// <summary>One open interval for each root, in order; both ends are the root where bisection hit it.</summary>
    public List<(Rational Low, Rational High)> Isolate()
    {
        var degree = coefficients.Length - 1;
        var boundBits = 2 + Enumerable.Range(0, degree)
            .Max(k => Math.Max(0, coefficients[k].BitLength - coefficients[^1].BitLength + degree - k) / (degree - k));
        Integer bound = BigInteger.One << (int)boundBits;

        // x = bound (2t - 1) maps the unit interval onto all the roots.
        var scaled = coefficients.Select((c, k) => c * bound.Pow(k)).ToArray();
        var unit = Shifted(scaled, -1).Select((c, k) => c * (BigInteger.One << k)).ToArray();
        var found = new List<(Rational, Rational)>();
        var pending = new Stack<(Integer[]? Unit, Rational Low, Rational High)>([(unit, -bound, bound)]);
        while (pending.TryPop(out var next))
        {
            var changes = next.Unit is null ? 1 : SignChanges(Shifted([.. Enumerable.Reverse(next.Unit)], 1));
            if (changes == 1)
            {
                found.Add((next.Low, next.High));
            }
            else if (changes > 1)
            {
                var middle = (next.Low + next.High) / 2;
                var left = next.Unit!.Select((c, k) => c * (BigInteger.One << (degree - k))).ToArray();
                var right = Shifted(left, 1);
                pending.Push((right, middle, next.High));
                if (right[0].IsZero)
                {
                    pending.Push((null, middle, middle));
                }

                pending.Push((left, next.Low, middle));
            }
        }

        return found;
    }

    /// <summary>Bisects an isolating interval until it is no wider than <paramref name="width"/> and neither end is another root.</summary>
    public (Rational Low, Rational High) Narrow((Rational Low, Rational High) interval, Rational width)
    {
        var (low, high) = interval;
        var atLow = SignAt(coefficients, low);
        var atHigh = SignAt(coefficients, high);
        var afterLow = atLow != 0 ? atLow : SignAt([.. coefficients.Select((c, k) => c * k).Skip(1)], low);
        while (low != high && (high - low > width || atLow == 0 || atHigh == 0))
        {
            var middle = (low + high) / 2;
            var sign = SignAt(coefficients, middle);
            if (sign == 0)
            {
                return (middle, middle);
            }

            if (sign == afterLow)
            {
                (low, atLow) = (middle, sign);
            }
            else
            {
                (high, atHigh) = (middle, sign);
            }
        }

        return (low, high);
    }

    public IEnumerable<Rational> RationalRoots()
    {
        if (coefficients is [var c, var b, var a] && ((b * b) - (4 * a * c)) is { BitLength: < 50 } discriminant)
        {
            // Most factors of a textbook answer are such quadratics, and a double holds this root exactly.
            var root = (long)Math.Sqrt(Math.Max(0, discriminant.Small));
            var step = a.Sign * root;
            return root * root == discriminant.Small ? [Rational.Of(-b - step, 2 * a), Rational.Of(-b + step, 2 * a)] : [];
        }

        return HasNoRootModuloSomePrime() ? [] : NarrowedRationalRoots();
    }

    private IEnumerable<Rational> NarrowedRationalRoots()
    {
        // A rational root times the leading coefficient is an integer.
        var lead = coefficients[^1].Abs();
        foreach (var interval in Isolate())
        {
            var (low, high) = Narrow(interval, Rational.Of(1, 2 * lead));
            var candidate = Rational.Of((high * lead).Floor(), lead);
            if (candidate >= low && SignAt(coefficients, candidate) == 0)
            {
                yield return candidate;
            }
        }
    }

    private bool HasNoRootModuloSomePrime()
    {
        foreach (var prime in (ReadOnlySpan<int>)[7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67])
        {
            var image = Array.ConvertAll(coefficients, c => c.Mod(prime));
            var hasRoot = image[^1] == 0;
            for (var x = 0; x < prime && !hasRoot; x++)
            {
                var value = 0L;
                for (var k = image.Length - 1; k >= 0; k--)
                {
                    value = ((value * x) + image[k]) % prime;
                }

                hasRoot = value == 0;
            }

            if (!hasRoot)
            {
                return true;
            }
        }

        return false;
    }

    private static int SignAt(Integer[] p, Rational x)
    {
        StepBudget.Spend(p.Length * (1 + (x.BitLength / 256)));
        Integer value = 0, scale = 1;
        for (var k = p.Length - 1; k >= 0; k--, scale *= x.Denominator)
        {
            value = (value * x.Numerator) + (p[k] * scale);
        }

        return value.Sign;
    }

    private static Integer[] Shifted(Integer[] p, int by)
    {
        StepBudget.Spend(p.Length * p.Length);
        Integer[] shifted = [.. p];
        for (var done = 0; done < p.Length; done++)
        {
            for (var k = p.Length - 2; k >= done; k--)
            {
                shifted[k] += by * shifted[k + 1];
            }
        }

        return shifted;
    }

    private static int SignChanges(Integer[] p)
    {
        int changes = 0, previous = 0;
        foreach (var coefficient in p)
        {
            changes += coefficient.Sign * previous < 0 ? 1 : 0;
            previous = coefficient.IsZero ? previous : coefficient.Sign;
        }

        return changes;
    }
}
