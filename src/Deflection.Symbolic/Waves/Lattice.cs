namespace Deflection.Symbolic;

/// <summary>The fewest lengths of which some distances are all small whole multiples: L/2 and a, for L, L/2 and L - a.</summary>
internal sealed class Lattice
{
    // Each multiple is a degree, and polynomials of a high degree are slow to cancel.
    private const int LargestMultiple = 48;

    private readonly Dictionary<Formula, Rational> steps = [];

    public Lattice(IEnumerable<Formula> distances)
    {
        foreach (var sizes in distances.SelectMany(Terms).GroupBy(term => term.Shape, term => term.Size.Abs()))
        {
            var step =
                sizes.Aggregate((a, b) => Rational.Of(Integer.Gcd(a.Numerator, b.Numerator), Integer.Lcm(a.Denominator, b.Denominator)));
            if (sizes.Max() <= step * LargestMultiple)
            {
                steps[sizes.Key] = step;
            }
        }
    }

    /// <summary>A distance as a sum of multiples. A term that is off the lattice is a unit of its own.</summary>
    public IEnumerable<(Formula Unit, int Count)> Decompose(Formula distance)
    {
        foreach (var (shape, size) in Terms(distance))
        {
            var isOn = steps.TryGetValue(shape, out var step) && (size / step).IsInteger && size.Abs() <= step * LargestMultiple;
            yield return isOn ? (shape * step, (int)(size / step).Numerator) : (shape * size.Abs(), size.Sign);
        }
    }

    private static IEnumerable<(Formula Shape, Rational Size)> Terms(Formula distance) =>
        Enumerable.Range(0, distance.IsZero ? 0 : distance.Numerator.Count)
            .Select(term => distance.WithNumerator(distance.Numerator.Filter(other => other == term)))
            .Select(part => (part / part.Factor, part.Factor));
}
