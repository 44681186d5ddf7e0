using System.Collections.Immutable;
using static Deflection.Reports.Sentence;
using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>Writes a check against requirements as an engineer would file it: each formula, the numbers put in, and the result.</summary>
internal sealed class CalculationSheet
{
    private const int Digits = 4;

    // Fibres whose stresses agree to this part tie, and the bottom one is shown.
    private const double TieOfFibres = 1e-9;

    private readonly SizingReport report;
    private readonly BeamModel model;
    private readonly Substitution values;

    public CalculationSheet(Sizing sizing, ExplainOptions options)
    {
        report = new(sizing, options.Units);
        Sheet = new(new(sizing.Solved), options with { SignificantDigits = options.SignificantDigits ?? 5, Points = [] });
        model = report.Sizing.Model;
        values = new(model.Values);
        WriteBeam();
        WriteLoads();
        WriteSection();
        if (report.Check.Envelope is { } envelope)
        {
            WriteReactions(envelope);
        }

        if (options.IncludeFigures && report.Check.Envelope is not null)
        {
            Sheet.Begin("Envelopes");
            Sheet.Add(new Illustration(new(new EnvelopeFigure(report.Scale, options with { Title = null, NumericLabels = true }).Build())));
        }

        report.Check.Checks.ToList().ForEach(WriteCheck);
        WriteSummary();
    }

    public Worksheet Sheet { get; }

    private UnitScale Scale => report.Scale;

    private static Node Number(double value) => DecimalLayout.Number(Rational.FromDouble(value), Digits);

    private static Paragraph Cell(params object[] parts) => new(parts);

    private void WriteBeam()
    {
        Sheet.Begin("Beam");
        var statement = new ProblemStatement(Sheet);
        var supports = Sheet.Beam.Ordered.Stations.Select(station => station.Support).OfType<SupportModel>().Select(statement.Describe);
        Sheet.Say(
            $"The beam has the length {Sheet.Amount(model.Length, Dimension.OfLength)}. It is held by "
            + $"{List(supports.Concat(statement.Foundation()))}.{statement.Joints()}");
        var given = Sheet.Original.Solved.Ordered.Given;
        var list = given.Values.Keys.Order().Select(symbol =>
            Of($"{new Name(symbol.Name)} = {UnicodeText.Typeset(given.ValueText(symbol))}")).ToList();
        Sheet.Say(
            $"{(list.Count > 0 ? Of($"The values are {List(list)}. ") : [])}The material is linear elastic. "
            + $"{TheoryNote.Of(model) ?? "The theory is first order."}");
    }

    private void WriteLoads()
    {
        Sheet.Begin("Loads");
        var statement = new ProblemStatement(Sheet);
        object Describe(LoadModel load) => load switch
        {
            MovingLoad moving => List([
                .. moving.Axles.Select(axle =>
                    Of($"an axle of {Sheet.Amount(axle.Force, Dimension.OfForce)} at the offset "
                        + $"{Sheet.Amount(axle.Offset, Dimension.OfLength)}")),
                .. moving.Lane is null
                    ? []
                    : new[] { Of($"a lane load of {Sheet.Amount(moving.Lane, Dimension.OfForcePerLength)} wherever it does harm") }]),
            SpreadLoad { IsSelfWeight: true } weight => Of($"its own weight, at {Sheet.Amount(weight.Start, weight.Dimension)}"),
            _ => statement.Describe(load),
        };

        foreach (var loads in model.Loads.GroupBy(load => load.Case))
        {
            var subject = loads.Key is null ? "The beam carries" : $"The case {loads.Key} is";
            var pattern = model.Patterned.Contains(loads.Key!) ? " Each span carries its share, or none." : "";
            Sheet.Say($"{subject} {List(loads.Select(Describe))}.{pattern}");
        }

        foreach (var combination in model.Combinations)
        {
            var parts = combination.Factors.Select(part => Of($"{Sheet.Show(part.Factor)} times {part.Case}"));
            Sheet.Say($"The combination {combination.Name} takes {List(parts)}.");
        }
    }

    /// <summary>The section at a place, with its sizes as numbers in the units of a section.</summary>
    private SectionModel SectionAt(double x, Side side)
    {
        var segments = Sheet.Beam.Ordered.Segments.ToList();
        double[] ends = [0, .. segments.Select(segment => PreciseEvaluator.ToDouble(values.Apply(segment.To)))];
        var section = segments[Piecewise.Locate(ends, x, side)].Flexibility.Section!;
        Formula Size(string key) =>
            Substitution.At(values.Apply(section.Sizes[key]), Rational.FromDouble(x)) * Rational.FromDouble(
                Scale.OfSection(SectionModel.DimensionOf(key)).Factor);

        return section with { Sizes = section.Keys.ToImmutableDictionary(key => key, Size) };
    }

    private void WriteSection()
    {
        if (model.Sections.IsEmpty)
        {
            return;
        }

        Sheet.Begin("Section");
        var (x, side) = report.Check.Checks is [var first, ..] ? (first.Largest.X, first.Largest.Side) : (0, Side.Right);
        var section = SectionAt(x, side);
        var isUniform = model.Sections is [var only] && !only.Sizes.Values.Any(size => size.DependsOn(Symbol.X));
        Relation Size(string key) => new([new Name(SectionDrawing.LetterOf(key)), Number(PreciseEvaluator.ToDouble(section.Sizes[key]))]);

        var sizes = section.Keys.Select(key => Of($"{Size(key)}{UnitOf(SectionModel.DimensionOf(key))}"));
        var where = isUniform ? "The" : $"At x = {Scale.Text(x, Dimension.OfLength, Digits)}, the";
        var note = section.Note is null ? "" : " " + section.Note;
        Sheet.Say($"{where} section{(section.Name is null ? "" : " " + section.Name)} has {List(sizes)}.{note}");
        if (section.Shape == SectionShape.Given)
        {
            return;
        }

        if (Sheet.Options.IncludeFigures)
        {
            Sheet.Add(
                new Illustration(new(
                    new SectionDrawing(section, size => Scene.Number(PreciseEvaluator.ToDouble(size)), Sheet.Options.Width).Build(null))));
        }

        if (section.Shape == SectionShape.Layers)
        {
            var depth = Number(PreciseEvaluator.ToDouble(new LayeredSection(section).NeutralAxis));
            Sheet.Say($"Its neutral axis lies {depth}{UnitOf(Dimension.OfLength)} below the top.");
            return;
        }

        var (area, second, top, bottom, _) = (section with
        {
            Sizes = section.Keys.ToImmutableDictionary(key =>
            key, key => Formula.Of(new Symbol(SectionDrawing.LetterOf(key))))
        }).Properties;
        var numbers = section.Keys.ToDictionary(SectionDrawing.LetterOf, key => PreciseEvaluator.ToDouble(section.Sizes[key]));
        var known = section.Properties;
        WriteWorked("A", Layout.Default.Of(area), numbers, PreciseEvaluator.ToDouble(known.Area), Scale.OfSection(new(0, 2)).Unit);
        numbers["I"] = PreciseEvaluator.ToDouble(known.SecondMoment);
        WriteWorked("I", Layout.Default.Of(second), numbers, numbers["I"], Scale.OfSection(new(0, 4)).Unit);
        (string, Formula, Formula)[] moduli = top!.Equals(bottom)
            ? [("W", top, known.TopModulus!)]
            : [("W_t", top, known.TopModulus!), ("W_b", bottom!, known.BottomModulus!)];
        foreach (var (name, modulus, value) in moduli)
        {
            WriteWorked(
                name,
                Layout.Default.Of(Formula.Of(new Symbol("I")) * modulus / second),
                numbers,
                PreciseEvaluator.ToDouble(value),
                Scale.OfSection(new(0, 3)).Unit);
        }
    }

    private string UnitOf(Dimension dimension) => Scale.HasUnits ? "\u00A0" + Scale.OfSection(dimension).Unit : "";

    private void WriteWorked(string name, Node formula, IReadOnlyDictionary<string, double> numbers, double result, string unit)
    {
        var putIn =
            formula.Replace(node => node is Name letter && numbers.TryGetValue(letter.Text, out var number) ? Number(number) : null);
        Sheet.Add(new Equation(Relation.Equal(new Name(name), formula, putIn, Number(result))) { Unit = unit });
    }

    private void WriteReactions(NumericEnvelope envelope)
    {
        Sheet.Begin("Reactions");
        Sheet.Say($"Forces are positive upward, and moments counter-clockwise.");
        Paragraph Amount(ReactionEnvelope reaction, Field field, int sense) =>
            Cell(Scale.Text(reaction.Find(field, sense).Value, field, Digits));
        var rows =
            from pair in Sheet.Model.Supports.Zip(envelope.Reactions).OrderBy(pair => pair.Second.At)
            from kind in new Reaction(Sheet.Beam, pair.First).Kinds()
            let place = Scale.Text(pair.Second.At, Dimension.OfLength)
            select new[] { Cell(place), Cell(kind.Name), Amount(pair.Second, kind.Field, -1), Amount(pair.Second, kind.Field, 1) };
        Sheet.Add(new Table([[Cell("Support at"), Cell("Reaction"), Cell("Lowest"), Cell("Highest")], .. rows]));
    }

    private void WriteCheck(RequirementCheck check)
    {
        Sheet.Begin(report.Name(check));
        if (check.Kind == RequirementKind.Frequency)
        {
            Sheet.Say($"{report.Line(check)}");
            return;
        }

        var field = SizingReport.FieldOf(check);
        var (unit, factor) = Scale.Of(field);
        var largest = check.Largest;
        var under = largest.Arrangement.ToString() is { Length: > 0 } words ? $", under {words}" : "";
        Sheet.Say($"It is largest at {new Relation([Worksheet.X, Number(largest.X)])}{Sheet.Amount(1, Dimension.OfLength)[1]}{under}.");
        var name = field switch { Field.TopStress => "sigma", Field.ShearStress => "tau", Field.Deflection => "delta", _ => "N" };
        if (field.IsStress())
        {
            WriteStress(name, check, unit, factor);
        }
        else
        {
            Sheet.Add(new Equation(new([new Name(name), Number(largest.Value * factor)])) { Unit = unit });
            WriteAllowed(name + "_lim", check, unit, factor);
        }

        var ratio = new Relation(
            [Divide(new Name(name), new Name(name + "_lim")), Divide(
                Number(largest.Value * factor), Number(check.Allowed * factor)), Number(check.Utilization)]);
        Sheet.Add(new Equation(ratio) { IsResult = true });
        Sheet.Say($"The utilisation is {SizingReport.Percent(check.Utilization)}, so the check {(check.Passes ? "passes" : "FAILS")}.");
    }

    private void WriteAllowed(string name, RequirementCheck check, string unit, double factor)
    {
        var allowed = check.Allowed * factor;
        if (check.Divisor is not { } divisor)
        {
            Sheet.Add(new Equation(new([new Name(name), Number(allowed)])) { Unit = unit });
            return;
        }

        var whole = check.Kind == RequirementKind.Deflection ? "L" : "N_cr";
        if (check.Kind != RequirementKind.Deflection)
        {
            var plane =
                check.Kind == RequirementKind.Buckling ? "in the plane of the beam" : "out of the plane, with the same end conditions";
            Sheet.Say($"The elastic critical load {new Name(whole)} is that {plane}. The safety factor is {Number(divisor)}.");
        }

        var numbers = new Dictionary<string, double> { [whole] = allowed * divisor };
        WriteWorked(name, new Fraction(new Name(whole), Number(divisor)), numbers, allowed, unit);
    }

    /// <summary>The numbers are in the units of the section and of the stress: N and mm, or kip and in.</summary>
    private void WriteStress(string name, RequirementCheck check, string unit, double factor)
    {
        var (x, side, stress) = (check.Largest.X, check.Largest.Side, check.Largest.Value * factor);
        var section = SectionAt(x, side);
        if (section.Shape == SectionShape.Layers)
        {
            Sheet.Say($"It is that of the layer which is stressed most, with plane sections staying plane:");
            Sheet.Add(new Equation(new([new Name(name), Number(stress)])) { Unit = unit });
            return;
        }

        var (area, second, top, bottom, _) = section.Properties;
        var perForce = factor * Scale.OfSection(new(0, 2)).Factor;
        if (check.Kind == RequirementKind.ShearStress)
        {
            var ofSection = PreciseEvaluator.ToDouble(Stresses.Of(Field.ShearStress, section, Assumptions.None)[0].Factor);
            var isGiven = section.Shape == SectionShape.Given;
            Sheet.Say(
                $"There the shear is {Scale.Text(stress / ofSection / perForce, Field.Shear, Digits)} in size, and the stress is "
                + $"{(isGiven ? "taken over the shear area" : "VQ/(I t), with Q/t at its largest over the depth")}.");
            var terms = new Dictionary<string, double>
            {
                ["V"] = stress / ofSection,
                ["A_s"] = 1 / ofSection,
                ["I"] = PreciseEvaluator.ToDouble(second),
                ["q"] = ofSection * PreciseEvaluator.ToDouble(second),
            };
            var formula = isGiven
                ? Divide(new Name("V"), new Name("A_s"))
                : Multiply(Divide(new Name("V"), new Name("I")), Divide(new Name("Q"), new Name("t")));
            var putIn = isGiven
                ? Divide(Number(terms["V"]), Number(terms["A_s"]))
                : Multiply(Divide(Number(terms["V"]), Number(terms["I"])), Number(terms["q"]));
            Sheet.Add(new Equation(new([new Name(name), formula, putIn, Number(stress)])) { Unit = unit });
            return;
        }

        var state = check.Largest.Arrangement.ToBeam().Solve().Evaluate();
        var isTop = Math.Abs(state.TopStress.At(x, side)) > Math.Abs(state.BottomStress.At(x, side)) * (1 + TieOfFibres);
        var sign = Math.Sign((isTop ? state.TopStress : state.BottomStress).At(x, side));
        var (moment, axial) = (state.Moment.At(x, side), state.AxialForce.At(x, side));
        var withAxial = axial == 0 ? "" : $" and the axial force {Scale.Text(axial, Field.AxialForce, Digits)}";
        Sheet.Say($"There the moment is {Scale.Text(moment, Field.Moment, Digits)}{withAxial}.");
        var modulus = top!.Equals(bottom) ? "W" : isTop ? "W_t" : "W_b";
        Node Term(string above, double value, string below) =>
            value == 0 ? Zero : Multiply(Of(sign * Math.Sign(value)), Divide(new Name(above), new Name(below)));

        var numbers = new Dictionary<string, double>
        {
            ["M"] = Math.Abs(moment) * perForce * Scale.OfSection(Dimension.OfLength).Factor,
            ["N"] = Math.Abs(axial) * perForce,
            ["A"] = PreciseEvaluator.ToDouble(area),
            [modulus] = PreciseEvaluator.ToDouble(isTop ? top : bottom!),
        };
        WriteWorked(
            name, Layout.PositiveFirst([Term("M", isTop ? -moment : moment, modulus), Term("N", axial, "A")]), numbers, stress, unit);
    }

    private void WriteSummary()
    {
        Sheet.Begin("Summary");
        var rows = report.Check.Checks.Select(check => new[]
        {
            Cell(report.Name(check)),
            Cell(report.Text(check.Largest.Value, check)),
            Cell(report.Text(check.Allowed, check)),
            Cell(SizingReport.Percent(check.Utilization)),
        });
        Paragraph[] verdict =
        [
            Cell(report.Check.Passes ? "The beam passes" : "The beam FAILS"),
            Cell(),
            Cell(),
            Cell(SizingReport.Percent(report.Check.Utilization)),
        ];
        Sheet.Add(
            new Table([[Cell("Check"), Cell("Largest"), Cell("Allowed"), Cell("Utilisation")], .. rows, verdict]) { HasTotal = true });
        Sheet.Say($"{report.NotChecked}");
        Sheet.Warn(report.Check.Warnings);
    }
}
