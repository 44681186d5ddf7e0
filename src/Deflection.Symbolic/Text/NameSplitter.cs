namespace Deflection.Symbolic;

/// <summary>Splits run-together names such as <c>w0L</c>.</summary>
internal static class NameSplitter
{
    private const int LongestWord = 64;

    /// <summary>Up to two ways to spell a word with the names, each of which may gain or lose its underscore.</summary>
    public static List<List<string>> Readings(string word, IReadOnlyCollection<string> names)
    {
        if (word.Length > LongestWord)
        {
            return [];
        }

        var spellings = names.Distinct()
            .SelectMany(name => Spellings(name).Where(spelling => spelling == name || !names.Contains(spelling))
                .Select(spelling => (spelling, name))).ToList();
        var tails = new List<List<string>>[word.Length + 1];
        tails[word.Length] = [[]];
        for (var from = word.Length - 1; from >= 0; from--)
        {
            tails[from] =
            [
                .. spellings.Where(known => word.AsSpan(from).StartsWith(known.spelling))
                    .SelectMany(known => tails[from + known.spelling.Length].Select(tail => (List<string>)[known.name, .. tail])).Take(2),
            ];
        }

        return tails[0];
    }

    /// <summary>LaTeX's reading: each letter is a symbol, and a subscript without braces is one character.</summary>
    public static List<string> ByLetters(string word)
    {
        if (FunctionNames.Reserved.Contains(word) || GreekLetters.LetterOf(Symbol.Stem(word)) is not null)
        {
            return [word];
        }

        var parts = new List<string>();
        for (var i = 0; i < word.Length; i++)
        {
            if (word[i] != '_' && !char.IsAsciiDigit(word[i]))
            {
                parts.Add(word[i].ToString());
            }
            else
            {
                parts[^1] += word[i] == '_' ? $"_{word[++i]}" : word[i];
            }
        }

        return parts;
    }

    private static IEnumerable<string> Spellings(string name)
    {
        var parts = NameParts.Of(name);
        if (name is "l" or "ell")
        {
            return ["l", "ell"];
        }

        return parts.Subscript.Length == 0 ? [name] : [parts.Stem + parts.Subscript, $"{parts.Stem}_{parts.Subscript}"];
    }
}
