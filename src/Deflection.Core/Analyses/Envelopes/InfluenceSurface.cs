namespace Deflection.Core.Analyses;

/// <summary>
/// Every influence line of a beam in numbers. At a place x in a cell, a field is the cell's free responses at x times the state at
/// its start. That state is a polynomial in the place of the unit force, on each cell; a force inside, left of x, adds a term.
/// </summary>
internal sealed class InfluenceSurface
{
    public const int MostCells = 1_000;

    private const int States = Superposition.States;

    private readonly SolvedBeam beam;

    // By the cell of the force and the field: the solutions for a unit jump at its right end, and what the force makes that jump.
    private readonly double[][][] ofJumps;
    private readonly double[][][] jumps;

    /// <param name="beam">The beam without loads.</param>
    public InfluenceSurface(SolvedBeam beam)
    {
        this.beam = beam;
        using var factored = System = new(beam);
        Limits.Check(System.Cells, MostCells, "number of spans, steps and waves under a moving load");
        var cells = Enumerable.Range(0, System.Cells).ToList();
        ofJumps = [.. cells.Select(cell => Enumerable.Range(0, States).Select(field => System.UnderJump(cell, field)).ToArray())];
        Local = Array.ConvertAll(System.Responses, Equivalent);
        double[] Jump(int cell, int field) =>
            PowerBasis.Weighed(Local[cell], Array.ConvertAll(System.Responses[cell], ofCause => PowerBasis.At(ofCause[field], 1)));

        jumps = [.. cells.Select(cell => Enumerable.Range(0, States).Select(field => Jump(cell, field)).ToArray())];
    }

    public Superposition System { get; }

    public double[] Cuts => System.Cuts;

    /// <summary>By cell and field: the state at the cell's start that acts, right of a unit force in it, as that force does.</summary>
    public double[][][] Local { get; }

    /// <summary>The state at the start of a cell, by the cell of the force and the field.</summary>
    public double[][][] StatesAt(int cell) => [.. ofJumps.Select((solutions, ofForce) =>
    {
        var states = Array.ConvertAll(solutions, solution =>
        {
            var state = new double[States];
            System.StartOf(cell, solution, state);
            return state;
        });
        return Array.ConvertAll(
            Fields.Bending, field => PowerBasis.Weighed(jumps[ofForce], Array.ConvertAll(states, state => state[(int)field])));
    })];

    /// <summary>The line of a reaction, by the cell of the force, with one field.</summary>
    public double[][][] OfReaction(int support, Field field)
    {
        var column = beam.UnknownOf(beam.Model.Supports[support], field) is { Field: < Field.AxialForce } unknown
            ? System.ColumnOf(unknown)
            : -1;
        double[] Line(int ofForce) =>
            PowerBasis.Weighed(jumps[ofForce], Array.ConvertAll(ofJumps[ofForce], solution => column < 0 ? 0 : solution[column]));

        return [.. Enumerable.Range(0, jumps.Length).Select(ofForce => new[] { Line(ofForce) })];
    }

    /// <summary>About how large a unit force makes a field: the most that a unit of shear does along one cell.</summary>
    public double SizeOf(Field field) =>
        Math.Abs(System.Units[(int)field]) * System.Responses.Max(ofCell => PowerBasis.Extent(ofCell[(int)Field.Shear][(int)field]));

    /// <summary>A field along a cell for a unit of each field at its start.</summary>
    public double[][] Shapes(int cell, Field field) =>
        [.. System.Responses[cell].Take(States).Select(ofCause =>
            PowerBasis.Plus(PowerBasis.Zero, System.Units[(int)field], ofCause[(int)field]))];

    /// <summary>By reciprocity, this needs only the deflections of the free responses.</summary>
    private static double[][] Equivalent(double[][][] responses)
    {
        double[] Deflection(Field cause, int sign) => PowerBasis.Plus(PowerBasis.Zero, sign, responses[(int)cause][(int)Field.Deflection]);

        return [Deflection(Field.Deflection, -1), Deflection(Field.Slope, 1), Deflection(Field.Moment, -1), Deflection(Field.Shear, 1)];
    }
}
