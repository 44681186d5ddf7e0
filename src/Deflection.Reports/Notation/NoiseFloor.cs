namespace Deflection.Reports;

/// <summary>
/// Shows as zero what is only rounding. A coupled beam is solved to an accuracy relative to its largest force and slope, so a curve
/// that should vanish holds noise that its own size does not reveal.
/// </summary>
internal sealed class NoiseFloor
{
    private const double PartOfLargest = 1e-12;

    private readonly double length;
    private readonly double force;
    private readonly double slope;

    private NoiseFloor(BeamModel model, double length, Func<Field, double> largest)
    {
        this.length = length;
        if (model.IsCoupled)
        {
            var axial = model.IsNonlinear ? largest(Field.AxialForce) : 0;
            force = PartOfLargest * new[] { largest(Field.Shear), largest(Field.Moment) / length, axial }.Max();
            slope = PartOfLargest * Math.Max(largest(Field.Slope), largest(Field.Deflection) / length);
        }
    }

    public static NoiseFloor Of(NumericSolution numbers) =>
        new(numbers.Model, numbers.Length, field => numbers.Has(field) ? Math.Abs(numbers[field].Maximum().Value) : 0);

    public static NoiseFloor Of(EnvelopeSolver solver) =>
        new(solver.Beam.Model, solver.Length, field =>
            solver.Has(field) ? solver.Find(new(field, 0, 0, solver.Beam.Model.Length)).Value : 0);

    public double Shown(double value, Field field)
    {
        var floor = field switch
        {
            Field.Shear or Field.AxialForce => force,
            Field.Moment => force * length,
            Field.Slope => slope,
            Field.Deflection => slope * length,
            _ => 0,
        };
        return Math.Abs(value) > floor ? value : 0;
    }
}
