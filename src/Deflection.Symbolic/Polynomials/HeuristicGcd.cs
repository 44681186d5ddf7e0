namespace Deflection.Symbolic;

/// <summary>
/// The GCD read off the digits of an integer GCD (Char, Geddes and Gonnet), and verified by division.
/// It gives up where the integers grow too long, which is from about ten variables.
/// </summary>
internal static class HeuristicGcd
{
    private const int MostBits = 400_000;
    private const int Attempts = 4;

    /// <summary>The GCD with its integer content, or null.</summary>
    public static Polynomial? Try(Polynomial a, Polynomial b)
    {
        var bits = Math.Max(a.Leading.BitLength, b.Leading.BitLength);
        StepBudget.Spend(1 + (bits * bits / 100_000));
        var content = Integer.Gcd(a.Content(), b.Content());
        if (a.IsConstant || b.IsConstant)
        {
            return a.IsZero || b.IsZero ? null : Polynomial.Constant(content);
        }

        a = a.Primitive();
        b = b.Primitive();
        var variable = a.Variables[0];
        var heightA = Height(a);
        var heightB = Height(b);
        var radix = (2 * (heightA < heightB ? heightA : heightB)) + 29;
        for (var attempt = 0; attempt < Attempts; attempt++, radix = (radix * 73_794 / 27_011) + 1)
        {
            if (radix.BitLength * Math.Max(a.Degree(variable), b.Degree(variable)) > MostBits
                || Try(a.Evaluate(variable, radix), b.Evaluate(variable, radix)) is not { } image)
            {
                return null;
            }

            var candidate = FromDigits(image, variable, radix).Primitive();
            if (a.TryDivide(candidate) is not null && b.TryDivide(candidate) is not null)
            {
                return candidate.Scale(content, 1);
            }
        }

        return null;
    }

    private static Integer Height(Polynomial p) => Enumerable.Range(0, p.Count).Max(term => p.Coefficient(term).Abs());

    private static Polynomial FromDigits(Polynomial image, Variable variable, Integer radix)
    {
        var result = Polynomial.Zero;
        for (var power = 0; !image.IsZero; power++)
        {
            var digits = new TermList(image.Terms.Words, image.Count);
            for (var term = 0; term < image.Count; term++)
            {
                var digit = image.Coefficient(term) % radix;
                digit -= 2 * digit.Abs() > radix ? digit.Sign * radix : 0;
                if (!digit.IsZero)
                {
                    image.Terms.Monomial(term).CopyTo(digits.Append(digit));
                }
            }

            var coefficient = Polynomial.From(image.Variables, digits);
            result += coefficient * Polynomial.Of(variable, power);
            image = (image - coefficient).Scale(1, radix);
        }

        return result;
    }
}
