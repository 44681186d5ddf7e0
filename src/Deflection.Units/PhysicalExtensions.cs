namespace Deflection.Units;

/// <summary>Gives beams and solutions their values as physical quantities.</summary>
public static class PhysicalExtensions
{
    /// <summary>
    /// Gives the symbols of a beam quantities, which it keeps in SI. See <see cref="Beam.WithValues(ValueTuple{string, Expr}[])"/>.
    /// </summary>
    /// <exception cref="InvalidValueException">A quantity is of the wrong kind for its symbol.</exception>
    /// <exception cref="InvalidBeamException">The beam holds a bare number where a quantity belongs.</exception>
    public static Beam WithQuantities(this Beam beam, params (string Symbol, PhysicalValue Value)[] values)
    {
        ArgumentNullException.ThrowIfNull(beam);
        var amounts = Expr.ValuesOf(values.Select(given => (given.Symbol, given.Value.Measure is { } measure ? new Expr(measure.Amount)
            : double.IsFinite(given.Value.Amount) ? (Expr)given.Value.Amount
            : throw InvalidValueException.NotFinite(given.Symbol, given.Value.Amount))));
        ValueRules.RequireKnown(amounts.Keys, beam.Model.KnownSymbols());
        var measures = values.Where(given => given.Value.Measure is not null)
            .ToDictionary(given => Expr.SymbolOf(given.Symbol), given => given.Value.Measure!);
        var model = beam.Model with
        {
            Values = beam.Model.Values.SetItems(amounts),
            ValueUnits = beam.Model.ValueUnits.RemoveRange(amounts.Keys)
                .SetItems(measures.ToDictionary(given => given.Key, given => given.Value.Given)),
        };
        UnitRules.Check(model);
        return new(model);
    }

    /// <summary>Puts quantities into a solution, without solving again.</summary>
    /// <exception cref="InvalidValueException">A value is missing, unknown, of the wrong kind, or breaks an assumption.</exception>
    /// <exception cref="InvalidBeamException">The beam holds a bare number where a quantity belongs.</exception>
    public static PhysicalSolution EvaluateWithUnits(this Solution solution, params (string Symbol, PhysicalValue Value)[] values)
    {
        ArgumentNullException.ThrowIfNull(solution);
        return new(NumericEvaluation.Of(solution.Solved, solution.Beam.WithQuantities(values).Model.Values));
    }

    /// <summary>
    /// Compares a quantity, such as <c>"54 kNm"</c>, with a result of a beam whose values are quantities. The verdict's numbers
    /// are in SI.
    /// </summary>
    /// <param name="answer">The result.</param>
    /// <param name="claim">The claim.</param>
    /// <param name="tolerancePercent">The error up to which a claim is close.</param>
    public static Verdict CheckQuantity(
        this Answer answer, PhysicalValue claim, double tolerancePercent = MarkingPolicy.DefaultTolerancePercent)
    {
        ArgumentNullException.ThrowIfNull(answer);
        ArgumentNullException.ThrowIfNull(claim);
        ValueRules.RequireAll(answer.Formula.Symbols, answer.Beam.Model.Values);
        UnitRules.Check(answer.Beam.Model);
        var measure = claim.Measure ?? new(((Expr)claim.Amount).Formula, default, "a bare number", []);
        var wanted = answer.Query.Dimension;
        var objection = measure.Dimension == wanted
            ? null
            : new Objection($"{answer.Query.Subject} is {wanted}, but {measure.Text} is {measure.Dimension}.", Cause.Dimension);
        return new ClaimChecker(answer.Beam, new() { TolerancePercent = tolerancePercent }).Check(
            new SolutionClaim(answer, new Expr(measure.Amount)).ToCheck with { Objection = objection });
    }
}
