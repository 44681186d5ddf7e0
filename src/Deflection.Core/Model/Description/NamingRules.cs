namespace Deflection.Core.Model;

/// <summary>Checks the names that a beam gives to formulas.</summary>
internal static class NamingRules
{
    public const int MostNames = 20;

    /// <summary>The beam with one more name, or with another meaning for one that it has. Earlier names may stand in the meaning.</summary>
    public static BeamModel Naming(this BeamModel model, Symbol name, Formula meaning)
    {
        var others = model.Names.Definitions.Where(other => !other.Name.Equals(name)).ToList();
        Limits.Check(others.Count + 1, MostNames, "number of names");
        return model with { Names = new([.. others, (name, new GivenNames(others).Expand(meaning))]) };
    }

    /// <exception cref="InvalidBeamException">A name is taken, or its meaning is not in the beam's symbols.</exception>
    public static BeamModel WithCheckedNames(this BeamModel model)
    {
        foreach (var (name, meaning) in model.Names.Definitions)
        {
            var known = model.KnownSymbols().Append(Symbol.X).ToList();
            var stranger = meaning.Symbols.Except(known).FirstOrDefault();
            var zeros = new Substitution(meaning.Symbols.ToDictionary(symbol => symbol, _ => Formula.Zero));
            var atZero = Attempt.IfDefined(() => zeros.Apply(meaning)).Value;
            var fault = (known.Contains(name), stranger) switch
            {
                (true, _) =>
                    $"{name} is a name, but already stands in the beam or in a place that is asked for. Write "
                    + $"{PlainPrinter.Print(meaning)} there, or choose another name.",
                (_, not null) => $"the beam has no symbol {stranger}.",
                _ when meaning.IsConstant => "a name must stand for a formula in symbols. Give a number as a value.",
                _ when model.Units != UnitSystem.None && atZero is { IsZero: false } =>
                    "it adds a bare number, whose unit is not known. Use a symbol for it.",
                _ => null,
            };
            if (fault is not null)
            {
                throw new InvalidBeamException($"names.{name}", fault);
            }
        }

        return model;
    }
}
