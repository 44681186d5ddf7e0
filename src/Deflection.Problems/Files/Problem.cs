namespace Deflection.Problems;

/// <summary>A problem file with the command line's additions. Quantities are in SI.</summary>
internal sealed record Problem(
    string? Title,
    Beam Beam,
    DisplayUnits Units,
    IReadOnlyList<Formula> Points,
    IReadOnlyList<FileClaim> Claims,
    double? SpanRatio,
    double? OverhangRatio)
{
    /// <summary>The symbols that numeric results need values for.</summary>
    public IEnumerable<Symbol> Symbols => Beam.Model.Symbols().Union(Points.SelectMany(point => point.Symbols));

    public bool HasAllValues => Symbols.All(Beam.Model.Values.ContainsKey);

    public IEnumerable<double> NumericPoints =>
        Points.Select(point => new Expr(new Substitution(Beam.Model.Values).Apply(point)).ToDouble());
}
