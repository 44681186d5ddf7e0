using System.Collections.Immutable;

namespace Deflection.Core;

/// <summary>Single results of a beam that has no formulas, as numbers that say they are approximate.</summary>
internal static class Approximations
{
    public static Formula CriticalFactor(SolvedBeam beam, int mode)
    {
        var idle = InNumbers(beam).Ordered.Symbols.ToImmutableDictionary(symbol => symbol, _ => Formula.One);
        return ApproximateAtom.Of(new CriticalLoads(idle.IsEmpty ? beam : beam.Substitute(idle)).Factor(mode));
    }

    public static Formula ValueAt(SolvedBeam beam, Field field, Formula at, Side? side) =>
        ApproximateAtom.Of(NumbersOf(beam)[field].At(PlaceOf(at), side ?? Side.Right));

    public static Formula Reaction(SolvedBeam beam, SupportModel support, Field field) =>
        ApproximateAtom.Of(NumbersOf(beam).Reactions[beam.Model.Supports.IndexOf(support)][field]);

    /// <summary>Every value that is as large as any, the leftmost first. A place that is a boundary is exact.</summary>
    public static IEnumerable<(Formula At, Formula Value)> Largest(SolvedBeam beam, Field field, Formula from, Formula to)
    {
        var marks = NumbersOf(beam)[field].Landmarks(PlaceOf(from), PlaceOf(to));
        var size = marks.Max(mark => Math.Abs(mark.Value));
        var exact = beam.Ordered.Boundaries.Concat([from, to]).ToLookup(PlaceOf);
        return marks.Where(mark => Math.Abs(mark.Value) >= size * (1 - 1e-12)).Distinct()
            .Select(mark => (exact[mark.X].FirstOrDefault() ?? ApproximateAtom.Of(mark.X), ApproximateAtom.Of(mark.Value)));
    }

    /// <exception cref="UndecidedException">The beam has symbols, so that a number would be no answer.</exception>
    private static SolvedBeam InNumbers(SolvedBeam beam) =>
        beam.Ordered.Symbols.Except(beam.Model.IdleSymbols(evenInFirstOrder: true)).Any() ? throw UndecidedException.NoFormula() : beam;

    private static NumericSolution NumbersOf(SolvedBeam beam) => NumericEvaluation.Of(InNumbers(beam), Array.Empty<(string, double)>());

    private static double PlaceOf(Formula at) => at.IsConstant ? PreciseEvaluator.ToBall(at).High : throw UndecidedException.NoFormula();
}
