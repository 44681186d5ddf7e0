namespace Deflection.Core.Solving;

/// <summary>
/// Solves a beam in floating point, in time that is linear in its size. It gives up unless its error is far below the promised one.
/// </summary>
internal static class FloatingSolver
{
    /// <summary>The error of a polynomial that stands for a load or a rigidity, as a part of its size.</summary>
    public const double UsualFitError = 2e-19;

    // For a second try, where the usual error has grown too much on its way to the results.
    private const double TightFitError = 1e-25;

    // A curve that is this far below the size which the other curves suggest for it is zero.
    private const double SizeOfZeroCurve = 1e-17;

    // Rounding the coefficients costs about 2e-16 of the sum of their sizes.
    private const double LargestExtent = 2_000;
    private const double RoundingOfJoin = 1e-15;
    private const double NegligibleTerm = 1e-18;

    private static readonly double[] FitErrors = [UsualFitError, TightFitError];
    private static readonly Field[] Axial = [Field.AxialForce, Field.AxialDisplacement];

    public static UndefinedValueException Refusal() => new(
        "The beam cannot be evaluated to full accuracy: a rigidity vanishes, a load or rigidity is not finite or varies too sharply, "
        + "its deflection has too many waves, or it is all but a mechanism.");

    /// <param name="problem">The beam and its values.</param>
    /// <param name="isChecked">Whether its loads and rigidities are known to be real and finite at them.</param>
    /// <param name="allowsZeroCurves">Whether a curve that is zero to far within the size of the others counts as zero.</param>
    public static RoundedBeam? Solve(FloatingProblem problem, bool isChecked, bool allowsZeroCurves = false)
    {
        var (ordered, formulas, values, _) = problem;
        var result = new RoundedBeam(
            new CurvePiece[ordered.ActiveFields.Length][], new double[ordered.Unknowns.Count], new double[ordered.Model.Supports.Count]);
        bool IsSolved(Field[] fields)
        {
            foreach (var tolerance in FitErrors)
            {
                using var sweep = new FloatingSweep(problem, fields, new(tolerance, isChecked));
                var isSolved = sweep.Solve();
                var isAccurate = isSolved && Round(sweep, problem, fields, result, allowsZeroCurves);
                if (isAccurate || !isSolved || !sweep.HasFits)
                {
                    return isAccurate;
                }
            }

            return false;
        }

        if (!IsSolved(Fields.Bending) || (ordered.HasAxialFields && !IsSolved(Axial)))
        {
            return null;
        }

        foreach (var station in ordered.Stations)
        {
            if (station.Support is { } support)
            {
                result.Supports[station.SupportIndex] = formulas.Evaluate(support.At, values).High;
            }
        }

        return result;
    }

    /// <summary>False unless each curve is accurate against its own largest value.</summary>
    private static bool Round(FloatingSweep sweep, FloatingProblem problem, Field[] fields, RoundedBeam result, bool allowsZeroCurves)
    {
        var ordered = problem.Ordered;
        var reference = problem.Formulas.Evaluate(ordered.Reference, problem.Values);
        var perReference = ordered.Model.ConventionSign / reference;
        Span<Ball> start = stackalloc Ball[fields.Length];
        Span<Ball> end = stackalloc Ball[fields.Length];
        Span<Series> along = stackalloc Series[fields.Length];
        Span<Quality> qualities = stackalloc Quality[fields.Length];
        qualities.Clear();
        foreach (var field in fields)
        {
            result.Curves[(int)field] = new CurvePiece[sweep.StretchCount];
        }

        for (var index = 0; index < sweep.StretchCount; index++)
        {
            var stretch = sweep.Read(index, start, end, along);
            var scale = 1 / stretch.Step.High;
            for (var i = 0; i < fields.Length; i++)
            {
                var factor = fields[i].IsBendingDisplacement() ? perReference : (Ball?)null;
                var coefficients = Round(sweep.CoefficientsOf(along[i]), factor, stretch.IsCentred, ref qualities[i]);
                var polynomial = new PolynomialPiece(stretch.From, stretch.To, stretch.Origin, scale, coefficients);
                var piece = new CurvePiece(polynomial, Round(start[i], factor, out _), Round(end[i], factor, out var error));
                var pieces = result.Curves[(int)fields[i]];
                pieces[index] = problem.AxialForces is null || index == 0 ? piece : Joined(pieces[index - 1], piece);
                qualities[i].Include(piece, error);
            }
        }

        foreach (var unknown in ordered.Unknowns)
        {
            if (unknown.Field - fields[0] is >= 0 and var i && i < fields.Length)
            {
                result.Unknowns[unknown.Index] = Round(sweep.ValueOf(unknown), null, out _);
            }
        }

        var typical = result.Curves[0][^1].Polynomial.To / sweep.StretchCount;

        // A load that stands on a support leaves every curve zero, and only its reaction gives a size.
        var force = allowsZeroCurves
            ? ordered.Unknowns.Max(unknown =>
                unknown.Field > Field.Moment ? 0 : Math.Abs(result.Unknowns[unknown.Index]) / Math.Pow(typical, (int)unknown.Field))
            : 0;
        for (var i = 0; i < fields.Length; i++)
        {
            var quality = qualities[i];
            var isAccurate = (problem.Wanted ?? fields[i]) != fields[i]
                || (quality.Error <= problem.Accuracy * quality.Size && quality.Extent <= LargestExtent * quality.Size);
            var isZero = allowsZeroCurves && !isAccurate && (fields.Length == 2
                ? quality.Extent == 0
                : quality.Size <= 4 * quality.Error
                    && quality.Extent + quality.Error <= SizeOfZeroCurve * NaturalSize(qualities, i, typical, reference.High, force));
            if (isZero)
            {
                result.Curves[(int)fields[i]] = CurvePiece.Zero(result.Curves[(int)fields[i]][^1].Polynomial.To);
            }
            if (!(isAccurate || isZero) || !double.IsFinite(quality.Extent + quality.Error))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The size that the other bending fields suggest for one, as each is the integral of the one before.</summary>
    private static double NaturalSize(ReadOnlySpan<Quality> qualities, int field, double length, double rigidity, double force)
    {
        double Unit(int index) => Math.Pow(length, index) / (((Field)index).IsBendingDisplacement() ? rigidity : 1);

        var largest = force;
        for (var other = 0; other < qualities.Length; other++)
        {
            largest = Math.Max(largest, qualities[other].Size / Unit(other));
        }

        return largest * Unit(field);
    }

    /// <summary>The shear of a beam-column is worked out on each stretch, and its rounding must not look like a jump.</summary>
    private static CurvePiece Joined(in CurvePiece before, in CurvePiece piece) =>
        Math.Abs(piece.Start - before.End) <= RoundingOfJoin * Math.Abs(piece.Start) ? piece with { Start = before.End } : piece;

    private static double Round(Ball value, Ball? factor, out double error)
    {
        value = factor is { } scale && !value.IsZero ? value * scale : value;
        error = value.Radius;

        // Adding zero turns -0 into 0.
        return value.Size <= value.Radius ? 0 : value.High + 0.0;
    }

    private static double[] Round(ReadOnlySpan<Ball> precise, Ball? factor, bool isLong, ref Quality quality)
    {
        Span<double> rounded = stackalloc double[precise.Length + 1];
        rounded[0] = 0;
        var error = 0.0;
        var extent = 0.0;
        for (var k = 0; k < precise.Length; k++)
        {
            rounded[k] = Round(precise[k], factor, out var part);
            error += part;
            extent += Math.Abs(rounded[k]);
        }

        var count = Math.Max(1, precise.Length);
        while (count > 1 && Math.Abs(rounded[count - 1]) <= (isLong ? NegligibleTerm * extent : 0))
        {
            count--;
        }

        quality.Error = Math.Max(quality.Error, error);
        quality.Extent = Math.Max(quality.Extent, extent);
        return rounded[..count].ToArray();
    }

    /// <summary>
    /// Of one curve: the largest error, the largest sum of the sizes of coefficients, and a value that the curve reaches.
    /// </summary>
    private struct Quality
    {
        public double Error;
        public double Extent;
        public double Size;

        public void Include(in CurvePiece piece, double errorOfEnd)
        {
            Error = Math.Max(Error, errorOfEnd);
            Size = Math.Max(Size, Math.Max(Math.Abs(piece.Start), Math.Abs(piece.End)));

            // A span between supports has its size only inside.
            if (Extent > LargestExtent / 8 * Size || Error > FloatingProblem.UsualAccuracy / 8 * Size)
            {
                var (from, to, _, _, _) = piece.Polynomial;
                Size = Math.Max(Size, Math.Abs(piece.Polynomial.At(from + (0.3 * (to - from)))));
                Size = Math.Max(Size, Math.Abs(piece.Polynomial.At(from + (0.6 * (to - from)))));
            }
        }
    }
}
