namespace Deflection.Cli;

/// <summary>What a verb prints, and whether every claim and limit in it held.</summary>
/// <param name="Text">The output.</param>
/// <param name="Passed">Whether they held.</param>
/// <param name="Fault">Bad input that did not stop the rest of the work.</param>
internal readonly record struct VerbResult(string Text, bool Passed = true, string? Fault = null)
{
    /// <summary>A file to write in the place of the text.</summary>
    public byte[]? Binary { get; init; }

    /// <summary>Whether the text says why there is no document, and so must not take the place of one.</summary>
    public bool IsRemark { get; init; }

    /// <summary>Writes an output that may be too long to hold, in the place of the text.</summary>
    public Action<TextWriter>? Rows { get; init; }

    /// <summary>Lines for standard error, where the format has no place for warnings.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public void WriteText(TextWriter writer)
    {
        if (Rows is null)
        {
            writer.Write(Text.EndsWith('\n') ? Text : Text + "\n");
        }

        Rows?.Invoke(writer);
    }

    public void WriteBytes(Stream stream)
    {
        if (Binary is not null)
        {
            stream.Write(Binary);
            return;
        }

        using var writer = new StreamWriter(stream, leaveOpen: true);
        WriteText(writer);
    }
}
