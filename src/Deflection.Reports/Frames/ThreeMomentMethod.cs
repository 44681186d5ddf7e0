using static Deflection.Reports.Sentence;
using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>Clapeyron's equation at each inner support and each fixed end of a continuous beam.</summary>
internal sealed class ThreeMomentMethod(FrameSheet frame, JointEquations joints)
{
    private readonly Worksheet sheet = frame.Sheet;

    private Formula Rigidity => sheet.Beam.Ordered.Reference;

    public void Write()
    {
        var spans = frame.Frame.Members.Except(joints.Overhangs).ToList();
        var unknown = joints.Ends.Where(end => !end.Stiffness.IsZero && Known(end.Point) is null).Select(end => end.Point).Distinct()
            .ToList();
        RequireContinuous(unknown);
        sheet.Begin("The spans");
        sheet.Say($"The points are {List(frame.Frame.Shape.Points.Select(point => Of($"{point.Name} at {sheet.Place(point.X)}")))}. The "
            + $"moments at the supports are positive sagging. On its own, each span turns at its ends by the moment of its M/EI diagram "
            + $"about the far end, over its length. Six times those angles are the load terms:");
        foreach (var (span, point) in spans.SelectMany(span => new[] { (span, span.Axis.From), (span, span.Axis.To) })
            .Where(each => unknown.Contains(each.Item2)))
        {
            sheet.Write(sheet.Show(LoadTerm(span, point)), sheet.Show(sheet.Resolve(LoadTerm(span, point))));
        }

        if (sheet.Model.Loads.OfType<PointLoad>()
            .Any(load => load.Field == Field.Moment && sheet.Model.Supports.Exists(support => support.At.Equals(load.At))))
        {
            sheet.Say($"A couple on a support counts as a load on the span beside it, so the moment there is that on its other side.");
        }

        foreach (var point in unknown.Where(IsFixed))
        {
            sheet.Say($"The bending moment at the fixed end {frame.NameOf(point)} is {sheet.Show(MomentAt(point))}.");
        }

        var known = spans.SelectMany(span => new[] { span.Axis.From, span.Axis.To }).Distinct().Except(unknown).ToList();
        if (known.Count > 0)
        {
            sheet.Say($"At an outer support, statics gives the moment:");
            known.ForEach(point => sheet.Write(sheet.Show(MomentAt(point)), sheet.Show(Known(point)!)));
        }

        sheet.Begin("The three-moment equations");
        var (length, near, far) = (new Name("L"), new Name("M_i"), new Name("M_j"));
        var usual = Add(Multiply(Divide(length, new Name("EI")), Add(Multiply(Node.Of(2), near), far)), new Name("T_ij"));
        sheet.Say($"The spans on both sides of a support {new Name("i")} have one slope there. So each uniform span to a support "
            + $"{new Name("j")} adds {usual} on the left, and on the right six times the rise of {new Name("j")} above {new Name("i")}, "
            + $"over {length}. A fixed end has only one span. Each equation is then multiplied by {sheet.Show(Rigidity)}.");
        unknown.ForEach(point => WriteEquation(point, spans.FindAll(span => span.Axis.From == point || span.Axis.To == point)));
        sheet.Say($"Solving gives");
        unknown.ForEach(point => frame.Box(MomentAt(point), Dimension.OfMoment));
        new EndMomentSteps(frame, joints).WriteReactions(bond => joints.Ends.Find(end => end.Bond == bond) is { } end
            ? Sense(end.Member, end.Point) * MomentAt(end.Point)
            : 0);
    }

    /// <summary>What turns a counter-clockwise moment on an end into a sagging one.</summary>
    private static int Sense(PlacedMember span, int point) => span.Axis.From == point ? -1 : 1;

    private bool IsFixed(int point) => frame.Frame.Restraints.Exists(held => held.Point == point && held.Direction is null);

    /// <summary>The moment at a support where statics gives it.</summary>
    private Formula? Known(int point) => joints.Ends.FindAll(end => end.Point == point) switch
    {
        [] => 0,
        var ends => ends.Find(end => end.Stiffness.IsZero) is { } overhang ? Sense(overhang.Member, point) * overhang.Fixed : null,
    };

    /// <summary>A fixed end's reaction has the plain name.</summary>
    private Formula MomentAt(int point) => frame.Define(
        IsFixed(point) ? $"M_{joints.Ends.Find(end => end.Point == point)!.Name}" : $"M_{frame.NameOf(point)}",
        joints.Ends.Find(end => end.Point == point) is { } end ? Sense(end.Member, point) * joints.ValueOf(end) : 0);

    private Formula LoadTerm(PlacedMember span, int point)
    {
        var own = frame.Solved.Equations.OwnResponses[span.Axis.Index];
        return sheet.Define($"T_{frame.NameOf(point)}{frame.NameOf(span.Axis.From + span.Axis.To - point)}",
            6 * (span.Axis.From == point ? -own.StartSlope : own.EndSlope));
    }

    private void RequireContinuous(List<int> unknown)
    {
        var obstacle = unknown.Count == 0 ? "no moment at a support is unknown."
            : joints.Sways.Count > 0 || frame.Frame.Restraints.Exists(held => held.Stiffness is not null)
                || !frame.Frame.Model.Hinges.IsEmpty ? "it takes a beam without hinges on rigid supports."
            : Enumerable.Range(0, frame.Frame.Turns.Length).Any(point => IsFixed(point) && frame.Frame.Shape.Meeting[point].Count > 1)
                ? "a fixed support stands inside the beam."
            : null;
        if (obstacle is not null)
        {
            throw frame.Refusal(obstacle, unknown.Count == 0 ? "macaulay" : "slope-deflection");
        }
    }

    private void WriteEquation(int point, List<PlacedMember> spans)
    {
        var (terms, left, right) = (new List<Node>(), Formula.Zero, Formula.Zero);
        foreach (var span in spans)
        {
            var (atStart, across, atEnd, _) = span.Flexibilities();
            var (far, sense) = (span.Axis.From + span.Axis.To - point, Sense(span, point));
            var (ofFar, ratio) = (-6 * across, (sense < 0 ? atStart : atEnd) / -across);
            var length = span.Axis.Dx;
            var factor = (length / ofFar).IsRational ? Divide(sheet.Show(length), sheet.Show(length / ofFar)) : sheet.Show(ofFar);
            terms.Add(Multiply(factor, Add(sheet.Show(ratio * MomentAt(point)), sheet.Show(MomentAt(far)))));
            terms.Add(sheet.Show(LoadTerm(span, point)));
            left += (ofFar * ((ratio * MomentAt(point)) + (Known(far) ?? MomentAt(far)))) + sheet.Resolve(LoadTerm(span, point));
            right += 6 * sense * (joints.Imposed(point) - joints.Ends.Find(end => end.Member == span)!.Chord);
        }

        sheet.Say($"At {frame.NameOf(point)}:");
        sheet.Write(Add(terms), sheet.Show(right));
        sheet.Write(sheet.ShowLinear((left - right) * Rigidity), Zero);
    }
}
