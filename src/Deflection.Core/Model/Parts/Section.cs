using System.Collections.Immutable;

namespace Deflection;

/// <summary>A cross-section that bends about its horizontal axis. Its sizes may be numbers or formulas, and may hold x.</summary>
[System.Text.Json.Serialization.JsonConverter(typeof(RefusingJsonConverter<Section>))]
public sealed class Section
{
    internal Section(SectionModel model) => Model = model;

    /// <summary>Its outline.</summary>
    public SectionShape Shape => Model.Shape;

    /// <summary>Its name, if it has one.</summary>
    public string? Name => Model.Name;

    /// <summary>Free text. For a section from a list, it says which columns its properties were taken from.</summary>
    public string? Note => Model.Note;

    /// <summary>What it was made from, by the names that a problem file has for them.</summary>
    public IReadOnlyDictionary<string, Expr> Sizes => Model.Keys.ToDictionary(key => key, key => new Expr(Model.Sizes[key]));

    /// <summary>Where a section of a part of a beam starts; null for that of the whole.</summary>
    public Expr? From => Optional(Model.From);

    /// <summary>Where it ends.</summary>
    public Expr? To => Optional(Model.To);

    /// <summary>The area, A.</summary>
    public Expr Area => new(Model.Properties.Area);

    /// <summary>The second moment of area, I. That of layers is for a section that is all of the top layer's material.</summary>
    public Expr SecondMoment => new(Model.Properties.SecondMoment);

    /// <summary>The second moment about its upright axis, which resists buckling sideways; null where it was not given.</summary>
    public Expr? LateralSecondMoment => Optional(SectionProperties.LateralSecondMoment(Model));

    /// <summary>I over the distance to the top fibre; null where it was not given.</summary>
    public Expr? TopModulus => Optional(Model.Properties.TopModulus);

    /// <summary>I over the distance to the bottom fibre; null where it was not given.</summary>
    public Expr? BottomModulus => Optional(Model.Properties.BottomModulus);

    /// <summary>The area that resists shear deformation, A_s; null where it was not given.</summary>
    public Expr? ShearArea => Optional(Model.Properties.ShearArea);

    /// <summary>How far the neutral axis lies below the top face; null where the section does not say.</summary>
    public Expr? NeutralAxis => Model.Properties is { TopModulus: { } modulus } properties ? new(properties.SecondMoment / modulus) : null;

    /// <summary>The EI of layers; null for any other section, which has no material of its own.</summary>
    public Expr? Rigidity => Shape == SectionShape.Layers ? new(new LayeredSection(Model).Rigidity) : null;

    internal SectionModel Model { get; }

    /// <summary>Whether it was read with units; null where it was made in code.</summary>
    internal bool? HasUnits { get; init; }

    /// <summary>A solid rectangle.</summary>
    public static Section Rectangle(Expr width, Expr height) => Of(SectionShape.Rectangle, Expr.Of(width), Expr.Of(height));

    /// <summary>A solid circle.</summary>
    public static Section Circle(Expr diameter) => Of(SectionShape.Circle, Expr.Of(diameter));

    /// <summary>A hollow circle, by its outer diameter and its wall.</summary>
    public static Section Tube(Expr diameter, Expr thickness) => Of(SectionShape.Tube, Expr.Of(diameter), Expr.Of(thickness));

    /// <summary>A hollow rectangle.</summary>
    /// <param name="width">Overall.</param>
    /// <param name="height">Overall.</param>
    /// <param name="flange">The thickness of each flange.</param>
    /// <param name="web">The thickness of each web.</param>
    public static Section Box(Expr width, Expr height, Expr flange, Expr web) => Flanged(SectionShape.Box, width, height, flange, web);

    /// <summary>An I with equal flanges.</summary>
    /// <inheritdoc cref="Box" path="/param"/>
    public static Section I(Expr width, Expr height, Expr flange, Expr web) => Flanged(SectionShape.I, width, height, flange, web);

    /// <summary>A T with its flange on top.</summary>
    /// <inheritdoc cref="Box" path="/param"/>
    public static Section T(Expr width, Expr height, Expr flange, Expr web) => Flanged(SectionShape.T, width, height, flange, web);

    /// <summary>A channel with its web upright, which is taken not to twist.</summary>
    /// <inheritdoc cref="Box" path="/param"/>
    public static Section Channel(Expr width, Expr height, Expr flange, Expr web) =>
        Flanged(SectionShape.Channel, width, height, flange, web);

    /// <summary>
    /// Rectangles of different materials that are bonded together, from the top down. They give the beam its E*I and E*A.
    /// </summary>
    /// <exception cref="InvalidBeamException">There is no layer, or a size is not positive.</exception>
    public static Section Layers(params (Expr Width, Expr Height, Expr ElasticModulus)[] layers)
    {
        Limits.Check(layers.Length, LayeredSection.MostLayers, "number of layers");
        var sizes = layers.SelectMany((layer, i) => LayeredSection.KeysOf(i).Zip([layer.Width, layer.Height, layer.ElasticModulus]));
        var model = new SectionModel(SectionShape.Layers, sizes.ToImmutableDictionary(size => size.First, size => Expr.Of(size.Second)));
        return layers.Length > 0 ? new(model.Checked(new("section"))) : throw new InvalidBeamException("section", "it needs a layer.");
    }

    /// <summary>A section by its properties, as a table of rolled shapes has them.</summary>
    /// <param name="area">A.</param>
    /// <param name="secondMoment">I.</param>
    /// <param name="modulus">The elastic section modulus, which a stress needs.</param>
    /// <param name="bottomModulus">That of the bottom fibre, where it is not the top's.</param>
    /// <param name="shearArea">The shear stress is taken as the shear over this.</param>
    public static Section Given(Expr area, Expr secondMoment, Expr? modulus = null, Expr? bottomModulus = null, Expr? shearArea = null) =>
        Of(SectionShape.Given, Expr.Of(area), Expr.Of(secondMoment), modulus?.Formula, bottomModulus?.Formula, shearArea?.Formula);

    /// <summary>This section, which is given by its properties, with a plastic modulus.</summary>
    /// <exception cref="InvalidBeamException">It has a shape, from which that follows.</exception>
    public Section WithPlasticModulus(Expr modulus) => Shape == SectionShape.Given
        ? new((Model with { Sizes = Model.Sizes.SetItem("plasticModulus", Expr.Of(modulus)) })
            .Checked(new("section")))
        { HasUnits = HasUnits }
        : throw new InvalidBeamException("section", "the plastic modulus of a shape follows from its sizes.");

    /// <summary>This section, which is given by its properties, with a second moment about its upright axis.</summary>
    /// <exception cref="InvalidBeamException">It has a shape, from which that follows.</exception>
    public Section WithLateralSecondMoment(Expr secondMoment)
    {
        if (Shape != SectionShape.Given)
        {
            throw new InvalidBeamException("section", "the lateral second moment of a shape follows from its sizes.");
        }

        var model = Model with { Sizes = Model.Sizes.SetItem("lateralSecondMoment", Expr.Of(secondMoment)) };
        return new(model.Checked(new("section"))) { HasUnits = HasUnits };
    }

    /// <summary>This section with a name, which is plain text in every output.</summary>
    public Section Named(string name) => new(Model with { Name = CaseRules.Valid(name, "section.name") }) { HasUnits = HasUnits };

    /// <summary>Its name, or else its shape and sizes.</summary>
    public override string ToString() =>
        Name ?? $"{Shape.ToString().ToLowerInvariant()} section with {string.Join(", ", Sizes.Select(size => $"{size.Key} {size.Value}"))}";

    private static Expr? Optional(Formula? formula) => formula is null ? null : new(formula);

    private static Section Flanged(SectionShape shape, Expr width, Expr height, Expr flange, Expr web) =>
        Of(shape, Expr.Of(width), Expr.Of(height), Expr.Of(flange), Expr.Of(web));

    private static Section Of(SectionShape shape, params Formula?[] sizes)
    {
        var given = SectionModel.KeysOf(shape).Zip(sizes).Where(size => size.Second is not null);
        return new(new SectionModel(shape, given.ToImmutableDictionary(size => size.First, size => size.Second!)).Checked(new("section")));
    }
}
