using System.Text.RegularExpressions;

namespace Deflection.Core.Checking;

/// <summary>Splits a word that the beam's names do not spell, so that a verdict can say which name the beam lacks.</summary>
internal static partial class UnknownNames
{
    private const int LongestKnownRun = 16;
    private const int LongestWord = 24;
    private const int LongestGreekName = 7;

    /// <summary>Takes known names where it can, and single letters where it cannot. Null where the word is more likely English.</summary>
    /// <param name="word">The word.</param>
    /// <param name="standsApart">Whether it has a space before it, and no operator beside it.</param>
    /// <param name="vocabulary">The beam's names.</param>
    public static List<string>? Split(string word, bool standsApart, Vocabulary vocabulary)
    {
        bool StartsKnown(string rest, int length) => vocabulary.Readings(rest[..length], withReferences: true).Count > 0
            && (length == rest.Length || char.IsAsciiLetter(rest[length]));
        var names = new List<string>();
        var unknown = 0;
        for (var rest = word.Length > LongestWord ? "" : word; rest.Length > 0;)
        {
            var known = Enumerable.Range(1, Math.Min(rest.Length, LongestKnownRun)).LastOrDefault(length => StartsKnown(rest, length));
            var other = known > 0 ? "" : FirstName(rest);
            names.AddRange(known > 0 ? vocabulary.Readings(rest[..known], withReferences: true)[0] : [other]);
            unknown += known > 0 ? 0 : 1;
            rest = rest[(known + other.Length)..];
        }

        var isInSmallLetters = word.Skip(1).All(char.IsAsciiLetterLower);
        var isEnglish = names.Count > 1 && (standsApart ? isInSmallLetters || unknown == names.Count : isInSmallLetters && unknown > 2);
        return isEnglish || word.Length > LongestWord || RunOfTimesSigns().IsMatch(word) ? null : names;
    }

    [GeneratedRegex("^[A-Za-z](?:_[A-Za-z0-9]|[0-9])?[0-9]*")]
    private static partial Regex FirstLetter();

    [GeneratedRegex("^x[0-9]+x[0-9]*$")]
    private static partial Regex RunOfTimesSigns();

    private static string FirstName(string word)
    {
        var greek = Enumerable.Range(2, Math.Max(0, Math.Min(word.Length, LongestGreekName) - 1))
            .LastOrDefault(length => GreekLetters.LetterOf(word[..length]) is not null, 1);
        var name = word[..(greek - 1)] + FirstLetter().Match(word[(greek - 1)..]).Value;
        var hasLongSubscript = name.Contains('_', StringComparison.Ordinal) && char.IsAsciiLetterLower(name[^1]);
        return name.Length == 0 || hasLongSubscript ? word : name;
    }
}
