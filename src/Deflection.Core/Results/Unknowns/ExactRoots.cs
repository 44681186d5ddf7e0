namespace Deflection.Core.Results;

/// <summary>
/// Lists the roots of conditions that are algebraic in the unknowns. They are so in each order of the places and for each place of an
/// extreme, so all of those are tried, and the caller puts each root back.
/// </summary>
internal sealed class ExactRoots(BeamModel model, List<GivenEquation> equations)
{
    private const int MostOpenOrders = 6;
    private const int MostSystems = 400;
    private const long Steps = 30_000_000;
    private int systems;

    /// <summary>Whether there was but one system, so that a root of it needs no proof that the system applies.</summary>
    public bool HadOneSystem => systems == 1;

    public bool IsUnderdetermined { get; private set; }

    /// <summary>Does some work on the beam in every order of its places that the unknowns leave open.</summary>
    public static IEnumerable<T> InEachOrder<T>(BeamModel model, Func<SolvedBeam, T> work, int depth = 0)
    {
        try
        {
            return [work(BeamSolver.Solve(model))];
        }
        catch (UndecidedOrderException open) when (depth < MostOpenOrders && model.Unknowns.Sought.Exists(open.Difference.DependsOn))
        {
            return new[] { open.Difference, -open.Difference }.SelectMany(side => InEachOrder(model.Assuming(side), work, depth + 1));
        }
        catch (InvalidBeamException) when (depth > 0)
        {
            // The places cannot stand in this order.
            return [];
        }
    }

    /// <summary>Null where a condition is not algebraic, or its roots have no formula.</summary>
    public List<FoundRoot>? Find() => StepBudget.Within(Steps, () =>
    {
        var found = Attempt.IfDecided(() => InEachOrder(model, InOneOrder).ToList()).Value;
        return found is null || found.Contains(null) ? null : found.SelectMany(roots => roots!).ToList();
    });

    private List<FoundRoot>? InOneOrder(SolvedBeam beam)
    {
        List<Dictionary<Symbol, Formula>> choices = [[]];
        foreach (var result in equations.SelectMany(equation => equation.Results).Distinct())
        {
            if (result.Candidates(beam) is not { } candidates || choices.Count * candidates.Count > MostSystems)
            {
                return null;
            }

            choices = [.. choices.SelectMany(
                _ => candidates, (choice, value) => new Dictionary<Symbol, Formula>(choice) { [result.Slot] = value })];
        }

        var roots = new List<FoundRoot>();
        var sought = model.Unknowns.Sought;
        systems += choices.Count;
        foreach (var choice in choices)
        {
            var system = new PolynomialSystem(beam.Assumptions);
            var zeros = Attempt.IfDefined(
                () => equations.ConvertAll(equation => new Substitution(choice).Apply(equation.Left - equation.Right))).Value;
            if ((zeros is null ? [] : system.Solve(zeros, [.. sought])) is not { } solutions)
            {
                return null;
            }

            IsUnderdetermined |= system.IsUnderdetermined;
            roots.AddRange(solutions.Select(values =>
                new FoundRoot(
                    [.. sought.Select(
                        symbol => new FoundValue(symbol, values[symbol], default))])
                { Working = (beam.Ordered.Given, choice) }));
        }

        return roots;
    }
}
