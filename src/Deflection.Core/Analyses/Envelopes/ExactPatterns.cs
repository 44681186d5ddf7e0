namespace Deflection.Core.Analyses;

/// <summary>Finds from exact signs which spans must carry each patterned case.</summary>
internal sealed class ExactPatterns(OrderedBeam ordered, string? combination, Assumptions known)
{
    /// <summary>Each span's share of each patterned case that the combination takes, times its factor.</summary>
    private List<(string Case, int Span, SolvedBeam Beam)> Shares => field ??=
    [
        .. from share in LoadArrangement.Shares(ordered)
           where share.Load.Case is not null && ordered.Given.Patterned.Contains(share.Load.Case)
           let factor = LoadArrangement.FactorOf(ordered.Given, combination, share.Load.Case)
           where !factor.IsZero
           group share.Load.Times(factor) by (share.Load.Case, share.Span) into loads
           select (loads.Key.Case, loads.Key.Span, BeamSolver.Solve(ordered.Model.KeepingSymbols().WithoutMovements() with
           {
               Loads = [.. loads],
           })),
    ];

    /// <summary>The stretches on which a function keeps its sign; null where they are not known.</summary>
    public static List<(Formula From, Formula To, int Sign)>? Signs(Formula function, Formula from, Formula to, Assumptions known)
    {
        var crossings = function.IsZero ? [] : new SignChanges(from, to, known).Of(function.Numerator);
        if (crossings is null || crossings.Exists(crossing => !crossing.IsCertain)
            || PositionOrder.Sort(crossings, crossing => crossing.At, known.Compare) is not null)
        {
            return null;
        }

        // An uneven share misses the double roots that symmetry puts at the middle.
        List<Formula> cuts = [from, .. crossings.Select(crossing => crossing.At), to];
        var first = known.Sign(Substitution.At(function, from + ((cuts[1] - from) * Rational.Of(3, 7))));
        return first is { } sign && (sign != 0 || function.IsZero)
            ? [.. cuts.Skip(1).Select((end, i) => (cuts[i], end, i % 2 == 0 ? sign : -sign))]
            : null;
    }

    /// <summary>The pattern for one value; null where a sign is not known.</summary>
    public Dictionary<string, int[]>? For(Func<SolvedBeam, Formula> effect, int sense)
    {
        var signs = Shares.ConvertAll(share => ExtremeFinder.CompareValues(effect(share.Beam), 0, known));
        return signs.Contains(null) ? null : Pattern(i => sense * signs[i] > 0);
    }

    /// <summary>Every pattern that is the worst somewhere in an interval; null where they are not known.</summary>
    public List<Dictionary<string, int[]>>? Over(Field field, Formula from, Formula to, int sense)
    {
        var parts = Shares.ConvertAll(share => share.Beam.Between(from, to, known)
            .Select(piece => Signs(share.Beam.FormulaOf(piece.Region, field), piece.From, piece.To, known)).ToList());
        if (parts.Exists(ofShare => ofShare.Contains(null)))
        {
            return null;
        }

        var signs = parts.ConvertAll(ofShare => ofShare.SelectMany(stretches => stretches!).ToList());
        var starts = signs.SelectMany(stretches => stretches.Select(stretch => stretch.From)).Append(from).Distinct();
        return [.. starts.Select(start => Pattern(i => sense * signs[i].Last(stretch => known.Order(stretch.From, start) <= 0).Sign > 0))
            .DistinctBy(pattern => string.Join(';', pattern.Select(entry => string.Join(',', entry.Value))))];
    }

    private Dictionary<string, int[]> Pattern(Func<int, bool> isLoaded) => Shares.Select(
        (share, i) => (share.Case, share.Span, IsLoaded: isLoaded(i)))
        .GroupBy(share => share.Case).ToDictionary(shares =>
            shares.Key, shares => shares.Where(share => share.IsLoaded).Select(share => share.Span).ToArray());
}
