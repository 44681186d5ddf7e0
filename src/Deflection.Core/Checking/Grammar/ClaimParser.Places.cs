namespace Deflection.Core.Checking;

/// <summary>The rules for the places and the range of a statement.</summary>
internal sealed partial class ClaimParser
{
    private bool StartsWhere =>
        tokens.Next.Leaf is Landmark || StartsCoordinate || (outline.End() > 0 && Outline.IsComparison(outline.Ender()))
        || tokens.Next is { Kind: TokenKind.Mark, Text: "at" or "for" or "from" or [.., 'o', 'f'] } || StartsDistance;

    /// <summary>"x =", or x with a subscript that is no symbol of the beam.</summary>
    private bool StartsCoordinate => tokens.Next is { Kind: TokenKind.Name, Text: ['x', ..] name } && Outline.IsRelation(tokens.Peek(1))
        && (name == "x" || (name is [_, '_', ..] or "xmax" or [_, >= '0' and <= '9'] && !vocabulary.CanSpell(name)));

    /// <summary>As in "2.5 m from the left end", which "wx/2 from A to B" is not.</summary>
    private bool StartsDistance => outline.End() is > 0 and var end && tokens.Peek(end).Text is "from" or "left of" or "right of"
        && (tokens.Peek(end + 1).Leaf is Landmark || IsPoint(end + 1)) && tokens.Peek(end + 2).Text is not ("to" or "and")
        && (tokens.Peek(end).Text == "from" || vocabulary.Asked?.AsksPlace == true);

    /// <summary>The beam's own point, or a capital letter that stands alone and is none of its lengths.</summary>
    private bool IsPoint(int ahead) => tokens.Peek(ahead) is { Kind: TokenKind.Name, Text: var name }
        && (outline.End(ahead + 1) == ahead + 1 || tokens.Peek(ahead + 1) is { Kind: TokenKind.Mark or TokenKind.Name } && name != "L")
        && (vocabulary.Points.Contains(name) || (name is [>= 'A' and <= 'H'] && vocabulary.Model.NamesPlace(Formula.Of(new Symbol(name)))));

    private bool Where(Statement statement)
    {
        if (!StartsWhere || (statement.Sides.Count > 0 && tokens.Peek(1).Leaf is Label))
        {
            return false;
        }

        var word = tokens.Next.Kind == TokenKind.Mark ? tokens.Take().Text : "";
        statement.Side = word.EndsWith(" of", StringComparison.Ordinal)
            ? (word.Contains("left", StringComparison.Ordinal) ? Deflection.Side.Left : Deflection.Side.Right)
            : statement.Side;
        if (Outline.IsComparison(outline.Ender()))
        {
            return SetRange(statement, Range());
        }

        var place = Place();
        if (Accept("to") || (word == "from" && Accept("and")))
        {
            return SetRange(statement, new(place, Place()));
        }

        statement.Places.Add(word == "from" ? throw tokens.Error("'to' and the end of the range are expected here.") : place);
        while (FurtherPlace(statement) is { } relation)
        {
            Limits.Check(++sides, MostSides, "number of sides in a claim");
            statement.Places.Add(Place() with { Relation = relation });
        }

        return true;
    }

    private bool SetRange(Statement statement, Stretch range)
    {
        statement.Range = statement.Range is null
            ? range
            : throw tokens.Error("a statement has one range. Give the second a formula of its own.");
        return true;
    }

    /// <summary>"= 3 m" spells the place again, unless a label waits for its value; "and L" adds another.</summary>
    private string? FurtherPlace(Statement statement)
    {
        if (Outline.IsRelation(tokens.Next))
        {
            return statement.Sides.Count == 0 || statement.HasValue ? tokens.Take().Text : null;
        }

        var coordinate = tokens.Peek(1).Text == "x" && tokens.Peek(2).Text == "=" ? 2 : 0;
        var isListed = tokens.Next.Text is "and" or "," && statement.HasValue && outline.End(1 + coordinate) > 1 + coordinate
            && tokens.Peek(1).Leaf is not Label
            && outline.Ender(1 + coordinate) is { Kind: TokenKind.End or TokenKind.Close } or { Text: "and" or "," or ";" }
            && tokens.Peek(1).Text is not ("max" or "min");
        return isListed ? tokens.Take().Text : null;
    }

    private Expression Place()
    {
        var isCoordinate = StartsCoordinate;
        var relation = isCoordinate ? tokens.Peek(1).Text : "=";
        tokens.Skip(isCoordinate ? 2 : 0);
        if (TakeLandmark() is { } landmark)
        {
            return new(landmark, landmark.Word);
        }

        var place = expressions.StartsSum ? expressions.Expression(Role.Place) with { Relation = relation } : throw Unexpected();
        var way = tokens.Next is { Kind: TokenKind.Mark, Text: "from" or "left of" or "right of" } ? tokens.Next.Text : null;
        if (way is null || (way != "from" && isCoordinate))
        {
            return place;
        }

        tokens.Skip(1);
        var origin = TakeLandmark()
            ?? throw tokens.Error("a distance is measured from a named place, such as midspan. Give x from the left end.");
        return place with { Origin = origin with { Way = way == "from" ? null : way == "left of" ? -1 : 1 } };
    }

    /// <summary>In "support A", the letter says which.</summary>
    private Landmark? TakeLandmark()
    {
        tokens.Skip((tokens.Next.Leaf is Landmark || tokens.Next.Text is "point" or "Point") && IsPoint(1) ? 1 : 0);
        return IsPoint(0) ? new Landmark(tokens.Next.Position, tokens.Take().Text) { IsPoint = true }
            : tokens.Next.Leaf is Landmark ? (Landmark)tokens.Take().Leaf! : null;
    }

    private Stretch Range()
    {
        var start = tokens.Next.Position;
        List<Expression> ends = [expressions.Expression(Role.Place)];
        static bool IsX(Expression side) => side.Value is Syntax.Name { Text: "x" };
        if (IsX(ends[0]) && Accept("∈"))
        {
            tokens.Expect(TokenKind.Open, "an interval such as [0, L] is expected here.");
            var from = Place();
            tokens.Expect(",");
            var interval = new Stretch(from, Place());
            tokens.Expect(TokenKind.Close, "the interval is not closed.");
            return interval;
        }

        var signs = "";
        while (Outline.IsComparison(tokens.Next) && signs.Length < 2)
        {
            signs += tokens.Take().Text[0];
            ends.Add(expressions.Expression(Role.Place));
        }

        return (signs is ['>', ..] ? [.. Enumerable.Reverse(ends)] : ends, signs) switch
        {
            ([var from, var x, var to], "<<" or ">>") when IsX(x) => new(from, to),
            ([var x, var to], "<" or ">") when IsX(x) => new(null, to),
            ([var from, var x], "<" or ">") when IsX(x) => new(from, null),
            _ => throw new FormulaException(
                tokens.Text, start, "a comparison must be a range of x, such as 0 < x < a. A Macaulay bracket needs both < and >."),
        };
    }
}
