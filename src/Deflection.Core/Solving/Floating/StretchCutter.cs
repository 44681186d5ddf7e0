namespace Deflection.Core.Solving;

/// <summary>How closely a floating-point solve follows what is no polynomial, and what it may take for granted.</summary>
/// <param name="Tolerance">The mean error of a fit, as a fraction of the function's mean size.</param>
/// <param name="IsChecked">Whether loads and rigidities are known to be real and finite, so that they need not be analytic.</param>
internal readonly record struct FloatingEffort(double Tolerance, bool IsChecked);

/// <summary>
/// Cuts the regions of a beam into stretches on which all is polynomial: one for a plain region, and else one for each cell.
/// Under an axial force or on a foundation, they are also short against the length of a wave.
/// </summary>
internal sealed class StretchCutter(BallFormulas formulas, Ball[] values, SeriesStore store, bool isAxial, FloatingEffort effort)
{
    private const double NarrowestAtEnds = 1e-20;
    private const int MostFitted = 140_000;

    // In radians of the quickest wave. Below 1 the bounds on the further responses shrink too.
    private const double LongestStretch = 0.8;

    private readonly ActingLoads[] loads = isAxial
        ? [new(formulas, values), new(formulas, values)]
        : [new(formulas, values), new(formulas, values), new(formulas, values)];
    private readonly Series minusOne = store.Constant(-1);
    private Flexibility flexibility = Flexibility.Rigid;
    private FloatingStretch uniform;
    private Series reference;
    private bool varies;

    private enum Term
    {
        Force,
        Couple,
        Thermal,
        Flexibility,
        ShearFlexibility,
        Tension,
        Engesser,
        Ground,
    }

    /// <summary>How many stretches stand for something that is no polynomial.</summary>
    public int Fitted { get; private set; }

    /// <summary>The axial force that bends the next region.</summary>
    public Formula AxialForce
    {
        get;
        set
        {
            field = value;
            Prepare();
        }
    } = Formula.Zero;

    /// <summary>What the equations hold besides the loads.</summary>
    private List<(Term Term, Formula Formula)> Properties { get; } = [];

    private bool HasWaves => !isAxial && !(AxialForce.IsZero && flexibility.Foundation.IsZero);

    public void Enter(Segment segment)
    {
        Array.ForEach(loads, acting => acting.Clear());
        if (!ReferenceEquals(flexibility, segment.Flexibility))
        {
            flexibility = segment.Flexibility;
            reference = store.Constant(formulas.Evaluate(flexibility.Reference, values));
            Prepare();
        }
    }

    public void Change(SpreadLoad load, bool opens, Ball at)
    {
        if (load.IsAxial == isAxial)
        {
            loads[load.Field - (isAxial ? Field.AxialForce : Field.Shear)].Change(load, opens, at);
        }
    }

    /// <summary>Adds the stretches of the next region. False where a function on it cannot be bounded.</summary>
    public bool Cut(Ball from, Ball to, Ball length, PooledList<FloatingStretch> stretches)
    {
        if (!varies && !HasWaves && Array.TrueForAll(loads, acting => acting.Others is not [_, ..]))
        {
            var stretch = uniform with { From = from.High, To = to.High, Origin = from.High, Step = length };
            AddPolynomials(ref stretch, 0);
            Finish(ref stretch);
            stretches.Add(stretch);
        }
        else if (!CutIntoCells(from, to, length, stretches))
        {
            return false;
        }

        foreach (var acting in loads)
        {
            acting.Advance(length);
        }

        return true;
    }

    private static ref Series SlotOf(ref FloatingStretch stretch, Term term)
    {
        switch (term)
        {
            case Term.Force:
                return ref stretch.Force;
            case Term.Couple:
                return ref stretch.Couple;
            case Term.Thermal:
                return ref stretch.Thermal;
            case Term.Flexibility:
                return ref stretch.Flexibility;
            case Term.ShearFlexibility:
                return ref stretch.ShearFlexibility;
            case Term.Tension:
                return ref stretch.Tension;
            case Term.Engesser:
                return ref stretch.Engesser;
            default:
                return ref stretch.Ground;
        }
    }

    private void Prepare()
    {
        Properties.Clear();
        uniform = default;
        varies = false;
        Include(Term.Flexibility, isAxial ? flexibility.Axial : flexibility.Bending);
        Include(Term.ShearFlexibility, isAxial ? Formula.Zero : flexibility.Shear);
        if (HasWaves)
        {
            var tension = AxialForce / flexibility.Reference;
            Include(Term.Tension, tension);
            Include(Term.Ground, flexibility.Foundation);
            Include(Term.Engesser, (tension * flexibility.Shear).IsZero ? Formula.Zero : 1 / (1 + (tension * flexibility.Shear)));
        }
    }

    private void Include(Term term, Formula formula)
    {
        if (!formula.IsZero)
        {
            var holdsX = formula.DependsOn(Symbol.X);
            Properties.Add((term, formula));
            varies |= holdsX;
            SlotOf(ref uniform, term) = holdsX ? default : store.Constant(formulas.Evaluate(formula, values));
        }
    }

    private void AddPolynomials(ref FloatingStretch stretch, Ball offset)
    {
        stretch.Force = loads[0].Polynomial(store, offset, stretch.Step);
        stretch.Couple = loads[1].Polynomial(store, offset, stretch.Step);
        stretch.Thermal = isAxial ? default : loads[2].Polynomial(store, offset, stretch.Step);
    }

    /// <summary>Gives the terms the signs and scale that they enter the equations with.</summary>
    private void Finish(ref FloatingStretch stretch)
    {
        stretch.Force = store.Multiply(stretch.Force, minusOne);
        stretch.Couple = isAxial ? stretch.Couple : store.Multiply(stretch.Couple, minusOne);
        stretch.Thermal = store.Multiply(stretch.Thermal, reference);
        stretch.ShearFlexibility = store.Multiply(stretch.ShearFlexibility, minusOne);
        stretch.Ground = store.Multiply(stretch.Ground, minusOne);
    }

    private bool CutIntoCells(Ball from, Ball to, Ball length, PooledList<FloatingStretch> stretches)
    {
        var intensities =
            loads.SelectMany((acting, term) => (acting.Others ?? []).Select(load => (Term: (Term)term, Formula: load.Intensity)));
        var parts = Properties.Where(part => part.Formula.DependsOn(Symbol.X)).Concat(intensities).ToList();
        var functions = parts.ConvertAll(part => formulas.FunctionOf(part.Formula, values));
        var subdivisions = functions.ConvertAll(function =>
            new Subdivision(function, from, length, ChebyshevInterpolation.Points - 1) { NarrowestAtEnds = NarrowestAtEnds });
        var cells = subdivisions.ConvertAll(subdivision => subdivision.Cells(effort.Tolerance));
        bool IsBounded(Cell cell) => double.IsFinite(cell.Error) && (cell.IsAnalytic || effort.IsChecked);

        if (!cells.TrueForAll(list => list?.TrueForAll(IsBounded) == true))
        {
            return false;
        }

        List<double>? cuts = [.. cells.SelectMany(list => list!.Select(cell => cell.Low)).Append(0).Distinct().Order(), 1];
        cuts = HasWaves ? Shortened(cuts, from, length) : cuts;
        Fitted += cuts?.Count - 1 ?? MostFitted + 1;
        for (var i = 0; Fitted <= MostFitted && i + 1 < cuts!.Count; i++)
        {
            var middle = from + (length * ((Ball)cuts[i] + cuts[i + 1]).Scaled(0.5));
            var stretch = uniform with
            {
                From = i == 0 ? from.High : stretches[stretches.Count - 1].To,
                To = i + 2 == cuts.Count ? to.High : (from + (length * cuts[i + 1])).High,
                Origin = middle.High,
                Step = length * ((Ball)cuts[i + 1] - cuts[i]).Scaled(0.5),
                IsCentred = true,
            };
            AddPolynomials(ref stretch, middle - from);
            for (var k = 0; k < parts.Count; k++)
            {
                var cell = cells[k]!.Count == cuts.Count - 1 ? cells[k]![i] : subdivisions[k].Examine(cuts[i], cuts[i + 1]);
                var fit = Fit(functions[k], cell, middle, stretch.Step);
                if (parts[k].Term >= Term.Flexibility && !effort.IsChecked && !store[fit][0].IsPositive)
                {
                    return false;
                }

                ref var slot = ref SlotOf(ref stretch, parts[k].Term);
                slot = store.Add(slot, fit);
            }

            Finish(ref stretch);
            stretches.Add(stretch);
        }

        return Fitted <= MostFitted;
    }

    /// <summary>Cuts each cell into equal parts that are short enough; null where they are too many, or the thrust reaches kGA.</summary>
    private List<double>? Shortened(List<double> cuts, Ball from, Ball length)
    {
        List<double> finer = [0];
        foreach (var (low, high) in cuts.Zip(cuts.Skip(1)))
        {
            var width = length.High * (high - low);
            var cell = (from + (length * ((low + high) / 2))).Widened(width / 2);
            Ball Over(Term term) => Properties.Find(part => part.Term == term).Formula switch
            {
                null => term == Term.Engesser ? 1 : 0,
                var formula when formula.DependsOn(Symbol.X) => formulas.FunctionOf(formula, values)(cell, Reach.Interval),
                var formula => formulas.Evaluate(formula, values),
            };
            double Most(Term term) => Over(term).Size + Over(term).Radius;

            var ofBending = Most(Term.Flexibility) * Most(Term.Engesser);
            var ofGround =
                Math.Sqrt(Most(Term.Ground) * ofBending) + (Most(Term.Ground) * Most(Term.ShearFlexibility) * Most(Term.Engesser));
            var radians = width * Math.Sqrt((Most(Term.Tension) * ofBending) + ofGround);

            // A power of two makes them exactly equal.
            var parts = Math.Pow(2, Math.Ceiling(Math.Log(Math.Max(1, radians / LongestStretch), 2)));
            if (!(finer.Count + parts <= MostFitted && Over(Term.Engesser).High > 0))
            {
                return null;
            }

            finer.AddRange(
                Enumerable.Range(1, (int)Math.Max(0, parts - 1)).Select(part => low + ((high - low) * part / parts)).Append(high));
        }

        return finer;
    }

    private Series Fit(BallFunction function, Cell cell, Ball middle, Ball half)
    {
        Span<Ball> powers = stackalloc Ball[ChebyshevInterpolation.Points];
        var count = cell.IsAnalytic ? powers.Length : 1;
        if (cell.IsAnalytic)
        {
            ChebyshevInterpolation.Fit(function, middle, half, powers);
        }
        else
        {
            powers[0] = function(middle, Reach.Interval);
        }

        // Terms far below the tolerance would only cost time.
        var error = cell.Error;
        for (; count > 1 && powers[count - 1].Size <= effort.Tolerance / 16 * cell.Size; count--)
        {
            error += powers[count - 1].Size + powers[count - 1].Radius;
        }

        powers[0] = powers[0].Widened(error);
        return store.Of(powers[..count]);
    }
}
