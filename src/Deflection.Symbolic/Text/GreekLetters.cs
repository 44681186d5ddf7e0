namespace Deflection.Symbolic;

/// <summary>The Greek letters that LaTeX has names for, and the script l.</summary>
internal static class GreekLetters
{
    private const string Letters = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩℓ";

    // Other code points for the same letters: the micro and ohm signs, the increment, and variant shapes.
    private const string Variants = "\u00B5\u2126\u2206ϵϑϕϱ";
    private const string Standard = "μΩΔεθφρ";

    private static readonly string[] Names =
    [
        "alpha",
        "beta",
        "gamma",
        "delta",
        "epsilon",
        "zeta",
        "eta",
        "theta",
        "iota",
        "kappa",
        "lambda",
        "mu",
        "nu",
        "xi",
        "pi",
        "rho",
        "sigma",
        "tau",
        "upsilon",
        "phi",
        "chi",
        "psi",
        "omega",
        "Gamma",
        "Delta",
        "Theta",
        "Lambda",
        "Xi",
        "Pi",
        "Sigma",
        "Upsilon",
        "Phi",
        "Psi",
        "Omega",
        "ell",
    ];

    public static string? NameOf(char letter)
    {
        var variant = Variants.IndexOf(letter, StringComparison.Ordinal);
        return Letters.IndexOf(variant < 0 ? letter : Standard[variant], StringComparison.Ordinal) is >= 0 and var index
            ? Names[index]
            : null;
    }

    /// <summary>A word with the names of its Greek letters in their places.</summary>
    public static string Spelt(string word) =>
        word.All(letter => letter < 128) ? word : string.Concat(word.Select(letter => NameOf(letter) ?? letter.ToString()));

    public static char? LetterOf(string name) => Array.IndexOf(Names, name) is >= 0 and var index ? Letters[index] : null;
}
