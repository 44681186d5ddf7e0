namespace Deflection.Core.Analyses;

/// <summary>Finds extremes and zeros in doubles, for a beam whose formulas cannot prove them. A simple place is then made exact.</summary>
internal static class NumericExtremes
{
    private const int LargestSimpleDenominator = 12;

    // Values that differ by less than the accuracy of their theory tie.
    private const double TieInLinearTheory = 1e-12;
    private const double TieInNonlinearTheory = 1e-10;
    private const double SmallestJump = 1e-9;
    private const double MatchOfFraction = 1e-9;

    /// <summary>
    /// Every value that is as large as any, the leftmost first. One at a boundary, or a simple place between two, is exact.
    /// </summary>
    public static IEnumerable<ExtremeValue> Largest(SolvedBeam beam, Field field, Formula from, Formula to, int sense)
    {
        RequireNumbers(beam, $"The extreme of the {field.Name()}", from.IsConstant && to.IsConstant);
        var curve = NumericEvaluation.Of(beam)[field];
        var marks = curve.Landmarks(PlaceOf(from), PlaceOf(to));
        var size = marks.Max(mark => Math.Abs(mark.Value));
        double Merit(CurvePoint mark) => sense == 0 ? Math.Abs(mark.Value) : sense * mark.Value;

        var best = marks.Max(Merit);
        var ties = marks.FindAll(mark =>
            Merit(mark) >= best - (size * (beam.Model.IsNonlinear ? TieInNonlinearTheory : TieInLinearTheory)));
        return ties.Distinct().Select(mark =>
        {
            var place = ExactPlace(beam, field, mark.X, [from, to]);
            var side = Math.Abs(curve.At(mark.X) - mark.Value) <= SmallestJump * size ? Side.Right : Side.Left;
            return place is null
                ? new ExtremeValue(ApproximateAtom.Of(mark.X), ApproximateAtom.Of(mark.Value))
                : new(place, FormulaOrNumber.ValueAt(beam, field, place, side, beam.Assumptions));
        });
    }

    public static List<Formula> PointsOfContraflexure(SolvedBeam beam)
    {
        RequireNumbers(beam, "Where the moment changes sign", true);
        return [.. NumericEvaluation.Of(beam).PointsOfContraflexure().Select(x => ExactPlace(beam, null, x, []) ?? ApproximateAtom.Of(x))];
    }

    private static void RequireNumbers(SolvedBeam beam, string subject, bool arePlacesNumbers)
    {
        if (!arePlacesNumbers || !beam.IsInNumbers)
        {
            throw new UndecidedException(
                $"{subject} has no formula under this theory or on a foundation. Give values for the symbols.", []);
        }
    }

    /// <summary>A boundary; or a simple fraction of a region at which a field's formula is stationary.</summary>
    private static Formula? ExactPlace(SolvedBeam beam, Field? field, double x, Formula[] ends)
    {
        var length = PlaceOf(beam.Model.Length);
        bool IsHere(Formula place) => Math.Abs(PlaceOf(place) - x) <= Piecewise.SamePlace * length;
        if (beam.Ordered.Boundaries.Concat(ends).FirstOrDefault(IsHere) is { } boundary)
        {
            return boundary;
        }

        Formula? Stationary(Field curve)
        {
            var region = beam.Regions.Last(region => PlaceOf(region.From) < x);
            var share = (x - PlaceOf(region.From)) / PlaceOf(region.To - region.From);
            var parts =
                Enumerable.Range(2, LargestSimpleDenominator - 1).FirstOrDefault(n =>
                    Math.Abs((share * n) - Math.Round(share * n)) < MatchOfFraction);
            var place = parts == 0 ? null : region.From + ((region.To - region.From) * Rational.Of((long)Math.Round(share * parts), parts));
            return place is not null
                && PreciseEvaluator.Sign(Substitution.At(Derivative.Of(beam.FormulaOf(region, curve), Symbol.X), place)) == 0
                ? place
                : null;
        }

        return field is { } given && beam.Obstacle is null ? Attempt.IfAnswerable(() => Stationary(given)).Value : null;
    }

    private static double PlaceOf(Formula at) => PreciseEvaluator.ToBall(at).High;
}
