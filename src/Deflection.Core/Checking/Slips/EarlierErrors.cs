namespace Deflection.Core.Checking;

/// <summary>
/// The wrong claims of a hand calculation so far, and the beams that a writer who trusts them would go on to solve.
/// Where the beam has values, all of that is done at them.
/// </summary>
internal sealed class EarlierErrors(ValueJudge judge)
{
    private const int MostBeliefs = 48;
    private const int MostUnknowns = 24;

    private readonly Queue<(Assessment Wrong, Slip? Cause)> pending = [];
    private readonly List<Belief> beliefs = [];
    private readonly List<(Query Source, Slip Slip)> consequences = [];

    private SolvedBeam Beam => judge.Valued;

    /// <summary>Notes a wrong claim. Its consequences are worked out only if a later one is wrong too.</summary>
    public void Add(Assessment wrong, Slip? cause) => pending.Enqueue((wrong, cause));

    /// <summary>The question whose wrong answer a claim follows from, if there is one.</summary>
    public Query? SourceOf(Assessment wrong)
    {
        while (pending.TryDequeue(out var earlier))
        {
            Slip.Try(() => Believe(earlier.Wrong, earlier.Cause));
        }

        return consequences.Count == 0 ? null : Slip.Try(() => Source(wrong));
    }

    /// <summary>Loads that change a curve on one interval by a given amount, and leave the rest of it alone.</summary>
    private static IEnumerable<LoadModel> LoadsThatAdd(Formula change, Query curve, int convention)
    {
        Field[] jumping = curve.Field switch
        {
            Field.Moment => [Field.Moment, Field.Shear],
            Field.Deflection => [Field.Deflection, Field.Slope],
            _ => [curve.Field],
        };
        change *= curve.Field.IsBendingDisplacement() ? convention : 1;
        foreach (var field in jumping)
        {
            yield return new PointLoad(field, curve.From, -Substitution.At(change, curve.From), Side.Right);
            yield return new PointLoad(field, curve.To, Substitution.At(change, curve.To), Side.Left);
            change = Derivative.Of(change, Symbol.X);
        }

        yield return new SpreadLoad(jumping[^1], curve.From, curve.To, jumping[^1] == Field.Slope ? change : -change);
    }

    /// <summary>The beams in which some answers are as claimed, for each order in which a writer may trust the other equations.</summary>
    private static IEnumerable<Belief> Resolved(Belief parent, OrderedBeam ordered, List<(Query Query, Formula Value)> answers)
    {
        var equations = new BeamEquations(ordered);
        var claimed = answers.ConvertAll(answer => answer.Query.Ask(equations.Open) - answer.Value);
        var statics = equations.Statics;
        var supports = equations.Compatibility;
        var backwards = Enumerable.Reverse(supports);
        IEnumerable<Formula>[] orders =
        [
            equations.AllAsIn(parent.Beam),
            [.. equations.ForcesAsIn(parent.Beam), .. supports],
            [.. equations.ForcesAsIn(parent.Beam), .. backwards],
            [.. statics, .. supports],
            [.. statics, .. backwards],
            [.. Enumerable.Reverse(statics), .. supports],
        ];
        return orders.Select(order => equations.Solve(claimed.Concat(order))).OfType<SolvedBeam>()
            .DistinctBy(solved => string.Join<Formula>(' ', solved.Scaled))
            .Select(solved => new Belief(solved, answers));
    }

    private static IEnumerable<Belief> Following(Belief parent, List<Finding> findings)
    {
        if (findings is [{ Query.IsCurve: false } value])
        {
            return value.Query.IsExtreme
                ? []
                : Resolved(parent, parent.Beam.Ordered, [.. parent.Answers, (value.Query, value.Claim)]);
        }

        var model = parent.Beam.Model;
        var loads = findings.SelectMany(piece =>
            LoadsThatAdd(piece.Claim - piece.Query.Ask(parent.Beam), piece.Query, model.ConventionSign));
        var bent = new OrderedBeam(model with { Loads = model.Loads.AddRange(loads) });
        return Resolved(parent, bent, parent.Answers.FindAll(answer => !answer.Query.IsValue));
    }

    private List<Finding> AtValues(Assessment assessment) =>
        [.. assessment.Findings.Select(finding =>
            judge.HasValues && !finding.IsAtValues ? judge.AtValues(finding.Query, finding.Claim) : finding)];

    private Query? Source(Assessment wrong)
    {
        var findings = AtValues(wrong);
        var evidence = new Evidence(wrong with { Findings = findings });
        bool Explains(Slip slip) => evidence.IsBareNumber
            ? slip.Answer(findings[0].Query) is { } answer && evidence.Supports(answer, isCommon: true)
            : findings.TrueForAll(finding => Diagnosis.Reproduces(slip, finding));

        // A wrong formula that meets the answer at the values would seem to follow from any slip that leaves the answer alone.
        return findings.TrueForAll(finding => finding.Outcome == Outcome.Correct)
            ? null
            : consequences.Find(consequence => Explains(consequence.Slip)).Source;
    }

    private Assessment Believe(Assessment wrong, Slip? cause)
    {
        var findings = AtValues(wrong);
        var source = Source(wrong);
        void Add(Func<Query, Formula?> ask) => consequences.Add((source ?? wrong.Query, new(Cause.FollowsEarlierError, "", ask)));

        if (findings is [{ Query.IsCurve: false } value])
        {
            Add(question => Repeated(value, question));
        }

        if (cause is not null)
        {
            Add(question => cause.Ask(question) is { } answer ? judge.Numbers.Apply(answer) : null);
        }

        if (source is null && beliefs.Count < MostBeliefs && Beam.Ordered.Unknowns.Count <= MostUnknowns)
        {
            var added = beliefs.Prepend(new(Beam, [])).SelectMany(parent => Slip.Try(() => Following(parent, findings).ToList()) ?? []);
            foreach (var belief in added.Take(MostBeliefs).ToList())
            {
                beliefs.Add(belief);
                Add(question => question.Ask(belief.Beam));
            }
        }

        return wrong;
    }

    /// <summary>A wrong value, carried over to a question with the same answer; or the value at a wrong place of the largest one.</summary>
    private Formula? Repeated(Finding earlier, Query question)
    {
        if (earlier.Query is { AsksPlace: true } place && question == place with { AsksPlace = false })
        {
            return Query.Value(place.Field, earlier.Claim).Ask(Beam);
        }

        var isAlike =
            question.Field == earlier.Query.Field && question.Dimension == earlier.Query.Dimension && !earlier.Expected.IsZero;
        var ratio = isAlike ? question.Ask(Beam) / earlier.Expected : 0;
        return ratio.IsOne || (-ratio).IsOne ? ratio * earlier.Claim : null;
    }

    /// <summary>A beam as a writer believes it to be, and the claimed answers that hold in it.</summary>
    private sealed record Belief(SolvedBeam Beam, List<(Query Query, Formula Value)> Answers);
}
