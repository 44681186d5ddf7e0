namespace Deflection.Problems;

/// <summary>A column of a list of sections: where it is, its heading, and its unit if it has one.</summary>
internal sealed record SectionColumn(int Index, string Heading, string Unit);

/// <summary>Recognises the headings of a list of sections. Columns that it does not know are passed over.</summary>
internal static class SectionColumns
{
    // The first names of each are plain; those after the bar name an axis or may mean something else, and count only where there is no
    // plain one.
    private static readonly (string Key, string Names)[] Known =
    [
        ("name", "name section designation profile|"), ("shape", "shape|"), ("width", "width b bf|"), ("height", "height depth h|"),
        ("flange", "flange tf|"), ("web", "web tw|"), ("diameter", "diameter d|"), ("thickness", "thickness t|"), ("area", "area a|"),
        ("secondMoment", "i secondmoment|ix iy iz ixx iyy izz"),
        ("modulus", "modulus sectionmodulus wel|w s wx wy wz welx wely welz sx sy"),
        ("bottomModulus", "bottommodulus|"), ("shearArea", "sheararea av as|avz avy"),
    ];

    public static bool IsHeader(string[] row) =>
        row.Count(cell =>
            Array.Exists(Known, column => column.Names.Split(' ', '|').Contains(NameOf(cell)) && NameOf(cell).Length > 0)) >= 2;

    public static Dictionary<string, SectionColumn> Of(string[] row, string place)
    {
        var columns = new Dictionary<string, SectionColumn>();
        foreach (var (key, names) in Known)
        {
            var found = names.Split('|').Select(kind => row.Select((cell, i) => new SectionColumn(i, cell.Trim(), UnitOf(cell)))
                .Where(column => NameOf(column.Heading).Length > 0 && kind.Split(' ').Contains(NameOf(column.Heading))).ToList())
                .FirstOrDefault(alike => alike.Count > 0);
            if (found is [var first, var second, ..])
            {
                throw new ProblemException(
                    place,
                    $"\"{first.Heading}\" and \"{second.Heading}\" could both be the {key}. Keep the one that the beam bends about, or "
                    + $"head it \"{names.Split(' ', '|')[0]}\".");
            }

            if (found is [var only])
            {
                columns[key] = only;
            }
        }

        var isCalledS = columns.TryGetValue("modulus", out var modulus) && NameOf(modulus.Heading) is "s" or "sx" or "sy";
        return isCalledS && Array.Find(row, heading => NameOf(heading) is "z" or "zx" or "zy") is { } other
            ? throw new ProblemException(
                place,
                $"tables differ on which of \"{modulus!.Heading}\" and \"{other.Trim()}\" is the elastic modulus. Head that one \"Wel\".")
            : columns;
    }

    private static int StartOfUnit(string heading) => heading.IndexOfAny(['(', '[', '/']);

    private static string NameOf(string heading) =>
        string.Concat((StartOfUnit(heading) is >= 0 and var start ? heading[..start] : heading).Where(char.IsLetterOrDigit))
            .ToLowerInvariant();

    private static string UnitOf(string heading) =>
        StartOfUnit(heading) is >= 0 and var start ? heading[start..].Trim('(', ')', '[', ']', '/', ' ') : "";
}
