namespace Deflection.Reports;

/// <summary>Restates a beam in engineers' units, exactly, and names the units of its results.</summary>
internal sealed class UnitScale
{
    private readonly DisplayUnits units;
    private readonly Rational force = 1;
    private readonly Rational length = 1;
    private readonly Substitution symbols;

    public UnitScale(Solution original, DisplayUnits units)
    {
        var given = original.Solved.Model.ValueUnits.Values.ToList();
        this.units = units = units != DisplayUnits.Automatic ? units
            : given.Count == 0 ? DisplayUnits.None
            : 2 * given.Count(unit => unit.IsCustomary) > given.Count ? DisplayUnits.UsCustomary : DisplayUnits.Metric;
        if (units == DisplayUnits.None)
        {
            (Solution, symbols) = (original, new(new Dictionary<Symbol, Formula>()));
            return;
        }

        // Any choice of dimensions for the symbols is exact; the right one leaves the formulas as they were written.
        (force, length) = units == DisplayUnits.Metric ? (1000, 1) : (Rational.Parse("4448.2216152605"), Rational.Parse("0.3048"));
        var model = original.Solved.Model;
        var analysis = DimensionAnalysis.Of(model);
        var sizes = model.KnownSymbols().ToDictionary(symbol => symbol, symbol => SizeOf(analysis.AnyOf(symbol)));
        symbols = new(
            new Dictionary<Symbol, Formula>(
                sizes.ToDictionary(size => size.Key, size => Formula.Of(size.Key) * size.Value))
            { [Symbol.X] = Formula.X * length });
        Solution = new(SolvedBeam.Of(model.Map((slot, formula) => Restate(formula, slot.Dimension)) with
        {
            Assumed = model.Assumed.ConvertAll(facts => Array.ConvertAll(facts, symbols.Apply)),
            Marks = model.Marks.ConvertAll(Position),
            Values = model.Values.SetItems(model.Values.ToDictionary(value => value.Key, value => value.Value / sizes[value.Key])),
        }));
    }

    /// <summary>The solution in these units.</summary>
    public Solution Solution { get; }

    public bool HasUnits => units != DisplayUnits.None;

    public string ForceUnit => units == DisplayUnits.Metric ? "kN" : "kip";

    public string LengthUnit => units == DisplayUnits.Metric ? "m" : "ft";

    public Formula Restate(Formula original, Dimension dimension) => symbols.Apply(original) / SizeOf(dimension);

    public Formula Position(Formula original) => Restate(original, Dimension.OfLength);

    /// <summary>The unit that a field's numbers are shown in, and what they are multiplied by for it.</summary>
    public (string Unit, double Factor) Of(Field field) => !HasUnits ? ("", 1) : field switch
    {
        Field.Deflection or Field.AxialDisplacement => units == DisplayUnits.Metric ? ("mm", 1000) : ("in", 12),
        Field.Slope => ("rad", 1),
        _ => (Name(field.Dimension()), 1),
    };

    /// <summary>A working unit such as kN·m² or kip/ft; empty without units.</summary>
    public string Name(Dimension dimension)
    {
        static string Raised(string unit, int power) => power == 0 ? "" : unit + (power == 1 ? "" : UnicodeText.Superscript(power));

        string[] parts = [Raised(ForceUnit, dimension.Force), Raised(LengthUnit, Math.Abs(dimension.Length))];
        return !HasUnits ? "" : dimension.Length < 0 ? $"{parts[0]}/{parts[1]}" : string.Join('·', parts.Where(part => part.Length > 0));
    }

    /// <summary>A rounded number with its unit.</summary>
    public string Text(double value, Field field, int digits = 6) => Number(value * Of(field).Factor, digits, Of(field).Unit);

    public string Text(double value, Dimension dimension, int digits = 6) => Number(value, digits, Name(dimension));

    private static string Number(double value, int digits, string unit) => $"{((Expr)value).ToString(digits)} {unit}".TrimEnd();

    private Formula SizeOf(Dimension dimension) => force.Pow(dimension.Force) * length.Pow(dimension.Length);
}
