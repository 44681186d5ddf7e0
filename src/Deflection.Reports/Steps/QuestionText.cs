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

    /// <summary>
    /// The wording shows values in place of their symbols, so the working, which uses the symbols, must say what they are.
    /// </summary>
    public static void SayValues(Worksheet sheet)
    {
        var replaced = sheet.Model.Values.Keys.Where(
            symbol => sheet.Options.Question?.Contains($"{{{symbol.Name}}}", StringComparison.Ordinal) == true).ToList();
        if (replaced.Count > 0)
        {
            sheet.Say($"In symbols, {sheet.GivenValues(replaced)}.");
        }
    }

    [GeneratedRegex(@"(\{\w+\})")]
    private static partial Regex Placeholder();
}
