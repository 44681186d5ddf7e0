namespace Deflection.Core.Analyses;

/// <summary>A hinge in exact form.</summary>
/// <param name="Region">The index of its region.</param>
/// <param name="At">Where it is.</param>
/// <param name="Sign">1 for sagging, and -1 for hogging.</param>
/// <param name="IsInside">Whether it is at a turning point, and not at an end of its region.</param>
internal sealed record ExactHinge(int Region, Formula At, int Sign, bool IsInside);

/// <summary>
/// Solves a mechanism that was found in numbers exactly: each hinge has its plastic moment, and lies where the factor is least.
/// </summary>
internal sealed class Mechanism
{
    // As parts of a region: a hinge this near to an end is at it, and two places this near are one hinge.
    private const double AtEnd = 1e-7;
    private const double SameHinge = 1e-3;

    private readonly List<PlasticRegion> regions;
    private readonly Substitution values;

    /// <exception cref="UndecidedException">The place of a hinge has no formula.</exception>
    public Mechanism(List<PlasticRegion> regions, List<LimitPlace> places, Substitution values, Assumptions known)
    {
        (this.regions, this.values) = (regions, values);
        var found = Merged(places).ToList();
        var hinges = found.Select((place, i) => Exact(place, Formula.Of(Symbol.Hidden("hinge", i)))).ToList();
        var open = hinges.Zip(found).Where(each => each.First.IsInside)
            .ToDictionary(each => (Symbol)each.First.At.AsVariable!, each => each.Second);
        var placed = new Substitution(open.Count == 0 ? [] : Places(hinges, open, known));
        Hinges = hinges.ConvertAll(hinge => hinge with { At = placed.Apply(hinge.At) });
        Rotations = RotationsOf(Hinges);
        Factor = FactorOf(Hinges, Rotations);
    }

    public List<ExactHinge> Hinges { get; }

    /// <summary>How far each hinge turns, sagging, when the first turns by one.</summary>
    public List<Formula> Rotations { get; }

    public Formula Factor { get; }

    /// <summary>The factor with the one hinge that is free to move at x; null where there is not just one.</summary>
    public Formula? Trial { get; private set; }

    /// <summary>Whether a place is only a close number.</summary>
    public bool IsRounded { get; private set; }

    private static Formula At(ExactHinge hinge, Formula function) => Substitution.At(function, hinge.At);

    private double Number(Formula formula) => PreciseEvaluator.ToDouble(values.Apply(formula));

    private double LengthOf(int region) => Number(regions[region].To - regions[region].From);

    /// <summary>The program closes in on a turning point from both sides.</summary>
    private IEnumerable<LimitPlace> Merged(List<LimitPlace> places) => places
        .GroupBy(place => places.First(other =>
        other.Region == place.Region && other.Sign == place.Sign && Math.Abs(other.X - place.X) < SameHinge * LengthOf(place.Region)))
        .Select(near => near.Key with { X = near.Sum(place => place.X * place.Rotation) / near.Sum(place => place.Rotation) })
        .OrderBy(place => place.X).ThenBy(place => place.Region);

    private ExactHinge Exact(LimitPlace place, Formula unknown)
    {
        var end = Array.Find([regions[place.Region].From, regions[place.Region].To],
            at => Math.Abs(Number(at) - place.X) < AtEnd * LengthOf(place.Region));
        return new(place.Region, end ?? unknown, place.Sign, IsInside: end is null);
    }

    /// <summary>The redundants are in equilibrium by themselves, and so do no work.</summary>
    private List<Formula> RotationsOf(List<ExactHinge> hinges)
    {
        var turns = hinges.Select((hinge, i) => i == 0 ? hinge.Sign : Formula.Of(Symbol.Hidden("turn", i))).ToList();
        var work = Formula.Sum(hinges.Zip(turns, (hinge, turn) => turn * At(hinge, regions[hinge.Region].Moment)));
        var equations = work.Symbols.Where(PlasticStatics.IsRedundant).Select(redundant => Derivative.Of(work, redundant));
        var solved = LinearSystem.Solve(equations, [.. turns.Skip(1).Select(turn => (Symbol)turn.AsVariable!)]);
        return solved?.Count == turns.Count - 1
            ? turns.ConvertAll(new Substitution(solved).Apply)
            : throw UndecidedException.NoFormula("two mechanisms meet at these values");
    }

    private Formula FactorOf(List<ExactHinge> hinges, List<Formula> turns)
    {
        Formula Work(Func<ExactHinge, Formula> moment) => Formula.Sum(hinges.Zip(turns, (hinge, turn) => turn * At(hinge, moment(hinge))));
        return Work(hinge => hinge.Sign * regions[hinge.Region].Capacity)
            / Work(hinge => Derivative.Of(regions[hinge.Region].Moment, PlasticStatics.Factor));
    }

    private Dictionary<Symbol, Formula> Places(List<ExactHinge> hinges, Dictionary<Symbol, LimitPlace> open, Assumptions known)
    {
        var factor = FactorOf(hinges, RotationsOf(hinges));
        if (open.ToList() is [var (symbol, place)])
        {
            var region = regions[place.Region];
            Trial = Substitution.Replace(factor, symbol, Formula.X);
            var slope = Derivative.Of(Trial, Symbol.X);
            var roots = new SignChanges(region.From, region.To, known).Of(slope.Numerator)?.Select(root => root.At)
                ?? RealRoots.InSymbols(slope.Numerator, known) ?? [];
            bool Fits(Formula root) => new PreciseEvaluator().TryEvaluate(values.Apply(root)) is { } x
                && Math.Abs(x.ToDouble() - place.X) < SameHinge * LengthOf(place.Region);
            if (roots.FirstOrDefault(Fits) is { } at)
            {
                return new() { [symbol] = at };
            }
        }

        // The factor is stationary in the places, so their errors enter it squared.
        IsRounded = true;
        return factor.Symbols.All(open.ContainsKey)
            ? open.ToDictionary(each => each.Key, each => (Formula)Rational.FromDouble(each.Value.X))
            : throw UndecidedException.NoFormula("the places of its hinges are found in numbers");
    }
}
