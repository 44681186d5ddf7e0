namespace Deflection.Core.Solving;

/// <summary>How the results that are no part of a state follow from those that are.</summary>
internal static class Stresses
{
    /// <summary>The fields that a stress is a sum of, each with its factor. The one that bends comes first.</summary>
    /// <exception cref="UndecidedException">The proportions of a T decide where its shear stress is largest.</exception>
    public static (Field Field, Formula Factor)[] Of(Field stress, SectionModel? section, Assumptions known)
    {
        if (section is null)
        {
            throw new InvalidBeamException("section", "the beam has no section, which a stress needs.");
        }

        int Sign(Formula margin)
        {
            var along = known.WithPositive([Symbol.X]).With(Formula.X - (section.From ?? 0));
            var fact = known.FactOf(margin);
            string[] sides = margin.DependsOn(Symbol.X) ? [] : [known.Wording.Fact(fact), known.Wording.Fact(-fact)];
            return along.Sign(margin) ?? throw new UndecidedException(
                "Where the stress is largest in the section depends on its proportions. Give values; along the beam they must keep one "
                + "case.",
                sides);
        }

        if (section.Shape == SectionShape.Layers)
        {
            return OfLayers(stress, section, Sign);
        }

        if (stress == Field.ShearStress)
        {
            return [(Field.Shear, SectionProperties.ShearStressFactor(section, Sign))];
        }

        var properties = section.Properties;
        var modulus = (stress == Field.TopStress ? properties.TopModulus : properties.BottomModulus)
            ?? throw SectionProperties.Lacks(section, "modulus", "stress");
        return [(Field.Moment, (stress == Field.TopStress ? -1 : 1) / modulus), (Field.AxialForce, 1 / properties.Area)];
    }

    /// <summary>Any result on a region, scaled as its fields are.</summary>
    public static LocalFunction FieldOf(this SolvedBeam beam, RegionResponse region, Field field) => field.IsStress()
        ? Of(field, region.Flexibility.Section, beam.Assumptions).Select(part => region.Fields[part.Field] * part.Factor)
            .Aggregate((sum, part) => sum + part)
        : region.Fields[field];

    private static (Field Field, Formula Factor)[] OfLayers(Field stress, SectionModel section, Func<Formula, int> sign)
    {
        var layered = new LayeredSection(section);
        var layers = layered.Layers;
        if (stress == Field.ShearStress)
        {
            return [(Field.Shear,
                layered.ShearStress(section.StressedLayer is { } only ? [only] : Enumerable.Range(0, layers.Count), sign))];
        }

        // The strain is largest on an outer face, so the stress is too if no layer is stiffer.
        bool IsStifferThanAFace(Formula modulus) => sign(modulus - layers[0].Modulus) > 0 || sign(modulus - layers[^1].Modulus) > 0;
        if (section is { BearsAxialForce: true, StressedLayer: null } && layers.Exists(layer => IsStifferThanAFace(layer.Modulus)))
        {
            throw new InvalidBeamException(
                "section",
                    "under an axial force, the layer that is stressed most changes along the beam. Ask for the stress in each layer.");
        }

        var isTop = stress == Field.TopStress;
        var (ofMoment, ofForce) = layered.StressAt(section.StressedLayer ?? layered.MostStressed(isTop, sign), isTop);
        return [(Field.Moment, ofMoment), (Field.AxialForce, ofForce)];
    }
}
