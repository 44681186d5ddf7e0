namespace Deflection.Problems;

/// <summary>Opens and replaces files. The tool compiles this file too, since it sees no internals.</summary>
internal static class SafeFile
{
    /// <summary>Whether an error is the file system's, and so is for the user to mend.</summary>
    public static bool IsFault(Exception error) =>
        error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;

    public static Stream Open(string path)
    {
        if (Directory.Exists(path))
        {
            throw new IOException("It is a folder.");
        }

        return File.Exists(path) ? File.OpenRead(path) : throw new IOException("There is no such file.");
    }

    /// <summary>Writes beside the target and then renames, so that a failure leaves what was there.</summary>
    public static void Replace(string path, string text) => Replace(path, System.Text.Encoding.UTF8.GetBytes(text));

    /// <inheritdoc cref="Replace(string, string)"/>
    public static void Replace(string path, byte[] content) => Replace(path, stream => stream.Write(content, 0, content.Length));

    /// <inheritdoc cref="Replace(string, string)"/>
    public static void Replace(string path, Action<Stream> write)
    {
        void WriteTo(string file)
        {
            using var stream = new FileStream(file, FileMode.Create, FileAccess.Write, FileShare.Read);
            write(stream);
        }

        var target = Resolve(path);

        // An empty file has nothing to lose, and may be a device or a pipe that must not be replaced.
        if (!target.Exists || target.Length == 0)
        {
            WriteTo(path);
            return;
        }

        var temporary = $"{target.FullName}.{Path.GetRandomFileName()}";
        try
        {
            File.Copy(target.FullName, temporary);
            WriteTo(temporary);
            File.Replace(temporary, target.FullName, destinationBackupFileName: null);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    /// <summary>The file that a path leads to, through any links.</summary>
    public static FileInfo Resolve(string path)
    {
        var file = new FileInfo(path);
#if NET
        return file.LinkTarget is null ? file : new(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
#else
        return file;
#endif
    }
}
