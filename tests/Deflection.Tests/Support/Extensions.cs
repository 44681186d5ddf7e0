namespace Deflection.Tests;

internal static class Extensions
{
    public static void Is(this Expr actual, Expr expected) => (actual == expected).Should().BeTrue($"{actual} should equal {expected}");

    /// <summary>Zips two lists that must be as long as each other, and not empty.</summary>
    public static IEnumerable<(TFirst First, TSecond Second)> PairedWith<TFirst, TSecond>(
        this IEnumerable<TFirst> first, IEnumerable<TSecond> second)
    {
        var (left, right) = (first.ToList(), second.ToList());
        right.Should().NotBeEmpty().And.HaveSameCount(left);
        return left.Zip(right);
    }

    public static Curve[] Curves(this Solution solution) => [solution.Shear, solution.Moment, solution.Slope, solution.Deflection];

    public static NumericCurve[] Curves(this NumericSolution numbers) => [numbers.Shear, numbers.Moment, numbers.Slope, numbers.Deflection];

    /// <summary>A result at the values that its beam has.</summary>
    public static Expr AtValuesOf(this Expr result, Beam beam) =>
        result.Substitute([.. beam.Model.Values.Select(value => (value.Key.Name, new Expr(value.Value)))]);
}
