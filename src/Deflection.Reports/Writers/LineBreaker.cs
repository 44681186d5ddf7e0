using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

internal enum PieceKind
{
    Formula,
    Operator,
    Relation,
    Open,
    Close,
    Colon,
    Unit,

    /// <summary>Marks a number that goes on in the next line.</summary>
    Continued,
}

/// <summary>A part of a line: a whole formula, or a sign. A closing parenthesis may carry an exponent as its formula.</summary>
internal readonly record struct Piece(PieceKind Kind, string Text = "", Node? Formula = null)
{
    public double Width => Kind switch
    {
        PieceKind.Formula => MathWidth.Of(Formula!) + 1.7,
        PieceKind.Operator => MathWidth.Operator,
        PieceKind.Relation => MathWidth.Relation,
        PieceKind.Colon => 20,
        PieceKind.Unit => 4 + Text.Sum(MathWidth.Of),
        _ => 7 + (Formula is null ? 0 : MathWidth.Of(Formula)),
    };

    public static implicit operator Piece(Node formula) => new(PieceKind.Formula, Formula: formula);
}

/// <summary>
/// Breaks equations into lines, before an operator where it can. A fraction or a root that is too wide is first rewritten on the
/// line.
/// </summary>
internal static class LineBreaker
{
    private const double Indent = 20;

    public static List<List<Piece>> Lines(Equation equation, double width)
    {
        width -= equation.IsResult ? 8 : 0;
        var room = width - Indent - MathWidth.Relation;
        List<Piece> pieces =
        [
            .. equation.Premise is null ? [] : Pieces(equation.Premise, room).Append(new(PieceKind.Colon)),
            .. Pieces(equation.Relation, room),
            .. equation.Rounded is null ? [] : Pieces(equation.Rounded, room).Prepend(new(PieceKind.Relation, "≈")),
            .. equation.Unit.Length == 0 ? [] : new[] { new Piece(PieceKind.Unit, equation.Unit) },
        ];
        List<List<Piece>> lines = [[]];
        var used = 0.0;
        for (var i = 0; i < pieces.Count; i++)
        {
            // What must stay with this piece: a sign with its operand, and a whole side with its relation if that fits a line.
            var previous = i > 0 ? pieces[i - 1].Kind : PieceKind.Open;
            var piece = pieces[i];
            var side = piece.Kind == PieceKind.Relation || previous == PieceKind.Colon
                ? Width(pieces, i, next => next.Kind == PieceKind.Relation)
                : double.MaxValue;
            var needed = side <= room && used > width / 3 ? side : Width(pieces, i, null);
            if (used + needed > width && MayBreakBetween(previous, piece.Kind))
            {
                lines.Add([]);
                used = Indent;
            }

            lines[^1].Add(piece);
            used += piece.Width;
        }

        return lines;
    }

    /// <summary>A formula or a relation that stands in a sentence.</summary>
    public static IEnumerable<Piece> Inline(object part)
    {
        const double Room = 150;
        return part is Relation relation ? Pieces(relation, Room) : Pieces((Node)part, Room);
    }

    public static IEnumerable<Piece> Pieces(Relation relation, double room) =>
        relation.Sides.SelectMany((side, i) =>
            i == 0 ? Pieces(side, room) : Pieces(side, room).Prepend(new(PieceKind.Relation, relation.Sign.ToString())));

    public static IEnumerable<Piece> Pieces(Node node, double room)
    {
        IEnumerable<Piece> Fenced(Node inner, string open = "(", string close = ")", Node? exponent = null) =>
            [new(PieceKind.Open, open), .. Pieces(inner, room - 8), new(PieceKind.Close, close, exponent)];
        IEnumerable<Piece> Factor(Node factor)
        {
            if (factor is Sum)
            {
                return MathWidth.Of(new Group(factor)) <= room ? [new Group(factor)] : Fenced(factor);
            }

            return Pieces(factor, room);
        }

        room = Math.Max(room, 60);
        return node switch
        {
            Sum sum => sum.Terms.SelectMany((term, i) => i == 0 ? Pieces(term, room)
                : term is Negative negative ? Factor(negative.Operand).Prepend(new(PieceKind.Operator, "−"))
                : Pieces(term, room).Prepend(new(PieceKind.Operator, "+"))),
            _ when MathWidth.Of(node) <= room => [node],
            Negative negative => Factor(negative.Operand).Prepend(new(PieceKind.Open, "−")),
            Product product => product.Factors.SelectMany((factor, i) =>
                i == 0 ? Factor(factor) : Factor(factor).Prepend(new(PieceKind.Operator, "·"))),
            Fraction fraction when MathWidth.Of(fraction.Bottom) <= room - 10 =>
                [new Fraction(One, fraction.Bottom), new(PieceKind.Operator, "·"), .. Factor(fraction.Top)],
            Fraction fraction => [.. Factor(fraction.Top), new(PieceKind.Operator, "/"), .. Fenced(fraction.Bottom)],
            Power power => Fenced(power.Base, exponent: power.Exponent),
            Root root => Fenced(root.Radicand, exponent: new Number("1/2")),
            Bracket bracket => Fenced(bracket.Inner, "⟨", "⟩", Of(bracket.Order)),
            Call call => Fenced(call.Argument).Prepend(new Name(call.Function)),
            Integral integral => Integrand(integral, room),
            Number { Exponent: null } number => number.Digits.Chunk((int)(room / MathWidth.Digit) - 3)
                .SelectMany((digits, i) => (Piece[])[.. i == 0 ? [] : new[] { new Piece(PieceKind.Continued) }, new Number(new(digits))]),
            Group group => Fenced(group.Inner),
            _ => [node],
        };
    }

    private static IEnumerable<Piece> Integrand(Integral integral, double room) =>
    [
        new(PieceKind.Open, "∫", integral with { Integrand = One }),
        new(PieceKind.Open, "("),
        .. Pieces(integral.Integrand, room - MathWidth.Of(integral with { Integrand = One })),
        new(PieceKind.Close, ")"), new(PieceKind.Unit, "d"), new Name(integral.Variable),
    ];

    private static bool MayBreakBetween(PieceKind before, PieceKind after) =>
        before is not (PieceKind.Open or PieceKind.Operator or PieceKind.Relation or PieceKind.Unit)
            && after is not (PieceKind.Close or PieceKind.Colon or PieceKind.Unit or PieceKind.Continued);

    /// <summary>
    /// The width from a piece up to the next that starts something new; by default, the next place where a line may break.
    /// </summary>
    private static double Width(List<Piece> pieces, int from, Func<Piece, bool>? starts)
    {
        var width = pieces[from].Width;
        for (var i = from + 1; i < pieces.Count && width < 1_000
            && !(starts?.Invoke(pieces[i]) ?? MayBreakBetween(pieces[i - 1].Kind, pieces[i].Kind)); i++)
        {
            width += pieces[i].Width;
        }

        return width;
    }
}
