using static Deflection.Reports.Sentence;

namespace Deflection.Reports;

/// <summary>Writes the free body and the equations of equilibrium, and solves them as far as they go.</summary>
internal sealed class Statics
{
    public const int MostReactionsToEliminate = 8;

    private readonly Worksheet sheet;

    public Statics(Worksheet sheet)
    {
        this.sheet = sheet;
        var ordered = sheet.Beam.Ordered;
        Equilibrium = new(ordered, Equilibrium.ReactionsOf(ordered).ConvertAll(unknown => (Symbol)sheet.SymbolOf(unknown).AsVariable!));
    }

    public Equilibrium Equilibrium { get; }

    public List<Unknown> Reactions => Equilibrium.Reactions;

    public bool IsDeterminate => Reactions.Count == Equilibrium.Equations.Count;

    public static bool IsReaction(Unknown unknown) => unknown.Field is Field.Shear or Field.Moment;

    /// <summary>The moment or shear that passes a joint, in the reactions as the next steps write them.</summary>
    public Formula Passing(JointModel joint) => IsDeterminate ? sheet.Resolve(Equilibrium.Passing(joint)) : Equilibrium.Passing(joint);

    /// <summary>A reaction as the next steps write it: by its value where statics has found that.</summary>
    public Formula Known(Unknown unknown) => IsDeterminate ? sheet.Beam.ValueOf(unknown) : sheet.SymbolOf(unknown);

    /// <summary>Leaves only the redundant reactions in a formula, unless they are too many to be worth it.</summary>
    public Formula Eliminate(Formula formula) =>
        IsDeterminate || Reactions.Count > MostReactionsToEliminate ? formula : Equilibrium.Eliminate(formula);

    public void Write()
    {
        sheet.Begin("Equilibrium and reactions");
        var named = Reactions.GroupBy(unknown => unknown.Owner!)
            .Select(support =>
                Of($"{List(support.Select(unknown => sheet.Show(sheet.SymbolOf(unknown))))} at {sheet.Letters.NameOf(support.Key)}"));
        sheet.Say($"The reactions are {List(named)}.");
        sheet.Draw(() => FigureBuilder.FreeBody(sheet.Scene, sheet.Beam.Ordered, sheet.Letters));
        foreach (var (condition, count) in Equilibrium.Equations.OrderBy(equation => equation.Condition.Owner is not null))
        {
            WriteBalance(condition, count);
        }

        if (IsDeterminate)
        {
            sheet.Say($"The beam is statically determinate, and these give");
            BoxReactions();
        }
        else
        {
            WriteRedundants();
        }
    }

    public void BoxReactions() => Reactions.ForEach(unknown => sheet.Box(sheet.SymbolOf(unknown), unknown.Field.Dimension()));

    private void WriteBalance(Condition condition, int count)
    {
        var pivot = Reactions.FindLast(unknown => unknown.Field == Field.Shear)!;
        var balance = condition.Field == Field.Shear
            ? Of($"Vertical forces:")
            : Of($"Clockwise moments about {sheet.Letters.NameOf(pivot.Owner!)}:");
        var opening = condition.Owner is { } joint
            ? Of($"No {condition.Field.Name()} passes {sheet.NameOf(joint)}. For the part on its left:")
            : balance;
        sheet.Say($"{opening}");
        var terms = new ForceTerms(sheet, condition, condition.Owner is null ? pivot.At : condition.At);
        sheet.Write(Layout.PositiveFirst(Equilibrium.Effects(Equilibrium.Form, condition, count).SelectMany(terms.Of)), Node.Zero);
    }

    private void WriteRedundants()
    {
        var equations = Equilibrium.Equations.Count;
        var degree = Of(
            $"There are {Reactions.Count} reactions and {equations} equations, so the beam is statically indeterminate to degree "
            + $"{Reactions.Count - equations}.");
        if (Reactions.Count > MostReactionsToEliminate)
        {
            sheet.Say($"{degree} The reactions stay unknown until the conditions on the deflection fix them.");
            return;
        }

        var redundants = Equilibrium.Redundants.Select(symbol => sheet.Show(Formula.Of(symbol)));
        sheet.Say($"{degree} Take {List(redundants)} as redundant, to be fixed by the conditions on the deflection. Then");
        foreach (var symbol in Equilibrium.Symbols.Where(Equilibrium.ByRedundants.ContainsKey))
        {
            sheet.Write(sheet.Show(Formula.Of(symbol)), sheet.ShowLinear(Equilibrium.ByRedundants[symbol]));
        }
    }
}
