namespace Deflection.Core;

/// <summary>A value of a curve at a place, or all the way from there up to <paramref name="Until"/>.</summary>
internal sealed record ExtremeValue(Formula At, Formula Value, Formula? Until = null);

/// <summary>
/// Finds the signed value of largest magnitude exactly. The candidates are the ends of the regions and the sign
/// changes of the derivative; the winner must be proved no smaller than each of the others for all allowed values.
/// </summary>
internal static class ExtremeFinder
{
    private const double ShortlistMargin = 1e-7;
    private const int MostTies = 200;

    /// <summary>The leftmost of the largest values.</summary>
    public static ExtremeValue Find(SolvedBeam solved, Field field, Formula from, Formula to) => FindAll(solved, field, from, to)[0];

    /// <summary>Every value that is as large as any, the leftmost first.</summary>
    public static List<ExtremeValue> FindAll(SolvedBeam solved, Field field, Formula from, Formula to)
    {
        var known = solved.WithInterval(from, to);
        if (solved.Model.IsCoupled)
        {
            return [.. Approximations.Largest(solved, field, from, to).Take(MostTies).Select(tie => new ExtremeValue(tie.At, tie.Value))];
        }

        var shape = new CurveShape(solved, field, from, to, known);
        var pieces = shape.Pieces;
        if (shape.IsNumeric && pieces.Count > 1 && pieces.All(piece => piece.Function.Coefficients.Length <= 10))
        {
            // Doubles rule out the regions that are clearly smaller; the rest are compared exactly.
            var sizes = shape.Sizes();
            var threshold = sizes.Max() * (1 - ShortlistMargin);
            pieces = [.. pieces.Where((_, i) => sizes[i] >= threshold)];
        }

        var ties = SymbolicSearch.Make(
            $"The largest {field.Name()}", known, shape.Symbols, assumptions => shape.IsTooLarge ? null : Search(pieces, assumptions));
        return ties.ConvertAll(tie => tie with { Value = tie.Value / shape.Divisor });
    }

    private static List<ExtremeValue>? Search(IEnumerable<(Formula From, Formula To, LocalFunction Function)> pieces, Assumptions known)
    {
        // A rival counts only under its own conditions: a root where it exists, a whole piece where x lies in it.
        var candidates = new List<ExtremeValue>();
        var rivals = new List<(Formula Value, Assumptions Known)>();
        foreach (var (from, to, function) in pieces)
        {
            var derivative = Derivative.Of(function.ToFormula(), Symbol.X);
            if (derivative.IsZero)
            {
                candidates.Add(new(from, function.At(from), to));
                continue;
            }

            var turns = new SignChanges(from, to, known).Of(derivative.Numerator);
            candidates.AddRange(
                (turns ?? []).Where(turn => turn.IsCertain).Select(turn => turn.At).Prepend(from).Append(to)
                    .Select(at => new ExtremeValue(at, function.At(at))));
            foreach (var at in turns?.Where(turn => !turn.IsCertain).Select(turn => turn.At) ?? [Formula.X])
            {
                var conditions = at.HasAtoms ? at.Variables.OfType<RadicalAtom>().Select(root => root.Radicand) : [at - from, to - at];
                rivals.Add(
                    (function.At(at), conditions.Aggregate(known.WithPositive([Symbol.X]), (all, condition) => all.With(condition))));
            }
        }

        var best = candidates[0];
        foreach (var candidate in candidates.Skip(1))
        {
            var order = CompareSizes(candidate.Value, best.Value, known);
            best = order > 0 || (order == 0 && known.Compare(candidate.At, best.At) < 0) ? candidate : best;
        }

        List<ExtremeValue> ties = [best];
        foreach (var other in candidates.Where(candidate => !ReferenceEquals(candidate, best)))
        {
            var order = CompareSizes(best.Value, other.Value, known);
            if (order == 0 && known.Compare(best.At, other.At) <= 0)
            {
                ties.Add(other);
            }
            else if (order is not > 0)
            {
                return null;
            }
        }

        return rivals.TrueForAll(rival => CompareSizes(best.Value, rival.Value, rival.Known) > 0) ? ties : null;
    }

    /// <summary>The sign of |a| - |b|. Dividing first removes a common load, whose sign need not be known.</summary>
    public static int? CompareSizes(Formula a, Formula b, Assumptions known)
    {
        var firstIsZero = Equality.IsZero(a, known);
        var secondIsZero = Equality.IsZero(b, known);
        if (firstIsZero || secondIsZero)
        {
            return (firstIsZero ? 0 : 1) - (secondIsZero ? 0 : 1);
        }

        var ratio = a / b;
        var top = ratio.Factor * Formula.Of(ratio.Numerator);
        var bottom = Formula.Of(ratio.Denominator);
        var difference = known.Sign(top - bottom);
        var sum = known.Sign(top + bottom);
        return difference == 0 || sum == 0 ? 0 : difference * sum;
    }
}
