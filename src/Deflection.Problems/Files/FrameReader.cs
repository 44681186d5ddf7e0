using System.Text.Json;

namespace Deflection.Problems;

/// <summary>Reads the keys of a problem file that define a frame.</summary>
internal sealed class FrameReader
{
    public static readonly string[] Keys =
    [
        "$schema", "format", "title", "points", "members", "rigidity", "axialRigidity", "section", "supports", "joints", "loads",
        "combinations", "assume", "values", "names", "claims", "question", "ask", "marking", "find", "given", "theory", "convention",
        "vary",
    ];

    private static readonly string[] Directions = [.. Enum.GetValues<LoadDirection>().Select(BeamReader.WordFor)];
    private readonly AmountReader amounts;
    private readonly BeamReader parts;
    private ILookup<string, MemberModel> members = null!;
    private HashSet<string> points = [];

    public FrameReader(AmountReader amounts)
    {
        this.amounts = amounts;
        parts = new(amounts) { NamedPlace = NamedPlace };
    }

    public BeamModel Read(Entry root, ProblemOverrides overrides)
    {
        RefuseWhatIsForBeams(root, overrides);
        var frame = new FrameModel
        {
            Points = [.. root.Required("points").Members(StringComparer.Ordinal).Select(point => Point(point.Key, point.Value))],
            Members = [.. Entry.ItemsOf(root["members"], FrameShape.MostMembers).Select(Member)],
            Usual = Stiffened(new("", "", ""), root),
        };
        members = frame.Members.ToLookup(member => member.Name);
        points = [.. frame.Points.Select(point => point.Name)];
        frame = frame with
        {
            Supports = [.. Entry.ItemsOf(root["supports"], BeamModel.MostSupports).Select(Support)],
            Hinges = [.. Entry.ItemsOf(root["joints"], FrameShape.MostMembers).Select(Hinge)],
            Loads = [.. parts.Loads(root, MemberModel.End, "member", "direction", "projected").Select(load => Load(load.Entry, load.Load))],
        };
        return parts.WithConditions(BeamModel.StandingInFor(frame), root);
    }

    private static string NameIn(Entry entry) => entry.Text.Trim();

    private static void RefuseWhatIsForBeams(Entry root, ProblemOverrides overrides)
    {
        var (place, cause) = ProblemReader.Keys.Except(Keys).FirstOrDefault(key => root[key] is not null) switch
        {
            "length" => ("length", "a file with members is a frame, whose lengths follow from its points"),
            "mass" or "masses" or "density" or "massCases" or "leastFrequency" =>
                ("members", "natural frequencies are for beams, so a frame takes no mass"),
            "plasticMoment" or "yieldStress" =>
                ("members", "plastic collapse is for beams, so a frame takes no plasticMoment or yieldStress"),
            { } key => (key, "it is for beams, and a frame cannot honour it"),
            _ when root["theory"]?.OneOf(Theories.Words) is { } theory && theory != Theories.Words[0] =>
                ("theory", "a frame is solved in first order only"),
            _ when root["convention"]?.OneOf("up", "down") == "down" => ("convention", "in a frame, y is always up"),
            _ when overrides.Places.Count > 0 =>
                (AmountReader.OverriddenPlaces, "on a frame, ask for a result by its label, such as M_BC(2)"),
            _ when overrides.Limit is not null => ("overrides.Limit", "a frame has no check of limits"),
            _ => overrides.OverhangLimit is null ? default : ("overrides.OverhangLimit", "a frame has no check of limits"),
        };
        root = place is null ? root.Allowing(Keys) : throw new ProblemException(place, $"{cause}.");
    }

    private static string Hinge(Entry entry) =>
        entry.Allowing("type", "at", "stiffness").Required("type").OneOf("hinge", "slide") == "hinge" && entry["stiffness"] is null
            ? NameIn(entry.Required("at"))
            : throw entry.Error("a frame's joint is rigid or a hinge, so it cannot slide or have a stiffness.");

    private static FrameLoad Load(Entry entry, LoadModel load) => new(load)
    {
        Member = load is MovingLoad ? throw entry.Error("a frame takes no moving load.") : entry["member"] is { } member ? NameIn(member)
            : null,
        Point = entry["member"] is not null ? null
            : load is PointLoad { Field: Field.Shear or Field.Moment, Angle: null, Height: null, Side: null } ? NameIn(entry.Required("at"))
            : throw entry.Error("\"member\" is missing. Only a plain force or a couple can act at a point."),
        Direction = entry["direction"] is { } direction ? Enum.Parse<LoadDirection>(direction.OneOf(Directions), ignoreCase: true) : null,
        IsProjected = entry["projected"]?.Truth ?? false,
    };

    /// <summary>A part at a point has no place of its own. On a member, its ends and its middle have names.</summary>
    private Formula? NamedPlace(Entry part, Entry place)
    {
        if (part["member"] is not { } named || members[NameIn(named)].FirstOrDefault() is not { } member)
        {
            return 0;
        }

        return place.Kind != JsonValueKind.String ? null : NameIn(place) switch
        {
            var name when name == member.From => 0,
            var name when name == member.To || name == "end" => MemberModel.End,
            "mid" => MemberModel.Middle,
            var name when points.Contains(name) && !IsCoordinate(name) =>
                throw place.Error($"{name} is not an end of the member {member.Name}."),
            _ => null,
        };
    }

    /// <summary>A point may have the name of a length, as L.</summary>
    private bool IsCoordinate(string name) =>
        !char.IsLetter(name[0]) || amounts.Written.Keys.Any(formula => formula.Symbols.Any(symbol => symbol.Name == name));

    private FramePoint Point(string name, Entry place) =>
        place.Kind == JsonValueKind.Array && Entry.ItemsOf(place, 10).ToList() is [var x, var y]
        ? new(Frame.Valid(name, place.Path), amounts.Read(x), amounts.Read(y))
        : throw place.Error("a point of a frame is a list of two coordinates, as [x, y].");

    private MemberModel Member(Entry entry)
    {
        entry.Allowing("from", "to", "name", "type", "hinged", "rigidity", "axialRigidity", "section");
        var (from, to) = (NameIn(entry.Required("from")), NameIn(entry.Required("to")));
        var member = new MemberModel(Frame.Valid(entry["name"] is { } name ? NameIn(name) : from + to, entry.Path), from, to)
        {
            IsBar = entry["type"]?.OneOf("beam", "bar") == "bar",
            Hinged = [.. Entry.OneOrMore(entry["hinged"]).Select(NameIn)],
            Note = entry.Note,
        };
        return member.IsBar && entry["rigidity"] is { } rigidity
            ? throw rigidity.Error("a bar does not bend. Give its EA as \"axialRigidity\".")
            : Stiffened(member, entry);
    }

    private MemberModel Stiffened(MemberModel member, Entry entry) => member with
    {
        Bending = parts.Rigidity(RigidityModel.OfBending, entry, MemberModel.End),
        Axial = parts.Rigidity(MemberModel.OfAxis, entry, MemberModel.End),
        Sections = new DesignReader(amounts).Sections(entry["section"], MemberModel.End),
    };

    private FrameSupport Support(Entry entry)
    {
        var options = parts.Support(entry.AlsoAllowing("holds"));
        var angle = entry["holds"] is not { } holds ? null : NameIn(holds).ToLowerInvariant() switch
        {
            "x" => Formula.Zero,
            "y" => null,
            _ => amounts.Read(holds),
        };
        return new(NameIn(entry.Required("at")), options, angle);
    }
}
