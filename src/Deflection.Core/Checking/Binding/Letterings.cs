namespace Deflection.Core.Checking;

/// <summary>
/// The place that each letter of a claim names. A beam's points decide that. Where it has none and the question is given, the writer's
/// own sketch is not known: a lone letter is then the place that is asked about, and several run from the left in one of the usual ways.
/// </summary>
internal sealed class Letterings(ParsedClaim claim, Vocabulary vocabulary, SolvedBeam beam)
{
    private readonly List<Formula> supports = beam.Ordered.SupportPlaces();

    public bool IsHeldToPoints => vocabulary.Asked is null || vocabulary.Points.Count > 0;

    /// <summary>The one letter that the labels of the answer have, where it is not held to any point.</summary>
    public string? LoneLetter => IsHeldToPoints ? null : (field ??= FindLoneLetter() ?? "") is { Length: > 0 } letter ? letter : null;

    public List<PointModel> Points => field ??= beam.Ordered.Points();

    private IEnumerable<Label> Labels => claim.Statements.SelectMany(statement => statement.Sides).SelectMany(side => side.Labels);

    private IEnumerable<Landmark> Landmarks => claim.Statements.SelectMany(statement => statement.Expressions)
        .SelectMany(place => new[] { place.Value as Landmark, place.Origin }).OfType<Landmark>().Where(landmark => landmark.IsPoint);

    /// <summary>Whether a subscript is meant as a place, as those of M_Ed and F_s are not.</summary>
    public bool NamesPoint(string tag) =>
        tag is [(>= 'A' and <= 'H') or (>= '0' and <= '9') or 'L' or 'R'] || vocabulary.Points.Contains(tag)
            || (IsHeldToPoints && tag is [>= 'A' and <= 'Z']);

    /// <summary>The place of a point; null for a letter that is left over, and may be any place that has no letter yet.</summary>
    public Formula? PlaceOf(string name, Syntax user)
    {
        var own = IsHeldToPoints ? Points.Find(point => point.Name == name)?.At : null;
        return own ?? name switch
        {
            "0" => 0,
            "L" when supports.Count > 0 => vocabulary.Forks.Take("L", WaysOfL()),
            "R" when supports.Count > 0 => supports[^1],
            [>= '1' and <= '9'] when name[0] - '1' < supports.Count => supports[name[0] - '1'],
            [>= 'A' and <= 'H'] when !IsHeldToPoints && Ways.Count > 0 => Lettered(name),
            _ => throw claim.Error(user, $"this beam has no point {name}. {Known}"),
        };
    }

    private string Known => Points.Count == 0 ? "It has none." : $"Its points are {string.Join(", ", Points.Select(point => point.Name))}.";

    /// <summary>
    /// By supports; by supports, ends and joints; by all places; by the letters used; and by supports before all the rest.
    /// </summary>
    private List<Dictionary<string, Formula?>> Ways => field ??= ListWays();

    private Formula? Lettered(string name)
    {
        var at = vocabulary.Forks.Take("lettering", Ways).GetValueOrDefault(name);
        if (at is not null)
        {
            vocabulary.Forks.Remark($"It takes {name} for x = {beam.Model.Wording.Place(at)}.");
        }

        return at;
    }

    /// <summary>Beside the extreme that is asked for, a letter in a statement of its own is another result.</summary>
    private string? FindLoneLetter()
    {
        var asked = vocabulary.Asked!;
        var names = claim.Statements.SelectMany(statement => statement.Names).Where(label => label.Fits(asked) || !label.IsFirm).ToList();
        var letters = names.Select(label => label.Point).Where(NamesPoint)
            .Concat(asked.At is null ? [] : Landmarks.Select(point => point.Word));
        bool NamesAsked(Label label) => label.Extreme != Reduction.None && !(asked.Sense < 0 && label.Extreme == Reduction.Largest);
        var isOtherResult = asked.At is null && (names.Exists(label => label.Side is not null) || (names.Exists(NamesAsked)
            && claim.Statements.Exists(each => each.Names.Any(label => NamesPoint(label.Point)) && !each.Names.Any(NamesAsked))));
        return !isOtherResult && !names.Exists(label => label.At is not null) && letters.Distinct().ToList() is [var only] ? only : null;
    }

    /// <summary>R_L is the reaction at x = L, or the left one. Beside R_0 it is the first, and beside R_R the second.</summary>
    private Formula[] WaysOfL()
    {
        var atL = vocabulary.Symbols.Intersect(["L", "l"]).Select(name => Formula.Of(new Symbol(name))).FirstOrDefault();
        return Labels.Any(label => label.Point == "R") ? [supports[0]]
            : Labels.Any(label => label.Point == "0" || label.At?.IsZero == true) ? [atL ?? beam.Model.Length]
            : atL is null ? [supports[0]] : [atL, supports[0]];
    }

    private List<Dictionary<string, Formula?>> ListWays()
    {
        var asked = vocabulary.Asked!.At;
        bool IsLetter(string name) => name is [>= 'A' and <= 'H'] && (name != LoneLetter || asked is null || supports.Contains(asked));
        var letters = Labels.Select(label => label.Point).Concat(Landmarks.Select(point => point.Word))
            .Where(IsLetter).Distinct().Order().ToList();
        var ofReactions = Labels.Where(label => label.Quantity?.Site == Site.Support).Select(label => label.Point).Where(IsLetter).ToList();
        Dictionary<string, Formula?> FromLeft(IEnumerable<Formula> places) =>
            letters.ToDictionary(letter => letter, letter => (Formula?)places.ElementAtOrDefault(letter[0] - 'A'));
        var stations = beam.Ordered.Stations.Select(station => station.Support?.At ?? station.At);
        var inOrder = letters.ToDictionary(letter => letter,
            letter => letters.Count == supports.Count && supports.Count > 1 ? supports[letters.IndexOf(letter)] : null);
        return
        [
            .. new[] { FromLeft(supports), FromLeft(stations), FromLeft(beam.Ordered.Boundaries), inOrder }
                .Where(way => !way.ContainsValue(null))
                .Append(FromLeft(supports.Union(beam.Ordered.Boundaries)))
                .Where(way => ofReactions.TrueForAll(letter => supports.Contains(way[letter]!)))
                .DistinctBy(way => string.Join<Formula?>(';', way.Values)),
        ];
    }
}
