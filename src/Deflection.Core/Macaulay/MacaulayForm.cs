namespace Deflection.Core;

/// <summary>The bracket terms that one thing adds to every field.</summary>
/// <param name="Source">An <see cref="Unknown"/>, a <see cref="Jump"/>, a <see cref="LoadEvent"/>, or the <see cref="Segment"/>
/// that a new section starts.</param>
/// <param name="Fields">The terms, about the place where they switch on.</param>
/// <param name="IsAtEnd">Whether that is the right end, where they count for equilibrium only.</param>
internal sealed record Contribution(object Source, Response Fields, bool IsAtEnd);

/// <summary>The fields as sums of brackets. The unknowns may be their values, or symbols for showing the working.</summary>
internal sealed class MacaulayForm
{
    private readonly List<Contribution> contributions = [];
    private readonly List<(Condition, int)> conditions = [];

    /// <param name="structure">The beam.</param>
    /// <param name="valueOf">What stands for each unknown.</param>
    /// <param name="forcesOnly">Whether to leave out the displacements, and so their integrals.</param>
    public MacaulayForm(Structure structure, Func<Unknown, Formula> valueOf, bool forcesOnly = false)
    {
        var length = structure.Model.Length;
        var section = forcesOnly ? Section.Rigid : structure.Segments.First().Section;
        void Add(object source, in State jump, Loading loading)
        {
            var isAtEnd = loading.Origin.Equals(length);
            contributions.Add(new(source, new(jump, loading, isAtEnd ? Section.Rigid : section), isAtEnd));
        }

        for (var i = 0; i < structure.Steps.Count; i++)
        {
            Work.Spend(1);
            switch (structure.Steps[i])
            {
                case Unknown unknown:
                    Add(unknown, State.Of(unknown.Field, unknown.Unit * valueOf(unknown)), Loading.None(unknown.At));
                    break;
                case Jump jump:
                    Add(jump, State.Of(jump.Load.Field, structure.JumpOf(jump.Load)), Loading.None(jump.Load.At));
                    break;
                case Condition condition:
                    conditions.Add((condition, contributions.Count));
                    break;
                case Segment segment:
                    foreach (var change in segment.Events)
                    {
                        if (change.Load is PointLoad point)
                        {
                            Add(change, State.Of(point.Field, structure.JumpOf(point)), Loading.None(change.At));
                        }
                        else if (!change.IsCut && !change.At.Equals(length))
                        {
                            var intensity = ((SpreadLoad)change.Load).Intensity;
                            Add(
                                change,
                                State.Zero,
                                Loading.None(change.At)
                                    .With(
                                        change.Load.Field,
                                        LocalFunction.Of(change.Edge == LoadEdge.Opens ? intensity : -intensity, change.At)));
                        }
                    }

                    if (!forcesOnly && NextSegment(structure, i) is { } next && !next.Section.Bending.Equals(section.Bending))
                    {
                        // The moment so far meets a new flexibility: the difference is a curvature that starts here.
                        var moment = Of(Field.Moment)
                            .Parts.Aggregate(new LocalFunction(next.From, []), (sum, part) => sum + part.About(next.From));

                        // Two tapers have closed forms apart, but not as one fraction.
                        Formula[] changes = (next.Section.Bending - section.Bending).DependsOn(Symbol.X)
                            ? [-section.Bending, next.Section.Bending]
                            : [next.Section.Bending - section.Bending];
                        contributions.AddRange(
                            changes.Select(change => new Contribution(
                                next, new(State.Zero, Loading.None(next.From), next.Section, moment * change), IsAtEnd: false)));
                        section = next.Section;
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

    private static Segment? NextSegment(Structure structure, int index)
    {
        while (++index < structure.Steps.Count && structure.Steps[index] is not Segment)
        {
        }

        return index < structure.Steps.Count ? (Segment)structure.Steps[index] : null;
    }
}
