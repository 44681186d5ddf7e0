namespace Deflection.Symbolic;

/// <summary>Short names for the roots that stand inside circular and hyperbolic functions: k = sqrt(P/(E I)).</summary>
internal sealed class Abbreviations
{
    public static readonly Abbreviations None = new([], []);

    private const int MostTermsToCompare = 30;

    private static readonly string[] OfSquareRoots = ["k", "mu", "lambda", "omega"];
    private static readonly string[] OfFourthRoots = ["beta", "lambda", "mu", "omega"];

    private readonly Dictionary<Atom, Symbol> names = [];

    /// <param name="roots">What is to have a name.</param>
    /// <param name="taken">The symbols whose names may not be used.</param>
    public Abbreviations(IEnumerable<RadicalAtom> roots, IEnumerable<Symbol> taken)
    {
        var stems = taken.Select(symbol => Symbol.Stem(symbol.Name)).ToHashSet();
        foreach (var alike in roots.Distinct().GroupBy(root => root.Index == 4))
        {
            var stem = Array.Find(alike.Key ? OfFourthRoots : OfSquareRoots, stems.Add);
            foreach (var (root, i) in alike.Select((root, i) => (root, i)).Where(_ => stem is not null))
            {
                names[root] = Symbol.OfWave(alike.Count() == 1 ? stem! : FormattableString.Invariant($"{stem}_{i + 1}"));
            }
        }
    }

    private Abbreviations(Dictionary<Atom, Symbol> names, GivenNames given)
    {
        this.names = names;
        Given = given;
    }

    /// <summary>The author's own names, which are used beside these.</summary>
    public GivenNames Given { get; } = GivenNames.None;

    public bool IsEmpty => names.Count == 0 && Given.Definitions.Count == 0;

    public IEnumerable<(Symbol Name, Formula Meaning)> Definitions =>
        Given.Definitions.Concat(names.Select(entry => (new Symbol(entry.Value.Name), Formula.Of(entry.Key))));

    /// <summary>These and the author's names. Where both want one letter, the author has it.</summary>
    public Abbreviations With(GivenNames given) => given.Definitions.Count == 0
        ? this
        : new(
            names.Where(entry => given.Definitions.All(own => own.Name.Name != entry.Value.Name)).ToDictionary(e => e.Key, e => e.Value),
            given);

    /// <summary>The names that some formulas call for.</summary>
    public static Abbreviations For(params IReadOnlyCollection<Formula> formulas)
    {
        var roots = formulas.Where(formula => formula.HasAtoms).SelectMany(formula => formula.Variables).OfType<FunctionAtom>()
            .Where(call => call.IsWave).SelectMany(call => RootsOf(call.Argument)).ToList();
        return roots.Count == 0 ? None : new(roots, formulas.SelectMany(formula => formula.Symbols));
    }

    /// <summary>The roots in a formula that deserve a name.</summary>
    public static IEnumerable<RadicalAtom> RootsOf(Formula formula) =>
        formula.Variables.OfType<RadicalAtom>().Where(root => !root.IsConstant && !root.Symbols.Contains(Symbol.X));

    /// <summary>The formula with the names in it, which also take the place of a symbol where that is shorter: F/k for F E I k/P.</summary>
    public Formula Shorten(Formula formula, Layout? layout = null)
    {
        var used = names.Where(entry => Holds(formula, entry.Key)).ToList();
        if (used.Count == 0)
        {
            return Given.Shorten(formula, layout);
        }

        var naming = new Substitution(new Dictionary<Symbol, Formula>())
        {
            OfAtom = atom => names.TryGetValue(atom, out var name) ? Formula.Of(name) : null,
        };
        layout = (layout ?? Layout.Default).Remembering;
        return Given.Shorten(
            used.Aggregate(naming.Apply(formula), (named, entry) =>
                Shortest(named, (RadicalAtom)entry.Key, Formula.Of(entry.Value), layout)), layout);
    }

    public Node Of(Formula formula, Layout? layout = null) => (layout ?? Layout.Default).Of(Shorten(formula, layout));

    /// <summary>A layout with the names written out again; null where a power of one would be no root.</summary>
    public Node? Expand(Node layout)
    {
        var roots = names.ToDictionary(entry => entry.Value.Name, entry => (RadicalAtom)entry.Key);
        var isWhole = false;
        Node? Meaning(string name, string digits)
        {
            if (!roots.TryGetValue(name, out var root))
            {
                return null;
            }

            var power = int.Parse(digits, System.Globalization.CultureInfo.InvariantCulture);
            isWhole |= power >= root.Index;
            return Layout.Default.Radical(root, power);
        }

        var expanded = layout.Replace(node => node switch
        {
            Node.Name name => Meaning(name.Text, "1"),
            Node.Power { Base: Node.Name name, Exponent: Node.Number power } => Meaning(name.Text, power.Digits),
            _ => null,
        });
        return isWhole ? null : expanded;
    }

    /// <summary>What the names stand for, to follow a formula in LaTeX; empty where there are none.</summary>
    public string Where() => IsEmpty ? "" : @", \quad \text{where } " + string.Join(
        @", \; ",
        Definitions.Select(
            definition => $"{LatexPrinter.Print(definition.Name.Name)} = {LatexPrinter.Print(Layout.OfMeaning(definition.Meaning))}"));

    private static bool Holds(Formula formula, Atom root) =>
        formula.Variables.OfType<Atom>().Any(atom => atom.Equals(root) || atom.Parts.Any(part => Holds(part, root)));

    private static Formula Shortest(Formula named, RadicalAtom root, Formula name, Layout layout)
    {
        var relation = (name.Pow(root.Index) - root.Radicand).Numerator;
        var solvable = root.Radicand.Variables.OfType<Symbol>()
            .Where(symbol => !root.Radicand.HasAtoms && relation.Degree(symbol) == 1 && named.Variables.Contains(symbol));
        var forms = solvable.Select(symbol =>
        {
            var parts = relation.Coefficients(symbol);
            return Substitution.Replace(named, symbol, -Formula.Of(parts[0]) / Formula.Of(parts[1]));
        });
        var distinct = named.Size > MostTermsToCompare ? [named] : forms.Prepend(named).Distinct().ToList();
        return distinct.Count == 1 ? named : distinct.MinBy(form => layout.Of(form).Cost)!;
    }
}
