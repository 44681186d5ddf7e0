namespace Deflection.Frames;

/// <summary>A member between two points, which are given by their indices.</summary>
internal sealed record MemberAxis(int Index, int From, int To, Formula Dx, Formula Dy, Formula Length)
{
    /// <summary>The square of its length, which holds no root.</summary>
    public Formula Square { get; } = Pythagoras.Shortened((Dx * Dx) + (Dy * Dy));

    /// <summary>A place on it, with its length for its end.</summary>
    public Formula Placed(Formula place) => MemberModel.IsPartOfLength(place) ? place.Factor * Length : place;
}

/// <summary>Checks how the members of a frame join, and finds their lengths.</summary>
internal sealed class FrameShape
{
    public const int MostMembers = 20_000;

    private const int MostMembersTyped = 100;
    private readonly FrameModel frame;
    private readonly Dictionary<string, int> points = [];
    private readonly Dictionary<string, int> members = [];
    private readonly List<MemberAxis> runs = [];

    public FrameShape(FrameModel frame)
    {
        this.frame = frame;
        Limits.Check(frame.Members.Count, MostMembers, "number of members");
        Limits.Check(frame.Loads.Count, BeamModel.MostLoads, "number of loads");
        Points = [.. frame.Points];
        foreach (var point in Points.Where(point => !points.TryAdd(point.Name, points.Count)))
        {
            throw new InvalidBeamException($"points.{point.Name}", "two points have this name.");
        }

        Meeting = Array.ConvertAll(Points, _ => new List<int>(4));
        frame.Members.ForEach(Add);
        Order = runs.Count > 0
            ? BreadthFirst(BreadthFirst(runs[0].From)[^1])
            : throw new InvalidBeamException("members", "a frame needs a member.");
        if (Order.Count < Points.Length)
        {
            var joined = BreadthFirst(runs[0].From);
            var apart = Enumerable.Range(0, Points.Length).Except(joined).First();
            throw new InvalidBeamException($"points.{Points[apart].Name}", Meeting[apart].Count == 0
                ? "it is not connected: no member ends there. A member that passes through a point must be cut in two at it."
                : $"it is not connected to {Points[runs[0].From].Name} by any members. Members join only at their ends.");
        }
    }

    public FramePoint[] Points { get; }

    /// <summary>For each point, the members that end there.</summary>
    public List<int>[] Meeting { get; }

    /// <summary>The points from a far one outward, which keeps the band of the equations narrow (Cuthill and McKee).</summary>
    public List<int> Order { get; }

    public int PointNamed(string name, Place place) =>
        points.TryGetValue(name, out var index) ? index : throw Unknown(place, "point", name, points.Keys);

    public int MemberNamed(string name, Place place) =>
        members.TryGetValue(name, out var index) ? index : throw Unknown(place, "member", name, members.Keys);

    public IEnumerable<MemberAxis> Axes(Assumptions known) => runs.Select(run => run with
    {
        Length = run.Dx.IsZero || run.Dy.IsZero
            ? SizeOf(run.Dx + run.Dy, known)
            : run.Square.IsConstant ? Elementary.Sqrt(run.Square) : new SignChanges(0, 0, known).Sqrt(run.Square),
    });

    /// <summary>A point on a member would not be joined to it, which nobody means. A frame too large to be typed is not searched.</summary>
    public void RequireJointsAtEnds(Assumptions known)
    {
        foreach (var (run, point) in runs.Count > MostMembersTyped ? [] : runs.SelectMany(run => Points.Select(point => (run, point))))
        {
            var (x, y) = (point.X - Points[run.From].X, point.Y - Points[run.From].Y);
            var along = (x * run.Dy).Equals(y * run.Dx) ? (x * run.Dx) + (y * run.Dy) : 0;
            if (known.Sign(along) > 0 && known.Compare(along, run.Square) < 0)
            {
                throw new InvalidBeamException(
                    new Place("members", run.Index),
                    $"it passes through {point.Name}, but members join only at their ends. Cut it in two there.");
            }
        }
    }

    /// <summary>The size of a run or a rise, whose sign the frame's facts have settled.</summary>
    public static Formula SizeOf(Formula distance, Assumptions known) => known.Sign(distance) switch
    {
        { } sign => distance * sign,
        null => throw new UndecidedOrderException(distance, 0, known.Wording),
    };

    /// <summary>
    /// The signs that lengths need and the assumptions leave open. A member goes straight on from another in the same line, since it
    /// would otherwise lie over it. Failing that, the values decide.
    /// </summary>
    public List<Formula> Directions(Assumptions known, IReadOnlyDictionary<Symbol, Formula> values)
    {
        var facts = new List<Formula>();
        var open = runs.FindAll(run => (run.Dx.IsZero || run.Dy.IsZero) && known.Sign(run.Dx + run.Dy) is null);
        int? StraightOn(MemberAxis run) => (
            from end in new[] { run.From, run.To }
            from other in Meeting[end].Select(index => runs[index])
            where other != run && other.Dx.IsZero == run.Dx.IsZero && other.Dy.IsZero == run.Dy.IsZero
            select known.Sign(other.Dx + other.Dy) * (other.From == end == (run.From == end) ? -1 : 1))
                .FirstOrDefault(sign => sign is not null);
        while (open.Find(run => StraightOn(run) is not null) is { } run)
        {
            facts.Add((run.Dx + run.Dy) * StraightOn(run)!.Value);
            known = known.With(facts[^1]);
            open.RemoveAll(other => known.Sign(other.Dx + other.Dy) is not null);
        }

        var projected = frame.Loads.Where(load => load is { IsProjected: true, Member: not null } && members.ContainsKey(load.Member))
            .Select(load => FrameLoad.VectorOf(load.Direction).X == 0 ? runs[members[load.Member!]].Dx : runs[members[load.Member!]].Dy);
        foreach (var distance in open.Select(run => run.Dx + run.Dy).Concat(projected).Where(distance => known.Sign(distance) is null))
        {
            var number = new Substitution(values).Apply(distance);
            facts.Add(number is { IsConstant: true, IsZero: false } ? distance * PreciseEvaluator.Sign(number) : SizeOf(distance, known));
        }

        return facts;
    }

    private static InvalidBeamException Unknown(Place place, string kind, string name, IEnumerable<string> known)
    {
        var names = known.Take(100).ToList();
        var near = Spelling.Nearest(name, names) is { } other ? $"Did you mean {other}? " : "";
        return new(place, $"there is no {kind} {name}. {near}The {kind}s are "
            + $"{string.Join(", ", names.Take(20))}{(names.Count > 20 ? " and more" : "")}.");
    }

    private void Add(MemberModel member)
    {
        var place = new Place("members", runs.Count);
        var (from, to) = (PointNamed(member.From, place.Dot("from")), PointNamed(member.To, place.Dot("to")));
        var run = new MemberAxis(runs.Count, from, to, Points[to].X - Points[from].X, Points[to].Y - Points[from].Y, 0);
        var fault = member switch
        {
            _ when run.Square.IsZero => $"it has no length, since {member.From} and {member.To} are in one place",
            _ when points.ContainsKey(member.Name) || !members.TryAdd(member.Name, runs.Count) =>
                $"the name {member.Name} is taken. Give it another",
            _ when member.Name == member.From + member.To && members.ContainsKey(member.To + member.From) =>
                $"it doubles the member {member.To + member.From}. If both are meant, give it a name",
            _ when member.Hinged.Find(end => end != member.From && end != member.To) is { } stray =>
                $"it cannot be hinged at {stray}, which is not one of its ends",
            _ => null,
        };
        runs.Add(fault is null ? run : throw new InvalidBeamException(place, $"{fault}."));
        Meeting[from].Add(run.Index);
        Meeting[to].Add(run.Index);
    }

    private List<int> BreadthFirst(int start)
    {
        List<int> order = [start];
        var isSeen = new bool[Points.Length];
        isSeen[start] = true;
        for (var next = 0; next < order.Count; next++)
        {
            foreach (var member in Meeting[order[next]])
            {
                var other = runs[member].From + runs[member].To - order[next];
                if (!isSeen[other])
                {
                    isSeen[other] = true;
                    order.Add(other);
                }
            }
        }

        return order;
    }
}
