using static Deflection.Reports.Sentence;
using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>The two methods that integrate region by region: the moment twice, or the load four times.</summary>
internal sealed class PiecewiseMethod(Worksheet sheet)
{
    private const int MostRegions = 40;

    private readonly SolvedBeam beam = sheet.Beam;
    private readonly List<(Formula Symbol, Dimension Dimension)> constants = [];

    // Powers of x are what a textbook writes, but only a polynomial can be continued back to x = 0.
    private bool IsPolynomial =>
        beam.Regions.All(region =>
            Fields.Bending.All(quantity => region.Fields[quantity].Remainder.IsZero) && !region.Flexibility.Bending.DependsOn(Symbol.X));

    public void WriteSecondOrder()
    {
        RequireRegions(SolutionMethod.Regions);
        var statics = new Statics(sheet);
        statics.Write();
        sheet.Begin("Moment and integration in each region");
        sheet.Say($"In each region, take moments about a section for the part on its left, and integrate the curvature twice.");
        var form = new MacaulayForm(beam.Ordered, unknown => Statics.IsReaction(unknown) ? statics.Known(unknown) : 0, forcesOnly: true);
        var regions = Work(SolutionMethod.Regions, [Field.Slope, Field.Deflection], (region, field, origin) =>
            form.Of(field).At(origin, start => beam.Assumptions.Compare(start, region.From) <= 0));
        foreach (var region in regions)
        {
            Introduce(region, regions.Count);
            var onTheLeft = form.Of(Field.Moment).Terms.Where(term => beam.Assumptions.Compare(term.At, region.From) <= 0).Select(term =>
                Multiply(sheet.Show(term.Coefficient), Raise(Add(Worksheet.X, Negate(sheet.Show(term.At))), term.Power)));
            var moment = sheet.Curve(Field.Moment, Worksheet.X, 0, Number(region));
            sheet.Add(new Equation(new([moment, Add(onTheLeft)])) { Interval = (region.From, region.To) });
            Write(region, Field.Slope, 1, region.Fields.Curvature);
            Write(region, Field.Slope, 0, region.Fields[Field.Slope]);
            Write(region, Field.Deflection, 0, region.Fields[Field.Deflection]);
        }

        new RegionConditions(sheet, regions, statics).Write();
        sheet.Begin(statics.IsDeterminate ? "Constants" : "Constants and reactions");
        sheet.Say($"Solving these{(statics.IsDeterminate ? "" : " together with equilibrium")} gives");
        constants.ForEach(constant => sheet.Box(constant.Symbol, constant.Dimension));
        if (!statics.IsDeterminate)
        {
            statics.BoxReactions();
        }
    }

    public void WriteFourthOrder()
    {
        RequireRegions(SolutionMethod.FourthOrder);
        var obstacle = beam.Model switch
        {
            { Shear.IsGiven: true } => "shear deformation",
            { HasDistributedCouple: true } => "a distributed couple",
            { IsTapered: true } => "a rigidity that varies with x",
            var model when model.Loads.Exists(load => load.Field == Field.Slope) => "a thermal curvature",
            _ => null,
        };
        if (obstacle is not null)
        {
            throw new MethodNotApplicableException(
                SolutionMethod.FourthOrder, $"with {obstacle}, the load is not EI times the fourth derivative of the deflection.");
        }

        var sign = Node.Of(beam.Model.ConventionSign);
        var regions = Work(SolutionMethod.FourthOrder, Fields.Bending, (_, _, _) => 0);
        sheet.Begin("Integration of the load");
        var second = sheet.Curve(Field.Deflection, Worksheet.X, 2);
        var third = sheet.Curve(Field.Deflection, Worksheet.X, 3);
        var forces = sheet.IsUniform
            ? Of(
                $"the moment is {new Relation([sheet.Curve(Field.Moment, Worksheet.X), Multiply(sign, sheet.Rigidity, second)])} and the "
                + $"shear is {new Relation([sheet.Curve(Field.Shear, Worksheet.X), Multiply(sign, sheet.Rigidity, third)])}")
            : Of($"the moment and the shear are {(sign is Negative ? "minus " : "")}the local rigidity times {second} and {third}");
        sheet.Say(
            $"The rigidity times the fourth derivative of the deflection is the {(sign is Negative ? "downward" : "upward")} load per "
            + $"length; {forces}. Integrate four times{(regions.Count > 1 ? " in each region" : "")}.");
        foreach (var region in regions)
        {
            Introduce(region, regions.Count);
            Write(region, Field.Deflection, 4, region.Fields.Loading.Transverse * -1);
            Array.ForEach(Fields.Bending, field => Write(region, Field.Deflection, Field.Deflection - field, region.Fields[field]));
        }

        new RegionConditions(sheet, regions, null).Write();
        sheet.Begin("Constants and reactions");
        sheet.Say($"Solving these {constants.Count} equations gives");
        constants.ForEach(constant => sheet.Box(constant.Symbol, constant.Dimension));
        sheet.Say($"The reactions are what the shear and the moment jump by at the supports, apart from any load there:");
        new Statics(sheet).BoxReactions();
    }

    private int? Number(RegionWorking region) => beam.Regions.Count > 1 ? region.Index : null;

    private void RequireRegions(SolutionMethod method)
    {
        var (regions, unordered) = Attempt.IfDecided(() => beam.Regions);
        if (regions is not { Count: <= MostRegions })
        {
            throw new MethodNotApplicableException(
                method,
                unordered is not null
                    ? $"it needs the regions in order. {unordered.Message}"
                    : $"the beam has more than {MostRegions} regions.");
        }
    }

    /// <summary>Each region's fields, where the chosen ones start from a constant and the others from what is known.</summary>
    private List<RegionWorking> Work(SolutionMethod method, Field[] fromConstants, Func<RegionResponse, Field, Formula, Formula> known)
    {
        var isPolynomial = IsPolynomial;
        RegionWorking Working(RegionResponse region, int index)
        {
            var origin = isPolynomial ? 0 : region.From;
            var reference = beam.Ordered.Reference;
            var rigidity = region.Flexibility.Bending.DependsOn(Symbol.X) ? reference : reference / region.Flexibility.Bending;
            var start = FieldValues.Zero;
            foreach (var field in Fields.Bending)
            {
                if (!fromConstants.Contains(field))
                {
                    start[(int)field] = known(region, field, origin);
                    continue;
                }

                var value = region.Fields[field].At(origin) / beam.Scale * (field.IsBendingDisplacement()
                    ? rigidity / reference
                    : 1) * beam.Model.ConventionSign;
                constants.Add(
                    (
                        sheet.Define(sheet.Letters.Constant(constants.Count + 1), value),
                        field.Dimension() + (field.IsBendingDisplacement() ? Dimension.OfRigidity : default)));
                start[(int)field] = constants[^1].Symbol * beam.Model.ConventionSign;
            }

            var loading = region.Fields.Loading.About(origin).BendingTimes(1 / beam.Scale);
            var ratio = rigidity / reference;
            return new(
                index,
                region.From,
                region.To,
                new(start, loading, new(rigidity, region.Flexibility.Bending * ratio, region.Flexibility.Shear * ratio, 0)),
                rigidity);
        }

        return Attempt.IfAnswerable(() => beam.Regions.Select(Working).ToList()).Value
            ?? throw new MethodNotApplicableException(method, "the rigidity vanishes at a tip, where the terms are not finite one by one.");
    }

    private void Introduce(RegionWorking region, int count)
    {
        if (count > 1)
        {
            sheet.Say($"Region {region.Index + 1}, {sheet.Interval(region.From, region.To)}:");
        }
    }

    private void Write(RegionWorking region, Field field, int derivatives, LocalFunction function)
    {
        var rigidity = region.Rigidity.Equals(beam.Ordered.Reference) && sheet.IsUniform ? sheet.Rigidity : sheet.Show(region.Rigidity);
        var name = Multiply(rigidity, sheet.Curve(field, Worksheet.X, derivatives, Number(region), isWorking: true));
        sheet.Add(
            new Equation(
                new(
                    [
                        name,
                        sheet.Style.Expanded(
                            function * beam.Model.ConventionSign, sheet.Meanings.Keys)]))
            { Interval = (region.From, region.To) });
    }
}
