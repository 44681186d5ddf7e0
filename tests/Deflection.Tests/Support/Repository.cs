namespace Deflection.Tests;

internal static class Repository
{
    public static readonly string Root = FindRoot();

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    /// <summary>The JSON files in the matching folders of tests/cases, as paths from the root.</summary>
    public static TheoryData<string> Cases(params string[] folders) =>
        [
            .. folders.SelectMany(pattern => Directory.GetDirectories(PathOf("tests/cases"), pattern))
                .SelectMany(folder => Files(folder, "*.json"))
        ];

    public static IEnumerable<string> Files(string folder, string pattern) =>
        Directory.GetFiles(PathOf(folder), pattern).Select(file => Path.GetRelativePath(Root, file).Replace('\\', '/'))
            .Order(StringComparer.Ordinal);

    public static string Read(string relative) => File.ReadAllText(PathOf(relative));

    /// <summary>Compares a page with what it should hold; with DEFLECTION_UPDATE=1, rewrites it first.</summary>
    public static void KeepCurrent(string relative, string text)
    {
        if (Environment.GetEnvironmentVariable("DEFLECTION_UPDATE") == "1" && (!File.Exists(PathOf(relative)) || Read(relative) != text))
        {
            File.WriteAllText(PathOf(relative), text);
        }

        Read(relative).Should().Be(text, "the manual must be current; DEFLECTION_UPDATE=1 rewrites it");
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Deflection.sln")))
        {
            folder = folder.Parent;
        }

        return folder.FullName;
    }
}
