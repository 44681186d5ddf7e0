namespace Deflection.Core.Checking;

/// <summary>Finds the units in a claim. A word that the beam's symbols spell is a product, unless only a unit makes sense.</summary>
internal sealed class UnitPhrases(string text, List<Token> tokens, Vocabulary vocabulary)
{
    private Dimension Wanted => vocabulary.Question.Dimension;

    public List<Token> Find()
    {
        var found = new List<Token>();
        for (var i = 0; i < tokens.Count; i++)
        {
            MoveHeadingUnit(i);
            MarkConversion(i, found);
            DropUnitOfX(i, found);
            if (found is [.., var previous] && previous.EndsOperand() && previous.Leaf is null && Enclosed(i) is var (unit, end))
            {
                var spelling = text[tokens[i].Position..Math.Max(tokens[i].Position, tokens[end].Position)].Trim().TrimEnd('.', ')');
                var leaf = new UnitSyntax(
                    tokens[i].Position,
                    unit,
                    spelling.Length > 0 && spelling.All(c => c is not ('\\' or '}' or '(' or '[' or '=')) ? spelling : Spell(unit));
                found.Add(tokens[i] with { Kind = TokenKind.Leaf, Leaf = RequireUnits(leaf) });
                i = end - 1;
            }
            else
            {
                found.Add(tokens[i]);
            }
        }

        return found;
    }

    private static string Spell(Unit unit) =>
        string.Join('·', unit.Parts.Select(part => part.Power == 1 ? part.Name : FormattableString.Invariant($"{part.Name}^{part.Power}")));

    /// <summary>In "M [kNm] = 54" and "M/kNm = 54", the unit belongs after the value.</summary>
    private void MoveHeadingUnit(int index)
    {
        var followsName =
            index > 0 && tokens[index - 1].Kind is TokenKind.Name or TokenKind.Close && !tokens.Take(index).Any(token => token.IsEquals());
        var phrase = !followsName || vocabulary.Model.Units == UnitSystem.None ? null : tokens[index].Text switch
        {
            "/" => Phrase(index + 1),
            "(" or "[" => Enclosed(index),
            _ => null,
        };
        if (phrase is var (_, end) && tokens[end].IsEquals() && Label.Recognise(tokens[0].Text, 0) is not null)
        {
            var words = tokens.GetRange(index + 1, end - index - (tokens[index].Text == "/" ? 1 : 2));
            words[0] = words[0] with { FollowsSpace = true };
            tokens.InsertRange(Punctuation.EndOfFormula(tokens, end + 1), words);
            tokens.RemoveRange(index, end - index);
        }
    }

    /// <summary>In "8 kN (8000 N)", the second quantity is the first again, in other units.</summary>
    private void MarkConversion(int index, List<Token> found)
    {
        if (found is not [.., { Leaf: UnitSyntax first }] || tokens[index] is not { Kind: TokenKind.Open, Text: "(", FollowsSpace: true })
        {
            return;
        }

        var number = tokens[index + 1].Text is "-" or "+" ? index + 2 : index + 1;
        var isWholeValue = first.Unit.Dimension == Wanted && tokens[number].Kind == TokenKind.Number;
        if (isWholeValue && Phrase(number + 1) is var (unit, end) && unit.Dimension == Wanted && tokens[end].Text == ")"
            && tokens[end + 1].EndsFormula())
        {
            tokens.RemoveAt(end);
            tokens[index] = tokens[index] with { Kind = TokenKind.Mark, Text = "about" };
        }
    }

    /// <summary>"x in m" after a formula in kNm repeats what its unit says already.</summary>
    private void DropUnitOfX(int index, List<Token> found)
    {
        if (found is [] || tokens.Skip(index).Take(3).ToList() is not [{ Text: "x" }, { Text: "in" }, { Kind: TokenKind.Name } word]
            || UnitTable.Exactly(word.Text, 1)?.PartOf(Dimension.OfLength) is not { } length)
        {
            return;
        }

        var taken = found.Select(token => token.Leaf).OfType<UnitSyntax>().LastOrDefault()?.Unit;
        var implied = taken is null ? "m" : taken.Dimension.Force == 0 ? null : taken.PartOf(Dimension.OfLength);
        var usual = UnitConversion.LengthUnit(taken?.IsCustomary == true ? UnitSystem.UsCustomary : UnitSystem.Metric);
        if (!UnitTable.SizeOf(length).Equals(UnitTable.SizeOf(implied ?? usual)))
        {
            throw new FormulaException(
                text, tokens[index].Position, $"x cannot be given a unit of its own. Write the formula with x in {implied ?? usual}.");
        }

        tokens.RemoveRange(index, 3);
    }

    private UnitSyntax RequireUnits(UnitSyntax unit) => unit.Unit.IsAngle || vocabulary.Model.Units != UnitSystem.None
        ? unit
        : throw new FormulaException(
            text,
            unit.Position,
            $"'{unit.Text}' is a unit, but the beam has bare numbers. Leave it out, or give the beam its quantities with units.");

    /// <summary>A unit that may stand in brackets, and the index after it.</summary>
    private (Unit Unit, int End)? Enclosed(int start)
    {
        if (tokens[start] is { Kind: TokenKind.Open, Text: "(" or "[" })
        {
            return Phrase(start + 1) is var (unit, end) && tokens[end].Kind == TokenKind.Close ? (unit, end + 1) : null;
        }

        return Phrase(start);
    }

    private (Unit Unit, int End)? Phrase(int start)
    {
        if (Word(start) is not var (product, end))
        {
            return null;
        }

        while (Joint(end) is var (divides, next) && Word(next) is var (factor, after))
        {
            product *= divides ? factor.Inverse() : factor;
            end = after;
        }

        end += tokens[end].Is(TokenKind.Mark, ".") ? 1 : 0;
        return IsMeantAsUnit(start, end, product) ? (product, end) : null;
    }

    private bool IsMeantAsUnit(int start, int end, Unit unit)
    {
        var words = tokens.GetRange(start, end - start).Where(token => token.Kind == TokenKind.Name).Select(token => token.Text).ToList();
        if (words.Count == 0)
        {
            return true;
        }

        var followsNumber = tokens[start - 1].Kind == TokenKind.Number && tokens[start].FollowsSpace;
        var isLast = tokens[end].EndsFormula();
        if (words.TrueForAll(word => vocabulary.Readings(word, withReferences: true).Count > 0))
        {
            var mayBeUnit = vocabulary.Model.Units != UnitSystem.None && followsNumber;
            if (!words.TrueForAll(vocabulary.Symbols.Contains))
            {
                return mayBeUnit && isLast && unit.Dimension == Wanted;
            }

            var mayEndPlace = unit.Dimension == Dimension.OfLength && (isLast || tokens[end].Kind == TokenKind.Close);
            return mayBeUnit && (mayEndPlace || (isLast && unit.Dimension == Wanted))
                && !vocabulary.ReadsAsProduct(string.Join(' ', words), usually: true);
        }

        if (words is not [var only] || only.Length > 2 || only.Any(char.IsAsciiDigit))
        {
            return true;
        }

        // A short word may be a symbol that the beam lacks, or another unit that this is not the case of.
        var isExact = UnitTable.Exactly(only, 1) is not null && only is not ("K" or "Pa");
        var fits = unit.Dimension == Wanted || (only is "KN" or "kn" or "Kn" or "MM");
        var standsApart = tokens[start].FollowsSpace || tokens[start - 1].Kind == TokenKind.Open;
        return vocabulary.Model.Units != UnitSystem.None
            ? isExact || fits
            : (isExact || fits) && (only.Length > 1 || (standsApart && isLast));
    }

    private (bool Divides, int Next)? Joint(int index) => tokens[index] switch
    {
        { Kind: TokenKind.Operator, Text: "/" } => (true, index + 1),
        { Kind: TokenKind.Operator, Text: "*" } or { Kind: TokenKind.Mark, Text: "." } => AfterStop(index + 1),
        { Kind: TokenKind.Operator, Text: "-" } when tokens[index].FollowsSpace == tokens[index + 1].FollowsSpace => (false, index + 1),
        { Kind: TokenKind.Name } => (false, index),
        _ => null,
    };

    // As in "in.-lb".
    private (bool Divides, int Next) AfterStop(int index) => (false, tokens[index].Is(TokenKind.Operator, "-") ? index + 1 : index);

    /// <summary>One word with its power, as mm4, m^3 or m^{3}.</summary>
    private (Unit Unit, int End)? Word(int index)
    {
        var token = tokens[index];
        if (token.Kind != TokenKind.Name && !token.Is(TokenKind.Mark, "°"))
        {
            return null;
        }

        if (UnitTable.Doubt(token.Text) is { } doubt && !vocabulary.CanSpell(token.Text))
        {
            throw new FormulaException(text, token.Position, doubt);
        }

        var hasDigit = token.Text is [_, .., >= '2' and <= '4'];
        var (power, end) = hasDigit ? (token.Text[^1] - '0', index + 1) : Exponent(index + 1);
        return UnitTable.Loosely(hasDigit ? token.Text[..^1] : token.Text, power, Wanted) is { } unit ? (unit, end) : null;
    }

    private (int Power, int End) Exponent(int index)
    {
        var following = tokens.Skip(index).Take(5).Select(token => token.Text).ToList();
        return following switch
        {
            ["^", [>= '1' and <= '9'] digit, ..] => (digit[0] - '0', index + 2),
            ["^", ['-', >= '1' and <= '9'] raised, ..] => ('0' - raised[1], index + 2),
            ["^", "-", [>= '1' and <= '9'] digit, ..] => ('0' - digit[0], index + 3),
            ["^", "{", [>= '1' and <= '9'] digit, "}", ..] => (digit[0] - '0', index + 4),
            _ => (1, index),
        };
    }
}
