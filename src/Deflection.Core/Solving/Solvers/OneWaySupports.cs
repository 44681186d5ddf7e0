namespace Deflection.Core.Solving;

/// <summary>Finds which one-way supports a beam in numbers stands clear of.</summary>
internal static class OneWaySupports
{
    // As parts of the largest reaction or movement: a pull or an overlap that is only rounding.
    private const double Noise = 1e-11;

    // As a part of the stiffness that the beam has over the distance to a support's neighbour.
    private const double NoiseOfStiffness = 1e-12;
    private const int MostSupports = 2_000;
    private const int MostCorrections = 40;

    /// <summary>The plain beam that touches all its one-way supports but some, which are given by their indices.</summary>
    public static BeamModel Acting(BeamModel model, ICollection<int> clear) => model with
    {
        IsTensionless = false,
        Supports = [.. model.Supports.Select((support, i) => support.IsOneWay ? support.Acting(!clear.Contains(i)) : support)],
    };

    public static List<int> Indices(BeamModel model) =>
        [.. model.Supports.Select((support, i) => support.IsOneWay ? i : -1).Where(i => i >= 0)];

    /// <summary>The indices of those supports, and the beam's numbers without them.</summary>
    public static (HashSet<int> Clear, NumericSolution Numbers) Find(BeamModel model)
    {
        var indices = Indices(model);
        Limits.Check(indices.Count, MostSupports, "number of one-way supports");
        var clear = indices.Count == 0 ? [] : Candidate(BeamSolver.Solve(Acting(model, [])), indices);
        for (var round = 0; round < MostCorrections; round++)
        {
            var numbers = NumericEvaluation.Of(BeamSolver.Solve(Acting(model, clear)));
            if (FirstAtFault(model, indices, clear, numbers) is not { } index)
            {
                return (clear, numbers);
            }

            clear.SymmetricExceptWith([index]);
        }

        throw FloatingSolver.Refusal();
    }

    public static UnstableBeamException TipsOver(BeamModel model) => new(
        0,
        model.Length,
        "it tips over or lifts away, since what it rests on cannot pull",
        "More weight between the supports, or a support that can hold it down, would keep it in place");

    private static int? FirstAtFault(BeamModel model, List<int> indices, HashSet<int> clear, NumericSolution numbers)
    {
        var reactions = numbers.Reactions;
        double Clearance(int index)
        {
            var support = model.Supports[index];
            var drop = PreciseEvaluator.ToDouble((support.Gap ?? 0) + (support.Settlement ?? 0));
            return (model.ConventionSign * numbers.Deflection.At(reactions[index].At, support.Side ?? Side.Right)) + drop;
        }

        var force = reactions.Select(reaction => Math.Abs(reaction.Force)).DefaultIfEmpty().Max();
        var movement = clear.Count == 0 ? 0 : Math.Abs(numbers.Deflection.Maximum().Value);
        bool IsAtFault(int index) => clear.Contains(index) ? Clearance(index) < -Noise * movement : reactions[index].Force < -Noise * force;
        return indices.Where(IsAtFault).Select(index => (int?)index).FirstOrDefault();
    }

    /// <summary>
    /// With every support touching, one factorization gives the reactions per unit of lift at each. That leaves a complementarity problem.
    /// </summary>
    private static HashSet<int> Candidate(SolvedBeam held, List<int> indices)
    {
        var rows = new Dictionary<object, int>(ReferenceEqualityComparer.Instance);
        using var sweep = new FloatingSweep(
            new(held.Ordered, held.Balls, []), Fields.Bending, new(FloatingSolver.UsualFitError, IsChecked: true))
        {
            OnCondition = (condition, row) => rows[condition.Field == Field.Deflection ? condition.Owner! : condition] = row,
        };
        var equations = sweep.Solve() ? sweep.Equations() : throw FloatingSolver.Refusal();
        using var factors = new BandedFactors(equations.Rows.Length);
        factors.Factor(equations.Rows, equations.Entries);

        var supports = indices.ConvertAll(index => held.Model.Supports[index]);
        var reference = PreciseEvaluator.ToDouble(held.Ordered.Reference);
        var rights = Array.ConvertAll(equations.Rows, _ => new double[supports.Count + 1]);
        for (var i = 0; i < supports.Count; i++)
        {
            rights[rows[supports[i]]][i] = reference;
        }

        var solutions = factors.Solve(rights);
        var reactions = supports.ConvertAll(support => held.UnknownOf(support, Field.Shear)!);
        var tableau = reactions.Select(reaction => solutions[equations.Columns[reaction.Index]]).ToArray();
        var places = held.Ordered.Stations.Select(station => PreciseEvaluator.ToDouble(station.At)).ToArray();
        double Negligible(int i)
        {
            var at = Array.BinarySearch(places, PreciseEvaluator.ToDouble(supports[i].At));
            var nearest = new[] { at - 1, at + 1 }.Where(k => k >= 0 && k < places.Length).Min(k => Math.Abs(places[k] - places[at]));
            return NoiseOfStiffness * Math.Max(tableau[i][i], reference / Math.Pow(nearest, 3));
        }

        for (var i = 0; i < supports.Count; i++)
        {
            tableau[i][^1] = sweep.ValueOf(reactions[i]).High;
        }

        var lifted = new Complementarity(tableau, [.. Enumerable.Range(0, supports.Count).Select(Negligible)]).Solve();
        return [.. indices.Where((_, i) => (lifted ?? throw TipsOver(held.Model))[i])];
    }
}
