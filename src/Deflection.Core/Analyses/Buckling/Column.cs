using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace Deflection.Core.Analyses;

/// <summary>A beam under its axial loads alone, and the factors on them at which it buckles.</summary>
internal sealed class Column
{
    private static readonly ConditionalWeakTable<SolvedBeam, Column> Kept = new();

    private readonly ConcurrentDictionary<int, Formula> factors = new();

    private Column(BeamModel model) => Model = model.Expanded();

    public BeamModel Model { get; }

    public SolvedBeam Beam => field ??= Model.HasContact
        ? throw new InvalidBeamException("supports", "a beam that can leave a support or its foundation has no one critical load.")
        : Model.HasAxialLoad ? BeamSolver.Solve(Model) : throw CriticalLoads.NeverBuckles();

    /// <summary>The size of the largest compressive force.</summary>
    public Formula Thrust => SprungColumn.Serves(Scaled) ? Scaled.CriticalLoads.Thrust * Scaled.Force
        : Plain.CriticalLoads.Thrust * Plain.Force;

    /// <summary>The column without dimensions, and without a shear rigidity that Engesser's formula can account for.</summary>
    private ScaledBeam Plain => field ??= Scaled.IsInNumbers ? Scaled : WithoutShear() ?? throw new UndecidedException(
        $"The critical load has no one formula for all values of {string.Join(", ", Scaled.Model.Symbols())}. Give values for them.", []);

    private ScaledBeam Scaled => field ??= Scale(Beam.Ordered);

    public static Column Of(SolvedBeam beam) => Kept.GetValue(beam, _ => Of(beam.Ordered.Posed.Model));

    public static Column Of(BeamModel model)
    {
        var loads = model.Loads.SelectMany(load => load is PointLoad point ? point.Components() : new[] { load });
        return new(model.Standing().KeepingSymbols().WithoutMovements() with
        {
            Theory = Theory.SecondOrder,
            Imperfection = null,
            Loads = [.. loads.Where(load => load.IsAxial)],
        });
    }

    /// <summary>Refuses a beam whose values, all or some, put it past a critical load or off its path.</summary>
    public static SolvedBeam RequireStable(SolvedBeam beam)
    {
        if (!beam.Model.IsBeamColumn && !beam.Model.IsNonlinear)
        {
            return beam;
        }

        if (beam.Model.HasValuesFor([]))
        {
            NumericEvaluation.Of(beam);
        }
        else if (beam.Model.IsBeamColumn && MayBeDecided(beam))
        {
            var column = Of(beam).Beam;
            var scaled = Attempt.IfAnswerable(() => Scale(column.Substitute(column.Model.Values).Ordered)).Value;
            if (scaled is { IsInNumbers: true, FactorUnit.IsConstant: true })
            {
                scaled.CriticalLoads.RequireStable(
                    PreciseEvaluator.ToDouble(1 / scaled.FactorUnit), scaled.FactorUnit * scaled.Force, beam.Model.Wording);
            }
        }

        return beam;
    }

    /// <exception cref="UndecidedException">The symbols leave it undecided.</exception>
    public Formula Factor(int mode) => factors.GetOrAdd(mode, _ =>
    {
        if (!Scaled.IsInNumbers && SprungColumn.Factor(Scaled, Beam.Assumptions, mode) is { } sprung)
        {
            return sprung * Scaled.FactorUnit;
        }

        var factor = CriticalRoots.Find(Plain, mode) * Plain.FactorUnit;
        return Plain == Scaled ? factor : 1 / ((1 / factor) + (Thrust / Model.Shear.Uniform!));
    });

    /// <summary>The length of a pinned column that has the same critical load.</summary>
    public Formula EffectiveLength(int mode)
    {
        var load = Factor(mode) * Thrust;
        if (Model.UniformRigidity is not { } rigidity || Scaled.CriticalLoads.Forces.ByStart.Values.Distinct().Count() > 1
            || Model.Loads.Exists(load => load is SpreadLoad { Field: Field.AxialForce }))
        {
            throw new DeflectionException("Only a column with one rigidity and one thrust all along has an effective length.");
        }

        return new SignChanges(0, 0, Beam.Assumptions).Sqrt(Elementary.Pi.Pow(2) * rigidity / load);
    }

    /// <exception cref="UndecidedException">The sign of the loads is not known.</exception>
    /// <summary>The effective length over the radius of gyration.</summary>
    public Formula Slenderness(int mode) =>
        new SignChanges(0, 0, Beam.Assumptions.WithPositive([SectionExpansion.Area, SectionExpansion.SecondMoment]))
            .Sqrt(EffectiveLength(mode).Pow(2) * Section.Area / Section.SecondMoment);

    /// <summary>The largest thrust at buckling over the area.</summary>
    public Formula Stress(int mode) => Factor(mode) * Thrust / Section.Area;

    /// <summary>Without a section, the symbols A and I stand for its properties.</summary>
    private (Formula Area, Formula SecondMoment) Section => Model.Sections switch
    {
        [] when Model.Bending.DependsOn(SectionExpansion.SecondMoment) && Model.UniformRigidity is not null =>
            (Formula.Of(SectionExpansion.Area), Formula.Of(SectionExpansion.SecondMoment)),
        [{ From: null, Shape: not SectionShape.Layers } only] when !only.Properties.Area.DependsOn(Symbol.X) =>
            (only.Properties.Area, only.Properties.SecondMoment),
        _ => throw new InvalidBeamException("section", "slenderness and the critical stress need one section, of one material, all along."),
    };

    private static ScaledBeam Scale(OrderedBeam column)
    {
        var model = column.Model;
        var force = ScaledBeam.ForcesOf(model).FirstOrDefault() ?? throw CriticalLoads.NeverBuckles();
        return new(model, column.Reference, force * AxialForces.SignOf(force, new(column.Assumptions, model.Values), model.Length));
    }

    /// <summary>Whether some axial load is a known multiple of EI/L².</summary>
    private static bool MayBeDecided(SolvedBeam beam)
    {
        var numbers = new Substitution(beam.Model.Values);
        var unit = beam.Ordered.Reference / beam.Model.Length.Pow(2);
        return ScaledBeam.ForcesOf(Of(beam).Model).Any(force => numbers.Apply(force / unit).IsConstant);
    }

    /// <summary>Shear only changes the wave number of a uniform column if it leaves the characteristic equation as it is.</summary>
    private ScaledBeam? WithoutShear()
    {
        if (Model.Shear.Uniform is null || Model.Foundation.IsGiven)
        {
            return null;
        }

        var rigid = Of(Model.KeepingSymbols() with { Shear = RigidityModel.OfShear });
        var factor = Symbol.Hidden("factor");
        CharacteristicEquation? Equation(Column column) =>
            Attempt.IfAnswerable(() => new CharacteristicEquation(column.Beam.Ordered, factor)).Value;

        var isAlike = rigid.Scaled.IsInNumbers && Equation(this) is { Waves.Algebra.Numbers.Count: 1 } own && Equation(rigid) is { } other
            && own.Waves.Steps.Segments.Select(segment => segment.Flexibility).Distinct().Count() == 1
            && own.Factors.ToHashSet().SetEquals(other.Factors);
        return isAlike ? rigid.Scaled : null;
    }
}
