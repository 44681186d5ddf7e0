using System.Collections.Immutable;

namespace Deflection.Core.Results;

/// <summary>
/// Compiles a result of a coupled beam. Its formula serves where guards show that the waves are of its kind and the beam is
/// stable. Elsewhere, and where there is no formula, each call solves the beam in numbers.
/// </summary>
internal sealed class CoupledCompiler(SolvedBeam beam, Query question, Formula? answer, List<Symbol> parameters)
{
    private readonly ImmutableDictionary<Symbol, Formula> fixedValues = beam.Model.Values.RemoveRange(parameters);
    private readonly ComputationBuilder builder = ComputationBuilder.ForArguments(parameters);

    public CompiledFormula Compile(bool emit)
    {
        var needed = answer?.Symbols ?? beam.Ordered.Symbols.Except(beam.Model.IdleSymbols());
        ValueRules.RequireAll(needed.Except(parameters), fixedValues);
        var fast = Attempt.IfAnswerable(Build).Value;
        return new(parameters, fast?.Item1, fast?.Item2 ?? [], Exactly, emit);
    }

    private Tuple<Computation, Guard[]>? Build()
    {
        var numbers = new Substitution(fixedValues);
        var known = question.Known(beam);
        List<Formula> facts = [.. known.Facts.Select(Formula.Of), .. parameters.Where(known.Positive.Contains).Select(Formula.Of)];
        if (question.Quantity.HasOwnSolve || (answer is null && !question.IsCurve) || ValueChecks.IsShaped(beam.Model)
            || beam.Ordered.Settled is { RestsOnValues: true })
        {
            return null;
        }

        facts.AddRange(ValidityConditions.OfWaves(beam));
        if (ValidityConditions.MayBuckle(beam))
        {
            if (ValidityConditions.OfBuckling(beam) is not var (thrust, critical))
            {
                return null;
            }

            facts.AddRange([thrust, (critical * Rational.Of(999_999, 1_000_000)) - thrust]);
        }

        Computation Region(RegionResponse region) => builder.Build(numbers.Apply(beam.FormulaOf(region, question.Field)));
        Computation From(int index) => index == beam.Regions.Count - 1
            ? Region(beam.Regions[index])
            : new Computation.Choice(
                builder.Build(Formula.X),
                builder.Build(numbers.Apply(beam.Regions[index].To)),
                Region(beam.Regions[index]),
                From(index + 1));

        var guards = facts.Select(numbers.Apply).Where(fact => !(fact.IsConstant && PreciseEvaluator.Sign(fact) > 0))
            .Select(fact => Guard.Of(known.FactOf(fact), builder, mayBeZero: fact.DependsOn(Symbol.X)));
        return new(answer is null ? From(0) : builder.Build(numbers.Apply(answer)), [.. guards]);
    }

    private double Exactly(ReadOnlySpan<double> arguments)
    {
        var given = parameters.Zip(arguments.ToArray(), (symbol, value) => (symbol.Name, value));
        var values = fixedValues.SetItems(GivenValues.Of(given));
        if (!question.IsCurve)
        {
            return new Expr(AnswerAtValues.Of(beam, question, answer, values)).ToDouble();
        }

        return NumericEvaluation.Of(beam, values.Remove(Symbol.X), question.Field)[question.Field].At(
            PreciseEvaluator.ToDouble(values[Symbol.X]));
    }
}
