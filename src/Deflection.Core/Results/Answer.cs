using System.Runtime.CompilerServices;

namespace Deflection;

/// <summary>A result of a solved beam. It is an <see cref="Expr"/> that knows its beam, so it can check a claim and be compiled.</summary>
[System.Text.Json.Serialization.JsonConverter(typeof(ExprJsonConverter))]
public sealed partial class Answer : Expr
{
    private readonly SolvedBeam beam;
    private readonly Query question;

    internal Answer(SolvedBeam beam, Query question, Formula value)
        : base(value)
    {
        this.beam = beam;
        this.question = question;
        Known = KnownValues.Of(beam.Model.Values);
        Names = beam.Model.Names;
    }

    internal Answer(SolvedBeam beam, Query question)
        : this(beam, question, AnswerAtValues.Ask(beam, question))
    {
    }

    internal Answer(SolvedBeam beam, Query question, (Formula Value, bool IsAtValues) found)
        : this(beam, question, found.Value) => IsAtValues = found.IsAtValues;

    /// <summary>The inequalities under which this result holds, with any order that the beam's values decided for it.</summary>
    public IReadOnlyList<string> Assumptions =>
        [.. InequalityLayout.Texts(question.Known(beam)), .. question.Quantity.Site == Site.Mode ? [] : ValidityConditions.Texts(beam)];

    /// <summary>Whether there is no formula, so that it is the number for the beam's values.</summary>
    internal bool IsAtValues { get; }

    /// <summary>The formula for all values, where there is one.</summary>
    internal Formula? General => IsAtValues ? null : Formula;

    internal override Layout Style => beam.StyleUnder(() => Attempt.IfAnswerable(() => question.Known(beam)).Value ?? beam.Assumptions);

    internal SolvedBeam Beam => beam;

    internal Query Query => question;

    /// <summary>This result as a number. Only its own symbols need values.</summary>
    /// <param name="values">Values for the symbols, which add to and override those that the beam has.</param>
    /// <exception cref="InvalidValueException">A value is missing, unknown or not finite, or breaks an assumption.</exception>
    public double Evaluate(params (string Symbol, double Value)[] values)
    {
        var given = GivenValues.Of(values);
        ValueRules.RequireKnown(given.Keys, [.. beam.Model.KnownSymbols().Union(Formula.Symbols)]);
        return new Expr(AnswerAtValues.Of(beam, question, General, beam.Model.Values.SetItems(given))).ToDouble();
    }

    /// <inheritdoc cref="Evaluate(ValueTuple{string, double}[])"/>
    [OverloadResolutionPriority(-1)]
    public double Evaluate(CancellationToken cancellationToken, params (string Symbol, double Value)[] values) =>
        Cancellation.Run(() => Evaluate(values), cancellationToken);

    /// <summary>Compiles this result to a function of its symbols.</summary>
    /// <param name="parameters">The symbols, in the order that their values will be passed. Any other needs a value on the beam.</param>
    /// <exception cref="InvalidValueException">A symbol is missing or unknown.</exception>
    public CompiledFormula Compile(params string[] parameters) => Compile(parameters, emit: true);

    /// <inheritdoc cref="Compile(string[])"/>
    public CompiledFormula Compile(CancellationToken cancellationToken, params string[] parameters) =>
        Cancellation.Run(() => Compile(parameters), cancellationToken);

    internal CompiledFormula Compile(string[] parameters, bool emit) => ResultCompiler.Compile(beam, question, General, parameters, emit);

    /// <summary>The answer to a label. Where only the beam's values decide it, it is the one for those values.</summary>
    internal static Answer ToLabel(SolvedBeam beam, Query question)
    {
        try
        {
            return new(beam, question);
        }
        catch (UndecidedException) when (!beam.Model.Values.IsEmpty)
        {
            return new(beam, question, (AnswerAtValues.Of(beam, question, null, beam.Model.Values), true));
        }
    }

    internal override Formula AtKnownValues() =>
        Known is null || IsAtValues ? Formula : AnswerAtValues.Of(beam, question, Formula, beam.Model.Values);
}
