using static Deflection.Reports.Sentence;

namespace Deflection.Reports;

/// <summary>Writes the equations of equilibrium, and solves them as far as they go.</summary>
internal sealed class Statics
{
    private const int MostReactionsToEliminate = 8;

    private readonly Worksheet sheet;
    private readonly List<(Condition Condition, List<Formula> Terms)> equations;
    private readonly Dictionary<Symbol, Formula> byRedundants = [];

    public Statics(Worksheet sheet)
    {
        this.sheet = sheet;
        var form = new MacaulayForm(sheet.Beam.Ordered, unknown => IsReaction(unknown) ? sheet.SymbolOf(unknown) : 0, forcesOnly: true);
        equations =
        [
            .. form.Conditions.Where(entry => entry.Condition is { IsStatic: true, Field: Field.Shear or Field.Moment })
                .Select(entry => (entry.Condition, Terms(form, entry.Condition, entry.Count)))
        ];
        Reactions = [.. sheet.Beam.Ordered.Unknowns.Where(IsReaction)];
    }

    public List<Unknown> Reactions { get; }

    public bool IsDeterminate => Reactions.Count == equations.Count;

    public static bool IsReaction(Unknown unknown) => unknown.Field is Field.Shear or Field.Moment;

    /// <summary>One term for each reaction and each load that is met before the condition.</summary>
    public static List<Formula> Terms(MacaulayForm form, Condition condition, int count) =>
    [
        .. form.Contributions.Take(count)
            .GroupBy(part => part.Source is LoadEvent change ? change.Load : part.Source, ReferenceEqualityComparer.Instance)
            .OrderBy(parts => parts.Key is not Unknown)
            .Select(parts => new BracketSum([.. parts.Select(part => part.Fields[condition.Field])]).At(condition.At, _ => true))
            .Where(term => !term.IsZero),
    ];

    /// <summary>The moment or shear that passes a joint, in the reactions as the next steps write them.</summary>
    public Formula Passing(JointModel joint)
    {
        var form = new MacaulayForm(sheet.Beam.Ordered, unknown => IsReaction(unknown) ? Known(unknown) : 0, forcesOnly: true);
        var (condition, count) = form.Conditions.First(entry => ReferenceEquals(entry.Condition.Owner, joint));
        return Formula.Sum(Terms(form, condition, count));
    }

    /// <summary>A reaction as the next steps write it: by its value where statics has found that.</summary>
    public Formula Known(Unknown unknown) => IsDeterminate ? sheet.Beam.ValueOf(unknown) : sheet.SymbolOf(unknown);

    /// <summary>Leaves only the redundant reactions in a formula.</summary>
    public Formula Eliminate(Formula formula) => new Substitution(byRedundants).Apply(formula);

    public void Write()
    {
        sheet.Begin("Equilibrium and reactions");
        var named = Reactions.GroupBy(unknown => unknown.Owner!)
            .Select(support => Of(
                $"{List(support.Select(unknown => sheet.Show(sheet.SymbolOf(unknown))))} at {sheet.Letters.NameOf(support.Key)}"));
        sheet.Say($"The reactions are {List(named)}.");
        foreach (var (condition, terms) in equations.OrderBy(equation => equation.Condition.Owner is not null))
        {
            var balance = condition.Field == Field.Shear ? "Vertical forces:" : "Clockwise moments about the right end:";
            var release = condition.Owner is { } joint
                ? Of($"No {condition.Field.Name()} passes {sheet.NameOf(joint)}. For the part on its left:")
                : null;
            sheet.Say($"{release ?? [balance]}");
            sheet.Write(Node.Add(terms.Select(sheet.ShowLinear)), Node.Zero);
        }

        if (IsDeterminate)
        {
            sheet.Say($"The beam is statically determinate, and these give");
            BoxReactions();
            return;
        }

        var degree = Of(
            $"There are {Reactions.Count} reactions and {equations.Count} equations, "
            + $"so the beam is statically indeterminate to degree {Reactions.Count - equations.Count}.");
        if (Reactions.Count > MostReactionsToEliminate)
        {
            sheet.Say($"{degree} The reactions stay unknown until the conditions on the deflection fix them.");
            return;
        }

        // Taking the leftmost reactions first leaves those on the right as the redundants.
        var symbols = Reactions.ConvertAll(unknown => (Symbol)sheet.SymbolOf(unknown).AsVariable!);
        foreach (var equation in equations.Select(equation => Formula.Sum(equation.Terms)))
        {
            var reduced = Eliminate(equation);
            foreach (var (symbol, value) in LinearSystem.Solve([reduced], [symbols.First(reduced.DependsOn)])!)
            {
                byRedundants.Keys.ToList()
                    .ForEach(earlier => byRedundants[earlier] = Substitution.Replace(byRedundants[earlier], symbol, value));
                byRedundants[symbol] = value;
            }
        }

        var redundants = symbols.Where(symbol => !byRedundants.ContainsKey(symbol))
            .Select(symbol => sheet.Show(Formula.Of(symbol))).ToList();
        sheet.Say($"{degree} Take {List(redundants)} as redundant, to be fixed by the conditions on the deflection. Then");
        foreach (var symbol in symbols.Where(byRedundants.ContainsKey))
        {
            sheet.Write(sheet.Show(Formula.Of(symbol)), sheet.ShowLinear(byRedundants[symbol]));
        }
    }

    public void BoxReactions() => Reactions.ForEach(unknown => sheet.Box(sheet.SymbolOf(unknown), unknown.Field.Dimension()));
}
