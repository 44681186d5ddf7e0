using System.Collections.Immutable;

namespace Deflection.Core.Model;

/// <summary>A cross-section by its sizes, which may hold x. Without ends it is that of the whole beam.</summary>
internal sealed record SectionModel(SectionShape Shape, ImmutableDictionary<string, Formula> Sizes)
{
    public Formula? From { get; init; }

    public Formula? To { get; init; }

    public string? Name { get; init; }

    public string? Note { get; init; }

    /// <summary>Of layers, the index of the one whose stresses are wanted; null for those that are stressed most.</summary>
    public int? StressedLayer { get; init; }

    /// <summary>Of layers, whether an axial force adds to their stresses.</summary>
    public bool BearsAxialForce { get; init; }

    public SectionProperties Properties => SectionProperties.Of(this);

    /// <summary>The sizes that it has, in the usual order.</summary>
    public IEnumerable<string> Keys => Shape == SectionShape.Layers
        ? Enumerable.Range(0, Sizes.Count / 3).SelectMany(LayeredSection.KeysOf)
        : KeysOf(Shape).Where(Sizes.ContainsKey);

    /// <summary>What must not be negative for it to exist, and what is wrong otherwise.</summary>
    public IEnumerable<(string Key, Formula Margin, string Fault)> Margins => Shape switch
    {
        SectionShape.Given when Sizes.ContainsKey("plasticModulus") && Sizes.ContainsKey("modulus")
            && !Sizes.ContainsKey("bottomModulus") =>
            [("plasticModulus", Sizes["plasticModulus"] - Sizes["modulus"], "it is less than the elastic modulus")],
        SectionShape.Tube => [("thickness", Sizes["diameter"] - (2 * Sizes["thickness"]), "the wall is thicker than the radius")],
        SectionShape.Box or SectionShape.I or SectionShape.T or SectionShape.Channel =>
        [
            ("flange", Sizes["height"] - (Flanges * Sizes["flange"]), "the flanges are thicker than the section is high"),
            ("web", Sizes["width"] - (Webs * Sizes["web"]), "the web is thicker than the section is wide"),
        ],
        _ => [],
    };

    public int Flanges => Shape == SectionShape.T ? 1 : 2;

    public int Webs => Shape == SectionShape.Box ? 2 : 1;

    /// <summary>The keys of a shape's sizes. Of given properties, only the first two are needed.</summary>
    public static string[] KeysOf(SectionShape shape) => shape switch
    {
        SectionShape.Given => ["area", "secondMoment", "modulus", "bottomModulus", "shearArea", "lateralSecondMoment", "plasticModulus"],
        SectionShape.Rectangle => ["width", "height"],
        SectionShape.Circle => ["diameter"],
        SectionShape.Tube => ["diameter", "thickness"],
        _ => ["width", "height", "flange", "web"],
    };

    public static Dimension DimensionOf(string key) => key switch
    {
        "area" or "shearArea" => new(0, 2),
        "modulus" or "bottomModulus" or "plasticModulus" => new(0, 3),
        "secondMoment" or "lateralSecondMoment" => new(0, 4),
        _ => key.EndsWith("elasticModulus", StringComparison.Ordinal) ? Dimension.OfStress : Dimension.OfLength,
    };

    /// <summary>Refuses numbers that no section has. Symbols are checked with the beam.</summary>
    public SectionModel Checked(Place place)
    {
        static int Sign(Formula size) => size.IsConstant ? PreciseEvaluator.Sign(size) : 1;

        if (Keys.FirstOrDefault(key => Sign(Sizes[key]) <= 0) is { } size)
        {
            throw new InvalidBeamException(place.Dot(size), $"it must be positive, but is {ValueRules.Show(Sizes[size])}.");
        }

        return Margins.FirstOrDefault(margin => Sign(margin.Margin) < 0) is ({ } key, _, var fault)
            ? throw new InvalidBeamException(place.Dot(key), $"{fault}.")
            : this;
    }

    public Place PlaceOf(int index) => new("section", From is null && index == 0 ? -1 : index);

    public SectionModel Map(Place place, SlotMap map) => this with
    {
        From = From is null ? null : map(FormulaSlot.Position(place.Dot("from")), From),
        To = To is null ? null : map(FormulaSlot.Position(place.Dot("to")), To),
        Sizes = Keys.ToImmutableDictionary(key => key, key => map(new(place.Dot(key), SlotKind.Rigidity, DimensionOf(key)), Sizes[key])),
    };
}
