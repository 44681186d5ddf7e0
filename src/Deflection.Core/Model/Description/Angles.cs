namespace Deflection.Core.Model;

/// <summary>Reads an angle that was written in code with its unit, as <c>"30 deg"</c>, which is a formula in the symbol deg.</summary>
internal static class Angles
{
    private static readonly Dictionary<Symbol, Formula> Units = new()
    {
        [new("deg")] = Elementary.Pi / 180,
        [new("degrees")] = Elementary.Pi / 180,
        [new("rad")] = Formula.One,
    };

    [return: System.Diagnostics.CodeAnalysis.NotNullIfNotNull(nameof(angle))]
    public static Formula? InRadians(Formula? angle) =>
        angle is not null && Units.Keys.Any(angle.DependsOn) ? new Substitution(Units).Apply(angle) : angle;

    /// <summary>A program that gives such a unit its value as a symbol may go on doing so.</summary>
    public static BeamModel AllowingUnitsOf(this BeamModel model, Formula? angle) =>
        angle is null ? model : model with { InheritedSymbols = model.InheritedSymbols.Union(angle.Symbols.Where(Units.ContainsKey)) };
}
