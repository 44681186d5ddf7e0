using System.Collections.Immutable;

namespace Deflection.Core.Results;

/// <summary>Compiles a result, with guards for what the assumptions say about its parameters.</summary>
internal sealed class ResultCompiler
{
    private readonly SolvedBeam beam;
    private readonly Query question;
    private readonly List<Symbol> parameters;
    private readonly ImmutableDictionary<Symbol, Formula> fixedValues;

    // Formulas from left to right, each with the place where it starts. One is enough for a value.
    private readonly List<(Formula From, Formula Value)> pieces;

    private ResultCompiler(SolvedBeam beam, Query question, Formula? answer, List<Symbol> parameters)
    {
        this.beam = beam;
        this.question = question;
        this.parameters = parameters;
        fixedValues = beam.Model.Values.RemoveRange(parameters);
        pieces = question.IsCurve
            ? [.. beam.Regions.Select(region => (region.From, beam.FormulaOf(region, question.Field)))]
            : [(0, answer ?? question.Ask(beam))];
    }

    /// <param name="beam">The beam.</param>
    /// <param name="question">What is asked of it: a value, or a whole curve.</param>
    /// <param name="answer">The value, where it has been found already.</param>
    /// <param name="names">The parameters.</param>
    /// <param name="emit">Whether to emit IL where the runtime can.</param>
    public static CompiledFormula Compile(SolvedBeam beam, Query question, Formula? answer, IEnumerable<string> names, bool emit = true)
    {
        List<Symbol> parameters = [.. Expr.ValuesOf(names.Select(name => (name, (Expr)0))).Keys];
        ValueRules.RequireKnown(parameters, [.. beam.Model.KnownSymbols().Union(answer?.Symbols ?? [Symbol.X])]);
        beam.Model.RequireFoundFor(parameters.ToDictionary(parameter => parameter, Formula.Of));
        if (!beam.HasGeneralFormulas || beam.Ordered.Settled is { RestsOnValues: true } || (question.Over is not null && answer is null))
        {
            return new CoupledCompiler(beam, question, answer, parameters).Compile(emit);
        }
        var compiler = new ResultCompiler(beam, question, answer, parameters);
        return (compiler.WithValuesPutIn() ?? compiler).Compile(emit);
    }

    /// <summary>A compiler for the beam with the fixed values put in, where they bring it to a limit or make a formula 0/0.</summary>
    private ResultCompiler? WithValuesPutIn()
    {
        var isPlain = fixedValues.IsEmpty
            || (!ValueRules.AreAtLimit(question.Known(beam), fixedValues) && Attempt.IfDefined(PiecesAtValues).Value is not null);
        return !isPlain && AnswerAtValues.BeamAt(beam, fixedValues) is { } valued
            ? Attempt.IfAnswerable(() =>
                new ResultCompiler(valued, question.Map(new Substitution(fixedValues).Apply), null, parameters)).Value
            : null;
    }

    private List<(Formula From, Formula Value)> PiecesAtValues()
    {
        var numbers = new Substitution(fixedValues);
        return pieces.ConvertAll(piece => (numbers.Apply(piece.From), numbers.Apply(piece.Value)));
    }

    private CompiledFormula Compile(bool emit)
    {
        var numbers = new Substitution(fixedValues);
        var valued = PiecesAtValues();
        ValueRules.RequireAll(
            valued.SelectMany(piece => piece.From.Symbols.Concat(piece.Value.Symbols)).Distinct().Order().Except(parameters), fixedValues);
        var isShaped = ValueChecks.IsShaped(beam.Model);
        if (isShaped)
        {
            ValueChecks.Require(beam.Model, fixedValues);
        }

        var builder = ComputationBuilder.ForArguments(parameters);
        Computation Choose(int from, int to) => to - from > 1
            ? new Computation.Choice(
                builder.Build(Formula.X),
                builder.Build(valued[(from + to) / 2].From),
                Choose(from, (from + to) / 2),
                Choose((from + to) / 2, to))
            : Build(builder, valued[from].Value, valued[from].From);

        var known = question.Known(beam);
        var isVouchedFor = !isShaped || ShapeChecks.IsSettled(beam.Model.Map((_, formula) => numbers.Apply(formula)), known, parameters);
        var guards = Guards(known, numbers, parameters).Select(fact => Guard.Of(fact, builder, HoldsAtLimit(fact)));
        return new(parameters, isVouchedFor ? Choose(0, valued.Count) : null, [.. guards], Exactly, emit);
    }

    private static Computation Build(ComputationBuilder builder, Formula formula, Formula start) =>
        formula.DependsOn(Symbol.X) ? builder.BuildAbout(formula, start) : builder.Build(formula);

    /// <summary>
    /// Whether the formula is still right where a fact is zero: at an end of a curve, or where only places meet and nothing jumps.
    /// </summary>
    private bool HoldsAtLimit(Polynomial fact)
    {
        var field = question.Field;
        var jumps = (question.IsValue || question.IsCurve)
            && (beam.Ordered.Unknowns.Any(unknown => unknown.Owner is not null && unknown.Field == field)
                || beam.Model.Loads.OfType<PointLoad>().SelectMany(load => load.Components()).Any(load => load.Field == field));
        var isOfPlaces = Formula.Of(fact).Symbols.All(beam.Model.Places().SelectMany(place => place.Symbols).Contains);
        return Formula.Of(fact).DependsOn(Symbol.X)
            || (!jumps && isOfPlaces && !Formula.Of(fact).Equals(beam.Model.Length) && !ValueChecks.IsShaped(beam.Model));
    }

    private double Exactly(ReadOnlySpan<double> arguments)
    {
        var values = fixedValues;
        for (var i = 0; i < arguments.Length; i++)
        {
            values = double.IsFinite(arguments[i])
                ? values.SetItem(parameters[i], ((Expr)arguments[i]).Formula)
                : throw InvalidValueException.NotFinite(parameters[i].Name, arguments[i]);
        }

        if (!question.IsCurve)
        {
            return new Expr(AnswerAtValues.Of(beam, question, pieces[0].Value, values)).ToDouble();
        }

        values = SamePlaces.Merge(beam.Model with { Marks = [Formula.X] }, values);
        ValueRules.RequireAllowed(question.Known(beam), values);
        var numbers = new Substitution(values);
        var x = values[Symbol.X];
        var others = values.Remove(Symbol.X);
        var piece = pieces.Skip(1).LastOrDefault(piece => PreciseEvaluator.Sign(x - numbers.Apply(piece.From)) >= 0, pieces[0]);
        if (ValueChecks.IsShaped(beam.Model) || ValueRules.AreAtLimit(beam.Assumptions, others))
        {
            ValueChecks.Require(beam.Model, others);
        }

        var plain = ValueRules.AreAtLimit(beam.Assumptions, others) ? null : Attempt.IfDefined(() => numbers.Apply(piece.Value)).Value;
        return new Expr(
            plain ?? AnswerAtValues.AskAgain(beam, Query.Value(question.Field, x), others)
                ?? numbers.Apply(piece.Value)).ToDouble();
    }

    private static List<Polynomial> Guards(Assumptions assumptions, Substitution numbers, List<Symbol> parameters)
    {
        var facts = assumptions.Facts.Select(fact => numbers.Apply(Formula.Of(fact))).Where(fact => !fact.IsConstant)
            .Select(assumptions.FactOf).ToList();
        bool IsGiven(Polynomial p) => Formula.Of(p).Symbols.All(parameters.Contains);

        var implied = facts.TrueForAll(IsGiven) ? [] : new Assumptions(assumptions.Positive, [.. facts]).Linear.Project(IsGiven) ?? [];
        return
        [
            .. parameters.Where(assumptions.Positive.Contains).Select(symbol => Polynomial.Of(symbol))
                .Concat(facts.Where(IsGiven)).Concat(implied.Where(fact => assumptions.SignOfCoefficients(fact) is null)).Distinct(),
        ];
    }
}
