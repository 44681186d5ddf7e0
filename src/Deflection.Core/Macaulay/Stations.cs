namespace Deflection.Core;

/// <summary>Puts the stations of a beam in order, and each load between them. Loads need no order among themselves.</summary>
internal sealed class Stations
{
    private readonly PositionOrder order;
    private readonly Func<Formula, Formula, int> compare;
    private readonly Func<int, Formula> position;
    private readonly List<Station> list = [];

    public Stations(BeamModel model, PositionOrder order)
    {
        this.order = order;
        compare = order.Compare;
        position = i => list[i].At;
        List<Formula> places =
        [
            Formula.Zero,
            .. model.Supports.Select(s => s.At),
            .. model.Joints.Select(j => j.At),
            .. model.Pieces.Select(p => p.From),
            model.Length
        ];
        if (PositionOrder.Sort(places, place => place, order.TryCompare) is var (first, second))
        {
            throw new UndecidedOrderException(first, second);
        }

        foreach (var place in places)
        {
            if (list.Count == 0 || order.Compare(list[^1].At, place) != 0)
            {
                list.Add(new(place));
            }
        }

        PlaceRigidity(model);
        var index = 0;
        model.Joints.ForEach(joint =>
            list[Locate(joint.At).Index].Add(joint, index++, Locate(joint.At).Index is var at && (at == 0 || at == list.Count - 1)));
        index = 0;
        model.Supports.ForEach(support => list[Locate(support.At).Index].Add(support, index++));
        index = 0;
        model.Loads.ForEach(load => Place(load, index++));
    }

    public IReadOnlyList<Station> List => list;

    private (int Index, bool IsAt) Locate(Formula x) => PositionOrder.Locate(list.Count, position, x, compare);

    private void PlaceRigidity(BeamModel model)
    {
        if (model.Rigidity is not null && !model.Pieces.IsEmpty)
        {
            throw new InvalidBeamException(
                "rigidity", "it is given both for the whole beam and for parts of it. Give parts that cover the beam.");
        }

        var reached = Formula.Zero;
        foreach (var piece in model.RigidityPieces.OrderBy(piece => Locate(piece.From).Index)
            .Append(new(model.Length, model.Length, Formula.One)))
        {
            if (order.Assumptions.Compare(reached, piece.From) is not 0 and var gap)
            {
                var end = PlainPrinter.Print(reached);
                var start = PlainPrinter.Print(piece.From);
                throw new InvalidBeamException(
                    "rigidity",
                    gap > 0
                        ? $"two parts overlap from {start} to {end}."
                        : $"the parts must cover the beam, but none is given from {end} to {start}.");
            }

            list[Locate(piece.From).Index].Rigidity = piece.Value;
            reached = piece.To;
        }
    }

    private void Place(LoadModel load, int index)
    {
        StepBudget.Spend(1);
        if (load is PointLoad point)
        {
            // Which part of a joint carries the load matters, so values that put it on the joint decide nothing.
            var joint = list.Count > 2
                ? list.Find(station => point.Field == station.Joint?.Released && order.IsTiedByValues(point.At, station.At))
                : null;
            if (joint is not null)
            {
                throw new UndecidedOrderException(point.At, joint.At);
            }

            var (station, isAt) = Locate(point.At);
            if (isAt)
            {
                list[station].Add(point, index);
            }
            else
            {
                list[station].Events.Add(new(point.At, point, LoadEdge.Point));
            }

            return;
        }

        var spread = (SpreadLoad)load;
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
