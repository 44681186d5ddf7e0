namespace Deflection.Core.Checking;

/// <summary>The mistake of taking the wrong row of a table: the same loads on other supports.</summary>
internal sealed class SupportSlips(SolvedBeam beam)
{
    private const int MostSupports = 8;
    private const int MostLoads = 40;

    private static readonly (string Name, SupportKind? Left, SupportKind? Right)[] Standard =
    [
        ("a simply supported beam", SupportKind.Pin, SupportKind.Roller),
        ("a cantilever that is fixed on the left", SupportKind.Fixed, null),
        ("a cantilever that is fixed on the right", null, SupportKind.Fixed),
        ("a beam that is fixed at both ends", SupportKind.Fixed, SupportKind.Fixed),
        ("a propped cantilever that is fixed on the left", SupportKind.Fixed, SupportKind.Roller),
        ("a propped cantilever that is fixed on the right", SupportKind.Roller, SupportKind.Fixed),
    ];

    private readonly BeamModel model = beam.Model.KeepingSymbols();

    public IEnumerable<Slip> For(Query question)
    {
        if (model.Supports.Count > MostSupports || model.Loads.Count > MostLoads)
        {
            yield break;
        }

        var inner = beam.Ordered.SupportPlaces().Skip(1).SkipLast(1).ToList();
        if (inner.Count > 0)
        {
            var hinged = model with { Joints = [.. inner.Select(at => new JointModel(IsHinge: true, at))] };
            yield return Solving("separate simple spans", hinged);
        }

        var others = Standard.Select(row => (row.Name, Model: model with { Supports = [.. Supports(row.Left, row.Right)], Joints = [] }))
            .Where(other => !IsSameBeam(other.Model)).ToList();
        foreach (var (name, other) in others)
        {
            yield return Solving(name, other);
        }

        // A table gives the size of the largest value, with a single force at the tip or at midspan.
        foreach (var (name, other) in question is { IsValue: true } or { IsExtreme: true, AsksPlace: false } && IsInTables() ? others : [])
        {
            var largest =
                Solving(name, WithForceAtUsualPlace(other), Query.Extreme(question.Field, 0, model.Length));
            yield return largest;
            yield return largest.Negated();
        }
    }

    private static Slip Solving(string name, BeamModel other, Query? instead = null) => Slip.Solving(
        Cause.OtherSupports,
        $"It is the answer for {name}: check the supports.",
        () => BeamSolver.Solve(other),
        (question, solved) => (instead ?? question).Ask(solved));

    private IEnumerable<SupportModel> Supports(SupportKind? left, SupportKind? right) =>
        new[] { (Kind: left, At: Formula.Zero), (Kind: right, At: model.Length) }
            .Where(end => end.Kind is not null).Select(end => new SupportModel(end.Kind!.Value, end.At));

    private bool IsSameBeam(BeamModel other)
    {
        static HashSet<SupportModel> Holds(BeamModel model) =>
            [.. model.Supports.Select(support => support.Kind == SupportKind.Pin ? support with { Kind = SupportKind.Roller } : support)];

        return model.Joints.IsEmpty && Holds(other).SetEquals(Holds(model));
    }

    private bool IsInTables() => model.Loads is [var only] && only switch
    {
        SpreadLoad spread => spread.From.IsZero && spread.To.Equals(model.Length),
        _ => new[] { 0, model.Length / 2, model.Length }.Contains(((PointLoad)only).At),
    };

    private BeamModel WithForceAtUsualPlace(BeamModel other) => other.Loads is [PointLoad { Field: Field.Shear } force]
        ? other with { Loads = [force with { At = other.Supports is [var wall] ? model.Length - wall.At : model.Length / 2 }] }
        : other;
}
