using System.Collections.Immutable;
using System.Runtime.CompilerServices;

namespace Deflection.Core.Solving;

/// <summary>
/// The numbers of a beam whose deflection acts back on its forces. They never come from formulas, which may cancel or overflow.
/// </summary>
internal sealed record CoupledNumbers(OrderedBeam Beam, RoundedBeam Numbers)
{
    // Each single result of such a beam comes from these numbers, so they are kept for as long as it lives.
    private static readonly ConditionalWeakTable<SolvedBeam, CoupledNumbers> Kept = new();

    public static (OrderedBeam Beam, RoundedBeam Numbers) Of(SolvedBeam solved, ImmutableDictionary<Symbol, Formula> values, bool areItsOwn)
    {
        var (beam, numbers) = areItsOwn ? Kept.GetValue(solved, _ => Solve(solved, values)) : Solve(solved, values);
        return (beam, numbers);
    }

    private static CoupledNumbers Solve(SolvedBeam solved, ImmutableDictionary<Symbol, Formula> values)
    {
        var beam = solved.Ordered.Symbols.Count == 0 ? solved : solved.Substitute(values);
        if (beam.Model.IsNonlinear)
        {
            return new(beam.Ordered, PathFollower.Solve(beam.Ordered));
        }

        var critical = beam.Model.IsBeamColumn ? new CriticalLoads(beam) : null;
        critical?.RequireStable(1, Formula.One, beam.Model.Units);
        var problem = new FloatingProblem(beam.Ordered, beam.Balls, [], critical?.Forces) { Accuracy = 1e-10 };
        var numbers = FloatingSolver.Solve(problem, isChecked: true, allowsZeroCurves: true);
        return new(beam.Ordered, numbers ?? throw FloatingSolver.Refusal());
    }
}
