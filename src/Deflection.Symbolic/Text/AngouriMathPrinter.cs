using static Deflection.Symbolic.Node;

namespace Deflection.Symbolic;

/// <summary>Prints text for AngouriMath's parser, renaming the symbols that it would misread.</summary>
internal sealed class AngouriMathPrinter : PlainPrinter
{
    private static readonly string[] Reserved =
    [
        "e", "i", "in", "or", "and", "not", "xor", "implies", "provided", "true", "false", "True", "False",
        "RR", "CC", "QQ", "ZZ", "BB", "unite", "intersect", "setsubtract",
    ];

    private readonly Dictionary<string, string> renamed = [];

    public AngouriMathPrinter(IEnumerable<Symbol> symbols)
    {
        var taken = symbols.Select(symbol => symbol.Name).ToHashSet();
        foreach (var name in taken.Order(StringComparer.Ordinal).ToList())
        {
            var stem = Symbol.Stem(name);
            var suffix = name[stem.Length..].Replace("_", "", StringComparison.Ordinal);
            if (Reserved.Contains(name) || name != (suffix.Length == 0 ? stem : $"{stem}_{suffix}"))
            {
                var candidate = $"{stem}_{(suffix.Length == 0 ? "s" : suffix)}";
                while (!taken.Add(candidate))
                {
                    candidate += "s";
                }

                renamed[name] = candidate;
            }
        }
    }

    /// <summary>The new name of each symbol that needed one.</summary>
    public IReadOnlyDictionary<string, string> Renamed => renamed;

    public string Text(Formula formula) => formula.Contains<IntegralAtom>() || formula.Contains<IsolatedRootAtom>()
        ? throw new DeflectionException("AngouriMath text has no form for a standing integral or an isolated root.")
        : Print(new Layout(OneFraction: true).Of(formula));

    public override string Print(Node node) => node switch
    {
        Name name => renamed.GetValueOrDefault(name.Text, name.Text),
        Call { Function: "exp" } call => $"e^({Print(call.Argument)})",
        _ => base.Print(node),
    };

    protected override bool IsTight(Node node) => node is not Call { Function: "exp" } && base.IsTight(node);
}
