namespace Deflection.Core.Results;

/// <summary>The one table of all that can be asked. Claims, labels, <c>ask</c>, the schema and the page's menu read it.</summary>
internal static class Quantities
{
    // The field of a row that has none of its own. No rule on signs or units takes this one for anything else.
    private const Field NoField = Field.GroundPressure;

    public static readonly Quantity[] All =
    [
        new("shear", "shear", Site.Along, Field.Shear, OfCurve)
        {
            LooseLabels = ["V", "Q", "S", "SF"],
            Words = ["shear", "shear force"],
            HasLargest = true,
            HasEnvelope = true,
        },
        new("moment", "moment", Site.Along, Field.Moment, OfCurve)
        {
            Labels = ["M", "BM", "FEM"],
            Words = ["moment", "bending moment"],
            Directions = ["sagging", "hogging"],
            HasLargest = true,
            HasEnvelope = true,
        },
        new("slope", "slope", Site.Along, Field.Slope, OfCurve)
        {
            Labels = ["theta", "Theta"],
            LooseLabels = ["phi", "psi", "alpha", "i"],
            Words = ["slope", "rotation"],
            Directions = ["counterclockwise", "clockwise"],
            HasLargest = true,
            HasEnvelope = true,
        },
        new("deflection", "deflection", Site.Along, Field.Deflection, OfCurve)
        {
            Labels = ["y", "delta", "Delta"],
            LooseLabels = ["v", "w", "z", "f", "W", "Y", "eta", "nu", "upsilon"],
            Words = ["deflection", "displacement", "vertical deflection", "vertical displacement", "beam deflects"],
            Directions = ["up", "down"],
            HasLargest = true,
            HasEnvelope = true,
        },
        new("axialForce", "axial force", Site.Along, Field.AxialForce, OfCurve)
        {
            LooseLabels = ["N"],
            Words = ["axial force", "normal force"],
            Borrows = ["reactionAxial"],
            Directions = ["tension", "compression"],
        },
        new("axialDisplacement", "axial displacement", Site.Along, Field.AxialDisplacement, OfCurve)
        {
            LooseLabels = ["u"],
            Words = ["axial displacement"],
            Borrows = ["deflection"],
            Directions = ["rightward", "leftward"],
        },
        new("groundPressure", "ground pressure", Site.Along, Field.GroundPressure, OfCurve)
        {
            LooseLabels = ["p"],
            Words = ["ground pressure"],
        },
        new("reaction", "reaction", Site.Support, Field.Shear, OfReaction)
        {
            Labels = ["R"],
            LooseLabels = ["F"],
            Words = ["reaction", "force", "reaction force", "vertical reaction"],
            Borrows = ["shear"],
            Directions = ["up", "down"],
            HasEnvelope = true,
        },
        new("reactionMoment", "reaction moment", Site.Support, Field.Moment, OfReaction)
        {
            Words = ["reaction moment", "fixing moment"],
            Borrows = ["moment"],
            Directions = ["counterclockwise", "clockwise"],
        },
        new("reactionAxial", "axial reaction", Site.Support, Field.AxialForce, OfReaction)
        {
            Labels = ["H"],
            Words = ["axial reaction", "horizontal reaction"],
            Borrows = ["reaction", "axialForce"],
            Directions = ["rightward", "leftward"],
        },
        new("C1", "C1", Site.Whole, Field.Slope, OfConstant)
        {
            Dimension = Dimension.OfRigidity,
            Labels = ["C_1", "c_1"],
            Directions = ["counterclockwise", "clockwise"],
        },
        new("C2", "C2", Site.Whole, Field.Deflection, OfConstant)
        {
            Dimension = Dimension.OfRigidity + Dimension.OfLength,
            Labels = ["C_2", "c_2"],
            Directions = ["up", "down"],
        },
        new("criticalFactor", "critical factor", Site.Mode, Field.Deflection, (beam, query) => Column.Of(beam).Factor(query.Mode))
        {
            Dimension = default,
            Labels = ["lambda_cr", "alpha_cr"],
            Words = ["critical factor"],
        },
        new("criticalLoad", "critical load", Site.Mode, Field.Deflection, OfCriticalLoad)
        {
            Dimension = Dimension.OfForce,
            Labels = ["P_cr", "N_cr", "F_cr", "P_crit", "P_E"],
            Words = ["critical load", "buckling load"],
        },
        new("effectiveLength", "effective length", Site.Mode, Field.Deflection, OfEffectiveLength)
        {
            Labels = ["L_e", "L_eff", "L_cr"],
            Words = ["effective length"],
        },

        new("slenderness", "slenderness", Site.Mode, NoField, (beam, query) => Column.Of(beam).Slenderness(query.Mode))
        {
            Dimension = default,
            Words = ["slenderness", "slenderness ratio"],
        },
        new("criticalStress", "critical stress", Site.Mode, Field.TopStress, (beam, query) => Column.Of(beam).Stress(query.Mode))
        {
            Labels = ["sigma_cr"],
            Words = ["critical stress"],
        },
        OfVibration("angularFrequency", "angular frequency", "rad/s", (beam, mode) => beam.AngularFrequency(mode)),
        OfVibration("frequency", "frequency", "Hz", (beam, mode) => beam.AngularFrequency(mode) / (2 * Elementary.Pi)),
        new("rayleighEstimate", "estimate of the angular frequency", Site.Whole, NoField, OfRayleigh)
        {
            Dimension = Dimension.OfFrequency,
            Labels = ["omega_R"],
            Unit = "rad/s",
            HasOwnSolve = true,
        },
        new("collapseFactor", "collapse factor", Site.Whole, NoField, (beam, _) => PlasticBeam.Of(beam).Factor())
        {
            Dimension = default,
            Labels = ["lambda_c", "lambda_p", "lambda_u"],
            Words = ["collapse factor"],
            HasOwnSolve = true,
        },
        new("firstYieldFactor", "factor at first yield", Site.Whole, NoField, (beam, _) => PlasticBeam.Of(beam).FirstYield())
        {
            Dimension = default,
            Labels = ["lambda_y"],
            HasOwnSolve = true,
        },
        Energy("strainEnergy", "strain energy", ["U", "U_total"], (beam, query) => StrainEnergy.Total(beam, query.Stretch)),
        Energy("bendingEnergy", "bending energy", ["U_b", "U_bending"],
            (beam, query) => StrainEnergy.Of(beam, Field.Moment, query.Stretch)),
        Energy("shearEnergy", "shear energy", ["U_s", "U_shear"], (beam, query) => StrainEnergy.Of(beam, Field.Shear, query.Stretch)),
        Energy("axialEnergy", "axial energy", ["U_a", "U_axial"], (beam, query) => StrainEnergy.Of(beam, Field.AxialForce, query.Stretch)),
        new("springEnergy", "energy of the springs", Site.Whole, NoField, (beam, _) => StrainEnergy.OfSprings(beam))
        {
            Dimension = Dimension.OfMoment,
            Labels = ["U_k", "U_spring", "U_springs"],
        },
        new("impactFactor", "impact factor", Site.Whole, NoField,
            OfImpact) { Dimension = default, Labels = ["n_imp"], Words = ["impact factor"] },
        new("closingFactor", "load factor that closes the gap", Site.Support, NoField, OfGap) { Dimension = default, Labels = ["lambda"] },
        new("unknown", "unknown", Site.Whole, NoField, OfUnknown) { Selector = "name" },
        new("neutralAxis", "depth of the neutral axis", Site.Whole, NoField, OfNeutralAxis)
        {
            Dimension = Dimension.OfLength,
            Labels = ["y_NA", "z_NA"],
            Words = ["neutral axis"],
        },
        new("rigidity", "flexural rigidity", Site.Whole, NoField,
            OfRigidity) { Dimension = Dimension.OfRigidity, Words = ["flexural rigidity"] },
        new("layerStress", "largest stress in layer", Site.Whole, Field.TopStress, OfLayer) { Selector = "layer" },

        // Where only its size counts, the top stress stands for both fibres.
        new("stress", "top stress", Site.Along, Field.TopStress, OfCurve) { Labels = ["sigma"], Words = ["stress"], HasLargest = true },
        new("shearStress", "shear stress", Site.Along, Field.ShearStress, OfCurve)
        {
            Labels = ["tau"],
            Words = ["shear stress"],
            HasLargest = true,
        },
    ];

    /// <summary>The place that another query is about, which a claim may repeat.</summary>
    public static readonly Quantity Position =
        new("", "the place that is asked about", Site.Whole, Field.Deflection, (_, query) => query.From);

    private static readonly Quantity BottomStress = new("", "bottom stress", Site.Along, Field.BottomStress, OfCurve);

    public static Quantity Named(string key) => Array.Find(All, quantity => quantity.Key == key)!;

    public static Quantity Along(Field field) => Find(Site.Along, field) ?? BottomStress;

    public static Quantity OfSupport(Field field) => Find(Site.Support, field)!;

    private static Quantity? Find(Site site, Field field) => Array.Find(All, quantity => quantity.Site == site && quantity.Field == field);

    private static Formula OfCurve(SolvedBeam beam, Query query)
    {
        if (query.IsExtreme)
        {
            return query.Ties(beam)[0] is var extreme && query.AsksPlace ? extreme.At : extreme.Value;
        }

        return query.At is { } at
            ? FormulaOrNumber.ValueAt(beam, query.Field, at, query.Side, query.Known(beam))
            : beam.FormulaOf(beam.Between(query.From, query.To, beam.WithInterval(query.From, query.To))[0].Region, query.Field);
    }

    /// <summary>That of one support; or else the extreme one of all supports.</summary>
    private static Formula OfReaction(SolvedBeam beam, Query query)
    {
        Formula Of(SupportModel support) => FormulaOrNumber.Reaction(beam, support, query.Field);
        if (query.Reduction == Reduction.None)
        {
            return Of(beam.SupportAt(query.From));
        }

        var known = query.Known(beam);
        int? Order(Formula a, Formula b) =>
            query.Sense == 0 ? ExtremeFinder.CompareValues(a * a, b * b, known) : query.Sense * ExtremeFinder.CompareValues(a, b, known);
        var all = beam.Model.Supports.ConvertAll(Of);
        return all.Find(one => all.TrueForAll(other => Order(one, other) >= 0))
            ?? throw new UndecidedException($"It depends on the symbols which support has {query.Subject}. Give them values.", []);
    }

    private static Formula OfConstant(SolvedBeam beam, Query query) => FormulaOrNumber.Constant(beam, query.Field);

    private static Formula OfCriticalLoad(SolvedBeam beam, Query query) => Column.Of(beam).Factor(query.Mode) * Column.Of(beam).Thrust;

    private static Formula OfEffectiveLength(SolvedBeam beam, Query query) => Column.Of(beam).EffectiveLength(query.Mode);

    private static Quantity Energy(string key, string name, string[] labels, Func<SolvedBeam, Query, Formula> find) =>
        new(key, name, Site.Stretch, NoField, find) { Dimension = Dimension.OfMoment, Labels = labels, Words = [name] };

    private static Quantity OfVibration(string key, string name, string unit, Func<Oscillator, int, Formula> find) =>
        new(key, name, Site.Mode, NoField, (beam, query) => find(Oscillator.Of(beam), query.Mode))
        {
            Dimension = Dimension.OfFrequency,
            Words = [name],
            Unit = unit,
        };

    private static Formula OfRayleigh(SolvedBeam beam, Query query)
    {
        var quotient = RayleighQuotient.Of(Oscillator.Of(beam).Beam);
        return Oscillator.Of(beam).Root(quotient.Work / quotient.Inertia);
    }

    private static Formula OfImpact(SolvedBeam beam, Query query) =>
        beam.Ordered.Settled?.ImpactFactor
            ?? throw new InvalidBeamException("loads", "no weight is dropped on the beam, so it has no impact factor.");

    private static Formula OfGap(SolvedBeam beam, Query query) =>
        GapClosing.Find(beam, beam.Model.Supports.IndexOf(beam.SupportAt(query.From)));

    private static Formula OfUnknown(SolvedBeam beam, Query query) => Query.FoundIn(beam.Model, query.Name!).Value;

    private static Formula OfNeutralAxis(SolvedBeam beam, Query query) => beam.Model.Sections is [{ From: null } only]
        && new Section(only).NeutralAxis?.Formula is { } depth && !depth.DependsOn(Symbol.X)
        ? depth
        : throw new InvalidBeamException("section", "the neutral axis needs one section of known depth all along the beam.");

    private static Formula OfRigidity(SolvedBeam beam, Query query) =>
        beam.Model.UniformRigidity ?? throw new InvalidBeamException("rigidity", "it is not the same all along the beam.");

    private static Formula OfLayer(SolvedBeam beam, Query query) =>
        Query.Of(new(Field.TopStress, 0, 0, beam.Model.Length)).Ask(BeamSolver.Solve(beam.Ordered.Given.InLayer(query.Mode)));
}
