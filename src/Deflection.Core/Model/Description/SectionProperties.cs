namespace Deflection.Core.Model;

/// <summary>What bending needs to know of a cross-section. A modulus or a shear area is null where a given section has none.</summary>
/// <param name="Area">A.</param>
/// <param name="SecondMoment">I, about the horizontal axis through the centroid.</param>
/// <param name="TopModulus">I over the distance to the top fibre.</param>
/// <param name="BottomModulus">I over the distance to the bottom fibre.</param>
/// <param name="ShearArea">The area that resists shear deformation.</param>
internal sealed record SectionProperties(
    Formula Area, Formula SecondMoment, Formula? TopModulus, Formula? BottomModulus, Formula? ShearArea)
{
    public static SectionProperties Of(SectionModel section)
    {
        var sizes = section.Sizes;
        switch (section.Shape)
        {
            case SectionShape.Given:
                var modulus = sizes.GetValueOrDefault("modulus");
                var bottom = sizes.GetValueOrDefault("bottomModulus") ?? modulus;
                return new(sizes["area"], sizes["secondMoment"], modulus, bottom, sizes.GetValueOrDefault("shearArea"));
            case SectionShape.Layers:
                return new LayeredSection(section).Properties;
            case SectionShape.Circle or SectionShape.Tube:
                var area = Elementary.Pi * Ring(section, 2) / 4;
                var share = section.Shape == SectionShape.Tube ? Rational.Of(1, 2) : Rational.Of(9, 10);
                return Symmetric(area, Elementary.Pi * Ring(section, 4) / 64, sizes["diameter"], area * share);
            case SectionShape.T:
                var centroid = Outline(section, 2) / (2 * Outline(section, 1));
                var second = (Outline(section, 3) / 3) - (Outline(section, 1) * centroid * centroid);
                return new(
                    Outline(section, 1), second, second / (sizes["height"] - centroid), second / centroid, sizes["height"] * sizes["web"]);
            default:
                var ofShear = section.Shape == SectionShape.Rectangle ? 5 * Outline(section, 1) / 6 : sizes["height"] * Web(section);
                return Symmetric(Outline(section, 1), Outline(section, 3) / 12, sizes["height"], ofShear);
        }
    }

    /// <summary>I about the upright axis through the centroid; null for layers, and where a given section has none.</summary>
    public static Formula? LateralSecondMoment(SectionModel section)
    {
        if (section.Shape is SectionShape.Given or SectionShape.Circle or SectionShape.Tube)
        {
            return section.Shape == SectionShape.Given ? section.Sizes.GetValueOrDefault("lateralSecondMoment") : Of(section).SecondMoment;
        }

        if (section.Shape == SectionShape.Layers)
        {
            return null;
        }

        var width = section.Sizes["width"];
        var web = Web(section);
        var flanges = section.Flanges * section.Sizes.GetValueOrDefault("flange", 0);
        var clear = section.Sizes["height"] - flanges;
        Formula Plates(int power) => (flanges * width.Pow(power)) + (clear * web.Pow(power));
        return section.Shape switch
        {
            SectionShape.Box => ((section.Sizes["height"] * width.Pow(3)) - (clear * (width - web).Pow(3))) / 12,

            // About the back of the web, and then moved to the centroid.
            SectionShape.Channel => (Plates(3) / 3) - (Plates(2).Pow(2) / (4 * Plates(1))),
            _ => Plates(3) / 12,
        };
    }

    /// <summary>The largest Q/(I t) over the depth.</summary>
    /// <param name="section">The section.</param>
    /// <param name="sign">Gives the sign of a formula, or throws.</param>
    public static Formula ShearStressFactor(SectionModel section, Func<Formula, int> sign)
    {
        var properties = Of(section);
        var ofNeutralAxis = section.Shape switch
        {
            SectionShape.Given => properties.SecondMoment / (properties.ShearArea ?? throw Lacks(section, "shearArea", "shear stress")),
            SectionShape.Circle or SectionShape.Tube => Ring(section, 3) / (12 * Ring(section, 1)),
            SectionShape.T => OfTee(section, properties.SecondMoment / properties.BottomModulus!, sign),
            _ => Outline(section, 2) / (8 * Web(section)),
        };
        return ofNeutralAxis / properties.SecondMoment;
    }

    /// <summary>The first moments of the two halves of its area about the line that parts them.</summary>
    /// <param name="section">The section.</param>
    /// <param name="sign">Gives the sign of a formula, or throws.</param>
    public static Formula PlasticModulus(SectionModel section, Func<Formula, int> sign)
    {
        if (section.Shape != SectionShape.T)
        {
            return section.Shape switch
            {
                SectionShape.Given or SectionShape.Layers => section.Sizes.GetValueOrDefault("plasticModulus")
                    ?? throw new InvalidBeamException("section", "it has no plasticModulus. Give that, or the beam's plasticMoment."),
                SectionShape.Circle or SectionShape.Tube => Ring(section, 3) / 6,
                _ => Outline(section, 2) / 4,
            };
        }

        // The half that lies wholly in the web, or wholly in the flange, is a rectangle.
        var (half, height) = (Outline(section, 1) / 2, section.Sizes["height"]);
        var centroid = Outline(section, 2) / (4 * half);
        var isInWeb = sign(half - (section.Sizes["width"] * section.Sizes["flange"])) >= 0;
        return 2 * half * (isInWeb
            ? centroid - (half / (2 * section.Sizes["web"]))
            : height - centroid - (half / (2 * section.Sizes["width"])));
    }

    public static InvalidBeamException Lacks(SectionModel section, string key, string result) =>
        new(
            "section",
            $"the section{(section.Name is null ? "" : $" \"{section.Name}\"")} has no {key}, which the {result} needs. "
            + $"In a list, head its column \"{(key == "modulus" ? "Wel" : "Av")}\".");

    private static SectionProperties Symmetric(Formula area, Formula second, Formula depth, Formula shearArea) =>
        new(area, second, 2 * second / depth, 2 * second / depth, shearArea);

    private static Formula Web(SectionModel section) =>
        section.Shape == SectionShape.Rectangle ? section.Sizes["width"] : section.Webs * section.Sizes["web"];

    /// <summary>A power of the diameter, less that of the bore.</summary>
    private static Formula Ring(SectionModel section, int power)
    {
        var diameter = section.Sizes["diameter"];
        return diameter.Pow(power) - (section.Shape == SectionShape.Tube ? (diameter - (2 * section.Sizes["thickness"])).Pow(power) : 0);
    }

    /// <summary>The width times a power of the height, less the same for what is cut out beside the web.</summary>
    private static Formula Outline(SectionModel section, int power)
    {
        var height = section.Sizes["height"];
        var clear = height - (section.Flanges * section.Sizes.GetValueOrDefault("flange", 0));
        return (section.Sizes["width"] * height.Pow(power)) - ((section.Sizes["width"] - Web(section)) * clear.Pow(power));
    }

    /// <summary>Q/t is largest at the neutral axis if that is in the web. Otherwise it is so there, or at the top of the web.</summary>
    private static Formula OfTee(SectionModel section, Formula centroid, Func<Formula, int> sign)
    {
        var height = section.Sizes["height"];
        var web = height - section.Sizes["flange"];
        if (sign(web - centroid) >= 0)
        {
            return centroid * centroid / 2;
        }

        var inFlange = (height - centroid).Pow(2) / 2;
        var atJunction = web * (centroid - (web / 2));
        return sign(atJunction - inFlange) >= 0 ? atJunction : inFlange;
    }
}
