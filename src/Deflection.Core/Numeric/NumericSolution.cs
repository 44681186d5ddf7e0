namespace Deflection;

/// <summary>A solution at particular values, in doubles and in the units of those values.</summary>
public sealed class NumericSolution
{
    private readonly NumericCurve[] curves;

    private NumericSolution(SolvedBeam solved, Substitution numbers)
    {
        var rounder = new RegionRounder();
        var fields = solved.Ordered.ActiveFields;
        var regions = solved.RegionsAt(numbers);
        Length = rounder.Round(numbers.Apply(solved.Model.Length));
        var none = new NumericCurve([new(new(0, Length, 0, 1 / Length, [0]), 0, 0)]);
        var expected = solved.Ordered.Segments.Sum(segment => segment.Events.Count + 1);
        var rounded = rounder.Round(regions, expected, fields, field => numbers.Apply(solved.Divisor(field)));
        curves = [.. rounded.Select(pieces => new NumericCurve(pieces)), none, none];

        var perScale = BigFloat.One.Divide(rounder.Precise(numbers.Apply(solved.Scale)), PreciseEvaluator.DoubleBits);
        double Reaction(SupportModel support, Field field) =>
            solved.UnknownOf(support, field) is { } unknown ? rounder.Round(numbers.Apply(solved.Scaled[unknown.Index]), perScale) : 0;

        Reactions =
        [
            .. solved.Model.Supports.Select(support => new NumericReaction(
                rounder.Round(numbers.Apply(support.At)),
                Reaction(support, Field.Shear),
                Reaction(support, Field.Moment),
                Reaction(support, Field.AxialForce))),
        ];
    }

    /// <summary>The length of the beam.</summary>
    public double Length { get; }

    /// <summary>One reaction for each support, in the order in which they were added.</summary>
    public IReadOnlyList<NumericReaction> Reactions { get; }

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

    /// <summary>For a curve that cannot be given, the symbols of a rigidity that it lacks values for.</summary>
    private Func<Field, List<Symbol>>? Lacking { get; set; }

    internal NumericCurve this[Field field] => Lacking?.Invoke(field) is { Count: > 0 } lacking
        ? throw InvalidValueException.Missing(lacking.ConvertAll(symbol => symbol.Name))
        : curves[(int)field];

    /// <summary>The reaction of the support at a place, to within rounding.</summary>
    /// <exception cref="InvalidValueException">There is no support there.</exception>
    public NumericReaction ReactionAt(double x) => Reactions.MinBy(reaction => Math.Abs(reaction.At - x)) is { } nearest
        && Math.Abs(nearest.At - x) <= 1e-13 * Length
        ? nearest
        : throw new InvalidValueException(FormattableString.Invariant($"There is no support at x = {x}."), "x");

    /// <summary>The places inside the beam at which the moment changes sign, from left to right.</summary>
    public IReadOnlyList<double> PointsOfContraflexure() => Moment.SignChanges();

    /// <summary>The largest slope, and whether small-deflection theory holds for it.</summary>
    public SlopeCheck CheckSlope() => new(Slope.Maximum());

    /// <summary>Puts numbers into a solution. They are exact until each region's coefficients are rounded.</summary>
    internal static NumericSolution Of(SolvedBeam solved, IReadOnlyDictionary<Symbol, Formula> given, Field? only = null)
    {
        var values = solved.Model.Values.SetItems(given);
        var needed = solved.Model.Symbols();
        ValueRules.RequireKnown(given.Keys, given.Count == 0 ? needed : solved.Model.KnownSymbols());
        var spare = Spare(solved, [.. needed.Except(values.Keys)], only).ToList();
        if (needed.Count(symbol => !values.ContainsKey(symbol)) > spare.Count)
        {
            ValueRules.RequireAll(only is null ? needed : needed.Except(spare), values);
        }

        values = values.AddRange(spare.Select(symbol => KeyValuePair.Create(symbol, Formula.One)));
        var lacking = spare.Count == 0 ? null : solved.Ordered.ActiveFields.ToDictionary(field => field, field => spare.Intersect(SymbolsOf(solved, field)).ToList());
        List<Symbol> LackedBy(Field field) => lacking.GetValueOrDefault(field, []);

        ValueRules.RequireAllowed(solved.Assumptions, values);
        var numbers = new Substitution(values);
        if (needed.Count > 0)
        {
            RequireSoundBeam(solved.Model, values, numbers);
        }

        try
        {
            return new(solved, numbers) { Lacking = lacking is null ? null : LackedBy };
        }
        catch (UndefinedValueException) when (needed.Count > 0)
        {
            // A formula can be 0/0 where the beam is sound, as a taper's is when both ends are equal.
            return new(solved.Substitute(values), new(new Dictionary<Symbol, Formula>())) { Lacking = lacking is null ? null : LackedBy };
        }
    }

    /// <summary>The symbols of a rigidity that neither the reactions nor a wanted curve depend on, so that any value serves.</summary>
    private static IEnumerable<Symbol> Spare(SolvedBeam solved, List<Symbol> missing, Field? only)
    {
        if (missing.Count == 0 || solved.Model.IsTapered)
        {
            return [];
        }

        var results = solved.Ordered.Unknowns.Where(unknown => unknown.Owner is SupportModel).Select(solved.ValueOf)
            .Concat(solved.Assumptions.Facts.Select(Formula.Of));
        return missing.Except(solved.Model.SymbolsBeyondRigidity()).Except(results.SelectMany(result => result.Symbols))
            .Except(only is { } field ? SymbolsOf(solved, field) : []);
    }

    private static IEnumerable<Symbol> SymbolsOf(SolvedBeam solved, Field field) =>
        solved.Brackets(field).Terms.SelectMany(term => term.Coefficient.Symbols);

    private static void RequireSoundBeam(BeamModel model, IReadOnlyDictionary<Symbol, Formula> values, Substitution numbers)
    {
        var mapped = model.Map((slot, formula) =>
        {
            InvalidValueException Fault(string fault) => new(
                $"{slot.Place}: {PlainPrinter.Print(formula)} {fault} for "
                + $"{string.Join(", ", formula.Symbols.Where(values.ContainsKey).Select(symbol => $"{symbol} = {ValueRules.Show(values[symbol])}"))}.",
                formula.Symbols.Where(values.ContainsKey).Select(symbol => symbol.Name));

            try
            {
                var value = numbers.Apply(formula);
                return value.IsZero && (slot.Kind == SlotKind.Rigidity || slot.Place.Name == "length")
                    ? throw Fault("must be positive, but is zero")
                    : value;
            }
            catch (UndefinedValueException)
            {
                throw Fault("has no real, finite value");
            }
        });
        Smoothness.Check(mapped.WithoutEmptyIntervals(), Assumptions.None);
    }
}
