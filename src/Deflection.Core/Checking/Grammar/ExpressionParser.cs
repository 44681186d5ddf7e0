namespace Deflection.Core.Checking;

/// <summary>What a formula is to its statement, which decides whether a word in it may be a label.</summary>
internal enum Role
{
    FirstSide,
    LaterSide,
    Place,
}

/// <summary>Reads one side of a claim as people write it. Where that has several readings, the tree holds them all.</summary>
internal sealed partial class ExpressionParser(Outline outline, Vocabulary vocabulary) : SyntaxParser(outline.Tokens)
{
    private static readonly Dictionary<string, string> Reciprocals = new() { ["sec"] = "cos", ["csc"] = "sin", ["cot"] = "tan" };

    private static readonly string[] Functions = [.. FunctionNames.All.Concat(Reciprocals.Keys).OrderByDescending(name => name.Length)];

    // The products whose factors show no bracket, so that a power after them belongs to the last one, as in PL^3 and {PL}^3.
    private readonly HashSet<Syntax> runs = new(ReferenceEqualityComparer.Instance);
    private readonly bool hidesBraces = outline.Tokens.Text.AsSpan().IndexOfAny('\\', '〖') >= 0;
    private bool readsArgument;
    private (UnitSyntax Unit, int End)? lastUnit;

    public UnitPhrases Units { get; } = new(outline.Tokens, vocabulary);

    public override bool StartsFactor =>
        Tokens.Next.Leaf is Label || (base.StartsFactor && !outline.StartsRemark && !StartsAside && !StartsUnitOfX);

    /// <summary>Whether a bracket holds the T or C of an axial force, or the quantity before it in other units.</summary>
    public bool StartsAside => Tokens.Next.Is(TokenKind.Open, "(") && (HoldsSenseOfAxialForce || HoldsConversion);

    public bool StartsUnitOfX => Tokens.Next.Text == "x" && Tokens.Peek(1).Text == "in" && Tokens.Peek(2).Kind == TokenKind.Name;

    private bool HoldsSenseOfAxialForce =>
        (vocabulary.Model.HasAxialFields || vocabulary.Model.IsStandIn) && Tokens.Peek(1).Text is "T" or "C"
        && Tokens.Peek(2).Text == ")" && Tokens.Index > sideStart && !vocabulary.Symbols.Contains(Tokens.Peek(1).Text);

    private bool HoldsConversion => lastUnit is var (before, index) && index == Tokens.Index && Tokens.Next.FollowsSpace
        && (Tokens.Peek(1).Text is "-" or "+" ? 2 : 1) is var number && Tokens.Peek(number).Kind == TokenKind.Number
        && Units.At(number + 1) is var (unit, end) && unit.Dimension == before.Unit.Dimension
        && unit.Dimension == (Units.Wanted ?? unit.Dimension)
        && Tokens.Peek(end).Text == ")" && outline.End(end + 1) == end + 1;

    /// <summary>The x of 2.5 x 10^3, and between factors where no formula in x can be meant.</summary>
    private bool StartsTimesSign => Tokens.Next.Is(TokenKind.Name, "x") && Tokens.Peek(1) is var after
        && ((after.Text == "10" && Tokens.Peek(2).Text == "^") || (expectsValue && after.Kind == TokenKind.Number)
            || (expectsValue && Tokens.Next.FollowsSpace && after is { FollowsSpace: true, Kind: TokenKind.Open or TokenKind.Name }
                && outline.Ender().Text != "at"));

    public Expression Expression(Role role)
    {
        var (start, outer) = (Tokens.Next.Position, (this.role, sideStart, sideEnd));
        (this.role, sideStart, sideEnd) = (role, Tokens.Index, Tokens.Index + outline.End());
        var value = Sum();
        (this.role, sideStart, sideEnd) = outer;

        // A single unit at the end belongs to the whole, as in 36x - 6x^2 kNm.
        var endsInOnlyUnit = lastUnit?.End == Tokens.Index && value.Nodes.OfType<UnitSyntax>().Count() == 1;
        return new(value,
            Tokens.Text[start..Math.Max(start, Tokens.Next.Position)].Trim())
        { Unit = endsInOnlyUnit ? lastUnit?.Unit : null };
    }

    /// <summary>A divisor may end early at a space, at an opening bracket, or after a number over a number.</summary>
    protected override Syntax.Divisor Divisor(IReadOnlyList<Syntax> dividend)
    {
        List<Syntax> factors = [Signed()];
        var isNumberOverNumber = IsNumber(dividend[^1]) && IsNumber(factors[0]);
        var isCoefficient = isNumberOverNumber && dividend.Count == 1 && Tokens.Next.FollowsSpace;
        var early = new List<int>();

        // Nothing divides by a Macaulay bracket, which is zero over part of the beam.
        while (StartsFactor && !StartsTimesSign && !Tokens.Next.Is(TokenKind.Open, "<") && !StartsBracketFunction)
        {
            if (Tokens.Next is { FollowsSpace: true } or { Kind: TokenKind.Open or TokenKind.Fraction }
                || (isNumberOverNumber && factors.Count == 1))
            {
                early.Add(factors.Count);
            }

            factors.Add(Juxtaposed());
        }

        // 5/384 wL^4 is plainly a coefficient and its factors.
        int[] plain = isCoefficient && factors.Count > 1 ? [1, factors.Count] : [factors.Count];
        return new(factors[0].Position, factors, [.. plain.Union(Enumerable.Reverse(early))]);
    }

    protected override Syntax Juxtaposed()
    {
        if (!StartsTimesSign)
        {
            return base.Juxtaposed();
        }

        Tokens.Skip(1);
        return Signed();
    }

    /// <summary>A unit binds to the factor before it, so 72 kN/6 m divides by the metres too.</summary>
    protected override Syntax Power()
    {
        var isExponent = Tokens.Peek(-1).Text == "^" || (Tokens.Peek(-2).Text == "^" && Tokens.Peek(-1).Text is "-" or "+");
        var power = base.Power();
        power = power is Syntax.Power raised ? OnLast(raised.Base, raised) : power;
        if (isExponent || power is Label || Units.Take() is not { } unit)
        {
            return power;
        }

        lastUnit = (unit, Tokens.Index);
        return new Syntax.Product(power.Position, [power, unit]);
    }

    protected override Syntax Primary()
    {
        var (token, isArgument, isExponent) = (Tokens.Next, readsArgument, Tokens.Peek(-1).Text == "^");
        readsArgument = false;
        if ((Derivative() ?? (token.Leaf is Label ? Qualified((Label)Tokens.Take().Leaf!) : null)) is { } label)
        {
            return label;
        }

        if (token.Kind == TokenKind.Name)
        {
            return Word();
        }

        var inner = base.Primary();
        return (token.Kind == TokenKind.Open ? token.Text : "", inner) switch
        {
            ("<", _) => new BracketSyntax(token.Position, inner, MayBeGroup: false),
            ("|", _) => new SizeSyntax(token.Position, inner is Label barred ? WithExtremeAfterBars(barred) : inner),
            ("[" or "{", Syntax.Sum { Terms: [Syntax.Name { Text: "x" }, ..] } sum)
                when !isArgument && !isExponent && !sum.Terms.Skip(1).Any(term => term.HoldsX) =>
                new BracketSyntax(token.Position, inner, MayBeGroup: true),
            ("{", Syntax.Product product) when hidesBraces && !product.Factors.Any(factor => factor is Syntax.Divisor) =>
                Run(product.Factors),
            ("(" or "[" or "{", Syntax.Product product) => product with { },
            ("(", Label { Derivative: > 0 } derivative) => Qualified(derivative),
            _ => inner,
        };
    }

    protected override Syntax Argument()
    {
        readsArgument = true;
        return base.Argument();
    }

    /// <summary>Also reads ln 2, sin kx, sin^2(x) and sec(x).</summary>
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

        var isOneFactor = Tokens.Next.Kind is TokenKind.Open or TokenKind.Fraction || function.Text is "ln" or "sqrt";
        List<Syntax> factors = [Tokens.Next.Kind == TokenKind.Name && !isOneFactor ? Power() : Argument()];
        while (!isOneFactor && Tokens.Next is { Kind: TokenKind.Name, FollowsSpace: false })
        {
            factors.Add(Power());
        }

        var argument = new Syntax.Product(function.Position, factors);
        var call = Reciprocals.TryGetValue(function.Text, out var below)
            ? new Syntax.Product(function.Position, [new Syntax.Divisor(Apply(function with { Text = below }, argument))])
            : Apply(function, argument);
        return exponent is null ? call : new Syntax.Power(function.Position, call, exponent);
    }

    private static bool IsNumber(Syntax node) => node is Syntax.Number or Syntax.Negation { Operand: Syntax.Number };

    private Syntax OnLast(Syntax factor, Syntax.Power raised) => factor is Syntax.Product run && runs.Contains(run)
        ? new Syntax.Product(run.Position, [.. run.Factors.SkipLast(1), OnLast(run.Factors[^1], raised)])
        : raised with { Base = factor };

    private Syntax Run(IReadOnlyList<Syntax> factors)
    {
        var run = factors is [var only] ? only : new Syntax.Product(factors[0].Position, factors);
        runs.UnionWith(factors.Count > 1 ? [run] : []);
        return run;
    }

    private bool StartsBracketFunction => Tokens.Peek(1).Text == "(" && (Tokens.Next.Text, Tokens.Peek(2).Text, Tokens.Peek(3).Text)
        is ("max", "0", ",") or ("H" or "u", "x", "-") && !vocabulary.CanSpell(Tokens.Next.Text);

    /// <summary>A word as a label, a function, or a run of names.</summary>
    private Syntax Word()
    {
        if (StartsBracketFunction)
        {
            return BracketFunction();
        }

        // LaTeX parts the two letters of ΔT.
        var word = Tokens.Take();
        var isParted = word.Text == "Delta" && Tokens.Next.Kind == TokenKind.Name && vocabulary.CanSpell(word.Text + Tokens.Next.Text);
        word = isParted ? word with { Text = word.Text + Tokens.Take().Text } : word;
        if ((NamingLabel(word) ?? Function(word) ?? ReferredLabel(word)) is { } whole)
        {
            return whole;
        }

        return Run(Names(word, word.Text));
    }

    /// <summary>max(0, x - a) is a Macaulay bracket, and the step H(x - a) is that to the power 0.</summary>
    private Syntax BracketFunction()
    {
        var (name, open) = (Tokens.Take(), Tokens.Take());
        Tokens.Skip(name.Text == "max" ? 2 : 0);
        var bracket = new BracketSyntax(name.Position, Closed(open, Nested(Sum)), MayBeGroup: false);
        return name.Text == "max" ? bracket : new Syntax.Power(name.Position, bracket, new Syntax.Number(name.Position, 0));
    }

    /// <summary>A word that ends in the name of a function, as Psin and ln2 do.</summary>
    private Syntax? Function(Token word)
    {
        if (Tokens.Next.Kind == TokenKind.Open && FormulaParser.IsForeignFunction(word.Text) && !vocabulary.Symbols.Contains(word.Text))
        {
            throw FormulaParser.UnknownFunction(Tokens.Text, word);
        }

        var letters = word.Text.TrimEnd([.. "0123456789"]);
        var digits = word.Text[letters.Length..];
        var name = Array.Find(Functions, name => letters.EndsWith(name, StringComparison.Ordinal));
        if (name is null || ((digits.Length > 0 || Tokens.Next.Text != "(") && vocabulary.CanSpell(word.Text)))
        {
            return null;
        }

        var call = digits.Length == 0 ? Nested(() => Call(word with { Text = name }))
            : name == "integral" || Reciprocals.ContainsKey(name) ? throw FormulaParser.UnknownFunction(Tokens.Text, word)
            : Apply(word with { Text = name }, new Syntax.Number(word.Position, Rational.Parse(digits)));
        return Run([.. Names(word, letters[..^name.Length]), call]);
    }

    /// <summary>The beam's symbols, results such as R_A, and names that the beam lacks, in the letters of a word.</summary>
    private List<Syntax> Names(Token word, string letters)
    {
        FormulaException Error(string cause) => new(Tokens.Text, word.Position, cause);
        var isNumberTimes = expectsValue && letters is ['x', _, ..] && letters.Skip(1).All(char.IsAsciiDigit)
            && Tokens.Index > sideStart + 1;
        var standsApart = (word.FollowsSpace || Tokens.Peek(-2).Text is "(" or "") && Tokens.Peek(-2).Text is not ("*" or "/")
            && Tokens.Next is not ({ Text: "^" or "*" or "/" } or { Kind: TokenKind.Open, FollowsSpace: false });
        var names = vocabulary.Readings(letters, withReferences: true) switch
        {
            [var only] => only,
            [var one, var other, ..] =>
                throw Error($"'{letters}' can mean {string.Join('*', one)} or {string.Join('*', other)}. Write the one you mean."),
            _ when isNumberTimes => null,
            _ => UnknownNames.Split(letters, standsApart, vocabulary) ?? throw Error(
                $"the word '{word.Text}' is not understood. It is no label, direction, place or unit, and no product of the beam's "
                    + $"symbols."),
        };
        return names?.ConvertAll<Syntax>(name => name.Contains('_') && vocabulary.References.Contains(name)
            ? vocabulary.Label(name, word.Position)!
            : new Syntax.Name(word.Position, name)) ?? [new Syntax.Number(word.Position, Rational.Parse(letters[1..]))];
    }
}
