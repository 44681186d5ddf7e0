namespace Deflection.Symbolic;

/// <summary>
/// Reads chains such as <c>a_1 &lt; a_2 &lt;= L/2</c>. Equality is allowed as a limit either way, so &lt;= means the same as
/// &lt;.
/// </summary>
internal static class InequalityParser
{
    /// <summary>The differences that the text says are positive.</summary>
    public static List<Formula> Parse(string text, Func<string, Formula> readSide)
    {
        var sides = new List<Formula>();
        var directions = new List<int>();
        var from = 0;
        while (true)
        {
            var length = text.AsSpan(from).IndexOfAny("<>≤≥=");
            var end = length < 0 ? text.Length : from + length;
            if (length >= 0 && text[end] == '=')
            {
                throw new FormulaException(
                    text, end, "an assumption is an inequality. To make two things equal, write one in place of the other.");
            }

            sides.Add(readSide(text[from..end].Trim()));
            if (length < 0)
            {
                return directions.Count > 0
                    ? [.. directions.Select((direction, i) => direction * (sides[i + 1] - sides[i]))]
                    : throw new FormulaException(text, 0, "an assumption is an inequality, such as a < L/2.");
            }

            directions.Add(text[end] is '<' or '≤' ? 1 : -1);
            from = end + (text.AsSpan(end + 1).StartsWith("=") ? 2 : 1);
        }
    }
}
