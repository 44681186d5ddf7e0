namespace Deflection.Problems;

/// <summary>Finds the variants of a problem. It solves once in symbols where it can, and otherwise each draw on its own.</summary>
internal sealed class VariantSolver
{
    public const int MostVariants = 10_000;
    private const int MostDraws = 1_000_000;
    private const int MostFailuresInARow = 200;
    private const long StepsInSymbols = 20_000_000;

    private readonly ProblemContents contents;
    private readonly BeamModel open;
    private readonly Func<Formula[], string?> broken;
    private readonly (CompiledFormula[] Answers, Func<Formula[], string?> Broken)? general;

    public VariantSolver(ProblemContents contents)
    {
        this.contents = contents;
        if (contents.Vary.IsEmpty || contents.Ask.IsEmpty)
        {
            throw new ProblemException(
                contents.Vary.IsEmpty ? "vary" : "ask",
                "variants need a symbol to vary that no setting fixes, as in \"vary\": {\"L\": [4, 5]}, and results to ask for, as in "
                    + "\"ask\": [\"R_A\"].");
        }

        if (QuestionText.Misspelt(contents.Question ?? "", contents.Model) is var (typed, meant))
        {
            throw new ProblemException("question", $"{{{typed}}} is no symbol. Did you mean {{{meant}}}?");
        }

        Varied = [.. contents.Vary.OrderBy(varied => varied.Symbol.Name, StringComparer.Ordinal)];
        open = contents.Model with { Values = contents.Model.Values.RemoveRange(Varied.Select(varied => varied.Symbol)) };
        broken = Test([Attempt.IfDecided(() => ImpliedAssumptions.Of(open)).Value ?? Assumptions.None]);
        var formulas = open.Unknowns.AreOpen ? null : Attempt.IfAnswerable(() => StepBudget.Within(StepsInSymbols, InSymbols)).Value;
        general = formulas is null ? null : (formulas.Item1, Test(formulas.Item2));
    }

    /// <summary>In the order of their names, so that the order of the keys in a file does not matter.</summary>
    public Variation[] Varied { get; }

    public BeamModel ModelOf(int[] choices) =>
        Varied.Zip(choices).Aggregate(open, (model, each) => each.First.Set(model, each.First[each.Second]));

    public List<(int[] Choices, double[] Values, double[] Answers)> Find(int count, long seed)
    {
        if (count is < 1 or > MostVariants)
        {
            throw new InvalidValueException(FormattableString.Invariant($"The number of variants must be from 1 to {MostVariants}."));
        }

        var draws = new Draws(Array.ConvertAll(Varied, varied => varied.Count), seed);
        var found = new List<(int[], double[], double[])>();
        var (tried, failures) = (0, 0);
        string? reason = null;
        foreach (var choices in draws.All().TakeWhile(_ => found.Count < count && tried < MostDraws && failures < MostFailuresInARow))
        {
            StepBudget.Spend(1);
            tried++;
            Formula[] amounts = [.. Varied.Zip(choices, (varied, index) => varied.AmountAt(index))];
            if (broken(amounts) is { } fault)
            {
                reason ??= fault;
                continue;
            }

            var values = Array.ConvertAll(amounts, PreciseEvaluator.ToDouble);
            var (answers, failure) = Attempt.Of(() => Answers(choices, amounts, values), IsOfTheValues);
            (failures, reason) = answers is null ? (failures + 1, failure!.Message) : (0, reason);
            found.AddRange(answers is null ? [] : [(choices, values, answers)]);
        }

        if (found.Count == 0 && failures > 0)
        {
            throw new ProblemException("vary", $"no variant has an answer. {reason}");
        }

        var among = tried == draws.Total ? $"its {tried}" : $"the first {tried} of its {draws.Total}";
        return found.Count == count ? found : throw new ProblemException(
            "vary", $"there are only {found.Count} variants among {among} combinations, not "
                + $"{count}.{(reason is null ? "" : $" One that was skipped: {reason}")}");
    }

    /// <summary>What a later release might be able to solve is never skipped, since that would change the variants of a seed.</summary>
    private static bool IsOfTheValues(DeflectionException error) => error is not (UndecidedException or FormulaException);

    private double[] Answers(int[] choices, Formula[] amounts, double[] values) =>
        (general is var (formulas, isBroken) && isBroken(amounts) is null
            ? Attempt.IfAnswerable(() => Array.ConvertAll(formulas, formula => formula.Invoke(values))).Value
            : null)
        ?? [.. AskedNumber.Of(ModelOf(choices), contents.Ask).Select(asked => asked.Evaluate())];

    private Tuple<CompiledFormula[], Assumptions[]>? InSymbols()
    {
        var asked = AskedNumber.Of(open, contents.Ask);
        CompiledFormula[] formulas =
            [.. asked.Select(each => each.Compile([.. Varied.Select(varied => varied.Symbol.Name)])).OfType<CompiledFormula>()];
        return formulas.Length == asked.Count ? new(formulas, [.. asked.Select(each => each.Known)]) : null;
    }

    /// <summary>Names an assumption that some amounts break. Equality breaks it too: a load on a support makes another problem.</summary>
    private Func<Formula[], string?> Test(Assumptions[] all)
    {
        var symbols = Array.ConvertAll(Varied, varied => varied.Symbol);
        var given = new Substitution(open.Values);
        var facts = all.SelectMany(known => known.Facts.Concat(known.Positive.Select(symbol => Polynomial.Of(symbol)))).Distinct()
            .Select(fact => (Fact: fact, Value: given.Apply(Formula.Of(fact))))
            .Where(each => !each.Value.IsConstant && each.Value.Symbols.All(symbols.Contains)).ToList();
        return amounts =>
        {
            var numbers = new Substitution(symbols.Zip(amounts).ToDictionary(each => each.First, each => each.Second));
            bool Fails(Formula value) =>
                Attempt.IfDefined(() => numbers.Apply(value)).Value is not { } number || PreciseEvaluator.Sign(number) <= 0;
            return facts.Find(each => Fails(each.Value)).Fact is { } fact ? $"it breaks {open.Wording.Fact(fact)}." : null;
        };
    }
}
