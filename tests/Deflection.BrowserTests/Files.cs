namespace Deflection.BrowserTests;

/// <summary>Files that several tests open. Their results are those of the standard tables.</summary>
internal static class Files
{
    public const string Cantilever = """
        {
          // A comment.
          "title": "Tip", "Length": "2 m", "rigidity": "400 kN*m^2",
          "supports": [{ "type": "fixed", "at": 0 },],
          "loads": [{ "type": "point", "at": "2 m", "force": "3 kN" }]
        }
        """;
}
