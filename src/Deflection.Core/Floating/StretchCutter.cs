namespace Deflection.Core;

/// <summary>How closely a floating-point solve follows what is no polynomial, and what it may take for granted.</summary>
/// <param name="Tolerance">The mean error of a fit, as a fraction of the function's mean size.</param>
/// <param name="IsChecked">Whether loads and rigidities are known to be real and finite, so that they need not be analytic.</param>
internal readonly record struct FloatingEffort(double Tolerance, bool IsChecked);

/// <summary>
/// Cuts the regions of a beam into stretches on which all is polynomial: one for a plain region, and else one for each cell.
/// </summary>
internal sealed class StretchCutter(BallFormulas formulas, Ball[] values, SeriesStore store, bool isAxial, FloatingEffort effort)
{
    private const double NarrowestAtEnds = 1e-20;
    private const int MostFitted = 100_000;

    private readonly ActingLoads[] loads = isAxial
        ? [new(formulas, values)]
        : [new(formulas, values), new(formulas, values), new(formulas, values)];
    private readonly Series minusOne = store.Constant(-1);
    private Flexibility? flexibility;
    private Series reference;
    private Series first;
    private Series shear;

    /// <summary>How many stretches stand for something that is no polynomial.</summary>
    public int Fitted { get; private set; }

    private Formula FirstFlexibility => isAxial ? flexibility!.Axial : flexibility!.Bending;

    public void Enter(Segment segment)
    {
        Array.ForEach(loads, acting => acting.Clear());
        if (!ReferenceEquals(flexibility, segment.Flexibility))
        {
            flexibility = segment.Flexibility;
            reference = Uniform(flexibility.Reference);
            first = Uniform(FirstFlexibility);
            shear = isAxial ? default : store.Multiply(Uniform(flexibility.Shear), minusOne);
        }
    }

    public void Change(SpreadLoad load, bool opens, Ball at)
    {
        if (load.Field == Field.AxialForce == isAxial)
        {
            loads[isAxial ? 0 : (int)load.Field].Change(load, opens, at);
        }
    }

    /// <summary>Adds the stretches of the next region. False where a function on it cannot be bounded.</summary>
    public bool Cut(Ball from, Ball to, Ball length, PooledList<FloatingStretch> stretches)
    {
        var isPlain = !first.IsZero && (isAxial || !flexibility!.Shear.DependsOn(Symbol.X))
            && Array.TrueForAll(loads, acting => acting.Others is not [_, ..]);
        if (isPlain)
        {
            var stretch = new FloatingStretch { From = from.High, To = to.High, Origin = from.High, Step = length };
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

    private static ref Series SlotOf(ref FloatingStretch stretch, Field? field, bool isShear)
    {
        switch (field)
        {
            case null:
                return ref isShear ? ref stretch.ShearFlexibility : ref stretch.Flexibility;
            case Field.Moment:
                return ref stretch.Couple;
            case Field.Slope:
                return ref stretch.Thermal;
            default:
                return ref stretch.Force;
        }
    }

    /// <summary>Zero where the formula holds x.</summary>
    private Series Uniform(Formula formula) => formula.DependsOn(Symbol.X) ? default : store.Constant(formulas.Evaluate(formula, values));

    private void AddPolynomials(ref FloatingStretch stretch, Ball offset)
    {
        stretch.Force = loads[0].Polynomial(store, offset, stretch.Step);
        stretch.Couple = isAxial ? default : loads[1].Polynomial(store, offset, stretch.Step);
        stretch.Thermal = isAxial ? default : loads[2].Polynomial(store, offset, stretch.Step);
        stretch.Flexibility = first;
    }

    /// <summary>Gives the loads the signs and scale that they enter the equations with.</summary>
    private void Finish(ref FloatingStretch stretch)
    {
        stretch.Force = store.Multiply(stretch.Force, minusOne);
        stretch.Couple = store.Multiply(stretch.Couple, minusOne);
        stretch.Thermal = store.Multiply(stretch.Thermal, reference);
        stretch.ShearFlexibility = store.Add(shear, store.Multiply(stretch.ShearFlexibility, minusOne));
    }

    private List<(Formula Formula, Field? Load, bool IsShear)> Varying()
    {
        List<(Formula Formula, Field? Load, bool IsShear)> flexibilities =
        [
            (FirstFlexibility, null, false),
            (isAxial ? 0 : flexibility!.Shear, null, true),
        ];
        var intensities = loads.SelectMany(acting => acting.Others ?? []).Select(load => (load.Intensity, (Field?)load.Field, false));
        return [.. flexibilities.Where(part => part.Formula.DependsOn(Symbol.X)), .. intensities];
    }

    private bool CutIntoCells(Ball from, Ball to, Ball length, PooledList<FloatingStretch> stretches)
    {
        var parts = Varying();
        var functions = parts.ConvertAll(part => formulas.FunctionOf(part.Formula, values));
        var subdivisions = functions.ConvertAll(function =>
            new Subdivision(function, from, length, ChebyshevInterpolation.Points - 1) { NarrowestAtEnds = NarrowestAtEnds });
        var cells = subdivisions.ConvertAll(subdivision => subdivision.Cells(effort.Tolerance));
        if (cells.Exists(list =>
            list is null || list.Exists(cell => !double.IsFinite(cell.Error) || !(cell.IsAnalytic || effort.IsChecked))))
        {
            return false;
        }

        List<double> cuts = [.. cells.SelectMany(list => list!.Select(cell => cell.Low)).Distinct().Order(), 1];
        Fitted += cuts.Count - 1;
        for (var i = 0; i + 1 < cuts.Count && Fitted <= MostFitted; i++)
        {
            var middle = subdivisions[0].MiddleOf(cuts[i], cuts[i + 1]);
            var stretch = new FloatingStretch
            {
                From = i == 0 ? from.High : stretches[stretches.Count - 1].To,
                To = i + 2 == cuts.Count ? to.High : (from + (length * cuts[i + 1])).High,
                Origin = middle.High,
                Step = subdivisions[0].HalfWidthOf(cuts[i], cuts[i + 1]),
                IsCentred = true,
            };
            AddPolynomials(ref stretch, middle - from);
            for (var k = 0; k < parts.Count; k++)
            {
                var cell = parts.Count == 1 ? cells[0]![i] : subdivisions[k].Examine(cuts[i], cuts[i + 1]);
                var fit = Fit(functions[k], cell, middle, stretch.Step);
                if (parts[k].Load is null && !effort.IsChecked && !store[fit][0].IsPositive)
                {
                    return false;
                }

                ref var slot = ref SlotOf(ref stretch, parts[k].Load, parts[k].IsShear);
                slot = store.Add(slot, fit);
            }

            Finish(ref stretch);
            stretches.Add(stretch);
        }

        return Fitted <= MostFitted;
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
