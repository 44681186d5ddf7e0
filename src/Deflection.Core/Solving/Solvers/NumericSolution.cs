using System.Collections.Immutable;

namespace Deflection;

/// <summary>A solution at particular values, in doubles and in the units of those values.</summary>
public sealed class NumericSolution
{
    // As a part of the length: how far from a support a place may be and still mean it.
    private const double NearSupport = 1e-13;

    private readonly NumericCurve?[] curves = new NumericCurve?[Fields.CountOfResults];
    private readonly Func<IReadOnlyDictionary<Symbol, Formula>> values;
    private readonly Func<Field, CurvePiece[]>? quickCurves;
    private readonly Func<NumericSolution>? solveInFull;

    internal NumericSolution(OrderedBeam ordered, RoundedBeam rounded, Func<IReadOnlyDictionary<Symbol, Formula>> values)
    {
        this.values = values;
        Parts = new(ordered, rounded);
        Length = rounded.Curves[0][^1].Polynomial.To;
    }

    /// <summary>A beam without symbols whose curves are known already. It is solved only for what those do not give.</summary>
    internal NumericSolution(double length, Func<Field, CurvePiece[]> quickCurves, Func<NumericSolution> solveInFull)
    {
        (Length, this.quickCurves, this.solveInFull) = (length, quickCurves, solveInFull);
        values = () => ImmutableDictionary<Symbol, Formula>.Empty;
    }

    /// <summary>The length of the beam.</summary>
    public double Length { get; }

    /// <summary>One reaction for each support, in the order in which they were added.</summary>
    public IReadOnlyList<NumericReaction> Reactions => field ??= Array.AsReadOnly(ListReactions());

    /// <summary>The shear force, V = dM/dx.</summary>
    public NumericCurve Shear => this[Field.Shear];

    /// <summary>The bending moment, positive sagging.</summary>
    public NumericCurve Moment => this[Field.Moment];

    /// <summary>The slope in radians; with shear deformation, the rotation of the section.</summary>
    public NumericCurve Slope => this[Field.Slope];

    /// <summary>The deflection, in the beam's convention.</summary>
    public NumericCurve Deflection => this[Field.Deflection];

    /// <summary>The axial force, positive in tension.</summary>
    public NumericCurve AxialForce => this[Field.AxialForce];

    /// <summary>The axial displacement, positive to the right.</summary>
    public NumericCurve AxialDisplacement => this[Field.AxialDisplacement];

    /// <summary>What the foundation exerts on the beam, per length and upward.</summary>
    public NumericCurve GroundPressure => this[Field.GroundPressure];

    /// <summary>The normal stress in the top fibre, with that of any axial force; positive in tension.</summary>
    /// <exception cref="InvalidBeamException">The beam has no section.</exception>
    [System.Text.Json.Serialization.JsonIgnore]
    public NumericCurve TopStress => this[Field.TopStress];

    /// <summary>The normal stress in the bottom fibre, with that of any axial force; positive in tension.</summary>
    /// <exception cref="InvalidBeamException">The beam has no section.</exception>
    [System.Text.Json.Serialization.JsonIgnore]
    public NumericCurve BottomStress => this[Field.BottomStress];

    /// <summary>The largest shear stress over the depth, VQ/(I t), with the sign of the shear.</summary>
    /// <exception cref="InvalidBeamException">The beam has no section.</exception>
    [System.Text.Json.Serialization.JsonIgnore]
    public NumericCurve ShearStress => this[Field.ShearStress];

    /// <summary>Whether the beam deflects upward anywhere on its foundation, which pulls there unless it is tensionless.</summary>
    public bool LiftsOffFoundation =>
        Ordered.Given.IsTensionless
            ? Ordered.Settled!.Lifted.Count > 0
            : Model.Foundation.IsGiven && NumberWarnings.Pulls(GroundPressure.Lowest().Value, GroundPressure.Maximum().Value);

    /// <summary>The reasons to take care with these numbers; usually none.</summary>
    public IReadOnlyList<BeamWarning> Warnings => field ??=
    [
        .. DescriptionWarnings.OfStanding(Ordered.Given with { Values = Ordered.Given.Values.SetItems(values()) }),
        .. NumberWarnings.Of(!Ordered.Given.IsTensionless && LiftsOffFoundation, Has(Field.Slope) ? CheckSlope() : null),
    ];

    internal BeamModel Model => Ordered.Model;

    /// <summary>The stresses that its sections are enough for.</summary>
    internal Field[] Stresses =>
        Array.FindAll(Fields.Stresses, stress => !Model.Sections.IsEmpty && Attempt.IfAnswerable(() => this[stress]).Value is not null);

    /// <summary>Whether no value that a curve needs is missing.</summary>
    internal bool Has(Field field) => Lacking?.Invoke(field) is not [_, ..];

    /// <summary>For a curve that cannot be given, the symbols of a rigidity that it lacks values for.</summary>
    internal Func<Field, List<Symbol>>? Lacking { get; init; }

    internal NumericCurve this[Field field] => Lacking?.Invoke(field) is { Count: > 0 } lacking
        ? throw InvalidValueException.Missing(lacking.ConvertAll(symbol => symbol.Name))
        : curves[(int)field] ??= new(PiecesOf(field)) { Spans = ListSpans };

    private Solved Parts { get => field ??= solveInFull!().Parts; init; }

    private OrderedBeam Ordered => Parts.Ordered;

    private RoundedBeam Rounded => Parts.Rounded;

    /// <summary>The reaction of the support at a place, to within rounding.</summary>
    /// <exception cref="InvalidValueException">There is no support there.</exception>
    public NumericReaction ReactionAt(double x) => OfSupportAt(x, Length, Reactions, reaction => reaction.At);

    /// <summary>The places inside the beam at which the moment changes sign, from left to right.</summary>
    public IReadOnlyList<double> PointsOfContraflexure() => Moment.SignChanges();

    /// <summary>The largest slope, and whether small-deflection theory holds for it.</summary>
    public SlopeCheck CheckSlope() => new(Slope.Maximum(), quickCurves is null ? Model.Theory : Theory.FirstOrder);

    /// <summary>The reactions and the largest values, and any warnings.</summary>
    public override string ToString() => string.Join('\n', Lines().Concat(Warnings));

    internal IEnumerable<object> Lines() =>
    [
        .. Reactions.Select(each => $"reaction {each}"),
        .. Fields.Bending.Where(Has).Select(field => $"{field.Name()} {this[field]}"),
    ];

    internal static T OfSupportAt<T>(double x, double length, IEnumerable<T> reactions, Func<T, double> placeOf) =>
        reactions.MinBy(reaction => Math.Abs(placeOf(reaction) - x)) is { } nearest
            && Math.Abs(placeOf(nearest) - x) <= NearSupport * length
            ? nearest
            : throw new InvalidValueException(FormattableString.Invariant($"There is no support at x = {x}."), "x");

    private CurvePiece[] PiecesOf(Field field)
    {
        if (field < Field.GroundPressure || (field == Field.GroundPressure && !Model.Foundation.IsGiven))
        {
            return quickCurves?.Invoke(field) ?? Rounded.Curves.ElementAtOrDefault((int)field) ?? CurvePiece.Zero(Length);
        }

        return DerivedFields.Parts(field, Ordered, new(values()))
            .Aggregate(Piecewise.Constant(Length, 0), (sum, part) =>
                sum.Plus(1, part.Factor.Times(Piecewise.Of(this[part.Field])))).ToPieces();
    }

    private IEnumerable<(double From, double To)> ListSpans()
    {
        var numbers = new Substitution(values());
        double Place(Formula at) => PreciseEvaluator.ToDouble(numbers.Apply(at));

        return Ordered.Spans.Select(span => (From: Place(span.From), To: Place(span.To))).Where(span => span.To > span.From);
    }

    private NumericReaction[] ListReactions()
    {
        var reactions = new NumericReaction[Rounded.Supports.Length];
        var unknowns = Ordered.Unknowns;
        var next = 0;
        Span<double> parts = stackalloc double[Fields.Count];
        foreach (var station in Ordered.Stations.Where(station => station.Support is not null))
        {
            // The unknowns come in the order of the stations, with those of joints and the constants between.
            parts.Clear();
            for (; next < unknowns.Count
                && (unknowns[next].Owner is not SupportModel owner || ReferenceEquals(owner, station.Support)); next++)
            {
                parts[(int)unknowns[next].Field] = Rounded.Unknowns[next];
            }

            var index = station.SupportIndex;
            reactions[index] = new(
                Rounded.Supports[index], parts[(int)Field.Shear], parts[(int)Field.Moment], parts[(int)Field.AxialForce]);
        }

        return reactions;
    }

    private sealed record Solved(OrderedBeam Ordered, RoundedBeam Rounded);
}
