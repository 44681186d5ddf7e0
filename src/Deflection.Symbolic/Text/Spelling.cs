namespace Deflection.Symbolic;

/// <summary>Suggests the known word that a mistyped one most likely is.</summary>
internal static class Spelling
{
    /// <summary>The nearest known word by edit distance, ignoring case; null if there are none.</summary>
    public static string? Nearest(string word, IEnumerable<string> known) =>
        known.MinBy(candidate => Distance(word[..Math.Min(word.Length, 64)].ToUpperInvariant(), candidate.ToUpperInvariant()));

    private static int Distance(string a, string b)
    {
        var row = Enumerable.Range(0, b.Length + 1).ToArray();
        foreach (var letter in a)
        {
            var diagonal = row[0]++;
            for (var j = 1; j <= b.Length; j++)
            {
                (diagonal, row[j]) = (row[j], Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (letter == b[j - 1] ? 0 : 1)));
            }
        }

        return row[^1];
    }
}
