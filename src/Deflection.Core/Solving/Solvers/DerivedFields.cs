namespace Deflection.Core.Solving;

/// <summary>The ground pressure and the stresses in doubles: fields of the state, times functions along the beam.</summary>
internal static class DerivedFields
{
    // As parts of the size of a factor that varies along the beam, and of the length of its stretch.
    private const double FitError = 1e-16;
    private const double NegligibleTerm = 1e-17;
    private const double NarrowestCellAtEnds = 1e-13;

    /// <summary>The fields that one is a sum of, each with its factor. The one that bends comes first.</summary>
    /// <param name="field">The ground pressure or a stress.</param>
    /// <param name="ordered">The beam.</param>
    /// <param name="numbers">Puts in the values of its symbols.</param>
    public static List<(Field Field, Piecewise Factor)> Parts(Field field, OrderedBeam ordered, Substitution numbers)
    {
        (Field Field, Formula Factor)[] On(Segment segment) => field == Field.GroundPressure
            ? [(Field.Deflection, numbers.Apply(-ordered.Model.ConventionSign * segment.Flexibility.Foundation * ordered.Reference))]
            : Stresses.Of(field, segment.Flexibility.Section?.Map(default, (_, size) => numbers.Apply(size)), Assumptions.None);

        var segments = ordered.Segments.Select(
            segment => (From: numbers.Apply(segment.From), To: numbers.Apply(segment.To), Parts: On(segment)))
            .Where(segment => !segment.From.Equals(segment.To)).ToList();
        return [.. segments[0].Parts.Select((part, i) =>
        {
            var cells = segments.SelectMany(segment => Cells(segment.Parts[i].Factor, segment.From, segment.To)).ToList();
            return (part.Field, new Piecewise([0, .. cells.Select(cell => cell.To)], [.. cells.Select(cell => cell.Terms)]));
        })];
    }

    /// <summary>A property of the segments of a beam in numbers, such as a flexibility, as a function along it.</summary>
    public static Piecewise Along(OrderedBeam ordered, Func<Segment, Formula> property)
    {
        var cells = ordered.Segments.SelectMany(segment => Cells(property(segment), segment.From, segment.To)).ToList();
        return new([0, .. cells.Select(cell => cell.To)], [.. cells.Select(cell => cell.Terms)]);
    }

    private static IEnumerable<(double To, double[] Terms)> Cells(Formula factor, Formula from, Formula to)
    {
        var end = PreciseEvaluator.ToDouble(to);
        if (!factor.DependsOn(Symbol.X))
        {
            return [(end, [PreciseEvaluator.ToDouble(factor)])];
        }

        var function = ComputationBuilder.FunctionOf(factor);
        var subdivision = new Subdivision(
            function, PreciseEvaluator.ToBall(from), PreciseEvaluator.ToBall(to - from), ChebyshevInterpolation.Points - 1)
        {
            NarrowestAtEnds = NarrowestCellAtEnds,
        };
        (double, double[]) Fitted(Cell cell)
        {
            var terms = new Ball[ChebyshevInterpolation.Points];
            var middle = subdivision.MiddleOf(cell.Low, cell.High);
            var half = subdivision.HalfWidthOf(cell.Low, cell.High);
            ChebyshevInterpolation.Fit(function, middle, half, terms);
            var count = Array.FindLastIndex(terms, term => term.Size > NegligibleTerm * cell.Size) + 1;
            return (cell.High == 1 ? end : (middle + half).High, [.. terms.Take(Math.Max(1, count)).Select(term => term.High)]);
        }

        return subdivision.Cells(FitError) is { } cells && cells.TrueForAll(cell => double.IsFinite(cell.Error))
            ? cells.Select(Fitted)
            : throw new UndefinedValueException("The stress cannot be evaluated where the section vanishes, or varies so sharply.");
    }
}
