namespace Deflection.Problems;

/// <summary>A problem with one draw of its varied symbols, and the answers for them. Numbers are in SI where it has units.</summary>
public sealed class Variant
{
    private readonly VariantSet set;
    private readonly (int[] Choices, double[] Values, double[] Answers) drawn;

    internal Variant(VariantSet set, int number, (int[] Choices, double[] Values, double[] Answers) drawn)
    {
        this.set = set;
        this.drawn = drawn;
        Number = number;
    }

    /// <summary>Its number, from 1.</summary>
    public int Number { get; }

    /// <summary>The value of each varied symbol.</summary>
    public IReadOnlyDictionary<string, double> Values =>
        field ??= set.Solver.Varied.Zip(drawn.Values).ToDictionary(each => each.First.Symbol.Name, each => each.Second);

    /// <summary>The answer to each label that the problem asks for.</summary>
    public IReadOnlyDictionary<string, double> Answers =>
        field ??= set.Contents.Ask.Zip(drawn.Answers).DistinctBy(each => each.First).ToDictionary(each => each.First, each => each.Second);

    /// <summary>The problem with these values, to solve, explain, mark or save. It varies nothing, and has no claims.</summary>
    public Problem Problem => field ??= new(set.Contents with { Model = Model, Vary = [], Claims = [] });

    private BeamModel Model => set.Solver.ModelOf(drawn.Choices);

    /// <summary>Its number and its values.</summary>
    public override string ToString() =>
        $"Variant {Number}: " + string.Join(", ", set.Solver.Varied.Zip(drawn.Choices, (varied, index) =>
            $"{varied.Symbol} = {varied[index].Measure?.Text ?? ValueRules.Show(varied[index].Amount)}"));

    internal List<QuizAnswer> QuizAnswers(DisplayUnits units) =>
        [.. AskedNumber.Of(Model, set.Contents.Ask)
            .Zip(drawn.Answers, (asked, number) => new QuizAnswer(asked, number, units, set.Contents.Marking))];
}
