namespace Deflection.Core.Checking;

/// <summary>Respells the notations that the grammar has another form for.</summary>
internal static class Shorthands
{
    public static List<Token> Respell(string text, List<Token> tokens, Vocabulary vocabulary)
    {
        Headings.Drop(text, tokens, vocabulary);
        PlaceEnds(tokens, vocabulary);
        NameExtremesOfOnePoint(tokens, vocabulary);
        for (var i = 0; i < tokens.Count; i++)
        {
            List<string> ahead = [.. tokens.Skip(i).Take(4).Select(token => token.Text)];
            switch (ahead)
            {
                case ["max", "(", "0", ","]:
                    tokens.RemoveRange(i + 2, 2);
                    AsBracket(tokens, i);
                    break;
                case ["H" or "u", "(", "x", "-"] when i > 0 && !vocabulary.CanSpell(ahead[0]):
                    var close = AsBracket(tokens, i);
                    tokens.InsertRange(close + 1, [Spelled(tokens[i], TokenKind.Operator, "^"), Spelled(tokens[i], TokenKind.Number, "0")]);
                    break;
                case [_, "(" or "'", ..] when TagAfter(tokens, i, vocabulary) is { } tag:
                    tokens[i] = tokens[i] with { Text = $"{ahead[0]}_{tokens[tag].Text}" };
                    tokens.RemoveRange(tag - 1, 3);
                    break;
                case [[_, '_', ..] or [.., '_', _], ",", "left" or "right", ..] when !tokens[i + 2].FollowsSpace:
                case [[.., '_', >= 'A' and <= 'H'], ",", "L" or "R", "="] when !tokens[i + 2].FollowsSpace:
                    tokens[i] = tokens[i] with { Text = ahead[0] + ahead[2] };
                    tokens.RemoveRange(i + 1, 2);
                    break;
                case ["changes", "sign", ..]:
                    tokens[i] = Spelled(tokens[i], TokenKind.Mark, "=");
                    tokens[i + 1] = Spelled(tokens[i + 1], TokenKind.Number, "0");
                    break;
                case ["|", _, "|", "_"] when Label.Recognise(ahead[1], 0) is { Tag: "" }:
                    MoveMaxIntoBars(tokens, i + 1);
                    break;
                case ["+" or "-", "0", ")", ..] when i > 0 && tokens[i - 1].EndsOperand() && ClosesPlace(tokens, i + 2, vocabulary):
                    tokens.RemoveAt(i + 1);
                    tokens.Insert(i, Spelled(tokens[i], TokenKind.Operator, "^"));
                    MoveSideOut(tokens, i, length: 2);
                    break;
                case ["^", "+" or "-", ")", ..]:
                    MoveSideOut(tokens, i, length: 2);
                    break;
                case ["^", "{", "+" or "-", "}"] when tokens[i + 4].Text == ")":
                    MoveSideOut(tokens, i, length: 4);
                    break;
                case ["+" or "-", ")", var after, ..]
                    when i > 0 && tokens[i - 1].EndsOperand() && (after == "=" || ClosesPlace(tokens, i + 1, vocabulary)):
                    tokens.Insert(i, Spelled(tokens[i], TokenKind.Operator, "^"));
                    MoveSideOut(tokens, i, length: 2);
                    break;
            }
        }

        return tokens;
    }

    private static Token Spelled(Token place, TokenKind kind, string text) => new(kind, text, place.Position, FollowsSpace: false);

    /// <summary>Beside θ_0, θ_L is the slope at x = L, and not that at the left.</summary>
    private static void PlaceEnds(List<Token> tokens, Vocabulary vocabulary)
    {
        string? StemOf(Token token, string tag) =>
            token.Text.EndsWith($"_{tag}", StringComparison.Ordinal) && !vocabulary.CanSpell(token.Text) ? token.Text[..^2] : null;

        var stems = tokens.Select(token => StemOf(token, "0")).Intersect(tokens.Select(token => StemOf(token, "L"))).OfType<string>()
            .Where(stem => vocabulary.CanSpell("L") && Label.Recognise(stem, 0) is not null).ToList();
        for (var i = tokens.Count - 1; i >= 0 && stems.Count > 0; i--)
        {
            var token = tokens[i];
            if ((StemOf(token, "0") ?? StemOf(token, "L")) is { } stem && stems.Contains(stem) && tokens[i + 1].Text != "(")
            {
                var place = token.Text[^1] == '0' ? Spelled(token, TokenKind.Number, "0") : Spelled(token, TokenKind.Name, "L");
                tokens[i] = token with { Text = stem };
                tokens.InsertRange(i + 1, [Spelled(token, TokenKind.Open, "("), place, Spelled(token, TokenKind.Close, ")")]);
            }
        }
    }

    /// <summary>On an envelope, R_B,max is one name. At one place, R_B,max and R_B,min are R_max and R_min.</summary>
    private static void NameExtremesOfOnePoint(List<Token> tokens, Vocabulary vocabulary)
    {
        if (vocabulary.Question is not EnvelopeQuestion { Query: var query })
        {
            return;
        }

        for (var i = tokens.Count - 3; i >= 0; i--)
        {
            if (tokens[i].Text is [.., '_', >= 'A' and <= 'H'] && tokens[i + 1].Text == "," && tokens[i + 2].Text is "max" or "min")
            {
                tokens[i] = tokens[i] with { Text = tokens[i].Text + tokens[i + 2].Text };
                tokens.RemoveRange(i + 1, 2);
            }
        }

        static char? PointOf(Token token) => token.Text is [.., '_', >= 'A' and <= 'H' and var point, 'm', _, 'x' or 'n'] ? point : null;

        var isOnePoint = query.IsAtOnePlace && tokens.Select(PointOf).OfType<char>().Distinct().Count() == 1;
        for (var i = 0; i < tokens.Count && isOnePoint; i++)
        {
            var word = tokens[i].Text;
            tokens[i] = PointOf(tokens[i]) is null ? tokens[i] : tokens[i] with { Text = word[..^4] + word[^3..] };
        }
    }

    /// <summary>The index of the A in y(A) = ..., or of the max in M(max) = ..., which is a subscript in another form.</summary>
    private static int? TagAfter(List<Token> tokens, int name, Vocabulary vocabulary)
    {
        var open = name + 1 + tokens.Skip(name + 1).TakeWhile(token => token.Text is "'" or "''").Count();
        if (tokens.Skip(open).Take(4).ToList() is not [{ Text: "(" }, { Kind: TokenKind.Name, Text: var tag }, { Text: ")" }, _]
            || !tokens.Exists(token => token.IsEquals()))
        {
            return null;
        }

        var word = tokens[name].Text;
        var isLabel = Label.Recognise(word is ['E', 'I', _, ..] ? word[2..] : word, 0) is { Tag: "" };
        var isTag = tag is "max" or "min" or "mid" or "tip" or "left" or "right"
            || (tag is [>= 'A' and <= 'H'] && !vocabulary.CanSpell(tag));
        return isLabel && isTag ? open + 1 : null;
    }

    /// <summary>Whether a bracket ends the place of a result. After a factor, the sign of (a-) x would become a power.</summary>
    private static bool ClosesPlace(List<Token> tokens, int close, Vocabulary vocabulary) => Enumerable.Range(0, close).Any(name =>
        tokens[name].Text is "V" or "M" or "theta" && !vocabulary.CanSpell(tokens[name].Text)
        && tokens[name + 1].Text == "(" && Punctuation.Closing(tokens, name + 1) == close);

    /// <summary>Turns the call at an index into a Macaulay bracket, and gives the index of its end.</summary>
    private static int AsBracket(List<Token> tokens, int name)
    {
        tokens[name + 1] = tokens[name] with { Kind = TokenKind.Open, Text = "<" };
        tokens.RemoveAt(name);
        var close = Punctuation.Closing(tokens, name);
        tokens[close] = tokens[close].Kind == TokenKind.Close ? tokens[close] with { Text = ">" } : tokens[close];
        return Math.Min(close, tokens.Count - 2);
    }

    /// <summary>|V|_max becomes |V_max|.</summary>
    private static void MoveMaxIntoBars(List<Token> tokens, int name)
    {
        var length = tokens.Skip(name + 2).Take(4).Select(token => token.Text).ToList() switch
        {
            ["_", "max", ..] => 2,
            ["_", "{", "max", "}"] => 4,
            _ => 0,
        };
        tokens.RemoveRange(name + 2, length);
        tokens[name] = length > 0 ? tokens[name] with { Text = $"{tokens[name].Text}_max" } : tokens[name];
    }

    /// <summary>V(a^-) becomes V(a)^-.</summary>
    private static void MoveSideOut(List<Token> tokens, int start, int length)
    {
        var close = tokens[start + length];
        tokens.RemoveAt(start + length);
        tokens.Insert(start, close);
    }
}
