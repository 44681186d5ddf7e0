using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Xml.Linq;

namespace Deflection.Problems;

/// <summary>
/// Writes a QTI 1.2 package for Canvas. A numerical question there has one answer, so each asked label is a group that picks one
/// variant. Canvas gives full marks to every listed answer, so no slip is written.
/// </summary>
internal sealed class QtiWriter
{
    private const string Response = "response1";
    private static readonly XNamespace Qti = "http://www.imsglobal.org/xsd/ims_qtiasiv1p2";
    private static readonly XNamespace Package = "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1";

    // One date for all, so that the same quiz is the same file.
    private static readonly DateTimeOffset Written = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private readonly SortedDictionary<string, string> figures = new(StringComparer.Ordinal);

    public byte[] Write(string title, IEnumerable<QuizPool> pools)
    {
        List<XElement> groups = [.. pools.SelectMany(pool => pool.Questions[0].Answers.Select((_, label) => Group(pool, label)))];
        var id = Identifier(title + string.Concat(groups.Select(group => group.Attribute("ident")!.Value)));
        var quiz = Element("questestinterop", Named("assessment", id, title, Named("section", "root_section", null, groups)));
        var files = figures.Select(figure => (figure.Key, figure.Value))
            .Prepend(($"{id}/{id}.xml", Document(quiz))).Prepend(("imsmanifest.xml", Document(Manifest(id))));
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (path, text) in files)
            {
                var entry = zip.CreateEntry(path);
                entry.LastWriteTime = Written;
                using var writer = new StreamWriter(entry.Open());
                writer.Write(text);
            }
        }

        return bytes.ToArray();
    }

    /// <summary>Canvas replaces what it has imported under the same identifier, so each one follows from the content.</summary>
    private static string Identifier(string content) =>
        "d" + string.Concat(SHA256.HashData(Encoding.UTF8.GetBytes(content)).Take(16).Select(part => $"{part:x2}"));

    private static string Document(XElement root) =>
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + root.ToString().Replace("\r\n", "\n", StringComparison.Ordinal);

    private static XElement Element(string name, params object?[] content) => new(Qti + name, content);

    private static XAttribute Set(string name, string value) => new(name, value);

    private static XElement Named(string name, string id, string? title, params object[] content) =>
        Element(name, Set("ident", id), title is null ? null : Set("title", XmlText.Cleaned(title)), content);

    private static XElement Html(string html) => Element("material", Element("mattext", Set("texttype", "text/html"), html));

    private static XElement Field(string label, string entry) =>
        Element("qtimetadatafield", Element("fieldlabel", label), Element("fieldentry", entry));

    private static XElement Condition(string goesOn, XElement test, XElement action) =>
        Element("respcondition", Set("continue", goesOn), Element("conditionvar", test), action);

    private static XElement Accepting(double value, double tolerance)
    {
        static XElement Compare(string test, double bound) => Element(test, Set("respident", Response), QuizAnswer.Number(bound));
        var range = Element("and", Compare("vargte", value - tolerance), Compare("varlte", value + tolerance));
        return Condition("No", Element("or", Compare("varequal", value), range),
            Element("setvar", Set("action", "Set"), Set("varname", "SCORE"), "100"));
    }

    private XElement Group(QuizPool pool, int label)
    {
        var title = $"{pool.Title}: {pool.Questions[0].Answers[label].Asked.Label}";
        var items = pool.Questions.ConvertAll(question => Item(title, question, question.Answers[label]));
        var picksOne = Element("selection", Element("selection_number", 1), Element("selection_extension", Element("points_per_item", 1)));
        return Named("section", Identifier(string.Concat(items.Select(item => item.Attribute("ident")!.Value))), title,
            Element("selection_ordering", picksOne), items);
    }

    private XElement Item(string title, QuizQuestion question, QuizAnswer answer)
    {
        var text = $"{CourseHtml.Write(question.Statement, Stored)}<p>Find {CourseHtml.Line(answer.Prompt)}.</p>";
        var blank = Element("render_fib", Set("fibtype", "Decimal"), Named("response_label", "answer1", null));
        var score = Element("decvar", Set("maxvalue", "100"), Set("minvalue", "0"), Set("varname", "SCORE"), Set("vartype", "Decimal"));
        return Named(
            "item",
            Identifier(question.Name(title) + text),
            question.Name(title),
            Element("itemmetadata", Element("qtimetadata", Field("question_type", "numerical_question"), Field("points_possible", "1"))),
            Element("presentation", Html(text), Named("response_str", Response, null, Set("rcardinality", "Single"), blank)),
            Element(
                "resprocessing",
                Element("outcomes", score),
                Condition(
                    "Yes", Element("other"), Element("displayfeedback", Set("feedbacktype", "Response"), Set("linkrefid", "general_fb"))),
                answer.Right.Select(value => Accepting(value, answer.ToleranceOf(value)))),
            Named("itemfeedback", "general_fb", null, Element("flow_mat", Html(CourseHtml.Write(question.Working, Stored)))));
    }

    private string Stored(Figure figure)
    {
        var svg = figure.ToSvg();
        var path = $"figures/{Identifier(svg)}.svg";
        figures[path] = svg;
        return $"%24IMS-CC-FILEBASE%24/{path}";
    }

    private XElement Manifest(string id)
    {
        static XElement Resource(string id, string type, string path) => new(
            Package + "resource", Set("identifier", id), Set("type", type), Set("href", path),
            new XElement(Package + "file", Set("href", path)));
        var resources = figures.Keys.Select(path => Resource(Identifier(path), "webcontent", path))
            .Prepend(Resource(id, "imsqti_xmlv1p2", $"{id}/{id}.xml"));
        return new(Package + "manifest", Set("identifier", Identifier(id)), new XElement(Package + "organizations"),
            new XElement(Package + "resources", resources));
    }
}
