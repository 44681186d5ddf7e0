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

    /// <summary>A beam as a straight frame, on the beam's own sheet. What is asked of it is how some of its points move.</summary>
    public FrameSheet(Worksheet sheet, SolvedFrame spans, List<Formula> places)
    {
        (Given, Options, Sheet, Solved) = (new(spans.StandIn), sheet.Options, sheet, spans);
        var points = places.Select(at => Array.FindIndex(Frame.Shape.Points, point => Frame.Known.Compare(point.X, at) == 0));
        Asked = [.. points.SelectMany(point => new[] { Freedom.Y, Freedom.Rotation }.Take(Frame.Turns[point] ? 2 : 1)
            .Select(freedom => Movement(PlacedFrame.Slot(point, freedom))))];
    }

    public bool IsBeam => !Sheet.Model.IsStandIn;

    /// <summary>-1 where a beam's deflection is positive downward, and so its slope clockwise.</summary>
    public int Sense => IsBeam ? Sheet.Model.ConventionSign : 1;

    public string Noun => IsBeam ? "beam" : "frame";

    /// <summary>What the supports can exert. Nothing acts along a beam here.</summary>
    public List<int> ReactionSlots =>
        [.. Frame.Restraints.SelectMany(restraint => restraint.Terms).Select(term => term.Slot).Distinct()
            .Where(slot => !IsBeam || slot % 3 != (int)Freedom.X)];

    public FrameSolution Given { get; }

    public ExplainOptions Options { get; }

    public List<AskedResult> Asked { get; }

    public Worksheet Sheet { get; }

    public SolvedFrame Solved { get; }

    public PlacedFrame Frame => Solved.Frame;

    public FrameFigures Figures => field ??= new(Sheet.Scale, Sheet.FigureOptions);

    /// <summary>What each support can exert, with its label.</summary>
    public IEnumerable<AskedResult> Reactions => ReactionSlots.Select(Reaction);

    /// <summary>
    /// The movements that a method works out: those asked for; or else those of the free ends, or the first that there is.
    /// </summary>
    public List<int> WorkedSlots
    {
        get
        {
            var slots = Enumerable.Range(0, Solved.Equations.Movements.Length).ToList();
            if (Asked.Count > 0 || IsBeam || Options.Method == SolutionMethod.Force)
            {
                return slots.FindAll(
                    slot => Asked.Exists(asked => asked.Query == Movement(slot).Query) && Solved.Equations.Movements[slot].Terms.Count > 0);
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

    /// <summary>The symbol of a result, which then stands for its value in the working.</summary>
    public Formula Define(string name, Formula value) =>
        Sheet.Define(Sheet.Model.KnownSymbols().Contains(new(name)) ? Sheet.Letters.Fresh(name) : name, value);

    public MethodNotApplicableException Refusal(string reason, string other) =>
        new(Options.Method, reason, $"The {other} method serves this {Noun}.");

    /// <summary>A unit load in the positive sense of a movement: the forces that it causes, and its kind in words.</summary>
    public (FrameForces Forces, string Words) UnitLoad(FrameStatics statics, int slot)
    {
        var forces = statics.UnderUnitLoad(slot);
        string[] words = Sense > 0
            ? ["force to the right", "force upward", "couple, counter-clockwise,"]
            : ["", "force downward", "couple, clockwise,"];
        return (forces with { Values = Array.ConvertAll(forces.Values, value => Sense * value) }, words[slot % 3]);
    }

    /// <summary>Boxes a symbol of the working, and its number too where only the given values stand between them.</summary>
    public void Box(Formula symbol, Dimension dimension)
    {
        var value = Sheet.Resolve(symbol);
        var number = value.IsConstant ? null : Attempt.IfDefined(() => new Substitution(Sheet.Model.Values).Apply(value)).Value;
        Sheet.Add(number is not { IsConstant: true }
            ? Sheet.Boxed(Sheet.Show(symbol), value, dimension)
            : new Equation(new([Sheet.Show(symbol), Sheet.Show(value)]))
            {
                IsResult = true,
                Rounded = DecimalLayout.Number(number, Sheet.Digits ?? Worksheet.RoundedDigits),
                Unit = Sheet.Scale.Name(dimension),
            });
    }

    /// <summary>Writes how a movement is found. A frame's label means nothing on a beam, so there its name gets the value.</summary>
    public void WriteMovement(int slot, Node sum, Formula value)
    {
        var result = Movement(slot);
        var name = IsBeam ? Sheet.Show(Define(result.Label, Sense * Solved.ValueOf(Solved.Equations.Movements[slot]))) : result.Name;
        Sheet.Add(new Equation(Relation.Equal(name, sum, Sheet.Show(value))) { Label = IsBeam ? null : result.Query });
    }

    public void Box(AskedResult result)
    {
        var answer = Answer.ToLabel(Solved.StandIn, result.Query);
        if (IsBeam)
        {
            Box(Define(result.Label, answer.Formula), result.Query.Dimension);
            return;
        }

        new AskedAnswers(Sheet).WriteValue(result.Name, answer);
    }

    private AskedResult Result(int slot, string[] stems, Quantity[] quantities)
    {
        var label = $"{stems[slot % 3]}_{NameOf(slot / 3)}";
        return new(label, new Name(label), FrameQuantities.At(quantities[slot % 3].Key, NameOf(slot / 3)));
    }
}
