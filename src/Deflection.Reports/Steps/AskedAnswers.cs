using static Deflection.Reports.Sentence;

namespace Deflection.Reports;

/// <summary>Writes the answers to just what a question asks, under the author's own labels.</summary>
internal sealed class AskedAnswers(Worksheet sheet)
{
    private int Digits => sheet.Digits ?? Worksheet.RoundedDigits;

    public void Write()
    {
        sheet.Begin("Answers", SheetPart.Answer);
        Write(sheet.Asked);
    }

    public void Write(IEnumerable<AskedResult> results)
    {
        foreach (var asked in results)
        {
            asked.Parts(sheet.Beam).ForEach(part => Write(asked.NameOf(part, sheet.Original.Solved), part));
        }
    }

    /// <summary>The formula, and after it the number where the values give one.</summary>
    public void WriteValue(Node name, Answer answer)
    {
        var query = answer.Query;
        var number = AskedResult.NumberOf(answer);
        var (unit, factor) = sheet.Scale.Of(query);
        var hasFormula = (sheet.ShowsFormulas || query.Quantity.HasOwnSolve) && !answer.IsAtValues
            && !answer.Formula.Contains<IntegralAtom>();
        if (number is null || (hasFormula && answer.Formula.IsConstant && factor == 1))
        {
            sheet.Add(sheet.Boxed(name, answer.Formula, query.Dimension, label: query));
            return;
        }

        var shown = answer.Beam.Model.IsCoupled && query.Quantity is { IsOfField: true, Site: not Site.Whole }
            ? NoiseFloor.Of(sheet.Solution.Evaluate()).Shown(number.Value, query.Field)
            : number.Value;
        var rounded = DecimalLayout.Number(Rational.FromDouble(shown * factor), Digits);
        var showsFormula = hasFormula && !answer.Formula.IsConstant && (query.Quantity.HasOwnSolve
            ? !sheet.Model.IsInDecimals || sheet.Options.Exact
            : !answer.Formula.Contains<IsolatedRootAtom>());
        Relation relation = showsFormula
            ? new([name, sheet.Show(answer.Formula)], answer.IsClosedForm ? '=' : '≈')
            : new([name, rounded], '≈');
        sheet.Add(new Equation(relation) { IsResult = true, Rounded = showsFormula ? rounded : null, Unit = unit, Label = query });
    }

    private void Write(Node name, Query query)
    {
        var answer = Answer.ToLabel(sheet.Beam, query);
        sheet.Say($"{Subject(query)}:");
        if (query.IsCurve)
        {
            var region = sheet.Solution[query.Field].Regions.FirstOrDefault(region => region.From.Formula.Equals(query.From));
            var formula = region is null ? sheet.Show(answer.Formula) : sheet.Style.Curve(region);
            sheet.Add(new Equation(new([name, formula])) { IsResult = true, Interval = (query.From, query.To), Label = query });
            return;
        }

        WriteValue(name, answer);
        if (query.IsExtreme)
        {
            WriteValue(Worksheet.X, Answer.ToLabel(sheet.Beam, query with { AsksPlace = true }));
        }
    }

    private List<object> Subject(Query query)
    {
        // The places are set as formulas, so the words are cut where each one stands.
        const char Gap = '\0';
        var places = new Queue<Formula>();
        var words = query.Describe(place =>
        {
            places.Enqueue(place);
            return $"{Gap}";
        });
        var pieces = (words.StartsWith("the ", StringComparison.Ordinal) ? "T" + words[1..] : words).Split(Gap);
        List<object> WithPlace(string text) => text.EndsWith("x = ", StringComparison.Ordinal)
            ? Of($"{text[..^"x = ".Length]}{sheet.Place(places.Dequeue())}")
            : Of($"{text}{sheet.Amount(places.Dequeue(), Dimension.OfLength)}");
        return [.. pieces.SkipLast(1).SelectMany(WithPlace), pieces[^1], query.IsExtreme ? ", and its place" : ""];
    }
}
