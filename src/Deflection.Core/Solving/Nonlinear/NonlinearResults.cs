namespace Deflection.Core.Solving;

/// <summary>Reads the curves and the reactions off a nonlinear beam that has been solved.</summary>
internal static class NonlinearResults
{
    // As fractions of a curve's size: what cannot be told from no jump or from zero, and a term that is only rounding.
    private const double Noise = 1e-10;
    private const double Rounding = 4e-16;
    private const double NoiseOfReaction = 1e-12;

    public static RoundedBeam Of(OrderedBeam ordered, ShootingSystem system)
    {
        var elements = system.Stages.OfType<Element>().ToList();
        CurvePiece[] Curve(Field field) => Pieces(
            elements,
            field,
            field.IsBendingDisplacement() ? ordered.Model.ConventionSign / system.Reference : 1,
            PowerBasis.NoiseOfSum * system.NaturalSize((int)field));
        double Reaction(UnknownStage stage) =>
            Math.Abs(stage.Value.Trial[0]) > NoiseOfReaction * system.SizeOf((int)stage.Unknown.Field) ? stage.Value.Trial[0] : 0;

        return new(
            Array.ConvertAll(Fields.All, Curve),
            [.. system.Stages.OfType<UnknownStage>().Select(Reaction)],
            [.. ordered.Model.Supports.Select(support => StageBuilder.ValueOf(support.At))]);
    }

    private static CurvePiece[] Pieces(List<Element> elements, Field field, double factor, double zero)
    {
        var values = elements.ConvertAll(element => element.Result(field));
        var size = values.Max(ofElement => ofElement.Max(Math.Abs));
        if (size <= zero)
        {
            return CurvePiece.Zero(elements[^1].To);
        }

        var noise = Noise * size * Math.Abs(factor);
        double Cleaned(double value) => Math.Abs(value) > noise / 10 ? value : 0;

        var pieces = new List<CurvePiece>(elements.Count);
        foreach (var (element, ofElement) in elements.Zip(values))
        {
            var powers = Array.ConvertAll(GaussGrid.Powers(ofElement, Rounding * size), power => power * factor);
            var polynomial = new PolynomialPiece(element.From, element.To, element.From + (element.Length / 2), 2 / element.Length, powers);
            var start = Cleaned(powers.Select((power, k) => k % 2 == 0 ? power : -power).Sum());
            var isJoined = pieces.Count > 0 && Math.Abs(start - pieces[^1].End) <= noise;
            pieces.Add(new(polynomial, isJoined ? pieces[^1].End : start, Cleaned(powers.Sum())));
        }

        return [.. pieces];
    }
}
