namespace Deflection.Core.Checking;

/// <summary>Turns each label of a claim into the query that it names.</summary>
internal sealed class LabelBinder(ParsedClaim claim, Vocabulary vocabulary, SolvedBeam beam, PlaceBinder places)
{
    private readonly List<Label> names = [.. claim.Statements.SelectMany(statement => statement.Names)];

    private Query? Asked => vocabulary.Asked;

    private BeamModel Model => beam.Model;

    private Forks Forks => vocabulary.Forks;

    /// <param name="label">The label.</param>
    /// <param name="statement">The statement that it stands in.</param>
    /// <param name="here">The place or range of that statement, which serves a label that has none.</param>
    public Meaning Of(Label label, Statement statement, Where? here)
    {
        if (Model.Structure is INamesResults frame && IsOfWholeFrame(label))
        {
            return new(OnFrame(label, frame), 1, default);
        }

        var result = Model.IsInfluenceLine && Asked is not null ? OnInfluenceLine(label, statement, here) : QueryOf(label, statement, here);
        if (label is { Derivative: > 0, Derived.Field: Field.Shear } && Model.HasDistributedCouple)
        {
            throw claim.Error(label, $"under a distributed couple, the derivative of {label.Text} does not give the shear.");
        }

        if (label.Derivative == 0 || label.Quantity?.Field == Field.Moment || result.Field.IsBendingDisplacement())
        {
            return new(result, 1, default);
        }

        var bendsOtherwise = Model.Shear.IsGiven || Model.Loads.Exists(load => load.Field == Field.Slope);
        var rigidity = Model.UniformRigidity ?? (result.Field == Field.Moment && Model.Bending.Parts.IsEmpty ? Model.Bending.Base : null);
        return rigidity is null || bendsOtherwise
            ? throw claim.Error(label,
                $"on this beam that derivative is not simply the {result.Field.Name()} over EI. Give the {result.Field.Name()}.")
            : new(result, Model.ConventionSign / rigidity, Dimension.OfRigidity * -1);
    }

    /// <summary>Whether a lone letter is a second name for the extreme that is asked for, as in M_max = M_B.</summary>
    public bool Renames(Label label) =>
        Asked is { Reduction: not Reduction.None, At: null } && label.Fits(Asked) && label.Point == places.Letters.LoneLetter;

    /// <summary>A quantity at a place or on a range; the question itself where it is that.</summary>
    public Query At(Quantity quantity, Where where, Syntax user)
    {
        var isAskedPlace = Asked?.Where is { } asked && places.AreSame(where.From, asked.From)
            && (where.To is null ? asked.To is null : asked.To is not null && places.AreSame(where.To, asked.To));
        var isAskedSide = where.Side is null || (where.Side == Side.Left) == (Asked?.Side == Side.Left);
        if (isAskedPlace && isAskedSide && quantity == Asked!.Quantity && !Asked.IsExtreme)
        {
            return Asked;
        }

        if (Asked?.Over is not null && beam.Ordered.Given.HasArrangements)
        {
            throw claim.Error(user, "it is not known which arrangement of the loads this is for. Give the envelope's extreme alone.");
        }

        if (quantity.Site == Site.Along)
        {
            return new(quantity, where);
        }

        return where.To is null && SupportAt(where.From) is { } support
            ? new(quantity, new(support.At))
            : throw claim.Error(user, where.To is null ? $"there is no support at x = {Model.Wording.Place(where.From)}."
                : "a reaction has no range.");
    }

    /// <summary>On a member, a curve is its own unless the label names another member or a point away from it.</summary>
    private bool IsOfWholeFrame(Label label) => label.Quantity?.Selector != "name" && (Model.IsStandIn
        || label.Quantity?.Site is Site.Support or Site.Stretch
        || (label.Point != Model.MemberName && !Model.Points.Exists(point => point.Name == label.Point)
        && vocabulary.Points.Contains(label.Point)));

    private Query OnFrame(Label label, INamesResults frame)
    {
        var at = label.At is null ? null : places.Candidates(label.At)[0];
        var meanings = label is { Quantity: { } quantity, Derivative: 0, IsOfX: false, Side: null }
            ? frame.Meanings(quantity, label.Point, label.Extreme, at)
            : [];
        var isLoose = label.Point.Length == 0
            || (meanings.Count == 0 && !vocabulary.Points.Any(name => label.Point.StartsWith(name, StringComparison.Ordinal)));
        if (Asked is not null && (meanings.Contains(Asked)
            || (isLoose && IsName(label) && label.Fits(Asked) && label.Extreme == Reduction.None && at is null)))
        {
            return Asked;
        }

        return meanings.Count > 0
            ? Forks.Take(("frame", label.Text), meanings)
            : throw claim.Error(label,
                $"this frame has no result {label.Text}. Its labels are like R_A, H_A, M_A, δ_C, u_C, θ_C, N_BC, M_BC and M_BC(x).");
    }

    private SupportModel? SupportAt(Formula at) => Model.Supports.Find(support => places.AreSame(support.At, at));

    private bool IsName(Label label) => names.Exists(name => ReferenceEquals(name, label));

    private Query QueryOf(Label label, Statement statement, Where? here)
    {
        var quantity = QuantityOf(label);
        if (quantity.Site is Site.Whole or Site.Mode or Site.Stretch)
        {
            return quantity switch
            {
                _ when label.Quantity?.Selector == "name" => Query.Unknown(Model, label.Text),
                { Site: Site.Stretch } when (here
                    ?? (label.Point.Length == 2 ? OwnPlace(label, quantity) : null)) is { To: not null } stretch =>
                    new(quantity, stretch),
                _ when label.Mode is { } mode => new(quantity) { Mode = mode },
                _ when quantity == Asked?.Quantity => Asked,
                { Site: Site.Stretch } when label.Point.Length > 0 => throw Unknown(label),
                _ => new(quantity) { Mode = Asked?.Quantity.Site == Site.Mode ? Asked.Mode : 1 },
            };
        }

        if (quantity.Key == "stress" && Model.IsLayered() && label.Point is [>= '1' and <= '9' and var digit])
        {
            return new(Quantities.Named("layerStress")) { Mode = digit - '0' };
        }

        if (label.Extreme != Reduction.None)
        {
            return Extreme(label, quantity, statement);
        }

        if (label.Point.Length > 0 && IsName(label) && Renames(label))
        {
            places.PassOver(label.Point);
            return Asked! with { AsksPlace = false };
        }

        var own = OwnPlace(label, quantity);
        if (own is null && label.Side is null && Asked is { Reduction: not Reduction.None, At: null } && quantity == Asked.Quantity)
        {
            return LeftOver(label, statement) ?? Asked with { AsksPlace = false };
        }

        var where = own ?? here ?? UsualPlace(label, quantity, statement);
        where = where.To is null ? where with { Side = label.Side ?? statement.Side } : where;
        var isOutside = where.Side is { } side && places.AreSame(where.From, side == Side.Left ? 0 : Model.Length);
        if (isOutside && Asked is null && quantity.Site == Site.Along && (label.IsRaised || label.Side is null))
        {
            throw claim.Error(label, "that side of the end is off the beam. Give the value within it.");
        }

        return At(quantity.Field == Field.Moment && where.To is null ? MomentAt(label, where) : quantity, where, label);
    }

    /// <summary>A label alone names the answer, unless its letter always means something else.</summary>
    private Quantity QuantityOf(Label label)
    {
        if (Asked is null || label.Derivative > 0)
        {
            return label.Derived ?? throw claim.Error(label, $"{label.Text} is no label that is known, such as R_A, M(x), δ_C or θ(L/2).");
        }

        var isForceForMoment = label.Quantity?.Dimension == Dimension.OfForce && Asked.Field == Field.Moment;
        var isLoose = !label.IsFirm || (!label.IsQualified && label.Quantity?.Field == Asked.Field && Asked.IsCurve);
        var isAlone = isLoose && !isForceForMoment && IsName(label) && names.TrueForAll(other => other.Text == label.Text);
        var isShear = label.Quantity?.Key == "shear" && (label.At is not null || label.Side is not null);
        if (label.Quantity is null || (isAlone && !(isShear && Asked.IsReaction)))
        {
            return Asked.Quantity;
        }

        // Beside R_B, V_B may be the shear or the same reaction.
        var isBorrowed = label.Quantity != Asked.Quantity && label.Fits(Asked) && !isShear && label.Quantity.Field != Field.Moment;
        return !isBorrowed ? label.Quantity
            : names.Exists(other => other.Quantity == Asked.Quantity) ? Forks.Take(("letter", label.Text), label.Quantity, Asked.Quantity)
            : Asked.Quantity;
    }

    /// <summary>At a wall, M_A is the bending moment or the reaction.</summary>
    private Quantity MomentAt(Label label, Where where)
    {
        var (bending, reaction) = (Quantities.Along(Field.Moment), Quantities.OfSupport(Field.Moment));
        var asked = Asked is { Field: Field.Moment, At: { } at } && places.AreSame(at, where.From) ? Asked.Quantity : null;
        if (label.Quantity == reaction || label.Derivative > 0 || where.Side is not null || SupportAt(where.From)?.ResistsRotation != true)
        {
            return label.Quantity == reaction || (asked == reaction && label.Derivative == 0) ? reaction : bending;
        }

        var quantity = label.At is null
            ? asked ?? (Asked is { Field: Field.Moment, At: not null } && IsName(label)
                ? Asked.Quantity
                : Forks.Take("moment", bending, reaction))
            : asked == reaction ? Forks.Take(("moment", label.Position), reaction, bending) : bending;
        if (quantity == reaction && Asked?.Quantity != reaction)
        {
            Forks.Remark($"It takes {label.Text} for the reaction moment, which is positive counter-clockwise.");
        }

        return quantity;
    }

    /// <summary>Null where its subscript names no place, or a place that is not known and may be the one asked about.</summary>
    private Where? OwnPlace(Label label, Quantity quantity)
    {
        var (letters, tag) = (places.Letters, label.Point == Model.MemberName ? "" : label.Point);
        var namesCurve = IsName(label) && quantity.Site == Site.Along && (Asked is null
            ? label.IsOfX || tag is [< 'A'] && claim.Statements.Exists(each => each.HoldsX)
            : Asked.IsCurve && !letters.IsHeldToPoints);
        if (label.At is not null || (tag.ToLowerInvariant() is "mid" or "tip" && !vocabulary.Points.Contains(tag)))
        {
            var word = tag.Equals("mid", StringComparison.OrdinalIgnoreCase) ? "midspan" : "free end";
            return new(places.One(label.At ?? new(new Landmark(label.Position, word), tag)));
        }

        if (letters.IsHeldToPoints && tag.Length == 2
            && tag.Select(end => letters.Points.Find(point => point.Name == $"{end}")?.At).ToList() is [{ } one, { } other])
        {
            return Asked?.At is not null ? null : places.Order(one, other) < 0 ? new(one, other) : new(other, one);
        }

        if (tag.Length == 0 && quantity.Site == Site.Support && label.Side is { } hand)
        {
            return new(places.Of(new Landmark(label.Position, hand == Side.Left ? "left support" : "right support"))[0]);
        }

        if (namesCurve || !letters.NamesPoint(tag)
            || (tag is [< 'A'] && IsName(label) && Asked?.IsCurve == true && quantity.Site == Site.Along))
        {
            RequireNoRival(label);
            return tag.Length == 0 || IsName(label) ? null : throw Unknown(label);
        }

        if (tag == letters.LoneLetter && Asked!.At is { } asked && (quantity.Site == Site.Along || SupportAt(asked) is not null))
        {
            places.Unheld(tag, asked);
            return IsName(label) ? null : new(asked);
        }

        var at = letters.PlaceOf(tag, label);
        return at is not null ? new(at)
            : Asked is { Where: not null, IsCurve: false } && IsName(label) && label.Fits(Asked) ? Unplaced(label)
            : throw Unknown(label);
    }

    private FormulaException Unknown(Label label) =>
        claim.Error(label, $"it is not known which point {label.Text} is at. Write its value, or name it by its place, as in y(L/2).");

    private Where? Unplaced(Label label)
    {
        RequireNoRival(label);
        places.PassOver(label.Point);
        return null;
    }

    /// <summary>Beside M_max, a letter that no point has may be that of the highest or the lowest value.</summary>
    private Query? LeftOver(Label label, Statement statement) =>
        label.Point is [>= 'A' and <= 'H'] && !statement.Names.Any(other => other.Extreme != Reduction.None)
            ? Forks.Take(("peak", label.Point), Asked!.Named(Reduction.Highest), Asked.Named(Reduction.Lowest)) with { AsksPlace = false }
            : null;

    /// <summary>R_X and R_Y are two results, so both cannot be the answer. The regions of a curve may each have a name.</summary>
    private void RequireNoRival(Label label)
    {
        var statement = claim.Statements.Find(each => each.Names.Any(other => ReferenceEquals(other, label)));
        var rivals = Asked?.IsCurve != false && !Model.IsInfluenceLine
            ? statement?.Sides.Find(side => side.Labels.Contains(label))?.Labels ?? []
            : names;
        if (label.Point.Length > 0
            && rivals.FirstOrDefault(other => other.Point.Length > 0 && other.Point != label.Point && other.At is null
            && (Model.IsInfluenceLine ? other.Point[0] >= 'A' : other.Quantity == label.Quantity && other.Extreme == Reduction.None
                && (Asked?.IsCurve != false
                    || other.Point is not ("mid" or "tip") && !places.Letters.NamesPoint(other.Point)))) is { } rival)
        {
            throw claim.Error(rival,
                $"it is not known where {label.Text} and {rival.Text} are. Name the points, or give the places, as in R(0).");
        }
    }

    private Where UsualPlace(Label label, Quantity quantity, Statement statement)
    {
        var isCurve = quantity.Site == Site.Along && (label.IsOfX || (statement.HoldsX && IsName(label)));
        return Asked switch
        {
            { IsCurve: true } when quantity.Site == Site.Along => Asked.Where!,
            _ when isCurve => new(0, Model.Length),
            { At: { } at } => new(at),
            { Quantity.Site: Site.Whole } => new(0),
            _ when quantity.Site == Site.Support && Model.Supports is [var only] => new(only.At),
            _ => throw claim.Error(label,
                $"it is not known where {label.Text} is taken. Give it a point, a place, x or max, as in M_B, M(2), M(x) or M_max."),
        };
    }

    private Query Extreme(Label label, Quantity quantity, Statement statement)
    {
        var (own, isAsked) = (OwnPlace(label, quantity), Asked is { Reduction: not Reduction.None } && Asked.Quantity == quantity);
        var query = new Query(quantity, own ?? (isAsked ? Asked!.Where : new(0, Model.Length)))
        {
            Over = isAsked && Asked!.Over is not null ? Asked.Over : quantity.Field.IsStress() ? new(IsOfStanding: true) : null,
        };
        if (query is { At: { } at, Over: null })
        {
            // Where the loads stand in one way, a point has one value.
            return beam.Ordered.Given.HasArrangements && Asked is null
                ? query with { Over = new(), Reduction = label.Extreme == Reduction.Largest ? Reduction.Highest : label.Extreme }
                : At(quantity, new(at), label);
        }

        var reduction = Forks.Take(("extreme", label.Position), Senses(label, query, statement)
            .OrderBy(sense => !isAsked || sense != Asked!.Reduction).ToList());
        if (label.Extreme == Reduction.Largest && reduction != Reduction.Largest && query.Over is null && reduction != Asked?.Reduction)
        {
            Forks.Remark(
                $"It takes {label.Text} for the {reduction.ToString().ToLowerInvariant()} {quantity.Name}, and not the largest in size.");
        }

        return isAsked && reduction == Asked!.Reduction && query.Where == Asked.Where ? Asked with { AsksPlace = false }
            : reduction == Reduction.Largest && !query.IsReaction ? query with { Reduction = reduction } : query.Named(reduction);
    }

    /// <summary>
    /// M_max is the largest in size. Beside M_min it is the highest, and with a direction it may be the largest in that direction.
    /// Engineers also call the sagging peak M_max, but not when they choose it from results before it.
    /// </summary>
    private List<Reduction> Senses(Label label, Query query, Statement statement)
    {
        if (label.Extreme != Reduction.Largest || query.Field.IsStress())
        {
            return [label.Extreme];
        }

        var earlier = claim.Statements.TakeWhile(other => other != statement).SelectMany(other => other.Names)
            .Where(other => other.Derived == label.Derived).ToList();
        var hasLowest = claim.Statements.Exists(other =>
            other != statement && other.Names.Any(name => name.Extreme == Reduction.Lowest && name.Derived == label.Derived));
        var isPaired = hasLowest && !earlier.Exists(other => other.Extreme is Reduction.Largest or Reduction.Highest);
        var isSize = statement.Sides.Exists(side => side.GivesSize && side.Labels.Contains(label));
        var way = statement.Sides[^1].Direction is { } word ? Directions.Sign(word.Text, query, beam) : null;
        var isChoice = earlier.Count > 0 && (hasLowest || Asked?.Reduction == Reduction.Largest);
        var mayBePeak = Asked is not null && !isChoice && !statement.Sides[^1].IsZero
            && (Asked.Sense > 0 || (query.Field <= Field.Moment && !isSize));
        (bool IsMeant, Reduction Sense)[] senses =
        [
            (isSize || (query.Over is null && !isPaired), Reduction.Largest),
            (isPaired || way > 0 || mayBePeak || (query.Over is not null && !isSize && way is null), Reduction.Highest),
            (!isPaired && (way < 0 || (Asked?.Sense < 0 && !isChoice)), Reduction.Lowest),
        ];
        return [.. senses.Where(entry => entry.IsMeant).Select(entry => entry.Sense)];
    }

    /// <summary>
    /// An influence line is found as a deflection, but is named after its own quantity. The bracket of M(2) is its section.
    /// </summary>
    private Query OnInfluenceLine(Label label, Statement statement, Where? here)
    {
        if (!IsName(label))
        {
            throw claim.Error(label, $"{label.Text} is another influence line. Write it as a formula in x.");
        }

        RequireNoRival(label);
        var isSection = label.Point.Length == 0 && label.Quantity?.Field == Model.InfluenceOf;
        var ordinate = label with { Quantity = Asked!.Quantity, Point = "", At = isSection ? null : label.At };
        return QueryOf(ordinate, statement, here);
    }
}
