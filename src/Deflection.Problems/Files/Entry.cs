using System.Text.Json;

namespace Deflection.Problems;

/// <summary>A JSON value with the path that errors name it by. Keys and words are read in any letter case.</summary>
internal sealed class Entry(JsonElement element, string path)
{
    private const string NoteKey = "note";

    private Dictionary<string, Entry>? members;
    private string[] furtherKeys = [];

    public string Path => path.Length == 0 ? "the problem" : path;

    public JsonValueKind Kind => element.ValueKind;

    /// <summary>A string's contents, or a number as it was written.</summary>
    public string Text => Kind switch
    {
        JsonValueKind.String => Unescaped(() => element.GetString()!),
        JsonValueKind.Number => element.GetRawText(),
        _ => throw Error("a number or a string is expected."),
    };

    public bool Truth =>
        Kind is JsonValueKind.True or JsonValueKind.False ? element.GetBoolean() : throw Error("true or false is expected.");

    /// <summary>The note that any object may carry. One that is no string is kept as its JSON.</summary>
    public string? Note => element.EnumerateObject().Where(member => IsNote(member.Name.Trim())).Select(member => member.Value)
        .FirstOrDefault() switch
    {
        { ValueKind: JsonValueKind.Undefined or JsonValueKind.Null } => null,
        { ValueKind: JsonValueKind.String } text => Unescaped(() => text.GetString()!),
        var other => other.GetRawText(),
    };

    private IEnumerable<Entry> Items => Kind == JsonValueKind.Array
        ? element.EnumerateArray().Select((item, i) => new Entry(item, $"{path}[{i}]"))
        : throw Error("a list in [ ] is expected.");

    /// <summary>A member that may be absent or null.</summary>
    public Entry? this[string key] =>
        (members ??= Members(StringComparer.OrdinalIgnoreCase)).GetValueOrDefault(key) is { Kind: not JsonValueKind.Null } found
            ? found
            : null;

    /// <summary>The items of a list that may be absent.</summary>
    public static IEnumerable<Entry> ItemsOf(Entry? list, int most) => list?.Items.Count() > most
        ? throw list.Error(new LimitExceededException("number of entries", most).Message)
        : list?.Items ?? [];

    /// <summary>The items of a short list, which may also be given as its one item.</summary>
    public static IEnumerable<Entry> OneOrMore(Entry? list) => list is { Kind: JsonValueKind.String } ? [list] : ItemsOf(list, 200);

    public ProblemException Error(string cause, Exception? inner = null) => new(Path, cause, inner);

    public Entry Required(string key) => this[key] ?? throw Error($"\"{key}\" is missing.");

    /// <summary>The members, without the note that any object may carry.</summary>
    public Dictionary<string, Entry> Members(StringComparer comparer)
    {
        var found = new Dictionary<string, Entry>(comparer);
        foreach (var member in Kind == JsonValueKind.Object ? element.EnumerateObject() : throw Error("an object in { } is expected."))
        {
            var key = Unescaped(() => member.Name).Trim();
            if (!found.TryAdd(key, new(member.Value, path.Length == 0 ? key : $"{path}.{key}")))
            {
                throw Error($"the key \"{key}\" is a duplicate. Keep one.");
            }
        }

        found.Remove(NoteKey);
        return found;
    }

    /// <summary>Adds to the keys that any later <see cref="Allowing"/> lists.</summary>
    public Entry AlsoAllowing(params string[] keys)
    {
        furtherKeys = keys;
        return this;
    }

    public Entry Allowing(params string[] keys)
    {
        keys = furtherKeys.Length == 0 ? keys : [.. keys, .. furtherKeys];
        foreach (var (key, member) in members ??= Members(StringComparer.OrdinalIgnoreCase))
        {
            if (!keys.Contains(key, StringComparer.OrdinalIgnoreCase))
            {
                throw member.Error($"\"{key}\" is not a key here. {Suggest(key, keys)}");
            }
        }

        return this;
    }

    /// <summary>The one of the words that the value is, in its standard spelling.</summary>
    public string OneOf(params string[] words) =>
        Array.Find(words, word => word.Equals(Text.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? throw Error($"\"{Text}\" is not known. {Suggest(Text, words)}");

    /// <summary>Runs a reader, and names this place in any error that does not name one.</summary>
    public T Read<T>(Func<string, T> reader) => ProblemException.At(Path, () => reader(Text));

    private static string Suggest(string word, string[] known) =>
        $"{(Spelling.Nearest(word, known) is { } near ? $"Did you mean \"{near}\"? " : "")}The choices are {string.Join(", ", known)}.";

    // Among the values, "Note" is a symbol.
    private bool IsNote(string key) =>
        key.Equals(NoteKey, path == "values" ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    private string Unescaped(Func<string> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException error)
        {
            throw Error("a \\u escape is not a whole character.", error);
        }
    }
}
