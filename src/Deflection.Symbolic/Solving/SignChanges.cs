namespace Deflection.Symbolic;

/// <summary>A place at which a function changes sign; where it is not certain, it lies in the interval for some values only.</summary>
internal sealed record Crossing(Formula At, bool IsCertain);

/// <summary>Finds the places strictly inside an interval at which a function of x changes sign.</summary>
internal sealed class SignChanges(Formula from, Formula to, Assumptions assumptions)
{
    private const int LargestSimpleDenominator = 24;
    private const double WidthOfSplitRoot = 1e-5;
    private const int MostDerivatives = 3;

    // The sign next to an end is read at this part of the interval from it.
    private const double ProbeFromEnd = 1e-12;

    private int Depth { get; init; }

    /// <summary>The crossings, in no order; null where the symbols leave them unknown.</summary>
    public List<Crossing>? Of(Polynomial function)
    {
        var crossings = new List<Crossing>();
        foreach (var (factor, count) in PowersOfX.HoldsX(function) ? Factorizer.Factor(PowersOfX.Shape(function)) : [])
        {
            if (count % 2 == 0 || (factor.Count == 1 && factor.HasAtoms && assumptions.IsPositive(factor.Variables[0])))
            {
                continue;
            }

            if (OfFactor(factor) is not { } found)
            {
                return null;
            }

            crossings.AddRange(found);
        }

        return crossings;
    }

    /// <summary>The square root, with every square factor of known sign taken outside.</summary>
    public Formula Sqrt(Formula square)
    {
        var outside = Formula.One;
        foreach (var (part, side) in (ReadOnlySpan<(Polynomial, int)>)[(square.Numerator, 1), (square.Denominator, -1)])
        {
            foreach (var (factor, count) in Factorizer.Factor(part).Where(factor => factor.Count > 1))
            {
                outside *= assumptions.Sign(factor) is { } sign and not 0 ? (sign * Formula.Of(factor)).Pow(side * (count / 2)) : 1;
            }
        }

        return outside * Elementary.Sqrt(square / (outside * outside));
    }

    /// <summary>The sign changes in 0 .. 1 of a function of x alone.</summary>
    private static IEnumerable<Formula> ByApproximation(Formula function)
    {
        var fit = new ChebyshevFit(function, 0, 1);
        var polynomials = fit.Polynomials(fit.Size);
        var evaluator = new PreciseEvaluator();
        int SignAt(Rational x) => evaluator.EvaluateAt(function, x, PreciseEvaluator.DoubleBits).Sign;

        // Rounding splits a root at an end, or a double root, into several; only precise signs between them count.
        var places = polynomials.SelectMany(polynomial => polynomial.Crossings().Append(polynomial.To)).Prepend(0).ToList();
        var probes = places.Zip(places.Skip(1)).Where(gap => gap.Second - gap.First > WidthOfSplitRoot).Select(gap =>
            (gap.First + gap.Second) / 2)
            .Concat(function.Contains<IntegralAtom>() ? [] : [ProbeFromEnd, 1 - ProbeFromEnd]).Order()
            .Select(Rational.FromDouble).Select(x => (X: x, Sign: SignAt(x))).Where(probe => probe.Sign != 0).ToList();
        foreach (var (before, after) in probes.Zip(probes.Skip(1)).Where(pair => pair.First.Sign != pair.Second.Sign))
        {
            var root = Formula.Of(new IsolatedRootAtom(function, before.X, after.X));
            var near = PreciseEvaluator.ToRational(root, PreciseEvaluator.DoubleBits);
            yield return Enumerable.Range(2, LargestSimpleDenominator - 1)
                .Select(denominator => (Formula)Rational.Of((near * denominator).Round(), denominator))
                .FirstOrDefault(simple =>
                    (simple.Factor - near).Abs() < Rational.Of(1, 1L << 36)
                    && Equality.IsZero(Substitution.At(function, simple), Assumptions.None))
                ?? root;
        }
    }

    private IEnumerable<Crossing>? OfFactor(Polynomial factor)
    {
        var function = Formula.Of(factor);
        var powers = PowersOfX.Of(function);
        if (powers is [var offset, var slope])
        {
            var inside = Inside([-offset / slope], isReal: true).ToList();
            return (inside is [{ IsCertain: false }] ? SignOfEnds(function) : null) switch
            {
                null => inside,
                < 0 => [inside[0] with { IsCertain = true }],
                _ => [],
            };
        }

        var local = PowersOfX.Shape(Substitution.At(function, from + ((to - from) * Formula.X)).Numerator);
        if (local.Variables is [Symbol])
        {
            return Inside(RootsInRadicals.Between(local, 0, 1).Select(root => from + ((to - from) * root)), isReal: true);
        }

        if (Formula.Of(local).Symbols.Count() == 1 && powers is not { Length: 3 })
        {
            return ByApproximation(Formula.Of(local)).Select(root => new Crossing(from + ((to - from) * root), IsCertain: true));
        }

        if (factor.Variables is [Symbol unit, Symbol]
            && PowersOfX.Shape(Substitution.At(function, Formula.Of(unit) * Formula.X).Numerator) is { Variables: [_] } scaled)
        {
            return Inside(RootsInRadicals.Between(scaled, null, null).Select(root => Formula.Of(unit) * root), isReal: true);
        }

        if (assumptions.Between(from, to).Sign(factor) is not null)
        {
            return [];
        }

        // Between ends of opposite sign a parabola has one root, where it runs towards the sign of the far end.
        var ends = SignOfEnds(function);
        if (powers is { Length: 3 } && ends < 0 && assumptions.Sign(Substitution.At(function, to)) is { } far)
        {
            return [new(RootsInRadicals.OfQuadratic(powers, far * Sqrt(RootsInRadicals.Discriminant(powers)))[1], IsCertain: true)];
        }

        if (ends >= 0 && IsMonotonic(function))
        {
            return [];
        }

        if (powers is not { Length: 3 } || assumptions.Sign(powers[2]) is null)
        {
            return null;
        }

        var discriminant = RootsInRadicals.Discriminant(powers);
        var sign = assumptions.Sign(discriminant);
        return sign <= 0 ? [] : Inside(RootsInRadicals.OfQuadratic(powers, Sqrt(discriminant)), isReal: sign > 0);
    }

    /// <summary>The sign of the product of its values at the two ends.</summary>
    private int? SignOfEnds(Formula function)
    {
        var ends = Attempt.IfDefined(() => new[] { Substitution.At(function, from), Substitution.At(function, to) }).Value;
        if (ends is null)
        {
            return null;
        }

        return Array.Exists(ends, end => end.IsZero) ? 0 : assumptions.Sign(ends[0]) * assumptions.Sign(ends[1]);
    }

    private bool IsMonotonic(Formula function) => Depth < MostDerivatives
        && new SignChanges(from, to, assumptions) { Depth = Depth + 1 }.Of(Derivative.Of(function, Symbol.X).Numerator) is [];

    private IEnumerable<Crossing> Inside(IEnumerable<Formula> roots, bool isReal)
    {
        foreach (var root in roots)
        {
            var after = assumptions.Compare(root, from);
            var before = assumptions.Compare(to, root);
            if (!(after <= 0 || before <= 0))
            {
                yield return new(root, isReal && after > 0 && before > 0);
            }
        }
    }
}
