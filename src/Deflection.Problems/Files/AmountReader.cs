using System.Text.Json;

namespace Deflection.Problems;

/// <summary>Reads numbers, formulas and quantities, and remembers which formulas were quantities.</summary>
/// <param name="hasUnits">Whether the file is known to have units, so that 8KN and 2 k are quantities too.</param>
internal sealed class AmountReader(bool hasUnits)
{
    public const string OverriddenPlaces = "overrides.Places";

    private const int JsonDigits = 15;

    private readonly Dictionary<Formula, Measure> measures = new(ReferenceEqualityComparer.Instance);
    private readonly List<(string Place, Measure Measure)> places = [];
    private readonly List<(string Place, string Text)> formulas = [];
    private readonly Dictionary<Formula, WrittenAmount> written = new(ReferenceEqualityComparer.Instance);

    public IReadOnlyDictionary<Formula, WrittenAmount> Written => written;

    /// <summary>An angle in degrees may stand among bare numbers, and so does not count.</summary>
    public bool HasUnits => places.Exists(place => place.Measure.Dimension != default);

    /// <summary>US customary where most of the lengths and forces are.</summary>
    public UnitSystem Units => !HasUnits ? UnitSystem.None
        : places.SelectMany(place => place.Measure.Units)
            .Where(unit => UnitTable.DimensionOf(unit) is { Temperature: 0, Time: not 1 } kind && kind != default)
            .Sum(unit => UnitTable.IsCustomary(unit) ? 1 : -1) > 0 ? UnitSystem.UsCustomary : UnitSystem.Metric;

    /// <summary>Whether something that was read as a formula may be a quantity, now that the file is known to have units.</summary>
    public bool MayHoldLooseUnits => HasUnits && formulas.Exists(formula => Measure.HasFormOfOne(formula.Text));

    /// <summary>A spreadsheet writes these for a missing number, and each would pass as a formula.</summary>
    public static bool StandsForNothing(string text) =>
        text.Trim()
            .ToUpperInvariant() is "N/A" or "NAN" or "NULL" or "NONE" or "INF" or "INFINITY" or "-INFINITY" or "TBD" or "TRUE" or "FALSE";

    public static Rational Number(string json) => Rational.Parse(json) is var exact && (json.Length <= JsonDigits || exact.IsZero)
        ? exact
        : exact.Sign * Rational.Parse(DecimalText.Round(exact.Abs(), JsonDigits).ToString());

    public Measure? MeasureOf(Formula formula) => measures.GetValueOrDefault(formula);

    [return: System.Diagnostics.CodeAnalysis.NotNullIfNotNull(nameof(entry))]
    public Formula? Read(Entry? entry, Dimension? wanted = null) => entry switch
    {
        null => null,
        { Kind: JsonValueKind.Number } => entry.Read(text => text.Length > JsonDigits ? ((Formula)Number(text)).AsRounded() : Number(text)),
        _ => Read(entry.Text, entry.Path, wanted),
    };

    public Formula Read(string text, string place, Dimension? wanted = null) => ProblemException.At(place, () =>
    {
        var isPlace = place == OverriddenPlaces || place.Split('.') is ["points", _] or [_, "at" or "from" or "to"];
        text = isPlace && text.Split('=') is [var left, var right] && left.Trim() == "x" ? right.Trim() : text;
        if (StandsForNothing(text))
        {
            throw new DeflectionException(
                $"\"{text}\" stands for a missing number. Give a number or a formula; for a quotient of symbols, write (n)/a.");
        }

        if (Measure.TryParse(text, hasUnits, wanted) is not { } measure)
        {
            formulas.Add((place, text));
            var formula = FormulaParser.Parse(text);
            Remember(formula, new(text, null));
            return formula;
        }

        places.Add((place, measure));
        Remember(measure.Amount, new(text, measure.Dimension));

        // Zero is the same in any unit, and all zeros are one object.
        if (!measure.Amount.IsZero)
        {
            measures[measure.Amount] = measure;
        }

        return measure.Amount;
    });

    /// <summary>Checks the kinds of all amounts. A fault in a value is placed at the key that the values come from.</summary>
    public void Check(BeamModel model, string keyOfValues = "values")
    {
        if (!HasUnits)
        {
            RequireAnglesInPlace(model);
            RequireBareAssumptions(model);
            return;
        }

        if (formulas.Find(formula => Measure.HasFormOfOne(formula.Text)) is ({ } where, var text))
        {
            throw new ProblemException(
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
                    && !place.StartsWith("vary", StringComparison.Ordinal)
                    && !place.StartsWith(ProblemReader.OverriddenValues, StringComparison.Ordinal))))
            {
                throw new ProblemException(
                    place,
                    $"in \"{measure.Text}\", {unit} could be the unit or a symbol. Write * before a symbol; with the unit, "
                    + $"write a space and give the symbol another name.");
            }
        }

        ProblemException.At(keyOfValues, () =>
        {
            UnitRules.Check(model, MeasureOf);
            return model;
        });
    }

    /// <summary>In a file with units, a limit must be of its kind, as a quantity or through the values of its symbols.</summary>
    public void RequireLimit(string place, Expr? given, Dimension kind, BeamModel model)
    {
        if (given?.Formula is not { } limit || !HasUnits)
        {
            return;
        }

        var analysis = DimensionAnalysis.ForSymbolsOf(model);
        limit.Symbols.Where(model.Values.ContainsKey).ToList()
            .ForEach(symbol => analysis.TryAdd(Formula.Of(symbol), model.ValueUnits.GetValueOrDefault(symbol)?.Dimension ?? default));
        if (MeasureOf(limit) is { } measure ? measure.Dimension != kind : !analysis.TryAdd(limit, kind))
        {
            var (name, example) = kind == Dimension.OfStress ? ("stress", "235 MPa") : ("length", "10 mm");
            throw new ProblemException(place, $"it must be a {name} with its unit, such as \"{example}\".");
        }
    }

    private static void RequireBareAssumptions(BeamModel model)
    {
        var index = model.Assumed.FindIndex(assumed => Array.Exists(assumed.Sides, side => side.Kind is { } kind && kind != default));
        if (index >= 0)
        {
            throw new ProblemException(new Place("assume", index), "it has a unit, but nothing else in the problem has. Leave it out.");
        }
    }

    private void Remember(Formula formula, WrittenAmount amount)
    {
        if (!formula.IsZero)
        {
            written[formula] = amount;
        }
    }

    private void RequireAnglesInPlace(BeamModel model)
    {
        foreach (var (slot, formula) in places.Count == 0 ? [] : model.Slots())
        {
            if (slot.Dimension != default && MeasureOf(formula) is { } angle)
            {
                throw new ProblemException(slot.Place, $"it must be {slot.Dimension}, but {angle.Text} is {angle.Dimension}.");
            }
        }
    }
}
