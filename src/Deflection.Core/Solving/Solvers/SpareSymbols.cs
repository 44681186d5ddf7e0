namespace Deflection.Core.Solving;

/// <summary>Symbols of a rigidity that lack values, and for which any value serves, since what is wanted does not depend on them.</summary>
/// <param name="Symbols">The symbols.</param>
/// <param name="LackedBy">The ones among them that a field does depend on, so that it cannot be given.</param>
internal sealed record SpareSymbols(List<Symbol> Symbols, Func<Field, List<Symbol>> LackedBy)
{
    public static readonly SpareSymbols None = new([], _ => []);

    /// <summary>
    /// The spare symbols of a first-order beam: those that stand only in its rigidity, and in no reaction or wanted curve.
    /// </summary>
    public static SpareSymbols OfFirstOrder(SolvedBeam solved, List<Symbol> missing, Field? wanted)
    {
        var candidates = OnlyInRigidity(solved, missing);
        var onlyScales = OnlyScaleDeflection(solved, candidates);
        IEnumerable<Symbol> UsedBy(Field field, List<Symbol> symbols) => onlyScales
            ? symbols.Where(_ => field.IsBendingDisplacement())
            : symbols.Intersect(solved.Brackets(field).Terms.SelectMany(term => term.Coefficient.Symbols));

        var ofReactions = solved.Ordered.Unknowns.Where(unknown => !onlyScales && unknown.Owner is SupportModel)
            .SelectMany(unknown => solved.ValueOf(unknown).Symbols);
        List<Symbol> spare = solved.Model.IsTapered && !onlyScales
            ? []
            : [.. candidates.Except(ofReactions).Except(wanted is { } field && !field.IsStress() ? UsedBy(field, candidates) : [])];
        return new(spare, field => solved.Ordered.ActiveFields.Contains(field) ? [.. UsedBy(field, spare)] : []);
    }

    /// <summary>The missing symbols that no force of a first-order beam depends on, however its loads are arranged.</summary>
    public static List<Symbol> OfFirstOrderUnderAnyLoads(SolvedBeam solved, List<Symbol> missing)
    {
        var candidates = OnlyInRigidity(solved, missing.Except(solved.Ordered.Given.SymbolsBeyondRigidity()));
        var reactions = solved.Ordered.Unknowns.Count(unknown => unknown.Owner is SupportModel);
        var isDeterminate = reactions == solved.Ordered.Steps.Count(step => step is Condition { IsStatic: true });
        return (isDeterminate && !solved.Model.IsTapered) || OnlyScaleDeflection(solved, candidates) ? candidates : [];
    }

    public static IEnumerable<Symbol> OfSections(BeamModel model) =>
        model.Sections.SelectMany(section => section.Sizes.Values).SelectMany(size => size.Symbols);

    /// <summary>The symbols of a list that stand in no load, place, section or assumption.</summary>
    private static List<Symbol> OnlyInRigidity(SolvedBeam solved, IEnumerable<Symbol> symbols)
    {
        var assumed = solved.Assumptions.Facts.SelectMany(fact => Formula.Of(fact).Symbols);
        return [.. symbols.Except(solved.Model.SymbolsBeyondRigidity()).Except(OfSections(solved.Model)).Except(assumed)];
    }

    /// <summary>Whether the symbols are a common factor of all that deforms, which needs no exact solve to see.</summary>
    private static bool OnlyScaleDeflection(SolvedBeam solved, List<Symbol> symbols)
    {
        var model = solved.Model;
        return !model.Shear.IsGiven && !model.HasAxialLoad
            && model.Supports.TrueForAll(support => !support.Details().Any())
            && model.Joints.TrueForAll(joint => !joint.IsElastic)
            && model.Loads.TrueForAll(load => !load.Field.IsBendingDisplacement())
            && solved.Ordered.Segments.All(segment => !symbols.Exists(segment.Flexibility.Bending.DependsOn));
    }
}
