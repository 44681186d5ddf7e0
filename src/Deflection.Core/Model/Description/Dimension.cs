namespace Deflection.Core.Model;

/// <summary>Powers of force, length, temperature and time.</summary>
internal readonly record struct Dimension(int Force, int Length, int Temperature = 0, int Time = 0)
{
    public static readonly Dimension OfLength = new(0, 1);
    public static readonly Dimension OfForce = new(1, 0);
    public static readonly Dimension OfMoment = new(1, 1);
    public static readonly Dimension OfForcePerLength = new(1, -1);
    public static readonly Dimension OfRigidity = new(1, 2);
    public static readonly Dimension OfStress = new(1, -2);
    public static readonly Dimension OfMass = new(1, -1, Time: 2);
    public static readonly Dimension OfFrequency = new(0, 0, Time: -1);

    public static Dimension operator +(Dimension a, Dimension b) =>
        new(a.Force + b.Force, a.Length + b.Length, a.Temperature + b.Temperature, a.Time + b.Time);

    public static Dimension operator *(Dimension a, int power) =>
        new(a.Force * power, a.Length * power, a.Temperature * power, a.Time * power);

    public override string ToString() => (Force, Length, Temperature, Time) switch
    {
        (0, 0, 0, 0) => "a pure number",
        (0, 1, 0, 0) => "a length",
        (0, 2, 0, 0) => "an area",
        (0, 3, 0, 0) => "a section modulus",
        (1, -3, 0, 0) => "a weight per volume",
        (0, 4, 0, 0) => "a second moment of area",
        (0, -1, 0, 0) => "a curvature",
        (1, 0, 0, 0) => "a force",
        (1, 1, 0, 0) => "a moment",
        (1, 2, 0, 0) => "a flexural rigidity",
        (1, -1, 0, 0) => "a force per length",
        (1, -2, 0, 0) => "a pressure",
        (0, 0, 1, 0) => "a temperature difference",
        (1, -1, 0, 2) => "a mass",
        (1, -2, 0, 2) => "a mass per length",
        (1, -4, 0, 2) => "a density",
        (0, 1, 0, -2) => "an acceleration",
        (0, 0, 0, -1) => "a frequency",
        _ => "a quantity in "
            + string.Join(
            '*', new[] { (Unit: "N", Power: Force), (Unit: "m", Power: Length), (Unit: "K", Power: Temperature), (Unit: "s", Power: Time) }
            .Where(part => part.Power != 0)
            .Select(part => part.Power == 1 ? part.Unit : FormattableString.Invariant($"{part.Unit}^{part.Power}"))),
    };
}
