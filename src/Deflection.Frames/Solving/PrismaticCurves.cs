namespace Deflection.Frames;

/// <summary>
/// The curves of a prismatic member in doubles: those under its own loads, which like members share, plus a cubic for the forces and the
/// movements of its ends. That saves a solve for each member of a large frame.
/// </summary>
internal sealed class PrismaticCurves(FrameEquations equations, FloatingFrame numbers, PlacedMember member)
{
    public double Length { get; } = PreciseEvaluator.ToBall(member.Axis.Length).High;

    public CurvePiece[] Of(Field field)
    {
        var (terms, atEnd) = OfEnds(field);
        if (equations.OwnResponses[member.Axis.Index].Numbers is not { } loaded)
        {
            return [new(new(0, Length, 0, 1 / Length, terms), terms[0], atEnd)];
        }

        double Sum(double own, double x) => own + (x >= Length ? atEnd : PowerBasis.At(terms, x / Length)) is var sum
            && Math.Abs(sum) > Piecewise.Rounding * Math.Abs(own) ? sum : 0;
        return Array.ConvertAll(loaded[field].Pieces, piece =>
        {
            var own = piece.Polynomial;
            var added = PowerBasis.On(terms, (own.Origin - (1 / own.Scale)) / Length, (own.Origin + (1 / own.Scale)) / Length);
            return new CurvePiece(own with { Coefficients = PowerBasis.Plus(own.Coefficients, 1, added) }, Sum(piece.Start, own.From),
                Sum(piece.End, own.To));
        });
    }

    private static double Number(Formula formula) => PreciseEvaluator.ToBall(formula).High;

    /// <summary>A polynomial in x/L, and its value at the end without the rounding of its terms.</summary>
    private (double[] Terms, double AtEnd) OfEnds(Field field)
    {
        var (first, last) = (-Force(BondKind.StartMoment), Force(BondKind.EndMoment));
        switch (field)
        {
            case Field.Moment:
                return ([first, last - first], last);
            case Field.Shear:
                return Constant((last - first) / Length);
            case Field.AxialForce:
                return Constant(Force(BondKind.Axial) * Length);
            case Field.AxialDisplacement:
                var stretch = member.Stretches ? Force(BondKind.Axial) * Length * Length / Number(member.Model.Axial.Base!) : 0;
                return ([Moved(member.Axis.From).Along, stretch], Moved(member.Axis.From).Along + stretch);
            case Field.Slope or Field.Deflection:
                var sixth = member.Bends ? Length * Length / (6 * Number(member.Model.Bending.Base!)) : 0;
                var (start, end) = (Moved(member.Axis.From).Up, Moved(member.Axis.To).Up);
                double[] shape = [start, end - start - (sixth * ((2 * first) + last)), 3 * sixth * first, sixth * (last - first)];
                double[] slope = [shape[1] / Length, 2 * shape[2] / Length, 3 * shape[3] / Length];
                return field == Field.Deflection ? (shape, end) : (slope, (end - start + (sixth * (first + (2 * last)))) / Length);
            default:
                return Constant(0);
        }

        static (double[], double) Constant(double value) => ([value], value);
    }

    private double Force(BondKind kind) => equations.BondOf(member.Axis.Index, kind) is { } bond ? numbers.ValueOf(bond) : 0;

    private (double Along, double Up) Moved(int point)
    {
        var (cosine, sine) = (Number(member.Axis.Dx) / Length, Number(member.Axis.Dy) / Length);
        var x = numbers.ValueOf(equations.Movements[PlacedFrame.Slot(point, Freedom.X)]);
        var y = numbers.ValueOf(equations.Movements[PlacedFrame.Slot(point, Freedom.Y)]);
        return ((x * cosine) + (y * sine), (y * cosine) - (x * sine));
    }
}
