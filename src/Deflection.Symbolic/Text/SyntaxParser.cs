namespace Deflection.Symbolic;

/// <summary>The grammar of a formula, by recursive descent. What factors side by side may mean is left to a subclass.</summary>
internal abstract class SyntaxParser(TokenStream tokens)
{
    private int depth;

    public virtual bool StartsFactor => Tokens.Next.Kind
        is TokenKind.Number or TokenKind.Name or TokenKind.Function or TokenKind.Open or TokenKind.Fraction or TokenKind.Integral;

    public bool StartsSum => StartsFactor || StartsSign;

    protected TokenStream Tokens => tokens;

    /// <summary>Whether the last token is a number that stands as a factor, and not as an exponent.</summary>
    protected bool FollowsNumber => Tokens.Peek(-1).Kind == TokenKind.Number && Tokens.Peek(-2).Text != "^";

    private bool StartsSign => Tokens.Next is { Kind: TokenKind.Operator, Text: "+" or "-" };

    public Syntax Sum()
    {
        List<Syntax> terms = [Product()];
        while (StartsSign)
        {
            terms.Add(Product());
        }

        return terms is [var only] ? only : new Syntax.Sum(terms[0].Position, terms);
    }

    /// <summary>Reads what follows a division sign, given the factors before it.</summary>
    protected abstract Syntax.Divisor Divisor(IReadOnlyList<Syntax> dividend);

    /// <summary>Reads a factor that stands beside the last one, with no sign between them.</summary>
    protected virtual Syntax Juxtaposed()
    {
        if (FollowsNumber && Tokens.Next.Kind == TokenKind.Number)
        {
            throw Tokens.Error("an operator is missing before this number.");
        }

        return FollowsNumber && Tokens.Next.Is(TokenKind.Fraction, "")
            ? throw Tokens.Error("a mixed number could be a sum or a product. Write it with + or *.")
            : Power();
    }

    protected Syntax Signed()
    {
        var position = Tokens.Next.Position;
        var isNegative = false;
        while (StartsSign)
        {
            isNegative ^= Tokens.Take().Text == "-";
        }

        return isNegative ? new Syntax.Negation(position, Power()) : Power();
    }

    protected virtual Syntax Power()
    {
        var radix = Nested(Primary);
        return Tokens.Accept("^") ? new Syntax.Power(Tokens.Next.Position, radix, Nested(Signed)) : radix;
    }

    protected virtual Syntax Primary()
    {
        if (!StartsFactor)
        {
            throw Tokens.Error(
                Tokens.Next.Kind == TokenKind.End
                    ? "the formula ends where a number or a name is expected."
                    : $"a number or a name is expected, not '{Tokens.Next.Text}'.");
        }

        var token = Tokens.Take();
        return token.Kind switch
        {
            TokenKind.Number => NumberOf(token),
            TokenKind.Name => new Syntax.Name(token.Position, token.Text),
            TokenKind.Open => Closed(token, Sum()),
            TokenKind.Fraction => new Syntax.Product(token.Position, [LatexArgument(), new Syntax.Divisor(LatexArgument())]),
            TokenKind.Integral => LatexIntegral(),
            _ => Call(token),
        };
    }

    protected virtual Syntax Call(Token function)
    {
        if (function.Text == "√")
        {
            var degree = Tokens.Next.Text == "[" ? Argument() : new Syntax.Number(function.Position, 2);
            return new Syntax.Power(function.Position, Argument(), new Syntax.Divisor(degree));
        }

        if (Tokens.Next.Kind != TokenKind.Open)
        {
            throw Tokens.Error($"{function.Text} needs its argument in parentheses.");
        }

        return function.Text == "integral" ? PlainIntegral(Tokens.Take()) : Apply(function, Argument());
    }

    /// <summary>One number, name or group that belongs to a function or a command.</summary>
    protected virtual Syntax Argument() => Nested(Primary);

    protected static Syntax Apply(Token function, Syntax argument) => function.Text == "sqrt"
        ? new Syntax.Power(function.Position, argument, new Syntax.Number(function.Position, Rational.Of(1, 2)))
        : new Syntax.Call(function.Position, FunctionNames.Parse(function.Text), argument);

    protected Syntax Closed(Token open, Syntax inner)
    {
        var close = ")]}>|"["([{<|".IndexOf(open.Text[0], StringComparison.Ordinal)].ToString();
        return Tokens.Accept(TokenKind.Close, close)
            ? inner
            : throw Tokens.Error($"'{close}' is missing for the '{open.Text}' at character {open.Position + 1}.");
    }

    protected Syntax Nested(Func<Syntax> read)
    {
        Limits.Check(++depth, Limits.Nesting, "nesting of a formula");
        var inner = read();
        depth--;
        return inner;
    }

    private static Syntax.Number NumberOf(Token token) => new(token.Position, Rational.Parse(token.Text));

    private Syntax Product()
    {
        List<Syntax> factors = [Signed()];
        while (NextFactor(factors) is { } factor)
        {
            factors.Add(factor);
        }

        return factors is [var only] ? only : new Syntax.Product(factors[0].Position, factors);
    }

    private Syntax? NextFactor(List<Syntax> before)
    {
        if (Tokens.Accept("/"))
        {
            return Divisor(before);
        }

        if (Tokens.Accept("*"))
        {
            return Signed();
        }

        return StartsFactor ? Juxtaposed() : null;
    }

    /// <summary>A group, or as in \frac12 a single character.</summary>
    private Syntax LatexArgument() =>
        Tokens.Next is { Kind: TokenKind.Number, Text: { Length: > 1 } digits } && digits.All(char.IsAsciiDigit)
            ? NumberOf(Tokens.TakeDigit())
            : Argument();

    private Syntax PlainIntegral(Token open)
    {
        var integrand = Sum();
        Tokens.Expect(",");
        var variable = Variable();
        Tokens.Expect(",");
        var from = Sum();
        Tokens.Expect(",");
        return Closed(open, new Syntax.Integral(variable.Position, integrand, variable.Text, from, Sum()));
    }

    private Syntax LatexIntegral()
    {
        Tokens.Expect("_");
        var from = Argument();
        Tokens.Expect("^");
        var to = Argument();
        var integrand = Sum();
        var variable = Tokens.Accept(TokenKind.Differential, "d")
            ? Variable()
            : throw Tokens.Error(@"an integral ends in \mathrm{d} and its variable.");
        return new Syntax.Integral(variable.Position, integrand, variable.Text, from, to);
    }

    private Token Variable() => Tokens.Next is { Kind: TokenKind.Name, Text: not "pi" }
        ? Tokens.Take()
        : throw Tokens.Error("an integral needs the name of its variable here.");
}
