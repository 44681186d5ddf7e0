using System.Text.Json;

namespace Deflection.Problems;

/// <summary>Reads the keys of a problem file that define the beam.</summary>
internal sealed class BeamReader(AmountReader amounts)
{
    private static readonly string[] LoadTypes = [.. Enum.GetValues<LoadKind>().Select(TypeOf).Distinct()];

    private static readonly string[] KeysOfAnyLoad =
    [
        "type", "at", "from", "to", "side", "force", "moment", "angle", "intensity", "start", "end", "curvature", "case",
        "axles", "lane", "reversible", "density", "unitWeight", "strain", "weight", "height",
    ];

    /// <summary>The place that a part of a frame means by a name; null where it is an amount.</summary>
    public Func<Entry, Entry, Formula?>? NamedPlace { get; init; }

    /// <summary>How a file spells a member of an enumeration.</summary>
    public static string WordFor<T>(T member)
        where T : struct, Enum => JsonNamingPolicy.CamelCase.ConvertName(member.ToString());

    /// <summary>The <c>type</c> of a load. A strain and a curvature share theirs.</summary>
    public static string TypeOf(LoadKind kind) => WordFor(kind == LoadKind.ThermalStrain ? LoadKind.Thermal : kind);

    public static Side? SideOf(Entry entry) => entry["side"]?.OneOf("left", "right") switch
    {
        null => null,
        "left" => Side.Left,
        _ => Side.Right,
    };

    public BeamModel Read(Entry root, ProblemOverrides overrides)
    {
        var length = amounts.Read(root.Required("length"));
        var model = new BeamModel(length)
        {
            Bending = Rigidity(RigidityModel.OfBending, root, length),
            Shear = Rigidity(RigidityModel.OfShear, root, length),
            Axial = Rigidity(RigidityModel.OfAxis, root, length),
            Foundation = Rigidity(RigidityModel.OfFoundation, root, length),
            Material = Material(root, length),
            IsTensionless = root["tensionless"]?.Truth ?? false,
            Imperfection = amounts.Read(root["imperfection"]),
            Theory = root["theory"] is { } theory ? (Theory)Array.IndexOf(Theories.Words, theory.OneOf(Theories.Words)) : Theory.FirstOrder,
            Convention = root["convention"]?.OneOf("up", "down") == "down" ? SignConvention.Down : SignConvention.Up,
            Supports = [.. Entry.ItemsOf(root["supports"], BeamModel.MostSupports).Select(support => Support(support))],
            Joints = [.. Entry.ItemsOf(root["joints"], BeamModel.MostSupports).Select(Joint)],
            Loads = [.. Loads(root, length).Select(load => load.Load)],
            Sections = new DesignReader(amounts).Sections(root["section"], length),
            Patterned = [.. Entry.ItemsOf(root["patterned"], CaseRules.MostCases).Select(name => DesignReader.Name(name)).Distinct()],
        };
        foreach (var (name, place) in root["points"]?.Members(StringComparer.Ordinal) ?? [])
        {
            model = ProblemException.At(place.Path, () => model.WithPoint(name, amounts.Read(place)));
        }

        var valued = overrides.Values.Select(setting => setting.Split('=')[0].Trim())
            .Concat(root["values"]?.Members(StringComparer.Ordinal).Keys.AsEnumerable() ?? []);
        return WithConditions(model.WithWordsPlaced(symbol => valued.Contains(symbol.Name)), root);
    }

    /// <summary>Adds what a frame has as a beam does: its unknowns, combinations and assumptions.</summary>
    public BeamModel WithConditions(BeamModel model, Entry root)
    {
        model = model with
        {
            Unknowns = new(
                [.. Entry.OneOrMore(root["find"]).Select(name => name.Read(Expr.SymbolOf))],
                [.. Entry.OneOrMore(root["given"]).Select(equation => equation.Text)]),
            Combinations = new DesignReader(amounts).Combinations(root["combinations"]),
        };
        bool IsSymbol(Symbol symbol) => model.Slots().Exists(entry => entry.Formula.DependsOn(symbol));
        var assumed = Entry.ItemsOf(root["assume"], Limits.Inequalities);
        return model with { Assumed = [.. assumed.Select(fact => fact.Read(text => AssumptionReader.Parse(text, IsSymbol)))] };
    }

    /// <summary>The strain of a load that has a curvature too comes last, so that each load keeps its index.</summary>
    public List<(Entry Entry, LoadModel Load)> Loads(Entry root, Formula length, params string[] furtherKeys)
    {
        var loads = Entry.ItemsOf(root["loads"], BeamModel.MostLoads).Select(load => load.AlsoAllowing(furtherKeys)).ToList();
        (Entry, LoadModel) Named(LoadModel load, Entry entry) =>
            (entry, load with { Note = entry.Note, Case = DesignReader.Name(entry["case"]) });
        return
        [
            .. loads.Select(load => Named(Load(load, length), load)),
            .. loads.Where(load => load["strain"] is not null && load["curvature"] is not null)
                .Select(load => Named(Spread(load, Field.AxialDisplacement, length, "strain", "curvature"), load)),
        ];
    }

    public RigidityModel Rigidity(RigidityModel kind, Entry root, Formula length)
    {
        if (root[kind.Key] is not { Kind: JsonValueKind.Array } list)
        {
            return kind with { Whole = amounts.Read(root[kind.Key], kind.Dimension) };
        }

        var items = Entry.ItemsOf(list, BeamModel.MostSupports).Select(item => item.Allowing("from", "to", "value")).ToList();
        if (items is [] && !kind.AllowsGaps)
        {
            throw list.Error("the list is empty, but must cover the beam.");
        }

        var whole = items is [var first, ..] && first["from"] is null && first["to"] is null ? first : null;
        return kind with
        {
            Whole = amounts.Read(whole?.Required("value"), kind.Dimension),
            Note = whole?.Note,
            Parts = [.. items.Where(item => item != whole).Select(item => Part(item, length, kind.Dimension))],
        };
    }

    private RigidityPiece Part(Entry entry, Formula length, Dimension kind) =>
        new(amounts.Read(entry["from"]) ?? 0, amounts.Read(entry["to"]) ?? length, amounts.Read(entry.Required("value"), kind), entry.Note);

    public SupportModel Support(Entry entry)
    {
        entry.Allowing(
            "type", "at", "stiffness", "rotationalStiffness", "axialStiffness", "holdsAxis", "settlement", "rotation", "side", "oneWay",
                "gap");
        if (entry["gap"] is not null && entry["oneWay"]?.Truth == false)
        {
            throw entry.Error("a support with a gap is one-way. For one that is built low and holds both ways, give a settlement.");
        }

        var type = entry.Required("type").OneOf("pin", "roller", "fixed", "guided", "spring");
        return new(Enum.Parse<SupportKind>(type, ignoreCase: true), Place(entry, entry.Required("at")))
        {
            Stiffness = amounts.Read(entry["stiffness"]),
            RotationalStiffness = amounts.Read(entry["rotationalStiffness"]),
            AxialStiffness = amounts.Read(entry["axialStiffness"]),
            HoldsAxis = entry["holdsAxis"]?.Truth,
            Settlement = amounts.Read(entry["settlement"]),
            Rotation = amounts.Read(entry["rotation"]),
            OneWay = entry["oneWay"]?.Truth ?? false,
            Gap = amounts.Read(entry["gap"]),
            Side = SideOf(entry),
            Note = entry.Note,
        };
    }

    private MaterialModel Material(Entry root, Formula length) => new()
    {
        Mass = Rigidity(RigidityModel.OfMass, root, length),
        Masses =
        [
            .. Entry.ItemsOf(root["masses"], BeamModel.MostSupports).Select(point =>
                new PointMass(amounts.Read(point.Allowing("at", "mass").Required("mass"), Dimension.OfMass),
                    amounts.Read(point.Required("at")), point.Note)),
        ],
        Density = amounts.Read(root["density"], MaterialModel.OfDensity),
        MassCases = [.. root["massCases"]?.Members(StringComparer.Ordinal)
            .Select(part => (CaseRules.Valid(part.Key, part.Value.Path), amounts.Read(part.Value))) ?? []],
        Gravity = amounts.Read(root["gravity"], MaterialModel.OfGravity),
        PlasticMoment = Rigidity(RigidityModel.OfPlasticMoment, root, length),
        YieldStress = amounts.Read(root["yieldStress"]),
    };

    private JointModel Joint(Entry entry)
    {
        var type = entry.Allowing("type", "at", "stiffness").Required("type").OneOf("hinge", "slide");
        return new(type == "hinge", amounts.Read(entry.Required("at")), amounts.Read(entry["stiffness"]), entry.Note);
    }

    private LoadModel Load(Entry entry, Formula length)
    {
        // A mistyped key says more than a missing one.
        var type = entry["type"] ?? entry.Allowing(KeysOfAnyLoad).Required("type");
        var kind = Enum.Parse<LoadKind>(type.OneOf(LoadTypes), ignoreCase: true);
        var field = Deflection.Load.FieldOf(kind);
        return kind switch
        {
            LoadKind.Moving => new DesignReader(amounts).Moving(entry),
            LoadKind.SelfWeight => new DesignReader(amounts).SelfWeight(entry, length),
            LoadKind.Inclined => Point(entry, field, "force", "angle") with { Angle = amounts.Read(entry.Required("angle")) },
            LoadKind.Couple => Point(entry, field, "moment"),
            LoadKind.Point or LoadKind.Axial => Point(entry, field, "force"),
            LoadKind.Linear => Spread(entry, field, length, "start", "end") with { End = amounts.Read(entry.Required("end")) },
            LoadKind.Impact => Point(entry, field, "weight", "height") with { Height = amounts.Read(entry.Required("height")) },
            LoadKind.Thermal when entry["curvature"] is null && entry["strain"] is not null =>
                Spread(entry, Field.AxialDisplacement, length, "strain"),
            LoadKind.Thermal => Spread(entry, field, length, "curvature", "strain"),
            _ => Spread(entry, field, length, "intensity"),
        };
    }

    private PointLoad Point(Entry entry, Field field, params string[] sizes)
    {
        entry.Allowing(["type", "at", .. sizes, "side", "case"]);
        return new(field, Place(entry, entry.Required("at")), amounts.Read(entry.Required(sizes[0]), field.Dimension()), SideOf(entry));
    }

    private SpreadLoad Spread(Entry entry, Field field, Formula length, params string[] sizes)
    {
        entry.Allowing(["type", "from", "to", .. sizes, "case"]);
        var from = entry["from"] is { } start ? Place(entry, start) : 0;
        return new(field, from, entry["to"] is { } end ? Place(entry, end) : length, amounts.Read(entry.Required(sizes[0])));
    }

    private Formula Place(Entry part, Entry place) => NamedPlace?.Invoke(part, place) ?? amounts.Read(place);
}
