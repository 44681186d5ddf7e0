using static Deflection.Reports.Sentence;
using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>
/// The steps before and after a displacement method: its convention and fixed-end moments, and the reactions from the end moments.
/// </summary>
internal sealed class EndMomentSteps(FrameSheet frame, JointEquations joints)
{
    private readonly Worksheet sheet = frame.Sheet;

    public Formula MomentOf(MemberEnd end) => sheet.Define($"M_{end.Name}", joints.ValueOf(end));

    public void WriteFixedEnds()
    {
        sheet.Begin("Fixed-end moments");
        var example = joints.Ends.Count > 0
            ? joints.Ends[0]
            : throw frame.Refusal("no member has a moment at its ends.", frame.IsBeam ? "macaulay" : "unit-load");
        var points = frame.IsBeam
            ? Of($" The points are {List(frame.Frame.Shape.Points.Select(point => Of($"{point.Name} at {sheet.Place(point.X)}")))}.")
            : [];
        sheet.Say($"In this method, {new Name($"M_{example.Name}")} is the moment on that member at {frame.NameOf(example.Point)}. End "
            + $"moments and all rotations are positive counter-clockwise.{points}");
        var freed = joints.Ends.Where(end => !end.Stiffness.IsZero && end.Across.IsZero).Select(end => frame.NameOf(end.Far)).Distinct()
            .ToList();
        sheet.Say($"With every joint held, the loads cause these "
            + $"moments{(freed.Count == 0 ? [] : Of($", where a member is left free to turn at {List(freed)}"))}:");
        foreach (var end in joints.Ends.Where(end => !end.Stiffness.IsZero))
        {
            sheet.Write(sheet.Show(sheet.Define($"FEM_{end.Name}", end.Fixed)), sheet.Show(end.Fixed));
        }

        if (joints.Ends.FindAll(end => end.Stiffness.IsZero) is { Count: > 0 } known)
        {
            sheet.Say($"An overhang has its moment from statics:");
            known.ForEach(end => sheet.Write(sheet.Show(MomentOf(end)), sheet.Show(end.Fixed)));
        }

        if (joints.Sways.Count > 0)
        {
            var sways = joints.Sways.Select(sway => Of($"{new Name(sway.Symbol.Name)} for {frame.Movement(sway.Slot).Query.Subject}"));
            sheet.Say($"The joints can shift. Write {List(sways)}; shifts are positive to the right and upward.");
        }

        var turning = joints.Ends.Where(end => !end.Chord.IsZero).DistinctBy(end => end.Member).ToList();
        if (turning.Count > 0)
        {
            sheet.Say($"The chords turn by");
            turning.ForEach(end => sheet.Write(sheet.Show(ChordOf(end)), sheet.ShowLinear(end.Chord)));
        }
    }

    public Formula ChordOf(MemberEnd end) => end.Chord.IsZero ? 0 : sheet.Define($"psi_{end.Member.Model.Name}", sheet.Resolve(end.Chord));

    public void BoxMoments()
    {
        joints.Ends.Where(end => !end.Stiffness.IsZero).ToList().ForEach(end => frame.Box(MomentOf(end), Dimension.OfMoment));
        sheet.Say($"These are counter-clockwise. The results at the end have the signs that were stated at the start, so there a bending "
            + $"moment at the {(frame.IsBeam ? "left end of a span" : "first point of a member")} has the opposite "
            + $"sign{(frame.Sense < 0 ? ", and so has a slope" : "")}.");
    }

    /// <summary>Each reaction of a beam is that of its simple spans, and what the moments at their ends add.</summary>
    /// <param name="momentOf">The moment of a bond, in the symbols of the method.</param>
    public void WriteReactions(Func<int, Formula>? momentOf = null)
    {
        momentOf ??= bond => joints.Ends.Find(end => end.Bond == bond) is { } end ? MomentOf(end) : 0;
        if (!frame.IsBeam)
        {
            sheet.Say($"With its end moments known, the equilibrium of each member and each joint gives the other forces.");
            return;
        }

        sheet.Begin("Reactions");
        sheet.Say($"With its end moments known, each span is in equilibrium as a simple one. That gives");
        foreach (var slot in frame.ReactionSlots)
        {
            var form = frame.Solved.Equations.Reaction(slot);
            sheet.Write(
                sheet.Show(frame.Define(frame.Reaction(slot).Label, frame.Solved.ValueOf(form))), sheet.ShowLinear(form.At(momentOf)));
        }

        frame.Reactions.ToList().ForEach(frame.Box);
    }
}
