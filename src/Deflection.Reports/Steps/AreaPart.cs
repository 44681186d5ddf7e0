namespace Deflection.Reports;

/// <summary>A part of the M/EI diagram whose area and centroid are known.</summary>
/// <param name="Stretch">Where it lies.</param>
/// <param name="Shape">Its ordinate, in x and the redundants.</param>
/// <param name="Area">Its area, in the redundants.</param>
/// <param name="Centroid">The x of its centroid.</param>
internal sealed record AreaPart(Stretch Stretch, Formula Shape, Formula Area, Formula Centroid)
{
    /// <summary>The power of the distance that it rises with; null where it is no power.</summary>
    public int? Degree { get; init; }

    public Formula Height => Area * (Degree!.Value + 1) / (Stretch.To - Stretch.From);

    public string Name => Degree switch
    {
        0 => "a rectangle",
        1 => "a triangle",
        2 => "a parabolic spandrel",
        3 => "a cubic spandrel",
        null => "a curved area",
        _ => FormattableString.Invariant($"a spandrel of degree {Degree}"),
    };

    /// <summary>
    /// Powers of the distance from whichever end needs fewer of them; or else one part for the loads and for each redundant.
    /// </summary>
    public static List<AreaPart> Of(Stretch stretch, Formula curvature, WorkedPlaces targets, List<Symbol> redundants)
    {
        if (PowersOfX.Of(curvature) is not { } powers)
        {
            return curvature.Numerator.Collect(variable => redundants.Contains(variable))
                .ConvertAll(group => Curved(stretch, curvature.WithNumerator(group.Coefficient), Formula.Of(group.Monomial), targets));
        }

        List<AreaPart> From(Formula start, Formula end) =>
        [
            .. from term in PowersOfX.Shift(powers, start).Select((coefficient, degree) => (Coefficient: coefficient, Degree: degree))
               where !term.Coefficient.IsZero
               let height = term.Coefficient * (end - start).Pow(term.Degree)
               let centroid = start + ((end - start) * (term.Degree + 1) / (term.Degree + 2))
               let shape = term.Coefficient * (Formula.X - start).Pow(term.Degree)
               select new AreaPart(stretch, shape, height * (stretch.To - stretch.From) / (term.Degree + 1), centroid)
               {
                   Degree = term.Degree,
               },
        ];

        return new[] { From(stretch.From, stretch.To), From(stretch.To, stretch.From) }.MinBy(parts => parts.Count)!;
    }

    private static AreaPart Curved(Stretch stretch, Formula shape, Formula factor, WorkedPlaces targets)
    {
        var area = targets.Integral(shape, stretch);
        return Equality.IsZero(area, targets.Known)
            ? throw targets.Refusal("a curved part of the diagram has no net area, and so no centroid.")
            : new(stretch, shape * factor, area * factor, targets.Integral(shape * Formula.X, stretch) / area);
    }
}
