using System.Text.RegularExpressions;

namespace Deflection.Core.Checking;

/// <summary>
/// Reads the signs and LaTeX of a claim beyond those of a formula. Its words stay whole, since their meaning depends on the beam.
/// </summary>
internal sealed partial class ClaimLexer(string text, IReadOnlyCollection<string> symbols) : FormulaLexer(text)
{
    /// <summary>A wide gap, as between a formula and its range.</summary>
    public const string Gap = "&";

    private static readonly (string Mark, string Spellings)[] Marks =
    [
        (";", @"; \\[1ex] \\ => ⇒ ⟹ ∴ \Rightarrow \implies \therefore"),
        ("<=", "<= ≤ ≦ ⩽ \\le \\leq \\leqslant"),
        (">=", @">= ≥ ≧ ⩾ \ge \geq \geqslant"),
        ("=", @":= == = ≡ \equiv"),
        ("≈", @"≈ ≅ ≃ ≒ \approx \simeq \cong \sim"),
        ("<", @"< \lt"),
        (">", @"> \gt"),
        ("⟨", "⟨ \u2329 \u3008 \\langle"),
        ("⟩", "⟩ \u232A \u3009 \\rangle"),
        ("|", @"| \vert \lvert \rvert"),
        ("±", @"± +/- \pm"),
        ("positive", "+ve"),
        ("negative", "-ve −ve"),
        ("°", @"° º ^\circ ^{\circ} \degree"),
        ("''", "″ \" ”"),
        ("'", "' ′ ’"),
        (":", ":"),
        ("at", "@"),
        ("∑", @"∑ \sum"),
        ("∈", @"∈ \in"),
        (Gap, @"& \quad \qquad"),
        ("up", @"↑ ⬆ ⇑ \uparrow"),
        ("down", @"↓ ⬇ ⇓ \downarrow"),
        ("→", @"→ -> \rightarrow \to"),
        ("leftward", @"← \leftarrow"),
        ("clockwise", @"↻ ⟳ ↷ \circlearrowright \curvearrowright"),
        ("counterclockwise", @"↺ ⟲ ↶ \circlearrowleft \curvearrowleft"),
    ];

    private static readonly (string Mark, string Spelling)[] Spellings =
        [.. Marks.SelectMany(row => row.Spellings.Split(' ').Select(spelling => (row.Mark, spelling)))];

    // For each open brace, whether it only sets type and so makes no group.
    private readonly Stack<bool> braces = [];

    protected override void ReadToken()
    {
        if (!char.IsAsciiLetterOrDigit(Current) && (ReadMark() || ReadRaisedSide() || ReadTypesetting()))
        {
            return;
        }

        base.ReadToken();
    }

    protected override void ReadSign(char sign)
    {
        if (sign == '{')
        {
            braces.Push(false);
        }

        if (sign == '}' && braces.TryPop(out var isInvisible) && isInvisible)
        {
            return;
        }

        if (sign is '\n' or '.')
        {
            Add(TokenKind.Mark, sign.ToString());
            return;
        }

        base.ReadSign(sign == '\uFE0F' ? ' ' : sign);
    }

    protected override void ReadCommand(string command)
    {
        if (command is "max" or "min")
        {
            AddWord(command, "", isWhole: true);
            return;
        }

        base.ReadCommand(command);
    }

    protected override bool MayBeSymbol(string name) => symbols.Contains(name) || symbols.Contains(name.Insert(1, "_"));

    // In y_{x = L} the underscore starts a place.
    protected override bool StartsSubscript() => !PlaceSubscript().IsMatch(Ahead());

    // As in V_{B,left}.
    protected override bool SkipGapInName() => Skip(",") || base.SkipGapInName();

    protected override void AddWord(string word, string subscript, bool isWhole) => Add(TokenKind.Name, GreekLetters.Spelt(word) + subscript);

    [GeneratedRegex(@"^_(\(|\{[^{}]*[=/])")]
    private static partial Regex PlaceSubscript();

    [GeneratedRegex(@"^\{(\\?[A-Za-z]+)\}(?=_)")]
    private static partial Regex BracedStem();

    [GeneratedRegex(@"^(?:(?<text>\\(?:text(?:rm|bf|it)?|mbox)\s*\{)|\\(?:boxed|fbox|mathrm|mathbf|boldsymbol|underline)\s*\{|\{(?=\\cdot\})|\{\\rm\b)")]
    private static partial Regex InvisibleGroup();

    [GeneratedRegex(@"^(?:\\(?:begin|end)\{(?:d?cases|align\*?|aligned|equation\*?)\}|\\(?:left|right)\.)")]
    private static partial Regex Frame();

    private string Ahead() => Rest[..Math.Min(Rest.Length, 40)].ToString();

    private bool ReadMark()
    {
        foreach (var (mark, spelling) in Spellings.Where(entry => entry.Spelling[0] == Current))
        {
            var runsOn = char.IsAsciiLetter(spelling[^1]) && Rest.Length > spelling.Length && char.IsAsciiLetter(Rest[spelling.Length]);
            if (!runsOn && Skip(spelling))
            {
                Add(TokenKind.Mark, mark);
                return true;
            }
        }

        return false;
    }

    /// <summary>The sign in V(4⁻), which starts no exponent.</summary>
    private bool ReadRaisedSide()
    {
        if (Rest is not [('⁺' or '⁻') and var sign, ')' or ' ' or '=', ..])
        {
            return false;
        }

        Skip(sign.ToString());
        Add(TokenKind.Operator, "^");
        Add(TokenKind.Operator, sign == '⁺' ? "+" : "-");
        return true;
    }

    /// <summary>Passes over LaTeX that changes only how a claim looks.</summary>
    private bool ReadTypesetting()
    {
        if (Current is not ('\\' or '{'))
        {
            return false;
        }

        var ahead = Ahead();
        if (BracedStem().IsMatch(ahead))
        {
            ReadName(ReadLetters(), isWhole: true);
            return true;
        }

        if (!ahead.StartsWith(@"\mathrm{d}", StringComparison.Ordinal) && InvisibleGroup().Match(ahead) is { Success: true } group)
        {
            braces.Push(true);
            if (group.Groups["text"].Success)
            {
                base.ReadSign(' ');
            }

            return Skip(group.Value);
        }

        return Frame().Match(ahead) is { Success: true } frame && Skip(frame.Value);
    }
}
