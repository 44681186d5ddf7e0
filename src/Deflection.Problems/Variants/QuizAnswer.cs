using System.Globalization;
using static Deflection.Reports.Sentence;

namespace Deflection.Problems;

/// <summary>One number that a student is asked for, in the unit that she is to give it in.</summary>
internal sealed class QuizAnswer(AskedNumber asked, double inSi, DisplayUnits display, MarkingPolicy marking)
{
    private const int MostSlips = 8;
    private const double RoundingOfDoubles = 1e-9;

    private readonly (string Name, double Factor) unit = new UnitScale(new(asked.Beam), display).FromSi(asked.Query);

    public AskedResult Asked => asked.Asked;

    public string Unit => unit.Name;

    /// <summary>What a number in SI is multiplied by.</summary>
    public double Factor => unit.Factor;

    /// <summary>The numbers that get full marks.</summary>
    public double[] Right => field ??= Value != 0 && IsLargest && (!marking.LargestNeedsSign || IsTie) ? [Value, -Value] : [Value];

    /// <summary>What is asked, with its unit and its sign.</summary>
    public List<object> Prompt =>
        Of($"{Asked.Name}, {Subject}{(IsLargest ? " by size" : "")}{InUnit}{(Sense is null ? "" : $" ({Sense})")}");

    private double Value => inSi * Factor;

    private Query Query => asked.Query;

    private string InUnit => Unit switch { "" => "", "in" => ", in inches", _ => $", in {Unit}" };

    private bool IsLargest => Query is { Reduction: Reduction.Largest, AsksPlace: false } && !Query.Field.IsStress();

    /// <summary>Whether the same size occurs with the other sign.</summary>
    private bool IsTie => new[] { Reduction.Highest, Reduction.Lowest }
        .Select(sense => Answer.ToLabel(asked.Beam, Query with { Reduction = sense }).ToDouble())
        .Any(extreme => Math.Abs((extreme * Factor) + Value) <= ToleranceOf(Value) + (RoundingOfDoubles * Math.Abs(Value)));

    /// <summary>The label names the place.</summary>
    private string Subject => Query is { Reduction: Reduction.None, Name: null }
        ? $"the {Query.Quantity.Name}"
        : Query.Describe(_ => "\0").Split(" at x = \0")[0];

    /// <summary>The member of a frame whose own signs hold.</summary>
    private MemberModel? Member => FrameQuantities.Reactions.Concat(FrameQuantities.Movements).Contains(Query.Quantity)
        ? null
        : (asked.Beam.Model.Structure as FrameModel)?.Members.Find(member => member.Name == (Query.Name ?? asked.Beam.Model.MemberName));

    private string? Sense => (Positive, Member) switch
    {
        (null, _) => null,
        (var positive, { } member) when Query.Field != Field.AxialForce =>
            $"seen with {member.From} on the left of {member.To}, {positive}",
        (var positive, _) => positive,
    };

    private string? Positive => Query switch
    {
        { AsksPlace: true } => "from the left end",
        _ when IsLargest && !marking.LargestNeedsSign => null,
        { Quantity.Directions: [var first, var second, ..] } =>
            $"{(Member is null && Directions.Sign(first, Query, asked.Beam) < 0 ? second : first)} is positive",
        { Field: Field.Shear } when Query.Quantity.Site == Site.Along || Member is not null => "V = dM/dx with sagging positive",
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
        var system = display.ToSystem(model.Units);
        var inUnits = system == UnitSystem.None ? "" : $" Numbers are in {UnitConversion.InWords(system)}.";
        var ofLoads = new LoadSlips(beam, UnitConversion.To(system, beam.Model)).All()
            .ToLookup(slip => slip.IsCommon, slip => slip with { Advice = slip.Advice + inUnits });

        // Nobody takes a beam with an overhang for one that is held at its ends.
        var hasOverhang = model.Supports.Count > 1
            && new[] { 0, beam.Model.Length }.Any(end => !beam.Model.Supports.Exists(support => support.At.Equals(end)));
        var ofSupports = hasOverhang ? [] : new SupportSlips(beam).For(query).Take(MostSlips / 2);
        return
            from slip in ofLoads[true].Concat(ofSupports).Concat(ofLoads[false])
            let answer = slip.Answer(query)
            where answer is { IsConstant: true }
            select (PreciseEvaluator.ToDouble(answer) * Factor, slip.Advice);
    }
}
