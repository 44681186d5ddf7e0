namespace Deflection.Core.Model;

/// <summary>A place with a name, such as C at midspan.</summary>
internal sealed record PointModel(string Name, Formula At);

/// <summary>The places that have names: a beam's own points, and those that words such as "midspan" describe.</summary>
internal static class NamedPoints
{
    public const int MostPoints = 200;

    // A place is read as a formula, in which two words are a product.
    private static readonly Dictionary<Formula, string> Words =
        new[] { "midspan", "tip", "free end", "left end", "right end" }.ToDictionary(FormulaParser.Parse);

    /// <summary>The beam with one more point, or with another place for one that it has.</summary>
    public static BeamModel WithPoint(this BeamModel model, string name, Formula at)
    {
        var symbol = Attempt.IfReadable(() => Expr.SymbolOf(name)).Value;
        var fault = symbol?.Name switch
        {
            null => "the name of a point starts with a letter, and holds only letters and digits.",
            "x" or "max" or "min" => $"{name} already has a meaning in a label. Choose another name.",
            _ when model.Length.AsVariable == symbol && !at.Equals(model.Length) => $"{name} is the beam's length. Choose another name.",
            _ => null,
        };
        var others = fault is null
            ? model.Points.RemoveAll(point => point.Name == symbol!.Name)
            : throw new InvalidBeamException($"points.{name}", fault);
        Limits.Check(others.Count + 1, MostPoints, "number of points");
        return (model with { Points = others.Add(new(symbol!.Name, model.PointNamed(at) ?? at)) }).WithPointsPlaced();
    }

    /// <summary>The beam with each place that is exactly a point's name moved to that point.</summary>
    public static BeamModel WithPointsPlaced(this BeamModel model) => model.Points.IsEmpty ? model : model.Placing(model.PointNamed);

    /// <summary>The beam with the words among its places understood. Its supports come first, since they say where its tip is.</summary>
    /// <param name="model">The beam.</param>
    /// <param name="isSymbol">Whether a name has a value, and so is no word.</param>
    public static BeamModel WithWordsPlaced(this BeamModel model, Func<Symbol, bool> isSymbol)
    {
        Formula? Described(BeamModel by, Formula place) => by.IsWord(place) && !place.Symbols.Any(isSymbol) ? by.Described(place) : null;
        var bare = new BeamModel(model.Length);
        var held = model with
        {
            Supports = model.Supports.ConvertAll(support => support with { At = Described(bare, support.At) ?? support.At }),
        };
        return held.Placing(place => Described(held, place));
    }

    public static Formula? PointNamed(this BeamModel model, Formula place) =>
        place.AsVariable is Symbol symbol ? model.Points.Find(point => point.Name == symbol.Name)?.At : null;

    /// <summary>Whether a place is a word such as "tip", which the beam has no symbol for.</summary>
    public static bool IsWord(this BeamModel model, Formula place) =>
        !place.IsRational && Words.ContainsKey(place) && !place.Symbols.Any(model.Length.DependsOn);

    /// <exception cref="InvalidBeamException">The beam has no such place, or several.</exception>
    public static Formula Described(this BeamModel model, Formula word)
    {
        List<Formula> places = Words[word] switch
        {
            "midspan" => model.Midspans(),
            "left end" => [0],
            "right end" => [model.Length],
            _ => model.FreeEnds(),
        };
        return places is [var only]
            ? only
            : throw new InvalidBeamException(
                "at", $"this beam has {(places.Count == 0 ? "no" : "more than one")} {Words[word]}. Give x from the left end, or a point.");
    }

    public static List<Formula> FreeEnds(this BeamModel model) =>
        [.. new[] { 0, model.Length }.Except(model.Supports.Select(support => support.At))];

    /// <summary>Halfway between each two supports as they are listed, or halfway along a beam that has no span.</summary>
    private static List<Formula> Midspans(this BeamModel model) => model.Supports.Count < 2
        ? [model.Length / 2]
        : [.. model.Supports.Zip(model.Supports.Skip(1), (left, right) => (left.At + right.At) / 2)];

    private static BeamModel Placing(this BeamModel model, Func<Formula, Formula?> meaning) =>
        model.Map((slot, formula) => slot.Kind == SlotKind.Position ? meaning(formula) ?? formula : formula);
}
