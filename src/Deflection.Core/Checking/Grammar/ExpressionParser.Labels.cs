using System.Text.RegularExpressions;

namespace Deflection.Core.Checking;

/// <summary>The labels in a side, with their primes, places and sides of a jump.</summary>
internal sealed partial class ExpressionParser
{
    private const int LongestDerivative = 28;
    private const int LongestCoefficient = 8;
    private const int MostLabels = 500;

    private readonly bool holdsDerivative = outline.Tokens.All.Zip(outline.Tokens.All.Skip(1))
        .Any(pair => pair.First.Text.StartsWith("dx", StringComparison.Ordinal) || (pair.First.Text, pair.Second.Text) is ("d", "x"));

    private readonly bool hasSeveralReactions = outline.Tokens.All.Count(token => token is { Kind: TokenKind.Name, Text: ['R', ..] }) > 1;

    private Role role;
    private int sideStart;
    private int sideEnd;
    private int labels;
    private bool expectsValue = vocabulary.Asked is { IsCurve: false };

    /// <summary>The unit in M [kNm] = 54, or the range in M(0 &lt; x &lt; a) = ..., which the statement takes over.</summary>
    public (UnitSyntax? Unit, Stretch? Range) Heading { get; set; }

    /// <summary>Reads a range, as the grammar of a statement has it.</summary>
    public required Func<Stretch> Range { get; init; }

    /// <summary>Reads a place, as the grammar of a statement has it.</summary>
    public required Func<Expression> Place { get; init; }

    private Token SideEnder => Tokens.Peek(sideEnd - Tokens.Index);

    /// <summary>Whether the side is the first of an equation.</summary>
    private bool OpensEquation => role == Role.FirstSide && (Outline.IsRelation(SideEnder) || SideEnder.Text == ":");

    [GeneratedRegex(@"^(?:frac\{d(?:\^\{?(?<order>[2-4])\}?)?(?<of>[A-Za-z]+(?:_\w+)?)(?:\(x\))?\}\{dx(?:\^(?:\{\k<order>\}|\k<order>))?\}"
        + @"|\(d(?:\^(?<order>[2-4]))?(?<of>[A-Za-z]+(?:_\w+)?)\)/(?:\(dx(?:\^\k<order>)?\)|dx(?:\^\k<order>)?)"
        + @"|(?<factors>[A-Za-z_0-9]*?)d(?:\^?(?<order>[2-4]))?(?<of>[A-Za-z]+(?:_\w+)?)(?:\(x\))?/(?:\(dx(?:\^?\k<order>)?\)|dx(?:\^?\k<order>)?))")]
    private static partial Regex Leibniz();

    /// <summary>A derivative in Leibniz's notation, such as EI d²y/dx².</summary>
    private Syntax? Derivative()
    {
        if (!holdsDerivative
            || !(Tokens.Next.Text.Contains('d') || Tokens.Next.Kind == TokenKind.Fraction || Tokens.Peek(1).Text is ['d', ..]))
        {
            return null;
        }

        var first = Tokens.Next;
        var texts = Enumerable.Range(0, LongestDerivative).Select(Tokens.Peek)
            .Select(token => token.Kind == TokenKind.Fraction ? "frac" : token.Text).ToList();
        var match = Leibniz().Match(string.Concat(texts));
        var (count, length) = (0, 0);
        for (; length < match.Length; count++)
        {
            length += texts[count].Length;
        }

        var factors = match.Groups["factors"].Value;
        var order = match.Groups["order"].Value is [var digit] ? digit - '0' : 1;
        var isWhole = match.Success && length == match.Length && factors.Length < first.Text.Length + 1 && Tokens.Peek(count).Text != "^"
            && (order == 1 || match.Value.TrimEnd('}', ')')[^1] != 'x');
        if (!isWhole || first.Kind == TokenKind.Number || vocabulary.Label(match.Groups["of"].Value, first.Position) is not { } label
            || !vocabulary.CanSpell(factors))
        {
            return null;
        }

        Tokens.Skip(count);
        return Run([.. Names(first, factors), Qualified(label with { Derivative = order })]);
    }

    /// <summary>A word such as EIy or δ_B that names what its side is about. The beam's own w does so only in "w = ...".</summary>
    private Syntax? NamingLabel(Token word)
    {
        var isPrimed = Tokens.Next is { Kind: TokenKind.Mark, Text: ['\'', ..] };
        var isAlone = role != Role.Place && IsWholeSide();
        if (role == Role.Place || !(isPrimed || isAlone || OpensEquation))
        {
            return null;
        }

        var isSpelt = vocabulary.CanSpell(word.Text) && !(vocabulary.Model.IsInfluenceLine && word.Text == "IL");
        for (var split = 0; split < Math.Min(word.Text.Length, LongestCoefficient); split++)
        {
            if (vocabulary.Label(word.Text[split..], word.Position) is { } label && vocabulary.Readings(word.Text[..split]) is [var factors]
                && (isPrimed || NamesResult(label, isAlone && factors.TrueForAll(vocabulary.IsInRigidity), isSpelt)))
            {
                return Run([.. Names(word, word.Text[..split]), Qualified(label)]);
            }
        }

        if (!isAlone || !OpensEquation || isSpelt || Array.Exists(Functions, word.Text.EndsWith))
        {
            return null;
        }

        var name = WithoutRigidity(word.Text);
        var tag = name.Contains('_') ? name[(name.IndexOf('_') + 1)..] : "";
        return Run(
            [.. Names(word, word.Text[..^name.Length]), Qualified(new Label(word.Position, name, null).Tagged(tag, vocabulary.Points))]);
    }

    private bool NamesResult(Label label, bool isAlone, bool isSpelt)
    {
        if (label.Quantity?.Selector == "name")
        {
            return isAlone && (role == Role.FirstSide || vocabulary.Asked is null or { Name: not null }) && Tokens.Index - 1 == sideStart;
        }

        var fits = vocabulary.Asked is { } asked ? label.Fits(asked) : Tokens.Next.Text == "(";
        if (isSpelt)
        {
            return isAlone && OpensEquation && !label.IsQualified && (fits || Tokens.Peek(1).Text == "x");
        }

        if (label.Point == "L" && Tokens.Next.Text == "/")
        {
            throw Tokens.Error($"{label.Text}/... could be a place or a quotient. Write the place in parentheses, as in y(L/2).");
        }

        // Among other terms, w, F or M_0 is more likely a load that the beam lacks.
        var isLikeLoad = label.Text[0] is 'w' or 'W' or 'F' or 'Q' or 'M' or 'f' or 'p' && label.Point is "" or "0"
            && label.Extreme == Reduction.None && !(label.Text == "M" && (fits || vocabulary.Asked is null));
        var isOnlyLabel = SideEnder.Kind == TokenKind.End && vocabulary.Asked is null;
        var headsStatement = role == Role.FirstSide && (isOnlyLabel || SideEnder.Text is ":" or "at" or "(");
        return isAlone
            ? Outline.IsRelation(SideEnder) || label.IsFirm || label.IsQualified || headsStatement
            : OpensEquation && !isLikeLoad;
    }

    /// <summary>A result within a value: M(0), or a label with a subscript such as δ_B. R_A is among the names that spell a word.</summary>
    private Syntax? ReferredLabel(Token word)
    {
        var stem = WithoutRigidity(word.Text);
        if (role == Role.Place || vocabulary.Readings(word.Text, withReferences: true).Count > 0
            || vocabulary.Label(stem, word.Position) is not { } label)
        {
            return null;
        }

        // In M(L - x), M is more likely a load that the beam lacks.
        var isPlaced = Tokens.Next.Text == "(" && stem is "R" or "M" or "V" or "theta" or "delta" or "y" or "v" && (stem == "R"
            || !Enumerable.Range(1, outline.Past(0) - 1).Any(ahead => Tokens.Peek(ahead).Text is "+" or "-" or [.., 'x']));
        var isTagged = stem.Contains('_')
            && (label.Point is [>= 'A' and <= 'H', ..] or "mid" or "tip" || vocabulary.Points.Contains(label.Point)
            || label.Extreme != Reduction.None || label.Side is not null || label.Quantity?.Site is Site.Whole or Site.Mode);
        return isPlaced || isTagged ? Run([.. Names(word, word.Text[..^stem.Length]), Qualified(label)]) : null;
    }

    private string WithoutRigidity(string word) => word is ['E', 'I', _, ..] && vocabulary.CanSpell("EI") ? word[2..] : word;

    /// <summary>Whether the word just taken has only a coefficient before it, and only its own marks and brackets after it.</summary>
    private bool IsWholeSide()
    {
        var ahead = 0;
        while (ahead < sideEnd - Tokens.Index && ahead < LongestDerivative
            && Tokens.Peek(ahead) is { Kind: TokenKind.Mark or TokenKind.Open or TokenKind.Close } or { Text: "_" or "max" or "min" })
        {
            ahead = outline.Past(ahead);
        }

        var before = Tokens.Index - 1 - sideStart;
        return ahead >= sideEnd - Tokens.Index && before <= LongestCoefficient && Enumerable.Range(-1 - before, before).Select(Tokens.Peek)
            .All(token => token.Kind switch
            {
                TokenKind.Name => vocabulary.Readings(token.Text) is [var names] && names.TrueForAll(vocabulary.IsInRigidity),
                TokenKind.Operator => token.Text is "*" or "-" or "+",
                _ => token.Kind is TokenKind.Number or TokenKind.Open or TokenKind.Close,
            });
    }

    /// <summary>Reads the primes and the place of y''(L), y|_{x = L} or V(a)^-.</summary>
    private Label Qualified(Label label)
    {
        Limits.Check(++labels, MostLabels, "number of labels in a claim");
        while (Tokens.Next is { Kind: TokenKind.Mark, Text: ['\'', ..] })
        {
            label = label with { Derivative = label.Derivative + Tokens.Take().Text.Length };
        }

        Tokens.Accept(TokenKind.Mark, "|");
        var isSubscript = Tokens.Accept("_");
        if (isSubscript && Tokens.Next.Kind != TokenKind.Open)
        {
            label = Tagged(label, Tokens.Take());
        }
        else if (isSubscript || (!TakeHeadingUnit() && TakesBrackets(label)))
        {
            var open = Tokens.Take();
            label = (Label)Nested(() => Bracketed(label));
            Closed(open, label);
            TakeHeadingUnit();
        }

        label = Sided(label);
        if (role == Role.FirstSide)
        {
            Units.Wanted = label.Derived?.Dimension ?? vocabulary.Asked?.Dimension;
            expectsValue = vocabulary.Asked is { } asked
                ? !asked.IsCurve
                : label.At is not null || label.Point is [>= 'A'] || label.Extreme != default;
        }

        return label;
    }

    /// <summary>After R_A a bracket is a factor, and after R it may be one.</summary>
    private bool TakesBrackets(Label label) => Tokens.Next.Is(TokenKind.Open, "(") && !outline.StartsRemark && !label.IsProse
        && ((Tokens.Peek(1).Text == "x" && Tokens.Peek(2).Text is ")" or "=") || label switch
        {
            { Quantity.Site: Site.Whole or Site.Stretch } => false,
            { Quantity.Site: Site.Support, Point: "" } => Tokens.Peek(outline.Past(0)).Text is not ("+" or "-") || hasSeveralReactions
                || vocabulary.Forks.Take(("brackets after", label.Position), true, false),
            _ => label.Point is not ([>= 'A' and <= 'H'] or "L" or "R") || Outline.IsComparison(outline.Ender(1))
                || (vocabulary.Model.IsInfluenceLine && Outline.IsRelation(Tokens.Peek(outline.Past(0)))),
        });

    private bool TakeHeadingUnit()
    {
        var isEnclosed = Tokens.Next.Text is "(" or "[";
        var isHeading = role == Role.FirstSide && vocabulary.Model.Units != UnitSystem.None && (isEnclosed || Tokens.Next.Text == "/")
            && Units.At(1) is var (_, end) && Outline.IsRelation(Tokens.Peek(isEnclosed ? end + 1 : end));
        Tokens.Skip(isHeading && !isEnclosed ? 1 : 0);
        Heading = isHeading ? Heading with { Unit = Units.Take() } : Heading;
        return isHeading;
    }

    /// <summary>What the brackets of a label hold: a subscript, x, a range, or a place with its side.</summary>
    private Label Bracketed(Label label)
    {
        var (first, isOneToken) = (Tokens.Next, Tokens.Peek(1).Kind == TokenKind.Close);
        if (isOneToken && first.Text is "max" or "min" or "mid" or "tip" or "left" or "right")
        {
            return Tagged(label, Tokens.Take());
        }

        if (Outline.IsComparison(outline.Ender()) || (isOneToken && first.Text == "x"))
        {
            Heading = isOneToken ? Heading : Heading with { Range = Range() };
            Tokens.Skip(isOneToken ? 1 : 0);
            return label with { IsOfX = true };
        }

        var place = Place();
        return place.Value switch
        {
            Landmark { IsPoint: true } point when !label.IsQualified =>
                Sided(label with { Point = point.Word, Text = $"{label.Text}_{point.Word}" }),
            Syntax.Sum { Terms: [.., var last] } when last is Syntax.Number { Value.IsZero: true }
                or Syntax.Negation { Operand: Syntax.Number { Value.IsZero: true } } =>
                label with { At = place, Side = last is Syntax.Negation ? Side.Left : Side.Right },
            _ => Sided(label with { At = place }),
        };
    }

    private Label Tagged(Label label, Token tag) => tag.Text.Length > 0 && tag.Text.All(char.IsAsciiLetterOrDigit)
        ? (label with { Text = $"{label.Text}_{tag.Text}" }).Tagged(tag.Text, vocabulary.Points)
        : throw new FormulaException(Tokens.Text, tag.Position, "a subscript is expected here.");

    /// <summary>A raised sign is the side of a jump, and after max says whether the highest or the lowest value is meant.</summary>
    private Label Sided(Label label)
    {
        Side? side = Tokens.Accept(TokenKind.Mark, ClaimLexer.Before) ? Side.Left : Tokens.Accept(TokenKind.Mark, ClaimLexer.After)
            ? Side.Right : null;
        return side is not null && label is { Extreme: Reduction.Largest, At: null }
            ? label with { Extreme = side == Side.Left ? Reduction.Lowest : Reduction.Highest, IsRaised = true }
            : label with { Side = side ?? label.Side, IsRaised = label.IsRaised || side is not null };
    }

    /// <summary>|V|_max is |V_max|.</summary>
    private Label WithExtremeAfterBars(Label label)
    {
        var ahead = Tokens.Next.Text != "_" ? 0 : Tokens.Peek(1).Kind == TokenKind.Open ? 2 : 1;
        var tag = Tokens.Peek(ahead);
        Tokens.Skip(tag.Text is "max" or "min" ? (ahead == 2 ? 4 : ahead + 1) : 0);
        return tag.Text is "max" or "min" ? Tagged(label, tag) : label;
    }
}
