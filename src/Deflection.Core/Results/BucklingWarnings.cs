namespace Deflection.Core.Results;

/// <summary>Finds the ways in which a strut fails before it reaches its critical load in the plane.</summary>
internal sealed class BucklingWarnings(Buckling buckling, BeamModel model, Requirements requirements)
{
    // Critical loads that agree to this part are one, as those of a square are.
    private const double SameLoad = 1e-9;

    private BucklingMode? FirstMode => field ??= Attempt.IfAnswerable(() => buckling.Evaluate()).Value;

    public List<BeamWarning> List() =>
        [.. DescriptionWarnings.OfStanding(model), .. new[] { WeakAxis(), YieldsFirst() }.OfType<BeamWarning>()];

    private string Amount(double number, Dimension dimension) => model.Wording.Amount(Rational.FromDouble(number), dimension);

    private BeamWarning? WeakAxis()
    {
        if (requirements.IsBraced || !BucklingCase.CanTurn(model))
        {
            return null;
        }

        var sideways = FirstMode is null ? null : Attempt.IfAnswerable(() => new Buckling(BucklingCase.OnSide(model)).Evaluate()).Value;
        var isWeaker = sideways is null ? model.Sections.Exists(IsKnownToBeWeaker) : sideways.Factor < FirstMode!.Factor * (1 - SameLoad);
        var load = sideways is null ? "" : $", at a thrust of {Amount(sideways.Load, Dimension.OfForce)}";
        return !isWeaker ? null : new(
            WarningKind.WeakAxis,
            $"With the same end conditions the section buckles sooner about its weak axis{load}. "
            + "Take that load, or say \"braced\": true if the beam is held sideways.");
    }

    private bool IsKnownToBeWeaker(SectionModel section)
    {
        var margin = section.Properties.SecondMoment - SectionProperties.LateralSecondMoment(section)!;
        return Attempt.IfAnswerable(() => buckling.Column.Beam).Value?.Assumptions.Sign(new Substitution(model.Values).Apply(margin)) > 0;
    }

    private BeamWarning? YieldsFirst()
    {
        var limit = requirements.Stress is { } given ? new Substitution(model.Values).Apply(given.Formula) : null;
        if (limit is not { IsConstant: true } || FirstMode is null || StressAtCriticalLoad(FirstMode) is not { } stress)
        {
            return null;
        }

        var share = PreciseEvaluator.ToDouble(limit) / stress;
        return share >= 1 ? null : new(
            WarningKind.YieldsFirst,
            $"The stress at the critical load is {((Expr)(1 / share)).ToString(3)} times its limit, so the beam yields before it buckles. "
            + $"Keep the thrust under {Amount(share * FirstMode.Load, Dimension.OfForce)}.");
    }

    /// <summary>Null where the area is not known.</summary>
    private double? StressAtCriticalLoad(BucklingMode mode)
    {
        if (model.Sections.IsEmpty)
        {
            return model.Values.TryGetValue(SectionExpansion.Area, out var area) ? mode.Load / PreciseEvaluator.ToDouble(area) : null;
        }

        var straight = BucklingCase.WithProperties(buckling.Column.Model, section => section.Properties.SecondMoment);
        var numbers =
            Attempt.IfAnswerable(() => NumericEvaluation.Of(BeamSolver.Solve(straight with { Theory = Theory.FirstOrder })).TopStress);
        return mode.Factor * Math.Abs(numbers.Value?.Maximum().Value ?? double.NaN) is > 0 and var stress ? stress : null;
    }
}
