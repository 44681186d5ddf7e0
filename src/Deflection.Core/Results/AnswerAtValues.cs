using System.Collections.Immutable;

namespace Deflection.Core;

/// <summary>
/// One result at some values, as the beam with those values gives it. That is its formula, except where two places meet or the
/// formula is 0/0; there the question is put again.
/// </summary>
internal static class AnswerAtValues
{
    public static Formula Of(SolvedBeam beam, Question question, Formula formula, ImmutableDictionary<Symbol, Formula> values)
    {
        var model = question is ValueQuestion { At: var place } ? beam.Model with { Marks = beam.Model.Marks.Add(place) } : beam.Model;
        var known = question.Known(beam);
        values = SamePlaces.Merge(model, values);
        ValueRules.RequireAllowed(known, values);
        if (Soundness.IsShaped(model))
        {
            Soundness.Require(model, values);
        }

        var numbers = new Substitution(values);
        var isAtLimit = ValueRules.AreAtLimit(known, values);
        var plain = isAtLimit && question is ValueQuestion ? null : Attempt.Of(() => numbers.Apply(formula), out _);
        var result = plain ?? AskAgain(beam, question, values) ?? numbers.Apply(formula);
        if (isAtLimit)
        {
            Soundness.Require(model, values);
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
    public static Formula? AskAgain(SolvedBeam beam, Question question, ImmutableDictionary<Symbol, Formula> values) =>
        BeamAt(beam, values) is { } valued ? Attempt.Of(() => question.Map(new Substitution(values).Apply).Ask(valued), out _) : null;
}
