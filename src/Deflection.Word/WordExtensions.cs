using Deflection.Word;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;

namespace Deflection.Reports;

/// <summary>Writes documents for Word.</summary>
public static class WordExtensions
{
    /// <summary>The bytes of a .docx file, whose equations and figures can be edited.</summary>
    public static byte[] ToDocx(this WorkedSolution worked)
    {
        ArgumentNullException.ThrowIfNull(worked);
        using var file = new MemoryStream();
        using (var document = WordprocessingDocument.Create(file, WordprocessingDocumentType.Document))
        {
            var main = document.AddMainDocumentPart();
            Fill(main, new WordBody().Document(worked));
            Fill(main.AddNewPart<StyleDefinitionsPart>(), WordBody.Styles());
            Fill(main.AddNewPart<DocumentSettingsPart>(), WordBody.Settings());
        }

        return file.ToArray();
    }

    private static void Fill(OpenXmlPart part, XElement content)
    {
        using var stream = part.GetStream(FileMode.Create);
        new XDocument(content).Save(stream, SaveOptions.DisableFormatting);
    }
}
