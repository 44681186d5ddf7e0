using System.Collections.Immutable;
using System.Runtime.CompilerServices;

namespace Deflection.Core;

/// <summary>The numbers of a beam-column or a beam on a foundation, which has only the floating-point route.</summary>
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
        var critical = beam.Model.IsBeamColumn ? new CriticalLoads(beam) : null;
        critical?.RequireStable();
        var numbers = FloatingSolver.Solve(new(beam.Ordered, beam.Balls, [], critical?.Forces), isChecked: true, allowsZeroCurves: true);
        return new(beam.Ordered, numbers ?? throw FloatingSolver.Refusal());
    }
}
