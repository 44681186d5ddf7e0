namespace Deflection.Core.Solving;

/// <summary>Replaces symbols in a beam.</summary>
internal static class BeamSubstitution
{
    /// <summary>
    /// The beam with symbols replaced, solved afresh so that regions may merge and singular forms give way to their limits.
    /// </summary>
    public static SolvedBeam Substitute(this SolvedBeam beam, IReadOnlyDictionary<Symbol, Formula> replacements)
    {
        var before = beam.Ordered.Given;
        if (before.Sections.IsEmpty && before.HasSelfWeight && replacements.ContainsKey(SectionExpansion.Area))
        {
            // A self-weight holds the area unseen, and would otherwise keep it as a symbol.
            before = before.Expanded() with { IsExpanded = false };
        }

        ValueRules.RequireKnown(replacements.Keys, before.KnownSymbols());
        ValueRules.RequireAllowed(beam.Assumptions, replacements);
        var substitution = new Substitution(replacements);
        var besideSections = before.Sections.IsEmpty
            ? substitution
            : new(replacements.Where(pair => !SectionExpansion.IsPlaceholder(pair.Key)).ToDictionary(pair => pair.Key, pair => pair.Value));
        var after = before.Map((slot, formula) => (before.HasPlaceholdersAt(slot) ? besideSections : substitution).Apply(formula));

        // A load that arrives on a joint acts on the side that it came from.
        LoadModel KeepSide(LoadModel moved, LoadModel original)
        {
            if (moved is not PointLoad { Side: null } point
                || after.Joints.FindIndex(joint => joint.At.Equals(point.At)) is not (>= 0 and var joint))
            {
                return moved;
            }

            var wasLeft = beam.Assumptions.Compare(((PointLoad)original).At, before.Joints[joint].At) < 0;
            return point with { Side = wasLeft ? Side.Left : Side.Right };
        }

        var assumed = before.Assumed.Concat(beam.Ordered.OrderFromValues.Select(fact => new Inequality([Formula.Of(fact)])));
        var model = after with
        {
            Loads = [.. after.Loads.Zip(before.Loads, KeepSide)],
            Names = new([.. before.Names.Definitions.Where(name => !name.Meaning.Symbols.Any(replacements.ContainsKey))]),
            Assumed = [.. assumed.Select(inequality => inequality.Map(substitution.Apply))],
            Marks = before.Marks.ConvertAll(substitution.Apply),
            Values = before.Values.RemoveRange(replacements.Keys),
            ValueUnits = before.ValueUnits.RemoveRange(replacements.Keys),
            FileUnits = before.Units,
            InheritedSymbols = before.InheritedSymbols.Union(before.KnownSymbols()).Except(replacements.Keys),
        };
        return BeamSolver.Solve(model.WithoutEmptyIntervals());
    }
}
