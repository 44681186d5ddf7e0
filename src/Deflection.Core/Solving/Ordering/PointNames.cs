using System.Globalization;

namespace Deflection.Core.Solving;

/// <summary>The points that figures draw and labels name: the beam's own, and a letter for each support that has none.</summary>
internal static class PointNames
{
    private const string Alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    /// <summary>The places of the supports, from left to right.</summary>
    public static List<Formula> SupportPlaces(this OrderedBeam beam) =>
        [.. beam.Stations.Select(station => station.Support?.At).OfType<Formula>()];

    /// <summary>The beam's own points come first. Where the letters would run out, the supports are numbered.</summary>
    public static List<PointModel> Points(this OrderedBeam beam)
    {
        var own = beam.Model.Points;
        var supports = beam.SupportPlaces();
        var unnamed = supports.Except(own.Select(point => point.At)).ToList();
        var free = Alphabet.Select(letter => letter.ToString()).Except(own.Select(point => point.Name)).ToList();
        var names = unnamed.Count <= free.Count
            ? free
            : supports.Select((at, i) => (at, i)).IntersectBy(unnamed, support => support.at)
                .Select(support => (support.i + 1).ToString(CultureInfo.InvariantCulture));
        return [.. own, .. names.Zip(unnamed, (name, at) => new PointModel(name, at))];
    }

    /// <summary>Whether a place is meant as a name. A letter that stands in the beam's own places is a symbol there.</summary>
    public static bool NamesPlace(this BeamModel model, Formula place) => model.PointNamed(place) is not null
        || ((model.IsWord(place) || place.AsVariable is Symbol { Name: [>= 'A' and <= 'Z' and not 'L'] })
            && !(model with { Marks = [] }).Places().Exists(own => place.Symbols.Any(own.DependsOn)));

    /// <summary>The place that a name stands for; null where it is a formula, or a letter that no point has.</summary>
    /// <exception cref="InvalidBeamException">A word describes no place of this beam, or several.</exception>
    public static Formula? PlaceNamed(this OrderedBeam beam, Formula place)
    {
        var model = beam.Model;
        if (place.IsRational || !model.NamesPlace(place))
        {
            return null;
        }

        var point = beam.Points().Find(point => point.Name == (place.AsVariable as Symbol)?.Name);
        return point?.At ?? (model.IsWord(place) ? model.Described(place) : null);
    }
}
