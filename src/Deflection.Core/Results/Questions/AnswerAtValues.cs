using System.Collections.Immutable;

namespace Deflection.Core.Results;

/// <summary>
/// One result at some values, as the beam with those values gives it. That is its formula, except where two places meet or the
/// formula is 0/0; there the question is put again.
/// </summary>
internal static class AnswerAtValues
{
    /// <summary>The answer; or, where no formula gives it, the number for the beam's values.</summary>
    public static (Formula Value, bool IsAtValues) Ask(SolvedBeam beam, Query question)
    {
        try
        {
            var formula = question.Ask(beam);
            return Overruling(beam, question, formula) is { } own ? (own, true) : (formula, false);
        }
        catch (UndecidedException) when ((!beam.HasGeneralFormulas || question.Over is not null || question.Quantity.HasOwnSolve)
            && !beam.Model.Values.IsEmpty)
        {
            return (Of(beam, question, null, beam.Model.Values), true);
        }
    }

    /// <summary>The answer for the beam's values, where they put a numbered place on a jump that the formula misses.</summary>
    public static Formula? Overruling(SolvedBeam beam, Query question, Formula formula) =>
        NumberedPlaces.AreAtLimit(beam, question) ? Differing(beam, question, formula) : null;

    /// <summary>The answer for the beam's values, where the formula does not give it.</summary>
    public static Formula? Differing(SolvedBeam beam, Query question, Formula formula) =>
        AskAgain(beam, question, beam.Model.Values) is { } own && !NumberedPlaces.Agree(beam, formula, own) ? own : null;

    public static Formula Of(SolvedBeam beam, Query question, Formula? formula, ImmutableDictionary<Symbol, Formula> values)
    {
        if (beam.SettledFor(values) is var afresh && afresh != beam)
        {
            return Of(afresh, question, null, values);
        }

        var model = question is { IsValue: true, At: { } place } ? beam.Model with { Marks = beam.Model.Marks.Add(place) } : beam.Model;
        var known = question.Known(beam);
        values = SamePlaces.Merge(model, values);
        ValueRules.RequireAllowed(known, values);
        var isAtLimit = ValueRules.AreAtLimit(known, values);
        return beam.HasGeneralFormulas && formula is not null && !(question.Dimension == Dimension.OfFrequency && beam.Model.IsBeamColumn)
            ? ByFormula(beam, question, formula, values, isAtLimit)
            : BySolvingAgain(beam, question, isAtLimit ? null : formula, values);
    }

    /// <summary>The values may put the beam past a critical load, or give it another kind of wave than its formulas have.</summary>
    private static Formula BySolvingAgain(
        SolvedBeam beam, Query question, Formula? formula, ImmutableDictionary<Symbol, Formula> values)
    {
        ValueChecks.Require(beam.Model, values);
        var numbers = new Substitution(values);
        var valued = beam.Substitute(values.RemoveRange(values.Keys.Except(beam.Model.KnownSymbols())));
        var isOfThisState = question is { Quantity.HasOwnSolve: false, Over: null };
        if (isOfThisState)
        {
            Column.RequireStable(valued);
        }

        var holds = formula is not null && isOfThisState
            && ValidityConditions.OfWaves(beam).Select(numbers.Apply).All(fact => fact.IsConstant && PreciseEvaluator.Sign(fact) > 0)
            && beam.Waves?.Algebra.Numbers.Select(number => numbers.Apply(number.Size * beam.Model.Length))
                .All(WaveSegments.IsModerate) != false;
        var plain = holds ? Attempt.IfDefined(() => numbers.Apply(formula!)).Value : null;
        return plain ?? question.Map(numbers.Apply).Ask(valued);
    }

    private static Formula ByFormula(
        SolvedBeam beam, Query question, Formula formula, ImmutableDictionary<Symbol, Formula> values, bool isAtLimit)
    {
        if (ValueChecks.IsShaped(beam.Model))
        {
            ValueChecks.Require(beam.Model, values);
        }

        var numbers = new Substitution(values);
        var plain = isAtLimit && question.IsValue ? null : Attempt.IfDefined(() => numbers.Apply(formula)).Value;
        var result = plain ?? AskAgain(beam, question, values) ?? numbers.Apply(formula);
        if (isAtLimit)
        {
            ValueChecks.Require(beam.Model, values);
        }

        return result;
    }

    /// <summary>The beam with those of the values that it knows put in; null where they leave no beam.</summary>
    public static SolvedBeam? BeamAt(SolvedBeam beam, ImmutableDictionary<Symbol, Formula> values)
    {
        var known = beam.Model.KnownSymbols();
        try
        {
            return beam.Substitute(values.RemoveRange(values.Keys.Where(symbol => !known.Contains(symbol))));
        }
        catch (DeflectionException error) when (error is InvalidBeamException or UndecidedException or UndefinedValueException)
        {
            return null;
        }
    }

    /// <summary>Null where the values leave no beam, or no one answer.</summary>
    public static Formula? AskAgain(SolvedBeam beam, Query question, ImmutableDictionary<Symbol, Formula> values) =>
        BeamAt(beam, values) is { } valued
            ? Attempt.IfAnswerable(() => question.Map(new Substitution(values).Apply).Ask(valued)).Value
            : null;
}
