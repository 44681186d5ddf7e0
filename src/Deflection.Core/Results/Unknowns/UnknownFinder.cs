namespace Deflection.Core.Results;

/// <summary>Finds the values of a beam's unknowns: as formulas where it can, else at the beam's values, and last by a search.</summary>
internal sealed class UnknownFinder
{
    private const int MostUnknowns = 8;
    private const double SameRoot = 1e-9;
    private readonly BeamModel posed;
    private readonly List<Symbol> sought;
    private readonly Assumptions premises;
    private readonly Assumptions onOthers;
    private readonly List<GivenEquation> equations;
    private readonly NumericRoots numbers;

    /// <param name="posed">The beam, with symbols for its unknowns.</param>
    /// <param name="read">Reads the conditions, for that beam in any order of its places.</param>
    public UnknownFinder(BeamModel posed, Func<SolvedBeam, List<GivenEquation>> read)
    {
        this.posed = posed;
        sought = [.. posed.Unknowns.Sought];
        RequireSought();
        premises = ImpliedAssumptions.Of(posed.Expanded());
        onOthers = new(premises.Positive.Except(sought), premises.Facts.RemoveAll(fact => IsOnUnknowns(Formula.Of(fact))));
        var inSymbols = Attempt.IfDecided(() => ExactRoots.InEachOrder(posed, read).FirstOrDefault());
        equations = inSymbols.Value
            ?? read(BeamSolver.Solve(posed with { Values = posed.Values.SetItems(Sample(premises, posed.Symbols())) }));
        if (equations.Count != sought.Count)
        {
            throw new InvalidBeamException(
                "given", $"it needs as many equations as there are unknowns, {sought.Count}, but has {equations.Count}.");
        }

        numbers = new(posed, equations, premises);
    }

    private IEnumerable<Symbol> Others => posed.Symbols().Except(posed.Expanded().SymbolsOfStretchAlone())
        .Union(equations.SelectMany(equation => (equation.Left - equation.Right).Symbols))
        .Except([.. sought, .. equations.SelectMany(equation => equation.Results).Select(result => result.Slot)]);

    /// <summary>The beam with a root in the place of the unknowns.</summary>
    public static BeamModel Resolved(BeamModel posed, FoundRoot root)
    {
        var model = posed.KeepingSymbols().Replacing(root.InBeam, ImpliedAssumptions.Of(posed.Expanded()));
        return model with { Unknowns = UnknownsModel.None with { Found = [.. root.Values], AreAtValues = root.IsAtValues } };
    }

    public FoundUnknowns Find()
    {
        var exact = new ExactRoots(posed, equations);
        var roots = exact.Find();
        if (roots is null)
        {
            var atValues = new Substitution(posed.Values);
            GivenEquation Valued(GivenEquation equation) => new(
                atValues.Apply(equation.Left),
                atValues.Apply(equation.Right),
                equation.Results.ConvertAll(result => result with { Query = result.Query.Map(atValues.Apply) }),
                equation.Written);
            exact = new(posed.Replacing(posed.Values, premises), equations.ConvertAll(Valued));
            roots = posed.Values.IsEmpty ? null : exact.Find()?.ConvertAll(root => root with { IsAtValues = true, Working = null });
        }

        if (roots is null && Others.Except(posed.Values.Keys).ToList() is { Count: > 0 } missing)
        {
            throw new UndecidedException(
                $"No formula was found for the roots of the conditions. Give values for {string.Join(", ", missing)}.", []);
        }

        if (roots is [] && exact.IsUnderdetermined)
        {
            throw new InvalidBeamException("given", $"it holds for any value of {string.Join(" or ", sought)}, and so does not fix it.");
        }

        var needsProof = roots is not null && !exact.HadOneSystem;
        var judged = (roots ?? numbers.Search()).Select(root => Judged(WithKinds(root), needsProof)).OfType<FoundRoot>().ToList();
        var distinct = judged.Where((root, i) => !judged.Take(i).Any(other => AreSame(root, other))).ToList();
        return new(posed, equations, Preferred(distinct));
    }

    private void RequireSought()
    {
        Limits.Check(sought.Count, MostUnknowns, "number of unknowns");
        var symbols = posed.Symbols();
        var fault = sought switch
        {
            [] => "there are conditions, but no symbol to find",
            _ when sought.Find(symbol => !symbols.Contains(symbol)) is { } stray => $"{stray} stands nowhere in the beam",
            _ when sought.Find(posed.Values.ContainsKey) is { } valued => $"{valued} is to be found, so it takes no value",
            _ => sought.Distinct().Count() < sought.Count ? "a symbol is listed twice" : null,
        };
        if (fault is not null)
        {
            throw new InvalidBeamException("find", $"{fault}.");
        }
    }

    private bool IsOnUnknowns(Formula formula) => sought.Exists(formula.DependsOn);

    private Dictionary<Symbol, Formula> Sample(Assumptions known, IEnumerable<Symbol> symbols)
    {
        var given = posed.Values.ToDictionary(value => value.Key, value => PreciseEvaluator.ToRational(value.Value));
        var point = SamplePoints.Spread(known, [.. symbols], given, _ => 1, firstSeed: 1) ?? [];
        return new(
            posed.Values.Clear().SetItems(point.ToDictionary(value => value.Key, value => (Formula)value.Value)).SetItems(posed.Values));
    }

    private FoundRoot WithKinds(FoundRoot root)
    {
        var analysis = posed.Units == UnitSystem.None ? null : DimensionAnalysis.Of(posed);
        return root with { Values = root.Values.ConvertAll(found => found with { Dimension = analysis?.AnyOf(found.Symbol) ?? default }) };
    }

    private bool AreSame(FoundRoot one, FoundRoot other) => one.Values.Zip(other.Values, (a, b) => (a.Value, b.Value)).All(pair =>
        pair.Item1.IsConstant && pair.Item2.IsConstant
            ? Math.Abs(PreciseEvaluator.ToDouble(pair.Item1 - pair.Item2)) <= SameRoot * Math.Abs(PreciseEvaluator.ToDouble(pair.Item1))
            : Equality.IsZero(pair.Item1 - pair.Item2, onOthers));

    /// <summary>The sign by the assumptions, or else at the values.</summary>
    private int? SignOf(Formula formula) =>
        onOthers.Sign(formula)
            ?? (Attempt.IfDefined(() => new Substitution(posed.Values).Apply(formula)).Value is { } valued ? onOthers.Sign(valued) : -1);

    /// <summary>Each assumption on the unknowns, with what it comes to at a root.</summary>
    private List<(Polynomial Fact, Formula Value)> FactsAt(FoundRoot root)
    {
        var found = new Substitution(root.Values.ToDictionary(value => value.Symbol, value => value.Value));
        var facts = sought.Where(premises.Positive.Contains).Select(symbol => Polynomial.Of(symbol)).Union(premises.Facts);
        return [.. facts.Where(fact => IsOnUnknowns(Formula.Of(fact))).Select(fact => (fact, found.Apply(Formula.Of(fact))))];
    }

    /// <summary>The root with the reason for dropping it, if any; null where it is no root of the beam at all.</summary>
    private FoundRoot? Judged(FoundRoot root, bool needsProof)
    {
        var radicands = root.Values.SelectMany(found => found.Value.Variables).OfType<Atom>().Select(atom => atom.Domain).OfType<Formula>()
            .ToList();
        var facts = radicands.Exists(radicand => SignOf(radicand) < 0) ? null : Attempt.IfDefined(() => FactsAt(root)).Value;
        if (facts is null)
        {
            return null;
        }

        // Off the beam, only the one system that held everywhere is known to have such a root.
        if (facts.Find(fact => SignOf(fact.Value) < 0).Fact is { } broken)
        {
            return needsProof ? null : root with { Objection = $"it breaks {premises.Wording.Fact(broken)}" };
        }

        var known = onOthers.With(facts.Select(fact => fact.Value).Concat(radicands).Where(value => !value.IsConstant));
        var sample = Sample(known, Others);
        var point = Attempt.IfDefined(
            () => root.InBeam.ToDictionary(value => value.Key, value => Rounded(new Substitution(sample).Apply(value.Value)))).Value;
        if (point is null || !Others.All(sample.ContainsKey))
        {
            return null;
        }

        var areMet = numbers.AreMet(new(posed.Values.SetItems(sample).SetItems(point)));
        if (areMet is null)
        {
            return needsProof || root.Working is null ? null : root with { Objection = "it leaves no beam that can be solved" };
        }

        var mayBeProved = !Others.All(posed.Values.ContainsKey) || !root.IsAtValues;
        return areMet == false ? null : !needsProof || (mayBeProved && IsProved(root)) ? root : AtValues(root);
    }

    private static Formula Rounded(Formula number) =>
        number.IsRational || !number.IsConstant ? number : PreciseEvaluator.ToRational(number, 2 * PreciseEvaluator.DoubleBits);

    /// <summary>A root that came from one of several systems holds for all values only if that system does.</summary>
    private bool IsProved(FoundRoot root) => Attempt.IfAnswerable<object>(() =>
    {
        var beam = BeamSolver.Solve(Resolved(posed, root) with { Values = posed.Values.Clear() });
        var found = new Substitution(root.InBeam);
        var results = equations.SelectMany(equation => equation.Results).Distinct()
            .ToDictionary(result => result.Slot, result => result.Exactly(beam, found));
        var isExact = !root.Values.Exists(value => value.Value.Contains<IsolatedRootAtom>());
        return !isExact || equations.TrueForAll(equation =>
            Equality.IsZero(found.Apply(new Substitution(results).Apply(equation.Left - equation.Right)), beam.Assumptions));
    }).Value is true;

    private FoundRoot AtValues(FoundRoot root) =>
        Others.Except(posed.Values.Keys).Intersect(posed.SymbolsBeyondRigidity()).ToList() is { Count: > 0 } missing
        ? throw new UndecidedException(
            $"It depends on the symbols whether {root.Describe(posed)} meets the conditions. Give values for {string.Join(", ", missing)}.",
                [])
        : root with { IsAtValues = true };

    /// <summary>
    /// Drops a root on the edge of an assumption beside one within it, and a load that only repeats another with a minus sign.
    /// </summary>
    private List<FoundRoot> Preferred(List<FoundRoot> roots)
    {
        Polynomial? Edge(FoundRoot root) => FactsAt(root).Find(fact => SignOf(fact.Value) == 0).Fact;
        var hasInner = roots.Exists(root => root.Objection is null && Edge(root) is null);
        roots = roots.ConvertAll(root => hasInner && root.Objection is null && Edge(root) is { } edge
            ? root with { Objection = $"it breaks {premises.Wording.Fact(edge)}" }
            : root);
        var positive = onOthers.WithPositive(Others);
        var hasExtreme = equations.Exists(equation => equation.Results.Exists(result => result.Query.Reduction != Reduction.None));
        bool IsNegative(FoundRoot root) => root.Values is [var only] && positive.Sign(new Substitution(posed.Values).Apply(only.Value)) < 0;
        bool Repeats(FoundRoot root, FoundRoot other) =>
            other.Objection is null && !IsNegative(other) && (hasExtreme || (root.Values[0].Value + other.Values[0].Value).IsZero);
        return roots.ConvertAll(root => root.Objection is null && IsNegative(root) && roots.Exists(other => Repeats(root, other))
            ? root with { Objection = $"{sought[0]} is taken as positive" }
            : root);
    }
}
