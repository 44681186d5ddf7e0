using System.Text;

namespace Deflection.Core.Checking;

/// <summary>Turns what Word's equation editor puts on the clipboard into the characters that it shows.</summary>
internal static class EditorText
{
    // Unicode repeats both alphabets for each style of type, from these code points on.
    private const int StyledLatin = 0x1D400;
    private const int StyledGreek = 0x1D6A8;
    private const int StyledDigits = 0x1D7CE;
    private const int EndOfStyled = 0x1D800;
    private const string Latin = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    private const string Greek = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂εθκφρπ";

    public static string Plain(string text)
    {
        var plain = new StringBuilder(text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            var code = char.IsSurrogatePair(text, i) ? char.ConvertToUtf32(text, i) : text[i];
            i += code is >= StyledLatin and < EndOfStyled ? 1 : 0;
            plain.Append(code switch
            {
                >= EndOfStyled => text[i],
                >= StyledDigits => (char)('0' + ((code - StyledDigits) % 10)),
                >= StyledGreek => Greek[(code - StyledGreek) % Greek.Length],
                >= StyledLatin => Latin[(code - StyledLatin) % Latin.Length],
                'ℎ' => 'h',
                'ⅆ' => 'd',

                // The invisible signs for applying a function and for multiplying, and the one that asks for an emoji.
                '\u2061' or '\u2062' or '\uFE0F' => ' ',
                _ => text[i],
            });
        }

        return plain.ToString();
    }
}
