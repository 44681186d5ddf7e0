namespace Deflection.Core.Solving;

/// <summary>Puts the stations of a beam in order, and each load between them. Loads need no order among themselves.</summary>
internal sealed class Stations
{
    private readonly PositionOrder order;
    private readonly Func<Formula, Formula, int> compare;
    private readonly Func<int, Formula> position;
    private readonly List<Station> list = [];
    private readonly Lazy<PositionOrder>? byPremises;

    public Stations(BeamModel model, PositionOrder order)
    {
        this.order = order;
        compare = order.Compare;
        position = i => list[i].At;
        byPremises = model.Joints.IsEmpty || model.Values.IsEmpty
            ? null
            : new(() => new(ImpliedAssumptions.Of(model with { Marks = [] }), model.Values));

        // The sections lie along the beam as rigidities do, so they are placed as one whose values are their numbers.
        var sections = model.Sections.IsEmpty ? null : AsRigidity(model.Sections);
        var rigidities = sections is null ? model.Rigidities : [.. model.Rigidities, sections];
        List<Formula> places =
        [
            Formula.Zero,
            .. model.Supports.Select(s => s.At),
            .. model.Joints.Select(j => j.At),
            .. rigidities.SelectMany(Boundaries),
            .. ChangesOfThrust(model),
            model.Length
        ];
        if (PositionOrder.Sort(places, place => place, order.TryCompare) is var (first, second))
        {
            throw new UndecidedOrderException(first, second, model.Wording);
        }

        foreach (var place in places)
        {
            if (list.Count == 0 || order.Compare(list[^1].At, place) != 0)
            {
                list.Add(new(place, Wording));
            }
        }

        PlaceRigidity(model.Bending, (station, value) => station.Rigidity = value);
        PlaceRigidity(model.Shear, (station, value) => station.ShearRigidity = value);
        PlaceRigidity(model.Foundation, (station, value) => station.Foundation = value);
        if (sections is not null)
        {
            PlaceRigidity(sections, (station, value) => station.Section = model.Sections[(int)value.Factor.Numerator]);
        }

        if (model.Stretches)
        {
            PlaceRigidity(model.Axial, (station, value) => station.AxialRigidity = value);
        }

        var index = 0;
        model.Joints.ForEach(joint =>
            list[Locate(joint.At).Index].Add(joint, index++, Locate(joint.At).Index is var at && (at == 0 || at == list.Count - 1)));
        index = 0;
        model.Supports.ForEach(support => list[Locate(support.At).Index].Add(support, index++));
        index = 0;
        model.Loads.ForEach(load => Place(load, index++));
    }

    public IReadOnlyList<Station> List => list;

    private IWording Wording => order.Assumptions.Wording;

    private (int Index, bool IsAt) Locate(Formula x) => PositionOrder.Locate(list.Count, position, x, compare);

    private static RigidityModel AsRigidity(IReadOnlyList<SectionModel> sections) => new("section", default, null)
    {
        Whole = sections[0].From is null ? Formula.Zero : null,
        Parts = [.. sections.Select((section, i) => new RigidityPiece(section.From!, section.To!, i)).Where(part => part.From is not null)],
    };

    // A beam-column has other waves on either side of an axial force.
    private static IEnumerable<Formula> ChangesOfThrust(BeamModel model) =>
        model.IsBeamColumn ? model.Loads.OfType<PointLoad>().Where(load => load.IsAxial).Select(load => load.At) : [];

    // Parts that cover the beam each end where the next one starts.
    private static IEnumerable<Formula> Boundaries(RigidityModel rigidity) =>
        rigidity.Parts.SelectMany(part => rigidity.Beyond is null ? [part.From] : new[] { part.From, part.To });

    private void PlaceRigidity(RigidityModel rigidity, Action<Station, Formula> start)
    {
        if (rigidity.Base is { } whole)
        {
            start(list[0], whole);
        }

        if (rigidity.Parts.IsEmpty)
        {
            return;
        }

        var reached = Formula.Zero;
        foreach (var part in rigidity.Parts.OrderBy(part => Locate(part.From).Index))
        {
            RequireNoGap(rigidity, reached, part.From);
            start(list[Locate(part.From).Index], part.Value);
            reached = part.To;
            if (rigidity.Beyond is { } beyond)
            {
                start(list[Locate(reached).Index], beyond);
            }
        }

        RequireNoGap(rigidity, reached, list[^1].At);
    }

    private void RequireNoGap(RigidityModel rigidity, Formula end, Formula start)
    {
        var gap = order.Assumptions.Compare(end, start);
        if (gap > 0)
        {
            throw new InvalidBeamException(
                rigidity.Key, $"two parts overlap from {Wording.Place(start)} to {Wording.Place(end)}.");
        }

        if (gap != 0 && rigidity.Beyond is null)
        {
            throw new InvalidBeamException(
                rigidity.Key,
                $"the parts must cover the beam, but none is given from {Wording.Place(end)} to {Wording.Place(start)}. "
                + "Add one, or give a value for the whole beam first.");
        }
    }

    /// <summary>Which part of a joint carries a load matters, so neither the values nor any order taken from them may choose.</summary>
    private void OrderAgainstJoint(PointLoad point, int index)
    {
        var station = byPremises is null
            ? null
            : list.Find(station => point.Field == station.Joint?.Released && byPremises.Value.IsTiedByValues(point.At, station.At));
        var isOnItsSide = station is null
            || (point.Side is { } side && order.TryCompareWithTie(point.At, station.At, side) < 0 == (side == Side.Left));
        if (!isOnItsSide)
        {
            var cause = $"The values put {new Place("loads", index)} on the {station!.Joint!.Name}, and it matters which part it acts on.";
            var remedy = point.Side is null ? "give it a side" : "give both one position";
            throw new UndecidedOrderException(point.At, station.At, Wording, cause, remedy);
        }
    }

    private void Place(PointLoad point, int index)
    {
        OrderAgainstJoint(point, index);
        var (station, isAt) = Locate(point.At);
        if (isAt)
        {
            list[station].Add(point, index);
        }
        else
        {
            list[station].Events.Add(new(point.At, point, LoadEdge.Point));
        }
    }

    private void Place(LoadModel load, int index)
    {
        StepBudget.Spend(1);
        if (load is PointLoad point)
        {
            Array.ForEach(point.Components(), component => Place(component, index));
            return;
        }

        if (load is not SpreadLoad spread)
        {
            return;
        }
        var first = Locate(spread.From).Index;
        var end = Locate(spread.To);
        var last = end.IsAt ? end.Index - 1 : end.Index;
        for (var i = first; i <= last; i++)
        {
            var to = i == last ? spread.To : list[i + 1].At;
            list[i].Events.Add(new(i == first ? spread.From : list[i].At, spread, LoadEdge.Opens, IsCut: i > first, to));
            list[i].Events.Add(new(to, spread, LoadEdge.Closes, IsCut: i < last));
        }
    }
}
