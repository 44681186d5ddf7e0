namespace Deflection.Reports;

/// <summary>A least stiffness or a largest load that meets a limit, or the reason why it has none.</summary>
internal sealed record LimitDesign(string Key, string Label, Dimension Dimension, Attempt<Expr> Found);

/// <summary>The check of a deflection limit and the design for it, and both in words.</summary>
internal sealed class LimitReport(Solution solution, double spanRatio, double? overhangRatio)
{
    public Solution Solution => solution;

    /// <summary>Null where a symbol has no value.</summary>
    public LimitCheck? Check { get; } = solution.Solved.Model.HasValuesFor([]) ? solution.Limit(spanRatio, overhangRatio).Check() : null;

    /// <summary>A value at the beam's values; null where they leave a symbol in it.</summary>
    public static Expr? Number(Expr value, Solution solved) =>
        new Substitution(solved.Solved.Model.Values).Apply(value.Formula) is { IsConstant: true } number ? new Expr(number) : null;

    public IEnumerable<LimitDesign> Designs(Solution solved)
    {
        var limit = solved.Limit(spanRatio, overhangRatio);
        if (solved.Solved.Model.UniformRigidity is not null)
        {
            yield return new("leastRigidity", "Least EI", Dimension.OfRigidity, Attempt.IfAnswerable(limit.LeastRigidity));
        }

        if (solved.Beam.Symbols.Contains("I"))
        {
            yield return new("leastI", "Least I", new(0, 4), Attempt.IfAnswerable(() => limit.Least("I")));
        }

        yield return new("largestLoadFactor", "Largest load factor", default, Attempt.IfAnswerable(limit.LargestLoadFactor));
    }

    public IEnumerable<string> Lines(UnitScale scale)
    {
        var designs = Designs(scale.Solution)
            .Select(design =>
                $"{design.Label}: {(design.Found.Value is { } value ? Describe(value, design.Dimension, scale) : design.Found.Reason)}");
        if (Check is null)
        {
            var model = solution.Solved.Model;
            return designs.Prepend(
                $"The limit is not checked, for want of values for {string.Join(", ", model.Symbols().Except(model.Values.Keys))}.");
        }

        var spans = scale.Solution.Limit(spanRatio, overhangRatio).Check().Spans;
        var slope = solution.Evaluate().CheckSlope();
        return [.. spans.Select(span => Describe(span, scale)), .. designs, .. slope.IsSmall ? [slope.ToString()] : Array.Empty<string>()];
    }

    private static string Describe(SpanCheck span, UnitScale scale) =>
        $"{(span.IsOverhang ? "Overhang" : "Span")} "
        + $"from {scale.Text(span.From, Dimension.OfLength)} to {scale.Text(span.To, Dimension.OfLength)}: "
        + $"deflection {scale.Text(span.Largest.Value, Field.Deflection, 4)}, allowed {scale.Text(span.Allowed, Field.Deflection, 4)} "
        + FormattableString.Invariant($"(length/{span.Ratio}), {100 * span.Utilization:F1} % used: {(span.Passes ? "passes" : "FAILS")}.");

    private static string Describe(Expr value, Dimension dimension, UnitScale scale)
    {
        if (Number(value, scale.Solution) is not { } known)
        {
            var partly = new Expr(new Substitution(scale.Solution.Solved.Model.Values).Apply(value.Formula));
            return scale.HasUnits ? $"{partly.ToString(6)}, in {scale.WorkingUnits}"
                : scale.Solution.Solved.Model.IsInDecimals ? partly.ToString(6)
                : partly.ToString();
        }

        var (unit, factor) = dimension == new Dimension(0, 4) && scale.HasUnits
            ? (scale.Of(Field.Deflection).Unit + "⁴", Math.Pow(scale.Of(Field.Deflection).Factor, 4))
            : (scale.Name(dimension), 1);
        var number = $"{(known * factor).ToString(6)} {unit}".TrimEnd();
        return value.Symbols.Count == 0 || scale.HasUnits ? number : $"{value} = {number}";
    }
}
