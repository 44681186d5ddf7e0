using static Deflection.Core.Solving.GaussGrid;

namespace Deflection.Core.Solving;

/// <summary>What the equations hold on a region, each as a function of x. The first four are loads, in the order of their fields.</summary>
internal sealed record RegionTerms(bool IsLarge, double Reference, Func<double, double>[] Functions)
{
    public const int Force = 0;
    public const int Couple = 1;
    public const int Thermal = 2;
    public const int AxialLoad = 3;
    public const int Bending = 4;
    public const int Shear = 5;
    public const int Axial = 6;
    public const int Ground = 7;
}

/// <summary>
/// A stretch so short that the nonlinear equations can be integrated across it by repeated substitution. The states are those
/// of the linear engine, with vertical and horizontal forces: V' = -q - k y, H' = -p, M' = V (1 + u') + H y' - m, θ' = M/EI + κ.
/// </summary>
internal sealed class Element : Stage
{
    /// <summary>The cause in a transfer that stands for the factor on the loads.</summary>
    public const int OfLoads = Fields.Count;

    private const int V = (int)Field.Shear;
    private const int M = (int)Field.Moment;
    private const int Theta = (int)Field.Slope;
    private const int Y = (int)Field.Deflection;
    private const int H = (int)Field.AxialForce;
    private const int U = (int)Field.AxialDisplacement;

    // Past this many radians of a wave, the substitution converges too slowly.
    private const double LongestPhase = 4;

    // Newton's method needs the transfer matrix no closer than this.
    private const double ErrorOfDerivatives = 1e-12;

    private readonly RegionTerms region;
    private readonly double[][] terms;
    private readonly double[] values = new double[Fields.Count * Places];
    private readonly Strain[] strains = new Strain[Points];

    public Element(RegionTerms region, double from, double to, double length)
    {
        this.region = region;
        From = from;
        To = to;
        Length = length;
        terms = Array.ConvertAll(
            region.Functions, function =>
                Enumerable.Range(0, Points).Select(point => function(from + (length * Fraction(point)))).ToArray());
        MostBending = terms[RegionTerms.Bending].Max();
        MostGround = terms[RegionTerms.Ground].Max();
    }

    public double From { get; }

    public double To { get; }

    /// <summary>More precise than the difference of its ends.</summary>
    public double Length { get; }

    /// <summary>The state at its right end.</summary>
    public Variables End { get; private init; } = new(Fields.Count);

    /// <summary>The change of each field at the right end (the row) by a unit change of each at the left, and of the loads.</summary>
    public double[,] Transfer { get; } = new double[Fields.Count, Fields.Count + 1];

    public double MostBending { get; }

    private double MostGround { get; }

    /// <summary>A field of the state at the points, and last at the right end.</summary>
    public Span<double> this[int field] => values.AsSpan(field * Places, Places);

    /// <summary>A result at the points.</summary>
    public double[] Result(Field field) => field switch
    {
        Field.Shear => [.. strains.Select((strain, i) => (this[V][i] * strain.Arm.Value) + (this[H][i] * strain.Rise.Value))],
        Field.AxialForce => Array.ConvertAll(strains, strain => strain.AxialForce),
        _ => this[(int)field].ToArray(),
    };

    /// <summary>The radians that its quickest wave has across it, or that it turns through, at a state.</summary>
    public double Phase(ReadOnlySpan<double> state)
    {
        var force = Math.Abs(state[H]) + (region.IsLarge ? Math.Abs(state[V]) : 0);
        var engesser = Math.Max(1, strains[Points / 2].Engesser);
        var ofGround = Math.Sqrt(MostGround * MostBending) + (MostGround * terms[RegionTerms.Shear][0]);
        var turning = region.IsLarge ? Math.Abs(this[Theta][Points] - this[Theta][0]) : 0;
        return Math.Max(turning, Length * Math.Sqrt(engesser * ((force * MostBending / region.Reference) + ofGround)));
    }

    public Element[] Halves()
    {
        var left = new Element(region, From, From + (Length / 2), Length / 2);
        for (var field = 0; field < Fields.Count; field++)
        {
            left.End.Trial[field] = left.End.Accepted[field] = Powers(this[field])[0];
        }

        return [left, new(region, left.To, To, Length / 2) { End = End }];
    }

    /// <summary>Finds the fields and the transfer, to a tolerance. False where it is too long, or the equations break down.</summary>
    public bool Cross(ReadOnlySpan<double> start, double factor, double tolerance)
    {
        StepBudget.Spend(8);
        for (var field = 0; field < Fields.Count; field++)
        {
            this[field].Fill(start[field]);
        }

        IntegrateLoad(RegionTerms.AxialLoad, start[H], factor, this[H]);
        IntegrateLoad(RegionTerms.Force, start[V], factor, this[V]);
        var phase = Math.Max(Phase(start), Phase([this[V][Points], 0, 0, 0, this[H][Points], 0]));
        if (!(phase <= LongestPhase))
        {
            return false;
        }

        for (var round = Rounds(phase, tolerance); round > 0; round--)
        {
            Deform(start);
            Bend(start, factor);
        }

        Deform(start);
        for (var cause = 0; cause <= OfLoads; cause++)
        {
            Vary(cause, Rounds(phase, Math.Max(tolerance, ErrorOfDerivatives)));
        }

        return Array.TrueForAll(strains, strain => strain.Engesser > 0);
    }

    /// <summary>Each round gains two integrations.</summary>
    private static int Rounds(double phase, double tolerance)
    {
        var rounds = 1;
        for (var error = phase * phase; error > tolerance; rounds++)
        {
            error *= phase * phase / (2 * rounds * ((2 * rounds) + 1));
        }

        return rounds + 1;
    }

    private void IntegrateLoad(int term, double start, double factor, Span<double> result) =>
        Integrate(terms[term], start, -factor * Length, result);

    private void Deform(ReadOnlySpan<double> start)
    {
        Span<double> rises = stackalloc double[Points];
        Span<double> runs = stackalloc double[Points];
        for (var i = 0; i < Points; i++)
        {
            var angle = this[Theta][i] / region.Reference;
            var shear = terms[RegionTerms.Shear][i] / region.Reference;
            strains[i] = region.IsLarge
                ? Strain.Large(angle, this[V][i], this[H][i], terms[RegionTerms.Axial][i], shear)
                : Strain.Moderate(angle, this[V][i], this[H][i], terms[RegionTerms.Axial][i], shear);
            rises[i] = strains[i].Rise.Value;
            runs[i] = strains[i].Run.Value;
        }

        Integrate(rises, start[Y], Length * region.Reference, this[Y]);
        Integrate(runs, start[U], Length, this[U]);
    }

    private void Bend(ReadOnlySpan<double> start, double factor)
    {
        Span<double> rates = stackalloc double[Points];
        Support(this[Y], start[V], factor, this[V]);
        for (var i = 0; i < Points; i++)
        {
            rates[i] = (this[V][i] * strains[i].Arm.Value) + (this[H][i] * strains[i].Rise.Value) - (factor * terms[RegionTerms.Couple][i]);
        }

        Integrate(rates, start[M], Length, this[M]);
        Turn(this[M], start[Theta], factor, this[Theta]);
    }

    /// <summary>The vertical force, where a foundation makes it depend on the deflection.</summary>
    private void Support(ReadOnlySpan<double> deflection, double start, double factor, Span<double> force)
    {
        if (MostGround > 0)
        {
            Span<double> rates = stackalloc double[Points];
            for (var i = 0; i < Points; i++)
            {
                rates[i] = (factor * terms[RegionTerms.Force][i]) + (terms[RegionTerms.Ground][i] * deflection[i]);
            }

            Integrate(rates, start, -Length, force);
        }
    }

    private void Turn(ReadOnlySpan<double> moment, double start, double factor, Span<double> slope)
    {
        Span<double> rates = stackalloc double[Points];
        for (var i = 0; i < Points; i++)
        {
            rates[i] = (moment[i] * terms[RegionTerms.Bending][i]) + (factor * region.Reference * terms[RegionTerms.Thermal][i]);
        }

        Integrate(rates, start, Length, slope);
    }

    /// <summary>Integrates the linearised equations by repeated substitution, for one column of the transfer matrix.</summary>
    private void Vary(int cause, int rounds)
    {
        if (cause == U || (cause == Y && MostGround == 0))
        {
            Transfer[cause, cause] = 1;
            return;
        }

        double Unit(int field) => field == cause ? 1 : 0;

        Span<double> force = stackalloc double[Places], pull = stackalloc double[Places], moment = stackalloc double[Places];
        Span<double> slope = stackalloc double[Places], deflection = stackalloc double[Places], shift = stackalloc double[Places];
        Span<double> rises = stackalloc double[Points], rates = stackalloc double[Points];
        IntegrateLoad(RegionTerms.AxialLoad, Unit(H), Unit(OfLoads), pull);
        IntegrateLoad(RegionTerms.Force, Unit(V), Unit(OfLoads), force);
        slope.Fill(Unit(Theta));
        for (var round = 0; round <= rounds; round++)
        {
            for (var i = 0; i < Points; i++)
            {
                rises[i] = strains[i].Rise.Change(slope[i] / region.Reference, force[i], pull[i]);
            }

            if (MostGround > 0 || round == rounds)
            {
                Integrate(rises, Unit(Y), Length * region.Reference, deflection);
                Support(deflection, Unit(V), Unit(OfLoads), force);
            }

            for (var i = 0; i < Points; i++)
            {
                ref readonly var strain = ref strains[i];
                var ofShape = (this[V][i] * strain.Arm.Change(slope[i] / region.Reference, force[i], pull[i])) + (this[H][i] * rises[i]);
                rates[i] = (force[i] * strain.Arm.Value) + (pull[i] * strain.Rise.Value)
                    + ofShape - (Unit(OfLoads) * terms[RegionTerms.Couple][i]);
            }

            Integrate(rates, Unit(M), Length, moment);
            Turn(moment, Unit(Theta), Unit(OfLoads), slope);
        }

        for (var i = 0; i < Points; i++)
        {
            rates[i] = strains[i].Run.Change(slope[i] / region.Reference, force[i], pull[i]);
        }

        Integrate(rates, 0, Length, shift);
        ReadOnlySpan<double> ends = [force[Points], moment[Points], slope[Points], deflection[Points], pull[Points], shift[Points]];
        for (var field = 0; field < Fields.Count; field++)
        {
            Transfer[field, cause] = ends[field];
        }
    }
}
