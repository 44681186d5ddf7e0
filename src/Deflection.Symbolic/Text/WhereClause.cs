namespace Deflection.Symbolic;

/// <summary>A formula or a claim, and the names that are defined after it: <c>tan(k*L)/k, where k = sqrt(P/(E*I))</c>.</summary>
/// <param name="Body">The text before the clause.</param>
/// <param name="Definitions">Each name and the text of its meaning, in order.</param>
internal sealed record WhereClause(string Body, IReadOnlyList<(Symbol Name, string Meaning)> Definitions)
{
    private static readonly string[] Openings = [@"\text{where }", @"\text{ where }", @"\text{where}", " where ", ",where "];
    private static readonly string[] Spacings = [@"\qquad", @"\quad", @"\;", @"\ ", ",", ";", " "];

    /// <summary>Where a clause follows that defines nothing, as in <c>where x = L/2</c>, the whole text is the body.</summary>
    public static WhereClause Of(string text)
    {
        foreach (var opening in text.Contains("where", StringComparison.Ordinal) ? Openings : [])
        {
            var start = text.LastIndexOf(opening, StringComparison.Ordinal);
            var definitions = start < 0 ? [] : Items(text[(start + opening.Length)..]).Select(Definition).ToList();
            if (definitions.Count > 0 && !definitions.Contains(null))
            {
                return new(Trimmed(text[..start]), [.. definitions.Select(definition => definition!.Value)]);
            }
        }

        return new(text, []);
    }

    private static string Trimmed(string text)
    {
        while (Array.Find(Spacings, spacing => text.EndsWith(spacing, StringComparison.Ordinal)) is { } last)
        {
            text = text[..^last.Length];
        }

        return text;
    }

    private static IEnumerable<string> Items(string list) =>
        list.TrimEnd('.', ' ').Split([@", \; ", ", ", " and "], StringSplitOptions.None);

    private static (Symbol, string)? Definition(string item) =>
        item.Split('=') is [var left, var meaning] && Attempt.IfReadable(() =>
            new FormulaLexer(left).Read()).Value is [{ Kind: TokenKind.Name } name, _]
        && name.Text is not ("x" or "pi")
            ? (new Symbol(name.Text), meaning)
            : null;
}
