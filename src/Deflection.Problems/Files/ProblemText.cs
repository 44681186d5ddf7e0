using System.Text;
using System.Text.Json;

namespace Deflection.Problems;

/// <summary>Turns the bytes of a problem file into JSON, whichever Unicode encoding it was saved in.</summary>
internal static class ProblemText
{
    public const int MostBytes = 16_000_000;
    public const int MostDepth = 16;

    public static JsonDocument Parse(Stream stream)
    {
        var text = Decode(ReadAll(stream)).TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
        try
        {
            return JsonDocument.Parse(
                text, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = MostDepth });
        }
        catch (JsonException error)
        {
            var cause = string.IsNullOrWhiteSpace(text) ? "it is empty."
                : error.Message.Contains("depth", StringComparison.Ordinal) && error.Message.Contains("maximum", StringComparison.Ordinal)
                    ? $"its nesting is over the limit of {MostDepth}."
                : error.Message.Split(" LineNumber:")[0].Split(" Path:")[0];
            throw new InvalidBeamException(
                $"line {error.LineNumber + 1}, column {error.BytePositionInLine + 1}", $"the file is not valid JSON: {cause}", error);
        }
    }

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
            var line = bytes.AsSpan(0, Math.Clamp(error.Index, 0, bytes.Length)).Count((byte)'\n') + 1;
            throw new InvalidBeamException(
                $"line {line}", "the file is not Unicode text, and its code page cannot be known. Save it as UTF-8.", error);
        }
    }
}
