namespace Deflection.Symbolic;

/// <summary>Suggests the known word that a mistyped one most likely is.</summary>
internal static class Spelling
{
    private const int LongestWord = 64;

    /// <summary>
    /// The nearest known word, ignoring case; null unless it is one slip away for every three letters, or starts the same.
    /// </summary>
    public static string? Nearest(string word, IEnumerable<string> known)
    {
        var typed = word[..Math.Min(word.Length, LongestWord)].ToUpperInvariant();
        var near =
            from candidate in known
            let upper = candidate.ToUpperInvariant()
            let distance = Distance(typed, upper)
            let startsAlike = upper.StartsWith(typed, StringComparison.Ordinal) || typed.StartsWith(upper, StringComparison.Ordinal)
            where distance <= Math.Max(typed.Length, upper.Length) / 3
                || (startsAlike && (distance == 1 || Math.Min(typed.Length, upper.Length) > 2))
            orderby distance
            select candidate;
        return typed.Length == 0 ? null : near.FirstOrDefault();
    }

    /// <summary>Counts letters added, dropped, changed, or swapped with their neighbour.</summary>
    private static int Distance(string a, string b)
    {
        var table = Enumerable.Range(0, a.Length + 1).Select(i => Enumerable.Range(i, b.Length + 1).ToArray()).ToArray();
        for (var i = 1; i <= a.Length; i++)
        {
            for (var j = 1; j <= b.Length; j++)
            {
                var changed = table[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                var isSwap = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                var addedOrDropped = Math.Min(table[i - 1][j], table[i][j - 1]) + 1;
                table[i][j] = Math.Min(Math.Min(changed, addedOrDropped), isSwap ? table[i - 2][j - 2] + 1 : changed);
            }
        }

        return table[a.Length][b.Length];
    }
}
