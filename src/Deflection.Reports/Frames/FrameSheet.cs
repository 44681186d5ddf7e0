using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>A frame on a worksheet, in the units to show. One without formulas is taken at its own values.</summary>
internal sealed class FrameSheet
{
    private static readonly string[] ReactionStems = ["H", "R", "M"];
    private static readonly string[] MovementStems = ["u", "delta", "theta"];

    public FrameSheet(FrameSolution solution, ExplainOptions options, bool atValues = false)
    {
        if (options.Points.Count > 0 || options.SupportNames is not null)
        {
            throw new InvalidValueException(
                "A frame's places and supports have the names of its points. Ask for a label, such as δ_C or M_BC(2).");
        }

        (Given, Options) = (solution, options);
        Asked = AskedResult.Read(options.Ask, solution.BeamFor);
        Sheet = new(new((atValues ? solution.Solved.AtOwnValues : solution.Shown).StandIn), options with { Ask = [] });
        Solved = SolvedFrame.Of(Sheet.Beam);
    }

    /// <summary>The frame as it was posed, with symbols for its unknowns. What is asked of it is what their conditions hold.</summary>
    public FrameSheet(FrameSheet solved, UnknownSteps unknowns)
    {
        (Given, Options, Sheet) = (solved.Given, solved.Options, unknowns.Sheet);
        Asked = [.. unknowns.Results.Select(result => new AskedResult("", result.Name, result.Query))];
        Solved = SolvedFrame.Of(Sheet.Beam);
    }

    public FrameSolution Given { get; }

    public ExplainOptions Options { get; }

    public List<AskedResult> Asked { get; }

    public Worksheet Sheet { get; }

    public SolvedFrame Solved { get; }

    public PlacedFrame Frame => Solved.Frame;

    public FrameFigures Figures => field ??= new(Sheet.Scale, Sheet.FigureOptions);

    /// <summary>What each support can exert, with its label.</summary>
    public IEnumerable<AskedResult> Reactions =>
        from slot in Frame.Restraints.SelectMany(restraint => restraint.Terms).Select(term => term.Slot).Distinct()
        select Result(slot, ReactionStems, FrameQuantities.Reactions);

    /// <summary>
    /// The movements that a method works out: those asked for; or else those of the free ends, or the first that there is.
    /// </summary>
    public List<int> WorkedSlots
    {
        get
        {
            var slots = Enumerable.Range(0, Solved.Equations.Movements.Length).ToList();
            if (Asked.Count > 0)
            {
                return slots.FindAll(slot => Asked.Exists(asked => asked.Query == Movement(slot).Query));
            }

            var moving = slots.Where(slot => !Solved.ValueOf(Solved.Equations.Movements[slot]).IsZero)
                .OrderBy(slot => slot % 3 == (int)Freedom.Rotation).ThenBy(slot => Frame.PointLoads[slot].IsZero).ToList();
            var ofFreeEnds = moving.FindAll(slot =>
                Frame.Shape.Meeting[slot / 3].Count == 1 && !Frame.Restraints.Exists(held => held.Point == slot / 3));
            return ofFreeEnds.Count > 0 ? [.. ofFreeEnds.Take(2)] : [.. moving.Take(1)];
        }
    }

    public string NameOf(int point) => Frame.Shape.Points[point].Name;

    public AskedResult Reaction(int slot) => Result(slot, ReactionStems, FrameQuantities.Reactions);

    public AskedResult Movement(int slot) => Result(slot, MovementStems, FrameQuantities.Movements);

    public void Box(AskedResult result) => new AskedAnswers(Sheet).WriteValue(result.Name, Answer.ToLabel(Sheet.Beam, result.Query));

    private AskedResult Result(int slot, string[] stems, Quantity[] quantities)
    {
        var label = $"{stems[slot % 3]}_{NameOf(slot / 3)}";
        return new(label, new Name(label), FrameQuantities.At(quantities[slot % 3].Key, NameOf(slot / 3)));
    }
}
