namespace Deflection.Core.Checking;

/// <summary>The places that words such as "midspan" and "the wall" name on a beam.</summary>
internal static class PlaceWords
{
    /// <summary>Every place that may be meant; none where the beam has no such point.</summary>
    public static List<Formula> Of(Landmark landmark, SolvedBeam beam)
    {
        var model = beam.Model;
        var supports = Letterings.SupportPlaces(beam);
        Formula[] ends = [0, model.Length];
        return landmark.Word switch
        {
            [var letter] => Letterings.Agreed(beam, letter) is { } point ? [point] : [],
            "middle" => [.. supports.Zip(supports.Skip(1), (left, right) => (left + right) / 2).Prepend(model.Length / 2).Distinct()],
            "free end" => [.. ends.Except(supports)],
            "fixed end" => [.. model.Supports.Where(support => support.Kind == SupportKind.Fixed).Select(support => support.At)],
            "left end" => [0],
            "right end" => [model.Length],
            "ends" => [.. ends],
            "left support" => [supports[0]],
            "right support" => [supports[^1]],
            "middle support" => [.. supports.Skip(1).SkipLast(1)],
            "supports" => supports,
            "prop" => [.. model.Supports.Where(support => support.Kind != SupportKind.Fixed).Select(support => support.At)],
            "load" => [.. model.Loads.OfType<PointLoad>().Select(load => load.At)],
            _ => [.. model.Joints.Select(joint => joint.At)],
        };
    }
}
