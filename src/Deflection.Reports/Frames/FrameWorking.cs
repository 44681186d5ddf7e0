namespace Deflection.Reports;

/// <summary>Puts together the worked solution of a frame.</summary>
internal static class FrameWorking
{
    private const int MostRedundants = 6;
    private const int MostMembers = 30;
    private const string Advice = "Without a method, any frame gets its results and its diagrams.";

    public static Worksheet Write(FrameSheet frame)
    {
        new FrameStatement(frame).Write();
        var (sheet, method) = (frame.Sheet, frame.Options.Method);
        if (method is not (SolutionMethod.Macaulay or SolutionMethod.UnitLoad))
        {
            throw new MethodNotApplicableException(method, "it is for beams.", "The unit-load method serves a frame.");
        }

        var statics = frame.Frame.Members.Length <= MostMembers && frame.Solved.IsExact ? new FrameStatics(frame.Solved) : null;
        if (statics?.Redundants.Count <= MostRedundants)
        {
            new FrameUnitLoadMethod(frame, statics).Write();
        }
        else
        {
            var reason = FormattableString.Invariant(
                $"it takes at most {MostMembers} members and {MostRedundants} redundants, and exact results.");
            if (method != SolutionMethod.Macaulay)
            {
                throw new MethodNotApplicableException(method, reason, Advice);
            }

            sheet.Begin("Method");
            sheet.Say($"The unit-load method is not shown, since {reason} The results come from the equations of all points at once.");
        }

        new FrameAnswers(frame).Write();
        sheet.Begin("Diagrams");
        foreach (var diagram in frame.Options.IncludeFigures ? frame.Figures.Diagrams : [])
        {
            sheet.Draw(() => frame.Figures.Build(hasSketch: false, diagram));
        }

        sheet.NoteRounding();
        return sheet;
    }
}
