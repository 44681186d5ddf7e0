namespace Deflection.Core.Solving;

/// <summary>The bracket terms that one thing adds to every field.</summary>
/// <param name="Source">An <see cref="Unknown"/>, a <see cref="StationLoad"/>, a <see cref="LoadEvent"/>, or the <see cref="Segment"/>
/// that a new section starts.</param>
/// <param name="Fields">The terms, about the place where they switch on.</param>
/// <param name="IsAtEnd">Whether that is the right end, where they count for equilibrium only.</param>
internal sealed record Contribution(object Source, Response Fields, bool IsAtEnd);

/// <summary>The fields as sums of brackets. The unknowns may be their values, or symbols for showing the working.</summary>
internal sealed class MacaulayForm
{
    private readonly List<Contribution> contributions = [];
    private readonly List<(Condition, int)> conditions = [];
    private readonly Dictionary<LoadModel, Formula> curvedLoads = new(ReferenceEqualityComparer.Instance);
    private readonly OrderedBeam ordered;
    private Flexibility flexibility;

    /// <param name="ordered">The beam.</param>
    /// <param name="valueOf">What stands for each unknown.</param>
    /// <param name="forcesOnly">Whether to leave out the displacements, and so their integrals.</param>
    public MacaulayForm(OrderedBeam ordered, Func<Unknown, Formula> valueOf, bool forcesOnly = false)
    {
        this.ordered = ordered;
        var segments = new Queue<Segment>(ordered.Segments);
        flexibility = forcesOnly ? Flexibility.Rigid : segments.Peek().Flexibility;
        foreach (var step in ordered.Steps)
        {
            StepBudget.Spend(1);
            switch (step)
            {
                case Unknown unknown:
                    Add(unknown, FieldValues.Of(unknown.Field, unknown.Unit * valueOf(unknown)), Loading.None(unknown.At));
                    break;
                case StationLoad jump:
                    Add(jump, jump.Load);
                    break;
                case Condition condition:
                    conditions.Add((condition, contributions.Count));
                    break;
                default:
                    AddLoads(segments.Dequeue());
                    if (!forcesOnly && segments.Count > 0)
                    {
                        ChangeSection(segments.Peek());
                    }

                    break;
            }
        }
    }

    /// <summary>From left to right, as far as the order is known.</summary>
    public IReadOnlyList<Contribution> Contributions => contributions;

    /// <summary>Each condition, with the number of contributions that are switched on for it.</summary>
    public IReadOnlyList<(Condition Condition, int Count)> Conditions => conditions;

    /// <summary>A field on the beam, with one part for each contribution.</summary>
    public BracketSum Of(Field field) =>
        new([.. contributions.Where(c => !c.IsAtEnd && !c.Fields[field].IsZero).Select(c => c.Fields[field])]);

    /// <summary>A taper has a closed form apart from the section before it, but not as one fraction with it.</summary>
    private static Formula[] Changes(Formula before, Formula after)
    {
        if (before.Equals(after))
        {
            return [];
        }

        return after.DependsOn(Symbol.X) ? [-before, after] : [after - before];
    }

    private void Add(object source, in FieldValues jump, Loading loading)
    {
        var isAtEnd = loading.Origin.Equals(ordered.Model.Length);
        contributions.Add(new(source, new(jump, loading, isAtEnd ? Flexibility.Rigid : flexibility), isAtEnd));
    }

    private void Add(object source, PointLoad load) => Add(source, FieldValues.Of(load.Field, ordered.JumpOf(load)), Loading.None(load.At));

    private void AddLoads(Segment segment)
    {
        foreach (var change in segment.Events)
        {
            if (change.Load is PointLoad point)
            {
                Add(change, point);
            }
            else if (!change.IsCut && !change.At.Equals(ordered.Model.Length))
            {
                AddEdge(change, (SpreadLoad)change.Load);
            }
        }
    }

    private void AddEdge(LoadEvent change, SpreadLoad load)
    {
        Loading From(Formula origin, int sign) => Loading.None(origin).With(load.Field, LocalFunction.Of(load.Intensity * sign, origin));

        if (curvedLoads.Remove(load, out var start))
        {
            Restart(change, new(FieldValues.Zero, From(start, 1), flexibility), Loading.None(change.At));
            return;
        }

        if (PowersOfX.Of(load.Intensity) is null)
        {
            curvedLoads[load] = change.At;
        }

        Add(change, FieldValues.Zero, From(change.At, change.Edge == LoadEdge.Opens ? 1 : -1));
    }

    /// <summary>Cancels a response term for term, since its formula may have no value further on, and goes on from its state.</summary>
    private void Restart(object source, Response ending, Loading loading)
    {
        var onward = new Response(ending.At(loading.Origin), loading, flexibility);
        contributions.Add(new(source, onward.Plus(ending, -1), IsAtEnd: false));
    }

    /// <summary>The forces so far meet a new flexibility: the difference is a strain that starts here.</summary>
    private void ChangeSection(Segment next)
    {
        if (next.Flexibility == flexibility)
        {
            return;
        }

        if (flexibility.VariesWithX || curvedLoads.Count > 0 || (flexibility.Coupling ?? next.Flexibility.Coupling) is not null)
        {
            var nothing = new Response(FieldValues.Zero, Loading.None(next.From), Flexibility.Rigid);
            var all = contributions.Aggregate(nothing, (sum, part) => sum.Plus(part.Fields, 1));
            flexibility = next.Flexibility;
            curvedLoads.Keys.ToList().ForEach(load => curvedLoads[load] = next.From);
            Restart(next, all, all.Loading);
            return;
        }

        LocalFunction SoFar(Field field) =>
            Of(field).Parts.Aggregate(new LocalFunction(next.From, []), (sum, part) => sum + part.About(next.From));

        var after = next.Flexibility;
        List<AddedStrains> strains =
        [
            .. Changes(flexibility.Bending, after.Bending).Select(change => new AddedStrains(Curvature: SoFar(Field.Moment) * change)),
            .. Changes(flexibility.Shear, after.Shear).Select(change => new AddedStrains(Shear: SoFar(Field.Shear) * -change)),
            .. Changes(flexibility.Axial, after.Axial).Select(change => new AddedStrains(Axial: SoFar(Field.AxialForce) * change)),
        ];
        contributions.AddRange(
            strains.Select(strain =>
                new Contribution(next, new(FieldValues.Zero, Loading.None(next.From), after, strain), IsAtEnd: false)));
        flexibility = after;
    }
}
