using System.Text.Json;

namespace Deflection.Problems;

/// <summary>Reads numbers, formulas and quantities, and remembers which formulas were quantities.</summary>
/// <param name="hasUnits">Whether the file is known to have units, so that 8KN and 2 k are quantities too.</param>
internal sealed class AmountReader(bool hasUnits)
{
    private const int JsonDigits = 15;

    private readonly Dictionary<Formula, Measure> measures = new(ReferenceEqualityComparer.Instance);
    private readonly List<(string Place, Measure Measure)> places = [];
    private readonly List<(string Place, string Text)> formulas = [];

    public bool HasUnits => places.Count > 0;

    /// <summary>US customary where most of the lengths and forces are.</summary>
    public UnitSystem Units => !HasUnits ? UnitSystem.None
        : places.SelectMany(place => place.Measure.Units)
            .Where(unit => UnitTable.DimensionOf(unit) is { Temperature: 0 } kind && kind != default)
            .Sum(unit => UnitTable.IsCustomary(unit) ? 1 : -1) > 0 ? UnitSystem.UsCustomary : UnitSystem.Metric;

    /// <summary>Whether something that was read as a formula may be a quantity, now that the file is known to have units.</summary>
    public bool MayHoldLooseUnits => HasUnits && formulas.Exists(formula => Measure.HasFormOfOne(formula.Text));

    public static Rational Number(string json) => Rational.Parse(json) is var exact && (json.Length <= JsonDigits || exact.IsZero)
        ? exact
        : exact.Sign * Rational.Parse(DecimalText.Round(exact.Abs(), JsonDigits).ToString());

    public Measure? MeasureOf(Formula formula) => measures.GetValueOrDefault(formula);

    [return: System.Diagnostics.CodeAnalysis.NotNullIfNotNull(nameof(entry))]
    public Formula? Read(Entry? entry, Dimension? wanted = null) =>
        entry is null ? null
            : entry.Kind == JsonValueKind.Number ? entry.Read(text => (Formula)Number(text))
            : Read(entry.Text, entry.Path, wanted);

    public Formula Read(string text, string place, Dimension? wanted = null) => Entry.At(place, () =>
    {
        // A spreadsheet writes these for a missing number, and each would pass as a formula.
        if (text.Trim().ToUpperInvariant() is "N/A" or "NAN" or "NULL" or "NONE" or "INF" or "INFINITY" or "-INFINITY" or "TBD" or "TRUE" or "FALSE")
        {
            throw new DeflectionException(
                $"\"{text}\" stands for a missing number. Give a number or a formula; for a quotient of symbols, write (n)/a.");
        }

        if (Measure.TryParse(text, hasUnits, wanted) is not { } measure)
        {
            formulas.Add((place, text));
            return FormulaParser.Parse(text);
        }

        // Zero is the same in any unit, and all zeros are one object.
        places.Add((place, measure));
        if (!measure.Amount.IsZero)
        {
            measures[measure.Amount] = measure;
        }

        return measure.Amount;
    });

    public void Check(BeamModel model)
    {
        if (!HasUnits)
        {
            return;
        }

        if (formulas.Find(formula => Measure.HasFormOfOne(formula.Text)) is ({ } where, var text))
        {
            throw new InvalidBeamException(
                where, $"\"{text}\" has no known unit. The units are {string.Join(' ', UnitTable.Spellings)}. Before a symbol, write *.");
        }

        var names = model.KnownSymbols().Select(symbol => symbol.Name).ToHashSet();
        var onlyNewtons = places.TrueForAll(place =>
            place.Measure.Units is ["N"] && !place.Measure.Text.Contains(' ', StringComparison.Ordinal));
        foreach (var (place, measure) in places)
        {
            var unit = string.Concat(measure.Text.Reverse().TakeWhile(char.IsLetter).Reverse());
            if (measure.Units.Count == 1
                && (onlyNewtons || (names.Contains(unit) && !place.StartsWith("values", StringComparison.Ordinal)
                    && !place.StartsWith("--set", StringComparison.Ordinal))))
            {
                throw new InvalidBeamException(
                    place,
                    $"in \"{measure.Text}\", {unit} could be the unit or a symbol. Write * before a symbol; with the unit, "
                    + $"write a space and give the symbol another name.");
            }
        }

        UnitRules.Check(model, MeasureOf);
    }
}
