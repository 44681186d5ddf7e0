using System.Text;

namespace Deflection.Symbolic;

/// <summary>Turns plain text, Unicode mathematics and LaTeX into one kind of token.</summary>
internal class FormulaLexer(string text)
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private const string Subscripts = "₀₁₂₃₄₅₆₇₈₉";
    private const string VulgarFractions = "½⅓⅔¼¾⅛⅜⅝⅞";
    private const string VulgarDigits = "121323143418385878";

    private readonly List<Token> tokens = [];

    // In LaTeX, letters side by side are a product. A star shows that the writer means plain text.
    private readonly bool lettersAreFactors = text.AsSpan().IndexOfAny('\\', '{') >= 0 && !text.Contains('*', StringComparison.Ordinal);
    private int position;
    private int start;
    private bool spaced;

    protected char Current => Peek(0);

    /// <summary>The last token that was read; the end where there is none.</summary>
    protected Token Previous => tokens.Count > 0 ? tokens[^1] : new(TokenKind.End, "", 0, FollowsSpace: false);

    /// <summary>The text that is not yet read.</summary>
    protected ReadOnlySpan<char> Rest => text.AsSpan(position);

    public List<Token> Read()
    {
        Limits.Check(text.Length, Limits.FormulaLength, "length of a formula");
        while ((start = position) < text.Length)
        {
            ReadToken();
        }

        Add(TokenKind.End, "");
        if (tokens.Count > Limits.Symbols)
        {
            var names = tokens.Where(token => token.Kind == TokenKind.Name).Select(token => token.Text);
            Limits.Check(names.Distinct().Count(), Limits.Symbols, "number of symbols");
        }

        return tokens;
    }

    private static bool IsLetter(char c) => char.IsAsciiLetter(c) || (c > 127 && c != 'π' && GreekLetters.NameOf(c) is not null);

    private char Peek(int ahead) => position + ahead < text.Length ? text[position + ahead] : '\0';

    protected FormulaException Error(string cause) => new(text, start, cause);

    protected void Add(TokenKind kind, string spelling)
    {
        tokens.Add(new(kind, spelling, start, spaced));
        spaced = false;
    }

    protected bool Skip(string expected)
    {
        var found = text.AsSpan(position).StartsWith(expected, StringComparison.Ordinal);
        position += found ? expected.Length : 0;
        return found;
    }

    private string Take(Func<char, bool> belongs)
    {
        var from = position;
        while (position < text.Length && belongs(Current))
        {
            position++;
        }

        return text[from..position];
    }

    private string TakeWord() => Take(c => IsLetter(c) || char.IsAsciiDigit(c));

    protected virtual void ReadToken()
    {
        if (char.IsAsciiDigit(Current) || (Current == '.' && char.IsAsciiDigit(Peek(1))))
        {
            ReadNumber();
        }
        else if (IsLetter(Current))
        {
            ReadName(TakeWord(), isWhole: false);
        }
        else if (Superscripts.Contains(Current, StringComparison.Ordinal))
        {
            var exponent = string.Concat(
                Take(Superscripts.Contains).Select(c => "0123456789-"[Superscripts.IndexOf(c, StringComparison.Ordinal)]));
            var digits = exponent[0] == '-' ? exponent[1..] : exponent;
            Add(TokenKind.Operator, "^");
            Add(
                TokenKind.Number,
                digits.Length > 0 && digits.All(char.IsAsciiDigit) ? exponent : throw Error("the raised exponent is not a number."));
        }
        else if (Skip("\\"))
        {
            ReadCommand();
        }
        else
        {
            ReadSign(Skip("**") ? '^' : text[position++]);
        }
    }

    protected virtual void ReadSign(char sign)
    {
        if (char.IsWhiteSpace(sign) || sign is '$' or '~' or '\u200B' or '\uFEFF')
        {
            spaced = true;
            return;
        }

        if (VulgarFractions.IndexOf(sign, StringComparison.Ordinal) is >= 0 and var fraction)
        {
            Add(TokenKind.Fraction, "");
            Add(TokenKind.Number, VulgarDigits.Substring(2 * fraction, 2));
            return;
        }

        var (kind, spelling) = sign switch
        {
            '+' or '^' or ',' or '_' => (TokenKind.Operator, sign.ToString()),
            '-' or '−' or '–' or '‑' => (TokenKind.Operator, "-"),
            '*' or '·' or '⋅' or '×' or '∙' or '∗' => (TokenKind.Operator, "*"),
            '/' or '÷' or '∕' or '⁄' => (TokenKind.Operator, "/"),
            '(' or '[' or '{' => (TokenKind.Open, sign.ToString()),
            ')' or ']' or '}' => (TokenKind.Close, sign.ToString()),
            '√' => (TokenKind.Function, "√"),
            'π' => (TokenKind.Name, "pi"),
            _ when char.IsControl(sign) || char.IsSurrogate(sign) =>
                throw Error($"the character U+{(int)sign:X4} cannot stand in a formula."),
            _ => throw Error($"'{sign}' cannot stand in a formula."),
        };
        Add(kind, spelling);
    }

    /// <summary>Whether a text such as E1, which follows a number, could be a name rather than a power of ten.</summary>
    protected virtual bool MayBeSymbol(string name) => text.Count(char.IsLetter) > 1;

    /// <summary>Whether the underscore that comes next starts the subscript of a name.</summary>
    protected virtual bool StartsSubscript() => true;

    protected virtual bool SkipGapInName() => Skip(" ");

    /// <summary>Adds the names in a word, which is whole if LaTeX set it as one name. Greek letters are not yet spelt out.</summary>
    protected virtual void AddWord(string word, string subscript, bool isWhole)
    {
        var afterWord = Rest.TrimStart();
        var isCalled = afterWord.StartsWith("(") || afterWord.StartsWith(@"\left(");
        if (isCalled && FunctionNames.All.Contains(word + subscript))
        {
            Add(TokenKind.Function, word);
            return;
        }

        var parts = lettersAreFactors && !isWhole ? NameSplitter.ByLetters(word) : [word];
        parts[^1] += subscript;
        foreach (var part in parts.Select(GreekLetters.Spelt))
        {
            Add(FunctionNames.Reserved.Contains(part) ? TokenKind.Function : TokenKind.Name, part);
        }
    }

    private void ReadNumber()
    {
        Take(char.IsAsciiDigit);
        if (Skip("."))
        {
            Take(char.IsAsciiDigit);
        }

        if (Current == 'E' && Peek(1) is >= '0' and <= '3' && !char.IsAsciiDigit(Peek(2)) && MayBeSymbol($"E{Peek(1)}"))
        {
            throw Error($"E{Peek(1)} could be a power of ten or a symbol. Write e{Peek(1)} or *E{Peek(1)}.");
        }

        if (Current is 'e' or 'E' && char.IsAsciiDigit(Peek(Peek(1) is '+' or '-' or '−' ? 2 : 1)))
        {
            position += 2;
            Take(char.IsAsciiDigit);
        }

        if (Current == ',' && char.IsAsciiDigit(Peek(1)) && !text.Contains("integral", StringComparison.Ordinal))
        {
            throw Error("a number cannot hold a comma. Write decimals with a point (1.5), and thousands with no separator (1500).");
        }

        Add(TokenKind.Number, text[start..position].Replace('−', '-'));
    }

    protected void ReadName(string stem, bool isWhole)
    {
        var name = new StringBuilder(stem);
        var braced = "";
        while (braced.Length == 0
            && ((Current == '_' && StartsSubscript()) || Subscripts.Contains(Current, StringComparison.Ordinal) || Rest.StartsWith("{}_{")))
        {
            var joint = Skip("{}") ? "" : "_";
            if (!Skip("_"))
            {
                braced = joint + string.Concat(Take(Subscripts.Contains).Select(c => (char)('0' + c - '₀')));
            }
            else if (Current is '{' or '\\')
            {
                braced = joint + ReadLetters();
            }
            else
            {
                var subscript = TakeWord();
                name.Append('_').Append(subscript.Length > 0 ? subscript : throw Error("a name cannot end in '_'."));
            }
        }

        AddWord(name.ToString(), braced, isWhole);
    }

    /// <summary>The letters and digits of a LaTeX group or command, without its fonts.</summary>
    protected string ReadLetters()
    {
        var letters = new StringBuilder();
        var depth = 0;
        do
        {
            if (Skip("\\"))
            {
                var command = Skip("_") ? "_" : Take(char.IsAsciiLetter);
                if (command is "mathrm" or "mathit" or "text" or "rm")
                {
                    depth += Skip("{") ? 1 : 0;
                    continue;
                }

                letters.Append(
                    command is "_" or "max" or "min" || GreekLetters.LetterOf(command) is not null
                        ? command
                        : throw Error($"\\{command} cannot stand in a name."));
            }
            else if (IsLetter(Current) || char.IsAsciiDigit(Current))
            {
                letters.Append(GreekLetters.Spelt(text[position++].ToString()));
            }
            else if (!SkipGapInName())
            {
                depth += Skip("{") ? 1 : Skip("}") ? -1 : throw Error("a name or subscript holds only letters and digits.");
            }
        }
        while (depth > 0);
        return letters.Length > 0 && letters[^1] != '_' ? letters.ToString() : throw Error("a name or subscript is missing.");
    }

    private void ReadCommand()
    {
        if (Skip(@",\mathrm{d}") || Skip("mathrm{d}"))
        {
            Add(TokenKind.Differential, "d");
            return;
        }

        var command = char.IsAsciiLetter(Current) ? Take(char.IsAsciiLetter) : position < text.Length ? text[position++].ToString() : "";
        ReadCommand(command);
    }

    protected virtual void ReadCommand(string command)
    {
        switch (command)
        {
            case "left" or "right" or "big" or "Big" or "bigl" or "bigr" or "Bigl" or "Bigr" or "displaystyle":
                break;
            case "," or ";" or ":" or "!" or " " or "quad" or "qquad" or "(" or ")" or "[" or "]":
                spaced = true;
                break;
            case "cdot" or "times" or "div" or "{" or "}":
                ReadSign(command == "div" ? '/' : command.Length == 1 ? command[0] : '*');
                break;
            case "frac" or "dfrac" or "tfrac" or "int":
                Add(command == "int" ? TokenKind.Integral : TokenKind.Fraction, command);
                break;
            case not "integral" when FunctionNames.All.Contains(command):
                Add(TokenKind.Function, command == "sqrt" ? "√" : command);
                break;
            case "mathrm" or "mathit" or "text" or "operatorname":
                ReadName(
                    ReadLetters() is var name && char.IsAsciiLetter(name[0]) ? name : throw Error("a name starts with a letter."),
                    isWhole: true);
                break;
            default:
                var greek = command.StartsWith("var", StringComparison.Ordinal) ? command[3..] : command;
                ReadName(
                    GreekLetters.LetterOf(greek) is not null ? greek : throw Error($"the LaTeX command \\{command} is not known."),
                    isWhole: true);
                break;
        }
    }
}
