namespace Deflection.Reports;

/// <summary>One result that a question asks for by its label.</summary>
/// <param name="Label">The label as the author wrote it.</param>
/// <param name="Name">The label, to be typeset.</param>
/// <param name="Query">What it names.</param>
internal sealed record AskedResult(string Label, Node Name, Query Query)
{
    public const int MostLabels = 200;

    /// <exception cref="FormulaException">A label names no result of this beam.</exception>
    public static List<AskedResult> Read(IReadOnlyCollection<string> labels, SolvedBeam beam) => Read(labels, _ => beam);

    /// <summary>Reads each label on its own beam, as on the members of a frame.</summary>
    public static List<AskedResult> Read(IReadOnlyCollection<string> labels, Func<string, SolvedBeam> beamFor)
    {
        Limits.Check(labels.Count, MostLabels, "number of results that are asked for");
        return
        [
            .. from label in labels
               let named = ClaimChecker.ReadLabel(label, beamFor(label))
               select new AskedResult(label, named.Name, named.Query),
        ];
    }

    /// <summary>The places of the values among some results.</summary>
    public static IEnumerable<Expr> PlacesOf(IEnumerable<AskedResult> results) =>
        results.Where(result => result.Query.IsValue).Select(result => new Expr(result.Query.From));

    /// <summary>The queries that answer it: one for each region of a curve, and for each side where a value jumps.</summary>
    public List<Query> Parts(SolvedBeam beam)
    {
        if (Query.IsCurve)
        {
            var stretches = beam.Between(Query.From, Query.To, beam.WithInterval(Query.From, Query.To));
            return [.. stretches.Select(stretch => Query with { Where = new(stretch.From, stretch.To) })];
        }

        if (Query is not { IsValue: true, Side: null })
        {
            return [Query];
        }

        var left = Query.MovedTo(Query.From, Side.Left);
        var right = Query.MovedTo(Query.From, Side.Right);
        var jump = new Answer(beam, left).Formula - new Answer(beam, right).Formula;
        return Equality.IsZero(jump, Query.Known(beam)) ? [Query] : [left, right];
    }

    /// <summary>An answer as a number, where the beam's values give one.</summary>
    public static double? NumberOf(Answer answer)
    {
        var hasValues = !answer.Query.IsCurve && answer.Formula.Symbols.All(answer.Beam.Model.Values.ContainsKey);
        return hasValues ? answer.ToDouble() : null;
    }

    /// <summary>Whether results that were given cover each of its regions and sides. A moment at a wall counts in either sense.</summary>
    public bool IsAnsweredBy(List<Query> given, SolvedBeam beam)
    {
        bool IsInOrder(Formula a, Formula b) => new PositionOrder(beam.Assumptions, beam.Model.Values).TryCompare(a, b) is not > 0;
        bool Covers(Query claimed, Query part) => part.IsCurve
            ? claimed.IsCurve && IsInOrder(claimed.From, part.From) && IsInOrder(part.To, claimed.To)
            : !claimed.IsCurve && Equals(claimed.At, part.At) && (part.Side is null || (claimed.Side ?? Side.Right) == part.Side)
                && (claimed.Reduction == Reduction.Lowest) == (part.Reduction == Reduction.Lowest);
        var alike = given.FindAll(claimed => claimed.Name == Query.Name
            && (claimed.Quantity == Query.Quantity || (claimed.Field, Query.Field, Query.Name) is (Field.Moment, Field.Moment, null)));
        return (Attempt.IfDecided(() => Parts(beam)).Value ?? [Query]).TrueForAll(part => alike.Exists(claimed => Covers(claimed, part)));
    }

    /// <summary>Its name for one of its parts, with the side of a jump that the label left open.</summary>
    public Node NameOf(Query part, SolvedBeam beam) => part.Side is { } side && Query.Side is null
        ? Attempt.IfReadable(() => ClaimChecker.ReadLabel($"{Label}^{(side == Side.Left ? '-' : '+')}", beam).Name).Value ?? Name
        : Name;
}
