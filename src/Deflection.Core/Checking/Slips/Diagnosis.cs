namespace Deflection.Core.Checking;

/// <summary>Finds the mistakes that turn the right answer into a wrong claim.</summary>
/// <param name="assessment">The wrong claim.</param>
/// <param name="shown">The units that advice is given in.</param>
internal sealed class Diagnosis(Assessment assessment, UnitConversion shown)
{
    private const int LargestSimpleFactor = 12;
    private const int MostOtherPoints = 26;

    private readonly SolvedBeam beam = assessment.Worst.Beam;
    private readonly Query question = assessment.Worst.Query;
    private readonly Formula expected = assessment.Worst.Expected;
    private readonly Formula claim = assessment.Worst.Claim;
    private readonly Comparison comparison = assessment.Worst.Comparison;

    public Evidence Evidence { get; } = new(assessment);

    /// <summary>The likeliest mistaken problem that reproduces the claim, once <see cref="Find"/> has looked.</summary>
    public Slip? Likeliest { get; private set; }

    public static bool Reproduces(Slip slip, Finding finding) =>
        slip.Answer(finding.Query) is { } answer && finding.Comparison.Matches(finding.Claim, answer);

    /// <summary>The likeliest first.</summary>
    public List<(Cause Cause, string Advice)> Find()
    {
        if (claim.IsZero)
        {
            return [];
        }

        // Many a mistaken beam gives the opposite answer by chance, and the sign is the simpler cause.
        var isOpposite = Evidence.Supports(-expected, isCommon: true) || (Evidence.IsBareNumber && comparison.Matches(claim, -expected));

        // The slips are mistaken beams, and none of those is a mistaken frame.
        var slips = (beam.Model.Structure is null ? Slips() : [])
            .FindAll(slip => !isOpposite || slip.Cause is not (Cause.Mirrored or Cause.OtherSupports or Cause.OtherPlace));

        // A load that is mirrored onto a support only vanishes, and the shear beside a jump is also that at the last point.
        slips.RemoveAll(slip => slip.Cause == Cause.OtherPlace && slips.Exists(other => other.Cause == Cause.OtherSideOfJump));
        slips.RemoveAll(slip => slip.Cause == Cause.Mirrored && slips.Exists(other => other.Cause == Cause.LoadOmitted));

        // Where the problem names no points, mixing them up is the less likely slip.
        if (beam.Model.Points.IsEmpty && slips is [{ Cause: Cause.OtherPlace } point, ..]
            && slips.Find(slip => slip.Cause != point.Cause) is { } other)
        {
            slips = [other, .. slips];
        }

        Likeliest = slips.FirstOrDefault();
        var hasBetterCause = slips.Exists(slip => slip.Cause is not (Cause.LoadOmitted or Cause.LoadReversed));
        List<(Cause Cause, string Advice)> found = isOpposite && !hasBetterCause ? [OppositeSign()] : [];
        found.AddRange(RigidityOmitted());
        found.AddRange(slips.Select(slip => (slip.Cause, slip.Advice)));
        if (found.Count == 0)
        {
            found.AddRange(WrongDimension());
        }

        var isExplained = isOpposite || found.Exists(cause => cause.Cause is Cause.RigidityOmitted or Cause.DegreesForRadians);
        if (!isExplained && question is { AsksPlace: false } && comparison.Ratio(claim, expected) is { } ratio)
        {
            found.AddRange(ConstantFactor(ratio, isAlone: found.Count == 0));
        }

        return [.. found.DistinctBy(cause => cause.Cause)];
    }

    /// <summary>The slips that reproduce the claim: first those that do so in more of its regions, and then the closer ones.</summary>
    private List<Slip> Slips()
    {
        var pieces = assessment.Findings.Where(finding => finding.Beam == beam).ToList();
        IEnumerable<Slip> all =
        [
            .. Neighbours(),
            .. new LoadSlips(beam, shown).All(),
            .. new IntegrationSlips(beam).For(question),
            .. new MirrorSlips(beam).For(question),
            .. new SupportSlips(beam).For(question),
        ];
        return
        [
            .. from slip in all
               let answer = slip.Answer(question)
               where answer is not null && Evidence.Supports(answer, slip.IsCommon) && !comparison.AreEqual(answer, expected)
               let misses = pieces.Count > 1 ? pieces.Count(piece => !Reproduces(slip, piece)) : 0
               orderby misses, Math.Round(comparison.Error(claim, answer), 12)
               select slip,
        ];
    }

    /// <summary>The right working, with the wrong thing read off.</summary>
    private IEnumerable<Slip> Neighbours()
    {
        if (question is { IsValue: true } value)
        {
            var other = value.MovedTo(value.From, value.Side == Side.Left ? Side.Right : Side.Left);
            var advice = $"That is {other.Map(shown.Position).Subject}, on the other side of the jump.";
            yield return new(Cause.OtherSideOfJump, advice, asked => asked == value ? other.Ask(beam) : null);
        }

        var points = question.At is null || beam.Model.IsInfluenceLine ? [] : beam.Ordered.Points().Take(MostOtherPoints);
        foreach (var (name, at) in points.Where(point => !point.At.Equals(question.At)))
        {
            var advice = $"That is the {question.Quantity.Name} at {name}: check the point.";
            yield return new(Cause.OtherPlace, advice, asked => asked == question ? question.MovedTo(at, question.Side).Ask(beam) : null);
        }

        if (question is { Field: Field.Slope } and not ({ Where: null } or { AsksPlace: true }))
        {
            Slip Scaled(string advice, Formula factor) =>
                new(Cause.DegreesForRadians, advice, asked => asked.Field == Field.Slope ? asked.Ask(beam) * factor : null);

            yield return Scaled("That is the slope in degrees. Give it in radians, or write ° after it.", 180 / Elementary.Pi);
            yield return Scaled("The number is the slope in radians, but was taken for degrees.", Elementary.Pi / 180);
        }
    }

    private (Cause, string) OppositeSign()
    {
        var isDown = beam.Model.Convention == SignConvention.Down;
        var rule = question switch
        {
            { AsksPlace: true } => "x is measured from the left end.",
            { Quantity.Directions: [var positive, ..] } when beam.Model.Structure is not null =>
                $"here the positive sense is \"{question.Quantity.Directions[Directions.Sign(positive, question, beam) > 0 ? 0 : 1]}\".",
            { Field: Field.Slope or Field.Deflection } =>
                $"deflection is positive {(isDown ? "downward" : "upward")} here. Did you use the other convention?",
            { IsReaction: true, Field: Field.Shear } => "a reaction is positive upward.",
            { IsReaction: true, Field: Field.Moment } => "a reaction moment is positive counter-clockwise.",
            { Field: Field.Moment } => "a bending moment is positive when it sags.",
            { Field: Field.Shear } => "the shear is V = dM/dx.",
            { Field: Field.AxialForce, IsReaction: false } => "an axial force is positive in tension.",
            _ => "the positive direction is to the right.",
        };
        var size = question is { IsExtreme: true, AsksPlace: false } ? " The largest value keeps its sign." : "";
        return (Cause.OppositeSign, $"The sign is opposite: {rule}{size}");
    }

    private IEnumerable<(Cause, string)> RigidityOmitted()
    {
        if (question is { Where: null } or { AsksPlace: true }
            || !(question.Field.IsBendingDisplacement() || question.Field == Field.AxialDisplacement))
        {
            yield break;
        }

        var kind = question.Field == Field.AxialDisplacement ? Dimension.OfForce : Dimension.OfRigidity;
        var rigidities = question.Field == Field.AxialDisplacement
            ? beam.Model.Axial.Values
            : beam.Model.Bending.Values.Append(beam.Ordered.Reference);
        foreach (var rigidity in rigidities.SelectMany(whole => whole.IsConstant ? [whole] : new[] { whole, whole / whole.Factor })
            .Distinct().Where(whole => !whole.IsOne && !whole.DependsOn(Symbol.X)))
        {
            foreach (var sign in (int[])[1, -1])
            {
                if (Evidence.Supports(sign * expected * rigidity))
                {
                    yield return (Cause.RigidityOmitted, $"The rigidity is left out: divide by "
                        + $"{PlainPrinter.Print(shown.Restate(rigidity, kind))}.");
                    if (sign < 0)
                    {
                        yield return OppositeSign();
                    }
                }
            }
        }
    }

    private IEnumerable<(Cause, string)> WrongDimension()
    {
        var analysis = DimensionAnalysis.Of(beam.Model);
        var right = analysis.Of(expected, out _);
        var claimed = analysis.Of(claim, out var isMixed);
        var quotient = expected.IsZero ? Formula.One : DecimalLayout.Split(expected / claim).Shape;
        var hint = quotient is { Size: 2, IsConstant: false, HasAtoms: false }
            ? $" Multiplying it by {PlainPrinter.Print(quotient)} would mend them."
            : "";

        // Where bare numbers stand for lengths or loads, only the ratio of the two can be judged.
        if (right == question.Dimension
            ? isMixed || (claimed is not null && claimed != right)
            : hint.Length > 0 && analysis.Of(quotient, out _) is { } gap && gap != default)
        {
            var detail = isMixed ? ": its terms cannot be added." : $": it is {claimed}, not {right}.";
            var what = right == question.Dimension ? detail : ".";
            yield return (Cause.Dimension, $"The dimensions are wrong{what}{hint}");
        }
    }

    private IEnumerable<(Cause, string)> ConstantFactor(Formula ratio, bool isAlone)
    {
        // Any number is a multiple of any other, so between numbers only a simple factor says something.
        var size = ratio * PreciseEvaluator.Sign(ratio);
        var isSimple = size.IsRational && size.Factor.Numerator <= LargestSimpleFactor && size.Factor.Denominator <= LargestSimpleFactor
            && (!Evidence.IsBareNumber || size.Factor.Numerator.IsOne || size.Factor.IsInteger);
        var isPowerOfTen = Math.Log10(PreciseEvaluator.ToDouble(size)) is var digits
            && Math.Abs(digits - Math.Round(digits)) * Math.Log(10) <= comparison.Tolerance;
        var mayBeChance = Likeliest?.Cause is Cause.OtherSupports or Cause.Mirrored or Cause.LoadConcentrated or Cause.ConstantOmitted;
        var multiple = PreciseEvaluator.Sign(ratio) * expected * (isPowerOfTen ? ((Rational)10).Pow((int)Math.Round(digits)) : size);
        var isShown = !Evidence.IsBareNumber || Evidence.Supports(multiple, isCommon: isPowerOfTen);
        if (((isSimple || (isAlone && isPowerOfTen)) && isShown) || (!expected.IsConstant && (isAlone || mayBeChance)))
        {
            var factor = isSimple ? PlainPrinter.Print(size) : new Expr(size).ToString(4);
            yield return (
                Cause.ConstantFactor,
                $"The form is right, but it is {factor} times the answer in size: "
                + $"check the coefficient{(isPowerOfTen ? " and the units" : "")}.");
            if (isAlone && PreciseEvaluator.Sign(ratio) < 0)
            {
                yield return OppositeSign();
            }
        }
    }
}
