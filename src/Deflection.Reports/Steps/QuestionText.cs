using System.Text.RegularExpressions;

namespace Deflection.Reports;

/// <summary>An author's wording of a problem, in which <c>{w}</c> stands for a symbol. Any other braces stay text.</summary>
internal static partial class QuestionText
{
    /// <summary>The wording with its values put in, and then any values that it does not mention.</summary>
    public static List<object> Of(string question, Worksheet sheet)
    {
        var symbols = sheet.Model.KnownSymbols();
        var parts = new List<object>();
        var mentioned = new HashSet<Symbol>();
        foreach (var piece in Placeholder().Split(question.Trim()))
        {
            var named = piece is ['{', .. var name, '}'] ? Attempt.IfAnswerable(() => Expr.SymbolOf(name)).Value : null;
            if (named is null || !symbols.Contains(named))
            {
                parts.Add(piece);
                continue;
            }

            mentioned.Add(named);
            parts.Add(sheet.Model.Values.ContainsKey(named) ? sheet.GivenValue(named) : new Node.Name(named.Name));
        }

        var others = sheet.Model.Values.Keys.Except(mentioned).ToList();
        return others.Count == 0 ? parts : Sentence.Of($"{parts} Take {sheet.GivenValues(others)}.");
    }

    /// <summary>The working uses symbols, which the wording may have replaced, and its own units, which may not be the author's.</summary>
    public static void SayValues(Worksheet sheet)
    {
        bool IsReplaced(Symbol symbol) => sheet.Options.Question?.Contains($"{{{symbol.Name}}}", StringComparison.Ordinal) == true;
        var values = sheet.Model.Values.Where(value => sheet.Scale.HasUnits || IsReplaced(value.Key)).OrderBy(value => value.Key)
            .Select(value => new Relation([new Node.Name(value.Key.Name), DecimalLayout.Number(value.Value, sheet.Digits ?? 10)])).ToList();
        if (values.Count > 0)
        {
            sheet.Say($"In {(sheet.Scale.HasUnits ? sheet.Scale.WorkingUnits : "symbols")}, {Sentence.List(values)}.");
        }
    }

    /// <summary>A placeholder that differs from a symbol only in its letter case.</summary>
    public static (string Typed, string Meant)? Misspelt(string question, BeamModel model)
    {
        var names = model.KnownSymbols().Select(symbol => symbol.Name).ToList();
        return Placeholder().Split(question).Where(piece => piece is ['{', .., '}']).Select(piece => piece[1..^1]).Except(names)
            .SelectMany(typed => names.Where(name => name.Equals(typed, StringComparison.OrdinalIgnoreCase))
            .Select(name => ((string, string)?)(typed, name)))
            .FirstOrDefault();
    }

    [GeneratedRegex(@"(\{\w+\})")]
    private static partial Regex Placeholder();
}
