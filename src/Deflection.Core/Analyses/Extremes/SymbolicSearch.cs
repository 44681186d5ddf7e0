namespace Deflection.Core.Analyses;

/// <summary>
/// Runs a search that the symbols may leave undecided, within a budget of steps, and on failure finds out what would decide it.
/// </summary>
internal static class SymbolicSearch
{
    private const long SymbolicSteps = 3_000_000;
    private const long RetrySteps = 500_000;
    private const int MostRetries = 3;

    /// <param name="subject">What is sought, to start a sentence.</param>
    /// <param name="assumptions">What is known.</param>
    /// <param name="symbols">The symbols that the search depends on, other than as a common factor.</param>
    /// <param name="search">Gives null where it cannot decide.</param>
    public static T Make<T>(string subject, Assumptions assumptions, IReadOnlyCollection<Symbol> symbols, Func<Assumptions, T?> search)
        where T : class
    {
        T? Try(Assumptions known, long steps, List<Polynomial>? asked) => StepBudget.Within(steps, () =>
            search(new(known.Positive, known.Facts) { OnUndecided = asked is null ? null : asked.Add, GivenWording = known.GivenWording }));

        var asked = new List<Polynomial>();
        if (Try(assumptions, symbols.Count == 0 ? StepBudget.Unlimited : SymbolicSteps, asked) is { } found)
        {
            return found;
        }

        var loads = symbols.Where(symbol => assumptions.Sign(Polynomial.Of(symbol)) is null).ToList();
        var signs = loads.Count > 1 || (loads.Count == 1 && asked.Exists(fact => fact.Contains(loads[0])))
            ? loads.ConvertAll(load => $"{load} > 0")
            : [];
        var signed = signs.Count == 0 ? assumptions : assumptions.With(loads.Select(Formula.Of));
        if (signs.Count > 0 && Try(signed, RetrySteps, asked) is not null)
        {
            throw new UndecidedException(
                $"{subject} depends on the signs of the loads. Assume {Quote(signs, " and ")}, or evaluate it at values.", signs);
        }

        // The simplest boundary is usually the real one, and it is best if each side of it has an answer.
        List<string> deciding = [];
        foreach (var fact in asked.Distinct().Where(fact => signed.Sign(fact) is null)
            .OrderBy(fact => fact.TotalDegree()).ThenBy(fact => fact.Leading * fact.Coefficient(fact.Count - 1).Abs()).Take(MostRetries))
        {
            List<string> sides = deciding.Count == 2
                ? []
                : [
                    .. new[] { fact, -fact }.Where(side => Try(signed.With(Formula.Of(side)), RetrySteps, null) is not null)
                        .Select(assumptions.Wording.Fact)];
            deciding = sides.Count > deciding.Count ? sides : deciding;
        }

        if (deciding.Count > 0)
        {
            var also = signs.Count > 0 ? $" with {Quote(signs, " and ")}" : "";
            throw new UndecidedException(
                $"{subject} depends on the proportions. Assume {Quote(deciding, " or ")}{also}, or evaluate it at values.",
                [.. deciding, .. signs]);
        }

        throw new UndecidedException(
            $"{subject} has no one formula for all values of {string.Join(", ", symbols)}. "
            + $"Substituting or evaluating them would decide it, and narrower assumptions may.",
            []);
    }

    private static string Quote(IEnumerable<string> texts, string joint) => string.Join(joint, texts.Select(text => $"\"{text}\""));
}
