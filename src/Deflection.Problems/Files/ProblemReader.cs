using System.Collections.Immutable;
using System.Text.Json;

namespace Deflection.Problems;

/// <summary>Reads format 1 of the problem file. docs/problem-file.md and the JSON Schema describe the same keys.</summary>
internal sealed class ProblemReader(AmountReader amounts, ProblemOverrides overrides)
{
    public const string OverriddenValues = "overrides.Values";

    public static readonly string[] Keys =
    [
        "$schema", "format", "title", "length", "rigidity", "shearRigidity", "axialRigidity", "foundation",
        "theory", "convention", "assume",
        "supports", "joints", "loads", "values", "claims", "limit", "overhangLimit",
        "section", "combinations", "patterned", "stressLimit", "shearStressLimit", "stressCombination", "limitCombination", "names",
        "braced", "bucklingSafetyFactor", "points", "question", "ask", "marking", "find", "given", "tensionless", "imperfection",
        "members",
        "mass", "masses", "density", "massCases", "gravity", "leastFrequency", "plasticMoment", "yieldStress", "vary",
    ];

    public static ProblemContents Read(string text, ProblemOverrides overrides)
    {
        using var json = ProblemText.Parse(text);
        var root = new Entry(json.RootElement, "");
        var amounts = new AmountReader(hasUnits: false);
        var contents = new ProblemReader(amounts, overrides).TryRead(root);
        if (contents is null || amounts.MayHoldLooseUnits)
        {
            amounts = new(hasUnits: true);
            contents = new ProblemReader(amounts, overrides).Read(root);
        }

        amounts.Check(contents.Model);
        if (!contents.Vary.IsEmpty)
        {
            amounts.Check(contents.Vary.Aggregate(contents.Model, (model, varied) => varied.Set(model, varied.Typical)), "vary");
        }

        amounts.RequireLimit("stressLimit", contents.Requirements.Stress, Dimension.OfStress, contents.Model);
        amounts.RequireLimit("shearStressLimit", contents.Requirements.ShearStress, Dimension.OfStress, contents.Model);
        foreach (var limit in contents.Requirements.Deflections)
        {
            amounts.RequireLimit("limit", limit.Largest, Dimension.OfLength, contents.Model);
        }

        return contents with { Written = amounts.Written, FaultOfClaims = FaultOfClaims(amounts, contents) };
    }

    private static ProblemException? FaultOfClaims(AmountReader amounts, ProblemContents contents)
    {
        try
        {
            amounts.Check(contents.Model with { Marks = contents.Model.Marks.AddRange(contents.ClaimedPlaces) });
            return null;
        }
        catch (ProblemException fault)
        {
            return fault;
        }
    }

    /// <summary>Null where a fault may only be that a text such as 8KN was taken for a formula.</summary>
    private ProblemContents? TryRead(Entry root)
    {
        try
        {
            return Read(root);
        }
        catch (ProblemException) when (amounts.MayHoldLooseUnits)
        {
            return null;
        }
    }

    private ProblemContents Read(Entry root)
    {
        if (root["format"] is { } format && format.Text.Trim() is not ("1" or "1.0"))
        {
            throw format.Error($"this version reads format 1, not {format.Text}.");
        }

        var isFrame = root.Allowing(Keys)["members"] is not null;
        var model = isFrame ? new FrameReader(amounts).Read(root, overrides) : new BeamReader(amounts).Read(root, overrides);
        var contents = new ProblemContents(model)
        {
            Schema = root["$schema"] is { Kind: JsonValueKind.String } schema ? schema.Text : null,
            Title = root["title"]?.Text,
            Note = root.Note,
            Question = root["question"]?.Text,
            Ask = [.. Entry.ItemsOf(root["ask"], AskedResult.MostLabels).Select(label => label.Text)],
            Marking = root["marking"] is { } marking ? Marking(marking) : MarkingPolicy.Default,
            Claims = [.. Entry.ItemsOf(root["claims"], BeamModel.MostLoads).Select(claim => isFrame ? ClaimOnFrame(claim) : Claim(claim))],
            Requirements = new RequirementsReader(amounts, overrides).Read(root),
        };
        foreach (var (name, meaning) in root["names"]?.Members(StringComparer.Ordinal) ?? [])
        {
            model = meaning.Read(text => model.Naming(Expr.SymbolOf(name), FormulaParser.Parse(text)));
        }

        var places = overrides.Places.Select(place => amounts.Read(place, AmountReader.OverriddenPlaces)).ToList();
        model = model with { Marks = [.. places.Where(place => !model.NamesPlace(place))], InheritedSymbols = contents.ClaimedSymbols };
        var vary = Variations(root["vary"], model);
        model = WithValues(model, root["values"]) with { FileUnits = amounts.Units };
        Formula Meant(Formula place) => model.NamesPlace(place) ? new OrderedBeam(model).PlaceNamed(place) ?? place : place;
        return contents with
        {
            Model = model with
            {
                Marks =
                [.. places.Select(place => ProblemException.At(AmountReader.OverriddenPlaces, () => Meant(place)))]
            },
            NoteOnValues = root["values"]?.Note,
            Vary = vary,
            NoteOnVary = root["vary"]?.Note,
        };
    }

    /// <summary>A symbol that an override gives a value is no longer varied.</summary>
    private ImmutableList<Variation> Variations(Entry? vary, BeamModel model)
    {
        var all = (vary?.Members(StringComparer.Ordinal) ?? []).Select(each => Variation.Read(each.Key, each.Value, amounts)).ToList();
        return ProblemException.At("vary", () =>
        {
            Limits.Check(all.Count, Variation.MostSymbols, "number of varied symbols");
            var symbols = all.ConvertAll(varied => varied.Symbol);
            ValueRules.RequireKnown(model.Unknowns.AreOpen ? [] : symbols, model.KnownSymbols());
            if (symbols.Find(symbol => symbols.Count(symbol.Equals) > 1 || model.Unknowns.Sought.Contains(symbol)) is { } twice)
            {
                throw new DeflectionException($"{twice} is varied twice, or is also to be found.");
            }

            var set = overrides.Values.Select(text => text.Split('=')[0].Trim())
                .Select(name => Attempt.IfAnswerable(() => Expr.SymbolOf(name)).Value).ToList();
            return ImmutableList.CreateRange(all.Where(varied => !set.Contains(varied.Symbol)));
        });
    }

    private BeamModel WithValues(BeamModel model, Entry? values)
    {
        var known = model.KnownSymbols();
        var seen = new HashSet<Symbol>();
        void Set(string place, string name, Formula value) => model = ProblemException.At(place, () =>
        {
            var symbol = Expr.SymbolOf(name);
            ValueRules.RequireKnown(model.Unknowns.AreOpen ? [] : [symbol], known);
            var set = seen.Add(symbol)
                ? new Beam(model).WithValues((name, new Expr(value))).Model
                : throw new DeflectionException($"{symbol} is given two values.");
            return amounts.MeasureOf(value) is { } measure ? set with { ValueUnits = set.ValueUnits.SetItem(symbol, measure.Given) } : set;
        });

        // All are read before any is set, since one with a unit changes how the others are read.
        var inFile = (values?.Members(StringComparer.Ordinal) ?? []).Select(value =>
            (value.Value.Path, value.Key, amounts.Read(value.Value, UnitTable.AnyKind))).ToList();
        foreach (var given in new[] { inFile, [.. overrides.Values.Select(Setting)] })
        {
            seen.Clear();
            given.ForEach(value => Set(value.Path, value.Key, value.Item3));
        }

        return model;
    }

    private (string Place, string Name, Formula Value) Setting(string text)
    {
        var equals = text.IndexOf('=', StringComparison.Ordinal);
        var name = equals >= 0 ? text[..equals].Trim() : throw new ProblemException(OverriddenValues, $"\"{text}\" is not NAME=VALUE.");
        var place = $"{OverriddenValues} {name}";
        return (place, name, amounts.Read(text[(equals + 1)..].Trim(), place, UnitTable.AnyKind));
    }

    private static MarkingPolicy Marking(Entry entry)
    {
        entry.Allowing("tolerance", "decimalMark", "units", "largestNeedsSign");
        var mark = entry["decimalMark"]?.OneOf("either", "point", "comma") ?? "either";
        var policy = new MarkingPolicy
        {
            TolerancePercent = entry["tolerance"]?.Read(text => Expr.Parse(text.TrimEnd('%', ' ')).ToDouble())
                ?? MarkingPolicy.DefaultTolerancePercent,
            DecimalMark = Enum.Parse<DecimalMark>(mark, ignoreCase: true),
            Units = [.. Entry.ItemsOf(entry["units"], AskedResult.MostLabels).Select(unit => unit.Text)],
            LargestNeedsSign = entry["largestNeedsSign"]?.Truth ?? true,
        };
        ProblemException.At(entry.Path, policy.CheckedUnits);
        return policy;
    }

    private static int? Count(Entry? entry) =>
        entry?.Read(text => int.TryParse(text, out var count) ? count : throw new DeflectionException("a whole number is expected."));

    private ProblemClaim ClaimOnFrame(Entry entry)
    {
        entry.AlsoAllowing("member");
        var quantity = entry["quantity"]?.OneOf([.. FrameQuantities.KeysAtPoints.Union(ProblemClaim.Quantities)]) ?? "";
        return (FrameQuantities.KeysAtPoints.Contains(quantity)
            ? Claim(entry, quantity, ["at"]) with { Point = entry.Required("at").Text.Trim(), Member = entry["member"]?.Text.Trim() }
            : Claim(entry) with { Member = entry["member"]?.Text.Trim() }).Validated(entry.Path, isOnFrame: true);
    }

    private ProblemClaim Claim(Entry entry)
    {
        Expr? Place(Entry? place) => place is null ? null : new(amounts.Read(place));

        entry.Allowing("quantity", "value", "units", "at", "side", "from", "to", "mode", "name", "layer", "combination");
        var quantity = entry["quantity"]?.OneOf([.. ProblemClaim.Quantities]) ?? "";
        var keysOfPlace = ProblemClaim.KeysOfPlace(quantity, entry["at"] is not null);
        if (quantity.Length == 0 && (entry["at"] ?? entry["from"] ?? entry["to"]) is not null)
        {
            throw entry.Error("\"quantity\" is missing. Without it, the place belongs in the value's label, as in M(2) = 16.");
        }

        return Claim(entry, quantity, keysOfPlace) with
        {
            At = Place(keysOfPlace is ["at"] ? entry.Required("at") : entry["at"]),
            From = Place(entry["from"]),
            To = Place(entry["to"]),
        };
    }

    /// <summary>All of a claim but its places.</summary>
    private static ProblemClaim Claim(Entry entry, string quantity, IReadOnlyList<string> keysOfPlace)
    {
        var value = entry.Allowing(["quantity", "value", "units", "combination", .. keysOfPlace]).Required("value");
        return new(quantity, value.Kind == JsonValueKind.Number ? value.Read(AmountReader.Number).ToString() : value.Text)
        {
            Side = BeamReader.SideOf(entry),
            Units = entry["units"]?.OneOf("metric", "us") switch
            {
                null => DisplayUnits.Automatic,
                "us" => DisplayUnits.UsCustomary,
                _ => DisplayUnits.Metric,
            },
            Mode = Count(entry["mode"]),
            Layer = Count(keysOfPlace is ["layer"] ? entry.Required("layer") : null),
            Name = keysOfPlace is ["name"] ? entry.Required("name").Text : null,
            Combination = DesignReader.Name(entry["combination"]),
            Note = entry.Note,
        };
    }
}
