using System.Text.Json;

namespace Deflection.Problems;

/// <summary>Reads format 1 of the problem file. docs/problem-file.md and the JSON Schema describe the same keys.</summary>
internal sealed class ProblemReader
{
    public static readonly string[] Keys =
    [
        "$schema",
        "format",
        "title",
        "length",
        "rigidity",
        "shearRigidity",
        "axialRigidity",
        "convention",
        "assume",
        "supports",
        "joints",
        "loads",
        "values",
        "claims",
        "limit", "overhangLimit",
    ];

    public static readonly string[] Curves = ["shear", "moment", "slope", "deflection", "axialForce", "axialDisplacement"];
    public static readonly string[] Reactions = ["reaction", "reactionMoment", "reactionAxial"];

    public static readonly string[] Quantities =
        [
            .. Curves,
            .. Reactions,
            "C1",
            "C2",
            "maxDeflection",
            "maxDeflectionAt",
            "maxMoment",
            "maxMomentAt",
            "maxSlope",
            "maxSlopeAt",
            "maxShear",
            "maxShearAt"
        ];

    private readonly AmountReader amounts;

    private ProblemReader(AmountReader amounts) => this.amounts = amounts;

    /// <param name="stream">The file.</param>
    /// <param name="settings">Texts NAME=VALUE, which add to and override the file's values.</param>
    /// <param name="points">Places that results are wanted at.</param>
    /// <param name="readsClaims">Whether the places of the claims must have units too.</param>
    public static Problem Read(Stream stream, IEnumerable<string> settings, IEnumerable<string> points, bool readsClaims = false)
    {
        using var json = ProblemText.Parse(stream);
        var root = new Entry(json.RootElement, "");
        var amounts = new AmountReader(hasUnits: false);
        var problem = new ProblemReader(amounts).Read(root, settings, points);
        if (amounts.MayHoldLooseUnits)
        {
            amounts = new(hasUnits: true);
            problem = new ProblemReader(amounts).Read(root, settings, points);
        }

        var claimed = problem.Claims.SelectMany(claim => new[] { claim.At, claim.From, claim.To }).OfType<Formula>();
        amounts.Check(problem.Beam.Model with { Marks = problem.Beam.Model.Marks.AddRange(readsClaims ? claimed : []) });
        return problem;
    }

    /// <summary>Reads 300, span/300 or L/300.</summary>
    public static double Ratio(string text, string place) =>
        text.Split('/') is var parts
            && (parts.Length == 1 || (parts.Length == 2 && parts[0].Trim().ToUpperInvariant() is "SPAN" or "L" or "LENGTH"))
        && double.TryParse(
            parts[^1],
            System.Globalization.NumberStyles.Float,
            System.Globalization.CultureInfo.InvariantCulture,
            out var ratio) && ratio >= 1 && double.IsFinite(ratio)
            ? ratio
            : throw new InvalidBeamException(place, $"\"{text}\" is not a deflection limit. Write it like span/300, or as the number 300.");

    private static IEnumerable<Entry> Items(Entry? list, int most) =>
        list is null ? []
            : list.Items.Count() <= most ? list.Items
            : throw list.Error(new LimitExceededException("number of entries", most).Message);

    private static Side? SideOf(Entry entry) =>
        entry["side"] is { } side ? side.OneOf("left", "right") == "left" ? Side.Left : Side.Right : null;

    private Problem Read(Entry root, IEnumerable<string> settings, IEnumerable<string> points)
    {
        if (root["format"] is { } format && format.Text.Trim() is not ("1" or "1.0"))
        {
            throw format.Error($"this version reads format 1, not {format.Text}.");
        }

        var length = amounts.Read(root.Allowing(Keys).Required("length"));
        var rigidity = root["rigidity"];
        var model = new BeamModel(length)
        {
            Rigidity = rigidity?.Kind == JsonValueKind.Array ? null : amounts.Read(rigidity),
            Pieces = rigidity?.Kind == JsonValueKind.Array
                ? [.. Items(rigidity, BeamModel.MostSupports).Select(piece => Piece(piece, length))]
                : [],
            ShearRigidity = amounts.Read(root["shearRigidity"]),
            AxialRigidity = amounts.Read(root["axialRigidity"]),
            Convention = root["convention"]?.OneOf("up", "down") == "down" ? SignConvention.Down : SignConvention.Up,
            Assumed = [.. Items(root["assume"], Limits.Inequalities).Select(fact => fact.Read(InequalityParser.Parse).ToArray())],
            Supports = [.. Items(root["supports"], BeamModel.MostSupports).Select(Support)],
            Joints = [.. Items(root["joints"], BeamModel.MostSupports).Select(Joint)],
            Loads = [.. Items(root["loads"], BeamModel.MostLoads).Select(load => Load(load, length))],
        };
        if (rigidity?.Kind == JsonValueKind.Array && model.Pieces.IsEmpty)
        {
            throw rigidity.Error("the list is empty, but must cover the beam.");
        }

        List<FileClaim> claims = [.. Items(root["claims"], BeamModel.MostLoads).Select(Claim)];
        List<Formula> places = [.. points.Select(point => amounts.Read(point, "--at"))];
        var claimed = claims.SelectMany(claim => new[] { claim.At, claim.From, claim.To }).OfType<Formula>();
        model = WithValues(
            model with { Marks = [.. places], InheritedSymbols = [.. claimed.SelectMany(place => place.Symbols).Except([Symbol.X])] },
            root["values"],
            settings);
        model = model with { FileUnits = amounts.Units };
        var units = amounts.Units switch
        {
            UnitSystem.None => DisplayUnits.None,
            UnitSystem.Metric => DisplayUnits.Metric,
            _ => DisplayUnits.UsCustomary,
        };
        double? RatioOf(Entry? limit) => limit is null ? null : Ratio(limit.Text, limit.Path);

        return new(root["title"]?.Text, new(model), units, places, claims, RatioOf(root["limit"]), RatioOf(root["overhangLimit"]));
    }

    private BeamModel WithValues(BeamModel model, Entry? values, IEnumerable<string> settings)
    {
        var known = model.KnownSymbols();
        var seen = new HashSet<Symbol>();
        void Set(string place, string name, Formula value) => model = Entry.At(place, () =>
        {
            var symbol = Expr.SymbolOf(name);
            ValueRules.RequireKnown([symbol], known);
            var set = seen.Add(symbol)
                ? new Beam(model).WithValues((name, new(value))).Model
                : throw new DeflectionException($"{symbol} is given two values.");
            return amounts.MeasureOf(value) is { } measure ? set with { ValueUnits = set.ValueUnits.SetItem(symbol, measure.Given) } : set;
        });

        foreach (var (name, value) in values?.Members(StringComparer.Ordinal) ?? [])
        {
            Set(value.Path, name, amounts.Read(value));
        }

        seen.Clear();
        foreach (var setting in settings)
        {
            var parts = setting.Split('=', 2, StringSplitOptions.TrimEntries) is { Length: 2 } two
                ? two
                : throw new InvalidBeamException("--set", $"\"{setting}\" is not NAME=VALUE.");
            Set($"--set {parts[0]}", parts[0], amounts.Read(parts[1], $"--set {parts[0]}"));
        }

        return model;
    }

    private RigidityPiece Piece(Entry entry, Formula length) =>
        new(
            amounts.Read(entry.Allowing("from", "to", "value")["from"]) ?? 0,
            amounts.Read(entry["to"]) ?? length,
            amounts.Read(entry.Required("value")));

    private SupportModel Support(Entry entry) => new(
        Enum.Parse<SupportKind>(
            entry.Allowing("type", "at", "stiffness", "rotationalStiffness", "settlement", "rotation", "side").Required("type")
                .OneOf("pin", "roller", "fixed", "guided", "spring"),
            ignoreCase: true),
        amounts.Read(entry.Required("at")),
        amounts.Read(entry["stiffness"]),
        amounts.Read(entry["rotationalStiffness"]),
        amounts.Read(entry["settlement"]),
        amounts.Read(entry["rotation"]),
        SideOf(entry));

    private JointModel Joint(Entry entry) =>
        new(entry.Allowing("type", "at").Required("type").OneOf("hinge", "slide") == "hinge", amounts.Read(entry.Required("at")));

    private LoadModel Load(Entry entry, Formula length)
    {
        PointLoad Point(Field field, string size) =>
            new(
                field,
                amounts.Read(entry.Allowing("type", "at", size, "side").Required("at")),
                amounts.Read(entry.Required(size), field.Dimension()),
                SideOf(entry));

        SpreadLoad Spread(Field field, params string[] sizes) => new(
            field,
            amounts.Read(entry.Allowing(["type", "from", "to", .. sizes])["from"]) ?? 0,
            amounts.Read(entry["to"]) ?? length,
            amounts.Read(entry.Required(sizes[0])),
            sizes.Length > 1 ? amounts.Read(entry.Required(sizes[1])) : null);

        var type = entry["type"]
            ?? entry.Allowing(
                "type", "at", "from", "to", "side", "force", "moment", "intensity", "start", "end", "curvature").Required("type");
        return type.OneOf("point", "couple", "distributed", "linear", "thermal", "axial", "axialDistributed") switch
        {
            "point" => Point(Field.Shear, "force"),
            "couple" => Point(Field.Moment, "moment"),
            "axial" => Point(Field.AxialForce, "force"),
            "distributed" => Spread(Field.Shear, "intensity"),
            "linear" => Spread(Field.Shear, "start", "end"),
            "thermal" => Spread(Field.Slope, "curvature"),
            _ => Spread(Field.AxialForce, "intensity"),
        };
    }

    private FileClaim Claim(Entry entry)
    {
        var quantity = entry.Allowing("quantity", "value", "units", "at", "side", "from", "to").Required("quantity").OneOf(Quantities);
        string[] place = Reactions.Contains(quantity) ? ["at"]
            : quantity[0] == 'C' ? []
            : Curves.Contains(quantity) && entry["at"] is not null ? ["at", "side"]
            : ["from", "to"];
        var value = entry.Allowing(["quantity", "value", "units", .. place]).Required("value");
        return new(
            entry.Path,
            quantity,
            value.Kind == JsonValueKind.Number ? value.Read(AmountReader.Number).ToString() : value.Text,
            amounts.Read(place is ["at"] ? entry.Required("at") : entry["at"]),
            SideOf(entry),
            amounts.Read(entry["from"]),
            amounts.Read(entry["to"]),
            entry["units"]?.OneOf("metric", "us") switch { null => UnitSystem.None, "us" => UnitSystem.UsCustomary, _ => UnitSystem.Metric });
    }
}
