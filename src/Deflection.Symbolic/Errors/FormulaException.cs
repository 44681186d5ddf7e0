namespace Deflection;

/// <summary>A text is not a formula, or could be read in two ways.</summary>
public sealed class FormulaException : DeflectionException
{
    private const int LongestQuote = 80;

    internal FormulaException(string text, int position, string cause)
        : base($"Cannot read \"{Shorten(text)}\" at character {position + 1}: {cause}")
    {
        Text = text;
        Position = position;
        Reason = cause;
    }

    /// <summary>The text that was given.</summary>
    public string Text { get; }

    /// <summary>The zero-based index in <see cref="Text"/> of the fault.</summary>
    public int Position { get; }

    internal string Reason { get; }

    private static string Shorten(string text) => text.Length <= LongestQuote ? text : text[..LongestQuote] + "...";
}
