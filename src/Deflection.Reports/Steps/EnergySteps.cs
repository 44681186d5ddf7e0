using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>Writes the integrals of the strain energy, where a question asks for it.</summary>
internal sealed class EnergySteps(Worksheet sheet)
{
    private const int MostRegions = 12;

    public void Write()
    {
        var asked = sheet.Asked.Select(result => result.Query)
            .Where(query => query.Quantity.Site == Site.Stretch || query.Quantity.Key == "springEnergy");
        if (!sheet.ShowsFormulas || !asked.Any() || sheet.Beam.Regions.Count > MostRegions)
        {
            return;
        }

        sheet.Begin("Strain energy");
        foreach (var stretch in asked.Select(query => query.Stretch).Distinct())
        {
            Array.ForEach(
                stretch is null ? [.. StrainEnergy.OfBeam, Field.Deflection] : StrainEnergy.OfBeam, field => Write(field, stretch));
        }

        if (asked.Any(query => query.Stretch is null) && StrainEnergy.Springs(sheet.Beam).ToList() is { Count: > 0 } springs)
        {
            sheet.Say($"Each spring stores the square of its force over twice its stiffness:");
            sheet.Write(
                Add(springs.Select(spring => Divide(Raise(sheet.Show(spring.Force), 2), sheet.Show(2 * spring.Stiffness)))),
                sheet.Show(Formula.Sum(springs.Select(spring => spring.Force.Pow(2) / (2 * spring.Stiffness)))));
        }
    }

    private void Write(Field field, (Formula From, Formula To)? stretch)
    {
        var beam = sheet.Beam;
        var (start, end) = stretch ?? (0, beam.Model.Length);
        var integrals =
            from part in beam.Between(start, end, beam.WithInterval(start, end))
            let force = beam.FormulaOf(part.Region, field)
            let weight = StrainEnergy.Weight(part.Region.Flexibility, field)
            where !(force * weight).IsZero
            let square = Raise(sheet.Show(force), 2)
            let integrand = field == Field.Deflection ? Multiply(sheet.Show(weight / 2), square) : Divide(square, sheet.Show(2 / weight))
            select (Node)new Integral(integrand, Worksheet.X.Text, sheet.Show(part.From), sheet.Show(part.To));
        if (integrals.ToList() is { Count: > 0 } terms)
        {
            var law = field == Field.Deflection
                ? "The foundation stores half its modulus times the square of the deflection"
                : $"The {field.Name()} stores its square over twice its rigidity";
            sheet.Say($"{law}:");
            sheet.Write(Add(terms), sheet.Show(StrainEnergy.Of(beam, field, stretch)));
        }
    }
}
