namespace Deflection.Core.Checking;

/// <summary>Reads one side of a claim as people write it. Where that has several readings, the tree holds them all.</summary>
internal sealed class ExpressionParser(TokenStream tokens) : SyntaxParser(tokens)
{
    private bool readsArgument;

    public override bool StartsFactor => base.StartsFactor || Tokens.Next.Leaf is Label or UnitSyntax;

    private bool HasSeveralReactions => Tokens.All.Count(token => token.Leaf is Label { Kind: LabelKind.Reaction }) > 1;

    public Expression Expression()
    {
        var start = Tokens.Next.Position;
        if (Tokens.Next.Leaf is Landmark)
        {
            return new(Tokens.Take().Leaf!, Tokens.Text[start..Tokens.Next.Position].Trim());
        }

        var isRemark = Tokens.Peek(-1).Is(TokenKind.Mark, "about");
        var value = Sum();
        var words = Tokens.Text[start..Math.Max(start, Tokens.Next.Position)].Trim();

        // A single unit at the end belongs to the whole, as in 36x - 6x^2 kNm.
        var units = value.Nodes.OfType<UnitSyntax>().ToList();
        var unit = units is [var only] && ReferenceEquals(Tokens.Peek(-1).Leaf, only) ? only : null;
        return new(value, words) { Unit = unit, IsRemark = isRemark };
    }

    /// <summary>A divisor may end early at a space, at an opening bracket, or after a number over a number.</summary>
    protected override Syntax.Divisor Divisor(IReadOnlyList<Syntax> dividend)
    {
        List<Syntax> factors = [Signed()];
        var isNumberOverNumber = IsNumber(dividend[^1]) && IsNumber(factors[0]);
        var isCoefficient = isNumberOverNumber && dividend.Count == 1 && Tokens.Next.FollowsSpace;
        var early = new List<int>();

        // Nothing divides by a Macaulay bracket, which is zero over part of the beam.
        while (StartsFactor && !Tokens.Next.Is(TokenKind.Open, "<"))
        {
            var opensBracket = Tokens.Next.Kind is TokenKind.Open or TokenKind.Fraction;
            if (Tokens.Next.FollowsSpace || opensBracket || (isNumberOverNumber && factors.Count == 1))
            {
                early.Add(factors.Count);
            }

            factors.Add(Juxtaposed());
        }

        // 5/384 wL^4 is plainly a coefficient and its factors.
        int[] plain = isCoefficient && factors.Count > 1 ? [1, factors.Count] : [factors.Count];
        return new(factors[0].Position, factors, [.. plain.Union(Enumerable.Reverse(early))]);
    }

    /// <summary>A unit binds to the factor before it, so 72 kN/6 m divides by the metres too.</summary>
    protected override Syntax Power()
    {
        var isExponent = Tokens.Peek(-1).Text == "^" || (Tokens.Peek(-2).Text == "^" && Tokens.Peek(-1).Text is "-" or "+");
        var power = base.Power();
        return Tokens.Next.Leaf is UnitSyntax && !isExponent ? new Syntax.Product(power.Position, [power, Tokens.Take().Leaf!]) : power;
    }

    protected override Syntax Primary()
    {
        var token = Tokens.Next;
        var isArgument = readsArgument;
        readsArgument = false;
        if (token.Leaf is Label or UnitSyntax)
        {
            return Tokens.Take().Leaf is Label label && (!label.IsReference || label.Tag.Length == 0) ? Qualified(label) : token.Leaf;
        }

        if (token.Kind != TokenKind.Open)
        {
            return base.Primary();
        }

        var isExponent = Tokens.Peek(-1).Text == "^";
        var inner = base.Primary();
        return token.Text switch
        {
            "<" => new BracketSyntax(token.Position, inner, MayBeGroup: false),
            "|" => new SizeSyntax(token.Position, inner),
            "[" or "{" when !isArgument && !isExponent && inner is Syntax.Sum { Terms: [Syntax.Name { Text: "x" }, ..] } sum
                && !sum.Terms.Skip(1).Any(term => term.HoldsX) =>
                new BracketSyntax(token.Position, inner, MayBeGroup: true),
            _ => inner,
        };
    }

    protected override Syntax Argument()
    {
        readsArgument = true;
        return base.Argument();
    }

    /// <summary>Also reads ln 2, sin kx and sin^2(x).</summary>
    protected override Syntax Call(Token function)
    {
        if (function.Text is "√" or "integral")
        {
            return base.Call(function);
        }

        var exponent = Tokens.Accept("^") ? Argument() : null;
        if (exponent is not (null or Syntax.Number { Value.Sign: > 0 }))
        {
            throw Tokens.Error($"a power of {function.Text} could be its inverse. Write arctan or arcsin, or put the power last.");
        }

        var isOneFactor = Tokens.Next.Kind == TokenKind.Open || function.Text is "ln" or "sqrt";
        List<Syntax> factors = [Argument()];
        while (!isOneFactor && Tokens.Next is { Kind: TokenKind.Name, FollowsSpace: false })
        {
            factors.Add(Power());
        }

        var call = Apply(function, new Syntax.Product(function.Position, factors));
        return exponent is null ? call : new Syntax.Power(function.Position, call, exponent);
    }

    private static bool IsNumber(Syntax node) => node is Syntax.Number or Syntax.Negation { Operand: Syntax.Number };

    /// <summary>Reads the primes and the place of y''(L), y|_{x = L} or V(a)^-.</summary>
    private Label Qualified(Label label)
    {
        while (Tokens.Next is { Kind: TokenKind.Mark, Text: "'" or "''" })
        {
            var primes = Tokens.Take().Text;
            label = label with { Derivative = label.Derivative + primes.Length, Text = label.Text + primes };
        }

        Tokens.Accept(TokenKind.Mark, "|");
        var isSubscript = Tokens.Accept("_");
        if (isSubscript && Tokens.Next.Kind == TokenKind.Name && Tokens.Next.Text.Length == 1)
        {
            return label with { Tag = Tokens.Take().Text };
        }

        var takesPlace = label is { Kind: not (LabelKind.Reaction or LabelKind.Constant), Point: null } || Tokens.Peek(1).Text == "x"
            || (label is { Kind: LabelKind.Reaction, Tag: "" } && (label.IsReference || BracketIsPlace() || HasSeveralReactions));
        if (!isSubscript && !(takesPlace && Tokens.Next.Is(TokenKind.Open, "(")))
        {
            return label with { Side = SideOfJump() };
        }

        var open = Tokens.Expect(TokenKind.Open, "a place in brackets is expected here.");
        if (Tokens.Next.Text == "x" && Tokens.Peek(1).IsEquals())
        {
            Tokens.Skip(2);
        }

        var place = Expression();
        Closed(open, place.Value);
        return label with { At = place.Value is Syntax.Name { Text: "x" } ? null : place, Side = SideOfJump() };
    }

    /// <summary>R(L) = ... and R(L) L are of a reaction at a place, and R(L - a) - ... a moment of one.</summary>
    private bool BracketIsPlace()
    {
        var ahead = 0;
        while (!Tokens.Peek(ahead).EndsFormula() && Tokens.Peek(ahead).Kind != TokenKind.Close)
        {
            ahead++;
        }

        var after = Tokens.Peek(ahead + 1);
        var isMultiplied = !after.EndsFormula() && after.Text is not ("+" or "-");
        return after.IsEquals() || (ahead == 2 && isMultiplied);
    }

    private Side? SideOfJump()
    {
        var isBraced = Tokens.Peek(1).Text == "{";
        var sign = Tokens.Peek(isBraced ? 2 : 1).Text;
        if (Tokens.Next.Text != "^" || sign is not ("+" or "-"))
        {
            return null;
        }

        Tokens.Skip(isBraced ? 4 : 2);
        return sign == "-" ? Side.Left : Side.Right;
    }
}
