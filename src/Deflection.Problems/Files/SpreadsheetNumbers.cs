namespace Deflection.Problems;

/// <summary>Reads numbers as a spreadsheet saves them. Which sign is the decimal one is decided once, from all of them.</summary>
internal sealed class SpreadsheetNumbers
{
    private readonly char? mark;

    /// <param name="cells">Every cell that must be a number.</param>
    /// <param name="delimiter">What parts the cells. Where that is a comma, a point is the decimal sign unless the cells say
    /// otherwise.</param>
    public SpreadsheetNumbers(IEnumerable<string> cells, char delimiter)
    {
        var shown = cells.Select(DecimalSignOf).OfType<char>().Distinct().ToList();
        mark = shown switch
        {
            [var only] => only,
            [] => delimiter == ',' && !cells.Any(cell => cell.Contains(',', StringComparison.Ordinal)) ? '.' : null,
            _ => throw new ProblemException("the list", "some numbers have a decimal point and some a decimal comma. Use one of them."),
        };
    }

    /// <exception cref="DeflectionException">It is no number, or could be two.</exception>
    public Formula Read(string cell)
    {
        var text = cell.Trim();
        if (mark is null && text.IndexOfAny(['.', ',']) >= 0 && text.All(sign => char.IsAsciiDigit(sign) || sign is '.' or ','))
        {
            throw new DeflectionException(
                $"\"{text}\" could have decimals or thousands. Save the numbers without a separator of thousands, and one with its "
                + $"decimals.");
        }

        var parts = text.Split(mark ?? '.');
        var groups = parts[0].Split(mark == ',' ? '.' : ',', ' ', '\u00A0', '\u202F', '\'');
        var plain = string.Join('.', parts.Skip(1).Prepend(string.Concat(groups)));
        var isNumber = groups.Skip(1).All(group => group.Length == 3) && plain.Length <= 40
            && double.TryParse(
                plain, System.Globalization.NumberStyles.Float, System.Globalization.CultureInfo.InvariantCulture, out var value)
            && double.IsFinite(value);
        return isNumber ? FormulaParser.Parse(plain) : throw new DeflectionException($"\"{text}\" is not a number.");
    }

    /// <summary>Null where the cell does not tell, as 1,250 does not.</summary>
    private static char? DecimalSignOf(string cell)
    {
        var text = cell.Trim();
        var last = text.LastIndexOfAny(['.', ',']);
        if (last < 0 || !text.Any(char.IsAsciiDigit) || text.Any(sign => char.IsLetter(sign) && sign is not ('e' or 'E')))
        {
            return null;
        }

        var other = text[last] == '.' ? ',' : '.';
        if (text.IndexOf(text[last], StringComparison.Ordinal) < last)
        {
            return other;
        }

        var couldGroup = text.Length - last == 4 && last is >= 1 and <= 3 && text[0] != '0' && text.Remove(last, 1).All(char.IsAsciiDigit);
        return couldGroup ? null : text[last];
    }
}
