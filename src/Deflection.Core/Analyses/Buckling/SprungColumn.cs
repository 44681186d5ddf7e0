namespace Deflection.Core.Analyses;

/// <summary>
/// The critical loads of a column whose springs are symbols. They have formulas where each factor of the characteristic equation is
/// either algebraic, as for a sway without bending, or free of the springs.
/// </summary>
internal static class SprungColumn
{
    private const double SameRoot = 1e-9;

    /// <summary>Whether all the symbols of a scaled column are in its springs against bending.</summary>
    public static bool Serves(ScaledBeam column) => column.Model.Slots()
        .TrueForAll(entry => entry.Formula.IsConstant || entry.Slot is { Kind: SlotKind.Stiffness, Place.Key: not "axialStiffness" });

    /// <summary>The factor of the scaled column; null where it has no formula.</summary>
    /// <exception cref="UndecidedException">It depends on the springs which root is that of the mode.</exception>
    public static Formula? Factor(ScaledBeam column, Assumptions known, int mode)
    {
        var factor = Symbol.Hidden("factor");
        var equation = Serves(column) ? Attempt.IfDecided(() => new CharacteristicEquation(column.Beam.Ordered, factor)).Value : null;
        var functions = equation?.Written.Select(function => Substitution.Replace(function, factor, Formula.X)).ToList() ?? [];
        var sprung = functions.FindAll(function => function.Symbols.Any(symbol => !symbol.Equals(Symbol.X)))
            .ConvertAll(function => RealRoots.InSymbols(function.Numerator, known));
        if (equation is null || sprung.Contains(null))
        {
            return null;
        }

        var roots = sprung.SelectMany(found => found!).Where(root => known.Sign(root) is not <= 0).ToList();
        var others = Unsprung(column, roots, mode);
        if (others is null)
        {
            return null;
        }

        if (roots.Count + others.Count < mode)
        {
            throw CriticalLoads.NoMode(mode);
        }

        roots.AddRange(others);
        return InOrder(roots, mode, known, "It depends on the springs how the column buckles.");
    }

    /// <summary>The root that has a place in their order, counted from 1.</summary>
    /// <exception cref="UndecidedException">The assumptions do not order them.</exception>
    public static Formula InOrder(List<Formula> roots, int place, Assumptions known, string doubt)
    {
        for (var lower = 1; lower < place; lower++)
        {
            roots.Remove(Least(roots, known, doubt));
        }

        return Least(roots, known, doubt);
    }

    /// <summary>
    /// The lowest roots that no spring changes: those of a sample column, less its algebraic ones. Null if these are missed.
    /// </summary>
    private static List<Formula>? Unsprung(ScaledBeam column, List<Formula> algebraic, int count)
    {
        var sample = new Substitution(
            SamplePoints.Fixed(column.Model.Symbols()).ToDictionary(value => value.Key, value => (Formula)value.Value));
        var sampled = new ScaledBeam(column.Model.Map((_, formula) => sample.Apply(formula)), 1, 1);
        var expected = algebraic.Select(root => new PreciseEvaluator().TryEvaluate(sample.Apply(root))?.ToDouble() ?? -1).ToList();
        if (expected.Exists(root => root <= 0))
        {
            return null;
        }

        var found = new List<Formula>();
        for (var mode = 1; found.Count < count; mode++)
        {
            if (Attempt.Of(() => CriticalRoots.Find(sampled, mode), error => error is InvalidValueException).Value is not { } root)
            {
                break;
            }

            // A root that the equation does not confirm may depend on the springs.
            if (root.Contains<ApproximateAtom>())
            {
                return null;
            }

            var number = PreciseEvaluator.ToDouble(root);
            var match = expected.FindIndex(other => Math.Abs(other - number) < SameRoot * number);
            expected = [.. expected.Where((_, i) => i != match)];
            found.AddRange(match < 0 ? [root] : []);
        }

        return found;
    }

    private static Formula Least(List<Formula> roots, Assumptions known, string doubt)
    {
        var rivals = roots.FindAll(root => !roots.Exists(other => known.Compare(other, root) < 0));
        if (rivals.Find(root => rivals.TrueForAll(other => known.Compare(root, other) <= 0)) is { } least)
        {
            return least;
        }

        var fact = known.FactOf(rivals[1] - rivals[0]);
        string[] sides = [known.Wording.Fact(fact), known.Wording.Fact(-fact)];
        throw new UndecidedException(
            $"{doubt} Assume \"{sides[0]}\" or \"{sides[1]}\", or give values.", sides);
    }
}
