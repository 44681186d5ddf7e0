using System.Globalization;
using static Deflection.Reports.Sentence;

namespace Deflection.Problems;

/// <summary>One number that a student is asked for, in the unit that she is to give it in.</summary>
internal sealed class QuizAnswer(AskedNumber asked, double inSi, DisplayUnits display, MarkingPolicy marking)
{
    private const int MostSlips = 8;

    private readonly (string Name, double Factor) unit = new UnitScale(new(asked.Beam), display).FromSi(asked.Query);

    public AskedResult Asked => asked.Asked;

    public string Unit => unit.Name;

    /// <summary>What a number in SI is multiplied by.</summary>
    public double Factor => unit.Factor;

    /// <summary>The numbers that get full marks.</summary>
    public double[] Right => TakesEitherSign && Value != 0 ? [Value, -Value] : [Value];

    /// <summary>What is asked, with its unit and its sign.</summary>
    public List<object> Prompt =>
        Of($"{Asked.Name}, the {Subject}{(Unit.Length == 0 ? "" : $", in {Unit}")}{(Sense is null ? "" : $" ({Sense})")}");

    private double Value => inSi * Factor;

    private Query Query => asked.Query;

    private bool TakesEitherSign => !marking.LargestNeedsSign && Query is { Reduction: Reduction.Largest, AsksPlace: false };

    private string Subject => Query.Reduction == Reduction.None && Query.Name is null
        ? Query.Quantity.Name
        : Query.Describe(_ => "\0").Split(" at x = \0")[0].Replace("the ", "", StringComparison.Ordinal);

    private string? Sense => Query switch
    {
        { AsksPlace: true } => "from the left end",
        _ when TakesEitherSign => null,
        { Quantity.Directions: [var first, var second, ..] } =>
            $"{(Directions.Sign(first, Query, asked.Beam) < 0 ? second : first)} is positive",
        { Field: Field.Shear, Quantity.Site: Site.Along } => "V = dM/dx, with sagging positive",
        _ => null,
    };

    /// <summary>A number with more digits than any tolerance needs, which both course systems read.</summary>
    public static string Number(double value) => (value + 0.0).ToString("G8", CultureInfo.InvariantCulture);

    /// <summary>How far from a number an answer may lie.</summary>
    public double ToleranceOf(double number) => Math.Abs(number) * marking.TolerancePercent / 100;

    /// <summary>The answers of the usual slips, the likeliest first. None comes near a right answer, another slip, or zero.</summary>
    public List<(double Value, string Advice)> Slips()
    {
        List<(double Value, string Advice)> slips = [];
        foreach (var slip in Mistaken().Prepend((-Value, $"The sign is opposite{(Sense is null ? "" : $": {Sense}")}.")))
        {
            bool IsNear(double other) => Math.Abs(slip.Item1 - other) <= ToleranceOf(slip.Item1) + ToleranceOf(other);
            if (slips.Count < MostSlips && !Right.Append(0).Concat(slips.Select(kept => kept.Value)).Any(IsNear))
            {
                slips.Add(slip);
            }
        }

        return slips;
    }

    /// <summary>The slips are mistaken beams, and none of those is a mistaken frame.</summary>
    private IEnumerable<(double, string)> Mistaken()
    {
        var model = asked.Beam.Model;
        if (model.Structure is not null || Query.Name is not null || AnswerAtValues.BeamAt(asked.Beam, model.Values) is not { } beam)
        {
            return [];
        }

        var query = Query.Map(new Substitution(model.Values).Apply);
        var ofLoads = new LoadSlips(beam, UnitConversion.To(display.ToSystem(model.Units), beam.Model)).All().ToList();
        return
            from slip in ofLoads.Where(slip => slip.IsCommon).Concat(new SupportSlips(beam).For(query).Take(MostSlips / 2))
                .Concat(ofLoads.Where(slip => !slip.IsCommon))
            let answer = slip.Answer(query)
            where answer is { IsConstant: true }
            select (PreciseEvaluator.ToDouble(answer) * Factor, slip.Advice);
    }
}
