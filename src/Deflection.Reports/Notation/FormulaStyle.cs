using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>How a report writes its formulas: exactly or in decimals, and curves factored or in powers of x/L.</summary>
internal sealed class FormulaStyle(BeamModel model, int? decimals = null, bool inPowersOfXOverL = false)
{
    private const int ShortDecimal = 6;
    private const int LongestFraction = 6;
    private const int LongestTerm = 9_999;

    private static readonly Name X = new("x");

    private readonly Formula length = model.Length;
    private readonly bool isGivenInDecimals = model.Length.IsConstant
        && model.Slots().Exists(entry => entry.Formula is { IsRational: true, Factor.IsInteger: false });

    /// <summary>The short names that it writes.</summary>
    public Abbreviations Names { get; init; } = Abbreviations.None;

    public Layout Layout { get; init; } = Layout.Default;

    /// <summary>The digits that long numbers are rounded to, on a beam whose length is a number; null keeps them exact.</summary>
    public int? DigitsOfLongNumbers { get; init; }

    /// <summary>Whether it has rounded a long number so far.</summary>
    public bool HasRounded { get; private set; }

    /// <summary>
    /// The style of a summary: decimals for a beam in decimals, and short fractions for another, unless all is to be exact.
    /// </summary>
    public static FormulaStyle OfSummary(SolvedBeam beam, bool isExact) =>
        new(beam.Model, !isExact && beam.Model.IsInDecimals ? ShortDecimal : null)
        {
            Names = beam.Abbreviations,
            DigitsOfLongNumbers = isExact ? null : ShortDecimal,
        };

    /// <summary>Whether a formula has numbers that nobody would read.</summary>
    public static bool IsLong(Formula formula)
    {
        static bool HasLongTerm(Polynomial p) => Enumerable.Range(0, p.Count).Any(term => p.Coefficient(term).Abs() > LongestTerm);
        var factor = formula.Factor.Abs();
        var isLongFactor = factor.BitLength > 40 || (!factor.IsInteger && factor.ToString().Length > LongestFraction);
        var numbers = formula.Variables.OfType<Atom>().Where(atom => atom.IsConstant).ToList();
        return isLongFactor || HasLongTerm(formula.Numerator) || HasLongTerm(formula.Denominator)
            || (numbers.Count > 0 && formula.Size > 3) || numbers.Exists(atom => atom is IntegralAtom || atom.Parts.Any(IsLong));
    }

    /// <summary>The digits that it rounds a formula to; null where it writes it exactly.</summary>
    public int? DigitsOf(Formula formula)
    {
        if (decimals is not null && (length.IsConstant || formula.HasAtoms || formula.Factor.BitLength > 12))
        {
            HasRounded = true;
            return IsUnitFraction(formula) ? null : decimals;
        }

        var digits = length.IsConstant && DigitsOfLongNumbers is not null && IsLong(formula) ? DigitsOfLongNumbers : null;
        HasRounded |= digits is not null;
        return digits;
    }

    public Node Of(Formula formula) => Of(formula, Layout);

    public Node Of(Formula formula, Layout layout)
    {
        formula = Names.Shorten(formula, layout);
        if (DigitsOf(formula) is { } digits && !HasOnlyShortIntegers(formula, digits))
        {
            return DecimalLayout.Of(formula, digits);
        }

        // 17.8 is as exact as 89/5, and is how this author writes.
        return isGivenInDecimals && !IsUnitFraction(formula) && formula is { Size: 2, HasAtoms: false, Factor.IsInteger: false }
            && IsShortDecimal(formula.Factor.Abs())
            ? DecimalLayout.Of(formula, ShortDecimal)
            : layout.Of(formula);
    }

    /// <summary>A sum with one term for each of the symbols, and then the rest.</summary>
    public Node Linear(Formula formula, IReadOnlyCollection<Symbol> unknowns) => formula.IsZero ? Zero : Layout.PositiveFirst(
        formula.Numerator.Collect(variable => unknowns.Contains(variable))
            .Select(group => Term(formula.WithNumerator(group.Coefficient), group.Monomial)));

    /// <summary>A formula in powers of x itself.</summary>
    public Node Expanded(Formula formula) => Expanded(LocalFunction.Of(formula, 0), []);

    /// <summary>A function term by term, highest power first, as it is integrated by hand.</summary>
    public Node Expanded(LocalFunction function, IReadOnlyCollection<Symbol> unknowns)
    {
        var distance = Add(X, Negate(Of(function.Origin)));
        return Add(
            function.Coefficients.Select((c, k) => Multiply(Linear(c, unknowns), Raise(distance, k))).Reverse()
                .Prepend(Of(function.Remainder)));
    }

    public Node Brackets(IEnumerable<BracketTerm> terms) => BracketLayout.Of(terms, Of);

    /// <summary>A region's final formula.</summary>
    public Node Curve(Region region) => (inPowersOfXOverL ? InPowersOfXOverL(region.Value.Formula) : null) ?? Compact(region);

    /// <summary>A region's formula in its shortest form, as for a table.</summary>
    public Node Compact(Region region)
    {
        var formula = region.Value.Formula;
        if (!length.IsConstant || DigitsOf(formula) is null)
        {
            return Names.IsEmpty ? region.Value.Layout : Of(formula, region.Value.Style);
        }

        // Far from x = 0, rounded powers of x would cancel; those of the distance into the region do not.
        var below = Formula.Of(
            formula.Denominator.MonomialContent().Collect(variable => variable is Symbol && !variable.Equals(Symbol.X))[0].Monomial);
        return Multiply(Divide(One, Of(below)), Expanded(LocalFunction.Of(formula * below, region.From.Formula), []));
    }

    /// <summary>Such as R_A/6, which shows how it came about where 0.16667 R_A does not.</summary>
    private static bool IsUnitFraction(Formula formula) =>
        formula is { IsConstant: false, Size: 2, HasAtoms: false } && formula.Factor.Numerator.Abs().IsOne
            && formula.Factor.Denominator <= 720;

    /// <summary>Such a formula has nothing to round, and keeps its factors.</summary>
    private static bool HasOnlyShortIntegers(Formula formula, int digits) =>
        formula is { HasAtoms: false, Factor.IsInteger: true } && formula.Factor.Abs() < ((Rational)10).Pow(digits) && !IsLong(formula);

    private static bool IsShortDecimal(Rational size) =>
        Rational.Parse(DecimalText.Round(size, ShortDecimal).ToString()) == size && size * 1000 >= 1;

    private Node Term(Formula coefficient, Polynomial unknown) =>
        coefficient.IsRational && IsUnitFraction(coefficient * Formula.Of(unknown))
            ? Of(coefficient * Formula.Of(unknown))
            : Multiply(Of(coefficient), Of(Formula.Of(unknown)));

    /// <summary>One term for each load, such as q L⁴/(24 E I) [(x/L)⁴ - 2 (x/L)³ + x/L].</summary>
    private Node? InPowersOfXOverL(Formula curve)
    {
        if (PowersOfX.Of(curve) is not { Length: > 1 })
        {
            return null;
        }

        var ratio = Divide(X, Of(length));
        var scaled = Substitution.At(curve, Formula.X * length);
        return Layout.PositiveFirst(scaled.Numerator.Collect(variable => variable is Symbol { IsLoadLike: true }).Select(group =>
        {
            var part = scaled.WithNumerator(group.Monomial * group.Coefficient);
            var shape = Formula.Of(PowersOfX.Shape(part.Numerator));
            var powers = PowersOfX.Of(shape)!;
            return Multiply(
                Of(part / shape),
                Add(
                    powers.Select((c, k) => k == 1 && c.IsRational
                        ? Divide(Multiply(Of(c), X), Of(length))
                        : Multiply(Of(c), Raise(ratio, k))).Reverse()));
        }));
    }
}
