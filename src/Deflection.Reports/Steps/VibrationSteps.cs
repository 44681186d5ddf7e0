using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>Writes the frequency equation of a beam, its lowest frequencies, and Rayleigh's estimate.</summary>
internal sealed class VibrationSteps
{
    public const int DefaultModes = 3;

    private const int MostTermsOfEquation = 60;
    private const int MostModesDrawn = 20;

    private readonly Worksheet sheet;
    private readonly Vibration vibration;
    private readonly List<int> modes;

    public VibrationSteps(Worksheet sheet, int modes)
    {
        this.sheet = sheet;
        vibration = new(sheet.Beam.Ordered.Given);
        this.modes = modes is < 1 or > Eigenvalues.MostModes ? throw Eigenvalues.NoSuchMode(modes) : [.. vibration.ModesUpTo(modes)];
    }

    public static string Theory(BeamModel model) => "The beam vibrates freely across its axis. "
        + $"Shear deformation is {(model.Shear.IsGiven ? "counted" : "neglected")}, and rotary inertia and damping are neglected."
        + (!model.HasAxialLoad ? "" : model.IsBeamColumn ? " The axial force is counted."
        : " In first order, the axial force is not counted.");

    public void WriteEquation()
    {
        sheet.Begin("The frequency equation");
        var found = Attempt.IfDecided(() => vibration.Oscillator.Equation);
        if (found.Value is not { Factors.Count: > 0 } equation || equation.Factors.Sum(part => part.Factor.Size) > MostTermsOfEquation)
        {
            sheet.Say(
                $"{(found.Value is null ? found.Reason : "It is too long to show.")} The frequencies are found by counting its roots.");
            return;
        }

        var frequency = new Symbol(vibration.FrequencySymbol);
        Node Show(Formula formula) => sheet.Show(Substitution.Replace(formula, InertiaModel.Inertia, -Formula.Of(frequency).Pow(2)));
        sheet.Say(
            $"At an angular frequency {new Name(frequency.Name)}, the conditions at the ends and the supports allow a deflection only if");
        sheet.Add(new Equation(
            new([Multiply(equation.Factors.Select(part => Raise(Show(part.Factor), part.Count))), Zero]))
        { IsDefinition = true });
        if (equation.Names.Count > 0)
        {
            sheet.Say($"where");
            equation.Names.ForEach(name =>
                sheet.Add(new Equation(new([Raise(new Name(name.Name.Name), name.Power), Show(name.Meaning)])) { IsDefinition = true }));
        }
    }

    public void WriteFrequencies()
    {
        sheet.Begin("Natural frequencies", SheetPart.Answer);
        foreach (var mode in modes)
        {
            var (angular, open) = Attempt.IfDecided(() => vibration.AngularFrequency(mode));
            if (angular is null)
            {
                // The equation is then the answer.
                sheet.Say($"{(Attempt.IfDecided(() => vibration.Oscillator.Equation).Value is null ? throw open! : open!.Message)}");
                return;
            }

            if (angular.Formula.IsZero)
            {
                sheet.Say($"Mode {mode} is one of a rigid body, with the frequency 0.");
                continue;
            }

            new AskedAnswers(sheet).WriteValue(new Name(FormattableString.Invariant($"omega_{mode}")), angular);
            new AskedAnswers(sheet).WriteValue(new Name(FormattableString.Invariant($"f_{mode}")), vibration.Frequency(mode));
        }
    }

    public void WriteEstimate()
    {
        var lowest = Attempt.IfDecided(() => vibration.AngularFrequency()).Value;
        if (lowest?.Formula.IsZero == true || Attempt.IfAnswerable(() => vibration.RayleighEstimate()).Value is not { } estimate)
        {
            return;
        }

        sheet.Begin("Rayleigh's estimate");
        var reversed = sheet.Beam.Ordered.Spans.Count > 1 ? ", reversed past each support as the first mode is" : "";
        sheet.Say($"Take for the shape the static deflection under the weights{reversed}, at a gravity of one. The square of the "
            + $"frequency is then the work of the weights, over the sum of each mass times the square of its deflection.");
        if (!estimate.IsAtValues && RayleighQuotient.Of(vibration.Oscillator.Beam) is var quotient)
        {
            var square = Divide(new Group(sheet.Show(quotient.Work)), new Group(sheet.Show(quotient.Inertia)));
            sheet.Add(new Equation(new([Raise(new Name("omega_R"), 2), square])) { IsDefinition = true });
        }

        new AskedAnswers(sheet).WriteValue(new Name("omega_R"), estimate);
        var ratio = lowest is null ? double.NaN : vibration.HasValues ? estimate.ToDouble() / lowest.ToDouble()
            : vibration.Oscillator.Root((estimate.Formula / lowest.Formula).Pow(2)) is { IsConstant: true } number
                ? PreciseEvaluator.ToDouble(number) : double.NaN;
        if (!double.IsNaN(ratio))
        {
            sheet.Say($"{(ratio - 1 < 1e-9 ? "Here that is exact." : $"That is {((Expr)(100 * (ratio - 1))).ToString(3)} % too high.")}");
        }
    }

    public void Write()
    {
        sheet.Begin("Vibration");
        sheet.Say($"{Theory(sheet.Model)}");
        WriteEquation();
        WriteFrequencies();
        sheet.Draw(() => Figure(sheet.FigureOptions));
        WriteEstimate();
    }

    /// <summary>The beam above the shapes of its modes.</summary>
    public Canvas Figure(PlotOptions options)
    {
        Limits.Check(modes.Count, MostModesDrawn, "number of modes in a figure");
        var scene = new Scene(vibration.Solved, sheet.Scale, options);
        var numbers = vibration.At(scene.Values).Numbers;
        return FigureBuilder.Build(scene, scene.Beam.Ordered, sheet.Letters, options, canvas =>
        {
            foreach (var mode in modes.Where(number => number <= numbers.Modes).Select(number => new VibrationMode(numbers, number)))
            {
                new Diagram(canvas, scene, Field.Deflection, 1, 1,
                    mode.Shape)
                { HasLabels = false }.Draw(FormattableString.Invariant($"{mode.Number}"), "");
                var formula = Attempt.IfAnswerable(() => vibration.AngularFrequency(mode.Number).General).Value;
                var text = mode.IsRigidBody ? "a rigid body"
                    : !scene.ShowsNumbers && scene.Result(formula) is { } shown ? (LabelText)new Name("omega") + " = " + shown
                    : vibration.HasValues ? Scene.Number(mode.AngularFrequency) + " rad/s, " + Scene.Number(mode.Frequency) + " Hz"
                    : (LabelText)"";
                canvas.TryLabel(text, [new(canvas.Width / 2, canvas.Height - 6)], 0, double.MaxValue);
                canvas.Height += 2;
            }

            canvas.Caption(vibration.HasValues ? "Modes of vibration" : "Modes of vibration; the shapes are for sample values.");
        });
    }
}
