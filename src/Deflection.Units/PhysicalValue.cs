using UnitsNet;

namespace Deflection.Units;

/// <summary>The value of a symbol. UnitsNet quantities, texts such as <c>"17000 kN*m^2"</c>, and pure numbers convert to it.</summary>
[System.Text.Json.Serialization.JsonConverter(typeof(TextJsonConverter<PhysicalValue>))]
public sealed class PhysicalValue
{
    private PhysicalValue(double amount, Measure? measure)
    {
        Amount = amount;
        Measure = measure;
    }

    /// <summary>In SI. It is kept as given so that an error about a value that is not finite can name the symbol.</summary>
    internal double Amount { get; }

    internal Measure? Measure { get; }

    /// <summary>Reads a number with a unit.</summary>
    /// <exception cref="FormulaException">The text is not one.</exception>
    public static implicit operator PhysicalValue(string text) => new(
        0,
        Measure.TryParse(text ?? throw new ArgumentNullException(nameof(text)), isQuantity: true, UnitTable.AnyKind)
            ?? throw new FormulaException(text, 0, "it is not a number with a known unit, such as 200 GPa."));

    /// <summary>A pure number, such as a ratio.</summary>
    public static implicit operator PhysicalValue(double value) => new(value, null);

    /// <summary>Converts a length.</summary>
    public static implicit operator PhysicalValue(Length value) => Of(value, value.Meters, new(0, 1));

    /// <summary>Converts an area.</summary>
    public static implicit operator PhysicalValue(Area value) => Of(value, value.SquareMeters, new(0, 2));

    /// <summary>Converts a second moment of area.</summary>
    public static implicit operator PhysicalValue(AreaMomentOfInertia value) => Of(value, value.MetersToTheFourth, new(0, 4));

    /// <summary>Converts a curvature.</summary>
    public static implicit operator PhysicalValue(ReciprocalLength value) => Of(value, value.InverseMeters, new(0, -1));

    /// <summary>Converts a force.</summary>
    public static implicit operator PhysicalValue(Force value) => Of(value, value.Newtons, new(1, 0));

    /// <summary>Converts a distributed load, or the stiffness of a spring.</summary>
    public static implicit operator PhysicalValue(ForcePerLength value) => Of(value, value.NewtonsPerMeter, new(1, -1));

    /// <summary>Converts a modulus.</summary>
    public static implicit operator PhysicalValue(Pressure value) => Of(value, value.Pascals, new(1, -2));

    /// <summary>Converts a couple.</summary>
    public static implicit operator PhysicalValue(Torque value) => Of(value, value.NewtonMeters, new(1, 1));

    /// <summary>Converts the stiffness of a rotational spring.</summary>
    public static implicit operator PhysicalValue(RotationalStiffness value) => Of(value, value.NewtonMetersPerRadian, new(1, 1));

    /// <summary>Converts an angle.</summary>
    public static implicit operator PhysicalValue(Angle value) => Of(value, value.Radians, default);

    /// <summary>Converts a difference of temperature.</summary>
    public static implicit operator PhysicalValue(TemperatureDelta value) => Of(value, value.Kelvins, new(0, 0, 1));

    /// <summary>Converts a coefficient of thermal expansion.</summary>
    public static implicit operator PhysicalValue(CoefficientOfThermalExpansion value) => Of(value, value.PerKelvin, new(0, 0, -1));

    /// <summary>A quantity as an exact number in newtons and metres, as the parts of a problem with units hold it.</summary>
    /// <exception cref="InvalidValueException">It is not finite.</exception>
    public static Expr InSi(PhysicalValue quantity) =>
        (quantity ?? throw new ArgumentNullException(nameof(quantity))).Measure is { } measure
            ? new Expr(measure.Amount)
            : (Expr)quantity.Amount;

    /// <summary>The quantity as it was given.</summary>
    public override string ToString() => Measure?.Text ?? Amount.ToString("R", System.Globalization.CultureInfo.InvariantCulture);

    private static PhysicalValue Of(IQuantity quantity, double amount, Dimension dimension)
    {
        var text = quantity.ToString("G", System.Globalization.CultureInfo.InvariantCulture);
        var isCustomary = new[] { "Foot", "Inch", "Pound" }
            .Any(word => quantity.Unit.ToString().Contains(word, StringComparison.OrdinalIgnoreCase));
        return new(
            amount,
            double.IsFinite(amount) ? new(ExactUnits.InSi(quantity, amount, dimension), dimension, text, isCustomary ? ["ft"] : []) : null);
    }
}
