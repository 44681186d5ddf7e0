using System.Text;
using System.Text.Json;

namespace Deflection.Problems;

/// <summary>Turns the bytes of a problem file into JSON, whichever Unicode encoding it was saved in.</summary>
internal static class ProblemText
{
    public const int MostBytes = 16_000_000;
    public const int MostDepth = 16;
    private const int MostQuoted = 12;

    public static string Read(Stream stream) => Decode(ProblemException.At("the file", () => ReadAll(stream)));

    public static JsonDocument Parse(string text)
    {
        text = text.TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
        if (text.Length > MostBytes)
        {
            throw new ProblemException("the problem", new LimitExceededException("length of a problem", MostBytes).Message);
        }

        try
        {
            return JsonDocument.Parse(
                text, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = MostDepth });
        }
        catch (JsonException error)
        {
            var line = (int)(error.LineNumber ?? 0);
            var faulty = text.Split('\n').ElementAtOrDefault(line) ?? "";
            var column = CharactersIn(faulty, (int)(error.BytePositionInLine ?? 0));
            var cause = Cause(text, error, faulty[Math.Min(column, faulty.Length)..].Trim());
            throw new ProblemException($"line {line + 1}, column {column + 1}", $"the file is not valid JSON: {cause}", error)
            {
                Line = line + 1,
                Column = column + 1,
            };
        }
        catch (ArgumentException error)
        {
            throw new ProblemException("the problem", "it holds half of a surrogate pair, which is no character.", error);
        }
    }

    private static string Cause(string text, JsonException error, string rest)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return "it is empty.";
        }

        // A trimmed program, such as the page, has only the keys of the runtime's messages.
        if (AppContext.TryGetSwitch("System.Resources.UseSystemResourceKeys", out var hasOnlyKeys) && hasOnlyKeys)
        {
            var fault = rest.Length == 0 ? "it breaks off here" : $"'{new string([.. rest.Take(MostQuoted)])}' is not expected here";
            return $"{fault}. Check the commas, quotes and brackets before it.";
        }

        return error.Message.Contains("depth", StringComparison.Ordinal) && error.Message.Contains("maximum", StringComparison.Ordinal)
            ? $"its nesting is over the limit of {MostDepth}."
            : error.Message.Split(" LineNumber:")[0].Split(" Path:")[0];
    }

    /// <summary>The characters in the first bytes of a line in UTF-8, each of which has one byte that is no continuation.</summary>
    private static int CharactersIn(string line, int bytes) =>
        Encoding.UTF8.GetBytes(line).Take(bytes).Count(unit => (unit & 0xC0) != 0x80);

    private static byte[] ReadAll(Stream stream)
    {
        using var bytes = new MemoryStream();
        var buffer = new byte[1 << 14];
        for (int read; (read = stream.Read(buffer)) > 0;)
        {
            bytes.Write(buffer, 0, read);
            Limits.Check(bytes.Length, MostBytes, "size of a problem file in bytes");
        }

        return bytes.ToArray();
    }

    // JSON starts with an ASCII character, so zero bytes give the encoding away where there is no byte-order mark.
    private static string Decode(byte[] bytes)
    {
        Encoding encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] or [_, 0, 0, 0, ..] => new UTF32Encoding(bigEndian: false, false, throwOnInvalidCharacters: true),
            [0, 0, ..] => new UTF32Encoding(bigEndian: true, false, throwOnInvalidCharacters: true),
            [0xFF, 0xFE, ..] or [_, 0, ..] => new UnicodeEncoding(bigEndian: false, false, throwOnInvalidBytes: true),
            [0xFE, 0xFF, ..] or [0, ..] => new UnicodeEncoding(bigEndian: true, false, throwOnInvalidBytes: true),
            _ => new UTF8Encoding(false, throwOnInvalidBytes: true),
        };
        try
        {
            return encoding.GetString(bytes);
        }
        catch (DecoderFallbackException error)
        {
            var line = bytes.Take(error.Index).Count(unit => unit == '\n') + 1;
            throw new ProblemException(
                $"line {line}", "the file is not Unicode text, and its code page cannot be known. Save it as UTF-8.", error)
            {
                Line = line,
            };
        }
    }
}
