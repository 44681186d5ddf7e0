namespace Deflection.Symbolic;

/// <summary>
/// Replaces a function of x by polynomials that agree with it to rounding, halving the interval until
/// the Chebyshev series has died away. The samples are precise, so cancellation in the formula costs nothing,
/// and the first polynomial pieces come from bounds on the formula's functions, so that no narrow feature falls between them.
/// </summary>
internal sealed class ChebyshevFit
{
    private const int Points = 14;
    private const int MostPieces = 4_000;
    private const int DeepestHalving = 200;

    // The error of a fit as a part of the size of its curve. Quadrature is noisier than a closed form.
    private const double FitError = 2e-14;
    private const double FitErrorWithIntegrals = 2e-13;

    // As a part of its place. Doubles cannot halve a narrower piece.
    private const double NarrowestPiece = 1e-15;

    // A rough subdivision is enough to find the sharp features that the first cuts must follow.
    private const double RoughFitError = 1e-9;
    private const double NarrowestRoughCell = 1e-7;

    private static readonly double[] Nodes = [.. Enumerable.Range(0, Points).Select(j => Math.Cos(Math.PI * (j + 0.5) / Points))];

    private readonly PreciseEvaluator evaluator = new();
    private readonly Formula function;
    private readonly List<Rational> cuts;
    private readonly Dictionary<Rational, double[]> first;

    public ChebyshevFit(Formula function, Rational from, Rational to)
    {
        this.function = function;
        var fractions =
            Ingredients(function).Distinct().SelectMany(part => Cuts(part, from, to)).Concat([0, 1]).Distinct().Order().ToList();
        cuts = fractions.Count <= MostPieces
            ? fractions.ConvertAll(at => from + ((to - from) * BigFloat.From(at).ToRational()))
            : throw Refusal();
        first = cuts.Zip(cuts.Skip(1)).ToDictionary(cell => cell.First, cell => Sample(cell.First, cell.Second));
    }

    /// <summary>The largest of the first samples.</summary>
    public double Size => first.Values.Max(samples => samples.Max(Math.Abs));

    /// <summary>Fits to a small fraction of <paramref name="size"/>, the size of the whole curve.</summary>
    public List<PolynomialPiece> Polynomials(double size)
    {
        var tolerance = function.Contains<IntegralAtom>() ? FitErrorWithIntegrals : FitError;
        var polynomials = new List<PolynomialPiece>();
        var pending = new Stack<(Rational From, Rational To, int Depth)>(
            Enumerable.Range(0, cuts.Count - 1).Reverse().Select(i => (cuts[i], cuts[i + 1], 0)));
        while (pending.TryPop(out var next))
        {
            var from = PreciseEvaluator.ToDouble(next.From);
            var to = PreciseEvaluator.ToDouble(next.To);
            var samples = next.Depth == 0 ? first[next.From] : Sample(next.From, next.To);
            var series = Series(samples);
            size = Math.Max(size, samples.Max(Math.Abs));
            if (!double.IsFinite(size) || polynomials.Count > MostPieces || next.Depth > DeepestHalving)
            {
                throw Refusal();
            }

            // At the resolution of a double there is no x left to tell the halves apart.
            if (series.Skip(Points - 3).Sum(Math.Abs) <= tolerance * size || to - from <= NarrowestPiece * Math.Abs(to))
            {
                polynomials.Add(Centred(from, to, next.From, next.To, series));
                continue;
            }

            var middle = (next.From + next.To) / 2;
            pending.Push((middle, next.To, next.Depth + 1));
            pending.Push((next.From, middle, next.Depth + 1));
        }

        return polynomials;
    }

    private static UndefinedValueException Refusal() =>
        new("A curve cannot be evaluated to full accuracy: it is not finite, or varies too sharply.");

    /// <summary>What a formula is made of besides powers of x.</summary>
    private static IEnumerable<Formula> Ingredients(Formula formula)
    {
        var atoms = formula.Variables.OfType<Atom>().Where(atom => atom.Symbols.Contains(Symbol.X));
        var parts = atoms.SelectMany(atom => atom is IntegralAtom integral ? Ingredients(integral.Integrand) : [Formula.Of(atom)]);
        var divisor = Formula.Of(formula.Denominator);
        return divisor.DependsOn(Symbol.X) && !divisor.Contains<IntegralAtom>() ? parts.Append(1 / divisor) : parts;
    }

    private static IEnumerable<double> Cuts(Formula ingredient, Rational from, Rational to)
    {
        var subdivision = new Subdivision(ComputationBuilder.FunctionOf(ingredient), Ball.Of(from), Ball.Of(to - from), Points)
        {
            NarrowestAtEnds = NarrowestRoughCell,
            MostCells = MostPieces,
        };
        return subdivision.Cells(RoughFitError)?.Select(cell => cell.Low) ?? throw Refusal();
    }

    private static double[] Series(double[] samples) =>
    [
        .. Enumerable.Range(0, Points).Select(k =>
            samples.Select((value, j) => value * Math.Cos(Math.PI * (k * ((2 * j) + 1) % (4 * Points)) / (2 * Points)))
                .Sum() * (k == 0 ? 1 : 2) / Points),
    ];

    private static PolynomialPiece Centred(double from, double to, Rational exactFrom, Rational exactTo, double[] series)
    {
        // The last terms are rounding noise, which the large coefficients of their polynomials would magnify.
        var powers = new double[Points - 2];
        var previous = new double[Points];
        var current = new double[Points];
        previous[1] = 1;
        current[0] = 1;
        for (var k = 0; k < powers.Length; k++)
        {
            for (var i = 0; i < powers.Length; i++)
            {
                powers[i] += series[k] * current[i];
                previous[i] = (i == 0 ? 0 : 2 * current[i - 1]) - previous[i];
            }

            (previous, current) = (current, previous);
        }

        return new(
            from, to, PreciseEvaluator.ToDouble((exactFrom + exactTo) / 2), PreciseEvaluator.ToDouble(2 / (exactTo - exactFrom)), powers);
    }

    private double[] Sample(Rational from, Rational to) => Array.ConvertAll(
        Nodes,
        node => evaluator.EvaluateAt(
            function, (from + to + ((to - from) * BigFloat.From(node).ToRational())) / 2, PreciseEvaluator.DoubleBits).ToDouble());
}
