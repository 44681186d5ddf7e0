namespace Deflection.Core.Analyses;

/// <summary>Finds where the moment changes sign: through zero, at a jump, or across a stretch of zero, whose start then counts.</summary>
internal static class ContraflexureFinder
{
    private const int MostDerivatives = 8;

    public static List<Formula> Find(SolvedBeam solved)
    {
        solved = solved.HasExactExtremes ? solved : solved.Substitute(solved.Model.Values);
        if (!solved.HasExactExtremes)
        {
            return NumericExtremes.PointsOfContraflexure(solved);
        }

        var shape = new CurveShape(solved, Field.Moment, 0, solved.Model.Length, solved.Assumptions);
        return SymbolicSearch.Make(
            "Where the moment changes sign", solved.Assumptions, shape.Symbols, known => shape.IsTooLarge ? null : Search(shape, known));
    }

    private static List<Formula>? Search(CurveShape shape, Assumptions known)
    {
        var points = new List<Formula>();
        (Formula To, Formula Lead)? previous = null;
        foreach (var (from, to, function) in shape.Pieces.Where(piece => !piece.Function.IsZero))
        {
            var formula = function.ToFormula();
            if (new SignChanges(from, to, known).Of(formula.Numerator) is not { } crossings
                || crossings.Exists(crossing => !crossing.IsCertain)
                || PositionOrder.Sort(crossings, crossing => crossing.At, known.Compare) is not null)
            {
                return null;
            }

            // The first derivative that is not zero at the start has the sign of the function just after it.
            var lead = Substitution.At(formula, from);
            for (var k = 0; k < Math.Max(MostDerivatives, function.Coefficients.Length) && Equality.IsZero(lead, known); k++)
            {
                lead = Substitution.At(formula = Derivative.Of(formula, Symbol.X), from);
            }

            if (Equality.IsZero(lead, known))
            {
                continue;
            }

            if ((previous is { } before ? known.Sign(lead / before.Lead) : 1) is not { } change)
            {
                return null;
            }

            points.AddRange([.. change < 0 ? [previous!.Value.To] : (Formula[])[], .. crossings.Select(crossing => crossing.At)]);
            previous = (to, crossings.Count % 2 == 0 ? lead : -lead);
        }

        return points;
    }
}
