namespace Deflection.Reports;

/// <summary>Puts together the worked solution of a frame.</summary>
internal static class FrameWorking
{
    public static IReadOnlyList<WorkedStep> Write(FrameSheet frame)
    {
        var unknowns = frame.Given.Finding is { } found ? new UnknownSteps(found, frame.Options) : null;
        var first = unknowns is null ? frame : new(frame, unknowns);
        new FrameStatement(first) { Asked = frame.Asked, Unknowns = unknowns?.Task }.Write();
        if (frame.Options.IsQuestionOnly)
        {
            return first.Sheet.Steps;
        }

        // With unknowns that have formulas, the method is worked once, in their symbols.
        if (unknowns is { HasFormulas: true })
        {
            Work(first);
            unknowns.Write();
        }
        else
        {
            unknowns?.Write();
            Work(frame);
        }

        new FrameAnswers(frame).Write();
        frame.Sheet.Begin("Diagrams");
        foreach (var diagram in frame.Options.IncludeFigures ? frame.Figures.Diagrams : [])
        {
            frame.Sheet.Draw(() => frame.Figures.Build(hasSketch: false, diagram));
        }

        first.Sheet.NoteRounding();
        return first == frame ? frame.Sheet.Steps : [.. first.Sheet.Steps, .. frame.Sheet.Steps];
    }

    private static void Work(FrameSheet frame)
    {
        var method = frame.Options.Method;
        if (FrameMethods.TryWork(frame))
        {
            return;
        }

        var reason = FormattableString.Invariant(
            $"it takes at most {FrameMethods.MostMembers} members and {FrameMethods.MostRedundants} redundants, and exact results.");
        if (method != SolutionMethod.Macaulay)
        {
            throw new MethodNotApplicableException(method, reason, "Without a method, any frame gets its results and its diagrams.");
        }

        frame.Sheet.Begin("Method");
        frame.Sheet.Say($"The unit-load method is not shown, since {reason} The results come from the equations of all points at once.");
    }
}
