using static Deflection.Symbolic.Node;

namespace Deflection.Symbolic;

/// <summary>Lays a formula out as a textbook would: factored, one term a load, and in the usual order.</summary>
/// <param name="Coordinate">The name that x is printed with.</param>
/// <param name="OneFraction">Whether to keep one numerator over one denominator.</param>
internal sealed record Layout(string Coordinate = "x", bool OneFraction = false)
{
    public const int RootDigits = 4;

    public static readonly Layout Default = new();

    private const int MostTermsToRegroup = 60;
    private const long TidyingSteps = 1_500_000;
    private const int BitsOfShortNumber = 12;

    // A sum this far down is not regrouped, and a formula laid out from here is not factored.
    private const int UngroupedDepth = 2;
    private const int PlainDepth = 3;

    private static readonly string[] BoundNames = ["t", "s", "u", "xi", "eta", "tau"];

    /// <summary>This layout with a memory of the functions that it has laid out, which therefore belongs to one thread.</summary>
    public Layout Remembering => Calls is null ? this with { Calls = [] } : this;

    /// <summary>Tells the sign of a sum, where it is known, so that factors can be written positive.</summary>
    public Func<Polynomial, int?>? SignOf { get; init; }

    /// <summary>The digits that long numbers inside functions are rounded to; null keeps them exact.</summary>
    public int? DigitsOfArguments { get; init; }

    private Dictionary<Variable, Node>? Calls { get; init; }

    public Node Of(Formula formula)
    {
        if (Calls is null && formula.HasAtoms)
        {
            return Remembering.Of(formula);
        }

        // A root deeper inside a formula in symbols is rounded where that part is laid out.
        if (formula.Contains<IsolatedRootAtom>() && formula.Variables.Any(IsNumberWithIsolatedRoot))
        {
            return DecimalLayout.Of(formula, RootDigits);
        }

        var plain = Plain(formula);

        // A root may be shorter below the line, where a formula never has it: tan(k L)/k.
        var abbreviations = formula.HasAtoms && formula.Size <= MostTermsToRegroup ? Abbreviations.For(formula) : Abbreviations.None;
        return !abbreviations.IsEmpty && abbreviations.Expand(Plain(abbreviations.Shorten(formula, this))) is { } other
            && other.Cost < plain.Cost
            ? other
            : plain;
    }

    private static bool HasLongNumber(Formula formula) =>
        formula.Factor.BitLength > BitsOfShortNumber || formula.Variables.Any(variable => variable is RadicalAtom { IsConstant: true });

    private static bool IsNumberWithIsolatedRoot(Variable variable) =>
        variable is Atom { IsConstant: true } number && Formula.Of(number).Contains<IsolatedRootAtom>();

    private Node Plain(Formula formula) => formula.Size <= 2
        ? Quotient(formula, depth: 0)
        : StepBudget.Within(TidyingSteps, () => Shortest(formula)) ?? Quotient(formula, PlainDepth);

    private Node Shortest(Formula formula)
    {
        if (OneFraction || formula.Numerator.Count == 1 || (!formula.HasAtoms && formula.Numerator.CountGroups(IsStiffnessOrLoad) == 1))
        {
            return Quotient(formula, depth: 0);
        }

        // Split by load, then by stiffness as in P L³/(3 E I) + P L/(G A), then by root as in L - sqrt(b/3).
        static List<Polynomial> Split(List<Polynomial> parts, Func<Variable, bool> by) =>
            [.. parts.SelectMany(part => Enumerable.Reverse(part.Collect(by))).Select(group => group.Monomial * group.Coefficient)];

        var byLoad = formula.Numerator.Collect(IsLoad).ConvertAll(group => group.Monomial * group.Coefficient);
        var byStiffness = Split(byLoad, IsStiffnessOrLoad);
        Node? best = null;
        var groupCount = 1;
        foreach (var groups in (ReadOnlySpan<List<Polynomial>>)[
            byLoad, byStiffness, Split(byStiffness, variable => variable is RadicalAtom { IsConstant: false })])
        {
            if (groups.Count > groupCount && (formula.Denominator.Count == 1 || formula.Size <= MostTermsToRegroup))
            {
                var split = PositiveFirst(groups.Select(group => Quotient(formula.WithNumerator(group), depth: 0)));
                var isWanted = groups == byLoad && HasUnlikeLoads(formula, byLoad);
                best = isWanted || split.Cost < (best ??= Quotient(formula, depth: 0)).Cost ? split : best;
                groupCount = groups.Count;
            }
        }

        best ??= Quotient(formula, depth: 0);
        var hasWaveBelow = formula.Denominator.HasAtoms && formula.Denominator.MonomialContent().Variables.Any(IsWave)
            && formula.Size <= MostTermsToRegroup;
        var byWave = hasWaveBelow ? PositiveFirst(byLoad.Select(part => ByWaves(formula.WithNumerator(part)))) : best;
        return byWave.Cost < best.Cost ? byWave : best;
    }

    /// <summary>Whether the loads differ by more than numbers, as P and w L do; (g + q) L²/8 reads better whole.</summary>
    private static bool HasUnlikeLoads(Formula formula, List<Polynomial> byLoad)
    {
        static Polynomial Shape(Polynomial term) => term.Collect(IsLoad)[0].Coefficient.Primitive();
        var isLinear = !formula.Denominator.Variables.Any(IsLoad) && !formula.Variables.Any(IsWave);
        return isLinear && byLoad.TrueForAll(term => term.Variables.Any(IsLoad))
            && byLoad.Exists(term => !Shape(term).Equals(Shape(byLoad[0])));
    }

    /// <summary>Gives each function a term of its own where that cancels one below the line, as in w (1/cos(u) - 1)/k².</summary>
    private Node ByWaves(Formula formula)
    {
        static Formula Content(Polynomial p) =>
            Formula.Of(Gcd.OfAll(Polynomial.Zero, p.Collect(IsWave).Select(group => group.Coefficient)));
        Node Terms(Formula sum) =>
            PositiveFirst(
                sum.Numerator.Collect(IsWave).Select(group => Quotient(sum.WithNumerator(group.Monomial * group.Coefficient), depth: 0)));

        var common = formula.Factor.Abs() * Content(formula.Numerator) / Content(formula.Denominator);
        var inner = Terms(formula / common);
        var factored = Quotient(common, depth: 0) switch
        {
            Fraction fraction => Divide(Multiply(fraction.Top, inner), fraction.Bottom),
            var whole => Multiply(whole, inner),
        };
        return new[] { Quotient(formula, depth: 0), factored, Terms(formula) }.MinBy(layout => layout.Cost)!;
    }

    /// <summary>coefficient × the monomial of one term of a polynomial, with the factors in printing order.</summary>
    public Node Term(Node coefficient, Polynomial p, int term = 0)
    {
        var factors = new List<(Polynomial, int)>(p.Variables.Length);
        for (var i = 0; i < p.Variables.Length; i++)
        {
            if (p.Exponent(term, i) is > 0 and var exponent)
            {
                factors.Add((p.Variables[i].AsPolynomial, exponent));
            }
        }

        return Product(coefficient, factors, UngroupedDepth);
    }

    /// <summary>What a name stands for, with its sum the way round that it was given: x - L.</summary>
    public static Node OfMeaning(Formula meaning) =>
        (Default with { SignOf = sum => sum.Equals(meaning.Numerator) ? meaning.Factor.Sign : null }).Of(meaning);

    /// <summary>A sum that starts with a plus where it can: L - a, never -a + L.</summary>
    public static Node PositiveFirst(IEnumerable<Node> terms)
    {
        var list = terms.ToList();
        if (list.FindIndex(term => term is not Negative) is > 0 and var first)
        {
            list.Insert(0, list[first]);
            list.RemoveAt(first + 1);
        }

        return Add(list);
    }

    private static bool IsLoad(Variable variable) => variable is Symbol { IsLoadLike: true };

    private static bool IsStiffnessOrLoad(Variable variable) => variable is Symbol { Role: <= SymbolRole.Spring };

    private static bool IsWave(Variable variable) => variable is FunctionAtom { IsWave: true };

    private Node Quotient(Formula formula, int depth)
    {
        formula = formula.HasAtoms ? JoinedAtoms.Of(formula) : formula;
        Func<Polynomial, List<(Polynomial, int)>> factors = depth < PlainDepth ? DisplayFactors.Of : DisplayFactors.Unfactored;
        var top = factors(formula.Numerator);
        var bottom = factors(formula.Denominator);
        var number = DisplayFactors.ChooseSigns(formula.Factor, top, bottom, SignOf);
        if (formula.HasAtoms && DisplayFactors.FoldIntoRoot(ref number, top) is { } radicand)
        {
            top.Add((Polynomial.Of(new RadicalAtom(radicand, 2)), 1));
        }

        return Divide(Product(Node.Of(number.Numerator), top, depth), Product(Node.Of(number.Denominator), bottom, depth));
    }

    private Node Product(Node number, List<(Polynomial Factor, int Count)> factors, int depth)
    {
        FactorOrder.Arrange(factors);
        var nodes = new Node[factors.Count + 1];
        nodes[0] = number;
        for (var i = 0; i < factors.Count; i++)
        {
            nodes[i + 1] = factors[i] switch
            {
                ({ Count: > 1 } sum, var count) => Raise(Sum(sum, depth), count),
                ({ Variables: [RadicalAtom radical] }, var count) => Radical(radical, count),
                var (single, count) => Raise(Variable(single.Variables[0]), count),
            };
        }

        return Multiply(nodes);
    }

    public Node Radical(RadicalAtom radical, int power) => power == 1 && radical.Index == 2
        ? new Root((this with { OneFraction = true }).Of(radical.Radicand))
        : new Power((this with { OneFraction = true }).Of(radical.Radicand), Of(Rational.Of(power, radical.Index)));

    private Node Sum(Polynomial p, int depth)
    {
        var terms = Enumerable.Range(0, p.Count).Select(term => Term(Node.Of(p.Coefficient(term)), p, term));
        var best = PositiveFirst(p.Variables.All(variable => variable is RadicalAtom { IsConstant: true }) ? terms.Reverse() : terms);
        if (p.Count < 3 || depth >= UngroupedDepth)
        {
            return best;
        }

        // Collecting must win clearly, since a plain sum is easier to check.
        var wanted = best.Cost * 4 / 5;
        Func<Variable, bool>[] byKind = [IsLoad, variable => variable.IsAtom];
        var byOne = depth == 0 && p.Count <= MostTermsToRegroup && p.Variables.Length <= 8 && p.Variables.Count(IsLoad) < 2
            ? p.Variables.Select(one => (Func<Variable, bool>)one.Equals)
            : [];
        bool GathersTerms(Func<Variable, bool> by) => p.CountGroups(by) is > 1 and var count && count < p.Count;
        foreach (var groups in byKind.Concat(byOne).Where(GathersTerms).Select(p.Collect))
        {
            var collected = PositiveFirst(groups.Select(group => Quotient(Formula.Of(group.Monomial * group.Coefficient), depth + 1)));
            (best, wanted) = collected.Cost <= wanted ? (collected, collected.Cost - 2) : (best, wanted);
        }

        return best;
    }

    private Node Variable(Variable variable) => variable switch
    {
        Symbol symbol => new Name(symbol.Role == SymbolRole.Coordinate ? Coordinate : symbol.Name),
        FunctionAtom call => Calls?.GetValueOrDefault(call) ?? Call(call),
        PowerAtom power => new Power(Of(power.Base), Of(power.Exponent)),
        IntegralAtom integral => Integral(integral),
        _ => new Name("pi"),
    };

    private Call Call(FunctionAtom call)
    {
        var argument = DigitsOfArguments is { } digits && HasLongNumber(call.Argument)
            ? DecimalLayout.Of(call.Argument, digits)
            : (this with { OneFraction = true }).Of(call.Argument);
        var node = new Call(FunctionNames.Of(call.Function), argument);
        Calls?[call] = node;
        return node;
    }

    private Integral Integral(IntegralAtom integral)
    {
        var bound = BoundNames.Concat(Enumerable.Range(1, int.MaxValue - 1).Select(n => FormattableString.Invariant($"t_{n}")))
            .First(name => name != Coordinate && integral.Symbols.All(symbol => symbol.Name != name));
        var inside = this with { Coordinate = bound, OneFraction = true, Calls = null };
        return new(inside.Of(integral.Integrand), bound, Of(integral.From), Of(integral.To));
    }
}
