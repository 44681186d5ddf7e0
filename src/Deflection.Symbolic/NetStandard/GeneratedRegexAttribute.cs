#if !NET
using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Deflection.Symbolic;

/// <summary>
/// Holds a pattern where no generator turns it into code. Each project supplies the marked methods through <see cref="Of"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class GeneratedRegexAttribute(string pattern) : Attribute
{
    private static readonly ConcurrentDictionary<(Type Owner, string Method), Regex> Built = new();

    public string Pattern => pattern;

    public static Regex Of(Type owner, [CallerMemberName] string method = "") => Built.GetOrAdd((owner, method), key => new(
        key.Owner.GetMethod(key.Method, BindingFlags.Static | BindingFlags.NonPublic).GetCustomAttribute<GeneratedRegexAttribute>().Pattern,
        RegexOptions.CultureInvariant));
}
#endif
