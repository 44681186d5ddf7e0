using System.Net;

namespace Deflection.Core.Results;

/// <summary>
/// Writes the results of a solution as an HTML table, with words for their names so that no letter can clash with a symbol.
/// </summary>
internal static class SolutionHtml
{
    public static string Write(Solution solution)
    {
        var model = solution.Solved.Model;
        var direction = model.Convention == SignConvention.Down ? "downward" : "upward";
        var units = model.Units == UnitSystem.None ? "" : " Numbers are in N and m.";
        var warnings = string.Concat(solution.Warnings.Select(warning => $"<br/><b>{WebUtility.HtmlEncode(warning.ToString())}</b>"));
        var assumptions = InequalityLayout.Chains(solution.Solved.Assumptions)
            .Select(chain => Row("assuming", string.Join(WebUtility.HtmlEncode(" < "), chain.Select(side => new Expr(side).ToHtml()))));
        var reactions =
            from reaction in solution.Reactions
            from part in reaction.Components()
            select Row($"reaction {part.Name} at {reaction.At.ToHtml()}", part.Value.ToHtml());
        var curves = solution.HasFormulas
            ? solution.Fields.Select(field => Row(field.Name(), solution[field].ToHtml()))
            : Fields.Bending.Select(field => Row($"largest {field.Name()}", solution[field].Maximum().Value.ToHtml()));
        return $"<table>\n<caption>Reactions are positive upward, moments sagging, and deflection {direction}.{units}{warnings}</caption>\n"
            + $"{string.Concat(assumptions.Concat(reactions).Concat(curves))}</table>";
    }

    private static string Row(string name, string content) =>
        $"<tr><th style=\"text-align:right;font-weight:normal;white-space:nowrap\">{name}</th>"
        + $"<td style=\"text-align:left;padding:.3em 1em\">{content}</td></tr>\n";
}
