namespace Deflection.Problems;

/// <summary>The names that tables of sections give their columns, in lower case and without marks.</summary>
internal static class SectionHeadings
{
    /// <summary>For the name of a section, the likeliest first.</summary>
    public static readonly string[] Names = ["name", "aiscmanuallabel", "sectiondesignation", "designation", "profile", "section", "shape"];

    public static readonly Dictionary<string, string[]> Sizes = new()
    {
        ["width"] = ["width", "b", "bf"],
        ["height"] = ["height", "depth", "h"],
        ["flange"] = ["flange", "tf"],
        ["web"] = ["web", "tw"],
        ["diameter"] = ["diameter", "d"],
        ["thickness"] = ["thickness", "t"],
        ["area"] = ["area", "a", "ag", "areaofsection", "sectionalarea"],
        ["bottomModulus"] = ["bottommodulus"],
    };

    public static readonly string[] SecondMoments = ["i", "secondmoment", "secondmomentofarea", "momentofinertia"];

    public static readonly string[] ElasticModuli = ["wel", "modulus", "sectionmodulus", "elasticmodulus", "elasticsectionmodulus"];

    public static readonly string[] ShearAreas = ["av", "as", "sheararea"];

    /// <summary>What may follow the name of a property; nothing comes first.</summary>
    public static readonly string[] Axes = ["", "x", "y", "z", "v"];

    public static bool IsKnown(string name) => Is(name, Names) || Sizes.Values.Any(names => Is(name, names))
        || Axes.Any(axis => Is(name, [.. SecondMoments, .. ElasticModuli, .. ShearAreas, "w", "s"], axis));

    /// <summary>Whether a name is one of some, followed by an axis, whose letter may be doubled.</summary>
    public static bool Is(string name, string[] stems, string axis = "") => Array.Exists(stems, stem =>
        name.Equals(stem + axis, StringComparison.OrdinalIgnoreCase)
            || name.Equals(stem + axis + axis, StringComparison.OrdinalIgnoreCase));

    /// <summary>The axis of a heading such as "Axis y-y"; null for any other.</summary>
    public static string? AxisOf(string name) =>
        Axes.Skip(1).FirstOrDefault(axis => Is(name, ["axis"], axis) || name.Equals(axis + axis, StringComparison.OrdinalIgnoreCase));
}
