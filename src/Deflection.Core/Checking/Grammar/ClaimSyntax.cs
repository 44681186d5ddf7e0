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

/// <summary>A place that is named in words, such as "midspan", or by a letter.</summary>
internal sealed record Landmark(int Position, string Word) : Syntax(Position)
{
    public bool IsLetter => Word.Length == 1;

    /// <summary>Whether it means all such places, as "both ends" does, and not any of them.</summary>
    public bool IsEvery { get; init; }

    /// <summary>Which way a distance from it runs, where that is said: 1 to the right, or -1.</summary>
    public int? Way { get; init; }
}

/// <summary>One side of an equation, or an answer that stands alone.</summary>
/// <param name="Value">The formula.</param>
/// <param name="Text">Its words.</param>
internal sealed record Expression(Syntax Value, string Text)
{
    /// <summary>The unit that ends the formula and holds for the whole of it.</summary>
    public UnitSyntax? Unit { get; init; }

    /// <summary>Whether it follows "about", and so only has to be close.</summary>
    public bool IsRemark { get; init; }

    /// <summary>A word for its direction, or ± for both.</summary>
    public Token? Direction { get; init; }

    /// <summary>What a distance is measured from.</summary>
    public Landmark? Origin { get; init; }

    public IEnumerable<Label> Labels => Value.Nodes.OfType<Label>();

    /// <summary>Whether it names a result, rather than gives one.</summary>
    public bool IsName => Labels.Any(label => !label.IsReference);

    /// <summary>Whether it carries ±.</summary>
    public bool HasBothSigns => Direction?.Text == Directions.Both;

    public bool GivesSize => Value.Nodes.Any(node => node is SizeSyntax);

    /// <summary>Whether it is a label such as -M_A. Since a letter may be any point, and M_A a reaction, its sign says nothing.</summary>
    public bool IsNegatedLetter => Value is Syntax.Negation { Operand: Label or SizeSyntax { Inner: Label } }
        && Labels.First() is { IsReference: false, At: null, Point: not null };

    /// <summary>Whether a number or a minus sign stands before its label.</summary>
    public bool IsMultipleOfLabel => Value.Nodes.TakeWhile(node => node is not Label).Any(node => node is Syntax.Number or Syntax.Negation);

    /// <summary>Whether it gives more than the name of another result.</summary>
    public bool IsValue => !IsName && Value is not (Label or Syntax.Negation { Operand: Label } or SizeSyntax { Inner: Label });
}

/// <summary>A range of x. An end that is not given is that of the question.</summary>
internal sealed record Stretch(Expression? From, Expression? To);

/// <summary>A chain a = b = c, and what is said about where it holds.</summary>
internal sealed class Statement
{
    public List<Expression> Sides { get; } = [];

    public List<Expression> Places { get; } = [];

    public Stretch? Range { get; set; }

    /// <summary>Whether its range stands before it, and so may hold for the statements that follow too.</summary>
    public bool IsHeaded { get; set; }

    /// <summary>The side of a jump.</summary>
    public Side? Side { get; set; }

    public IEnumerable<Label> Labels => Sides.SelectMany(side => side.Labels);

    public bool HasValue => Sides.Exists(side => !side.IsName);

    public IEnumerable<Expression> Expressions => Sides.Concat(Places).Concat(new[] { Range?.From, Range?.To }.OfType<Expression>());

    public Statement WithSides(Func<Expression, Expression> change)
    {
        var changed = new Statement { Range = Range, IsHeaded = IsHeaded, Side = Side };
        changed.Sides.AddRange(Sides.Select(change));
        changed.Places.AddRange(Places);
        return changed;
    }
}
