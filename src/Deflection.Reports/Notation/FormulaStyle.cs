using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>How a report writes its formulas: exactly or in decimals, and curves factored or in powers of x/L.</summary>
internal sealed class FormulaStyle(BeamModel model, int? decimals = null, bool inPowersOfXOverL = false)
{
    private const int ShortDecimal = 6;

    private static readonly Name X = new("x");

    private readonly Formula length = model.Length;
    private readonly bool isGivenInDecimals = model.Length.IsConstant
        && model.Slots().Exists(entry => entry.Formula is { IsRational: true, Factor.IsInteger: false });

    /// <summary>The short names that it writes for waves.</summary>
    public Abbreviations Names { get; init; } = Abbreviations.None;

    public Node Of(Formula formula)
    {
        formula = Names.Shorten(formula);
        if (decimals is { } digits && (length.IsConstant || formula.HasAtoms || formula.Factor.BitLength > 12))
        {
            return DecimalLayout.Of(formula, digits);
        }

        // 17.8 is as exact as 89/5, and is how this author writes.
        return isGivenInDecimals && formula is { Size: 2, HasAtoms: false, Factor.IsInteger: false } && IsShortDecimal(formula.Factor.Abs())
            ? DecimalLayout.Of(formula, ShortDecimal)
            : Layout.Default.Of(formula);
    }

    /// <summary>A sum with one term for each of the symbols, and then the rest.</summary>
    public Node Linear(Formula formula, IReadOnlyCollection<Symbol> unknowns) => formula.IsZero ? Zero : Layout.PositiveFirst(
        formula.Numerator.Collect(variable => unknowns.Contains(variable))
            .Select(group => Term(formula.WithNumerator(group.Coefficient), group.Monomial)));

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
    public Node Curve(Expr region) => (inPowersOfXOverL ? InPowersOfXOverL(region.Formula) : null) ?? Compact(region);

    /// <summary>A region's formula in its shortest form, as for a table.</summary>
    public Node Compact(Expr region) => (decimals is not null && length.IsConstant) || !Names.IsEmpty ? Of(region.Formula) : region.Layout;

    private static bool IsShortDecimal(Rational size) =>
        Rational.Parse(DecimalText.Round(size, ShortDecimal).ToString()) == size && size * 1000 >= 1;

    private Node Term(Formula coefficient, Polynomial unknown) =>
        unknown.IsOne ? Of(coefficient) : Multiply(Of(coefficient), Of(Formula.Of(unknown)));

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
