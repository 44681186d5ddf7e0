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
        ValueRules.RequireKnown(replacements.Keys, before.KnownSymbols());
        ValueRules.RequireAllowed(beam.Ordered.Posed.Assumptions, replacements);
        before.RequireFoundFor(replacements);
        var orders = beam.Ordered.Posed.OrderFromValues.Select(fact => new Inequality([Formula.Of(fact)]));
        return BeamSolver.Solve((before with { Assumed = before.Assumed.AddRange(orders) }).Replacing(replacements, beam.Assumptions));
    }

    /// <summary>The description of a beam with symbols replaced.</summary>
    public static BeamModel Replacing(this BeamModel before, IReadOnlyDictionary<Symbol, Formula> replacements, Assumptions known)
    {
        if (before.Sections.IsEmpty && before.HasSelfWeight && replacements.ContainsKey(SectionExpansion.Area))
        {
            // A self-weight holds the area unseen, and would otherwise keep it as a symbol.
            before = before.Expanded() with { IsExpanded = false };
        }

        var substitution = new Substitution(replacements);
        var besideSections = before.Sections.IsEmpty
            ? substitution
            : new(replacements.Where(pair => !SectionExpansion.IsPlaceholder(pair.Key)).ToDictionary(pair => pair.Key, pair => pair.Value));

        // Beside layers, the E of E*I is a placeholder too, although a layer's own modulus may have that name.
        bool IsOfLayers(Formula formula) =>
            before.IsLayered() && SectionExpansion.Holds(formula) && formula.DependsOn(LayeredSection.Modulus);
        Formula Beside(Formula formula) => IsOfLayers(formula)
            ? besideSections.Apply(formula / Formula.Of(LayeredSection.Modulus)) * Formula.Of(LayeredSection.Modulus)
            : besideSections.Apply(formula);
        var after = before.Map((slot, formula) => before.HasPlaceholdersAt(slot) ? Beside(formula) : substitution.Apply(formula));

        // A load that arrives on a joint acts on the side that it came from.
        LoadModel KeepSide(LoadModel moved, LoadModel original)
        {
            if (moved is not PointLoad { Side: null } point
                || after.Joints.FindIndex(joint => joint.At.Equals(point.At)) is not (>= 0 and var joint))
            {
                return moved;
            }

            var wasLeft = known.Compare(((PointLoad)original).At, before.Joints[joint].At) < 0;
            return point with { Side = wasLeft ? Side.Left : Side.Right };
        }

        var model = after with
        {
            Loads = [.. after.Loads.Zip(before.Loads, KeepSide)],
            Names = new([.. before.Names.Definitions.Where(name => !name.Meaning.Symbols.Any(replacements.ContainsKey))]),
            Assumed = before.Assumed.ConvertAll(inequality => inequality.Map(substitution.Apply)),
            Unknowns = before.Unknowns.Map((value, _) => substitution.Apply(value)),
            Marks = before.Marks.ConvertAll(substitution.Apply),
            Values = before.Values.RemoveRange(replacements.Keys),
            ValueUnits = before.ValueUnits.RemoveRange(replacements.Keys),
            FileUnits = before.Units,
            InheritedSymbols = before.InheritedSymbols.Union(before.KnownSymbols()).Except(replacements.Keys),
        };
        return model.WithoutEmptyIntervals();
    }
}
