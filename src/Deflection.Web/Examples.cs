using System.Text.Json.Nodes;

namespace Deflection.Web;

/// <summary>The problem files of the folder <c>examples</c>, which are built in.</summary>
internal static class Examples
{
    /// <summary>The text of each, by its name.</summary>
    public static JsonObject All()
    {
        var assembly = typeof(Examples).Assembly;
        var examples = new JsonObject();
        foreach (var name in assembly.GetManifestResourceNames())
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
            examples[name] = reader.ReadToEnd();
        }

        return examples;
    }
}
