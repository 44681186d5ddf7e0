namespace Deflection.Reports;

/// <summary>A stretch of a region.</summary>
internal sealed class Stretch(Formula from, Formula to, RegionResponse region)
{
    public Formula From => from;

    public Formula To => to;

    public RegionResponse Region => region;
}

/// <summary>The places that a method finds the slope and deflection at one by one, and the stretches between them and the loads.</summary>
internal sealed class WorkedPlaces
{
    private const int MostRegions = 12;

    private readonly Worksheet sheet;
    private readonly SolutionMethod method;

    /// <exception cref="MethodNotApplicableException">The beam is too large to work by hand, or its loads have no order.</exception>
    public WorkedPlaces(Worksheet sheet, SolutionMethod method)
    {
        this.sheet = sheet;
        this.method = method;
        var beam = sheet.Beam;
        var (regions, unordered) = Attempt.IfDecided(() => beam.Regions);
        if (regions is not { Count: <= MostRegions })
        {
            throw Refusal(unordered is not null
                ? $"it needs the regions in order. {unordered.Message}"
                : FormattableString.Invariant($"the beam has more than {MostRegions} regions."));
        }

        if (Equilibrium.ReactionsOf(beam.Ordered).Count > Statics.MostReactionsToEliminate)
        {
            throw Refusal(FormattableString.Invariant($"the beam has more than {Statics.MostReactionsToEliminate} reactions."));
        }

        Places = sheet.Points.Count > 0 ? [.. sheet.Points.Distinct()] : Usual();
        Known = Places.Aggregate(beam.Assumptions, (known, at) => beam.WithPosition(known, at));
    }

    public List<Formula> Places { get; }

    public Assumptions Known { get; }

    /// <summary>What the beam has beyond bending and plain hinges, in words for a refusal; or null.</summary>
    public string? ObstacleToPlainBending => sheet.Model switch
    {
        { Shear.IsGiven: true } => "shear deformation",
        var model when model.Joints.Exists(joint => !joint.IsHinge || joint.IsElastic) => "a sliding or elastic joint",
        var model when model.Joints.Exists(
            joint => model.Supports.Exists(support => support.ResistsRotation && support.At.Equals(joint.At))) =>
            "a hinge on a support that resists rotation",
        _ => null,
    };

    public MethodNotApplicableException Refusal(string reason) => new(method, reason);

    /// <summary>The regions, cut at some places.</summary>
    public List<Stretch> CutAt(IEnumerable<Formula> places)
    {
        IEnumerable<Stretch> Cut(Stretch stretch, Formula at) => (Known.Compare(at, stretch.From), Known.Compare(at, stretch.To)) switch
        {
            ( <= 0, _) or (_, >= 0) => [stretch],
            ( > 0, < 0) => [new(stretch.From, at, stretch.Region), new(at, stretch.To, stretch.Region)],
            _ => throw Refusal($"it is not known where x = {PlainPrinter.Print(at)} lies among the other places."),
        };

        var regions = sheet.Beam.Regions.Select(region => new Stretch(region.From, region.To, region)).ToList();
        return places.Aggregate(regions, (stretches, at) => [.. stretches.SelectMany(stretch => Cut(stretch, at))]);
    }

    public Formula RigidityOf(Stretch stretch) => sheet.Beam.Ordered.Reference / stretch.Region.Flexibility.Bending;

    public Formula HeatOf(Stretch stretch) => stretch.Region.Fields.Loading.Thermal.ToFormula() / sheet.Beam.Scale;

    /// <summary>The integral of a function of x over a stretch.</summary>
    public Formula Integral(Formula integrand, Stretch stretch) =>
        Attempt.IfAnswerable(() => LocalFunction.Of(integrand, stretch.From).Integrate(0).At(stretch.To)).Value
            ?? throw Refusal("the rigidity vanishes at a tip, where the terms are not finite one by one.");

    /// <summary>The free ends; or else the place of a force, or the middle of a span.</summary>
    private List<Formula> Usual()
    {
        var ordered = sheet.Beam.Ordered;
        bool IsFree(Formula at) => !sheet.Model.Supports.Exists(support => support.FixesDeflection && support.At.Equals(at));
        bool IsInOrder(Formula at) => ordered.Boundaries.All(other => sheet.Beam.Assumptions.Compare(at, other) is not null);

        var ends = new[] { Formula.Zero, sheet.Model.Length }.Where(IsFree).ToList();
        var forces = sheet.Model.Loads.OfType<PointLoad>().Where(load => load.Field == Field.Shear).Select(load => load.At);
        var inside = forces.Concat(ordered.Spans.Select(span => (span.From + span.To) / 2)).Concat(ordered.Boundaries);
        return ends.Count > 0 ? ends : [.. inside.Where(at => IsFree(at) && IsInOrder(at)).Take(1)];
    }
}
