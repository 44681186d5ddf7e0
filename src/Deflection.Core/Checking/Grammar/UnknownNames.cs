using System.Text.RegularExpressions;

namespace Deflection.Core.Checking;

/// <summary>Splits a word that the beam's names do not spell, so that a verdict can say which name the beam lacks.</summary>
internal sealed partial class UnknownNames(Vocabulary vocabulary, Func<string, FormulaException> error)
{
    /// <summary>Takes known names where it can, and single letters where it cannot.</summary>
    public List<string> Split(string word, bool standsApart)
    {
        if (Label.Recognise(word, 0) is { IsFirm: true, Point: >= 'A' and <= 'H' } or { NamedSide: not null } or { IsOfMember: true })
        {
            throw error($"it is not known which point {word} is at. Write its value, or name it by its place, as in y(L/2).");
        }

        if (RunOfTimesSigns().IsMatch(word))
        {
            throw error("an x between numbers could be a symbol or a times sign. Write * or ×, or put spaces around it.");
        }

        var names = new List<string>();
        var strangers = 0;
        for (var rest = word; rest.Length > 0;)
        {
            var known = Enumerable.Range(1, Math.Min(rest.Length, 16)).LastOrDefault(length => StandsAlone(rest, length));
            var stranger = known > 0 ? "" : FirstName(rest);
            names.AddRange(known > 0 ? vocabulary.Readings(rest[..known], withReferences: true)[0] : [stranger]);
            strangers += known > 0 ? 0 : 1;
            rest = rest[(known + stranger.Length)..];
        }

        var isProse = word.Length > 2 && strangers > 1 && word.Skip(1).All(char.IsAsciiLetterLower);
        return isProse && standsApart
            ? throw error($"the word '{word}' is not understood. It is no direction, place or unit, and no product of the beam's symbols.")
            : names;
    }

    [GeneratedRegex("^[A-Za-z](?:_[A-Za-z0-9]|[0-9])?[0-9]*")]
    private static partial Regex FirstLetter();

    [GeneratedRegex("^x[0-9]+x[0-9]*$")]
    private static partial Regex RunOfTimesSigns();

    /// <summary>Whether a word starts with known names, and no subscript follows them.</summary>
    private bool StandsAlone(string word, int length) =>
        vocabulary.Readings(word[..length], withReferences: true).Count > 0 && (length == word.Length || char.IsAsciiLetter(word[length]));

    private static string FirstName(string word)
    {
        var greek = Enumerable.Range(2, Math.Max(0, Math.Min(word.Length, 7) - 1))
            .LastOrDefault(length => GreekLetters.LetterOf(word[..length]) is not null, 1);
        var name = word[..(greek - 1)] + FirstLetter().Match(word[(greek - 1)..]).Value;
        var hasLongSubscript = name.Contains('_', StringComparison.Ordinal) && char.IsAsciiLetterLower(name[^1]);
        return name.Length == 0 || hasLongSubscript ? word : name;
    }
}
