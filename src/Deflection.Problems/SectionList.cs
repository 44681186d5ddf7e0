namespace Deflection.Problems;

/// <summary>Reads a list of sections from CSV, as spreadsheets save it and makers publish it. Quantities come out in SI.</summary>
public static class SectionList
{
    /// <summary>Reads a file in any Unicode encoding. Its sections bend about their strong axis.</summary>
    /// <exception cref="ProblemException">The file cannot be read, or is no such list.</exception>
    public static IReadOnlyList<Section> Load(string path) => Load(path, SectionAxis.Strong);

    /// <summary>Reads a file in any Unicode encoding, for bending about one axis.</summary>
    /// <exception cref="ProblemException">The file cannot be read, or is no such list.</exception>
    public static IReadOnlyList<Section> Load(string path, SectionAxis axis) => Parse(Problem.ReadText(path), axis);

    /// <summary>Reads the text of a list. Its sections bend about their strong axis.</summary>
    /// <exception cref="ProblemException">It is no such list.</exception>
    public static IReadOnlyList<Section> Parse(string csv) => Parse(csv, SectionAxis.Strong);

    /// <summary>Reads the text of a list, for bending about one axis.</summary>
    /// <exception cref="ProblemException">It is no such list.</exception>
    public static IReadOnlyList<Section> Parse(string csv, SectionAxis axis) =>
        new SectionListReader(SectionTable.Parse(csv ?? throw new ArgumentNullException(nameof(csv))), axis).Read();
}
