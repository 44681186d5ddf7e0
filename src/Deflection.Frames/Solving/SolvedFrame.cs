using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace Deflection.Frames;

/// <summary>A frame with its unknowns: formulas where it can have them, and otherwise numbers.</summary>
internal sealed class SolvedFrame
{
    public const int MostMembersInSymbols = 60;
    private const int MostMembersInFractions = 150;
    private const long StepsInSymbols = 60_000_000;
    private const long StepsInNumbers = 3_000_000;

    private static readonly ConditionalWeakTable<SolvedBeam, SolvedFrame> Kept = new();

    private readonly ConcurrentDictionary<int, SolvedBeam> members = new();
    private readonly object gate = new();
    private Attempt<ExactFrame>? exact;

    private SolvedFrame(SolvedBeam standIn)
    {
        StandIn = standIn;
        Frame = new((FrameModel)standIn.Model.Structure!, standIn.Assumptions);
        Equations = new(Frame);
        IsInNumbers = standIn.Ordered.Symbols.Count == 0;
        var tried = IsInNumbers ? Attempt.Of(() => FloatingFrame.Solve(Equations), error => error is UnstableFrameException) : null;
        Floating = tried?.Value;

        // Only the exact solve can tell a mechanism from a frame that is all but one.
        if (Floating is null && Exact is null && (IsInNumbers || !standIn.Model.HasValuesFor([])))
        {
            throw tried?.Failure ?? (IsInNumbers ? NoNumbers() : exact!.Failure!);
        }
    }

    public SolvedBeam StandIn { get; }

    public PlacedFrame Frame { get; }

    public FrameEquations Equations { get; }

    public bool IsInNumbers { get; }

    /// <summary>Whether its results are formulas or exact numbers.</summary>
    public bool IsExact => Exact is not null;

    public string ReasonForNumbers => IsInNumbers ? "The exact numbers of this frame would be too long." : exact!.Reason!;

    /// <summary>Whether statics and deformation leave some axial forces open, so that equal EA shares them.</summary>
    public bool HasOpenForces => Exact?.HasOpenForces == true;

    /// <summary>The frame with its own values put in.</summary>
    public SolvedFrame AtOwnValues => IsInNumbers ? this : field ??= At(new Dictionary<Symbol, Formula>());

    private FloatingFrame? Floating { get; }

    private ExactFrame? Exact => (exact ??= Attempt.IfDecided(SolveExactly)).Value;

    /// <summary>The frame that a beam is a member of, or stands in for.</summary>
    public static SolvedFrame Of(SolvedBeam beam) =>
        Kept.GetValue(beam, _ => new(beam.Model.IsStandIn ? beam : StandInOf(beam.Ordered.Given)));

    public SolvedFrame At(IReadOnlyDictionary<Symbol, Formula> given)
    {
        ValueRules.RequireKnown(given.Keys, StandIn.Model.KnownSymbols());
        var values = StandIn.Model.Values.SetItems(given);
        ValueRules.RequireAll(StandIn.Ordered.Symbols, values);
        return IsInNumbers ? this : Of(StandIn.Substitute(values));
    }

    /// <summary>A result: exact, or a number that says it is approximate.</summary>
    /// <exception cref="UndecidedException">The frame has symbols, and no formulas.</exception>
    public Formula ValueOf(LinearForm form) =>
        Exactly(form) ?? (IsInNumbers ? ApproximateAtom.Of(NumberOf(form)) : throw ((UndecidedException)exact!.Failure!).Again());

    /// <summary>A result of a frame in numbers.</summary>
    public double NumberOf(LinearForm form) => Floating?.ValueOf(form) ?? PreciseEvaluator.ToDouble(Exactly(form)!);

    /// <summary>A member as a beam, which knows the frame, so that claims on it may name the frame's results.</summary>
    public SolvedBeam Member(int index) => members.GetOrAdd(index, _ =>
    {
        var (whole, member) = (StandIn.Ordered.Given, Frame.Members[index]);
        var source = IsExact ? this : AtOwnValues;
        var own = source.BeamOf(index, form => source.Exactly(form) ?? Decimal(source.NumberOf(form)));
        var beam = BeamSolver.Solve(own with
        {
            Structure = whole.Structure,
            MemberName = member.Model.Name,
            Points = [new(member.Model.From, 0), new(member.Model.To, own.Length)],
            Assumed = whole.Assumed,
            Names = whole.Names,
            Unknowns = whole.Unknowns with { AreAtValues = whole.Unknowns.AreAtValues || source != this },
            Values = whole.Values,
            ValueUnits = whole.ValueUnits,
            InheritedSymbols = whole.InheritedSymbols,
            FileUnits = whole.FileUnits,
            WorkingUnits = whole.WorkingUnits,
        });
        Kept.Add(beam, this);
        return beam;
    });

    /// <summary>The curves of a member of a frame in numbers.</summary>
    public NumericSolution NumbersOf(int index)
    {
        NumericSolution Solve() => NumericEvaluation.Of(BeamSolver.Solve(
            BeamOf(index, form => Decimal(NumberOf(form))) with
            {
                FileUnits = StandIn.Model.Units,
                WorkingUnits = StandIn.Model.WorkingUnits
            }));
        var curves = Floating is not null && Frame.Members[index].IsPrismatic
            ? new PrismaticCurves(Equations, Floating, Frame.Members[index])
            : null;
        return curves is null ? Solve() : new(curves.Length, curves.Of, Solve);
    }

    /// <summary>A member as a beam under the forces and the movements of its ends.</summary>
    public BeamModel BeamOf(int index, Func<LinearForm, Formula> valueOf)
    {
        var member = Frame.Members[index];
        var axis = member.Axis;
        var (cosine, sine) = (axis.Dx * axis.Length / axis.Square, axis.Dy * axis.Length / axis.Square);
        Formula? Moved(int point, Formula x, Formula y) => valueOf(new LinearForm(0)
            .Add(Equations.Movements[PlacedFrame.Slot(point, Freedom.X)], x)
            .Add(Equations.Movements[PlacedFrame.Slot(point, Freedom.Y)], y)) is { IsZero: false } movement ? movement : null;
        Formula Force(BondKind kind, Formula weight) =>
            Equations.BondOf(index, kind) is { } bond ? valueOf(new LinearForm(0).Add(bond, weight)) : 0;
        PointLoad[] ends =
        [
            new(Field.Moment, 0, Force(BondKind.StartMoment, 1)),
            new(Field.Moment, axis.Length, Force(BondKind.EndMoment, 1)),
            new(Field.AxialForce, axis.Length, Force(BondKind.Axial, axis.Length)),
        ];
        return member.Under([.. member.Loads, .. ends.Where(load => load.IsAxial || !load.Size.IsZero)]) with
        {
            Supports =
            [
                new(SupportKind.Pin, 0, Settlement: Moved(axis.From, sine, -cosine)) { Shift = Moved(axis.From, cosine, sine) },
                new(SupportKind.Roller, axis.Length, Settlement: Moved(axis.To, sine, -cosine)),
            ],
        };
    }

    private static Formula Decimal(double number) => Rational.FromDouble(number);

    private static SolvedBeam StandInOf(BeamModel member) => BeamSolver.Solve(BeamModel.StandingInFor(member.Structure!) with
    {
        Assumed = member.Assumed,
        Values = member.Values,
        InheritedSymbols = [.. member.KnownSymbols()],
    });

    private DeflectionException NoNumbers() => Frame.Members.Any(member => !member.Bends && !member.Model.IsBar)
        ? new LimitExceededException("number of members of a frame with rigid ones", MostMembersInFractions)
        : Equations.Movements.Any(movement => !movement.Constant.IsZero)
            || Frame.Model.AllLoads.Any(load => load.Field == Field.AxialDisplacement)
            ? ExactFrame.CannotFollow()
            : new UndefinedValueException(
                "The frame cannot be solved to full accuracy: it is all but a mechanism, or its stiffnesses are too far apart.");

    /// <summary>The elimination keeps what it has found, so one thread works at a time.</summary>
    private Formula? Exactly(LinearForm form)
    {
        lock (gate)
        {
            return Exact?.ValueOf(form);
        }
    }

    private ExactFrame SolveExactly()
    {
        ExactFrame Solve()
        {
            // Where there is a choice, the values must be within reach too, and not only the elimination.
            var solved = new ExactFrame(Equations);
            for (var bond = 0; bond < Equations.Bonds.Count && IsInNumbers && Floating is not null; bond++)
            {
                solved.ValueOf(new LinearForm(0).Add(bond, 1));
            }

            return solved;
        }

        var isSmall = Frame.Members.Length <= (IsInNumbers ? MostMembersInFractions : MostMembersInSymbols);
        var reason = isSmall ? "they would be too long" : $"it has more than {MostMembersInSymbols} members";
        return (isSmall ? StepBudget.Within(Floating is null ? StepsInSymbols : StepsInNumbers, Solve) : null)
            ?? throw new UndecidedException(
            $"The frame has no formulas, since {reason}. "
            + $"Give values for {string.Join(", ", StandIn.Ordered.Symbols.Except(StandIn.Model.Values.Keys))}.",
            []);
    }
}
