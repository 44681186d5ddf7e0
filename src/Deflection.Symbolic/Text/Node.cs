namespace Deflection.Symbolic;

/// <summary>How a formula is laid out. One tree feeds every printer.</summary>
internal abstract record Node
{
    public static readonly Node Zero = new Number("0");
    public static readonly Node One = new Number("1");

    public IEnumerable<Node> Children => this switch
    {
        Negative n => [n.Operand],
        Sum s => s.Terms,
        Product p => p.Factors,
        Fraction f => [f.Top, f.Bottom],
        Power p => [p.Base, p.Exponent],
        Root r => [r.Radicand],
        Call c => [c.Argument],
        Integral i => [i.Integrand, i.From, i.To],
        Bracket b => [b.Inner],
        Group g => [g.Inner],
        Bars b => [b.Inner],
        _ => [],
    };

    /// <summary>The number of operations written, by which the shorter of two layouts is chosen.</summary>
    public int Cost => this switch
    {
        Number or Name => 0,
        Product p => p.Factors.Count - 1 + CostOf(p.Factors),
        Power p => 1 + p.Base.Cost + p.Exponent.Cost,
        Negative n => 1 + n.Operand.Cost,
        Sum s => Math.Max(0, s.Terms.Count(term => term is not Negative) - 1) + CostOf(s.Terms),
        _ => (this is Group ? 0 : 1) + Children.Sum(child => child.Cost),
    };

    /// <summary>This tree with each node that has a replacement replaced.</summary>
    public Node Replace(Func<Node, Node?> replacement)
    {
        Node Inner(Node node) => node.Replace(replacement);

        return replacement(this) ?? this switch
        {
            Negative n => new Negative(Inner(n.Operand)),
            Sum s => new Sum([.. s.Terms.Select(Inner)]),
            Product p => new Product([.. p.Factors.Select(Inner)]),
            Fraction f => new Fraction(Inner(f.Top), Inner(f.Bottom)),
            Power p => new Power(Inner(p.Base), Inner(p.Exponent)),
            Root r => new Root(Inner(r.Radicand)),
            Call c => c with { Argument = Inner(c.Argument) },
            Integral i => new Integral(Inner(i.Integrand), i.Variable, Inner(i.From), Inner(i.To)),
            Bracket b => b with { Inner = Inner(b.Inner) },
            Group g => new Group(Inner(g.Inner)),
            _ => this,
        };
    }

    public static Node Of(Integer value) => value.Sign < 0 ? new Negative(Of(-value)) : value.IsOne ? One : new Number(value.ToString());

    public static Node Negate(Node node)
    {
        if (node is Negative negative)
        {
            return negative.Operand;
        }

        return node == Zero ? node : new Negative(node);
    }

    /// <summary>A flat sum without zeros.</summary>
    public static Node Add(params IEnumerable<Node> terms)
    {
        var flat = new List<Node>();
        foreach (var term in terms)
        {
            if (term is Sum sum)
            {
                flat.AddRange(sum.Terms.Where(inner => !inner.Is("0")));
            }
            else if (!term.Is("0"))
            {
                flat.Add(term);
            }
        }

        return flat.Count == 0 ? Zero : flat.Count == 1 ? flat[0] : new Sum(flat);
    }

    /// <summary>A flat product without ones, with its sign in front.</summary>
    public static Node Multiply(params IEnumerable<Node> factors)
    {
        var flat = new List<Node>();
        var negative = false;
        foreach (var factor in factors)
        {
            negative ^= factor is Negative;
            var size = factor is Negative signed ? signed.Operand : factor;
            if (size is Product product)
            {
                flat.AddRange(product.Factors);
            }
            else if (!size.Is("1"))
            {
                flat.Add(size);
            }
        }

        if (flat.Exists(factor => factor.Is("0")))
        {
            return Zero;
        }

        var result = flat.Count == 0 ? One : flat.Count == 1 ? flat[0] : new Product(flat);
        return negative ? new Negative(result) : result;
    }

    public static Node Divide(Node top, Node bottom)
    {
        if (bottom.Is("1") || top.Is("0"))
        {
            return top;
        }

        return top is Negative negative ? new Negative(new Fraction(negative.Operand, bottom)) : new Fraction(top, bottom);
    }

    public static Node Raise(Node radix, int exponent)
    {
        if (exponent == 0)
        {
            return One;
        }

        return exponent == 1 ? radix : new Power(radix, Of(exponent));
    }

    private static int CostOf(IReadOnlyList<Node> nodes)
    {
        var cost = 0;
        for (var i = 0; i < nodes.Count; i++)
        {
            cost += nodes[i].Cost;
        }

        return cost;
    }

    private bool Is(string digits) => this is Number { Exponent: null } number && number.Digits == digits;

    /// <summary>Unsigned digits, perhaps with a point, times a power of ten where there is one.</summary>
    public sealed record Number(string Digits, int? Exponent = null) : Node;

    public sealed record Name(string Text) : Node;

    public sealed record Negative(Node Operand) : Node;

    public sealed record Sum(IReadOnlyList<Node> Terms) : Node;

    public sealed record Product(IReadOnlyList<Node> Factors) : Node;

    public sealed record Fraction(Node Top, Node Bottom) : Node;

    public sealed record Power(Node Base, Node Exponent) : Node;

    /// <summary>A square root.</summary>
    public sealed record Root(Node Radicand) : Node;

    /// <summary>A function such as sin, or a curve such as M at a place.</summary>
    public sealed record Call(string Function, Node Argument) : Node;

    public sealed record Integral(Node Integrand, string Variable, Node From, Node To) : Node;

    /// <summary>A Macaulay bracket.</summary>
    public sealed record Bracket(Node Inner, int Order) : Node;

    /// <summary>Parentheses that precedence does not call for.</summary>
    public sealed record Group(Node Inner) : Node;

    /// <summary>A size, as a claim may give one.</summary>
    public sealed record Bars(Node Inner) : Node;

    /// <summary>The product of the powers of some units, which is set upright.</summary>
    public sealed record Units(IReadOnlyList<(string Name, int Power)> Parts) : Node;

    /// <summary>Words or a sign of the sentence around a formula. They are the library's own, and need no escaping.</summary>
    public sealed record Words(string Text) : Node;
}
