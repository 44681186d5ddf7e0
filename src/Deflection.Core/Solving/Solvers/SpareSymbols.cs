namespace Deflection.Core.Solving;

/// <summary>
/// The symbols of a rigidity that lack values, and that neither the reactions nor a wanted curve depend on, so that any value
/// serves.
/// </summary>
internal sealed class SpareSymbols
{
    private readonly SolvedBeam solved;
    private readonly bool onlyScales;

    public SpareSymbols(SolvedBeam solved, List<Symbol> missing, Field? wanted)
    {
        this.solved = solved;
        if (missing.Count == 0)
        {
            Symbols = missing;
            return;
        }

        if (solved.Model.IsCoupled)
        {
            Symbols = wanted == Field.AxialDisplacement ? [] : [.. missing.Intersect(solved.Model.IdleSymbols())];
            return;
        }

        var candidates = OnlyInRigidity(solved, missing);
        onlyScales = OnlyScaleDeflection(solved, candidates);
        var reactions = onlyScales
            ? []
            : solved.Ordered.Unknowns.Where(unknown => unknown.Owner is SupportModel)
                .SelectMany(unknown => solved.ValueOf(unknown).Symbols);
        Symbols = solved.Model.IsTapered && !onlyScales
            ? []
            : [.. candidates.Except(reactions).Except(wanted is { } field && !field.IsStress() ? UsedBy(field, candidates) : [])];
    }

    public List<Symbol> Symbols { get; }

    /// <summary>Those of some symbols that stand in no load, place, section or assumption.</summary>
    public static List<Symbol> OnlyInRigidity(SolvedBeam solved, IEnumerable<Symbol> symbols)
    {
        var assumed = solved.Assumptions.Facts.SelectMany(fact => Formula.Of(fact).Symbols);
        return [.. symbols.Except(solved.Model.SymbolsBeyondRigidity()).Except(OfSections(solved.Model)).Except(assumed)];
    }

    public static IEnumerable<Symbol> OfSections(BeamModel model) =>
        model.Sections.SelectMany(section => section.Sizes.Values).SelectMany(size => size.Symbols);

    public List<Symbol> LackedBy(Field field) => solved.Ordered.ActiveFields.Contains(field) ? [.. UsedBy(field, Symbols)] : [];

    private IEnumerable<Symbol> UsedBy(Field field, List<Symbol> symbols) => (solved.Model.IsCoupled, onlyScales) switch
    {
        (true, _) => symbols.Where(_ => field == Field.AxialDisplacement),
        (_, true) => symbols.Where(_ => field.IsBendingDisplacement()),
        _ => symbols.Intersect(solved.Brackets(field).Terms.SelectMany(term => term.Coefficient.Symbols)),
    };

    /// <summary>Whether the symbols are a common factor of all that deforms, which needs no exact solve to see.</summary>
    public static bool OnlyScaleDeflection(SolvedBeam solved, List<Symbol> symbols)
    {
        var model = solved.Model;
        return !model.Shear.IsGiven && !model.HasAxialLoad
            && model.Supports.TrueForAll(support => !support.Details().Any())
            && model.Joints.TrueForAll(joint => !joint.IsElastic)
            && model.Loads.TrueForAll(load => !load.Field.IsBendingDisplacement())
            && solved.Ordered.Segments.All(segment => !symbols.Exists(segment.Flexibility.Bending.DependsOn));
    }
}
