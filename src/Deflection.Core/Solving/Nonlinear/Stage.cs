namespace Deflection.Core.Solving;

/// <summary>A <see cref="SweepStep"/> in doubles. What loads and imposed movements there are is at its full size.</summary>
internal abstract class Stage;

internal sealed class LoadStage(Field field, double jump) : Stage
{
    public int Field { get; } = (int)field;

    public double Jump => jump;
}

internal sealed class UnknownStage(Unknown unknown, double jointStiffness) : Stage
{
    public Unknown Unknown => unknown;

    /// <summary>For the opening of a joint, its spring over the reference rigidity.</summary>
    public double JointStiffness => jointStiffness;

    public Variables Value { get; } = new(1);
}

internal sealed class ConditionStage(Condition condition, double target, double compliance) : Stage
{
    public Condition Condition => condition;

    public double Target => target;

    public double Compliance => compliance;
}

/// <summary>Neighbouring columns of the system.</summary>
internal sealed class Variables(int count)
{
    public int FirstColumn { get; set; }

    public double[] Trial { get; } = new double[count];

    /// <summary>At the last point of the path.</summary>
    public double[] Accepted { get; } = new double[count];

    /// <summary>Their derivatives there by the factor on the loads.</summary>
    public double[] Rates { get; } = new double[count];
}
