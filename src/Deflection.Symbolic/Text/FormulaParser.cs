namespace Deflection.Symbolic;

/// <summary>How much of what follows a / in a claim is the divisor.</summary>
internal enum DivisorReach
{
    /// <summary>Every factor side by side, as in PL^3/3 EI; but 5/384 wL^4 is a coefficient and its factors.</summary>
    AllFactors,

    /// <summary>Up to the next space, as in wL/2 x.</summary>
    UpToSpace,

    /// <summary>A number or a group alone, as in 1/2wx^2 and wx/(24EI)(L - x).</summary>
    NumberOrGroup,
}

/// <summary>
/// Reads a formula by recursive descent. A definition is read strictly: a form with two readings is refused.
/// A claim, whose names are known, is read as people write: PL^3/3EI divides by all of 3EI.
/// </summary>
internal sealed class FormulaParser
{
    private const int LargestDegree = 2 * Limits.Exponent;

    private static readonly string[] UnitWords =
    [
        "m", "mm", "cm", "km", "ft", "in", "kN", "MN", "kNm", "Nm", "kip", "kips", "lb", "lbf", "Pa", "kPa", "MPa", "GPa", "psi", "ksi"
    ];

    private readonly string text;
    private readonly bool isClaim;
    private readonly List<Token> tokens;
    private int index;
    private int depth;

    private FormulaParser(string text, IReadOnlyCollection<string>? knownNames)
    {
        Limits.Check(text.Length, Limits.FormulaLength, "length of a formula");
        (this.text, isClaim) = (text, knownNames is not null);
        tokens = new FormulaLexer(text, knownNames).Read();
        Limits.Check(
            tokens.Where(token => token.Kind == TokenKind.Name).Select(token => token.Text).Distinct().Count(),
            Limits.Symbols,
            "number of symbols");
    }

    private DivisorReach Reach { get; init; }

    private Token Next => tokens[index];

    private bool StartsFactor =>
        Next.Kind is TokenKind.Number or TokenKind.Name or TokenKind.Function or TokenKind.Open or TokenKind.Fraction or TokenKind.Integral;

    public static Formula Parse(string text, IReadOnlyCollection<string>? knownNames = null, DivisorReach reach = DivisorReach.AllFactors)
    {
        using var budget = Work.Bounded(Limits.ParsingSteps);
        var parser = new FormulaParser(text, knownNames) { Reach = reach };
        try
        {
            var formula = parser.Sum();
            return parser.Next.Kind == TokenKind.End ? formula : throw parser.Error($"'{parser.Next.Text}' is not expected here.");
        }
        catch (UndefinedValueException error)
        {
            throw new FormulaException(
                text, parser.tokens[Math.Max(0, parser.index - 1)].Position, char.ToLowerInvariant(error.Message[0]) + error.Message[1..]);
        }
    }

    /// <summary>Reads a text that must be one name, in any of its spellings.</summary>
    public static Symbol ParseName(string text) =>
        new FormulaLexer(text, null).Read() is [{ Kind: TokenKind.Name, Text: not "pi" } name, _]
            ? new(name.Text)
            : throw new FormulaException(text, 0, "this is not the name of a symbol.");

    private static Formula Checked(Formula formula)
    {
        Limits.Check(formula.Size, Limits.InputTerms, "number of terms in a formula");
        Limits.Check(formula.Factor.BitLength, Limits.NumberBits, "size of a number in bits");
        Limits.Check(Math.Max(formula.Numerator.TotalDegree(), formula.Denominator.TotalDegree()), LargestDegree, "degree of a formula");
        return formula;
    }

    private FormulaException Error(string cause) => new(text, Next.Position, cause);

    private bool Accept(string sign, TokenKind kind = TokenKind.Operator)
    {
        var found = Next.Kind == kind && Next.Text == sign;
        index += found ? 1 : 0;
        return found;
    }

    private void Expect(string sign)
    {
        if (!Accept(sign))
        {
            throw Error($"'{sign}' is expected here.");
        }
    }

    private Formula Sum()
    {
        List<Formula> terms = [Product()];
        while (Next is { Kind: TokenKind.Operator, Text: "+" or "-" })
        {
            terms.Add(Product());
        }

        return Checked(Formula.Sum(terms));
    }

    private Formula Product()
    {
        var first = index;
        var product = Signed();
        while (true)
        {
            if (Accept("/"))
            {
                var (isNumber, isGroup) = (Next.Kind == TokenKind.Number, Next.Kind == TokenKind.Open);
                var isCoefficient = isNumber && index - first <= 3 && tokens[index - 2].Kind == TokenKind.Number
                    && tokens[first].Kind is TokenKind.Number or TokenKind.Operator;
                product /= Signed();
                if (StartsFactor && !isClaim)
                {
                    throw Error("it is not clear what is divided by. Write a/(b*c) or a/b*c.");
                }

                while (StartsFactor && !((isNumber || isGroup) && Reach == DivisorReach.NumberOrGroup)
                    && !(Next.FollowsSpace && (isCoefficient || Reach == DivisorReach.UpToSpace)))
                {
                    (product, isCoefficient) = (Checked(product / Juxtaposed()), false);
                }
            }
            else if (Accept("*"))
            {
                product *= Signed();
            }
            else if (StartsFactor)
            {
                product *= Juxtaposed();
            }
            else
            {
                return product;
            }

            Checked(product);
        }
    }

    private Formula Juxtaposed()
    {
        var previous = tokens[index - 1];
        var followsNumber = previous.Kind == TokenKind.Number && (index < 2 || tokens[index - 2].Text != "^");
        if (Next.Kind == TokenKind.Number && (!isClaim || followsNumber))
        {
            throw Error("an operator is missing before this number.");
        }

        if (followsNumber && Next is { Kind: TokenKind.Fraction, Text: "" })
        {
            throw Error("a mixed number could be a sum or a product. Write it with + or *.");
        }

        if (!isClaim && followsNumber && Next is { Kind: TokenKind.Name, FollowsSpace: true } && UnitWords.Contains(Next.Text)
            && !text.Contains('\\', StringComparison.Ordinal))
        {
            throw Error(
                $"'{Next.Text}' looks like a unit, which cannot stand in a formula. Give the quantity alone, or as the value of a symbol; "
                + $"for a symbol {Next.Text}, write {previous.Text}*{Next.Text}.");
        }

        if (previous.Kind == TokenKind.Name && Next.Kind == TokenKind.Open && LooksLikeFunction(previous))
        {
            throw new FormulaException(
                text,
                previous.Position,
                $"'{previous.Text}' is not a known function. They are sqrt, ln, exp, sin and cos; for a product, write {previous.Text}*(...).");
        }

        return Power();
    }

    private bool LooksLikeFunction(Token name) =>
        name.Text is "tan" or "log" or "abs" or "sinh" or "cosh" or "tanh" or "min" or "max" or "Sqrt" or "Sin" or "Cos" or "Exp"
        || (!isClaim && !Next.FollowsSpace && Next.Text != "{"
            && (IsWord(name.Text) || (tokens[index + 1].Text == "x" && tokens[index + 2].Kind == TokenKind.Close)));

    private static bool IsWord(string name) => Symbol.Stem(name) is { Length: > 1 } stem && GreekLetters.LetterOf(stem) is null;

    private Formula Signed()
    {
        var negative = false;
        while (Next is { Kind: TokenKind.Operator, Text: "+" or "-" })
        {
            negative ^= tokens[index++].Text == "-";
        }

        return negative ? -Power() : Power();
    }

    private Formula Power()
    {
        Limits.Check(++depth, Limits.Nesting, "nesting of a formula");
        var result = Primary();
        result = Accept("^") ? Checked(Elementary.Pow(result, Signed())) : result;
        depth--;
        return result;
    }

    private Formula Primary()
    {
        if (!StartsFactor)
        {
            throw Error(
                Next.Kind == TokenKind.End
                    ? "the formula ends where a number or a name is expected."
                    : $"a number or a name is expected, not '{Next.Text}'.");
        }

        var token = tokens[index++];
        return token.Kind switch
        {
            TokenKind.Number => Rational.Parse(token.Text),
            TokenKind.Name => token.Text == "pi" ? Elementary.Pi : Formula.Of(new Symbol(token.Text)),
            TokenKind.Open => Closed(token, Sum()),
            TokenKind.Fraction => LatexArgument() / LatexArgument(),
            TokenKind.Integral => LatexIntegral(),
            _ => Call(token),
        };
    }

    private Formula Closed(Token open, Formula inner)
    {
        var close = ")]}"["([{".IndexOf(open.Text[0], StringComparison.Ordinal)].ToString();
        return Accept(close, TokenKind.Close)
            ? inner
            : throw Error($"'{close}' is missing for the '{open.Text}' at character {open.Position + 1}.");
    }

    /// <summary>A group, or as in \frac12 a single character.</summary>
    private Formula LatexArgument()
    {
        if (Next.Kind == TokenKind.Number && Next.Text.Length > 1 && Next.Text.All(char.IsAsciiDigit))
        {
            var digit = Next.Text[0] - '0';
            tokens[index] = Next with { Text = Next.Text[1..] };
            return digit;
        }

        return Nested();
    }

    private Formula Nested()
    {
        Limits.Check(++depth, Limits.Nesting, "nesting of a formula");
        var result = Primary();
        depth--;
        return result;
    }

    private Formula Call(Token function)
    {
        if (function.Text == "√")
        {
            var degree = Next.Text == "[" ? Nested() : 2;
            return Elementary.Pow(Nested(), 1 / degree);
        }

        if (Next.Kind != TokenKind.Open)
        {
            throw Error($"{function.Text} needs its argument in parentheses.");
        }

        if (function.Text == "integral")
        {
            return PlainIntegral(tokens[index++]);
        }

        return function.Text == "sqrt"
            ? Elementary.Sqrt(Nested())
            : Elementary.Apply(Enum.Parse<Function>(function.Text, ignoreCase: true), Nested());
    }

    private Formula PlainIntegral(Token open)
    {
        var integrand = Sum();
        Expect(",");
        integrand = Bind(integrand);
        Expect(",");
        var from = Sum();
        Expect(",");
        return Closed(open, Elementary.Integral(integrand, from, Sum()));
    }

    private Formula LatexIntegral()
    {
        Expect("_");
        var from = Nested();
        Expect("^");
        var (to, integrand) = (Nested(), Sum());
        return Accept("d", TokenKind.Differential)
            ? Elementary.Integral(Bind(integrand), from, to)
            : throw Error(@"an integral ends in \mathrm{d} and its variable.");
    }

    private Formula Bind(Formula integrand)
    {
        if (Next.Kind != TokenKind.Name || Next.Text == "pi" || (Next.Text != "x" && integrand.DependsOn(Symbol.X)))
        {
            throw Error("an integral needs the name of its variable here, and can hold x only in its limits.");
        }

        return Substitution.Replace(integrand, new Symbol(tokens[index++].Text), Formula.X);
    }
}
