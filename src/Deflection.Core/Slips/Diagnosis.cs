namespace Deflection.Core;

/// <summary>Finds the mistakes that turn the right answer into a wrong claim.</summary>
internal sealed class Diagnosis(SolvedBeam beam, Question question, Formula expected, Formula claim, Comparison comparison)
{
    private const int LargestSimpleFactor = 12;

    /// <summary>At most two, the likeliest first.</summary>
    public List<(Cause Cause, string Advice)> Find()
    {
        var found = new List<(Cause Cause, string Advice)>();
        if (claim.IsZero)
        {
            return found;
        }

        if (comparison.Matches(claim, -expected))
        {
            found.Add(OppositeSign());
        }

        found.AddRange(RigidityOmitted());
        found.AddRange(MistakenBeams.Answers(beam, question)
            .Where(mistake => !comparison.AreEqual(mistake.Answer, expected) && comparison.Matches(claim, mistake.Answer))
            .OrderBy(mistake => comparison.Error(claim, mistake.Answer))
            .Select(mistake => (mistake.Cause, mistake.Advice)));
        if (found.Count == 0)
        {
            found.AddRange(WrongDimension());
        }

        if (comparison.Ratio(claim, expected) is { } ratio
            && !found.Exists(cause => cause.Cause is Cause.OppositeSign or Cause.RigidityOmitted))
        {
            found.AddRange(ConstantFactor(ratio, isAlone: found.Count == 0));
        }

        return [.. found.DistinctBy(cause => cause.Cause).Take(2)];
    }

    /// <summary>
    /// A sentence for a claim that answers a neighbouring question: the other side of a jump, or the other place of a tie.
    /// </summary>
    public string Remark() => Attempt.Of(
        () => question switch
        {
            ValueQuestion value when value with { Side = value.Side == Side.Left ? Side.Right : Side.Left } is var other
                && comparison.Matches(claim, other.Ask(beam)) =>
                $" That is {other.Subject}, on the other side of the jump.",
            MaximumQuestion { AsksPlace: true } place when new ValueQuestion(place.Field, claim, null).Ask(beam).Pow(2) is var there
                && comparison.AreEqual(there, (place with { AsksPlace = false }).Ask(beam).Pow(2)) =>
                    " It is as large there, but of a tie the leftmost place counts.",
            MaximumQuestion { AsksPlace: false } when comparison.Matches(claim, -expected) =>
                " The largest value keeps its sign, and of a tie the leftmost counts.",
            _ => "",
        },
        out _) ?? "";

    private (Cause, string) OppositeSign()
    {
        var isDown = beam.Model.Convention == SignConvention.Down;
        var rule = question switch
        {
            { Field: Field.Slope or Field.Deflection } =>
                $"deflection is positive {(isDown ? "downward" : "upward")} here. Did you use the other convention?",
            ReactionQuestion { Field: Field.Shear } => "a reaction is positive upward.",
            ReactionQuestion { Field: Field.Moment } => "a reaction moment is positive counter-clockwise.",
            { Field: Field.Moment } => "a bending moment is positive when it sags.",
            { Field: Field.Shear } => "the shear is V = dM/dx.",
            { Field: Field.AxialForce } and not ReactionQuestion => "an axial force is positive in tension.",
            _ => "the positive direction is to the right.",
        };
        return (Cause.OppositeSign, $"The sign is opposite: {rule}");
    }

    private IEnumerable<(Cause, string)> RigidityOmitted()
    {
        if (question is ConstantQuestion or MaximumQuestion { AsksPlace: true }
            || !(question.Field.IsBendingDisplacement() || question.Field == Field.AxialDisplacement))
        {
            yield break;
        }

        var rigidities = question.Field == Field.AxialDisplacement
            ? [beam.Model.AxialRigidityOrDefault]
            : beam.Model.RigidityPieces.Select(piece => piece.Value).Append(beam.Structure.Reference);
        foreach (var rigidity in rigidities.SelectMany(whole => whole.IsConstant ? [whole] : new[] { whole, whole / whole.Factor })
            .Distinct().Where(whole => !whole.IsOne && !whole.DependsOn(Symbol.X)))
        {
            foreach (var sign in (int[])[1, -1])
            {
                if (comparison.Matches(claim, sign * expected * rigidity))
                {
                    yield return (Cause.RigidityOmitted, $"The rigidity is left out: divide by {PlainPrinter.Print(rigidity)}.");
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
        var (right, claimed) = (analysis.Of(expected, out _), analysis.Of(claim, out var isMixed));
        var quotient = expected.IsZero ? Formula.One : DecimalLayout.Split(expected / claim).Shape;
        var hint = quotient is { Size: 2, IsConstant: false, HasAtoms: false }
            ? $" Multiplying it by {PlainPrinter.Print(quotient)} would mend them."
            : "";

        // Where bare numbers stand for lengths or loads, only the ratio of the two can be judged.
        if (right == question.Dimension
            ? isMixed || (claimed is not null && claimed != right)
            : hint.Length > 0 && analysis.Of(quotient, out _) is { } gap && gap != default)
        {
            var what = right != question.Dimension ? "." : isMixed ? ": its terms cannot be added." : $": it is {claimed}, not {right}.";
            yield return (Cause.Dimension, $"The dimensions are wrong{what}{hint}");
        }
    }

    private IEnumerable<(Cause, string)> ConstantFactor(Formula ratio, bool isAlone)
    {
        // Any number is a multiple of any other, so between numbers only a simple factor says something.
        var size = ratio * PreciseEvaluator.Sign(ratio);
        var isSimple = size.IsRational && size.Factor.Numerator <= LargestSimpleFactor && size.Factor.Denominator <= LargestSimpleFactor;
        var isPowerOfTen = Math.Log10(PreciseEvaluator.ToDouble(size)) is var digits
            && Math.Abs(digits - Math.Round(digits)) * Math.Log(10) <= comparison.Tolerance;
        if (isSimple || (isAlone && (isPowerOfTen || !expected.IsConstant)))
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
