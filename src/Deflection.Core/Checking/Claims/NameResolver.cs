namespace Deflection.Core.Checking;

/// <summary>Splits each word of a claim into the beam's symbols, functions, labels, and names that the beam does not have.</summary>
internal sealed class NameResolver(string text, List<Token> tokens, Vocabulary vocabulary)
{
    private const int LongestDerivative = 24;

    private readonly List<Token> resolved = [];
    private int index;
    private int sideStart;
    private int sideEnd = -1;

    private Token Word => tokens[index];

    private Token After => tokens[index + 1];

    private bool IsFirstSide => sideStart == 0 || !tokens[sideStart - 1].IsEquals();

    /// <summary>Whether an equals sign or a colon follows the side, or one stands before it and a value before that.</summary>
    private bool MayNameResult => tokens[sideEnd].IsEquals() || tokens[sideEnd].Is(TokenKind.Mark, ":") || IsLastWord
        || (IsFirstSide && tokens[sideEnd].Is(TokenKind.Mark, "at") && index == sideStart && sideEnd == index + 1
            && (EqualsFollowsPlace() || NamesLargest))
        || NamesPiece;

    /// <summary>As in "M_1 (0 &lt; x &lt; a): ...".</summary>
    private bool NamesPiece => vocabulary.Question is CurveQuestion && IsFirstSide && index == sideStart
        && Word.Kind == TokenKind.Name && After.Is(TokenKind.Mark, "(")
        && Label.Recognise(WithoutRigidity(Word.Text), 0) is { } label
        && (label.Fits(vocabulary.Question) || vocabulary.Model.IsInfluenceLine)
        && vocabulary.Readings(Word.Text, withReferences: true) is [];

    /// <summary>As in "M_max at x = L/2", where the place is the answer.</summary>
    private bool NamesLargest => vocabulary.Question is MaximumQuestion { AsksPlace: true } && Label.Recognise(Word.Text, 0) is not null;

    private bool IsLastWord => !IsFirstSide && !resolved.Exists(token => token.Leaf is Label { IsReference: false });

    public List<Token> Resolve()
    {
        for (; index < tokens.Count; index++)
        {
            if (index > sideEnd)
            {
                sideStart = index;
                sideEnd = Punctuation.EndOfFormula(tokens, index);
            }

            if (MayNameResult && TryDerivative())
            {
                continue;
            }

            if (Word.Kind == TokenKind.Name)
            {
                ResolveWord();
            }
            else
            {
                resolved.Add(Word);
            }
        }

        return resolved;
    }

    private bool EqualsFollowsPlace()
    {
        var end = Punctuation.EndOfFormula(tokens, sideEnd + 1);
        var namesX = tokens[sideEnd + 1].Text == "x" && end == sideEnd + 2;
        return tokens[namesX ? Punctuation.EndOfFormula(tokens, end + 1) : end] is { Text: "=" or "≈" or ":" };
    }

    private FormulaException Error(string cause) => new(text, Word.Position, cause);

    private void ResolveWord()
    {
        if (IsTimesSign())
        {
            resolved.Add(Word with { Kind = TokenKind.Operator, Text = "*" });
            resolved.AddRange(Word.Text == "x" ? [] : [Word with { Kind = TokenKind.Number, Text = Word.Text[1..], FollowsSpace = false }]);
            return;
        }

        if (After.Kind == TokenKind.Name && Word.Text == "Delta" && vocabulary.CanSpell(Word.Text + After.Text))
        {
            tokens[index + 1] = Word with { Text = Word.Text + After.Text };
            return;
        }

        if ((MayNameResult && TryLabel()) || TryFunction() || TryPlacedReference())
        {
            return;
        }

        AddNames(Spell(Word.Text) ?? WithStrangers(Word.Text));
    }

    /// <summary>The results at places in M = M(0) + R(0) x. As a name that the beam lacks, M times 0 would vanish unnoticed.</summary>
    private bool TryPlacedReference()
    {
        var stem = WithoutRigidity(Word.Text);
        if (After.Text != "(" || stem is not ("R" or "M" or "V" or "theta" or "delta" or "y" or "v") || vocabulary.CanSpell(Word.Text))
        {
            return false;
        }

        // In M(L - x), M is more likely a load that the beam lacks.
        var inside = tokens.GetRange(index + 1, Punctuation.Closing(tokens, index + 1) - index);
        if (stem != "R" && inside.Exists(token => token.Text is "+" or "-" || token.Text.Contains('x', StringComparison.Ordinal)))
        {
            return false;
        }

        AddLabel(Spell(Word.Text[..^stem.Length])!, Label.Recognise(stem, Word.Position)! with { IsReference = true });
        return true;
    }

    private string WithoutRigidity(string word) => word is ['E', 'I', _, ..] && vocabulary.CanSpell("EI") ? word[2..] : word;

    /// <summary>The x of 2.5 x 10^3, and between numbers where no formula in x is asked for.</summary>
    private bool IsTimesSign()
    {
        if (index == 0 || !tokens[index - 1].EndsOperand() || Word.Text is not ['x', .. var digits] || !digits.All(char.IsAsciiDigit))
        {
            return false;
        }

        var number = digits.Length > 0 ? digits : After.Kind == TokenKind.Number ? After.Text : null;
        var isPowerOfTen = number == "10" && tokens[index + (digits.Length > 0 ? 1 : 2)].Text == "^";
        var isValue = vocabulary.Question is not CurveQuestion && !vocabulary.Symbols.Contains(Word.Text.Length > 1 ? Word.Text : "");
        var standsAlone = Word.FollowsSpace && After.FollowsSpace && After.Kind is TokenKind.Open or TokenKind.Name or TokenKind.Number;
        var namesPlace = tokens.Skip(index + 1).Any(token => token.Text == "x" && tokens[tokens.IndexOf(token) + 1].IsEquals());
        return isPowerOfTen || (isValue && (number is not null || (standsAlone && !namesPlace)));
    }

    private List<string>? Spell(string word) => vocabulary.Readings(word, withReferences: true) switch
    {
        [] => null,
        [var only] => only,
        var several => throw Error(
            $"'{word}' can mean {string.Join(" or ", several.Select(reading => string.Join('*', reading)))}. Write the one you mean."),
    };

    private void AddNames(IEnumerable<string> names)
    {
        var followsSpace = Word.FollowsSpace;
        foreach (var name in names)
        {
            var reference = vocabulary.References.Contains(name) ? Label.Recognise(name, Word.Position)! with { IsReference = true } : null;
            resolved.Add(new(reference is null ? TokenKind.Name : TokenKind.Leaf, name, Word.Position, followsSpace, reference));
            followsSpace = false;
        }
    }

    /// <summary>A word that ends in the name of a function, as Psin and ln2 do.</summary>
    private bool TryFunction()
    {
        var letters = Word.Text.TrimEnd([.. "0123456789"]);
        var digits = Word.Text[letters.Length..];
        if (After.Kind == TokenKind.Open && FormulaParser.IsForeignFunction(Word.Text) && !vocabulary.Symbols.Contains(Word.Text))
        {
            throw FormulaParser.UnknownFunction(text, Word);
        }

        var isCalled = digits.Length == 0 && After.Text == "(";
        var function = FunctionNames.All.OrderByDescending(name => name.Length)
            .FirstOrDefault(name => letters.EndsWith(name, StringComparison.Ordinal));
        if (function is null || (!isCalled && vocabulary.CanSpell(Word.Text)))
        {
            return false;
        }

        var before = letters[..^function.Length];
        AddNames(Spell(before) ?? WithStrangers(before));
        resolved.Add(new(TokenKind.Function, function, Word.Position, before.Length == 0 && Word.FollowsSpace));
        resolved.AddRange(digits.Length == 0 ? [] : [new Token(TokenKind.Number, digits, Word.Position, FollowsSpace: false)]);
        return true;
    }

    private bool TryDerivative()
    {
        var window = tokens.Skip(index).Take(Math.Min(LongestDerivative, sideEnd - index)).ToList();
        for (var count = window.Exists(token => token.Text is "x" or ['d', 'x', ..]) ? window.Count : 0; count >= 3; count--)
        {
            if (DerivativeSpelling.Read(window.Take(count)) is var (letters, name, order)
                && Label.Recognise(name, Word.Position) is { } label
                && Word.Kind != TokenKind.Number
                && Spell(letters) is { } factors)
            {
                AddLabel(factors, label with { Derivative = order, Text = label.Text + new string('\'', order) });
                index += count - 1;
                return true;
            }
        }

        return false;
    }

    /// <summary>A word such as EIy or δ_B, where it ends a term of a side that names a result.</summary>
    private bool TryLabel()
    {
        var word = Word.Text;
        var isPrimed = After.Text is "'" or "''";
        var next = After.Text is "(" or "{" ? Punctuation.Closing(tokens, index + 1) + 1 : index + 1;
        var endsSide = next >= sideEnd || isPrimed || tokens[next].Text is "|" or "_" || HasRaisedSide(next);
        var isAlone = endsSide && tokens.GetRange(sideStart, index - sideStart).TrueForAll(IsCoefficient);
        if (word.StartsWith("Sigma", StringComparison.Ordinal) && !vocabulary.CanSpell(word))
        {
            throw Error("a sum of forces or moments is a step of the working, not an answer. Give its result.");
        }

        for (var split = 0; split < word.Length; split++)
        {
            if (Label.Recognise(word[split..], Word.Position) is { } label
                && vocabulary.Readings(word[..split]) is [var factors]
                && IsLabelHere(label, isAlone && factors.TrueForAll(vocabulary.IsInRigidity), isPrimed))
            {
                AddLabel(factors, label);
                return true;
            }
        }

        var isProduct = vocabulary.CanSpell(word) && !(vocabulary.Model.IsInfluenceLine && word == "IL");
        if (!isAlone || !IsFirstSide || isProduct || HoldsFunction())
        {
            return false;
        }

        var name = WithoutRigidity(word);
        AddLabel(Spell(word[..^name.Length])!, new(Word.Position, name, LabelKind.Any));
        return true;
    }

    private bool HasRaisedSide(int next) =>
        tokens[next].Text == "^" && (next > index + 1
            || tokens.Skip(next + 1).Take(3).Select(token => token.Text).ToList() is ["+" or "-", "=", ..] or ["{", "+" or "-", "}"]);

    private bool HoldsFunction() => FunctionNames.All.Any(name => Word.Text.Contains(name, StringComparison.Ordinal));

    private bool IsCoefficient(Token token) => token.Kind switch
    {
        TokenKind.Name => vocabulary.Readings(token.Text) is [var names] && names.TrueForAll(vocabulary.IsInRigidity),
        TokenKind.Operator => token.Text is "*" or "-" or "+",
        TokenKind.Open or TokenKind.Close => true,
        _ => token.Kind == TokenKind.Number,
    };

    private bool IsLabelHere(Label label, bool isAlone, bool isPrimed)
    {
        var fits = label.Fits(vocabulary.Question);
        if (isPrimed)
        {
            return true;
        }

        if (label.Kind == LabelKind.Place)
        {
            return fits && isAlone && IsFirstSide && !tokens[Math.Max(0, sideStart - 1)].Is(TokenKind.Mark, "at")
                && (label.Text == "x" || !vocabulary.CanSpell(label.Text));
        }

        // The beam's own w names the deflection in "w = ...", and is the load everywhere else.
        if (vocabulary.CanSpell(Word.Text))
        {
            return isAlone && IsFirstSide && label.Tag.Length == 0 && (fits || (After.Text == "(" && tokens[index + 2].Text == "x"));
        }

        if (label.Tag == "L" && After.Text == "/")
        {
            throw Error($"{label.Text}/... could be a place or a quotient. Write the place in parentheses, as in y(L/2).");
        }

        var isLikeLoad = label.Text[0] is 'w' or 'W' or 'F' or 'Q' or 'M' or 'f' && label.Point is null
            && !(label.Text == "M" && fits);
        return isAlone || (IsFirstSide && !isLikeLoad) || label.NamedSide is not null;
    }

    private void AddLabel(List<string> factors, Label label)
    {
        var followsSpace = Word.FollowsSpace;

        // An influence line is found as a deflection, but is named after its own quantity.
        var namesLine = vocabulary.Model.IsInfluenceLine && label.Kind != LabelKind.Place && label.Derivative == 0 && After.Text != "'";
        label = namesLine ? AsOrdinate(label) : label;
        AddNames(factors);
        resolved.Add(new(TokenKind.Leaf, label.Text, label.Position, factors.Count == 0 && followsSpace, label));
    }

    /// <summary>The bracket of M(2) = x/2 is the section, which is passed over. That of R_A(2) = 2/3 is the place of the load.</summary>
    private Label AsOrdinate(Label label)
    {
        var endsInPlace = After.Text == "(" && Punctuation.Closing(tokens, index + 1) == sideEnd - 1;
        var isSection = endsInPlace && label.Tag.Length == 0 && label.Field == vocabulary.Model.InfluenceOf;
        index = isSection ? sideEnd - 1 : index;

        // After the letter of a point, a bracket would be read as a factor.
        var placesLoad = endsInPlace && !isSection && tokens[index + 2].Text != "x";
        return label with { Kind = LabelKind.Any, Tag = placesLoad ? "" : label.Tag };
    }

    private List<string> WithStrangers(string word)
    {
        var standsApart = (index == 0 || Word.FollowsSpace || tokens[index - 1].Text == "(") && After is not { Text: "^" or "*" or "/" };
        return new UnknownNames(vocabulary, Error).Split(word, standsApart);
    }
}
