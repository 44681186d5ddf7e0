namespace Deflection.Core.Checking;

/// <summary>Splits a student's working into its claims.</summary>
internal static class Working
{
    private const int MostLines = 500;

    /// <summary>
    /// A line goes on from the last if it starts with =, or if the last ends in a sign or leaves a LaTeX environment open.
    /// </summary>
    public static List<ClaimToCheck> Claims(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        Limits.Check(text.Length, Limits.FormulaLength, "length of a working");
        var claims = new List<ClaimToCheck>();
        foreach (var (line, index) in text.ReplaceLineEndings("\n").Split('\n')
            .Select((line, index) => (line.Trim().Trim('\uFEFF'), index)))
        {
            var before = claims.Count > 0 ? claims[^1].Text : "";
            var isOpen = before.LastIndexOf(@"\begin", StringComparison.Ordinal) > before.LastIndexOf(@"\end", StringComparison.Ordinal);
            var isUnfinished = before is [.., '+' or '-' or '−' or ':'] || (before is [.., '='] && !StartsWithLabel(line));
            if (before.Length > 0 && line.Length > 0 && (isOpen || line[0] is '=' or '≈' || isUnfinished))
            {
                claims[^1] = claims[^1] with { Text = $"{before} {line}" };
            }
            else if (line.Length > 0)
            {
                claims.Add(new(() => null, line) { Line = index + 1 });
                Limits.Check(claims.Count, MostLines, "number of lines in a working");
            }
        }

        return claims.Count > 0
            ? claims
            : throw new InvalidValueException("The working is empty. Write one result in each line, as in R_A = 5 kN.");
    }

    /// <summary>Students list their labels first, so one that is still blank must not swallow the next.</summary>
    private static bool StartsWithLabel(string line) => line.Split('=') is [var head, _, ..] && head.Any("_(".Contains)
        && head.Split('(')[0].Trim() is { Length: > 0 } name && name.All(letter => char.IsLetterOrDigit(letter) || letter == '_');
}
