namespace Deflection.Core.Checking;

/// <summary>Decides which result each label of a claim names. A label alone names the answer, whatever its letter.</summary>
/// <param name="text">The claim.</param>
/// <param name="beam">The beam.</param>
/// <param name="asked">The question.</param>
/// <param name="labels">All labels of the claim.</param>
/// <param name="lettering">How the supports are taken to be lettered.</param>
internal sealed class LabelMeanings(string text, SolvedBeam beam, Question asked, IReadOnlyList<Label> labels, Lettering lettering)
{
    private readonly List<Label> fitting = [.. labels.Where(label => label.Fits(asked))];
    private readonly SortedDictionary<string, Question> lettered = new(StringComparer.Ordinal);

    /// <summary>The labels that would name the answer if they stood alone, but do not.</summary>
    public List<Label> OtherResultLabels { get; init; } = [];

    /// <summary>The labels whose meaning rests on the lettering, and what they were taken for.</summary>
    public IReadOnlyDictionary<string, Question> Lettered => lettered;

    /// <summary>The place that the question is about, if it is about one.</summary>
    public Formula? AskedPlace => asked switch
    {
        ValueQuestion value => value.At,
        ReactionQuestion reaction => reaction.At,
        ConstantQuestion or CriticalQuestion => 0,
        EnvelopeQuestion envelope => envelope.Query.From,
        _ => null,
    };

    /// <summary>What a label without a place asks; the question itself where it names the answer.</summary>
    public Question Of(Label label)
    {
        if (beam.Model.IsInfluenceLine && label.IsReference)
        {
            throw Error(label, $"{label.Text} is another influence line. Write it as a formula in x.");
        }

        if (BesideAskedPlace(label) is { } beside)
        {
            return beside;
        }

        if (NamesAnswer(label))
        {
            RequireNoRival(label);
            NoteUnusualName(label);
            return asked;
        }

        if (label.Kind == LabelKind.Constant)
        {
            return label.Tag is "1" or "2"
                ? new ConstantQuestion(label.Tag == "1" ? Field.Slope : Field.Deflection)
                : throw Error(label, $"Macaulay's method has two constants, so {label.Text} is not known.");
        }

        if (asked is EnvelopeQuestion { Query: var query } && (OtherResultLabels.Contains(label) || beam.Ordered.Given.HasArrangements))
        {
            return label.IsOfExtreme && OtherResultLabels.Contains(label)
                ? new EnvelopeQuestion(query with { Sense = -query.Sense })
                : throw Error(label, $"it is not known which arrangement of the loads {label.Text} is for. Give it a claim of its own.");
        }

        var field = FieldOf(label);
        if (label.Point is { } point)
        {
            return AtPoint(label, field, point);
        }

        if (label.Landmark is { } landmark && OtherResultLabels.Contains(label))
        {
            return PlaceWords.Of(landmark, beam) is [var only]
                ? new ValueQuestion(field, only, null)
                : throw Error(label, $"it is not known where {label.Text} is on this beam. Give its x.");
        }

        return asked switch
        {
            MaximumQuestion largest when OtherResultLabels.Contains(label) => largest.Named(label.IsOfLargest ? 1 : -1),
            MaximumQuestion largest => largest with { Field = field, AsksPlace = false },
            _ when label.IsHighest => Largest(field).Named(1),
            _ when label.IsOfLargest => Largest(field),
            CurveQuestion or ValueQuestion => asked with { Field = field },
            ReactionQuestion when !field.IsBendingDisplacement() => asked with { Field = field },
            _ => new ValueQuestion(field, AskedPlace!, null),
        };
    }

    /// <summary>What a label is per unit of the result that it names: y'' is the moment over EI.</summary>
    public (Formula Factor, Dimension Kind) Scale(Label label)
    {
        var isCurvature = label.Kind is LabelKind.Deflection or LabelKind.Slope && label.Field?.IsBendingDisplacement() == false;
        if (label is { Derivative: > 0, Field: Field.Shear } && beam.Model.HasDistributedCouple)
        {
            throw Error(label, $"under a distributed couple, {label.Text} does not give the shear.");
        }

        if (!isCurvature)
        {
            return (1, default);
        }

        var model = beam.Model;
        var bendsOtherwise = model.Shear.IsGiven || model.Loads.Exists(load => load.Field == Field.Slope);
        var rigidity = model.UniformRigidity ?? (label.Field == Field.Moment && model.Bending.Parts.IsEmpty ? model.Bending.Base : null);
        return rigidity is null || bendsOtherwise
            ? throw Error(
                label, $"on this beam {label.Text} is not simply the {label.Field?.Name()} over EI. Give the {label.Field?.Name()}.")
            : (model.ConventionSign / rigidity, Dimension.OfRigidity * -1);
    }

    public Field FieldOf(Label label) => label.Field ?? throw Error(label, $"{label.Text} is not a result that can be checked here.");

    private MaximumQuestion Largest(Field field) => new(field, 0, beam.Model.Length, AsksPlace: false);

    private FormulaException Error(Label label, string cause) => new(text, label.Position, cause);

    /// <summary>Within the beam, V_left and V_B^- are beside the place that is asked about, and not at an end.</summary>
    private Question? BesideAskedPlace(Label label)
    {
        var isShearBesideReaction = asked is ReactionQuestion { Field: Field.Shear } && label.Kind == LabelKind.Shear
            && (!label.IsLeftOrRight || labels.Any(other => other is { Kind: LabelKind.Reaction, IsReference: false }));
        var at = asked is ValueQuestion || isShearBesideReaction ? AskedPlace : null;
        var isInside = at is { IsZero: false } && !at.Equals(beam.Model.Length);
        var isOnlyPoint = labels.Select(other => other.Point).Where(point => point is not (null or 'L' or 'R')).Distinct().Count() <= 1;
        if (!isInside || !isOnlyPoint || label.NamedSide is not { } hand || label.Kind == LabelKind.Reaction)
        {
            return null;
        }

        var sided = new ValueQuestion(label.Fits(asked) ? asked.Field : FieldOf(label), at!, hand);
        return !isShearBesideReaction && sided.Field == asked.Field && sided.Ask(beam).Equals(asked.Ask(beam)) ? asked : sided;
    }

    /// <summary>
    /// A label alone names the answer even where the usual lettering gives it to another support, but that is worth a word.
    /// </summary>
    private void NoteUnusualName(Label label)
    {
        var isOtherSupport = asked is ReactionQuestion reaction && label.Point is { } point and >= 'A' and <= 'H'
            && !Letterings.MayName(beam, point, reaction.At);
        var isOtherConstant = asked is ConstantQuestion && label.Kind == LabelKind.Constant && asked.Subject != $"C{label.Tag}";
        if (isOtherSupport || isOtherConstant)
        {
            lettered[label.Text] = asked;
        }
    }

    /// <summary>R_X and R_Y are two results, so both cannot be the answer. The regions of a curve may each have a name.</summary>
    private void RequireNoRival(Label label)
    {
        static bool NamesPlace(Label label) => label is { Kind: not LabelKind.Place, At: null }
            && label.Tag.ToUpperInvariant() is not ("" or "MAX" or "MIN" or "MID" or "TIP");

        var mayHaveRival = NamesPlace(label) && (asked is not CurveQuestion || (beam.Model.IsInfluenceLine && label.Point is >= 'A'));
        var rival = mayHaveRival
            ? fitting.Find(other => NamesPlace(other) && other.NamedSide == label.NamedSide && NamesAnswer(other)
                && !other.Tag.Equals(label.Tag, StringComparison.OrdinalIgnoreCase))
            : null;
        if (rival is not null)
        {
            var advice = beam.Model.IsInfluenceLine
                ? "Give each influence line a check of its own."
                : "Letter the supports A, B, ... from the left, or give the places, as in R(0).";
            throw Error(label, $"it is not known where {label.Text} and {rival.Text} are. {advice}");
        }
    }

    private bool NamesAnswer(Label label)
    {
        if (OtherResultLabels.Contains(label))
        {
            return false;
        }

        var hasPlacedReaction = fitting.Exists(other => other is { Kind: LabelKind.Reaction, At: not null });
        var isOnlyPoint = !hasPlacedReaction && fitting.Select(other => other.Point).OfType<char>().Distinct().Count() <= 1;
        if (label.IsReference)
        {
            return labels.Any(other => !other.IsReference && other.Kind == label.Kind && other.Point == label.Point && NamesAnswer(other));
        }

        if (label.Fits(asked))
        {
            var namesOuterSupport = asked is ReactionQuestion && label is { NamedSide: not null, IsLeftOrRight: true };
            return label.Point is null || (isOnlyPoint && !namesOuterSupport) || asked is CurveQuestion;
        }

        var isOnlyLabel = labels.All(other => other.IsReference || other.Text == label.Text);
        var isForceForMoment = label.Kind is LabelKind.Shear or LabelKind.AxialForce
            && asked is { Field: Field.Moment } and not MaximumQuestion { AsksPlace: true };
        var mayBeAnswer = (!label.IsFirm && !isForceForMoment)
            || (label.Field == asked.Field && asked is not (ConstantQuestion or MaximumQuestion { AsksPlace: true }));
        return isOnlyLabel && mayBeAnswer && label.Derivative == 0;
    }

    private Question AtPoint(Label label, Field field, char point)
    {
        var sharesPoint =
            AskedPlace is not null && fitting.Exists(other => !other.IsReference && other.Point == point && NamesAnswer(other));
        var at = sharesPoint ? AskedPlace! : lettering.Supports.GetValueOrDefault(point) ?? AwayFromSupports(label, point)
            ?? throw Error(label, $"it is not known which point {label.Text} is at. The supports are lettered A, B, ... from the left.");
        var support = beam.Model.Supports.Find(support => beam.Assumptions.Compare(support.At, at) == 0);
        var isReaction = support is not null && field switch
        {
            Field.Shear => label.Kind == LabelKind.Reaction
                || (asked is not (ValueQuestion or MaximumQuestion) && !OtherResultLabels.Contains(label)),
            Field.Moment => support.ResistsRotation && !IsBending(label),
            _ => field == Field.AxialForce,
        };
        Question question = isReaction
            ? new ReactionQuestion(field, at)
            : new ValueQuestion(field, at, point is 'L' or 'R' ? null : label.NamedSide);
        if (!sharesPoint)
        {
            lettered[label.Text] = question;
        }

        var isAsked = question.GetType() == asked.GetType() && field == asked.Field && beam.Assumptions.Compare(at, AskedPlace!) == 0;
        return isAsked ? asked : question;
    }

    private Formula? AwayFromSupports(Label label, char point) => label switch
    {
        { Kind: LabelKind.Reaction } => null,
        _ when asked is MaximumQuestion && lettering.Points.TryGetValue(point, out var at) => at,
        _ => Letterings.Unsupported(beam, point),
    };

    // Beside the answer, M_B is of the answer's kind. Within a value, books use it both ways.
    private bool IsBending(Label label) =>
        asked is { Field: Field.Moment } and not CurveQuestion && !(label.IsReference && asked is ValueQuestion)
            ? asked is not ReactionQuestion
            : lettering.MomentsBend;
}
