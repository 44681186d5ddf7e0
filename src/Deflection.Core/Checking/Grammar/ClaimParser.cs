namespace Deflection.Core.Checking;

/// <summary>
/// The grammar of a claim: statements, each a chain of sides with directions, and with places or a range before or after it.
/// </summary>
internal sealed class ClaimParser
{
    private readonly TokenStream tokens;
    private readonly ExpressionParser expressions;
    private readonly List<Statement> statements = [new()];
    private readonly bool asksPlace;
    private bool expectsSide = true;
    private Token? pendingDirection;

    private ClaimParser(TokenStream tokens, Question question)
    {
        this.tokens = tokens;
        asksPlace = question is MaximumQuestion { AsksPlace: true };
        expressions = new(tokens);
    }

    private Statement Current => statements[^1];

    /// <summary>As "y(L) = 0" is, before a colon and what follows from it.</summary>
    private bool IsCondition => Current.Sides is [{ IsName: true }, { Value: Syntax.Number { Value.IsZero: true } }];

    private bool StartsExpression => expressions.StartsSum || tokens.Next.Leaf is Landmark;

    public static List<Statement> Parse(string text, Vocabulary vocabulary)
    {
        using var budget = StepBudget.Bounded(Limits.ParsingSteps);
        var respelled = Shorthands.Respell(text, new ClaimLexer(text, vocabulary.Symbols).Read(), vocabulary);
        var words = Phrases.Find(respelled, vocabulary);
        var punctuated = Punctuation.Resolve(words, vocabulary.Question);
        var withUnits = new UnitPhrases(text, punctuated, vocabulary).Find();
        var parser = new ClaimParser(new(text, new NameResolver(text, withUnits, vocabulary).Resolve()), vocabulary.Question);
        return LooseLabels.Settle(parser.Statements(), vocabulary);
    }

    private static bool IsX(Expression side) => side.Value is Syntax.Name { Text: "x" } or Label { Kind: LabelKind.Place };

    private List<Statement> Statements()
    {
        while (tokens.Next.Kind != TokenKind.End)
        {
            if (tokens.Next.Kind == TokenKind.Mark)
            {
                Follow(tokens.Take());
            }
            else
            {
                SideOrRange();
            }
        }

        if (tokens.Peek(-1).IsEquals() || pendingDirection is not null || !statements.Exists(statement => statement.Expressions.Any()))
        {
            throw tokens.Error("the claim ends where a number or a name is expected.");
        }

        return statements.FindAll(statement => statement.Expressions.Any());
    }

    private void Follow(Token mark)
    {
        switch (mark.Text)
        {
            case ":" when Current.HasValue && (Current.Places.Count > 0 || tokens.Next.Leaf is Label { IsReference: false } || IsCondition):
            case "at" or "for" when Current.HasValue && tokens.Next.Leaf is Label { IsReference: false, Kind: not LabelKind.Place }:
                Begin();
                break;
            case ":" when Current is { Sides: [_, ..], Range: null, Places: [] } && !Current.Sides[^1].IsName && expressions.StartsSum
                && !StartsRange():
                throw new FormulaException(
                    tokens.Text, mark.Position, "a colon after a value could divide or separate. Write / or a semicolon.");
            case "=" or "≈" or "about" or ":":
                expectsSide = true;
                break;
            case ";":
                Begin();
                break;
            case "(" or "," or "and":
                Separate(mark);
                break;
            case "left" or "right":
                Current.Side = mark.Text == "left" ? Side.Left : Side.Right;
                break;
            case "left of" or "right of" when Current.Sides is [.., { IsName: false } last] && asksPlace && Current.Places.Count == 0:
                Current.Sides[^1] = last with { Origin = OriginAfter(mark) };
                break;
            case "left of" or "right of" or "just left of" or "just right of":
                Current.Side = mark.Text is "left of" or "just left of" ? Side.Left : Side.Right;
                Places();
                break;
            case "at" or "for":
                PlacesOrRange();
                break;
            case "from":
                From();
                break;
            default:
                Direct(Directions.Words.Contains(mark.Text) ? mark : throw Unexpected(mark));
                break;
        }
    }

    private FormulaException Unexpected(Token token) => new(tokens.Text, token.Position, $"'{token.Text}' is not expected here.");

    private void Begin()
    {
        statements.Add(new());
        expectsSide = true;
    }

    /// <summary>After a comma comes more about the same statement, or the next one.</summary>
    private void Separate(Token mark)
    {
        if (!Current.HasValue && !(Current.Places.Count > 0 && tokens.Peek(-2).Text != ":" && StartsPlace()))
        {
            expectsSide = true;
        }
        else if (StartsPlace() || (mark.Text == "(" && tokens.Next.Leaf is Landmark) || (!asksPlace && StartsDistance()))
        {
            Places();
        }
        else if (StartsExpression && !StartsRange())
        {
            Begin();
        }
    }

    private void Direct(Token direction)
    {
        if (direction.Text == "±" || !Current.HasValue)
        {
            pendingDirection = pendingDirection is null ? direction : throw Unexpected(direction);
            return;
        }

        // The word holds for every value of the chain that has none yet.
        if (Current.Sides[^1].Direction is { } given && given.Text != direction.Text)
        {
            throw Unexpected(direction);
        }

        for (var i = 0; i < Current.Sides.Count; i++)
        {
            Current.Sides[i] = Current.Sides[i] with { Direction = Current.Sides[i].Direction ?? direction };
        }
    }

    private void SideOrRange()
    {
        if (StartsRange())
        {
            Range();
            return;
        }

        if (StartsPlace() || tokens.Next.Leaf is Landmark)
        {
            Places();
            return;
        }

        if (!expectsSide)
        {
            throw Unexpected(tokens.Next);
        }

        // In "force 3wL/8", the word is a side of its own.
        var isWord = tokens.Next.Leaf is Label { IsProse: true };
        var side = isWord ? new Expression(tokens.Next.Leaf!, tokens.Take().Text) : expressions.Expression();
        Current.Sides.Add(side.IsName ? side : side with { Direction = pendingDirection });
        pendingDirection = side.IsName ? pendingDirection : null;
        expectsSide = isWord;
    }

    private bool StartsPlace() => tokens.Next.Is(TokenKind.Name, "x") && tokens.Peek(1).IsEquals();

    /// <summary>As in "2.5 m from the left end".</summary>
    private bool StartsDistance() => LengthOfExpression(0) is > 0 and var length && tokens.Peek(length).Is(TokenKind.Mark, "from")
        && tokens.Peek(length + 1).Leaf is Landmark && tokens.Peek(length + 2).Text is not ("to" or "and");

    private Token EndOfExpression(int ahead = 0) => tokens.Peek(LengthOfExpression(ahead));

    private int LengthOfExpression(int ahead)
    {
        for (var depth = 0; tokens.Peek(ahead).Kind != TokenKind.End && (depth > 0 || !tokens.Peek(ahead).EndsFormula()); ahead++)
        {
            depth += tokens.Peek(ahead).Kind == TokenKind.Open ? 1 : 0;
            depth -= tokens.Peek(ahead).Kind == TokenKind.Close ? 1 : 0;
        }

        return ahead;
    }

    private bool StartsRange() => EndOfExpression().IsComparison();

    private void PlacesOrRange()
    {
        if (StartsRange())
        {
            Range();
        }
        else
        {
            Places();
        }
    }

    private void Places()
    {
        var goesOn = true;
        while (goesOn)
        {
            var place = Place();
            if (tokens.Accept(TokenKind.Mark, "to"))
            {
                SetRange(new(place, Place()));
                return;
            }

            Current.Places.Add(place);
            goesOn = AcceptFurtherPlace();
        }

        expectsSide = !Current.HasValue;
    }

    /// <summary>After the value, "= 3 m" and "(about 0.58 L)" spell the place again, and "and L" adds another.</summary>
    private bool AcceptFurtherPlace()
    {
        var isRemark = tokens.Next.Is(TokenKind.Mark, "(") && tokens.Peek(1).IsEquals();
        var isListed = tokens.Next is { Kind: TokenKind.Mark, Text: "and" or "," } && !tokens.Peek(1).EndsFormula()
            && tokens.Peek(1).Leaf is not Label
            && EndOfExpression(1) is { Kind: TokenKind.End } or { Text: "and" or "," or ";" };
        if (!Current.HasValue || !(isRemark || isListed || tokens.Next.IsEquals()))
        {
            return false;
        }

        tokens.Skip(isRemark ? 2 : 1);
        return true;
    }

    private Expression Place()
    {
        var isCoordinate = (tokens.Next.Text == "x" || tokens.Next.Leaf is Label { Kind: LabelKind.Place }) && tokens.Peek(1).IsEquals();
        tokens.Skip(isCoordinate ? 2 : 0);
        var place = expressions.Expression();
        if (!isCoordinate && place.Value is not Landmark && tokens.Next is { Kind: TokenKind.Mark, Text: "left of" or "right of" })
        {
            return place with { Origin = OriginAfter(tokens.Take()) };
        }

        var hasOrigin = tokens.Next.Is(TokenKind.Mark, "from") && tokens.Peek(1).Leaf is Landmark;
        return hasOrigin && tokens.Accept(TokenKind.Mark, "from") ? place with { Origin = (Landmark)tokens.Take().Leaf! } : place;
    }

    /// <summary>The start of the distance in "2 m left of midspan".</summary>
    private Landmark OriginAfter(Token mark) => tokens.Next.Leaf is Landmark
        ? (Landmark)tokens.Take().Leaf! with { Way = mark.Text == "left of" ? -1 : 1 }
        : throw tokens.Error("a distance is measured from a named place, such as midspan. Give x from the left end.");

    /// <summary>"from 0 to a" is a range, and "from the left end" says where a distance starts.</summary>
    private void From()
    {
        if (tokens.Next.Leaf is Landmark origin && tokens.Peek(1).Text is not ("to" or "and") && Current.HasValue)
        {
            tokens.Take();
            Current.Sides[^1] = Current.Sides[^1] with { Origin = origin };
            return;
        }

        var from = Place();
        var isJoined = tokens.Accept(TokenKind.Mark, "to") || tokens.Accept(TokenKind.Mark, "and");
        SetRange(new(from, isJoined ? Place() : throw tokens.Error("'to' and the end of the range are expected here.")));
    }

    private void Range()
    {
        var start = tokens.Next;
        List<Expression> sides = [expressions.Expression()];
        if (IsX(sides[0]) && tokens.Accept(TokenKind.Mark, "∈"))
        {
            SetRange(Interval());
            return;
        }

        var signs = new List<char>();
        while (tokens.Next.IsComparison())
        {
            signs.Add(tokens.Take().Text[0]);
            sides.Add(expressions.Expression());
        }

        if (signs.TrueForAll(sign => sign == '>'))
        {
            sides.Reverse();
        }

        SetRange(sides switch
        {
            _ when signs.Distinct().Count() > 1 => throw new FormulaException(tokens.Text, start.Position, "a range runs one way."),
            [var from, var x, var to] when IsX(x) => new(from, to),
            [var x, var to] when IsX(x) => new(null, to),
            [var from, var x] when IsX(x) => new(from, null),
            _ => throw new FormulaException(
                tokens.Text,
                start.Position,
                "a comparison must be a range of x, such as 0 < x < a. A Macaulay bracket needs both < and >."),
        });
    }

    private Stretch Interval()
    {
        tokens.Expect(TokenKind.Open, "an interval such as [0, L] is expected here.");
        var from = expressions.Expression();
        tokens.Expect(",");
        var to = expressions.Expression();
        tokens.Expect(TokenKind.Close, "the interval is not closed.");
        return new(from, to);
    }

    private void SetRange(Stretch range)
    {
        if (Current.Range is not null)
        {
            Begin();
        }

        Current.Range = range;
        Current.IsHeaded = Current.Sides.Count == 0;
        expectsSide = !Current.HasValue;
    }
}
