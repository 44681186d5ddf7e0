using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace Deflection.Core.Analyses;

/// <summary>A beam with its masses, and the frequencies at which it vibrates freely.</summary>
internal sealed class Oscillator
{
    private static readonly ConditionalWeakTable<SolvedBeam, Oscillator> Kept = new();
    private static readonly Formula Inertia = Formula.Of(InertiaModel.Inertia);

    private readonly ConcurrentDictionary<int, Formula> frequencies = new();

    private Oscillator(BeamModel model)
    {
        Beam = new(model);
        if (model.Foundation.Whole is null)
        {
            // A part that has no mass must be held, or its movement would be anything.
            BeamSolver.Solve(model with { Theory = Theory.FirstOrder, Loads = [] });
        }
    }

    /// <summary>The beam with springs for its masses.</summary>
    public OrderedBeam Beam { get; }

    public bool IsInNumbers => Beam.Symbols.Except(Beam.Model.IdleSymbols()).Count() == 1;

    /// <summary>The frequencies of a beam in numbers.</summary>
    public NaturalFrequencies Numbers => field ??= new(Beam.Model.IdleSymbols() is { Count: > 0 } idle
        ? new(Beam.Model.Replacing(idle.ToDictionary(symbol => symbol, _ => Formula.One), Beam.Assumptions))
        : Beam);

    /// <exception cref="UndecidedException">It has none in closed form.</exception>
    public FrequencyEquation Equation => field ??= new(Beam);

    /// <summary>The square of the frequency that the beam's sizes are measured by: EI over a mass and a power of the length.</summary>
    private Formula Unit => field ??= Beam.Reference / (
        from entry in Beam.Model.Slots()
        where entry.Formula.DependsOn(InertiaModel.Inertia)
        let mass = ScaledBeam.Magnitude(Derivative.Of(entry.Formula, InertiaModel.Inertia), Beam.Model.Length)
        select mass * (Beam.Assumptions.Sign(mass) ?? 1) * Beam.Model.Length.Pow(2 - entry.Slot.Dimension.Length)).First();

    private Oscillator Scaled => field ??= new(new ScaledBeam(
        Beam.Model.Map((_, formula) => Substitution.Replace(formula, InertiaModel.Inertia, Inertia * Unit)), Beam.Reference,
        Beam.Reference / Beam.Model.Length.Pow(2)).Model);

    public static Oscillator Of(SolvedBeam beam) => Kept.GetValue(beam, _ => new(InertiaModel.Of(beam.Ordered.Posed)));

    /// <exception cref="UndecidedException">The symbols leave it undecided.</exception>
    public Formula AngularFrequency(int mode) =>
        mode is < 1 or > Eigenvalues.MostModes ? throw Eigenvalues.NoSuchMode(mode) : frequencies.GetOrAdd(mode, _ =>
        (OfSimpleSpan(mode) ?? OnUniformGround(mode) ?? OfFewMasses(mode)) is { } square ? Root(square)
        : Scaled.IsInNumbers ? Scaled.Isolated(mode) * Root(Unit)
        : throw new UndecidedException(
            $"The frequency has no one formula for all values of {string.Join(", ", Scaled.Beam.Symbols.Except([InertiaModel.Inertia]))}. "
                + $"Give values for them.", []));

    public Formula Root(Formula square) => square.IsZero ? 0 : new SignChanges(0, 0, Beam.Assumptions).Sqrt(square);

    /// <summary>Between two pins, a uniform beam vibrates in sines, whatever its thrust and its shear rigidity.</summary>
    private Formula? OfSimpleSpan(int mode)
    {
        var model = Beam.Model;
        if (Beam.Segments.ToList() is not [{ Flexibility: { Bending.IsOne: true, VariesWithX: false } flexibility }]
            || model.Supports.Count != 2
            || !model.Supports.TrueForAll(support => support is { FixesDeflection: true, ResistsRotation: false })
            || model.Loads.Exists(load => load is SpreadLoad)
            || (flexibility.Foundation / Inertia).Symbols.Intersect([InertiaModel.Inertia, Symbol.X]).Any())
        {
            return null;
        }

        // In numbers, the count refuses a thrust past the critical load.
        _ = Scaled.IsInNumbers ? Scaled.Numbers : null;
        var wave = (mode * Elementary.Pi / model.Length).Pow(2);
        var tension = new AxialProblem(Beam).BendingForceAfter(0) / Beam.Reference;
        return ((wave.Pow(2) / (1 + (wave * flexibility.Shear))) + (tension * wave)) / (flexibility.Foundation / Inertia);
    }

    /// <summary>A uniform foundation under a uniform mass adds k/m to each square.</summary>
    private Formula? OnUniformGround(int mode)
    {
        var model = Beam.Model;
        var ground = model.Foundation.Whole is { } whole && !whole.DependsOn(Symbol.X)
            ? Substitution.Replace(whole, InertiaModel.Inertia, 0)
            : 0;
        if (ground.IsZero || model.Supports.Exists(support => support.Stiffness?.DependsOn(InertiaModel.Inertia) == true))
        {
            return null;
        }

        var ofMass = model.Foundation.Whole! - ground;
        var bare = new Oscillator(model.KeepingSymbols() with { Foundation = model.Foundation with { Whole = ofMass } });

        // The foundation may be what keeps a strut from buckling.
        return Attempt.Of(() => bare.AngularFrequency(mode), error => error is InvalidBeamException).Value is { } frequency
            ? frequency.Pow(2) + (ground * Inertia / ofMass)
            : null;
    }

    /// <summary>Without waves, the equation is a polynomial in the square.</summary>
    private Formula? OfFewMasses(int mode)
    {
        if (Beam.Segments.Any(segment => segment.Flexibility is { Bending.IsZero: false, Foundation.IsZero: false })
            || Attempt.IfDecided(() => Equation).Value is not { } equation)
        {
            return null;
        }

        var roots = equation.Factors.SelectMany(part => Enumerable.Repeat(part.Factor, part.Count))
            .Select(factor =>
            RealRoots.InSymbols(Substitution.Replace(factor, InertiaModel.Inertia, -Formula.X).Numerator, Beam.Assumptions)).ToList();
        var all = roots.SelectMany(found => found ?? []).ToList();
        if (roots.Contains(null) || all.Exists(root => Beam.Assumptions.Sign(root) < 0))
        {
            return null;
        }

        return mode > all.Count ? throw NaturalFrequencies.NoMode(mode, all.Count)
            : SprungColumn.InOrder(all, mode, Beam.Assumptions, "It depends on the symbols which mode is the lower.");
    }

    /// <summary>The frequency of a beam in numbers: a multiple of π², a root that its equation isolates, or else a number.</summary>
    private Formula Isolated(int mode)
    {
        var number = Math.Sqrt(Numbers.Square(mode));
        Formula? Exactly()
        {
            var functions = Equation.Factors.ConvertAll(part => Equation.InFrequency(part.Factor, Formula.X));
            var share = CriticalRoots.Fraction(number / (Math.PI * Math.PI));
            return CriticalRoots.Among(functions, share is { } fraction ? [fraction * Elementary.Pi.Pow(2)] : [], number);
        }

        return number == 0 ? 0 : Attempt.IfAnswerable(Exactly).Value ?? ApproximateAtom.Of(number);
    }
}
