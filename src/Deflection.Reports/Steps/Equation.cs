namespace Deflection.Reports;

/// <summary>A displayed equation, or a chain of them.</summary>
public sealed class Equation : StepItem
{
    internal Equation(Relation relation) => Relation = relation;

    /// <summary>The things that are equal, from left to right, in plain text.</summary>
    public IReadOnlyList<string> Sides => [.. Relation.Sides.Select(PlainPrinter.Instance.Print)];

    /// <summary>The sides of the equation in LaTeX.</summary>
    public IReadOnlyList<string> LatexSides => [.. Relation.Sides.Select(LatexPrinter.Print)];

    /// <summary>The whole of it as plain text, with its unit.</summary>
    public string Text => ToString();

    /// <summary>Whether it is a result, and so is boxed.</summary>
    public bool IsResult { get; internal init; }

    internal Relation Relation { get; }

    /// <summary>Whether it only gives a name to its right side.</summary>
    internal bool IsDefinition { get; init; }

    /// <summary>The condition that it spells out, shown before it.</summary>
    internal Relation? Premise { get; init; }

    /// <summary>Its last side in decimals, shown after it.</summary>
    internal Node? Rounded { get; init; }

    /// <summary>The unit of its last side.</summary>
    internal string Unit { get; init; } = "";

    /// <summary>Where it holds, if that is only on one region.</summary>
    internal (Formula From, Formula To)? Interval { get; init; }

    /// <summary>What must be positive for it to hold, where it is one case of several.</summary>
    internal IReadOnlyList<Polynomial> HoldsFor { get; init; } = [];

    /// <summary>What its left side stands for, where that is a label of the author's.</summary>
    internal Query? Label { get; init; }

    /// <summary>The side that a curve's value at a place is taken on.</summary>
    internal Side Side { get; init; } = Side.Right;

    /// <summary>The equation as plain text.</summary>
    public override string ToString()
    {
        var rounded = Rounded is null || Label is null ? "" : $" ≈ {PlainPrinter.Instance.Print(Rounded)}";
        return $"{(Premise is null ? "" : $"{Premise}: ")}{Relation}{rounded} {Unit}".TrimEnd();
    }
}
