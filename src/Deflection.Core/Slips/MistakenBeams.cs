namespace Deflection.Core;

/// <summary>The answers that common mistakes with the loads lead to, each found by solving the mistaken problem.</summary>
internal static class MistakenBeams
{
    private const int MostLoads = 40;
    private const long Steps = 5_000_000;

    public static IEnumerable<(Cause Cause, string Advice, Formula Answer)> Answers(SolvedBeam beam, Question question)
    {
        var loads = beam.Model.Loads;
        foreach (var (load, i) in loads.Select((load, i) => (load, i)).Take(loads.Count <= MostLoads ? loads.Count : 0))
        {
            // A load of size zero keeps its position among the assumptions and the regions.
            Formula? With(Load changed) => Try(() => question.Ask(SolvedBeam.Of(Keeping(beam) with { Loads = loads.SetItem(i, changed) })));

            if (With(load.Times(0)) is { IsZero: false } omitted)
            {
                yield return (Cause.LoadOmitted, $"It is what you get without {load.Describe()}: add that load's term.", omitted);
            }

            if (loads.Count > 1 && With(load.Times(-1)) is { } reversed)
            {
                yield return (Cause.LoadReversed, $"It is what you get with {load.Describe()} reversed: check that term's sign.", reversed);
            }

            if (load is SpreadLoad { Field: Field.Shear } spread && !spread.To.Equals(beam.Model.Length))
            {
                var advice = $"It is what you get if {load.Describe()} never ends: "
                    + $"close its bracket with an equal and opposite load from x = {PlainPrinter.Print(spread.To)}.";
                foreach (var answer in Unclosed(beam, question, spread).OfType<Formula>())
                {
                    yield return (Cause.LoadNotEnded, advice, answer);
                }
            }
        }
    }

    /// <summary>
    /// The load runs on in the whole working; or only in M(x), with the constants then found from that; or only in the last
    /// evaluation.
    /// </summary>
    private static IEnumerable<Formula?> Unclosed(SolvedBeam beam, Question question, SpreadLoad load)
    {
        var model = Keeping(beam);
        var extra = new SpreadLoad(Field.Shear, load.To, model.Length, load.Intensity);
        yield return Try(() => question.Ask(SolvedBeam.Of(model with { Loads = model.Loads.Add(extra) })));

        if (model.UniformRigidity is not { } rigidity)
        {
            yield break;
        }

        Formula Missing(Field field) =>
            new Response(
                State.Zero,
                Loading.None(load.To).With(Field.Shear, LocalFunction.Of(load.Intensity, load.To)),
                beam.Structure.Segments.First().Section)[field].ToFormula() / beam.Unit(field);

        Formula MissingInAnswer() => question switch
        {
            ValueQuestion value when value.Known(beam).Compare(value.At, load.To) > 0 => Substitution.At(Missing(value.Field), value.At),
            CurveQuestion curve when curve.Known(beam).Compare(curve.From, load.To) >= 0 => Missing(curve.Field),
            _ => 0,
        };

        yield return Try(() =>
        {
            var curvature = extra with { Field = Field.Slope, Start = Missing(Field.Moment) / rigidity };
            return question.Ask(SolvedBeam.Of(model with { Loads = model.Loads.Add(curvature) }))
                + (question.Field.IsBendingDisplacement() ? 0 : MissingInAnswer());
        });
        yield return Try(() => question.Ask(beam) + MissingInAnswer());
    }

    private static BeamModel Keeping(SolvedBeam beam) => beam.Model with { InheritedSymbols = [.. beam.Model.KnownSymbols()] };

    // A mistaken problem that cannot be solved explains nothing.
    private static Formula? Try(Func<Formula> solve) => Attempt.Of(() => Work.Attempt(Steps, solve), out _);
}
