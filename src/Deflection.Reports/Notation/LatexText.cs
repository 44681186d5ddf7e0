using System.Text;

namespace Deflection.Reports;

/// <summary>Escapes text so that pdflatex sets it as typed. A character that its fonts lack is shown by its code point.</summary>
internal static class LatexText
{
    private const int LongestWord = 20;
    private const string NeedT1 = "ÐÞðþĄąĐđĘęĮįŊŋŲų«»„‚‹›";
    private const string Missing = "ĦħĸĿŀŉŦŧſ";

    /// <summary>Each warning as a paragraph, since a comment would not be seen.</summary>
    public static IEnumerable<string> Paragraphs(IEnumerable<BeamWarning> warnings) =>
        warnings.Select(warning => $@"\par\noindent\textbf{{Warning:}} {Escape(warning.Message)}\par");

    public static string Escape(string text)
    {
        var latex = new StringBuilder();
        var unbroken = 0;
        foreach (var rune in text.EnumerateRunes())
        {
            var escaped = (rune.IsBmp ? Escape((char)rune.Value) : null) ?? $"{{[}}U+{rune.Value:X4}{{]}}";
            unbroken = escaped == " " ? 0 : unbroken + (escaped.StartsWith("{[}U", StringComparison.Ordinal) ? 8 : 1);
            latex.Append(escaped);
            if (unbroken >= LongestWord)
            {
                latex.Append(@"\allowbreak{}");
                unbroken = 0;
            }
        }

        return latex.ToString().Replace("--", "-{}-", StringComparison.Ordinal).Replace("--", "-{}-", StringComparison.Ordinal)
            .Replace("''", "'{}'", StringComparison.Ordinal);
    }

    private static string? Escape(char c) => c switch
    {
        '$' or '&' or '#' or '_' or '%' or '{' or '}' => "\\" + c,
        '[' or ']' => $"{{{c}}}",
        '\\' => @"\textbackslash{}",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",
        '~' or '^' or '"' => $@"\texttt{{\char{(int)c}}}",
        '`' => @"\texttt{\char18}",
        '\u00A0' => "~",
        _ when char.IsWhiteSpace(c) || char.IsControl(c) => " ",
        '·' or '⋅' => @"\ensuremath{\cdot}",
        '×' => @"\ensuremath{\times}",
        '÷' => @"\ensuremath{\div}",
        '−' => @"\ensuremath{-}",
        '±' => @"\ensuremath{\pm}",
        '≤' => @"\ensuremath{\le}",
        '≥' => @"\ensuremath{\ge}",
        '≈' => @"\ensuremath{\approx}",
        '→' => @"\ensuremath{\to}",
        '°' => @"\ensuremath{^\circ}",
        '⁻' => @"\ensuremath{^-}",
        _ when UnicodeText.Superscripts.IndexOf(c, StringComparison.Ordinal) is >= 0 and var digit => $@"\ensuremath{{^{digit}}}",
        >= '₀' and <= '₉' => $@"\ensuremath{{_{c - '₀'}}}",
        _ when GreekLetters.NameOf(c) is { } greek => $@"\ensuremath{{\{greek}}}",
        _ when NeedT1.Contains(c, StringComparison.Ordinal) => $@"{{\fontencoding{{T1}}\selectfont {c}}}",
        < (char)127 or (>= 'À' and <= 'ſ') or '–' or '—' or '‘' or '’' or '“' or '”' or '…' or '§' or '£'
            when !Missing.Contains(c, StringComparison.Ordinal) => c.ToString(),
        _ => null,
    };
}
