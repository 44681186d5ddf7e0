namespace Deflection.Reports;

/// <summary>Runs the methods that work on members and joints, for a frame or for a beam as a straight one.</summary>
internal static class FrameMethods
{
    public const int MostRedundants = 6;
    public const int MostMembers = 30;

    public static void WorkBeam(Worksheet sheet)
    {
        var method = sheet.Options.Method;
        var worked = new WorkedPlaces(sheet, method);
        var findsMovements = method == SolutionMethod.Castigliano
            ? sheet.Asked.Count == 0 || sheet.Points.Count > 0
            : method == SolutionMethod.Force && sheet.Points.Count > 0;
        List<Formula> places = findsMovements ? worked.Places : [];
        var frame = new FrameSheet(sheet, SpanFrame.Of(sheet, worked, places), places);
        if (!TryWork(frame))
        {
            throw worked.Refusal("the beam is too large to work by hand.");
        }
    }

    /// <summary>False where the frame is too large to work by hand.</summary>
    public static bool TryWork(FrameSheet frame)
    {
        if (frame.Frame.Members.Length > MostMembers || !frame.Solved.IsExact)
        {
            return false;
        }

        var method = frame.Options.Method;
        var statics = method is SolutionMethod.Macaulay or SolutionMethod.UnitLoad or SolutionMethod.Force or SolutionMethod.Castigliano
            ? FrameEquilibrium.Choose(frame)
            : null;
        Action? work = method switch
        {
            _ when statics?.Redundants.Count > MostRedundants => null,
            SolutionMethod.Force when statics!.Redundants.Count == 0 =>
                throw frame.Refusal($"the {frame.Noun} is determinate, and so has no redundant.", "unit-load"),
            SolutionMethod.Castigliano => new CastiglianoMethod(frame, statics!).Write,
            SolutionMethod.SlopeDeflection => new SlopeDeflectionMethod(frame, new(frame)).Write,
            SolutionMethod.MomentDistribution => new MomentDistributionMethod(frame, new(frame)).Write,
            SolutionMethod.ThreeMoment when frame.IsBeam => new ThreeMomentMethod(frame, new(frame)).Write,
            _ => statics is null ? throw frame.Refusal("it is for beams.", "unit-load") : new FrameUnitLoadMethod(frame, statics).Write,
        };
        work?.Invoke();
        return work is not null;
    }
}
