using System.Text.Json;

namespace Deflection.Problems;

/// <summary>Writes a solution as JSON.</summary>
internal static class SolutionJson
{
    private const int Digits = 15;

    public static string Write(Solution solution, IReadOnlyList<Formula> places, SummaryOptions? question = null) => Json.Write(json =>
    {
        var fields = solution.Fields;
        json.WriteNumber("format", 1);
        json.WriteString("convention", solution.Beam.Convention == SignConvention.Up ? "up" : "down");
        json.WriteStrings("assumptions", solution.Assumptions);
        if (solution.AssumedFromValues.Count > 0)
        {
            json.WriteStrings("assumedFromValues", solution.AssumedFromValues);
        }

        var model = solution.Solved.Model;
        json.WriteWarnings(solution.Warnings);
        json.WriteFormulas(
            DescriptionWarnings.LoadsNotApplied(solution.Solved.Ordered.Given).Select(warning => ("loading", (object?)warning.Message)));

        if (question is not null)
        {
            WriteAnswers(json, solution, question);
        }

        WriteFurther(json, solution);
        if (solution.HasFormulas)
        {
            WriteFormulas(json, solution, places);
        }
        else
        {
            json.WriteString("formulasReason", solution.Obstacle!.Message);
        }

        if (model.HasValuesFor(places) || !solution.HasFormulas)
        {
            json.WriteObject(
                "numeric", () => WriteNumbers(json, places.Select(place => model.Valued(place).ToDouble()), solution.Evaluate(), fields));
        }
    });

    private static void WriteAnswers(Utf8JsonWriter json, Solution solution, SummaryOptions question)
    {
        QuestionSummary.Wording(solution, question).ForEach(wording => json.WriteString("question", wording.Text.Replace('\u00A0', ' ')));
        var asked = AskedResult.Read(question.Ask, solution.Solved);
        var beam = AskedPlace.Ordering(solution, AskedResult.PlacesOf(asked)).Solved;
        if (asked.Count == 0)
        {
            return;
        }

        WriteResults(json, "answers", asked, _ => beam);
    }

    public static void WriteResults(Utf8JsonWriter json, string key, List<AskedResult> results, Func<string, SolvedBeam> beamFor) =>
        json.WriteObjects(key, results.SelectMany(result => result.Parts(beamFor(result.Label)), (result, query) => (result.Label, query)),
            part =>
        {
            var answer = Answer.ToLabel(beamFor(part.Label), part.query);
            var isExact = !answer.IsAtValues && !answer.Formula.Contains<IsolatedRootAtom>();
            json.WriteFormulas(
                ("label", part.Label), ("subject", part.query.Subject), ("formula", isExact ? answer : answer.ToString(Digits)));
            json.WriteNumbers(AskedResult.NumberOf(answer) is { } number ? [("number", number)] : []);
        });

    /// <summary>What only some beams have: unknowns, an impact factor, layers, and supports that can let go.</summary>
    private static void WriteFurther(Utf8JsonWriter json, Solution solution)
    {
        var beam = solution.Solved;
        if (FurtherResults.Of(beam) is { Count: > 0 } results)
        {
            WriteResults(json, "results", results, _ => beam);
        }

        if (solution.Finding?.Roots.FindAll(root => root.Objection is not null) is { Count: > 0 } dropped)
        {
            json.WriteStrings("droppedRoots", dropped.Select(root => new UnknownRoot(solution.Finding.Posed, root).ToString()));
        }

        if (beam.Ordered.Settled is { Posed.Model.HasContact: true } settled)
        {
            json.WriteObjects("contact", OneWaySupports.Indices(settled.Posed.Model).Select(index => solution.Reactions[index]), reaction =>
            {
                json.WriteFormulas(("at", reaction.At));
                json.WriteBoolean("touches", reaction.Touches);
            });
            json.WriteObjects("lifted", settled.Lifted, stretch =>
                json.WriteNumbers(("from", beam.Model.Valued(stretch.From).ToDouble()), ("to", beam.Model.Valued(stretch.To).ToDouble())));
        }
    }

    private static void WriteFormulas(Utf8JsonWriter json, Solution solution, IReadOnlyList<Formula> places)
    {
        var fields = solution.Fields;
        IEnumerable<(string, object?)> Each(Func<Curve, object> value) =>
            fields.Select(field => (Key(field), (object?)value(solution[field])));

        json.WriteObjects("reactions", solution.Reactions, reaction =>
        {
            json.WriteFormulas(("at", reaction.At), ("force", reaction.Force), ("moment", reaction.Moment));
            json.WriteFormulas(fields.Contains(Field.AxialForce) ? [("axialForce", reaction.AxialForce)] : []);
        });
        json.WriteObject("constants", () => json.WriteFormulas(("C1", solution.C1), ("C2", solution.C2)));
        json.WriteObject("brackets", () => json.WriteFormulas(Each(curve => curve)));
        var ordered = Attempt.IfDecided(() => solution.Shear.Regions);
        if (ordered.Value is { } regions)
        {
            json.WriteObjects(
                "regions",
                Enumerable.Range(0, regions.Count),
                i => json.WriteFormulas([("from", regions[i].From), ("to", regions[i].To), .. Each(curve => curve.Regions[i].Value)]));
        }
        else
        {
            json.WriteFormulas(("regions", null), ("regionsReason", ordered.Reason));
        }

        json.WriteObjects("points", places.Select(at => new AskedPlace(solution, at)), place =>
        {
            json.WriteFormulas(("at", new Expr(place.At)));
            json.WriteFormulas(place.Jump is { } jump ? [("jumpAt", new Expr(jump))] : []);
            json.WriteObject("left", () => json.WriteFormulas(Each(curve => place.Value(curve.Field, Side.Left))));
            json.WriteObject("right", () => json.WriteFormulas(Each(curve => place.Value(curve.Field, Side.Right))));
        });
        if (!solution.Solved.Model.Sections.IsEmpty)
        {
            static Answer? ClosedForm(Func<Answer> find) =>
                Attempt.IfAnswerable(find).Value is { IsClosedForm: true } stress ? stress : null;
            json.WriteFormulas(
                ("maxStress", ClosedForm(() => solution.LargestStress())),
                ("maxShearStress", ClosedForm(() => solution.LargestShearStress())));
        }

        json.WriteObject(
            "extremes",
            () => Array.ForEach(
                [.. Enumerable.Reverse(Fields.Bending)], field => json.WriteObject(Key(field), () => WriteExtreme(json, solution[field]))));
    }

    private static string Key(Field field) => BeamReader.WordFor(field);

    private static void WriteExtreme(Utf8JsonWriter json, Curve curve)
    {
        static Expr? Exact(Expr? value) => value?.Formula.Contains<IsolatedRootAtom>() == false ? value : null;

        var (extreme, failure) = Attempt.IfAnswerable(curve.Maximum);
        json.WriteFormulas(
            ("at", Exact(extreme?.At)),
            ("value", Exact(extreme?.Value)),
            ("approximateAt", extreme?.At.ToString(Digits)),
            ("approximateValue", extreme?.Value.ToString(Digits)));
        json.WriteFormulas(failure is null ? [] : [("reason", failure.Message)]);
    }

    private static void WriteNumbers(Utf8JsonWriter json, IEnumerable<double> places, NumericSolution numbers, Field[] all)
    {
        var fields = Array.FindAll(all, numbers.Has);
        json.WriteObjects("reactions", numbers.Reactions, reaction =>
        {
            json.WriteNumbers(("at", reaction.At), ("force", reaction.Force), ("moment", reaction.Moment));
            json.WriteNumbers(fields.Contains(Field.AxialForce) ? [("axialForce", reaction.AxialForce)] : []);
        });
        json.WriteObjects("points", places, x =>
        {
            json.WriteNumbers(("at", x));
            json.WriteObject("left", () => json.WriteNumbers(fields.Select(field => (Key(field), numbers[field].At(x, Side.Left)))));
            json.WriteObject("right", () => json.WriteNumbers(fields.Select(field => (Key(field), numbers[field].At(x)))));
        });
        json.WriteObject("extremes", () => Array.ForEach([.. fields, .. numbers.Stresses], field => json.WriteObject(Key(field), () =>
        {
            var (at, value) = numbers[field].Maximum();
            json.WriteNumbers(("at", at), ("value", value));
        })));
        json.WriteObjects("contraflexure", numbers.PointsOfContraflexure(), at => json.WriteNumbers(("at", at)));
        json.WriteSlope(numbers.CheckSlope());
        if (fields.Contains(Field.GroundPressure))
        {
            json.WriteBoolean("liftsOffFoundation", numbers.LiftsOffFoundation);
        }
    }

    public static void WriteSlope(this Utf8JsonWriter json, SlopeCheck check) => json.WriteObject("smallDeflection", () =>
    {
        json.WriteNumbers(("largestSlope", check.LargestSlope.Value), ("curvatureError", Math.Min(check.CurvatureError, double.MaxValue)));
        json.WriteBoolean("holds", check.IsSmall);
    });
}
