namespace Deflection.Frames;

internal sealed partial record FrameModel
{
    public override IEnumerable<Formula> Facts(Assumptions known, IReadOnlyDictionary<Symbol, Formula> values)
    {
        static IEnumerable<Formula> PlacesOf(LoadModel load) =>
            load is SpreadLoad spread ? [spread.From, spread.To] : [((PointLoad)load).At];
        bool IsFixed(Formula place) => place.IsConstant || MemberModel.IsPartOfLength(place);
        if (Size.IsConstant && AllLoads.SelectMany(PlacesOf).All(IsFixed) && Members.TrueForAll(member => member.Bending.Parts.IsEmpty))
        {
            return [];
        }

        var shape = new FrameShape(this);
        var facts = shape.Directions(known, values);
        known = known.With(facts);
        foreach (var axis in shape.Axes(known))
        {
            var member = Completed(Members[axis.Index]);
            var parts = member.Bending.Parts.Concat(member.Axial.Parts).Select(part => new[] { part.From, part.To });
            foreach (var places in Loads.Where(load => load.Member == member.Name).Select(load => PlacesOf(load.Load)).Concat(parts))
            {
                List<Formula> chain = [0, .. places.Select(axis.Placed), axis.Length];
                facts.AddRange(chain.Zip(chain.Skip(1), (before, after) => after - before).Where(gap => known.Sign(gap) is null));
            }
        }

        return facts;
    }
}
