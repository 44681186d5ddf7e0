namespace Deflection.Cli;

/// <summary>Opens the problem file and writes the output file, turning failures into errors for the user.</summary>
internal static class Files
{
    public static Stream Open(string path) => Guard<Stream>(path, "cannot be read", () =>
        Directory.Exists(path) ? throw new IOException("It is a folder.")
            : File.Exists(path) ? File.OpenRead(path)
            : throw new IOException("There is no such file."));

    /// <summary>Writes beside the target and then renames, so that a failure leaves what was there.</summary>
    public static void Replace(string path, string text, string problemPath) => Guard($"--output {path}", "cannot be written", () =>
    {
        var target = Resolve(path);
        if (problemPath != "-" && target.FullName == Resolve(problemPath).FullName)
        {
            throw new IOException("It is the problem file itself.");
        }

        // An empty file has nothing to lose, and may be a device or a pipe that must not be replaced.
        if (!target.Exists || target.Length == 0)
        {
            File.WriteAllText(path, text);
            return 0;
        }

        var temporary = $"{target.FullName}.{Path.GetRandomFileName()}";
        try
        {
            File.Copy(target.FullName, temporary);
            File.WriteAllText(temporary, text);
            File.Move(temporary, target.FullName, overwrite: true);
            return 0;
        }
        finally
        {
            File.Delete(temporary);
        }
    });

    private static FileInfo Resolve(string path) =>
        new FileInfo(path) is var file && file.LinkTarget is null ? file : new(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);

    private static T Guard<T>(string place, string fault, Func<T> action)
    {
        try
        {
            return action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            throw new InvalidBeamException(place, $"the file {fault}. {error.Message}", error);
        }
    }
}
