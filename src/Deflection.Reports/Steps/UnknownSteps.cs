using static Deflection.Reports.Sentence;

namespace Deflection.Reports;

/// <summary>Works a beam with symbols for its unknowns, as far as their values.</summary>
internal sealed class UnknownSteps
{
    private readonly FoundUnknowns found;
    private readonly FoundRoot root;

    public UnknownSteps(FoundUnknowns found, ExplainOptions options)
    {
        this.found = found;
        root = found.Only;
        var places = Results.Where(result => result.Query.IsValue && root.Working is not null)
            .Select(result => new Expr(result.Query.From));
        Sheet = new(new(Posed()), options with { Ask = [], Points = [.. places.Distinct()] });
    }

    /// <summary>The sheet of the beam as it was posed.</summary>
    public Worksheet Sheet { get; }

    /// <summary>Whether the conditions have formulas in the unknowns, which a method can then lead up to.</summary>
    public bool HasFormulas => root.Working is not null && Sheet.ShowsFormulas;

    /// <summary>The unknowns and their conditions, as the statement of the problem has them.</summary>
    public List<object> Task => Of(
        $"{List(found.Posed.Unknowns.Sought.Select(symbol => new Node.Name(symbol.Name)))} such that "
        + $"{List(found.Equations.Select(equation => new Relation(equation.Written)))}");

    public IEnumerable<GivenResult> Results => found.Equations.SelectMany(equation => equation.Results).Distinct();

    public void Write()
    {
        Sheet.Begin(root.Values.Count == 1 ? "The unknown" : "The unknowns");
        if (root.Working is var (_, values) && HasFormulas)
        {
            Sheet.Say($"The conditions are on these results:");
            Results.ToList().ForEach(result => Sheet.Write(result.Name, Restated(values[result.Slot], result.Query.Dimension)));
            foreach (var equation in found.Equations)
            {
                var kind = equation.Results.FirstOrDefault()?.Query.Dimension ?? default;
                var sides = new[] { equation.Left, equation.Right }.Select(side => Restated(new Substitution(values).Apply(side), kind));
                Sheet.Add(new Equation(new([.. sides])) { Premise = new(equation.Written) });
            }

            Sheet.Say($"Solving gives");
        }
        else
        {
            Sheet.Say($"The conditions are solved at the given values, which gives");
        }

        root.Values.ForEach(
            value => Sheet.Box(new Node.Name(value.Symbol.Name), Sheet.Scale.Restate(value.Value, value.Dimension), value.Dimension));
        foreach (var other in found.Roots.Where(other => other != root))
        {
            var dropped = other.Values.Select(value =>
                Of($"{new Node.Name(value.Symbol.Name)} = "
                    + $"{Sheet.Amount(Sheet.Scale.Restate(value.Value, value.Dimension), value.Dimension)}"));
            Sheet.Say($"The root {List(dropped)} is dropped, since {other.Objection!}.");
        }
    }

    private Node Restated(Formula formula, Dimension dimension) => Sheet.Show(Sheet.Scale.Restate(formula, dimension));

    /// <summary>
    /// The beam in the order of places that the root has. Where only the root's number can settle it, the beam gets that.
    /// </summary>
    private SolvedBeam Posed()
    {
        var values = found.Posed.Values.SetItems(
            root.InBeam.ToDictionary(value => value.Key, value => new Substitution(found.Posed.Values).Apply(value.Value)));
        bool Fits(SolvedBeam beam) => beam.Assumptions.Facts.Select(Formula.Of).Select(new Substitution(values).Apply)
            .All(fact => !fact.IsConstant || PreciseEvaluator.Sign(fact) >= 0);
        return root.Working is var (model, _)
            ? BeamSolver.Solve(model)
            : Attempt.IfDecided(() => ExactRoots.InEachOrder(found.Posed, beam => beam).FirstOrDefault(Fits)).Value
                ?? BeamSolver.Solve(found.Posed with { Values = values });
    }
}
