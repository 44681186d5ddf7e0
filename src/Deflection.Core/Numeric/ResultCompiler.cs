namespace Deflection.Core;

/// <summary>Compiles a result, with guards for what the assumptions say about its parameters.</summary>
internal static class ResultCompiler
{
    /// <param name="pieces">Formulas from left to right, each with the place where it starts. One is enough for a value.</param>
    /// <param name="assumptions">What must hold.</param>
    /// <param name="defaults">Values for the symbols that are not parameters.</param>
    /// <param name="names">The parameters.</param>
    /// <param name="known">The symbols that may be parameters.</param>
    /// <param name="emit">Whether to emit IL where the runtime can.</param>
    public static CompiledFormula Compile(
        IReadOnlyList<(Formula From, Formula Value)> pieces,
        Assumptions assumptions,
        IReadOnlyDictionary<Symbol, Formula> defaults,
        IEnumerable<string> names,
        IReadOnlyCollection<Symbol> known,
        bool emit = true)
    {
        List<Symbol> parameters = [.. Expr.ValuesOf(names.Select(name => (name, (Expr)0))).Keys];
        ValueRules.RequireKnown(parameters, known);
        var fixedValues = defaults.Where(value => !parameters.Contains(value.Key)).ToDictionary();
        var numbers = new Substitution(fixedValues);
        pieces = [.. pieces.Select(piece => (numbers.Apply(piece.From), numbers.Apply(piece.Value)))];
        ValueRules.RequireAll(
            pieces.SelectMany(piece => piece.From.Symbols.Concat(piece.Value.Symbols)).Distinct().Order().Except(parameters), fixedValues);

        var builder = ComputationBuilder.ForArguments(parameters);
        Computation Choose(int from, int to) => to - from > 1
            ? new Computation.Choice(
                builder.Build(Formula.X - pieces[(from + to) / 2].From), Choose(from, (from + to) / 2), Choose((from + to) / 2, to))
            : pieces[from].Value.DependsOn(Symbol.X) ? builder.BuildAbout(pieces[from].Value, pieces[from].From)
            : builder.Build(pieces[from].Value);

        double Exactly(ReadOnlySpan<double> arguments)
        {
            var values = new Dictionary<Symbol, Formula>(fixedValues);
            for (var i = 0; i < arguments.Length; i++)
            {
                values[parameters[i]] = double.IsFinite(arguments[i])
                    ? Rational.FromDouble(arguments[i])
                    : throw InvalidValueException.NotFinite(parameters[i].Name, arguments[i]);
            }

            ValueRules.RequireAllowed(assumptions, values);
            var at = new Substitution(values);
            return new Expr(
                at.Apply(
                    pieces.Skip(1).LastOrDefault(
                        piece => PreciseEvaluator.Sign(at.Apply(Formula.X - piece.From)) >= 0, pieces[0]).Value)).ToDouble();
        }

        return new(
            parameters,
            Choose(0, pieces.Count),
            [.. Guards(assumptions, numbers, parameters).Select(guard => builder.Build(Formula.Of(guard)))],
            Exactly,
            emit);
    }

    private static List<Polynomial> Guards(Assumptions assumptions, Substitution numbers, List<Symbol> parameters)
    {
        var facts = assumptions.Facts.Select(fact => numbers.Apply(Formula.Of(fact))).Where(fact => !fact.IsConstant)
            .Select(assumptions.FactOf).ToList();
        bool IsGiven(Polynomial p) => Formula.Of(p).Symbols.All(parameters.Contains);

        var implied = facts.TrueForAll(IsGiven) ? [] : new Assumptions(assumptions.Positive, [.. facts]).Linear.Project(IsGiven) ?? [];
        var guards = parameters.Where(assumptions.Positive.Contains).Select(symbol => Polynomial.Of(symbol))
            .Concat(facts.Where(IsGiven)).Concat(implied.Where(fact => assumptions.SignOfCoefficients(fact) is null)).Distinct().ToList();

        // a >= 0 and L >= a make a test of L needless.
        foreach (var guard in guards.ToList())
        {
            if (guard.Count == 1
                && new FourierMotzkin(
                    guards.Except([guard]).Where(other => other.TotalDegree() == 1 && !other.HasAtoms),
                    monomial => monomial.IsOne).Implies(guard))
            {
                guards.Remove(guard);
            }
        }

        return guards;
    }
}
