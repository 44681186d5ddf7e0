namespace Deflection.Core.Model;

/// <summary>An assumption: the formulas that it says are positive, and its words where it was written by the user.</summary>
internal sealed record Inequality(Formula[] Positive, string? Text = null)
{
    /// <summary>The ending that says that the numbers in an assumption are in newtons and metres.</summary>
    public const string InSi = "in SI";

    /// <summary>Its sides, each with its kind where it was written as a quantity.</summary>
    public (Formula Value, Dimension? Kind)[] Sides { get; init; } = [];

    public bool IsInSi { get; init; }

    public Inequality Map(Func<Formula, Formula> map) => new(Array.ConvertAll(Positive, formula => map(formula))) { IsInSi = IsInSi };

    /// <summary>The assumption as texts that read back to it. What values have made a plain truth is left out.</summary>
    public IEnumerable<string> Texts() => Text is not null
        ? [Text]
        : Positive.Where(fact => !fact.IsConstant)
            .Select(fact => InequalityLayout.Text(Assumptions.None.FactOf(fact)) + (IsInSi ? " " + InSi : ""));
}
