using System.Collections;
using System.Globalization;

namespace Deflection.Problems;

/// <summary>The variants of one problem, in order. An <see cref="Assignment"/> turns them into sheets and quizzes.</summary>
public sealed class VariantSet : IReadOnlyList<Variant>
{
    private readonly List<Variant> variants;

    internal VariantSet(ProblemContents contents, int count, long seed)
    {
        Contents = contents;
        Solver = new(contents);
        Seed = seed;
        variants = [.. Solver.Find(count, seed).Select((drawn, i) => new Variant(this, i + 1, drawn))];
    }

    /// <summary>The seed that they were drawn with.</summary>
    public long Seed { get; }

    /// <summary>How many there are.</summary>
    public int Count => variants.Count;

    /// <summary>The first warning of each kind, with the number of its variant. It solves every variant.</summary>
    public IReadOnlyList<BeamWarning> Warnings => field ??=
    [
        .. variants.SelectMany(
                variant => variant.Problem.Frame?.Solve().Warnings ?? variant.Problem.Beam.Solve().Warnings,
                (variant, warning) => new BeamWarning(warning.Kind, $"Variant {variant.Number}: {warning.Message}"))
            .DistinctBy(warning => warning.Kind),
    ];

    internal ProblemContents Contents { get; }

    internal VariantSolver Solver { get; }

    /// <summary>The variant with the number <paramref name="index"/> + 1.</summary>
    public Variant this[int index] => variants[index];

    /// <summary>The variants in order.</summary>
    public IEnumerator<Variant> GetEnumerator() => variants.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The values and the answers of each variant, in SI.</summary>
    public string ToJson() => Json.Write(json =>
    {
        json.WriteNumber("format", 1);
        json.WriteNumber("seed", Seed);
        json.WriteObjects("variants", variants, variant =>
        {
            json.WriteObject("values", () =>
                json.WriteNumbers(Contents.Vary.Select(varied => (varied.Symbol.Name, variant.Values[varied.Symbol.Name]))));
            json.WriteObjects("answers", Contents.Ask, label =>
            {
                json.WriteString("label", label);
                json.WriteNumbers(("number", variant.Answers[label]));
            });
        });
        json.WriteWarnings(Warnings);
    });

    /// <summary>A row for each variant, with its values and its answers in the units that the headings name.</summary>
    public string ToCsv(DisplayUnits units = DisplayUnits.Automatic)
    {
        var columns = Columns(units);
        string Row(Variant variant) => string.Join(
            ",", columns.Select(column => column.Of(variant) + 0.0).Prepend(variant.Number)
                .Select(number => number.ToString("G12", CultureInfo.InvariantCulture)));
        var headings = columns.Select(column => Cell(column.Unit.Length == 0 ? column.Label : $"{column.Label} ({InAscii(column.Unit)})"));
        return string.Concat(variants.Select(Row).Prepend(string.Join(",", headings.Prepend("variant"))).Select(line => line + "\n"));
    }

    /// <summary>The variants, one in each line.</summary>
    public override string ToString() => string.Join('\n', variants);

    /// <summary>The values in their author's units, and then the answers.</summary>
    internal List<(string Label, Node Name, string Unit, Func<Variant, double> Of)> Columns(DisplayUnits units)
    {
        var values =
            from varied in Contents.Vary
            let name = varied.Symbol.Name
            let unit = varied.Typical.Measure?.WrittenUnit ?? ("", 1)
            let size = PreciseEvaluator.ToDouble(unit.Size)
            select (name, (Node)new Node.Name(name), UnicodeText.Typeset(unit.Text),
                (Func<Variant, double>)(variant => variant.Values[name] / size));
        var answers = this[0].QuizAnswers(units).Select(answer =>
            (answer.Asked.Label, answer.Asked.Name, answer.Unit,
                (Func<Variant, double>)(variant => variant.Answers[answer.Asked.Label] * answer.Factor)));
        return [.. values, .. answers];
    }

    /// <summary>A spreadsheet may not take the file for UTF-8.</summary>
    private static string InAscii(string unit) => string.Concat(unit.Select(letter =>
        letter == '·' ? "*" : UnicodeText.Superscripts.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var digit
            ? $"^{digit}"
            : $"{letter}"));

    /// <summary>A spreadsheet would run a heading that starts like a formula.</summary>
    private static string Cell(string text)
    {
        text = XmlText.Cleaned(text).Trim();
        text = text is ['=' or '+' or '-' or '@', ..] ? "'" + text : text;
        return text.Any(",;\"".Contains) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
