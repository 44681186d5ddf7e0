namespace Deflection.Core.Model;

/// <summary>Checks values against a beam's symbols and assumptions. Equality passes, as the limit of an inequality.</summary>
internal static class ValueRules
{
    public static void RequireKnown(IEnumerable<Symbol> given, IReadOnlyCollection<Symbol> known)
    {
        if (given.Order().FirstOrDefault(symbol => !known.Contains(symbol)) is { } unknown)
        {
            var names = known.Select(symbol => symbol.Name).ToList();
            var suggestion = Spelling.Nearest(unknown.Name, names) is { } near ? $"Did you mean {near}? " : "";
            var hint = NameSplitter.Readings(unknown.Name, names) switch
            {
                [{ Count: > 1 } parts, ..] =>
                    $"Give {string.Join(" and ", parts)} separately, or write {unknown} in the beam, as its rigidity for instance.",
                _ when names.Count == 0 => "It has no symbols.",
                _ => $"{suggestion}Its symbols are {string.Join(", ", names)}.",
            };
            throw new InvalidValueException($"{unknown} is not a symbol of this beam. {hint}", unknown.Name);
        }
    }

    public static void RequireAll(IEnumerable<Symbol> needed, IReadOnlyDictionary<Symbol, Formula> values)
    {
        if (needed.Where(symbol => !values.ContainsKey(symbol)).Select(symbol => symbol.Name).ToList() is { Count: > 0 } missing)
        {
            throw InvalidValueException.Missing(missing);
        }
    }

    public static void RequireAllowed(Assumptions assumptions, IReadOnlyDictionary<Symbol, Formula> values)
    {
        var substitution = new Substitution(values);
        var after = assumptions.WithPositive(
            values.Where(value => assumptions.Positive.Contains(value.Key)).SelectMany(value => value.Value.Symbols));
        var left = new Assumptions(after.Positive, []);
        foreach (var fact in values.Keys.Where(assumptions.Positive.Contains).Order().Select(symbol => Polynomial.Of(symbol))
            .Concat(assumptions.Facts))
        {
            var value = substitution.Apply(Formula.Of(fact));
            left = value.IsZero || (value.IsConstant && PreciseEvaluator.Sign(value) >= 0) ? left : left.With(value);
            if (!value.IsZero && (value.IsConstant ? PreciseEvaluator.Sign(value) < 0 : !left.IsConsistent && !MayBeEquality(left)))
            {
                var given = Formula.Of(fact).Symbols.Where(values.ContainsKey).ToList();
                var text = string.Join(", ", given.Select(symbol => $"{symbol} = {assumptions.Wording.Value(symbol, values[symbol])}"));
                throw new InvalidValueException(
                    $"The assumption {assumptions.Wording.Fact(fact)} does not hold{(given.Count > 0 ? " for " + text : "")}.",
                    given.Select(symbol => symbol.Name));
            }
        }
    }

    /// <summary>Unknowns that were found in numbers are not those of any other values.</summary>
    public static void RequireFoundFor(this BeamModel model, IReadOnlyDictionary<Symbol, Formula> values)
    {
        bool Differs(Symbol symbol) => values.TryGetValue(symbol, out var value) && !value.Equals(model.Values[symbol]);
        if (model.Unknowns.AreAtValues && model.Values.Keys.FirstOrDefault(Differs) is { } changed)
        {
            throw new InvalidValueException(
                $"The unknowns were found for the beam's own value of {changed}. Give the new one to the beam, and solve it again.",
                    changed.Name);
        }
    }

    /// <summary>The values must not put a place off the beam, although another beam has a formula for it.</summary>
    public static void RequireOnBeam(Formula place, BeamModel model, IWording wording)
    {
        var numbers = new Substitution(model.Values);
        var (x, length) = (numbers.Apply(place), numbers.Apply(model.Length));
        if (x.IsConstant && length.IsConstant && (PreciseEvaluator.Sign(x) < 0 || PreciseEvaluator.Sign(length - x) < 0))
        {
            throw new InvalidValueException(
                $"The place x = {wording.Place(x)} is outside the beam, which runs from 0 to {wording.Place(length)} at the given values.",
                (place - model.Length).Symbols.Select(symbol => symbol.Name));
        }
    }

    /// <summary>Whether the values turn one of the inequalities into an equality.</summary>
    public static bool AreAtLimit(Assumptions assumptions, IReadOnlyDictionary<Symbol, Formula> values) =>
        assumptions.Facts.Select(Formula.Of).Concat(assumptions.Positive.Select(Formula.Of)).Select(new Substitution(values).Apply)
            .Any(fact => fact.IsZero);

    public static string Show(Formula value) => value.IsConstant ? new Expr(value).ToString(15) : PlainPrinter.Print(value);

    // With a = 0 and b < a, say, the facts close to an equality; the solver then judges the beam that is left.
    private static bool MayBeEquality(Assumptions left) => left.Facts.Exists(fact => left.Facts.Contains(-fact));
}
