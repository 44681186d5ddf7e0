namespace Deflection.Core.Solving;

/// <summary>Gives each segment of a beam-column, or of a beam on a foundation, the waves that its equation has.</summary>
internal sealed class WaveSegments
{
    private const int MostSegments = 12;
    private const double FewestRadians = 1e-6;

    private readonly Dictionary<(Flexibility, Formula), Flexibility> coupled = [];
    private readonly PositionOrder signs;
    private readonly SignChanges roots;
    private readonly Formula length;

    /// <exception cref="UndecidedException">It has no formulas, or the sign of an axial force is not known.</exception>
    public WaveSegments(OrderedBeam ordered, Func<Formula, Formula> axialForceAfter)
    {
        var model = ordered.Model;
        RequireUniformSegments(ordered);
        signs = new(ordered.Assumptions, model.Values);
        roots = new(0, 0, ordered.Assumptions);
        length = model.Length;
        Algebra = new([.. ordered.Boundaries]);
        AxialForce = ordered.Segments.ToDictionary(segment => segment.From, segment => axialForceAfter(segment.From));
        Steps = ordered.With(segment =>
        {
            var key = (segment.Flexibility, AxialForce[segment.From]);
            return coupled.TryGetValue(key, out var known) ? known : coupled[key] = Couple(key.Flexibility, key.Item2);
        });
        Conditions.AddRange(signs.FromValues.Select(Formula.Of));
    }

    public WaveAlgebra Algebra { get; }

    public OrderedBeam Steps { get; }

    /// <summary>The axial force in each segment, by its left end.</summary>
    public IReadOnlyDictionary<Formula, Formula> AxialForce { get; }

    /// <summary>What must be positive, beyond the beam's assumptions, for the waves to be of the kind that was taken.</summary>
    public List<Formula> Conditions { get; } = [];

    public Abbreviations Abbreviations =>
        field ??= new(Algebra.Numbers.SelectMany(number => Abbreviations.RootsOf(number.Size)), Steps.Model.KnownSymbols());

    /// <summary>
    /// False for so few or so many radians along the beam that a formula cancels or overflows, and floating point serves better.
    /// </summary>
    public static bool IsModerate(Formula phase) =>
        !phase.IsConstant || new PreciseEvaluator().TryEvaluate(phase)?.ToDouble() is > FewestRadians and < 100;

    private static Formula[] Pair(Formula decay, Formula frequency) => [decay + frequency, decay - frequency];

    private static void RequireUniformSegments(OrderedBeam ordered)
    {
        var model = ordered.Model;
        var obstacle = model switch
        {
            _ when Array.Exists(model.Rigidities, rigidity => rigidity.VariesWithX) => "a rigidity or the foundation varies with x",
            { IsBeamColumn: true } when model.Loads.Exists(load => load is SpreadLoad { Field: Field.AxialForce }) =>
                "the axial force varies with x",
            { Bending.HasRigidPart: true, Foundation.IsGiven: true } => "a part of it is rigid",
            _ when ordered.Settled?.Lifted is [_, ..] => "the places where it leaves the foundation are found in numbers",
            _ => ordered.Stations.Count > MostSegments + 1 ? "it has too many spans" : null,
        };
        if (obstacle is not null)
        {
            throw UndecidedException.NoFormula(obstacle);
        }
    }

    /// <summary>The characteristic equation is μ⁴ - sum × μ² + product = 0.</summary>
    private Flexibility Couple(Flexibility flexibility, Formula axialForce)
    {
        if (axialForce.IsZero && flexibility.Foundation.IsZero)
        {
            return flexibility;
        }

        var tension = axialForce / flexibility.Reference;
        if (flexibility.Bending.IsZero)
        {
            return flexibility with { Coupling = new(Algebra, tension, 0, []) };
        }

        var engesser = 1 / (1 + (tension * flexibility.Shear));
        var sum = engesser * ((flexibility.Bending * tension) + (flexibility.Shear * flexibility.Foundation));
        var product = engesser * flexibility.Bending * flexibility.Foundation;
        var found = product.IsZero ? [Wave(sum, SignOf(axialForce))] : OnFoundation(sum, product, axialForce);

        // The equations are written in the roots alone, so that they need no relation to hold.
        sum = Formula.Sum(found.Select(root => root * root));
        product = found is [var first, var second] ? (first * second).Pow(2) : 0;
        var ground = product / flexibility.Bending;
        tension = (sum - (flexibility.Shear * ground)) / flexibility.Bending;
        engesser = 1 - (flexibility.Shear * tension);
        return flexibility with { Coupling = new(Algebra, tension / engesser, ground / engesser, found) };
    }

    /// <summary>The roots are a decay plus and minus a frequency. That is imaginary, unless the axial force dominates.</summary>
    private Formula[] OnFoundation(Formula sum, Formula product, Formula axialForce)
    {
        if (sum.IsZero)
        {
            var beta = FourthRoot(product / 4);
            return Pair(Algebra.Add(beta, isImaginary: false), Algebra.Add(beta, isImaginary: true));
        }

        var margin = (4 * product) - (sum * sum);
        var half = roots.Sqrt(product) / 2;
        var known = signs.Assumptions;
        var side = known.Sign(margin) ?? known.Sign(half - (sum / 4)) * known.Sign(half + (sum / 4)) ?? signs.TryCompare(margin, 0);
        if (side == 0)
        {
            throw UndecidedException.NoFormula("its two pairs of waves coincide");
        }

        Conditions.AddRange(side is null ? [margin] : []);
        var dominant = side < 0 ? signs.TryCompare(sum, 0) ?? SignOf(axialForce) : (int?)null;
        return Pair(Wave((sum / 4) + half, dominant ?? 1), Wave((sum / 4) - half, dominant ?? -1));
    }

    private Formula Wave(Formula square, int sign) => Algebra.Add(roots.Sqrt(sign * square), isImaginary: sign < 0);

    // Left to itself, the algebra would take the 4 out of (k/(4 E I))^(1/4).
    private Formula FourthRoot(Formula power)
    {
        var ofSymbols = roots.Sqrt(roots.Sqrt(power / power.Factor.Abs()));
        return Abbreviations.RootsOf(ofSymbols).Any()
            ? Formula.Of(new RadicalAtom(power, 4))
            : Elementary.Pow(power.Factor.Abs(), Rational.Of(1, 4)) * ofSymbols;
    }

    private int SignOf(Formula axialForce) => signs.IsTiedByValues(axialForce, 0)
        ? throw UndecidedException.NoFormula("its axial force is zero at the values, and so neither a thrust nor a tension")
        : AxialForces.SignOf(axialForce, signs, length);
}
