using static Deflection.Reports.Sentence;

namespace Deflection.Reports;

/// <summary>Writes what every method ends with: the curves, the values asked for, the maxima, numbers and diagrams.</summary>
internal sealed class Conclusions(Worksheet sheet)
{
    private const int MostRegionsToList = 8;

    private readonly Solution solution = sheet.Solution;

    public void Write()
    {
        if (sheet.ShowsFormulas)
        {
            WriteFormulas();
        }

        if (!sheet.ShowsFormulas || sheet.Model.HasValuesFor(sheet.Points))
        {
            WriteNumbers();
        }

        if (sheet.Options.IncludeFigures)
        {
            sheet.Begin("Diagrams");
            sheet.Add(new Illustration(new(FigureBuilder.Build(sheet.Scale, solution.Fields, sheet.Options with { Title = null }))));
        }
    }

    private void WriteFormulas()
    {
        WriteCurves();
        sheet.Begin("Values at points");
        foreach (var at in sheet.Points)
        {
            WritePoint(at);
        }

        sheet.Begin("Maximum");
        foreach (var field in sheet.Model.IsCoupled ? [] : new[] { Field.Deflection, Field.Moment })
        {
            WriteMaximum(field);
        }
    }

    private void WriteCurves()
    {
        sheet.Begin("The curves");
        var regions = Attempt.Of(() => solution.Shear.Regions, out _) ?? [];
        var inBrackets = regions.Count == 0 || (sheet.Options.Method == SolutionMethod.Macaulay && regions.Count > 1 && !sheet.Model.IsCoupled);
        sheet.Say(
            $"{(sheet.Options.Method == SolutionMethod.Superposition ? "Adding the cases" : "Putting these values back")} gives the "
            + $"shear, moment, slope and deflection.");
        foreach (var field in inBrackets ? solution.Fields : [])
        {
            // Over one EI, as it was integrated, the bracket form is far shorter.
            var scaled = solution.Solved.Brackets(field) * (field.IsBendingDisplacement() ? sheet.Beam.Ordered.Reference : 1);
            sheet.Box(
                Node.Multiply(field.IsBendingDisplacement() ? sheet.Rigidity : Node.One, sheet.Curve(field, Worksheet.X)),
                sheet.Style.Brackets(CurveLayout.Terms(scaled, field)));
        }

        for (var i = 0; i < regions.Count && (!inBrackets || regions.Count <= MostRegionsToList); i++)
        {
            var interval = (regions[i].From.Formula, regions[i].To.Formula);
            if (regions.Count > 1)
            {
                sheet.Say($"{(inBrackets && i == 0 ? "Without brackets, for" : "For")} {sheet.Interval(interval.Item1, interval.Item2)}:");
            }

            foreach (var field in inBrackets ? [Field.Deflection] : solution.Fields)
            {
                sheet.Add(
                    new Equation(
                        new(
                            [
                                sheet.Curve(field, Worksheet.X),
                                sheet.Style.Curve(solution[field].Regions[i].Value)]))
                    { IsResult = !inBrackets, Interval = interval });
            }
        }
    }

    private void WritePoint(Formula at)
    {
        Formula Value(Field field, Side side) => solution[field].At(new(at), side).Formula;
        void Box(Field field, Side side) => sheet.Box(sheet.Curve(field, sheet.Show(at)), Value(field, side), field.Dimension(), side);

        var known = solution.Solved.WithPosition(solution.Solved.Assumptions, at);
        var jumps = solution.Fields.ToLookup(field => !Equality.IsZero(Value(field, Side.Left) - Value(field, Side.Right), known));
        sheet.Say($"At {sheet.Place(at)}:");
        jumps[false].ToList().ForEach(field => Box(field, Side.Right));
        foreach (var side in jumps[true].Any() ? new[] { Side.Left, Side.Right } : [])
        {
            sheet.Say($"Just to the {(side == Side.Left ? "left" : "right")} of it:");
            jumps[true].ToList().ForEach(field => Box(field, side));
        }
    }

    private Node Largest(Field field) => new Node.Name(sheet.Letters.Of(field).Split('_')[0] + "_max");

    private Relation Inequality(Formula positive) =>
        InequalityLayout.Sides(sheet.Beam.Assumptions.FactOf(positive)) is var (lower, upper) && lower.IsZero
            ? new([sheet.Show(upper), Node.Zero], '>')
            : new([sheet.Show(lower), sheet.Show(upper)], '<');

    /// <summary>Where the symbols leave a maximum open, takes the case that the values are in, or else the first that decides it.</summary>
    private Extreme Maximum(Field field, List<Formula> conditions)
    {
        try
        {
            return solution[field].Maximum();
        }
        catch (UndecidedException open) when (open is { Suggestions.Count: > 0 } and not UndecidedOrderException)
        {
            var known = sheet.Beam.Assumptions;
            var values = new Substitution(sheet.Model.Values);
            foreach (var fact in open.Suggestions.SelectMany(InequalityParser.Parse))
            {
                if (known.Sign(fact) is null && known.Sign(values.Apply(fact)) is not < 0)
                {
                    known = known.With(fact);
                    conditions.Add(fact);
                }
            }

            return new Solution(BeamSolver.Solve(sheet.Model.Assuming([.. conditions])))[field].Maximum();
        }
    }

    private void WriteMaximum(Field field)
    {
        var conditions = new List<Formula>();
        if (Attempt.Of(() => Maximum(field, conditions), out _) is not { } extreme)
        {
            sheet.Say($"Where the {field.Name()} is largest depends on the proportions of the problem, so no one formula gives it.");
            return;
        }

        if (extreme.Value.Formula.IsZero)
        {
            sheet.Say($"The {field.Name()} is zero everywhere.");
            return;
        }

        var at = extreme.At.Formula;
        var name = Largest(field);
        var place = sheet.Define(sheet.Letters.Fresh("x_" + sheet.Letters.Of(field).Replace("_", "", StringComparison.Ordinal)), at);
        var isBoundary = at.Equals(sheet.Model.Length) || sheet.Beam.Regions.Any(region => region.From.Equals(at));
        var byShear = field == Field.Moment && !sheet.Model.HasDistributedCouple;
        var stationary = new Relation([sheet.Curve(byShear ? Field.Shear : field, sheet.Show(place), byShear ? 0 : 1), Node.Zero]);
        var where = isBoundary
            ? Of($"at {(at.IsZero || at.Equals(sheet.Model.Length) ? "an end of the beam" : "the boundary between two regions")}")
            : Of($"where {stationary}");
        var opening = conditions.Count == 0 ? ["The"] : Of($"For {List(conditions.Select(Inequality))}, the");
        sheet.Say($"{opening} {field.Name()} is largest in size {where}:");
        sheet.Box(sheet.Show(place), at, Dimension.OfLength);
        sheet.Box(name, extreme.Value.Formula, field.Dimension());
    }

    private void WriteNumbers()
    {
        var numbers = solution.Evaluate();
        var values = sheet.Original.Solved.Model;
        var digits = sheet.Digits ?? Worksheet.RoundedDigits;
        Node Number(double value) => DecimalLayout.Number(Rational.FromDouble(value), digits);
        void Box(Node name, double value, Field field) =>
            sheet.Add(
                new Equation(
                    new([name, Number(value * sheet.Scale.Of(field).Factor)], '≈'))
                { IsResult = true, Unit = sheet.Scale.Of(field).Unit });

        sheet.Begin("Numerical results");
        if (!values.Values.IsEmpty || !sheet.ShowsFormulas)
        {
            var given = List(values.Values.OrderBy(value => value.Key).Select(value => Given(value.Key, value.Value, values)));
            sheet.Say($"{(given.Count == 0 ? ["The results are"] : Of($"With {given}"))}:");
            foreach (var unknown in sheet.Beam.Ordered.Unknowns.Where(unknown =>
                unknown.Owner is SupportModel && (!sheet.ShowsFormulas || !sheet.Beam.ValueOf(unknown).IsConstant)))
            {
                Box(
                    new Node.Name(sheet.Letters.Of(unknown)),
                    numbers.Reactions[sheet.Model.Supports.IndexOf((SupportModel)unknown.Owner!)][unknown.Field],
                    unknown.Field);
            }
        }

        // A beam of bare numbers has had these in numbers already.
        var isRepeat = values.Values.IsEmpty && !sheet.Scale.HasUnits && sheet.ShowsFormulas;
        Field[] atPoints = sheet.ShowsFormulas ? [Field.Slope, Field.Deflection] : Array.FindAll(solution.Fields, numbers.Has);
        var others = solution.Fields.Where(field => field == Field.GroundPressure || (field == Field.AxialForce && sheet.Model.IsNonlinear));
        foreach (var (at, field) in sheet.Points.SelectMany(at => atPoints.Select(field => (at, field)))
            .Where(_ => !isRepeat))
        {
            Box(
                sheet.Curve(field, sheet.Show(at)),
                numbers[field].Shown(PreciseEvaluator.ToDouble(new Substitution(sheet.Model.Values).Apply(at))),
                field);
        }

        foreach (var field in isRepeat ? [] : others.Prepend(Field.Moment).Prepend(Field.Deflection))
        {
            var (x, value) = numbers[field].Maximum();
            var isExact = x == 0 || Rational.Parse(DecimalText.Round(Rational.FromDouble(x), digits).ToString()) == Rational.FromDouble(x);
            sheet.Say(
                $"The largest {field.Name()} is at "
                + $"{new Relation([Worksheet.X, Number(x)], isExact ? '=' : '≈')}"
                + $"{sheet.Amount(Rational.FromDouble(x), Dimension.OfLength)[1]}:");
            Box(Largest(field), value, field);
        }

        if (numbers.LiftsOffFoundation)
        {
            sheet.Say($"The beam lifts in places, where the ground would have to pull. If it cannot, these results do not hold.");
        }

        var slope = numbers.CheckSlope();
        var verdict = (slope.IsSmall, sheet.Model.Theory) switch
        {
            (_, Theory.Large) => "allowed for by the exact curvature",
            (true, _) => "small enough for this theory",
            _ => "too large for small-deflection theory: treat these numbers with caution, or use the theory of large deflections",
        };
        sheet.Say($"The largest slope, {Number(Math.Abs(slope.LargestSlope.Value))}\u00A0rad, is {verdict}.");
    }

    private object Given(Symbol symbol, Formula value, BeamModel original) => original.ValueUnits.TryGetValue(symbol, out var unit)
        ? Of($"{new Node.Name(symbol.Name)} = {UnicodeText.Typeset(unit.Text)}")
        : Of(
            $"{new Relation([new Node.Name(symbol.Name), DecimalLayout.Number(sheet.Scale.HasUnits ? sheet.Model.Values[symbol] : value, 10)])}");
}
