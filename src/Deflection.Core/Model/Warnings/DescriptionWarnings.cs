namespace Deflection.Core.Model;

/// <summary>Finds what a valid description of a beam says, but probably does not mean.</summary>
internal static class DescriptionWarnings
{
    private const int MostOfAKind = 3;

    // These are also usual symbols. A symbol seldom has a large number before it, and a unit mostly has.
    private const int LeastNumberBeforeUnit = 10;
    private static readonly string[] SymbolsToo = ["N", "Pa", "psi"];

    /// <summary>The warnings on a result under the standing loads, each taken once.</summary>
    public static List<BeamWarning> OfStanding(BeamModel model) => [.. LoadsNotApplied(model), .. Of(model)];

    /// <summary>The warnings on a result that takes the loads in all their arrangements.</summary>
    public static List<BeamWarning> Of(BeamModel model) =>
        [.. new[] { LoadsIntoSupports(model), HiddenParts(model), UnitsAsSymbols(model), SectionsInSprings(model) }
            .SelectMany(alike => alike.Take(MostOfAKind))];

    public static IEnumerable<BeamWarning> LoadsNotApplied(BeamModel model)
    {
        var leftOut = new[]
        {
            model.Loads.Exists(load => load is MovingLoad) ? "the moving loads" : null,
            model.Patterned.IsEmpty ? null : "the patterns of loaded spans",
            model.Combinations.IsEmpty ? null : "the factors of the combinations",
        }.OfType<string>().ToList();
        var remedy = model.IsStandIn ? "Choose a combination" : model.HasPatternsOrMovingLoads ? "Use the envelope"
            : "Choose a combination, or use the envelope,";
        return leftOut.Count == 0
            ? []
            : [new(WarningKind.LoadsNotApplied, $"This result leaves out {string.Join(" and ", leftOut)}. {remedy} for design values.")];
    }

    public static IEnumerable<BeamWarning> LoadsIntoSupports(BeamModel model)
    {
        var numbers = new Substitution(model.Values);
        var held = model.Supports.Where(support => support.FixesAxially && model is { HasAxialLoad: true, Structure: null })
            .Select(support => numbers.Apply(support.At));
        var places = held.ToHashSet();
        return
            from load in model.Loads.OfType<PointLoad>()
            where load.IsAxial && !load.Size.IsZero && places.Contains(numbers.Apply(load.At))
            select new BeamWarning(
                WarningKind.LoadIntoSupport,
                $"The axial load at x = {model.Wording.Place(load.At)} goes straight into the support there, so the beam never feels it. "
                + "To load the beam, make that support a roller, or give it \"holdsAxis\": false.");
    }

    /// <summary>Parts cannot overlap each other, so only what is given for the whole beam can be hidden.</summary>
    private static IEnumerable<BeamWarning> HiddenParts(BeamModel model)
    {
        var sections = model.Sections.ToLookup(section => section.From is null);
        IEnumerable<(string Key, bool HasWhole, IEnumerable<Formula> Lengths)> kinds =
        [
            .. model.Rigidities.Select(kind => (kind.Key, kind.Whole is not null, kind.Parts.Select(part => part.To - part.From))),
            ("section", sections[true].Any(), sections[false].Select(part => part.To! - part.From!)),
        ];
        return
            from kind in kinds
            where kind.HasWhole && kind.Lengths.Any()
                && new Substitution(model.Values).Apply(Formula.Sum(kind.Lengths) - model.Length).IsZero
            select new BeamWarning(
                WarningKind.PartHidden,
                $"{kind.Key}[0] has no effect, since the parts after it cover the whole beam. Give each part its \"from\" and \"to\", "
                + "or leave the first one out.");
    }

    private static IEnumerable<BeamWarning> UnitsAsSymbols(BeamModel model)
    {
        var assumed = model.Assumed.SelectMany((inequality, i) => inequality.Sides.Select(side =>
            (Slot: FormulaSlot.Position(new("assume", i)), Formula: side.Value)));
        var suspects =
            from entry in model.Slots().Concat(assumed)
            where !entry.Formula.IsConstant
            from symbol in entry.Formula.Symbols
            where !model.Values.ContainsKey(symbol) && LooksLikeUnit(symbol.Name, entry.Slot, entry.Formula)
            select (entry.Slot.Place, symbol.Name);
        return suspects.DistinctBy(suspect => suspect.Name).Select(suspect => new BeamWarning(
            WarningKind.UnitAsSymbol,
            $"In {suspect.Place}, {suspect.Name} is a symbol and not a unit. Write a quantity alone and with a space, "
            + $"as in \"12 {suspect.Name}\", in a file or as the value of a symbol; or give the symbol another name."));
    }

    private static bool LooksLikeUnit(string name, FormulaSlot slot, Formula formula)
    {
        var number = formula.Factor.Abs();
        return name switch
        {
            "K" => false,
            "m" => formula.Size == 2
                && (formula.Denominator.IsOne ? slot.Dimension == Dimension.OfLength && number > 1 : IsPerLength(slot)),
            _ when SymbolsToo.Contains(name) => number >= LeastNumberBeforeUnit,
            _ => name == "KN" || UnitTable.Exactly(name, 1) is not null,
        };
    }

    private static bool IsPerLength(FormulaSlot slot) => slot.IsSizeOfLoad && slot.Dimension == Dimension.OfForcePerLength;

    private static IEnumerable<BeamWarning> SectionsInSprings(BeamModel model) =>
        from entry in model.Placeholders.Length == 0 ? [] : model.Slots()
        where entry.Slot.Kind == SlotKind.Stiffness
        from symbol in entry.Formula.Symbols.Where(SectionExpansion.IsPlaceholder)
        select new BeamWarning(
            WarningKind.SectionInSpring,
            $"In {entry.Slot.Place}, {symbol} is that of the beam's own section. "
            + $"For a rod or another member, use a name such as {symbol}_1.");
}
