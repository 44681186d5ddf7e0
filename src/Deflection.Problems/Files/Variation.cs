namespace Deflection.Problems;

/// <summary>One value that a symbol may take, in SI, with the quantity that it was written as.</summary>
internal sealed record Choice(Formula Amount, Measure? Measure);

/// <summary>An entry of <c>vary</c>, as its author wrote it.</summary>
/// <param name="Symbol">What is varied.</param>
/// <param name="Texts">The values; or the start, the end and the step of a range.</param>
/// <param name="IsRange">Which of the two.</param>
internal sealed record Variation(Symbol Symbol, IReadOnlyList<string> Texts, bool IsRange)
{
    public const int MostSymbols = 40;
    private const int MostListed = 10_000;
    private const int MostSteps = 1_000_000;
    private const int Digits = 15;

    public static readonly string[] KeysOfRange = ["from", "to", "step"];

    public string? Note { get; init; }

    /// <summary>How many different values there are.</summary>
    public int Count { get; private init; }

    /// <summary>A value that shows the kind and the unit of them all.</summary>
    public Choice Typical => Given.Find(choice => choice.Measure is not null) ?? Given[0];

    private List<Choice> Given { get; init; } = [];

    public Choice this[int index] => IsRange ? InUnit(AmountAt(index)) : Given[index];

    public static Variation Read(string name, Entry entry, AmountReader amounts)
    {
        var isRange = entry.Kind == System.Text.Json.JsonValueKind.Object;
        List<Entry> items = isRange ? [.. KeysOfRange.Select(entry.Allowing(KeysOfRange).Required)] : [.. Entry.ItemsOf(entry, MostListed)];
        var given = items.ConvertAll(item => amounts.Read(item, UnitTable.AnyKind) is { IsConstant: true } amount
            ? new Choice(amount, amounts.MeasureOf(amount))
            : throw item.Error($"\"{item.Text}\" must be a number, with its unit where the problem has units."));
        var kinds = items.Zip(given).Where(each => !each.Second.Amount.IsZero)
            .DistinctBy(each => each.Second.Measure?.Dimension ?? default);
        if (kinds.ToList() is [var (first, _), var (other, _), ..])
        {
            throw other.Error($"\"{other.Text}\" is not of the same kind as \"{first.Text}\". Give each its unit.");
        }

        given = isRange ? given : [.. given.DistinctBy(choice => choice.Amount)];
        return new(ProblemException.At(entry.Path, () => Expr.SymbolOf(name)), items.ConvertAll(item => item.Text), isRange)
        {
            Given = given,
            Count = isRange ? StepsOf(entry, given) : given.Count > 0 ? given.Count : throw entry.Error("the list needs a value."),
            Note = isRange ? entry.Note : null,
        };
    }

    public Formula AmountAt(int index) => IsRange ? Given[0].Amount + (index * Given[2].Amount) : Given[index].Amount;

    /// <summary>A model in which the symbol has a value.</summary>
    public BeamModel Set(BeamModel model, Choice choice) => model with
    {
        Values = model.Values.SetItem(Symbol, choice.Amount),
        ValueUnits = (choice.Measure ?? InUnit(choice.Amount).Measure) is { } measure
            ? model.ValueUnits.SetItem(Symbol, measure.Given)
            : model.ValueUnits.Remove(Symbol),
    };

    private static int StepsOf(Entry range, List<Choice> given)
    {
        var (span, step) = (given[1].Amount - given[0].Amount, given[2].Amount);
        if (step.IsZero || PreciseEvaluator.Sign(span / step) < 0)
        {
            throw range.Error("its steps never lead from \"from\" to \"to\".");
        }

        var steps = Math.Floor(PreciseEvaluator.ToDouble(span / step));
        return steps < MostSteps ? (int)steps + 1 : throw range.Error(new LimitExceededException("number of steps", MostSteps).Message);
    }

    private Choice InUnit(Formula amount)
    {
        if (Typical.Measure is not { WrittenUnit: var (unit, size) } typical)
        {
            return new(amount, null);
        }

        var number = amount / size;
        var rounded = new Expr(number).ToString(Digits);
        var text = FormulaParser.Parse(rounded).Equals(number) ? rounded : PlainPrinter.Print(number);
        return new(amount, typical with { Amount = amount, Text = $"{text} {unit}" });
    }
}
