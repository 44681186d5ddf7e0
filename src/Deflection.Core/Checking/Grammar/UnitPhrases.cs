namespace Deflection.Core.Checking;

/// <summary>Reads the units in a claim. A word that the beam's symbols spell is a product, unless only a unit makes sense.</summary>
internal sealed class UnitPhrases(TokenStream tokens, Vocabulary? vocabulary)
{
    private const int MostParts = 8;

    /// <summary>The kind of the result that the statement is about, where that is known.</summary>
    public Dimension? Wanted { get; set; } = vocabulary?.Asked?.Dimension;

    private bool BeamHasUnits => vocabulary?.Model.Units != UnitSystem.None;

    /// <summary>A text that is one unit; null where it is not.</summary>
    public static Unit? Parse(string text)
    {
        var tokens = new TokenStream(text, new ClaimLexer(text, []).Read());
        return new UnitPhrases(tokens, null).At(0) is var (unit, end) && tokens.Peek(end).Kind == TokenKind.End ? unit : null;
    }

    public static string Spell(Unit unit) => PlainPrinter.Instance.Print(new Node.Units(unit.Parts)).Replace('*', '·');

    /// <summary>Takes the unit that comes next, if one does.</summary>
    public UnitSyntax? Take()
    {
        var (start, isEnclosed) = (tokens.Next.Position, tokens.Next is { Kind: TokenKind.Open, Text: "(" or "[" });
        if (At(isEnclosed ? 1 : 0) is not var (unit, end) || (isEnclosed && tokens.Peek(end).Kind != TokenKind.Close))
        {
            return null;
        }

        var spelling = isEnclosed ? "" : tokens.Text[start..Math.Max(start, tokens.Peek(end).Position)].Trim().TrimEnd('.');
        var isPlain = spelling.Length > 0
            && spelling.All(sign => sign is not ('\\' or '}' or '\'' or '"' or '′' or '″' or '’' or '”' or '$'));
        var syntax = new UnitSyntax(start, unit, isPlain ? spelling : Spell(unit));
        tokens.Skip(isEnclosed ? end + 1 : end);
        return unit.IsAngle || unit.Dimension == Dimension.OfFrequency || BeamHasUnits
            ? syntax
            : throw new FormulaException(
                tokens.Text, start, $"'{syntax.Text}' is a unit, but the beam has bare numbers. Leave it out, or give the beam units.");
    }

    /// <summary>The unit that starts some way ahead, and how far ahead it ends.</summary>
    public (Unit Unit, int End)? At(int start)
    {
        if (Word(start) is not var (product, end))
        {
            return null;
        }

        while (product.Parts.Count < MostParts && Joint(end) is var (divides, next) && Word(next) is var (factor, after))
        {
            product *= divides ? factor.Inverse() : factor;
            end = after;
        }

        end += tokens.Peek(end).Is(TokenKind.Mark, ".") && tokens.Peek(end - 1).Text is "in" or "ft" or "lb" ? 1 : 0;
        return vocabulary is null || IsMeantAsUnit(start, end, product, vocabulary) ? (product, end) : null;
    }

    private bool IsMeantAsUnit(int start, int end, Unit unit, Vocabulary names)
    {
        var words = Enumerable.Range(start, end - start).Select(tokens.Peek).Where(token => token.Kind == TokenKind.Name)
            .Select(token => token.Text).ToList();
        var (first, before, after) = (tokens.Peek(start), tokens.Peek(start - 1), tokens.Peek(end));
        var isLast = Outline.EndsFormula(after) || after.Text == "." || after is { Text: "(", FollowsSpace: true };
        var isWanted = unit.Dimension == Wanted || unit.Dimension == names.Asked?.Dimension;
        if (words.Count > 0 && words.TrueForAll(word => names.Readings(word, withReferences: true).Count > 0))
        {
            var mayEndPlace = unit.Dimension == Dimension.OfLength && (isLast || after.Kind == TokenKind.Close);
            return BeamHasUnits && before.Kind == TokenKind.Number && first.FollowsSpace && (words.TrueForAll(names.Symbols.Contains)
                ? (mayEndPlace || (isLast && isWanted)) && !names.ReadsAsProduct(string.Join(' ', words), usually: true)
                : isLast && isWanted);
        }

        if (words is not [{ Length: <= 2 } only] || only.Any(char.IsAsciiDigit))
        {
            return true;
        }

        // A short word may be a symbol that the beam lacks, or another unit that this is not the case of.
        var isUnit = (UnitTable.Exactly(only, 1) is not null && only is not ("K" or "Pa")) || isWanted
            || only is "KN" or "kn" or "Kn" or "MM";
        return isUnit && (BeamHasUnits || only.Length > 1 || ((first.FollowsSpace || before.Kind == TokenKind.Open) && isLast));
    }

    private (bool Divides, int Next)? Joint(int ahead) => tokens.Peek(ahead) switch
    {
        { Kind: TokenKind.Operator, Text: "/" } => (true, ahead + 1),
        { Kind: TokenKind.Operator, Text: "*" } => (false, ahead + 1),

        // As in "in.-lb".
        { Kind: TokenKind.Mark, Text: "." } => (false, tokens.Peek(ahead + 1).Text == "-" ? ahead + 2 : ahead + 1),
        { Kind: TokenKind.Operator, Text: "-" } dash when dash.FollowsSpace == tokens.Peek(ahead + 1).FollowsSpace => (false, ahead + 1),
        { Kind: TokenKind.Name } => (false, ahead),
        _ => null,
    };

    /// <summary>One word with its power, as mm4, m^3 or m^{3}; or the mark for degrees, feet or inches.</summary>
    private (Unit Unit, int End)? Word(int ahead)
    {
        var token = tokens.Peek(ahead);
        if (token.Kind == TokenKind.Mark)
        {
            var isDoubled = token.Text == "'" && tokens.Peek(ahead + 1).Text == "'";
            var name = token.Text switch { "°" => "°", "'" when !isDoubled => "ft", "'" or "''" => "in", _ => null };
            return name is null ? null : (new([(name, 1)]), ahead + (isDoubled ? 2 : 1));
        }

        if (token.Kind != TokenKind.Name)
        {
            return null;
        }

        if (UnitTable.Doubt(token.Text) is { } doubt && vocabulary?.CanSpell(token.Text) != true)
        {
            throw new FormulaException(tokens.Text, token.Position, doubt);
        }

        // In a problem file J is a symbol, so the joule is known to claims alone.
        if (token.Text is "J" or "kJ" && BeamHasUnits && vocabulary?.CanSpell("J") != true)
        {
            return (new([(token.Text == "J" ? "N" : "kN", 1), ("m", 1)]), ahead + 1);
        }

        var hasDigit = token.Text is [_, .., >= '2' and <= '4'];
        var (power, end) = hasDigit ? (token.Text[^1] - '0', ahead + 1) : Exponent(ahead + 1);
        var word = token.Text == "mum" ? "µm" : hasDigit ? token.Text[..^1] : token.Text;
        return UnitTable.Loosely(word, power, Wanted is { Time: not 0 } ? Wanted : Dimension.OfForce) is { } unit ? (unit, end) : null;
    }

    private (int Power, int End) Exponent(int ahead) => tokens.Peek(ahead).Text != "^"
        ? (1, ahead)
        : Enumerable.Range(ahead + 1, 4).Select(each => tokens.Peek(each).Text).ToList() switch
        {
            [[>= '1' and <= '9'] digit, ..] => (digit[0] - '0', ahead + 2),
            [['-', >= '1' and <= '9'] raised, ..] => ('0' - raised[1], ahead + 2),
            ["-", [>= '1' and <= '9'] digit, ..] => ('0' - digit[0], ahead + 3),
            ["{", [>= '1' and <= '9'] digit, "}", _] => (digit[0] - '0', ahead + 4),
            ["{", "-", [>= '1' and <= '9'] digit, "}"] => ('0' - digit[0], ahead + 5),
            _ => (1, ahead),
        };
}
