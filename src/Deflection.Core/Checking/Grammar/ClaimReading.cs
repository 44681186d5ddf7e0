using static Deflection.Symbolic.Node;

namespace Deflection;

/// <summary>A claim as it was read, in its own symbols and units, with every divisor and bracket made plain.</summary>
public sealed class ClaimReading
{
    private const int MostDigits = 40;

    private readonly Lazy<List<Node>> parts;
    private readonly Interpretation taken = Interpretation.Plain;

    internal ClaimReading(Node value) => parts = new(() => [value]);

    internal ClaimReading(ParsedClaim claim, Interpretation taken)
    {
        this.taken = taken;
        IsOneValue = claim is { Statements: [{ Sides: [{ Direction: null }], Places: [], Range: null }], Definitions: [] };
        parts = new(() =>
        [
            .. claim.Statements.SelectMany((statement, i) => Of(statement).Prepend(new Words(";")).Skip(i == 0 ? 1 : 0)),
            .. claim.Definitions.SelectMany(name =>
                (Node[])[new Words(","), new Name(name.Name.Name), new Words("="), .. Of(name.Meaning)]),
        ]);
    }

    /// <summary>As plain text, such as <c>delta_C = 5*w*L^4/(384*E*I) down</c>.</summary>
    public string Text =>
        string.Concat(parts.Value.Select(part => (part is Words { Text: ";" or "," } ? "" : " ") + PlainPrinter.Instance.Print(part)))[1..];

    /// <summary>Whether it says no more than its value does.</summary>
    internal bool IsOneValue { get; } = true;

    /// <summary>As LaTeX for math mode, with amsmath.</summary>
    public string ToLatex() => string.Join(' ', parts.Value.Select(LatexPrinter.Print));

    /// <summary>As one MathML element, to stand in a page.</summary>
    public string ToMathMl() => MathMlPrinter.Math([.. parts.Value]);

    /// <summary>The <see cref="Text"/>.</summary>
    public override string ToString() => Text;

    /// <summary>A label in the nodes that every writer knows.</summary>
    internal static Node NameOf(Label label) =>
        Of(label).Replace(node => node is Words or Units ? new Name(PlainPrinter.Instance.Print(node)) : null);

    internal static Node SideOf(Expression side) => Of(side.Value, Interpretation.Plain);

    private static Node Of(Syntax node, Interpretation way) => node switch
    {
        Syntax.Number number => DecimalLayout.Number(number.Value, MostDigits),
        Syntax.Name name => new Name(name.Text),
        Syntax.Negation negation => new Negative(Of(negation.Operand, way)),
        Syntax.Sum sum => new Sum([.. sum.Terms.Select(term => term is Syntax.Sum ? new Group(Of(term, way)) : Of(term, way))]),
        Syntax.Product product => Quotient(product.Factors, way),
        Syntax.Divisor => Quotient([node], way),
        Syntax.Power { Exponent: Syntax.Divisor { Factors: [Syntax.Number { Value.IsInteger: true } two] } } root when two.Value == 2 =>
            new Root(Of(root.Base, way)),
        Syntax.Power { Base: BracketSyntax bracket, Exponent: Syntax.Number { Value.IsInteger: true } order }
            when (!bracket.MayBeGroup || way.BracketsAreMacaulay) && order.Value < Limits.Exponent =>
            new Bracket(Of(bracket.Inner, way), (int)PreciseEvaluator.ToDouble(order.Value)),
        Syntax.Power power => new Power(Of(power.Base, way), Of(power.Exponent, way)),
        Syntax.Call call => new Call(FunctionNames.Of(call.Function), Of(call.Argument, way)),
        Syntax.Integral all => new Integral(Of(all.Integrand, way), all.Variable, Of(all.From, way), Of(all.To, way)),
        BracketSyntax bracket =>
            bracket.MayBeGroup && !way.BracketsAreMacaulay ? Of(bracket.Inner, way) : new Bracket(Of(bracket.Inner, way), 1),
        SizeSyntax size => new Bars(Of(size.Inner, way)),
        UnitSyntax unit => new Units(unit.Unit.Parts),
        Landmark { IsPoint: true } point => new Name(point.Word),
        Landmark landmark => new Words(landmark.IsEvery ? $"all {landmark.Word}" : landmark.Word),
        _ => Of((Label)node),
    };

    private static Node Of(Label label)
    {
        var isPlus = label.Extreme == Reduction.Highest || label.Side == Side.Right;
        Node Raised(Node radix) => label.IsRaised ? new Power(radix, new Words(isPlus ? "+" : "-")) : radix;
        var name = label.Text + new string('\'', label.Derivative);
        return label switch
        {
            { IsProse: true } => new Words(label.Text),
            { At: { } place } => new Call(name, Raised(Of(place.Value, Interpretation.Plain))),
            { IsOfX: true } => new Call(name, new Name("x")),
            _ => Raised(new Name(name)),
        };
    }

    /// <summary>All that divides goes under one line.</summary>
    private static Node Quotient(IReadOnlyList<Syntax> factors, Interpretation way)
    {
        var (top, bottom, isNegative) = (new List<Node>(), new List<Node>(), false);
        void Put(List<Node> line, Syntax factor)
        {
            var node = Of(factor, way);
            isNegative ^= node is Negative && line == top && top.Count == 0;
            node = node is Negative negative && line == top && top.Count == 0 ? negative.Operand : node;
            line.AddRange(node is Product product ? product.Factors : [node]);
        }

        foreach (var factor in factors)
        {
            var reach = factor is Syntax.Divisor divisor ? way.ReachOf(divisor) : 0;
            foreach (var (part, i) in (factor is Syntax.Divisor ? factor.Children : [factor]).Select((part, i) => (part, i)))
            {
                Put(i < reach ? bottom : top, part);
            }
        }

        static Node Joined(List<Node> line) => line.Count == 0 ? One : line is [var only] ? only : new Product(line);
        var size = bottom.Count == 0 ? Joined(top) : new Fraction(Joined(top), Joined(bottom));
        return isNegative ? new Negative(size) : size;
    }

    /// <summary>A tree without the unit that ends it and holds for the whole.</summary>
    private static Syntax Without(UnitSyntax? unit, Syntax node) => node switch
    {
        _ when unit is null => node,
        Syntax.Product { Factors: [var factor, var last] } when ReferenceEquals(last, unit) => factor,
        Syntax.Product product => product with { Factors = [.. product.Factors.Select(part => Without(unit, part))] },
        Syntax.Divisor divisor => divisor with { Factors = [.. divisor.Factors.Select(part => Without(unit, part))] },
        Syntax.Sum sum => sum with { Terms = [.. sum.Terms.Select(part => Without(unit, part))] },
        Syntax.Negation negation => negation with { Operand = Without(unit, negation.Operand) },
        _ => node,
    };

    private IEnumerable<Node> Of(Expression side)
    {
        var value = Of(Without(side.Unit, side.Value), taken);
        Node?[] all =
        [
            side.HasBothSigns ? new Words("±") : null,
            value is Sum && (side.Unit is not null || side.HasBothSigns) ? new Group(value) : value,
            side.Unit is { } unit ? new Units(unit.Unit.Parts) : null,
            side is { Direction: { } direction, HasBothSigns: false, IsName: false } ? new Words(direction.Text) : null,
            side.Origin is { } origin ? new Words(origin.Way switch { null => "from", < 0 => "left of", _ => "right of" }) : null,
            side.Origin is null ? null : Of(side.Origin, Interpretation.Plain),
        ];
        return all.OfType<Node>();
    }

    private List<Node> Of(Statement statement)
    {
        static Words Sign(Expression side) => new(side.Relation switch { "≈" or "about" => "≈", "=" => "=", _ => "and" });
        var all = statement.Sides.SelectMany((side, i) => Of(side).Prepend(Sign(side)).Skip(i == 0 ? 1 : 0)).ToList();
        foreach (var (place, i) in statement.Places.Select((place, i) => (place, i)))
        {
            var word = statement.Side switch { null => "at", Side.Left => "just left of", _ => "just right of" };
            all.Add(i == 0 ? new Words(word) : Sign(place));
            all.AddRange(i == 0 && place is { Value: not Landmark, Origin: null } ? [new Name("x"), Sign(place), .. Of(place)] : Of(place));
        }

        all.AddRange(statement is { Places: [], Side: { } hand } ? [new Words(hand == Side.Left ? "on the left" : "on the right")] : []);
        if (statement.Range is var (from, to))
        {
            all.AddRange([new Words("for"), .. from is null ? [] : Of(from).Append(new Words("<")), new Name("x")]);
            all.AddRange(to is null ? [] : Of(to).Prepend(new Words("<")));
        }

        return all;
    }
}
