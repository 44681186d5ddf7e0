namespace Deflection;

/// <summary>The largest value of a curve under some conditions on its symbols.</summary>
public sealed class ExtremeCase
{
    internal ExtremeCase(SolvedBeam beam, ProvedCase proved)
    {
        var style = beam.StyleUnder(() => beam.Assumptions.With(proved.Facts));
        Expr? Shown(Formula? formula) => formula is null ? null : new(formula) { GivenStyle = style, Names = beam.Model.Names };
        var straight = beam.Assumptions.With(proved.Facts.Where(fact => !Assumptions.IsCurved(fact)));
        Sides = [.. proved.Facts.Select(fact => CaseFinder.Sides(fact, straight))];
        Facts = proved.Facts;
        At = Shown(proved.Extreme?.At);
        Value = Shown(proved.Extreme?.Value);
    }

    /// <summary>The inequalities that hold in this case, beyond the beam's own assumptions.</summary>
    public IReadOnlyList<string> Conditions =>
        field ??= [.. Sides.Select(sides => $"{PlainPrinter.Print(sides.Lower)} < {PlainPrinter.Print(sides.Upper)}")];

    /// <summary>The place; null where this case has no formula.</summary>
    public Expr? At { get; }

    /// <summary>The value there; null where this case has no formula.</summary>
    public Expr? Value { get; }

    internal IReadOnlyList<Polynomial> Facts { get; }

    /// <summary>The smaller and the larger side of each fact.</summary>
    internal IReadOnlyList<(Formula Lower, Formula Upper)> Sides { get; }

    /// <summary>The conditions, the value and its place.</summary>
    public override string ToString() =>
        (Conditions.Count == 0 ? "" : $"for {string.Join(", ", Conditions)}: ")
            + (Value is null ? "no one formula" : $"{Value} at x = {At}");
}
