namespace Deflection.Core.Checking;

/// <summary>A Macaulay bracket.</summary>
/// <param name="Position">Where it opens.</param>
/// <param name="Inner">What it holds.</param>
/// <param name="MayBeGroup">Whether it is square or curly, and so may be a plain parenthesis.</param>
internal sealed record BracketSyntax(int Position, Syntax Inner, bool MayBeGroup) : Syntax(Position)
{
    public override IEnumerable<Syntax> Children => [Inner];
}

/// <summary>The size of something, between bars.</summary>
internal sealed record SizeSyntax(int Position, Syntax Inner) : Syntax(Position)
{
    public override IEnumerable<Syntax> Children => [Inner];
}

/// <summary>A unit, and how it was spelled.</summary>
internal sealed record UnitSyntax(int Position, Unit Unit, string Text) : Syntax(Position);

/// <summary>A place that is named in words, such as "midspan", or by the name of a point.</summary>
internal sealed record Landmark(int Position, string Word) : Syntax(Position)
{
    public bool IsPoint { get; init; }

    /// <summary>Whether it means all such places, as "both ends" does, and not any of them.</summary>
    public bool IsEvery { get; init; }

    /// <summary>Which way a distance from it runs, where that is said: 1 to the right, or -1.</summary>
    public int? Way { get; init; }
}

/// <summary>One side of an equation, an answer that stands alone, or a place.</summary>
/// <param name="Value">The formula.</param>
/// <param name="Text">Its words.</param>
internal sealed record Expression(Syntax Value, string Text)
{
    /// <summary>The unit that ends the formula and holds for the whole of it.</summary>
    public UnitSyntax? Unit { get; init; }

    /// <summary>The sign before it: =, ≈, or "about", after which it only has to be close.</summary>
    public string Relation { get; init; } = "=";

    /// <summary>A word for its direction, or ± for both.</summary>
    public Token? Direction { get; init; }

    /// <summary>What a distance is measured from.</summary>
    public Landmark? Origin { get; init; }

    /// <summary>Whether it names a result, rather than gives one.</summary>
    public bool IsName { get; init; }

    public IEnumerable<Label> Labels => Value.Nodes.OfType<Label>();

    /// <summary>The label that it is, but for a sign and bars.</summary>
    public Label? OnlyLabel => Value.Nodes.SkipWhile(node => node is Syntax.Negation or SizeSyntax).First() as Label;

    public bool IsZero =>
        Value is Syntax.Number { Value.IsZero: true } or Syntax.Product { Factors: [Syntax.Number { Value.IsZero: true }, UnitSyntax] };

    public bool HasBothSigns => Direction?.Text == "±";

    public bool GivesSize => Value.Nodes.Any(node => node is SizeSyntax);

    public bool StartsWithMinus => Value is Syntax.Negation or Syntax.Product { Factors: [Syntax.Negation, ..] };

    /// <summary>This side, followed by a unit that was given elsewhere.</summary>
    public Expression In(UnitSyntax unit) => this with { Value = new Syntax.Product(Value.Position, [Value, unit]), Unit = unit };
}

/// <summary>A range of x. An end that is not given is that of the question.</summary>
internal sealed record Stretch(Expression? From, Expression? To);

/// <summary>A chain a = b = c, and what is said about where it holds.</summary>
internal sealed class Statement
{
    public List<Expression> Sides { get; } = [];

    public List<Expression> Places { get; } = [];

    public Stretch? Range { get; set; }

    /// <summary>Whether its place or range stands before it, and so may hold for the statements that follow too.</summary>
    public bool IsHeaded { get; set; }

    /// <summary>The side of a jump.</summary>
    public Side? Side { get; set; }

    public IEnumerable<Label> Names => Sides.Where(side => side.IsName).SelectMany(side => side.Labels);

    public bool HasValue => Sides.Exists(side => !side.IsName);

    public bool HoldsX => Sides.Exists(side => side.Value.HoldsX);

    public IEnumerable<Expression> Expressions => Sides.Concat(Places).Concat(new[] { Range?.From, Range?.To }.OfType<Expression>());
}

/// <summary>A claim as it was written: its statements, and the names that it defines after them.</summary>
internal sealed record ParsedClaim(string Text, List<Statement> Statements, List<(Symbol Name, Expression Meaning)> Definitions)
{
    public IEnumerable<UnitSyntax> Units =>
        Statements.SelectMany(statement => statement.Expressions).SelectMany(side => side.Value.Nodes).OfType<UnitSyntax>();

    public FormulaException Error(Syntax part, string cause) => new(Text, part.Position, cause);
}
