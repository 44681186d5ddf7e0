using static Deflection.Reports.Sentence;
using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>Virtual work: compatibility for the redundants, and then a unit load for each slope and deflection.</summary>
internal sealed class UnitLoadMethod(Worksheet sheet)
{
    private const int MostRedundants = 4;

    private readonly WorkedPlaces targets = new(sheet, SolutionMethod.UnitLoad);
    private readonly Statics statics = new(sheet);
    private readonly string virtualMoment = sheet.Letters.FirstFree("m", "mu");

    private Equilibrium Real => statics.Equilibrium;

    public void Write()
    {
        if (Real.Redundants.Count > MostRedundants)
        {
            throw targets.Refusal(FormattableString.Invariant($"the beam has more than {MostRedundants} redundants."));
        }

        statics.Write();
        WritePrinciple();
        if (!statics.IsDeterminate)
        {
            WriteCompatibility();
        }

        var loaded = new ForceSystem(Real, sheet.Resolve) { HasImposed = true };
        sheet.Begin("Bending moment");
        sheet.Say($"With the reactions known, a cut at any place gives the moment.");
        foreach (var stretch in targets.CutAt([]))
        {
            Introduce(stretch);
            var moment = Show(loaded.On(stretch, Field.Moment, targets.Known));
            sheet.Add(new Equation(new([sheet.Curve(Field.Moment, Worksheet.X), moment])) { Interval = (stretch.From, stretch.To) });
        }

        foreach (var at in targets.Places)
        {
            WriteMovement(loaded, at, Field.Deflection);
            WriteMovement(loaded, at, Field.Slope);
        }
    }

    private static PointLoad UnitAt(Formula at, Field field, int sign, Side? side) => new(field, at, sign, side ?? Side.Right);

    private Node Show(Formula moment) => sheet.Style.Expanded(moment);

    private void Introduce(Stretch stretch)
    {
        if (!stretch.From.IsZero || !stretch.To.Equals(sheet.Model.Length))
        {
            sheet.Say($"For {sheet.Interval(stretch.From, stretch.To)}:");
        }
    }

    private void Define(string name, Formula moment) =>
        sheet.Add(new Equation(new([new Call(name, Worksheet.X), Show(moment)])) { IsDefinition = true });

    private void WritePrinciple()
    {
        var model = sheet.Model;
        string?[] more =
        [
            model.Shear.IsGiven ? "the product of the two shears over the shear rigidity" : null,
            model.Loads.Exists(load => load.Field == Field.Slope) ? "the thermal curvature times the virtual moment" : null,
            model.Supports.Exists(support => (support.Stiffness ?? support.RotationalStiffness) is not null)
                || model.Joints.Exists(joint => joint.IsElastic)
                ? "the product of the two forces in each spring over its stiffness"
                : null,
            model.Supports.Exists(support => (support.Settlement ?? support.Rotation) is not null)
                ? "the work of the supports' movements against the virtual reactions"
                : null,
        ];
        var integrand = Divide(Multiply(new Name(sheet.Letters.Of(Field.Moment)), new Name(virtualMoment)), new Name("EI"));
        var gain = more.Any(term => term is not null) ? Of($" Here that gains {List(more.OfType<object>())}.") : [];
        sheet.Begin("Virtual work");
        sheet.Say(
            $"A unit load causes a virtual moment {new Name(virtualMoment)}. The beam moves, where and as that load acts, by the "
            + $"integral of {integrand} along it.{gain}");
    }

    private void WriteCompatibility()
    {
        var redundants = Real.Redundants;
        var released = ForceSystem.Released(Real) with { HasImposed = true };
        var units = redundants.ConvertAll(redundant => ForceSystem.OfRedundant(Real, redundant));
        var ofLoads = sheet.Letters.Fresh(sheet.Letters.Of(Field.Moment).Split('_')[0] + "_0");
        var names = redundants.ConvertAll(_ => sheet.Letters.Next(virtualMoment));
        var stretches = targets.CutAt([]);
        sheet.Begin("The released beam");
        var causes = redundants.Select((redundant, i) => Of($"{new Name(names[i])} under a unit {new Name(redundant.Name)}"));
        sheet.Say(
            $"Without its redundants the beam is determinate. Its moment is "
            + $"{List(causes.Prepend(Of($"{new Name(ofLoads)} under the loads")))}.");
        foreach (var (redundant, name) in redundants.Zip(names))
        {
            var unknown = Real.Reactions[Real.Symbols.ToList().IndexOf(redundant)];
            Draw(UnitAt(unknown.At, unknown.Field, unknown.Field == Field.Shear ? -1 : 1, ((SupportModel)unknown.Owner!).Side), name);
        }

        foreach (var stretch in stretches)
        {
            Introduce(stretch);
            Define(ofLoads, released.On(stretch, Field.Moment, targets.Known));
            names.Zip(units).ToList().ForEach(unit => Define(unit.First, unit.Second.On(stretch, Field.Moment, targets.Known)));
        }

        List<ForceSystem> systems = [released, .. units];
        var work = new VirtualWork(sheet, targets, stretches);
        Compatibility.Write(sheet, "beam", redundants.ConvertAll(Formula.Of), (i, j) => work.Of(systems[j], systems[i]));
        sheet.Say($"With equilibrium, this gives");
        statics.BoxReactions();
    }

    private void WriteMovement(ForceSystem loaded, Formula at, Field field)
    {
        var isDeflection = field == Field.Deflection;
        var load = UnitAt(at, isDeflection ? Field.Shear : Field.Moment, 1, null);
        var unit = ForceSystem.Released(new(new OrderedBeam(Under(load)), Real.Symbols));
        var stretches = targets.CutAt([at]);
        var (sum, value) = new VirtualWork(sheet, targets, stretches).Of(loaded, unit);
        if (sum == Zero)
        {
            return;
        }

        sheet.Begin($"{(isDeflection ? "Deflection" : "Slope")} by a unit {(isDeflection ? "force" : "couple")}");
        var place = new AskedPlace(sheet.Solution, at);
        var joint = sheet.Model.Joints.Find(joint => joint.Released == load.Field && place.Meets(joint.At));
        var side = joint is not null && targets.Known.Compare(at, joint.At) < 0 ? Side.Left : Side.Right;
        sheet.Say(
            $"Put a {(isDeflection ? "downward unit force" : "counter-clockwise unit couple")} "
            + $"{(joint is null ? "at" : $"just to the {(side == Side.Left ? "left" : "right")} of")} {sheet.Place(at)}"
            + $"{(statics.IsDeterminate ? "" : " on the released beam")}.");
        Draw(load, virtualMoment);
        foreach (var stretch in stretches)
        {
            Introduce(stretch);
            Define(virtualMoment, unit.On(stretch, Field.Moment, targets.Known));
        }

        var sign = (isDeflection ? -1 : 1) * sheet.Model.ConventionSign;
        var name = sheet.Curve(field, sheet.Show(at));
        sheet.Say($"{(sign > 0 ? "Then" : $"The unit load acts against the positive {field.Name()}, so")}");
        sheet.Write(name, sign > 0 ? sum : Negate(sum));
        sheet.Box(name, sign * value, field.Dimension());
    }

    /// <summary>The beam with one load in the place of its own, and with all that is known of its places.</summary>
    private BeamModel Under(PointLoad load) => sheet.Model.KeepingSymbols().WithoutMovements()
        .Assuming([.. targets.Known.Facts.Select(Formula.Of)]) with
    {
        Loads = [load],
        Marks = [.. sheet.Beam.Ordered.Boundaries],
    };

    private void Draw(PointLoad load, string name)
    {
        bool IsRedundant(SupportModel support, Field field) =>
            sheet.Beam.UnknownOf(support, field) is { } unknown && Real.Redundants.Contains(Real.Symbols[Real.Reactions.IndexOf(unknown)]);

        SupportModel Released(SupportModel support)
        {
            var keepsForce = !IsRedundant(support, Field.Shear);
            var keepsMoment = !IsRedundant(support, Field.Moment);
            var kind = (keepsForce && support.FixesDeflection, keepsMoment && support.FixesSlope) switch
            {
                (true, true) => SupportKind.Fixed,
                (true, false) => support.FixesAxially ? SupportKind.Pin : SupportKind.Roller,
                (false, true) => SupportKind.Guided,
                _ => SupportKind.Spring,
            };
            return new(
                kind,
                support.At,
                keepsForce ? support.Stiffness : null,
                keepsMoment ? support.RotationalStiffness : null,
                Side: support.Side);
        }

        var kept = sheet.Model.Supports.Select(support => (Name: sheet.Letters.NameOf(support), Support: Released(support)))
            .Where(released => released.Support.ResistsDeflection || released.Support.ResistsRotation).ToList();
        sheet.Draw(() =>
        {
            var model = Under(load) with { Supports = [.. kept.Select(released => released.Support)], Values = sheet.Scene.Values };
            var options = sheet.FigureOptions with
            {
                SupportNames = kept.ConvertAll(released => released.Name),
                NumericLabels = sheet.Scene.ShowsNumbers,
            };
            return FigureBuilder.OfVirtualBeam(BeamSolver.Solve(model), name, options);
        });
    }
}
