namespace Deflection.Core.Analyses;

/// <summary>A value of a curve at a place, or all the way from there up to <paramref name="Until"/>.</summary>
internal sealed record ExtremeValue(Formula At, Formula Value, Formula? Until = null)
{
    /// <summary>Which of the pieces that were searched it lies on.</summary>
    public int Piece { get; init; }
}

/// <summary>
/// Finds the value of largest magnitude, or the greatest or least one, exactly. The candidates are the ends of the regions and the sign
/// changes of the derivative; the winner must be proved no smaller than each of the others for all allowed values.
/// </summary>
internal static class ExtremeFinder
{
    private const double ShortlistMargin = 1e-7;
    private const int MostTies = 200;
    private const long MonotonySteps = 200_000;

    /// <summary>The leftmost of the extreme values.</summary>
    public static ExtremeValue Find(SolvedBeam solved, Field field, Formula from, Formula to, int sense = 0) =>
        FindAll(solved, field, from, to, sense, solved.WithInterval(from, to))[0];

    /// <summary>Every value that is as extreme as any, the leftmost first.</summary>
    /// <param name="solved">The beam.</param>
    /// <param name="field">The curve.</param>
    /// <param name="from">Where to start.</param>
    /// <param name="to">Where to stop.</param>
    /// <param name="sense">1 for the greatest, -1 for the least, and 0 for the largest in size.</param>
    /// <param name="known">The beam's assumptions, with those that put the interval on it.</param>
    public static List<ExtremeValue> FindAll(SolvedBeam solved, Field field, Formula from, Formula to, int sense, Assumptions known)
    {
        if (!solved.HasExactExtremes)
        {
            return [.. NumericExtremes.Largest(solved, field, from, to, sense).Take(MostTies)];
        }

        var shape = new CurveShape(solved, field, from, to, known);
        var pieces = shape.Pieces;
        var direction = sense == 0 ? 0 : sense * known.Sign(shape.Factor / shape.Divisor);
        if (shape.IsNumeric && direction is not null && pieces.Count > 1 && pieces.All(piece => piece.Function.Coefficients.Length <= 10))
        {
            // Doubles rule out the regions that clearly fall short; the rest are compared exactly.
            var ranges = shape.Ranges();
            var sizes = Array.ConvertAll(ranges, range => Math.Max(range.High, -range.Low));
            var merits = direction == 0 ? sizes : Array.ConvertAll(ranges, range => direction > 0 ? range.High : -range.Low);
            var threshold = merits.Max() - (sizes.Max() * ShortlistMargin);
            pieces = [.. pieces.Where((_, i) => merits[i] >= threshold)];
        }

        return SymbolicSearch.Make(
            $"The {Adjective(sense)} {field.Name()}",
            known,
            direction is null ? [.. shape.Symbols.Union(shape.Factor.Symbols).Order()] : shape.Symbols,
            assumptions => Under(assumptions, shape, sense, pieces));
    }

    /// <summary>The extreme values of a curve, among those of some of its pieces; null where the assumptions do not prove them.</summary>
    public static List<ExtremeValue>? Under(
        Assumptions known, CurveShape shape, int sense, IReadOnlyList<(Formula From, Formula To, LocalFunction Function)> pieces)
    {
        int? Compare(Formula a, Formula b, Assumptions assumptions) =>
            sense == 0 ? CompareSizes(a, b, assumptions) : sense * CompareValues(a / shape.Divisor, b / shape.Divisor, assumptions);

        if (shape.IsTooLarge)
        {
            return null;
        }

        ExtremeValue? AtAnEnd() => Attempt.IfAnswerable(() => MonotonicExtreme.Extreme(shape, sense, known)).Value;
        var monotonic = shape.Symbols.Count > 0 ? StepBudget.Within(MonotonySteps, AtAnEnd) : null;
        var ties = monotonic is null ? Search(pieces, known, Compare) : [monotonic];
        return ties?.ConvertAll(tie => tie with { Value = tie.Value / shape.Divisor });
    }

    public static string Adjective(int sense) => sense switch { > 0 => "highest", < 0 => "lowest", _ => "largest" };

    /// <summary>The sign of a - b.</summary>
    public static int? CompareValues(Formula a, Formula b, Assumptions known) => Equality.IsZero(a - b, known) ? 0 : known.Sign(a - b);

    /// <summary>The values of some pieces that nothing outranks; null where that cannot be proved.</summary>
    /// <param name="pieces">Functions on intervals.</param>
    /// <param name="known">The assumptions.</param>
    /// <param name="compare">Which of two values ranks higher.</param>
    /// <param name="needsLeftmost">Whether the order of the places of a tie must be known.</param>
    public static List<ExtremeValue>? Search(
        IReadOnlyList<(Formula From, Formula To, LocalFunction Function)> pieces,
        Assumptions known,
        Func<Formula, Formula, Assumptions, int?> compare,
        bool needsLeftmost = true)
    {
        var candidates = new List<ExtremeValue>();
        var rivals = new List<(Formula Value, Assumptions Known)>();
        for (var i = 0; i < pieces.Count; i++)
        {
            candidates.AddRange(Candidates(pieces[i], known, rivals).Select(candidate => candidate with { Piece = i }));
        }

        var best = candidates[0];
        foreach (var candidate in candidates.Skip(1))
        {
            var order = compare(candidate.Value, best.Value, known);
            best = order > 0 || (order == 0 && known.Compare(candidate.At, best.At) < 0) ? candidate : best;
        }

        List<ExtremeValue> ties = [best];
        foreach (var other in candidates.Where(candidate => !ReferenceEquals(candidate, best)))
        {
            var order = compare(best.Value, other.Value, known);
            if (order == 0 && (!needsLeftmost || known.Compare(best.At, other.At) <= 0))
            {
                ties.Add(other);
            }
            else if (order is not > 0)
            {
                return null;
            }
        }

        return rivals.TrueForAll(rival => compare(best.Value, rival.Value, rival.Known) > 0) ? ties : null;
    }

    /// <summary>
    /// The ends and the turning points. A rival counts only under its own conditions: a root where it exists, or x in the piece.
    /// </summary>
    private static List<ExtremeValue> Candidates(
        (Formula From, Formula To, LocalFunction Function) piece, Assumptions known, List<(Formula Value, Assumptions Known)> rivals)
    {
        var (from, to, function) = piece;
        var derivative = Derivative.Of(function.ToFormula(), Symbol.X);
        if (derivative.IsZero)
        {
            return [new(from, function.At(from), to)];
        }

        var turns = new SignChanges(from, to, known).Of(derivative.Numerator);
        foreach (var at in turns?.Where(turn => !turn.IsCertain).Select(turn => turn.At) ?? [Formula.X])
        {
            var conditions = at.HasAtoms ? at.Variables.OfType<RadicalAtom>().Select(root => root.Radicand) : [at - from, to - at];
            rivals.Add((function.At(at), known.WithXAfter(from).With(conditions)));
        }

        return
        [
            .. (turns ?? []).Where(turn => turn.IsCertain).Select(turn => turn.At).Prepend(from).Append(to)
            .Select(at => new ExtremeValue(at, function.At(at))),
        ];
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
