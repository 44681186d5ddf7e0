namespace Deflection.Core.Results;

/// <summary>A result that a condition names, and the symbol that stands for it there.</summary>
/// <param name="Slot">That symbol.</param>
/// <param name="Query">The result.</param>
/// <param name="Name">Its label, to typeset.</param>
/// <param name="IsSize">Whether its size is meant.</param>
internal sealed record GivenResult(Symbol Slot, Query Query, Node Name, bool IsSize)
{
    /// <summary>Formulas in the unknowns, one of which it is. Null where they cannot be listed.</summary>
    public List<Formula>? Candidates(SolvedBeam beam)
    {
        var values = Query.Reduction == Reduction.None ? [Query.Ask(beam)] : OfExtreme(WithPositiveLoads(beam));
        return values is null ? null : [.. values.Concat(IsSize ? values.Select(value => -value) : []).Distinct()];
    }

    /// <summary>Its value on a beam that has the unknowns' values in their place.</summary>
    public Formula Exactly(SolvedBeam beam, Substitution found)
    {
        beam = Query.Reduction == Reduction.None && !IsSize ? beam : WithPositiveLoads(beam);
        var value = Query.Map(found.Apply).Ask(beam);
        return IsSize && beam.Assumptions.Sign(value) < 0 ? -value : value;
    }

    /// <summary>Its value on a beam in numbers.</summary>
    public double Number(SolvedBeam beam, Substitution values)
    {
        var query = Query.Map(values.Apply);
        var (from, to) = query.Where is null ? default : (PreciseEvaluator.ToDouble(query.From), PreciseEvaluator.ToDouble(query.To));
        NumericCurve Curve() => NumericEvaluation.Of(beam, Array.Empty<(string, double)>(), query.Field)[query.Field];
        var value = query switch
        {
            { Over: { IsOfStanding: false } } => new EnvelopeSolver(beam, new Dictionary<Symbol, Formula>()).Find(query.Envelope).Value,
            { IsValue: true } => Curve().At(from, query.Side ?? Side.Right),
            { IsExtreme: true, Sense: 0 } => Curve().Maximum(from, to).Value,
            { IsExtreme: true } => (query.Sense > 0 ? Curve().Highest(from, to) : Curve().Lowest(from, to)).Value,
            _ => PreciseEvaluator.ToDouble(query.Ask(beam)),
        };
        return IsSize ? Math.Abs(value) : value;
    }

    /// <summary>Whoever names a largest value takes a load without a sign as positive, and one with a value by the sign of that.</summary>
    private static SolvedBeam WithPositiveLoads(SolvedBeam beam)
    {
        var given = beam.Ordered.Given;
        var open = given.Symbols().Where(symbol => beam.Assumptions.Sign(Polynomial.Of(symbol)) is null).ToList();
        Formula Signed(Symbol symbol) =>
            Formula.Of(symbol) * (PreciseEvaluator.Sign(given.Values.GetValueOrDefault(symbol, 1)) < 0 ? -1 : 1);
        return open.Count == 0 ? beam : BeamSolver.Solve(given.Assuming([.. open.Select(Signed)]));
    }

    /// <summary>An extreme that depends on the unknowns is still at the end of a region, or at a turning point.</summary>
    private List<Formula>? OfExtreme(SolvedBeam beam)
    {
        var proved = Attempt.IfDecided(() => Query.Ask(beam)).Value;
        if (proved is not null || !Query.IsExtreme || !beam.HasExactExtremes)
        {
            return proved is null ? null : [proved];
        }

        var values = new List<Formula>();
        var known = Query.Known(beam);
        foreach (var (from, to, region) in beam.Between(Query.From, Query.To, known))
        {
            var curve = beam.FormulaOf(region, Query.Field);
            if (new SignChanges(from, to, known).Of(Derivative.Of(curve, Symbol.X).Numerator) is not { } turns)
            {
                return null;
            }

            values.AddRange(turns.Select(turn => turn.At).Append(from).Append(to).Select(at => Substitution.At(curve, at)));
        }

        return values;
    }
}

/// <summary>A condition on the unknowns. Its sides hold a symbol for each result that it names.</summary>
internal sealed record GivenEquation(Formula Left, Formula Right, List<GivenResult> Results, Node[] Written);
