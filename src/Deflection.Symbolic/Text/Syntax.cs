namespace Deflection.Symbolic;

/// <summary>A formula as it was written, before anything in it is worked out.</summary>
/// <param name="Position">The index in the text that an error in it is reported at.</param>
internal abstract record Syntax(int Position)
{
    public virtual IEnumerable<Syntax> Children => [];

    /// <summary>This node and all below it, in the order of writing.</summary>
    public IEnumerable<Syntax> Nodes
    {
        get
        {
            var pending = new Stack<Syntax>([this]);
            while (pending.TryPop(out var node))
            {
                yield return node;
                foreach (var child in node.Children.Reverse())
                {
                    pending.Push(child);
                }
            }
        }
    }

    public bool HoldsX => Nodes.Any(node => node is Name { Text: "x" });

    public sealed record Number(int Position, Rational Value) : Syntax(Position);

    public sealed record Name(int Position, string Text) : Syntax(Position);

    public sealed record Negation(int Position, Syntax Operand) : Syntax(Position)
    {
        public override IEnumerable<Syntax> Children => [Operand];
    }

    public sealed record Sum(int Position, IReadOnlyList<Syntax> Terms) : Syntax(Position)
    {
        public override IEnumerable<Syntax> Children => Terms;
    }

    public sealed record Product(int Position, IReadOnlyList<Syntax> Factors) : Syntax(Position)
    {
        public override IEnumerable<Syntax> Children => Factors;
    }

    /// <summary>The factors that stand side by side after a division sign. Some divide, and the rest multiply.</summary>
    /// <param name="Position">Where the first one starts.</param>
    /// <param name="Factors">The factors.</param>
    /// <param name="Reaches">How many of them may be meant to divide, the plain reading first.</param>
    public sealed record Divisor(int Position, IReadOnlyList<Syntax> Factors, IReadOnlyList<int> Reaches) : Syntax(Position)
    {
        public Divisor(Syntax whole)
            : this(whole.Position, [whole], [1])
        {
        }

        public override IEnumerable<Syntax> Children => Factors;
    }

    public sealed record Power(int Position, Syntax Base, Syntax Exponent) : Syntax(Position)
    {
        public override IEnumerable<Syntax> Children => [Base, Exponent];
    }

    public sealed record Call(int Position, Function Function, Syntax Argument) : Syntax(Position)
    {
        public override IEnumerable<Syntax> Children => [Argument];
    }

    /// <summary>An integral, in whose integrand <paramref name="Variable"/> is bound.</summary>
    /// <param name="Position">Where the variable is named.</param>
    /// <param name="Integrand">What is integrated.</param>
    /// <param name="Variable">The name of the variable.</param>
    /// <param name="From">The lower limit.</param>
    /// <param name="To">The upper limit.</param>
    public sealed record Integral(int Position, Syntax Integrand, string Variable, Syntax From, Syntax To) : Syntax(Position)
    {
        public override IEnumerable<Syntax> Children => [Integrand, From, To];
    }
}
