namespace Deflection.Problems;

internal sealed partial class ProblemWriter
{
    private void Shape(FrameModel frame)
    {
        json.WriteObject("points", () => frame.Points.ForEach(point =>
        {
            json.WriteStartArray(point.Name);
            amounts.WriteValue(json, $"points.{point.Name}", point.X, Dimension.OfLength);
            amounts.WriteValue(json, $"points.{point.Name}", point.Y, Dimension.OfLength);
            json.WriteEndArray();
        }));
        Stiffnesses(frame.Usual);
        List("members", frame.Members, member =>
        {
            Text("from", member.From);
            Text("to", member.To);
            Text("name", member.Name == member.From + member.To ? null : member.Name);
            Text("type", member.IsBar ? "bar" : null);
            Stiffnesses(member.IsBar ? member with { Bending = RigidityModel.OfBending } : member);
            if (!member.Hinged.IsEmpty)
            {
                json.WriteStrings("hinged", member.Hinged);
            }

            Text("note", member.Note);
        });
    }

    private void Stiffnesses(MemberModel member)
    {
        Rigidity(member.Bending);
        Rigidity(member.Axial);
        Sections(member.Sections);
    }

    private void Parts(FrameModel frame)
    {
        List("supports", frame.Supports, support =>
        {
            Support(support.Options, support.At);
            Text("holds", support.Angle is { IsZero: true } ? "x" : null);
            amounts.Write(json, "holds", support.Angle is { IsZero: false } ? support.Angle : null, default);
        });
        List("joints", frame.Hinges, point => json.WriteFormulas(("type", "hinge"), ("at", point)));
        List("loads", frame.Loads, load =>
        {
            Load(load.Load, load.Point);
            Text("member", load.Member);
            Text("direction", load.Direction is { } direction ? BeamReader.WordFor(direction) : null);
            Flag("projected", load.IsProjected);
        });
    }
}
