namespace Deflection.Core.Results;

/// <summary>Something that can be asked of a solved beam, and so also of the beams that mistakes would turn it into.</summary>
internal abstract record Question(Field Field)
{
    public string Subject => Describe(Wording.AsTyped);

    public virtual Dimension Dimension => Field.Dimension();

    /// <summary>The places that were chosen for it.</summary>
    public virtual Formula[] Places => [];

    /// <summary>What it asks for, with its places written in some way.</summary>
    public abstract string Describe(Func<Formula, string> place);

    public abstract Formula Ask(SolvedBeam beam);

    /// <summary>The beam with the places marked, so that a symbol which stands only in them is known for a length.</summary>
    public BeamModel MarkedOn(BeamModel model) =>
        model.Units == UnitSystem.None ? model : model with { Marks = model.Marks.AddRange(Places.Where(place => !place.IsConstant)) };

    /// <summary>The assumptions that the answer holds under.</summary>
    public virtual Assumptions Known(SolvedBeam beam) => beam.Assumptions;

    /// <summary>This question with its places mapped, as when values are put in.</summary>
    public virtual Question Map(Func<Formula, Formula> map) => this;
}

internal sealed record ValueQuestion(Field Field, Formula At, Side? Side) : Question(Field)
{
    public override string Describe(Func<Formula, string> place) =>
        $"the {Field.Name()} {(Side is { } side ? $"just {side.ToString().ToLowerInvariant()} of" : "at")} x = {place(At)}";

    public override Formula[] Places => [At];

    public override Formula Ask(SolvedBeam beam) => FormulaOrNumber.ValueAt(beam, Field, At, Side, Known(beam));

    public override Assumptions Known(SolvedBeam beam) => beam.WithPosition(beam.Assumptions, At, Side);

    public override Question Map(Func<Formula, Formula> map) => this with { At = map(At) };
}

/// <summary>The formula in x on an interval that lies within one region.</summary>
internal sealed record CurveQuestion(Field Field, Formula From, Formula To) : Question(Field)
{
    public override string Describe(Func<Formula, string> place) => $"the {Field.Name()} from x = {place(From)} to {place(To)}";

    public override Formula[] Places => [From, To];

    public override Formula Ask(SolvedBeam beam) =>
        beam.FormulaOf(beam.Between(From, To, beam.WithInterval(From, To))[0].Region, Field);

    public override Assumptions Known(SolvedBeam beam) =>
        beam.WithInterval(From, To).Between(From, To);

    public override Question Map(Func<Formula, Formula> map) => new CurveQuestion(Field, map(From), map(To));
}

internal sealed record ReactionQuestion(Field Field, Formula At) : Question(Field)
{
    public override string Describe(Func<Formula, string> place) =>
        $"the {Field switch { Field.Shear => "reaction", Field.Moment => "reaction moment", _ => "axial reaction" }} at x = {place(At)}";

    public override Formula Ask(SolvedBeam beam) => FormulaOrNumber.Reaction(beam, beam.SupportAt(At), Field);

    public override Question Map(Func<Formula, Formula> map) => this with { At = map(At) };
}

internal sealed record ConstantQuestion(Field Field) : Question(Field)
{
    public override string Describe(Func<Formula, string> place) => Field == Field.Slope ? "C1" : "C2";

    public override Dimension Dimension => Field.Dimension() + Dimension.OfRigidity;

    public override Formula Ask(SolvedBeam beam) => FormulaOrNumber.Constant(beam, Field);
}

internal sealed record MaximumQuestion(Field Field, Formula From, Formula To, bool AsksPlace) : Question(Field)
{
    /// <summary>Where set, only those values of a tie count that have the sign of the leftmost one, or only the others.</summary>
    public bool? HasLeftmostSign { get; init; }

    /// <summary>1 for the greatest value, -1 for the least, and 0 for the largest in size.</summary>
    public int Sense { get; init; }

    /// <summary>Whether a load with no sign and no value counts as positive.</summary>
    public bool TakesLoadsAsPositive { get; private init; }

    public override string Describe(Func<Formula, string> place) =>
        $"the {(AsksPlace ? "place of the " : "")}{ExtremeFinder.Adjective(Sense)} {Field.Name()}";

    public override Dimension Dimension => AsksPlace ? Dimension.OfLength : Field.Dimension();

    public override Formula[] Places => [From, To];

    public override Formula Ask(SolvedBeam beam) =>
        Ties(beam)[0] is var extreme && AsksPlace ? extreme.At : extreme.Value;

    public List<ExtremeValue> Ties(SolvedBeam beam) => ExtremeFinder.FindAll(beam, Field, From, To, Sense, Known(beam));

    /// <summary>The highest or the lowest value as a claim names it. Whoever tells M_max from M_min takes the loads as positive.</summary>
    public MaximumQuestion Named(int sense) => this with { Sense = sense, TakesLoadsAsPositive = true };

    public override Assumptions Known(SolvedBeam beam)
    {
        var known = beam.WithInterval(From, To);
        bool IsOpen(Symbol symbol) => !beam.Model.Values.ContainsKey(symbol) && known.Sign(Polynomial.Of(symbol)) is null;

        return TakesLoadsAsPositive ? known.WithPositive(beam.Ordered.Symbols.Where(IsOpen)) : known;
    }

    public override Question Map(Func<Formula, Formula> map) => this with { From = map(From), To = map(To) };
}

/// <summary>An extreme over all the ways in which the beam's loads can be arranged.</summary>
internal sealed record EnvelopeQuestion(EnvelopeQuery Query) : Question(Query.Field)
{
    public override string Describe(Func<Formula, string> place) => Query.Describe(place);

    public override Formula[] Places => [Query.From, Query.To];

    public override Formula Ask(SolvedBeam beam) => ExactEnvelope.Of(beam).Find(Query).Value;

    public override Assumptions Known(SolvedBeam beam) => Query.Known(beam);

    public override Question Map(Func<Formula, Formula> map) => new EnvelopeQuestion(Query.Map(map));
}

internal enum CriticalResult
{
    Factor,
    Load,
    EffectiveLength,
}

/// <summary>Something about the state in which the beam buckles in a mode.</summary>
internal sealed record CriticalQuestion(int Mode, CriticalResult Result = CriticalResult.Factor) : Question(Field.Deflection)
{
    private static readonly (string Name, Dimension Dimension)[] Results =
        [("critical factor", default), ("critical load", Dimension.OfForce), ("effective length", Dimension.OfLength)];

    public override string Describe(Func<Formula, string> place) =>
        FormattableString.Invariant($"the {Results[(int)Result].Name} of mode {Mode}");

    public override Dimension Dimension => Results[(int)Result].Dimension;

    public override Formula Ask(SolvedBeam beam) => Result switch
    {
        CriticalResult.Factor => Column.Of(beam).Factor(Mode),
        CriticalResult.Load => Column.Of(beam).Factor(Mode) * Column.Of(beam).Thrust,
        _ => Column.Of(beam).EffectiveLength(Mode),
    };
}

/// <summary>The place that another question is about, which a claim may repeat.</summary>
internal sealed record PlaceQuestion(Formula At) : Question(Field.Deflection)
{
    public override string Describe(Func<Formula, string> place) => "the place that is asked about";

    public override Formula Ask(SolvedBeam beam) => At;

    public override Assumptions Known(SolvedBeam beam) => beam.WithPosition(beam.Assumptions, At);

    public override Question Map(Func<Formula, Formula> map) => new PlaceQuestion(map(At));
}
