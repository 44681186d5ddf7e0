using System.Text.RegularExpressions;

namespace Deflection.Core.Checking;

/// <summary>
/// Reads the signs and LaTeX of a claim beyond those of a formula. Its words stay whole, since their meaning depends on the beam.
/// </summary>
internal sealed partial class ClaimLexer(string text, IReadOnlyCollection<string> symbols, WrittenNumbers? numbers = null)
    : FormulaLexer(text)
{
    /// <summary>A wide gap or a line break, as between a formula and its range.</summary>
    public const string Gap = "&";

    /// <summary>The marks for the two sides of a jump, as in V(a-) and V(a+).</summary>
    public const string Before = "^-", After = "^+";

    private const int LookAhead = 60;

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
        ("''", "″ \" ” ^{\\prime\\prime} ^{\\doubleprime} ^″ ^''"),
        ("'''", @"‴ ^{\prime\prime\prime}"),
        ("'", @"' ′ ’ ^{\prime} ^\prime ^′ ^'"),
        (":", @": \colon"),
        ("at", "@"),
        ("∑", @"∑ \sum"),
        ("∈", @"∈ \in"),
        (Gap, "& \\quad \\qquad \n"),
        ("up", @"↑ ⬆ ⇑ \uparrow"),
        ("down", @"↓ ⬇ ⇓ \downarrow"),
        ("→", @"→ -> \rightarrow \to"),
        ("leftward", @"← \leftarrow"),
        ("clockwise", @"↻ ⟳ ↷ \circlearrowright \curvearrowright"),
        ("counterclockwise", @"↺ ⟲ ↶ \circlearrowleft \curvearrowleft"),
    ];

    private static readonly ILookup<char, (string Mark, string Spelling)> Spellings =
        Marks.SelectMany(row => row.Spellings.Split(' ').Select(spelling => (row.Mark, spelling))).ToLookup(entry => entry.spelling[0]);

    private readonly bool hasIntegral = text.Contains("integral", StringComparison.Ordinal);

    // For each open brace, whether it only sets type and so makes no group.
    private readonly Stack<bool> braces = [];

    protected override void ReadToken()
    {
        var isRead = char.IsAsciiDigit(Current)
            ? ReadWrittenNumber()
            : !char.IsAsciiLetter(Current) && (ReadSide() || ReadMark() || ReadTypesetting());
        if (!isRead)
        {
            base.ReadToken();
        }
    }

    protected override void ReadSign(char sign)
    {
        if (sign is '{' or '〖')
        {
            braces.Push(false);
            Add(TokenKind.Open, "{");
        }
        else if (sign is '}' or '〗' && !(braces.TryPop(out var isInvisible) && isInvisible))
        {
            Add(TokenKind.Close, "}");
        }
        else if (sign == '.')
        {
            Add(TokenKind.Mark, ".");
        }
        else if (sign is not ('}' or '〗'))
        {
            base.ReadSign(sign);
        }
    }

    protected override void ReadCommand(string command)
    {
        if (command is "max" or "min" or "sec" or "csc" or "cot" or "differentialD" or "exponentialE")
        {
            AddWord(command.Length == 3 ? command : command[..1], "", isWhole: true);
        }
        else if (command is "{" or "}" or "lbrace" or "rbrace" or "lbrack" or "rbrack")
        {
            base.ReadSign(command[0] is '{' or 'l' ? '[' : ']');
        }
        else
        {
            base.ReadCommand(command is "mleft" or "mright" ? "left" : command);
        }
    }

    protected override bool MayBeSymbol(string name) => symbols.Contains(name) || symbols.Contains(name.Insert(1, "_"));

    // In y_{x = L} the underscore starts a place.
    protected override bool StartsSubscript() => !PlaceSubscript().IsMatch(Ahead());

    // As in V_{B,left}.
    protected override bool SkipGapInName() => Skip(",") || base.SkipGapInName();

    protected override void AddWord(string word, string subscript, bool isWhole)
    {
        var name = GreekLetters.Spelt(word) + subscript;
        var second = Current == ',' && name.Contains('_') ? SecondSubscript().Match(Ahead()).Value : "";
        Skip(second);
        if (Previous.Kind is TokenKind.Number or TokenKind.Close && name is ['x', '1', '0'] && Current is '^' or '⁻' or > '²')
        {
            // The sign of 2.5x10^3.
            Add(TokenKind.Operator, "*");
            Add(TokenKind.Number, "10");
            return;
        }

        Add(TokenKind.Name, name + second.TrimStart(','));
    }

    [GeneratedRegex(@"^_(\(|\{[^{}]*[=/])")]
    private static partial Regex PlaceSubscript();

    [GeneratedRegex(@"^,(?:(?:left|right|max|min)\b|[LR](?= ?[=|]))")]
    private static partial Regex SecondSubscript();

    [GeneratedRegex(@"^(?:[-+−](?=\)|\s*[=≈])|\^\{[-+−]\}|(?:\^[-+−]|[⁺⁻])(?=\s*(?:[-+=≈,;:)|}]|\\right|$)|\s+(?:at|is)\b))")]
    private static partial Regex SideOfJump();

    [GeneratedRegex(@"^\{(\\?[A-Za-z]+)\}(?=_)")]
    private static partial Regex BracedStem();

    [GeneratedRegex(@"^(?:(?<text>\\(?:text(?:rm|bf|it)?|mbox)\s*\{)"
        + @"|\\(?:boxed|fbox|mathrm|mathbf|boldsymbol|underline|operatorname)\s*\{|\{(?=\\cdot\})|\{\\rm\b)")]
    private static partial Regex InvisibleGroup();

    [GeneratedRegex(@"^(?:\\(?:begin|end)\{(?:d?cases|align\*?|aligned|equation\*?)\}|\\(?:left|right)\.)")]
    private static partial Regex Frame();

    private string Ahead() => Rest[..Math.Min(Rest.Length, LookAhead)].ToString();

    private bool ReadWrittenNumber()
    {
        // An exponent is a plain number, and commas separate the parts of an integral.
        if (Previous.Text == "^" || hasIntegral || numbers?.Read(Ahead(), Error) is not var (written, plain))
        {
            return false;
        }

        new ClaimLexer(plain, []).Read().SkipLast(1).ToList().ForEach(token => Add(token.Kind, token.Text));
        return Skip(written);
    }

    private bool ReadSide()
    {
        var side = Current is '+' or '-' or '−' or '^' or '⁺' or '⁻' && Previous.Kind is not (TokenKind.Open or TokenKind.End)
            ? SideOfJump().Match(Ahead()).Value
            : "";
        if (side.Length > 0)
        {
            Add(TokenKind.Mark, side.Contains('+') || side == "⁺" ? After : Before);
        }

        return side.Length > 0 && Skip(side);
    }

    private bool ReadMark()
    {
        foreach (var (mark, spelling) in Spellings[Current])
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
