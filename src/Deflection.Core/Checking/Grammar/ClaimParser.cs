using System.Text.RegularExpressions;

namespace Deflection.Core.Checking;

/// <summary>
/// The grammar of a claim, by recursive descent, with one method for each rule of docs/writing-claims.md. Each token is taken by a
/// rule, or the claim is refused at that token.
/// </summary>
internal sealed partial class ClaimParser
{
    private const int MostSides = 1_000;
    private const int MostTokens = 50_000;

    private readonly Vocabulary vocabulary;
    private readonly Outline outline;
    private readonly TokenStream tokens;
    private readonly ExpressionParser expressions;
    private readonly ParsedClaim claim;
    private readonly HashSet<int> definitions = [];
    private Token? pendingDirection;
    private int sides;

    private ClaimParser(string text, List<Token> read, Vocabulary vocabulary)
    {
        this.vocabulary = vocabulary;
        outline = new(text, read);
        tokens = outline.Tokens;
        expressions = new(outline, vocabulary) { Range = Range, Place = Place };
        claim = new(text, [], []);
    }

    private bool StartsSide => (expressions.StartsSum || tokens.Next.Text is "±") && !StartsWhere && !definitions.Contains(tokens.Index);

    public static ParsedClaim Parse(string written, Vocabulary vocabulary, DecimalMark mark)
    {
        using var budget = StepBudget.Bounded(Limits.ParsingSteps);
        var text = EditorText.Plain(written);

        // The numbers of an exercise and of an equation are blanked, so that every position stays as it was.
        var unnumbered = Numbering().Replace(text, number => new(' ', number.Length));
        var read = new ClaimLexer(unnumbered, vocabulary.Symbols, new(mark, vocabulary.Forks)).Read();
        Limits.Check(read.Count, MostTokens, "number of names, numbers and signs in a claim");
        return new ClaimParser(unnumbered, Phrases.Join(read, vocabulary), vocabulary).Claim();
    }

    [GeneratedRegex(
        @"^\s*(?:\(?(?:[a-h]|i{1,3})\)|[0-9]{1,2}[.)])(?=\s+[\p{L}\\|∑][^=≈]{0,40}[=≈])|(?<=\s{3}|\\q?quad\s?)\([0-9]{1,2}\)\s*$")]
    private static partial Regex Numbering();

    private bool Accept(params string[] marks) =>
        Array.Exists(marks, mark => tokens.Accept(mark == "," ? TokenKind.Operator : TokenKind.Mark, mark));

    private FormulaException Unexpected()
    {
        var written = tokens.Text[tokens.Next.Position..Math.Max(tokens.Next.Position, tokens.Peek(1).Position)].Trim();
        return tokens.Error(tokens.Next.Kind == TokenKind.End
            ? "the formula ends where a number or a name is expected."
            : $"'{(written.Length > 0 ? written : tokens.Next.Text)}' is not expected here.");
    }

    private ParsedClaim Claim()
    {
        FindDefinitions();
        for (Separators(); tokens.Next.Kind != TokenKind.End;)
        {
            var isPrinciple = Principle();
            if (definitions.Contains(tokens.Index))
            {
                var name = new Symbol(tokens.Take().Text);
                tokens.Skip(1);
                claim.Definitions.Add((name, expressions.Expression(Role.Place)));
            }
            else if (!isPrinciple)
            {
                Statement();
            }

            // A place or a range may head the next statement with no sign before it.
            if (!Separators() && tokens.Next.Kind != TokenKind.End
                && !(claim.Statements is [.., { Places.Count: > 0 } or { Range: not null }] && StartsLabel))
            {
                throw Unexpected();
            }
        }

        return claim.Statements.Count > 0 ? claim : throw tokens.Error("the claim ends where a number or a name is expected.");
    }

    private bool StartsLabel => tokens.Next.Leaf is Label || (tokens.Next.Kind == TokenKind.Name && Outline.IsRelation(outline.Ender()));

    private bool Separators()
    {
        var start = tokens.Index;
        while (Accept(";", ",", "and", "where", ".", "→", ":", Phrases.Aside))
        {
        }

        return tokens.Index > start;
    }

    /// <summary>The k of "sec(kL/2), k = √(P/EI)" is a name before its definition is reached. A label or a symbol is never one.</summary>
    private void FindDefinitions()
    {
        var used = new HashSet<string>();
        for (var i = 1; i < tokens.All.Count - 1; i++)
        {
            var (before, word, after) = (tokens.All[i - 1], tokens.All[i], tokens.All[i + 1]);
            var isOfCurve = word.Text == "(" && Outline.IsRelation(tokens.Peek(outline.Past(i)));
            var isFactor = before.Kind == TokenKind.Name && !Outline.IsRelation(word)
                && !(isOfCurve && vocabulary.Label(before.Text, 0) is not null)
                && vocabulary.Label(before.Text, 0)?.IsQualified != true;
            used.UnionWith(isFactor ? [before.Text] : []);
            if (word.Kind != TokenKind.Name || after.Text is not ("=" or "≈") || before.Text is not ("," or ";" or "where" or "and")
                || vocabulary.Symbols.Contains(word.Text) || definitions.Count >= NamingRules.MostNames)
            {
                continue;
            }

            var label = vocabulary.Label(word.Text, 0);
            var isUsed = used.Any(other => other.Contains(word.Text, StringComparison.Ordinal));
            var isKnown = vocabulary.Abbreviations.ContainsKey(new(word.Text));
            if (isKnown || (label is null ? isUsed || before.Text == "where" : isUsed && label is { IsFirm: false, IsQualified: false }))
            {
                definitions.Add(i);
                vocabulary.Define(word.Text);
            }
        }
    }

    /// <summary>"ΣM_A = 0" before a result, which holds on every beam.</summary>
    private bool Principle()
    {
        var word = tokens.Next.Text;
        if (word is not ("∑" or "sum" or "Sum") && (!word.StartsWith("Sigma", StringComparison.Ordinal) || vocabulary.CanSpell(word)))
        {
            return false;
        }

        var end = outline.End(1);
        var isZero = end <= 5 && tokens.Peek(end).Text == "=" && tokens.Peek(end + 1).Text == "0"
            && tokens.Peek(end + 2).Text is "," or ";" or ":" or "→";
        tokens.Skip(isZero
            ? end + 2
            : throw tokens.Error("a sum of forces or moments is a step of the working. Give its result after it."));
        return true;
    }

    private void Statement()
    {
        var statement = new Statement();
        expressions.Heading = default;
        RegionName();
        var extreme = tokens.Next.Text is "max" or "min" && tokens.Next.Kind == TokenKind.Mark ? tokens.Take() : (Token?)null;
        while (!StartsSide && Qualifier(statement))
        {
            statement.IsHeaded = true;
            Accept(":", ",");
        }

        if (extreme is not null && (Outline.IsRelation(tokens.Next) || tokens.Next.Text == ":"))
        {
            tokens.Skip(1);
        }

        if (StartsSide)
        {
            Chain(statement);
        }
        else if (!statement.Expressions.Any() || pendingDirection is not null)
        {
            throw Unexpected();
        }

        Extreme(statement, extreme, 0);

        // In "V = 0 => x = L/2", the place is that of the statement before it.
        if (statement is { Sides: [], Range: null } && claim.Statements is [.., { Places: [] } previous])
        {
            previous.Places.AddRange(statement.Places);
            previous.Side ??= statement.Side;
            return;
        }

        claim.Statements.Add(statement);
    }

    /// <summary>The "AB" or "Span 1" before a range in brackets and a colon. Elsewhere it is a factor.</summary>
    private void RegionName()
    {
        var length = tokens.Next.Is(TokenKind.Mark, "span") ? 2
            : tokens.Next.Text is [>= 'A' and <= 'H', >= 'A' and <= 'H'] ends && !vocabulary.CanSpell(ends) ? 1 : 0;
        var headsRange = tokens.Peek(length).Text == "(" && Outline.IsComparison(outline.Ender(length + 1))
            && tokens.Peek(outline.Past(length)).Text == ":";
        tokens.Skip(headsRange ? length : 0);
    }

    private void Chain(Statement statement)
    {
        for (var relation = "="; relation is not null; relation = Relation(statement))
        {
            Side(statement, relation);
            while (Qualifier(statement))
            {
            }
        }

        statement.Range ??= expressions.Heading.Range;
        if (pendingDirection is { } direction)
        {
            throw new FormulaException(tokens.Text, direction.Position, "this direction belongs to no value.");
        }
    }

    /// <summary>The sign before the next side; null where the chain ends.</summary>
    private string? Relation(Statement statement)
    {
        tokens.Skip(tokens.Next.Text == "," && tokens.Peek(1).Text is "about" or "≈" ? 1 : 0);
        if (Outline.IsRelation(tokens.Next))
        {
            var relation = tokens.Take().Text;
            return relation == "=" && Outline.IsRelation(tokens.Next) && tokens.Next.Text != "=" ? tokens.Take().Text : relation;
        }

        if (statement.Sides is [{ IsName: true } name] && (Accept(":") || (name.Value is Label { IsProse: true } && StartsSide)))
        {
            return "=";
        }

        var mayDivide = tokens.Next.Text == ":" && statement is { Range: null, Places: [] } && !statement.Sides[^1].IsZero;
        return mayDivide ? throw tokens.Error("a colon after a value could divide or separate. Write / or a semicolon.") : null;
    }

    private void Side(Statement statement, string relation)
    {
        Limits.Check(++sides, MostSides, "number of sides in a claim");
        while (Phrases.Directions.Contains(tokens.Next.Text) && tokens.Next.Kind == TokenKind.Mark && relation != "changes sign")
        {
            pendingDirection = pendingDirection is null ? tokens.Take() : throw Unexpected();
        }

        var isFirst = statement.Sides.Count == 0;
        var side = tokens.Next switch
        {
            _ when relation == "changes sign" => new(new Syntax.Number(tokens.Peek(-1).Position, 0), "0"),
            { Leaf: Label label } when isFirst => new(label, tokens.Take().Text),
            _ when expressions.StartsSum => expressions.Expression(isFirst ? Role.FirstSide : Role.LaterSide) with { Relation = relation },
            _ => throw Unexpected(),
        };

        // A side names a result if it is a label, or holds one and opens an equation. In -wL³/24 = EIθ, the last side does.
        var opensEquation = isFirst
            && (Outline.IsRelation(tokens.Next) || tokens.Next.Text is ":" || outline.StartsRemark && !side.Value.HoldsX);
        var isMultiple = !isFirst && !statement.Names.Any() && side.Value is Syntax.Product && side.Value.Nodes.Last() is Label;
        var isName = side.OnlyLabel is not null || ((opensEquation || isMultiple) && side.Labels.Any());
        side = !isName && expressions.Heading.Unit is { } unit && side.Unit is null ? side.In(unit) : side;
        statement.Sides.Add(side with { IsName = isName, Direction = isName ? null : pendingDirection });
        pendingDirection = isName ? pendingDirection : null;
    }

    /// <summary>Puts a "max" that stands apart on the label of a side, or makes it one.</summary>
    private void Extreme(Statement statement, Token? word, int index)
    {
        if (word is not { } token)
        {
            return;
        }

        if (!statement.Names.Any())
        {
            statement.Sides.Insert(index = 0,
                new(new Label(token.Position, "value", null) { IsProse = true }, token.Text) { IsName = true });
        }

        statement.Sides[index] = statement.Sides[index].Value is Label { Extreme: Reduction.None } label
            ? statement.Sides[index] with { Value = label.Tagged(token.Text, []) with { Text = label.IsProse ? $"{token.Text} {label.Text}" : $"{label.Text}_{token.Text}" } }
            : throw new FormulaException(tokens.Text, token.Position, $"'{token.Text}' is not expected here.");
    }

    /// <summary>Reads one thing that is said about a statement; false where none comes next.</summary>
    private bool Qualifier(Statement statement)
    {
        if (outline.StartsRemark || expressions.StartsAside)
        {
            Remark(statement);
            return true;
        }

        // After a comma comes more about the same statement, unless that heads the next one.
        var start = tokens.Index;
        var isAfterComma = statement.Sides.Count > 0 && Accept(",", "where");
        var isRead = !(isAfterComma && HeadsStatement(statement)) && (Word(statement) || Where(statement));
        tokens.Skip(isRead ? 0 : start - tokens.Index);
        return isRead;
    }

    private bool HeadsStatement(Statement statement)
    {
        var ahead = 0;
        while (tokens.Peek(ahead) is { Kind: not (TokenKind.End or TokenKind.Close), Text: not ("," or ";" or ":") })
        {
            ahead = outline.Past(ahead);
        }

        var isSecond = StartsWhere && (statement.Range is not null || (statement.Places.Count > 0 && statement.IsHeaded));
        return tokens.Peek(ahead).Text == ":" || isSecond || tokens.Peek(1).Leaf is Label;
    }

    private void Remark(Statement statement)
    {
        var isAside = !outline.StartsRemark;
        var close = tokens.Index + outline.Past(0) - 1;
        tokens.Skip(1);
        if (isAside && tokens.Next.Kind == TokenKind.Name)
        {
            Direct(statement, tokens.Next with { Kind = TokenKind.Mark, Text = tokens.Take().Text == "T" ? "tension" : "compression" });
        }
        else if (isAside || Outline.IsRelation(tokens.Next))
        {
            var relation = isAside ? "about" : tokens.Take().Text;
            if (statement.Places.Count > 0 && statement.HasValue)
            {
                statement.Places.Add(Place() with { Relation = relation });
            }
            else
            {
                Side(statement, relation);
            }
        }

        while (tokens.Index < close && (Accept(",", "and") || Word(statement) || Where(statement)))
        {
        }

        tokens.Skip(tokens.Index == close && tokens.Next.Kind == TokenKind.Close ? 1 : throw Unexpected());
    }

    /// <summary>A direction, the side of a jump, or words that add nothing.</summary>
    private bool Word(Statement statement)
    {
        var word = tokens.Next;
        if (expressions.StartsUnitOfX)
        {
            UnitOfX(statement);
            return true;
        }

        switch (word.Kind == TokenKind.Mark ? word.Text : "")
        {
            case "on the left" or "on the right":
                statement.Side = word.Text == "on the left" ? Deflection.Side.Left : Deflection.Side.Right;
                break;
            case "max" or "min" when statement.Sides.Count > 0 && tokens.Peek(1).Leaf is null:
                Extreme(statement, word, Math.Max(0, statement.Sides.FindLastIndex(side => side.IsName)));
                break;
            case "→" when Outline.EndsFormula(tokens.Peek(1)) || tokens.Peek(1).Kind == TokenKind.Close:
                Direct(statement, word with { Text = "rightward" });
                break;
            case not "±" and var direction when Phrases.Directions.Contains(direction):
                Direct(statement, word);
                break;
            case not Phrases.Aside:
                return false;
        }

        tokens.Skip(1);
        return true;
    }

    /// <summary>The word holds for every value of the chain that has none yet, or else for the next.</summary>
    private void Direct(Statement statement, Token direction)
    {
        var given = statement.HasValue ? statement.Sides[^1].Direction : pendingDirection;
        if (given is { } other && other.Text != direction.Text)
        {
            throw Unexpected();
        }

        pendingDirection = statement.HasValue ? null : direction;
        for (var i = 0; i < statement.Sides.Count && statement.HasValue; i++)
        {
            statement.Sides[i] = statement.Sides[i] with { Direction = statement.Sides[i].Direction ?? direction };
        }
    }

    /// <summary>"x in m" after a formula in kNm repeats what its unit says already.</summary>
    private void UnitOfX(Statement statement)
    {
        var taken = statement.Sides.Select(side => side.Unit?.Unit).LastOrDefault(unit => unit is not null);
        var implied = (taken?.Dimension.Force == 0 ? null : taken?.PartOf(Dimension.OfLength))
            ?? UnitConversion.LengthUnit(taken?.IsCustomary == true ? UnitSystem.UsCustomary : UnitSystem.Metric);
        var isImplied = UnitTable.Exactly(tokens.Peek(2).Text, 1)?.Size.Equals(UnitTable.SizeOf(implied)) == true;
        tokens.Skip(isImplied ? 3 : throw tokens.Error($"x cannot be given a unit of its own. Write the formula with x in {implied}."));
    }
}
