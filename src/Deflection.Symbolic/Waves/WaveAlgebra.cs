using System.Collections.Concurrent;

namespace Deflection.Symbolic;

/// <summary>A root of a characteristic equation, which is a real size or i times one.</summary>
internal sealed record WaveNumber(Symbol Symbol, Formula Size, bool IsImaginary);

/// <summary>
/// Writes circular and hyperbolic functions as powers of free symbols, each of which stands for exp(wave number × distance).
/// Sums of angles and sin² + cos² = 1 are then identities of polynomials, so that zero is seen and common factors cancel.
/// </summary>
internal sealed class WaveAlgebra(IReadOnlyCollection<Formula> places)
{
    private readonly List<WaveNumber> numbers = [];
    private readonly ConcurrentDictionary<Variable, (WaveNumber Number, Formula Distance)> exponentials = new();
    private readonly ConcurrentDictionary<(WaveNumber, Formula), Symbol> symbols = new();
    private readonly Lattice lattice = new(places);

    public IReadOnlyList<WaveNumber> Numbers => numbers;

    /// <summary>What stands for a wave number: a symbol, or a multiple of an earlier one. All are added before any is used.</summary>
    public Formula Add(Formula size, bool isImaginary)
    {
        if (numbers.Find(known => known.IsImaginary == isImaginary && (size / known.Size).IsRational) is { } alike)
        {
            return size / alike.Size * Formula.Of(alike.Symbol);
        }

        numbers.Add(new(Symbol.Hidden("wave", numbers.Count), size, isImaginary));
        return Formula.Of(numbers[^1].Symbol);
    }

    public bool IsNumber(Variable variable) => numbers.Exists(number => number.Symbol.Equals(variable));

    public bool IsExponential(Variable variable) => exponentials.ContainsKey(variable);

    public (WaveNumber Number, Formula Distance) MeaningOf(Variable exponential) => exponentials[exponential];

    /// <summary>exp(root × place), where the root is a sum of multiples of wave numbers.</summary>
    public Formula Exp(Formula root, Formula place) => numbers.Where(number => root.DependsOn(number.Symbol))
        .Aggregate(Formula.One, (product, number) => product * Exp(number, Derivative.Of(root, number.Symbol) * place, lattice));

    /// <summary>Puts a place for the x of the exponentials.</summary>
    public Formula At(Formula formula, Formula x) =>
        Replaced(formula, (number, distance) => distance.DependsOn(Symbol.X) ? Exp(number, Substitution.At(distance, x), lattice) : null);

    /// <summary>The quotient of two formulas in lowest terms, over as few exponentials as will serve.</summary>
    public Formula Cancel(Formula top, Formula bottom)
    {
        var used = top.Variables.Union(bottom.Variables).Where(IsExponential).Select(MeaningOf);
        var lattices = used.GroupBy(meaning => meaning.Number, meaning => meaning.Distance)
            .ToDictionary(distances => distances.Key, distances => new Lattice(distances));
        Formula Rebased(Formula formula) => Replaced(formula, (number, distance) => Exp(number, distance, lattices[number]));

        return Rebased(top) / Rebased(bottom);
    }

    private Formula Replaced(Formula formula, Func<WaveNumber, Formula, Formula?> replacement)
    {
        var values = new Dictionary<Symbol, Formula>();
        foreach (var symbol in formula.Variables.Where(IsExponential).Cast<Symbol>())
        {
            var (number, distance) = MeaningOf(symbol);
            if (replacement(number, distance) is { } value && !symbol.Equals(value.AsVariable))
            {
                values[symbol] = value;
            }
        }

        return values.Count == 0 ? formula : new Substitution(values).Apply(formula);
    }

    private Formula Exp(WaveNumber number, Formula distance, Lattice over) => over.Decompose(distance)
        .Aggregate(Formula.One, (product, part) => product * Formula.Of(SymbolFor(number, part.Unit)).Pow(part.Count));

    // The name holds the meaning, so that the order of variables does not depend on what was asked before.
    private Symbol SymbolFor(WaveNumber number, Formula distance) => symbols.GetOrAdd((number, distance), _ =>
    {
        var symbol = new Symbol($"{number.Symbol.Name}*{distance}");
        exponentials[symbol] = (number, distance);
        return symbol;
    });
}
