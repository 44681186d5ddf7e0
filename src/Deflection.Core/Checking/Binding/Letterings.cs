namespace Deflection.Core.Checking;

/// <summary>One way in which a writer may have named the points of a beam.</summary>
/// <param name="Supports">The place of the support that each letter or number names.</param>
/// <param name="Points">The place of every lettered point, be it a support or not.</param>
/// <param name="MomentsBend">Whether M_A at a wall is the bending moment there, rather than the reaction.</param>
internal sealed record Lettering(IReadOnlyDictionary<char, Formula> Supports, IReadOnlyDictionary<char, Formula> Points, bool MomentsBend);

/// <summary>The usual ways to letter a beam from left to right.</summary>
internal static class Letterings
{
    private const int MostPoints = 8;

    /// <summary>R_L is the left reaction, or that at x = L. Beside R_R it is the first, and beside R_0 or M_0 the second.</summary>
    /// <param name="beam">The beam.</param>
    /// <param name="labels">All labels of the claim.</param>
    /// <param name="used">The letters that may be those of supports.</param>
    /// <param name="peaks">Further places that may have a letter.</param>
    public static IEnumerable<Lettering> Of(SolvedBeam beam, List<Label> labels, IEnumerable<char> used, List<Formula> peaks)
    {
        var plain = FromLeft(beam, used, peaks).ToList();
        if (!labels.Exists(label => label.Tag == "L") || labels.Exists(label => label.Point == 'R' || label.Tag == "left"))
        {
            return plain;
        }

        var isBesideZero = labels.Exists(label => label is { Point: '0' } or { Kind: LabelKind.Reaction, At.Text: "0" });
        var atL = SupportPlaces(beam).Find(at => at.AsVariable is Symbol { Name: "L" or "l" })
            ?? SupportPlaces(beam).Find(at => isBesideZero && at.Equals(beam.Model.Length));
        Lettering Placed(Lettering way)
        {
            var others = way.Supports.Where(point => point.Key != 'L');
            return way with { Supports = (atL is null ? others : others.Append(new('L', atL))).ToDictionary() };
        }

        var mayBeLeft = !isBesideZero && (atL is null || !labels.Exists(label => label.Tag == "0"));
        return [.. mayBeLeft ? plain : [], .. plain.Select(Placed)];
    }

    /// <summary>The free end or the joint that a letter beyond those of the supports names in every usual way, or null.</summary>
    public static Formula? Unsupported(SolvedBeam beam, char letter) =>
        PointLists(beam).ConvertAll(points => points.ElementAtOrDefault(letter - 'A')) is [null, { } station, var point]
        && letter <= 'H' && station.Equals(point) && !SupportPlaces(beam).Contains(station)
            ? station
            : null;

    /// <summary>The point that a letter names in every usual way, or null.</summary>
    public static Formula? Agreed(SolvedBeam beam, char letter) =>
        PointLists(beam).Select(points => points.ElementAtOrDefault(letter - 'A')).Distinct().ToList() is [var only] ? only : null;

    public static bool MayName(SolvedBeam beam, char letter, Formula at) =>
        PointLists(beam).Exists(points => at.Equals(points.ElementAtOrDefault(letter - 'A')));

    public static List<Formula> SupportPlaces(SolvedBeam beam) =>
        [.. beam.Ordered.Stations.Select(station => station.Support?.At).OfType<Formula>()];

    /// <summary>
    /// By supports; by supports and ends; by every point; by supports, the other points and then the peaks; and by the letters used,
    /// where there is one for each support.
    /// </summary>
    private static IEnumerable<Lettering> FromLeft(SolvedBeam beam, IEnumerable<char> used, List<Formula> peaks)
    {
        var supports = SupportPlaces(beam);
        var letters = used.Where(letter => letter is >= 'A' and <= 'H').Distinct().Order().ToList();
        IEnumerable<(char Letter, Formula At)> byLetters =
            letters.Count == supports.Count && letters.Count > 1 ? letters.Zip(supports) : [];
        var lists = PointLists(beam);
        var ways = lists.Append([.. supports.Union(lists[^1]).Union(peaks)])
            .Select(points => points.Take(MostPoints).Select((at, i) => (Letter: (char)('A' + i), At: at)))
            .Append(byLetters)
            .DistinctBy(way => string.Concat(way.Select(point => (point.Letter, supports.IndexOf(point.At)))));
        if (supports.Count == 0)
        {
            return ways.Where(way => way.Any()).Select(way => new Lettering(ByLetter([]), ByLetter(way), MomentsBend: true));
        }

        var numbered = supports.Take(9).Select((at, i) => ((char)('1' + i), at)).Append(('L', supports[0])).Append(('R', supports[^1]))
            .Concat(supports[0].IsZero ? [('0', supports[0])] : []);
        return
            from way in ways
            let ofSupports = way.Where(point => supports.Contains(point.At)).ToList()
            where ofSupports.Count > 0
            from momentsBend in new[] { false, true }
            select new Lettering(ByLetter(ofSupports.Concat(numbered)), ByLetter(way), momentsBend);
    }

    private static Dictionary<char, Formula> ByLetter(IEnumerable<(char Letter, Formula At)> points) =>
        points.ToDictionary(point => point.Letter, point => point.At);

    private static List<List<Formula>> PointLists(SolvedBeam beam)
    {
        var stations = beam.Ordered.Stations.Select(station => station.Support?.At ?? station.At).ToList();
        var everyPoint = beam.Ordered.Segments.SelectMany(segment => segment.Events.Select(change => change.At).Prepend(segment.From));
        return [SupportPlaces(beam), stations, [.. everyPoint.Append(beam.Model.Length).Distinct()]];
    }
}
