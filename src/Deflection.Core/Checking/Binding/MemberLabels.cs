namespace Deflection.Core.Checking;

/// <summary>Sees whether a line about a frame is about a curve of one member, which is then the beam that judges it.</summary>
internal static class MemberLabels
{
    /// <summary>The subscript of the first label, if the line goes on to give a place, an extreme or a formula in x; else null.</summary>
    public static string? MemberIn(string line, SolvedBeam standIn)
    {
        var vocabulary = new Vocabulary(standIn, null, new());
        var tokens = Attempt.IfReadable(() =>
            new ClaimLexer(EditorText.Plain(line), vocabulary.Symbols, new(DecimalMark.Point, new())).Read()).Value ?? [];
        Label? LabelOf(Token word) =>
            word.Kind == TokenKind.Name && vocabulary.Label(word.Text, 0) is { Quantity.Site: Site.Along } label ? label : null;
        var index = tokens.FindIndex(token => LabelOf(token) is { Point.Length: > 0 });
        bool SaysWhere(Token token) => token.Kind == TokenKind.Name
            && (token.Text is "at" or "for" || vocabulary.Readings(token.Text, withReferences: true).Exists(names => names.Contains("x")));
        return index >= 0 && LabelOf(tokens[index]) is { } first
            && (first.Extreme != Reduction.None || tokens[index + 1].Text == "(" || tokens.Exists(SaysWhere))
            ? first.Point
            : null;
    }
}
