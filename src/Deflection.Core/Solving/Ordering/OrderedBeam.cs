namespace Deflection.Core.Solving;

/// <summary>
/// A checked beam as the steps met from left to right. Each support or joint adds one unknown and one
/// condition for each thing that it holds or frees, and equilibrium closes the list; so there are as many of each.
/// </summary>
internal sealed class OrderedBeam
{
    private static readonly List<PointLoad> NoLoads = [];

    private readonly List<Unknown> unknowns = [];
    private List<SweepStep> steps = [];

    /// <param name="model">The beam.</param>
    /// <param name="settled">Where it is the plain beam that another has come to, how that was decided.</param>
    public OrderedBeam(BeamModel model, Settled? settled = null)
    {
        Settled = settled;
        Given = settled?.Posed.Given ?? model;
        model = model.Expanded();
        Model = model.Standing();
        HasAxialFields = model.HasAxialFields;
        var premises = ShapeChecks.Check(model, ImpliedAssumptions.Of(model));
        if (!model.Values.IsEmpty)
        {
            ValueRules.RequireKnown(model.Values.Keys, model.KnownSymbols());
            model.Marks.ForEach(mark => ValueRules.RequireOnBeam(mark, model, model.Wording));
            ValueRules.RequireAllowed(premises, model.Values);
        }

        var order = new PositionOrder(premises, model.Values);
        Stations = new Stations(model, order).List;
        var first = model.Bending.Parts.IsEmpty && !model.Bending.Base!.DependsOn(Symbol.X) && !model.Bending.HasRigidPart
            ? new(0, model.Length, model.Bending.Base)
            : RigidityStretches.FirstOrDefault(stretch => !stretch.Value.Equals(RigidityModel.Rigid));
        RigidityAtStart = first is null ? StiffnessOfSupports(model) : RigidityAt(first.Value, first.From);
        Reference = RigidityAtStart.IsZero ? RigidityAt(first!.Value, first.To) : RigidityAtStart;
        Reference = Reference.IsZero ? Formula.One : Reference;
        AddSteps(order);
        OrderMarks(order);
        Assumptions = order.Assumptions;
        OrderFromValues = order.FromValues;
    }

    /// <summary>The beam as it is solved: with its sections put in, and without moving loads and combinations.</summary>
    public BeamModel Model { get; }

    /// <summary>The beam as it was described.</summary>
    public BeamModel Given { get; }

    /// <summary>What was decided before it could be solved as a plain beam; null where nothing had to be.</summary>
    public Settled? Settled { get; }

    /// <summary>The beam with its one-way supports, dropped weight and initial bow still as they were described.</summary>
    public OrderedBeam Posed => Settled?.Posed ?? this;

    /// <summary>The stretches between supports that resist deflection, and those that stand out past them.</summary>
    public List<(Formula From, Formula To, bool IsOverhang)> Spans => field ??= Posed.ListSpans();

    public bool HasAxialFields { get; }

    /// <summary>The symbols that need values for the beam to be all numbers.</summary>
    public SortedSet<Symbol> Symbols => field ??= Model.Symbols();

    public Field[] ActiveFields => HasAxialFields ? Fields.All : Fields.Bending;

    public Assumptions Assumptions { get; }

    /// <summary>The facts among the assumptions that only the values established.</summary>
    public IReadOnlyList<Polynomial> OrderFromValues { get; }

    public IReadOnlyList<Station> Stations { get; }

    /// <summary>EI where the beam starts to bend, which is zero at a pointed tip.</summary>
    public Formula RigidityAtStart { get; }

    /// <summary>The rigidity that slope and deflection are carried multiplied by: EI at x = 0, unless that is zero.</summary>
    public Formula Reference { get; }

    public IReadOnlyList<SweepStep> Steps => steps;

    /// <summary>The first two are the constants of integration.</summary>
    public IReadOnlyList<Unknown> Unknowns => unknowns;

    public IEnumerable<Segment> Segments => steps.OfType<Segment>();

    /// <summary>
    /// The places at which a region starts, and the right end. They run from left to right unless there is an unordered pair.
    /// </summary>
    public IReadOnlyList<Formula> Boundaries => field ??= Segments
        .SelectMany(segment => segment.Events.Select(change => change.At).Prepend(segment.From)).Append(Model.Length).Distinct().ToList();

    /// <summary>The stretches of one formula for EI, from left to right.</summary>
    public IEnumerable<RigidityPiece> RigidityStretches
    {
        get
        {
            var starts = Stations.SkipLast(1).Where(station => station.Rigidity is not null).ToList();
            var ends = starts.Skip(1).Select(station => station.At).Append(Model.Length);
            return starts.Zip(ends, (start, end) => new RigidityPiece(start.At, end, start.Rigidity!));
        }
    }

    /// <summary>Two loads whose order is not known, where there are such.</summary>
    public (Formula, Formula)? Unordered { get; private set; }

    /// <summary>This beam with another flexibility in each segment.</summary>
    public OrderedBeam With(Func<Segment, Flexibility> flexibilityOf)
    {
        var changed = (OrderedBeam)MemberwiseClone();
        changed.steps = steps.ConvertAll(step => step is Segment segment ? segment with { Flexibility = flexibilityOf(segment) } : step);
        return changed;
    }

    /// <summary>What a load makes its field jump by.</summary>
    public Formula JumpOf(PointLoad load) => load.Jump(Reference);

    private static Formula RigidityAt(Formula rigidity, Formula x)
    {
        try
        {
            return Substitution.At(rigidity, x);
        }
        catch (UndefinedValueException error)
        {
            throw new InvalidBeamException("rigidity", $"it has no finite value at x = {PlainPrinter.Print(x)}.", error);
        }
    }

    /// <summary>A rigidity that keeps the equations of a rigid bar in proportion: that of its first spring.</summary>
    private static Formula StiffnessOfSupports(BeamModel model) => (model.Structure is null ? model.Slots() : [])
        .Select(entry =>
        (entry.Slot, Formula: entry.Formula.Symbols.Where(symbol => symbol.IsHidden)
            .Aggregate(entry.Formula, (rest, symbol) => Substitution.Replace(rest, symbol, 0))))
        .Where(entry => entry.Slot is { MayBeZero: true, Dimension.Force: 1 } && !entry.Formula.IsZero
            && !entry.Formula.DependsOn(Symbol.X))
        .Select(entry => entry.Formula * model.Length.Pow(2 - entry.Slot.Dimension.Length)).FirstOrDefault(Formula.One);

    private List<(Formula From, Formula To, bool IsOverhang)> ListSpans()
    {
        static bool Holds(Station station) => station.Support is { ResistsDeflection: true };

        var ends = Stations.Where((station, i) => i == 0 || i == Stations.Count - 1 || Holds(station)).ToList();
        return [.. ends.Zip(ends.Skip(1), (left, right) => (left.At, right.At, !Holds(left) || !Holds(right)))];
    }

    private void AddSteps(PositionOrder order)
    {
        steps.Capacity = (3 * Stations.Count) + 8;
        AddUnknown(Field.Slope, Formula.Zero, null);
        AddUnknown(Field.Deflection, Formula.Zero, null);
        if (HasAxialFields)
        {
            AddUnknown(Field.AxialDisplacement, Formula.Zero, null);
        }

        Func<Formula, Formula, int?> compare = order.TryCompare;
        var flexibility = Flexibility.Rigid with { Reference = Reference };
        for (var i = 0; i < Stations.Count; i++)
        {
            var station = Stations[i];
            AddStation(station);
            if (i + 1 < Stations.Count)
            {
                flexibility = After(station, flexibility);
                var unordered = PositionOrder.Sort(station.Events, change => change.At, compare);
                var next = Stations[i + 1];
                var endsWithoutMoment =
                    (i + 2 == Stations.Count || next.Joint is { IsHinge: true, IsElastic: false }) && !next.MayTakeCouple;
                steps.Add(new Segment(station.At, next.At, flexibility, station.Events, unordered, endsWithoutMoment));
                Unordered ??= unordered;
            }
        }

        foreach (var field in HasAxialFields
            ? (ReadOnlySpan<Field>)[Field.Shear, Field.Moment, Field.AxialForce]
            : [Field.Shear, Field.Moment])
        {
            steps.Add(new Condition(field, Model.Length, Formula.Zero, null));
        }
    }

    private Flexibility After(
        Station station,
        Flexibility before) => station is { Rigidity: null, ShearRigidity: null, AxialRigidity: null, Foundation: null, Section: null }
        ? before
        : new(
            Reference,
            station.Rigidity is not { } bending ? before.Bending : bending.Equals(RigidityModel.Rigid) ? 0 : Reference / bending,
            station.ShearRigidity is { } shear ? Reference / shear : before.Shear,
            station.AxialRigidity is not { } axial ? before.Axial : Model.Axial.MayBeRigid && axial.Equals(RigidityModel.Rigid) ? 0
                : 1 / axial)
        {
            Foundation = station.Foundation is { } modulus ? modulus / Reference : before.Foundation,
            Section = station.Section ?? before.Section,
        };

    private void AddJoint(JointModel joint, Formula at)
    {
        if (joint.IsElastic)
        {
            var opening = AddUnknown(joint.Jumps, at, joint);
            steps.Add(new Condition(joint.Released, at, Formula.Zero, joint, opening, -joint.Resistance / Reference));
            return;
        }

        steps.Add(new Condition(joint.Released, at, Formula.Zero, joint));
        AddUnknown(joint.Jumps, at, joint);
    }

    // From the outside in and out again: a cut, then loads and support, then the joint.
    private void AddStation(Station station)
    {
        void AddLoads(Side side, bool cuts)
        {
            foreach (var load in station.Loads ?? NoLoads)
            {
                if ((load.Side ?? Side.Right) == side && load.Field.IsBendingDisplacement() == cuts)
                {
                    steps.Add(new StationLoad(load));
                }
            }
        }

        AddLoads(Side.Left, cuts: true);
        AddSupport(station.Support is { Side: Side.Left } ? station.Support : null);
        AddLoads(Side.Left, cuts: false);
        if (station.Joint is { } joint)
        {
            AddJoint(joint, station.At);
        }

        AddSupport(station.Support is { Side: Side.Left } ? null : station.Support);
        AddLoads(Side.Right, cuts: false);
        AddLoads(Side.Right, cuts: true);
    }

    // Conditions go before the reactions that they do not involve, which keeps two unknowns alive at a time.
    private void AddSupport(SupportModel? support)
    {
        if (support is null)
        {
            return;
        }

        var at = support.At;
        ReadOnlySpan<(bool Fixes, Formula? Stiffness, Field Held, Formula Target, Field Reaction)> freedoms =
        [
            (support.FixesDeflection, support.Stiffness, Field.Deflection, -(support.Settlement ?? Formula.Zero) * Reference, Field.Shear),
            (support.FixesSlope, support.RotationalStiffness, Field.Slope, (support.Rotation ?? Formula.Zero) * Reference, Field.Moment),
            (support.FixesAxially && HasAxialFields, HasAxialFields
                ? support.AxialStiffness
                : null, Field.AxialDisplacement, support.Shift ?? Formula.Zero, Field.AxialForce),
        ];
        foreach (var (fixes, _, held, target, _) in freedoms)
        {
            if (fixes)
            {
                steps.Add(new Condition(held, at, target, support));
            }
        }

        foreach (var (fixes, stiffness, held, target, reaction) in freedoms)
        {
            var unknown = fixes || stiffness is { IsZero: false } ? AddUnknown(reaction, at, support) : null;
            if (stiffness is { IsZero: false })
            {
                steps.Add(new Condition(held, at, target, support, unknown, (held.IsBendingDisplacement() ? Reference : 1) / stiffness));
            }
        }
    }

    private Unknown AddUnknown(Field field, Formula at, object? owner)
    {
        unknowns.Add(new(unknowns.Count, field, at, owner));
        steps.Add(unknowns[^1]);
        return unknowns[^1];
    }

    private void OrderMarks(PositionOrder order)
    {
        var places = Model.Values.IsEmpty || Model.Marks.IsEmpty ? [] : Boundaries.ToList();
        foreach (var mark in Model.Marks)
        {
            places.ForEach(place => order.TryCompare(mark, place));
        }
    }
}
