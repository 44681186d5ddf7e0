using System.Collections.Immutable;

namespace Deflection.Core.Analyses;

/// <summary>One way in which a beam can buckle: under one of its combinations, and in its plane or out of it.</summary>
/// <param name="Combination">The name of the combination; null where the beam has none.</param>
/// <param name="IsSideways">Whether it bends about the upright axis of its section.</param>
/// <param name="Model">The beam under those loads, turned on its side if it buckles sideways.</param>
internal sealed record BucklingCase(string? Combination, bool IsSideways, BeamModel Model)
{
    /// <summary>The cases that have an axial load. Of combinations with the same axial loads, the first stands for all.</summary>
    public static List<BucklingCase> Of(BeamModel model, bool isBraced)
    {
        var axialCases = model.Loads.Where(load => load.IsAxial).Select(load => load.Case).ToHashSet();
        string AxialFactors(CombinationModel combination) =>
            string.Join('\n', combination.Factors.Where(part => axialCases.Contains(part.Case)));

        IEnumerable<BucklingCase> inPlane = model.Combinations.IsEmpty
            ? [new(null, false, model)]
            : model.Combinations.DistinctBy(AxialFactors).Select(each =>
                new BucklingCase(each.Name, false, model.OfCombination(each.Name)));
        var loaded = inPlane.Where(way => way.Model.HasAxialLoad).ToList();
        var sideways =
            isBraced || !CanTurn(model) ? [] : loaded.ConvertAll(way => new BucklingCase(way.Combination, true, OnSide(way.Model)));
        return [.. loaded, .. sideways];
    }

    /// <summary>Whether its rigidity about the other axis is known.</summary>
    public static bool CanTurn(BeamModel model) => !model.Sections.IsEmpty && model.Bending.DependsOn(SectionExpansion.SecondMoment)
        && model.Sections.TrueForAll(section => SectionProperties.LateralSecondMoment(section) is not null);

    /// <summary>The beam with the same supports and joints, bending about the upright axis of its sections.</summary>
    public static BeamModel OnSide(BeamModel model) =>
        WithProperties(model, section => SectionProperties.LateralSecondMoment(section)!);

    /// <summary>The beam with each section given by its areas, a second moment, and a modulus for a beam that is not bent.</summary>
    public static BeamModel WithProperties(BeamModel model, Func<SectionModel, Formula> secondMomentOf)
    {
        SectionModel Given(SectionModel section)
        {
            var (area, _, _, _, shearArea) = section.Properties;
            var sizes = ImmutableDictionary<string, Formula>.Empty
                .Add("area", area).Add("secondMoment", secondMomentOf(section)).Add("modulus", 1);
            return section with { Shape = SectionShape.Given, Sizes = shearArea is null ? sizes : sizes.Add("shearArea", shearArea) };
        }

        return model.KeepingSymbols() with { Sections = model.Sections.ConvertAll(Given) };
    }
}
