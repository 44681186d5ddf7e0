using static Deflection.Reports.Sentence;

namespace Deflection.Reports;

/// <summary>Writes what every method ends with: the curves, the values asked for, the maxima, numbers and diagrams.</summary>
internal sealed class Conclusions(Worksheet sheet)
{
    private const int MostRegionsToList = 8;

    private readonly Solution solution = sheet.Solution;
    private readonly Maxima maxima = new(sheet);

    private NoiseFloor Noise => field ??= NoiseFloor.Of(solution.Evaluate());

    private int Digits => sheet.Digits ?? Worksheet.RoundedDigits;

    /// <summary>The curves that the results are read from.</summary>
    private Field[] Wanted => sheet.Asked.Count == 0
        ? solution.Fields
        : Array.FindAll(solution.Fields, kind => sheet.Asked.Exists(asked => asked.Query.Quantity == Quantities.Along(kind)));

    public void Write()
    {
        if (sheet.Asked.Count > 0)
        {
            WriteWhatIsAsked();
        }
        else
        {
            WriteAll();
        }

        if (sheet.Options.IncludeFigures && Wanted.Length > 0)
        {
            sheet.Begin("Diagrams");
            maxima.SayWhichIsDrawn();
            sheet.Add(new Illustration(new(FigureBuilder.Build(sheet.Scale, Wanted, sheet.FigureOptions))));
        }
    }

    /// <summary>The answers alone, as a summary gives them.</summary>
    public void WriteAnswers()
    {
        var others = AskedPlace.Read(sheet.Original, sheet.Options.Points).ConvertAll(sheet.Scale.Position);
        sheet.Begin("Values at points", SheetPart.Answer);
        foreach (var at in others)
        {
            if (sheet.ShowsFormulas)
            {
                WritePoint(at);
            }

            if (!sheet.ShowsFormulas || (!sheet.Model.Values.IsEmpty && sheet.Model.HasValuesFor([at])))
            {
                WriteNumbersAt(at, Array.FindAll(solution.Fields, solution.Evaluate().Has), solution.Evaluate());
            }
        }

        new AskedAnswers(sheet).Write();
    }

    /// <summary>What the beam rests on, and the results that only some beams have.</summary>
    public void WriteFurther()
    {
        if (new SettlingSteps(sheet).Contact() is { Count: > 0 } contact)
        {
            sheet.Say($"{contact}");
        }

        new AskedAnswers(sheet).Write(FurtherResults.Of(sheet.Beam));
    }

    private void WriteWhatIsAsked()
    {
        // The other methods reach their values without the curves.
        var readsCurves =
            sheet.Options.Method is not (SolutionMethod.MomentArea or SolutionMethod.UnitLoad or >= SolutionMethod.Castigliano);
        if (sheet.ShowsFormulas && Wanted.Length > 0 && readsCurves)
        {
            WriteCurves(SheetPart.Working);
            var largest = sheet.Asked.Select(asked => asked.Query)
                .Where(query => query == Query.Extreme(query.Field, 0, sheet.Model.Length));
            maxima.Write(SheetPart.Working, largest.Select(query => query.Field).Distinct());
        }

        new EnergySteps(sheet).Write();
        WriteAnswers();
    }

    private void WriteAll()
    {
        if (sheet.ShowsFormulas)
        {
            WriteFormulas();
        }

        if (!sheet.ShowsFormulas || sheet.Model.HasValuesFor(sheet.Points))
        {
            WriteNumbers();
        }

        sheet.Begin("Further results", SheetPart.Answer);
        WriteFurther();
    }

    private void WriteFormulas()
    {
        WriteCurves(SheetPart.Answer);
        sheet.Begin("Values at points", SheetPart.Answer);
        foreach (var at in sheet.Points)
        {
            WritePoint(at);
        }

        maxima.Write(SheetPart.Answer, [Field.Deflection, Field.Moment]);
    }

    private void WriteCurves(SheetPart part)
    {
        sheet.Begin("The curves", part);
        var regions = Attempt.IfDecided(() => solution.Shear.Regions).Value ?? [];
        var inBrackets =
            regions.Count == 0 || (sheet.Options.Method == SolutionMethod.Macaulay && regions.Count > 1 && sheet.Beam is MacaulayBeam);
        var how = sheet.Options.Method switch
        {
            SolutionMethod.Superposition => "Adding the cases",
            SolutionMethod.MomentArea or SolutionMethod.UnitLoad or >= SolutionMethod.Castigliano => "The same at any place",
            >= SolutionMethod.ThreeMoment => "With the reactions known, integrating from the left end of the beam",
            _ => "Putting these values back",
        };
        var named = sheet.Asked.Count == 0 ? ["shear, moment, slope and deflection"] : List(Wanted.Select(field => field.Name()));
        sheet.Add(new Paragraph(Of($"{how} gives the {named}.")) { IsOfWorking = true });
        foreach (var field in inBrackets ? Wanted : [])
        {
            // Over one EI, as it was integrated, the bracket form is far shorter.
            var scaled = solution.Solved.Brackets(field) * (field.IsBendingDisplacement() ? sheet.Beam.Ordered.Reference : 1);
            sheet.Box(
                Node.Multiply(field.IsBendingDisplacement() ? sheet.Rigidity : Node.One, sheet.Curve(field, Worksheet.X)),
                sheet.Style.Brackets(CurveLayout.Terms(scaled, field)));
        }

        for (var i = 0; i < regions.Count && (!inBrackets || (regions.Count <= MostRegionsToList && sheet.Asked.Count == 0)); i++)
        {
            var interval = (regions[i].From.Formula, regions[i].To.Formula);
            if (regions.Count > 1)
            {
                sheet.Say($"{(inBrackets && i == 0 ? "Without brackets, for" : "For")} {sheet.Interval(interval.Item1, interval.Item2)}:");
            }

            foreach (var field in inBrackets ? [Field.Deflection] : Wanted)
            {
                sheet.Add(
                    new Equation(
                        new(
                            [
                                sheet.Curve(field, Worksheet.X),
                                sheet.Style.Curve(solution[field].Regions[i])]))
                    { IsResult = !inBrackets, Interval = interval });
            }
        }
    }

    private void WritePoint(Formula at)
    {
        var place = new AskedPlace(solution, at);
        Formula Value(Field field, Side side) => place.Value(field, side).Formula;
        void Box(Field field, Side side) => sheet.Box(sheet.Curve(field, sheet.Show(at)), Value(field, side), field.Dimension(), side);

        var known = solution.Solved.WithPosition(solution.Solved.Assumptions, at);
        var jumps = solution.Fields.ToLookup(field => !Equality.IsZero(Value(field, Side.Left) - Value(field, Side.Right), known));
        var remark = (place.Jump, place.Apart) switch
        {
            ({ } jump, _) => Of($", which the values put at {sheet.Show(jump)}"),
            (_, { } other) => Of($", apart from {sheet.Show(other)}, which the values put there too"),
            _ => [],
        };
        sheet.Say($"At {sheet.Place(at)}{remark}:");
        WriteSides(jumps, "it", Box);
    }

    /// <summary>Writes the fields that do not jump at a place once, and the others for each side.</summary>
    private void WriteSides(ILookup<bool, Field> jumps, object place, Action<Field, Side> write)
    {
        jumps[false].ToList().ForEach(field => write(field, Side.Right));
        foreach (var side in jumps[true].Any() ? new[] { Side.Left, Side.Right } : [])
        {
            sheet.Say($"Just to the {(side == Side.Left ? "left" : "right")} of {place}:");
            jumps[true].ToList().ForEach(field => write(field, side));
        }
    }

    private void WriteNumbers()
    {
        var numbers = solution.Evaluate();
        var values = sheet.Original.Solved.Model;
        sheet.Begin("Numerical results", SheetPart.Answer);
        if (!values.Values.IsEmpty || !sheet.ShowsFormulas)
        {
            sheet.Say($"{(values.Values.IsEmpty ? "The results are numbers" : "The given values lead to these numbers")}.");
            foreach (var unknown in sheet.Beam.Ordered.Unknowns.Where(unknown =>
                unknown.Owner is SupportModel && (!sheet.ShowsFormulas || !sheet.Beam.ValueOf(unknown).IsConstant)))
            {
                BoxNumber(
                    new Node.Name(sheet.Letters.Of(unknown)),
                    numbers.Reactions[sheet.Model.Supports.IndexOf((SupportModel)unknown.Owner!)][unknown.Field],
                    unknown.Field);
            }
        }

        // A beam of bare numbers has had these in numbers already.
        var isRepeat = values.Values.IsEmpty && !sheet.Scale.HasUnits && sheet.ShowsFormulas;
        var atPoints = Array.FindAll(solution.Fields, numbers.Has);
        var others =
            solution.Fields.Where(field => field == Field.GroundPressure || (field == Field.AxialForce && sheet.Model.IsNonlinear));
        foreach (var at in isRepeat ? [] : sheet.Points)
        {
            WriteNumbersAt(at, atPoints, numbers);
        }

        foreach (var field in isRepeat ? [] : others.Prepend(Field.Moment).Prepend(Field.Deflection))
        {
            var (x, value) = numbers[field].Maximum();
            var isExact = x == 0 || Rational.Parse(DecimalText.Round(Rational.FromDouble(x), Digits).ToString()) == Rational.FromDouble(x);
            sheet.Say(
                $"The largest {field.Name()} is at "
                + $"{new Relation([Worksheet.X, Number(x)], isExact ? '=' : '≈')}"
                + $"{sheet.Amount(Rational.FromDouble(x), Dimension.OfLength)[1]}:");
            BoxNumber(maxima.NameOf(field), value, field);
        }

        // A slope that is too large stands among the warnings.
        var slope = numbers.CheckSlope();
        if (isRepeat || !slope.IsSmall)
        {
            return;
        }

        var verdict = sheet.Model.Theory == Theory.Large ? "allowed for by the exact curvature" : "small enough for this theory";
        sheet.Say($"The largest slope, {Number(Math.Abs(slope.LargestSlope.Value))}\u00A0rad, is {verdict}.");
    }

    private void WriteNumbersAt(Formula at, Field[] fields, NumericSolution numbers)
    {
        var x = sheet.Model.Valued(at).ToDouble();
        string Rounded(Field field, Side side) => sheet.Scale.Text(Noise.Shown(numbers[field].Shown(x, side), field), field, Digits);
        void Box(Field field, Side side) => BoxNumber(sheet.Curve(field, sheet.Show(at)), numbers[field].Shown(x, side), field, side);

        WriteSides(fields.ToLookup(field => Rounded(field, Side.Left) != Rounded(field, Side.Right)), sheet.Place(at), Box);
    }

    private Node Number(double value) => DecimalLayout.Number(Rational.FromDouble(value), Digits);

    private void BoxNumber(Node name, double value, Field field, Side side = Side.Right)
    {
        var (unit, factor) = sheet.Scale.Of(field);
        sheet.Add(new Equation(new([name, Number(Noise.Shown(value, field) * factor)], '≈')) { IsResult = true, Side = side, Unit = unit });
    }

    /// <summary>All that the answers need in order to be read without their working.</summary>
    public static List<object> Conventions(Worksheet sheet)
    {
        var direction = sheet.Model.Convention == SignConvention.Up ? "upward" : "downward";
        var definitions = Relation.Defining(sheet.Style.Names.Definitions);
        if (sheet is { ShowsFormulas: true, Model.IsStandIn: false } && sheet.Beam.Ordered.Reference is { IsConstant: true } reference)
        {
            definitions.Add(new([sheet.Rigidity, sheet.Show(reference)]));
        }

        return
        [
            sheet.Model.IsStandIn
                ? "Reactions and movements are positive to the right, upward and counter-clockwise. In a member, x runs from its first "
                    + "point; seen with that on the left, moments are positive sagging. Axial forces are positive in tension."
                : $"Reactions are positive upward and counter-clockwise, moments sagging, and deflection {direction}.",
            TheoryNote.Of(sheet.Model) is { } theory ? $" {theory}" : "",
            sheet.Scale.HasUnits ? $" Formulas are in {sheet.Scale.WorkingUnits}." : "",
            .. definitions.Count == 0 ? [] : Sentence.Of($" Here {Sentence.List(definitions)}."),
            .. sheet.Assumed.Count == 0 ? [] : Sentence.Of($" The results hold for {Sentence.List(sheet.Assumed)}."),
            .. sheet.ShowsFormulas && !sheet.Beam.HasGeneralFormulas ? CoupledMethod.RangeOfFormulas(sheet) : [],
        ];
    }
}
