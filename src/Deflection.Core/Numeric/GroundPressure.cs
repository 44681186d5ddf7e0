namespace Deflection.Core;

/// <summary>What a foundation exerts on a beam in numbers: its modulus times the downward deflection.</summary>
internal static class GroundPressure
{
    private const int MostTerms = 60;

    public static CurvePiece[] Of(OrderedBeam ordered, CurvePiece[] deflection)
    {
        if (!ordered.Model.Foundation.IsGiven || deflection is [{ Panel.Coefficients: [0] }])
        {
            return CurvePiece.Zero(deflection[^1].Panel.To);
        }

        var pieces = new List<CurvePiece>(deflection.Length);
        foreach (var segment in ordered.Segments)
        {
            var modulus = -ordered.Model.ConventionSign * segment.Flexibility.Foundation * ordered.Reference;
            var function = ComputationBuilder.FunctionOf(modulus);
            var end = PreciseEvaluator.ToDouble(segment.To);
            while (pieces.Count < deflection.Length && deflection[pieces.Count].Panel is var panel && (panel.From + panel.To) / 2 <= end)
            {
                pieces.Add(Times(deflection[pieces.Count], function, modulus.DependsOn(Symbol.X)));
            }
        }

        return [.. pieces];
    }

    /// <summary>The solve has cut the pieces so that a modulus that varies is a polynomial on each.</summary>
    private static CurvePiece Times(CurvePiece piece, BallFunction modulus, bool varies)
    {
        var panel = piece.Panel;
        var factor = new Ball[varies ? ChebyshevInterpolation.Points : 1];
        factor[0] = modulus(panel.Origin, Reach.Interval);
        if (varies)
        {
            ChebyshevInterpolation.Fit(modulus, panel.Origin, 1 / panel.Scale, factor);
        }

        var product = new double[Math.Min(MostTerms, panel.Coefficients.Length + factor.Length - 1)];
        for (var i = 0; i < panel.Coefficients.Length; i++)
        {
            for (var j = 0; j < factor.Length && i + j < product.Length; j++)
            {
                product[i + j] += panel.Coefficients[i] * factor[j].High;
            }
        }

        double At(double x, double deflection) => (deflection * modulus(x, Reach.Interval).High) + 0.0;

        return new(panel with { Coefficients = product }, At(panel.From, piece.Start), At(panel.To, piece.End));
    }
}
