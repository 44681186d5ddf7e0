namespace Deflection.Core.Model;

/// <summary>Refuses names that were far more likely meant as a product than as one symbol.</summary>
internal static class RunTogetherNames
{
    /// <summary>Where x may stand, wx, w_0x and X are refused; I_x, Ixx, q_max and xi are not.</summary>
    public static void RequireNoHiddenX(Symbol symbol, Place place)
    {
        var name = symbol.Name;
        if (name == "X" || (name.Contains('x', StringComparison.Ordinal) && name is not ("Ix" or "Ixx") && HoldsX(NameParts.Of(name))))
        {
            throw new InvalidBeamException(
                place,
                $"'{symbol}' would be a constant, but looks as if it holds the coordinate. Write that as x, with * before it, "
                + $"or choose another name.");
        }
    }

    /// <summary>Refuses E_1I_1, wL beside w and L, and w0 beside w_0.</summary>
    public static void RequireNoneRunTogether(Dictionary<Symbol, Place> all)
    {
        foreach (var (symbol, place) in all.Where(entry => entry.Key.Name.Length > 1))
        {
            if (Product(symbol, all.Keys) is { } meant)
            {
                throw new InvalidBeamException(
                    place, $"'{symbol}' could be a symbol of its own, or mean {meant}. Write {meant}, or choose another name.");
            }
        }
    }

    private static bool HoldsX(NameParts parts) =>
        (parts.Stem.Replace("max", "", StringComparison.Ordinal) is { Length: > 1 } and not "xi" and var stem
            && stem.Contains('x', StringComparison.Ordinal))
        || (parts.Subscript.Length > 1 && char.IsAsciiDigit(parts.Subscript[0]));

    private static string? Product(Symbol symbol, IEnumerable<Symbol> all)
    {
        var name = symbol.Name;
        for (var i = 1; i < name.Length; i++)
        {
            if (char.IsAsciiDigit(name[i - 1]) && char.IsAsciiLetterUpper(name[i]))
            {
                return name.Insert(i, "*");
            }
        }

        if (name is [_, '_', _] || GreekLetters.LetterOf(Symbol.Stem(name)) is not null)
        {
            return null;
        }

        List<string> others = [.. all.Where(other => other != symbol).Select(other => other.Name), "x"];
        return NameSplitter.Readings(name, others) is [var reading, ..] ? string.Join('*', reading) : null;
    }
}
