using System.Text;
using System.Xml.Linq;

namespace Deflection.Problems;

/// <summary>Writes Moodle XML: a category for each problem, and in it a cloze question for each variant.</summary>
internal static class MoodleWriter
{
    public static string Write(string? title, IEnumerable<QuizPool> pools)
    {
        var questions = pools.SelectMany(pool =>
            pool.Questions.Select(question => Question(pool.Title, question)).Prepend(Category(title, pool.Title)));
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + new XElement("quiz", questions).ToString()
            .Replace("\r\n", "\n", StringComparison.Ordinal) + "\n";
    }

    private static XElement Text(string element, string text, string? format = null) =>
        new(element, format is null ? null : new XAttribute("format", format), new XElement("text", text));

    /// <summary>Moodle strips what looks like a tag from a name.</summary>
    private static string Name(string text) => XmlText.Cleaned(text).Replace('<', '＜').Replace('>', '＞');

    /// <summary>A slash in a name is doubled, since one parts the levels.</summary>
    private static XElement Category(params string?[] levels)
    {
        var path = levels.OfType<string>().Select(level => Name(level).Trim('/', ' ').Replace("/", "//", StringComparison.Ordinal));
        return new("question", new XAttribute("type", "category"), Text("category", $"$course$/top/{string.Join("/", path)}"));
    }

    private static XElement Question(string title, QuizQuestion question)
    {
        static string Embedded(Figure figure) =>
            "data:image/svg+xml;base64," + Convert.ToBase64String(Encoding.UTF8.GetBytes(figure.ToSvg()));
        var gaps = question.Answers.Select(answer => $"<p>{CourseHtml.Line(answer.Prompt)}: {Gap(answer)}</p>\n");
        return new(
            "question",
            new XAttribute("type", "cloze"),
            Text("name", Name(question.Name(title))),
            Text("questiontext", CourseHtml.Write(question.Statement, Embedded) + string.Concat(gaps), "html"),
            Text("generalfeedback", CourseHtml.Write(question.Working, Embedded), "html"));
    }

    /// <summary>
    /// The first match wins, so the right answer leads. The unit is in the prompt: Moodle would accept a number without it.
    /// </summary>
    private static string Gap(QuizAnswer answer)
    {
        string Range(double value) => $"{QuizAnswer.Number(value)}:{QuizAnswer.Number(answer.ToleranceOf(value))}";
        var right = answer.Right.Select(value => $"={Range(value)}");
        var slips = answer.Slips().Select(slip => $"%0%{Range(slip.Value)}#{Feedback(slip.Advice)}");
        return $"{{1:NUMERICAL:{string.Join("~", right.Concat(slips))}}}";
    }

    /// <summary>Moodle decodes the entities of a feedback once before it shows it as HTML.</summary>
    private static string Feedback(string text) => CourseHtml.Escape(text).Replace("&", "&amp;", StringComparison.Ordinal)
        .Replace("#", @"\#", StringComparison.Ordinal).Replace("~", "&#126;", StringComparison.Ordinal);
}
