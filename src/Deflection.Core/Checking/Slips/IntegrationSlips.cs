namespace Deflection.Core.Checking;

/// <summary>Mistakes in the method itself: a constant or the shear term left out, and brackets treated as parentheses.</summary>
internal sealed class IntegrationSlips(SolvedBeam beam)
{
    private const int MostTerms = 40;

    private const string BracketAdvice =
        "It is what you get with a Macaulay bracket treated as a parenthesis: it is zero wherever what it holds is negative.";

    public IEnumerable<Slip> For(Query question)
    {
        if (question.Field.IsBendingDisplacement())
        {
            yield return Without("C1", 0);
            yield return Without("C2", 1);
            yield return Without("C1 and C2", 0, 1);
            yield return WithOtherRefitted("C1", 0);
            yield return WithOtherRefitted("C2", 1);
        }

        if (beam.Model.Shear.IsGiven)
        {
            yield return Slip.Solving(
                Cause.ShearDeformationOmitted,
                "It is what you get from bending alone: add the deformation by shear.",
                () => BeamSolver.Solve(beam.Model.KeepingSymbols() with { Shear = RigidityModel.OfShear }));
        }

        if (question is { IsValue: true } or { IsCurve: true } or { Where: null } && beam.Ordered.Steps.Count <= 4 * MostTerms)
        {
            var origins = Slip.Try(() => beam.Brackets(question.Field).Parts.Select(part => part.Origin).Take(MostTerms).ToList()) ?? [];
            yield return new(Cause.BracketAsParenthesis, BracketAdvice, other => SwitchedOn(other, _ => true));
            yield return new(Cause.BracketAsParenthesis, BracketAdvice, other => SwitchedOn(other, _ => true) + RefittedConstants(other));
            yield return new(Cause.BracketAsParenthesis, BracketAdvice, other => other.Ask(beam) + RefittedConstants(other));
            foreach (var origin in origins.Count > 2 ? origins : [])
            {
                yield return new(Cause.BracketAsParenthesis, BracketAdvice, other => SwitchedOn(other, origin.Equals));
            }
        }
    }

    private Slip Without(string names, params int[] constants) => Slip.Solving(
        Cause.ConstantOmitted,
        $"It is what you get with {names} left out: each integration adds a constant, which the supports then fix.",
        () => MacaulayBeam.WithUnknowns(
            beam.Ordered, beam.Ordered.Unknowns.Select(unknown => constants.Contains(unknown.Index) ? 0 : beam.ValueOf(unknown))));

    private Slip WithOtherRefitted(string name, int constant) => Slip.Solving(
        Cause.ConstantOmitted,
        $"It is what you get with {name} left out, and the other constant then found from a support.",
        () =>
        {
            var equations = new BeamEquations(beam.Ordered);
            return equations.Solve([equations.ValueOf(constant), .. equations.ForcesAsIn(beam), .. equations.Compatibility]);
        });

    /// <summary>The answer with some brackets counted before their origins.</summary>
    private Formula SwitchedOn(Query question, Func<Formula, bool> isChosen)
    {
        var known = question.Known(beam);
        return question.Ask(beam) + question switch
        {
            { IsValue: true } value =>
                beam.Brackets(value.Field).At(value.From, origin => isChosen(origin) && known.Compare(origin, value.From) > 0),
            { IsCurve: true } curve =>
                beam.Brackets(curve.Field).At(Formula.X, origin => isChosen(origin) && known.Compare(origin, curve.To) >= 0),
            _ => 0,
        };
    }

    /// <summary>What the answer gains where C1 and C2 are found with every bracket counted at the supports.</summary>
    private Formula RefittedConstants(Query question)
    {
        Symbol[] changes = [Symbol.Hidden("constant", 1), Symbol.Hidden("constant", 2)];
        Formula Change(Field field, Formula x) =>
            field == Field.Slope ? Formula.Of(changes[0]) : (Formula.Of(changes[0]) * x) + Formula.Of(changes[1]);

        var equations =
            from condition in beam.Ordered.Steps.OfType<Condition>()
            where condition.Field.IsBendingDisplacement()
            let there = Query.Value(condition.Field, condition.At)
            select SwitchedOn(there, _ => true) - there.Ask(beam) + Change(condition.Field, condition.At);
        var fitted = new Substitution(LinearSystem.SolveByPriority(equations, changes));
        return fitted.Apply(question switch
        {
            { Field: not (Field.Slope or Field.Deflection) } => 0,
            { IsValue: true } value => Change(value.Field, value.From),
            { IsCurve: true } => Change(question.Field, Formula.X),
            _ => Change(question.Field, 0) * beam.Ordered.RigidityAtStart,
        });
    }
}
