namespace Deflection.Core;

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

    /// <param name="ordered">The beam.</param>
    /// <param name="valueOf">What stands for each unknown.</param>
    /// <param name="forcesOnly">Whether to leave out the displacements, and so their integrals.</param>
    public MacaulayForm(OrderedBeam ordered, Func<Unknown, Formula> valueOf, bool forcesOnly = false)
    {
        var length = ordered.Model.Length;
        var flexibility = forcesOnly ? Flexibility.Rigid : ordered.Segments.First().Flexibility;
        void Add(object source, in FieldValues jump, Loading loading)
        {
            var isAtEnd = loading.Origin.Equals(length);
            contributions.Add(new(source, new(jump, loading, isAtEnd ? Flexibility.Rigid : flexibility), isAtEnd));
        }

        for (var i = 0; i < ordered.Steps.Count; i++)
        {
            StepBudget.Spend(1);
            switch (ordered.Steps[i])
            {
                case Unknown unknown:
                    Add(unknown, FieldValues.Of(unknown.Field, unknown.Unit * valueOf(unknown)), Loading.None(unknown.At));
                    break;
                case StationLoad jump:
                    Add(jump, FieldValues.Of(jump.Load.Field, ordered.JumpOf(jump.Load)), Loading.None(jump.Load.At));
                    break;
                case Condition condition:
                    conditions.Add((condition, contributions.Count));
                    break;
                case Segment segment:
                    foreach (var change in segment.Events)
                    {
                        if (change.Load is PointLoad point)
                        {
                            Add(change, FieldValues.Of(point.Field, ordered.JumpOf(point)), Loading.None(change.At));
                        }
                        else if (!change.IsCut && !change.At.Equals(length))
                        {
                            var intensity = ((SpreadLoad)change.Load).Intensity;
                            Add(
                                change,
                                FieldValues.Zero,
                                Loading.None(change.At)
                                    .With(
                                        change.Load.Field,
                                        LocalFunction.Of(change.Edge == LoadEdge.Opens ? intensity : -intensity, change.At)));
                        }
                    }

                    if (!forcesOnly && NextSegment(ordered, i) is { } next && !next.Flexibility.Bending.Equals(flexibility.Bending))
                    {
                        // The moment so far meets a new flexibility: the difference is a curvature that starts here.
                        var moment = Of(Field.Moment)
                            .Parts.Aggregate(new LocalFunction(next.From, []), (sum, part) => sum + part.About(next.From));

                        // Two tapers have closed forms apart, but not as one fraction.
                        Formula[] changes = (next.Flexibility.Bending - flexibility.Bending).DependsOn(Symbol.X)
                            ? [-flexibility.Bending, next.Flexibility.Bending]
                            : [next.Flexibility.Bending - flexibility.Bending];
                        contributions.AddRange(
                            changes.Select(change => new Contribution(
                                next, new(FieldValues.Zero, Loading.None(next.From), next.Flexibility, moment * change), IsAtEnd: false)));
                        flexibility = next.Flexibility;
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

    private static Segment? NextSegment(OrderedBeam ordered, int index)
    {
        while (++index < ordered.Steps.Count && ordered.Steps[index] is not Segment)
        {
        }

        return index < ordered.Steps.Count ? (Segment)ordered.Steps[index] : null;
    }
}
