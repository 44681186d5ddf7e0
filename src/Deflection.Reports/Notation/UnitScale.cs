namespace Deflection.Reports;

/// <summary>Restates a beam in engineers' units, exactly, and names the units of its results.</summary>
internal sealed class UnitScale
{
    private readonly UnitSystem units;
    private readonly UnitConversion conversion;

    public UnitScale(Solution original, DisplayUnits display)
    {
        var model = original.Solved.Ordered.Given;
        units = display.ToSystem(model.Units);
        conversion = UnitConversion.To(units, model);
        Solution = !HasUnits ? original : new(BeamSolver.Solve(model.Map((slot, formula) => Restate(formula, slot.Dimension)) with
        {
            Assumed = model.Assumed.ConvertAll(inequality => inequality.Map(fact => Restate(fact, default))),
            Marks = model.Marks.ConvertAll(Position),
            Unknowns = model.Unknowns.Map(Restate),
            WorkingUnits = units,
            FileUnits = units,
            Values = model.Values.SetItems(
                model.Values.ToDictionary(value => value.Key, value => value.Value / conversion.UnitOf(value.Key))),
        }));
    }

    /// <summary>The solution in these units.</summary>
    public Solution Solution { get; }

    public bool HasUnits => units != UnitSystem.None;

    /// <summary>The units that formulas are in, such as "kN and m".</summary>
    public string WorkingUnits => UnitConversion.InWords(units);

    public string LengthUnit => UnitConversion.LengthUnit(units);

    public Formula Restate(Formula original, Dimension dimension) => conversion.Restate(original, dimension);

    public Formula Position(Formula original) => Restate(original, Dimension.OfLength);

    /// <summary>The unit that a field's numbers are shown in, and what they are multiplied by for it.</summary>
    public (string Unit, double Factor) Of(Field field) => !HasUnits ? ("", 1) : field switch
    {
        Field.Deflection or Field.AxialDisplacement => units == UnitSystem.Metric ? ("mm", 1000) : ("in", 12),
        Field.Slope => ("rad", 1),
        >= Field.TopStress => units == UnitSystem.Metric ? ("MPa", 0.001) : ("ksi", 1.0 / 144),
        _ => (Name(field.Dimension()), 1),
    };

    /// <summary>The unit that an answer is shown in, and what its number in the working units is multiplied by for it.</summary>
    public (string Unit, double Factor) Of(Query query) =>
        query.Field.IsStress() || query is { AsksPlace: false, Quantity.Site: Site.Along }
            || (query.Name is not null && query.Quantity.IsOfField)
            ? Of(query.Field)
            : query.Quantity.Key == "neutralAxis" ? OfSection(query.Dimension)
            : (query.Quantity.Unit ?? Name(query.Dimension), 1);

    /// <summary>The unit that an answer is shown in, and what its number in SI is multiplied by for it.</summary>
    public (string Unit, double Factor) FromSi(Query query) =>
        (Of(query).Unit, Of(query).Factor / PreciseEvaluator.ToDouble(conversion.SizeOf(query.Dimension)));

    /// <summary>The unit of a size of a section, such as mm⁴, and what its number is multiplied by for it.</summary>
    public (string Unit, double Factor) OfSection(Dimension dimension) => dimension == Dimension.OfStress
        ? Of(Field.TopStress)
        : Of(Field.Deflection) is var (unit, factor) && HasUnits
        ? (unit + (dimension.Length > 1 ? UnicodeText.Superscript(dimension.Length) : ""), Math.Pow(factor, dimension.Length))
        : ("", 1);

    /// <summary>A working unit such as kN·m² or kip/ft; empty without units.</summary>
    public string Name(Dimension dimension)
    {
        static string Raised(string unit, int power) => power == 0 ? "" : unit + (power == 1 ? "" : UnicodeText.Superscript(power));

        string[] parts = [Raised(UnitConversion.ForceUnit(units), dimension.Force), Raised(LengthUnit, Math.Abs(dimension.Length))];
        if (!HasUnits)
        {
            return "";
        }

        if (dimension.Time != 0)
        {
            // In kN and m, the unit of mass is the tonne.
            return (units, dimension) is (UnitSystem.Metric, { Force: 1, Time: 2 })
                ? $"t/{Raised(LengthUnit, -1 - dimension.Length)}".TrimEnd('/')
                : UnicodeText.Typeset(UnitConversion.Name(units, dimension));
        }

        return dimension.Length < 0 ? $"{parts[0]}/{parts[1]}" : string.Join('·', parts.Where(part => part.Length > 0));
    }

    /// <summary>A rounded number with its unit.</summary>
    public string Text(double value, Field field, int digits = 6) => Number(value * Of(field).Factor, digits, Of(field).Unit);

    public string Text(double value, Dimension dimension, int digits = 6) => Number(value, digits, Name(dimension));

    private static string Number(double value, int digits, string unit) => $"{((Expr)value).ToString(digits)} {unit}".TrimEnd();
}
