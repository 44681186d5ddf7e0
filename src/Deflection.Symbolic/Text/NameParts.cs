namespace Deflection.Symbolic;

/// <summary>A name as it is typeset: a stem, a subscript from <c>w_0</c> or <c>w0</c>, and primes.</summary>
internal readonly record struct NameParts(string Stem, string Subscript, bool HasUnderscore, string Primes)
{
    public static NameParts Of(string name)
    {
        var bare = name.TrimEnd('\'');
        var primes = name[bare.Length..];
        if (bare.IndexOf('_', StringComparison.Ordinal) is > 0 and var underscore)
        {
            return new(bare[..underscore], bare[(underscore + 1)..], true, primes);
        }

        var stem = Symbol.Stem(bare);
        return bare[stem.Length..].All(char.IsAsciiDigit) ? new(stem, bare[stem.Length..], false, primes) : new(bare, "", false, primes);
    }

    /// <summary>A stem or subscript in Unicode letters: <c>alpha</c> is α, and <c>DeltaT</c> is ΔT.</summary>
    public static string Letters(string part) =>
        GreekLetters.LetterOf(part)?.ToString()
            ?? (part.Length == 6 && part.StartsWith("Delta", StringComparison.Ordinal) ? "Δ" + part[5] : part);
}
