namespace Deflection.Core.Solving;

/// <summary>How far one round of Newton's method has moved the variables.</summary>
/// <param name="OfShape">The largest change of a slope, or of a deflection over the length of the beam.</param>
/// <param name="Relative">The largest change of any field, as a fraction of that field's size.</param>
internal readonly record struct Correction(double OfShape, double Relative);

/// <summary>
/// The equations of a nonlinear beam: its conditions, and that each element carries its left state to its right one. As in the
/// linear <see cref="FloatingSweep"/> they are banded, since those states are variables too.
/// </summary>
internal sealed class ShootingSystem(List<Stage> stages, double reference, double length)
{
    private const int Window = 32;

    // A field that is all but zero is judged against this part of the size that the others suggest for it.
    private const double LeastShareOfNaturalSize = 1e-4;

    private readonly List<BandedRow> rows = [];
    private readonly List<BandedEntry> entries = [];
    private readonly List<(double Residual, double ByLoads)> rights = [];
    private readonly List<(Variables Variables, int Index, int Field)> columns = [];
    private readonly List<UnknownStage> open = [];
    private readonly Dictionary<int, UnknownStage> unknowns = stages.OfType<UnknownStage>().ToDictionary(stage => stage.Unknown.Index);
    private readonly double[] jumps = new double[Fields.Count];
    private readonly double[] sizes = new double[Fields.Count];
    private Variables? previous;

    public List<Stage> Stages => stages;

    public double Reference => reference;

    public double Length => length;

    /// <summary>The largest rate of a slope, or of a deflection over the length, by the factor on the loads.</summary>
    public double RateOfShape { get; private set; }

    /// <summary>The largest size of a field of the state; or, where that is all but zero, the noise that the others cause in it.</summary>
    public double SizeOf(int field) => Math.Max(sizes[field], LeastShareOfNaturalSize * NaturalSize(field));

    /// <summary>The size that the bending suggests for a field.</summary>
    public double NaturalSize(int field)
    {
        var angle = Enumerable.Range(0, Fields.Bending.Length).Max(other => sizes[other] / Unit(other, length / Elements));
        return field < Fields.Bending.Length
            ? angle * Unit(field, length / Elements)
            : angle * Math.Min(angle, 1) * Unit(field, length / Elements);
    }

    private int Elements { get; set; }

    /// <summary>Moves the trial values to where the last point's tangent leads, by a step in the factor on the loads.</summary>
    public void Predict(double step)
    {
        foreach (var variables in stages.Select(stage => (stage as Element)?.End ?? (stage as UnknownStage)?.Value).OfType<Variables>())
        {
            for (var i = 0; i < variables.Trial.Length; i++)
            {
                variables.Trial[i] = variables.Accepted[i] + (step * variables.Rates[i]);
            }
        }
    }

    /// <summary>Makes the trial values the last point of the path, and finds the tangent there.</summary>
    public void Accept()
    {
        using var factors = Factor() ?? throw FloatingSolver.Refusal();
        var rates = Solve(factors, right => right.ByLoads);
        foreach (var ((variables, index, _), rate) in columns.Zip(rates))
        {
            variables.Accepted[index] = variables.Trial[index];
            variables.Rates[index] = rate;
        }

        RateOfShape = Measure(rates).OfShape;
    }

    /// <summary>One round of Newton's method; null where it cannot be made.</summary>
    public Correction? Correct(double factor, double tolerance)
    {
        using var factors = Linearise(factor, tolerance) ? Factor() : null;
        if (factors is null)
        {
            return null;
        }

        var changes = Solve(factors, right => right.Residual);
        foreach (var ((variables, index, field), change) in columns.Zip(changes))
        {
            variables.Trial[index] += change;
            sizes[field] = Math.Max(sizes[field], Math.Abs(variables.Trial[index]));
        }

        return Array.TrueForAll(changes, double.IsFinite) ? Measure(changes) : null;
    }

    /// <summary>What a field is when an angle of one radian builds up over a length.</summary>
    private double Unit(int field, double over) => (Field)field switch
    {
        Field.AxialForce => reference / (over * over),
        Field.AxialDisplacement => over,
        _ => reference * Math.Pow(over, field - (int)Field.Slope),
    };

    private Correction Measure(double[] changes)
    {
        var largest = new double[Fields.Count];
        for (var i = 0; i < changes.Length; i++)
        {
            largest[columns[i].Field] = Math.Max(largest[columns[i].Field], Math.Abs(changes[i]));
        }

        return new(
            Math.Max(largest[(int)Field.Slope], largest[(int)Field.Deflection] / length) / reference,
            largest.Select((change, field) => change == 0 ? 0 : change / SizeOf(field)).Max());
    }

    private BandedFactors? Factor()
    {
        var factors = new BandedFactors(columns.Count, Window);
        if (factors.Factor(rows.ToArray(), entries.ToArray()))
        {
            return factors;
        }

        factors.Dispose();
        return null;
    }

    private double[] Solve(BandedFactors factors, Func<(double Residual, double ByLoads), double> side)
    {
        var solution = new double[columns.Count];
        factors.Solve(rights.Select(right => -side(right)).ToArray(), solution);
        return solution;
    }

    private bool Linearise(double factor, double tolerance)
    {
        rows.Clear();
        entries.Clear();
        rights.Clear();
        columns.Clear();
        sizes.AsSpan().Clear();
        Elements = stages.Count(stage => stage is Element);
        MoveTo(null);
        foreach (var stage in stages)
        {
            switch (stage)
            {
                case LoadStage load:
                    jumps[load.Field] += load.Jump;
                    break;
                case UnknownStage unknown:
                    AddColumns(unknown.Value, (int)unknown.Unknown.Field);
                    open.Add(unknown);
                    break;
                case ConditionStage condition:
                    Require(condition, factor);
                    break;
                case Element element when !Carry(element, factor, tolerance):
                    return false;
            }
        }

        return true;
    }

    private void MoveTo(Variables? end)
    {
        previous = end;
        open.Clear();
        jumps.AsSpan().Clear();
    }

    private void AddColumns(Variables variables, int firstField)
    {
        variables.FirstColumn = columns.Count;
        for (var i = 0; i < variables.Trial.Length; i++)
        {
            columns.Add((variables, i, firstField + i));
        }
    }

    /// <summary>A field at the place in hand.</summary>
    private double ValueOf(int field, double factor)
    {
        var value = (previous?.Trial[field] ?? 0) + (factor * jumps[field]);
        foreach (var stage in open)
        {
            value += (int)stage.Unknown.Field == field ? stage.Unknown.Unit.Factor.Sign * stage.Value.Trial[0] : 0;
        }

        return value;
    }

    /// <summary>Adds a multiple of that field to the equation in hand, and returns its derivative by the factor on the loads.</summary>
    private double AddField(int field, double weight)
    {
        if (previous is not null && weight != 0)
        {
            entries.Add(new(previous.FirstColumn + field, weight));
        }

        foreach (var stage in open)
        {
            if ((int)stage.Unknown.Field == field)
            {
                entries.Add(new(stage.Value.FirstColumn, stage.Unknown.Unit.Factor.Sign * weight));
            }
        }

        return weight * jumps[field];
    }

    private void EndRow(int field, double residual, double byLoads)
    {
        rows.Add(new(rows.Count == 0 ? 0 : rows[^1].End, entries.Count, 0, 1 / Unit(field, length / Elements)));
        rights.Add((residual, byLoads));
    }

    private void Require(ConditionStage stage, double factor)
    {
        var field = (int)stage.Condition.Field;
        var byLoads = AddField(field, 1) - stage.Target;
        var residual = ValueOf(field, factor) - (factor * stage.Target);
        if (stage.Condition.Spring is { } spring)
        {
            entries.Add(new(unknowns[spring.Index].Value.FirstColumn, stage.Compliance));
            residual += stage.Compliance * unknowns[spring.Index].Value.Trial[0];
        }

        EndRow(field, residual, byLoads);
    }

    private bool Carry(Element element, double factor, double tolerance)
    {
        Span<double> start = stackalloc double[Fields.Count];
        for (var field = 0; field < Fields.Count; field++)
        {
            start[field] = ValueOf(field, factor);
        }

        if (!element.Cross(start, factor, tolerance))
        {
            return false;
        }

        AddColumns(element.End, 0);
        for (var field = 0; field < Fields.Count; field++)
        {
            var byLoads = element.Transfer[field, Element.OfLoads];
            for (var cause = 0; cause < Fields.Count; cause++)
            {
                byLoads += AddField(cause, element.Transfer[field, cause]);
            }

            entries.Add(new(element.End.FirstColumn + field, -1));
            EndRow(field, element[field][GaussGrid.Points] - element.End.Trial[field], byLoads);
            foreach (var value in element[field])
            {
                sizes[field] = Math.Max(sizes[field], Math.Abs(value));
            }
        }

        MoveTo(element.End);
        return true;
    }
}
