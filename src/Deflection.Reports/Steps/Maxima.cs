using static Deflection.Reports.Sentence;

namespace Deflection.Reports;

/// <summary>Writes the largest deflection and moment, case by case, each with the equation whose root gives its place.</summary>
internal sealed class Maxima(Worksheet sheet)
{
    private const int MostTermsOfEquation = 40;

    private readonly List<ExtremeCase> shown = [];

    public Node NameOf(Field field) => new Node.Name(sheet.Letters.Of(field).Split('_')[0] + "_max");

    public void Write(SheetPart part, IEnumerable<Field> fields)
    {
        sheet.Begin("Maximum", part);
        foreach (var field in sheet.Beam.HasExactExtremes ? fields : [])
        {
            var cases = Attempt.IfAnswerable(() => sheet.Solution[field].MaximumByCase()).Value ?? [];
            if (cases.Count == 0 && !sheet.Model.HasValuesFor([]))
            {
                sheet.Say($"The largest {field.Name()} has no one formula, and needs values for the symbols.");
            }

            shown.AddRange(cases);
            foreach (var found in cases.OrderBy(found => !IsDrawn(found)))
            {
                Write(field, found);
            }
        }
    }

    /// <summary>The figures show one set of values, and so one of the cases.</summary>
    public void SayWhichIsDrawn()
    {
        if (shown.Where(IsDrawn).SelectMany(found => found.Sides).Distinct().ToList() is { Count: > 0 } facts)
        {
            sheet.Say($"The beam is drawn and labelled for {List(facts.Select(Inequality))}.");
        }
    }

    private static Relation Inequality((Formula Lower, Formula Upper) sides)
    {
        var (lower, upper) = sides;
        return lower.IsZero
            ? new([Layout.Default.Of(upper), Node.Zero], '>')
            : new([Layout.Default.Of(lower), Layout.Default.Of(upper)], '<');
    }

    private bool IsDrawn(ExtremeCase found) =>
        found.Facts.Count == 0
            || (Attempt.IfAnswerable(() => sheet.Scene).Value is { } scene && found.Facts.All(fact => scene.Value(Formula.Of(fact)) >= 0));

    private void Write(Field field, ExtremeCase found)
    {
        var opening = found.Facts.Count == 0 ? ["The"] : Of($"For {List(found.Sides.Select(Inequality))}, the");
        if (found.Value?.Formula is not { IsZero: false } value)
        {
            sheet.Say(
                $"{opening} {(found.Value is null ? $"largest {field.Name()} has no one formula" : $"{field.Name()} is zero everywhere")}.");
            return;
        }

        var at = found.At!.Formula;
        var known = sheet.Beam.Assumptions.With(found.Facts);
        var name = "x_" + sheet.Letters.Of(field).Replace("_", "", StringComparison.Ordinal);
        var place = sheet.Define(sheet.Letters.Numbered(name), at);
        var isEnd = at.IsZero || at.Equals(sheet.Model.Length);
        if (isEnd || sheet.Beam.Regions.Any(region => region.From.Equals(at)))
        {
            sheet.Say(
                $"{opening} {field.Name()} is largest in size at {(isEnd ? "an end of the beam" : "the boundary between two regions")}:");
        }
        else
        {
            var byShear = field == Field.Moment && !sheet.Model.HasDistributedCouple;
            var rate = sheet.Curve(byShear ? Field.Shear : field, sheet.Show(place), byShear ? 0 : 1);
            sheet.Say($"{opening} {field.Name()} is largest in size where {new Relation([rate, Node.Zero])}:");
            WriteEquation(field, at, place, known, found.Facts);
        }

        sheet.Box(sheet.Show(place), at, Dimension.OfLength, holdsFor: found.Facts);
        sheet.Box(NameOf(field), value, field.Dimension(), holdsFor: found.Facts);
    }

    private void WriteEquation(Field field, Formula at, Formula place, Assumptions known, IReadOnlyList<Polynomial> facts)
    {
        var region = sheet.Solution[field].Regions.FirstOrDefault(region =>
            known.Compare(at, region.From.Formula) is not < 0 && known.Compare(at, region.To.Formula) is not > 0);
        var rate = Derivative.Of(region?.Value.Formula ?? 0, Symbol.X) * (field.IsBendingDisplacement() ? sheet.Beam.Ordered.Reference : 1);

        // An extreme inside a region is a turning point. To show that of an isolated root would take thousands of digits.
        bool IsTurningPoint() => (known.Compare(at, region!.From.Formula) > 0 && known.Compare(at, region.To.Formula) < 0)
            || Equality.IsZero(Substitution.At(rate, at), known);

        if (rate.DependsOn(Symbol.X) && rate.Size <= MostTermsOfEquation && !rate.Contains<IntegralAtom>() && IsTurningPoint())
        {
            var side = sheet.Style.Expanded(rate).Replace(node => node == Worksheet.X ? sheet.Show(place) : null);
            sheet.Add(new Equation(new([side, Node.Zero])) { HoldsFor = facts });
        }
    }
}
