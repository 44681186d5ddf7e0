using System.Text.RegularExpressions;

namespace Deflection.Core;

/// <summary>Reads a claim against a beam's own symbols. Macaulay brackets in it are on or off according to the place.</summary>
internal sealed partial class ClaimReader
{
    private static readonly Symbol E = new("E");
    private static readonly Symbol I = new("I");
    private static readonly Symbol EI = new("EI");

    private readonly List<string> names;
    private readonly Dictionary<Symbol, Formula> rigidity = [];
    private readonly string text;
    private readonly DivisorReach reach;

    private ClaimReader(SolvedBeam beam, string text, DivisorReach reach, IEnumerable<Symbol> extra)
    {
        var symbols = beam.Model.KnownSymbols();
        (this.text, this.reach, names) = (text, reach, [.. symbols.Concat(extra).Select(symbol => symbol.Name).Append("x").Distinct()]);

        // People write E I whether the beam's rigidity is E*I, one symbol EI, or a number.
        if (!symbols.Contains(E) && !symbols.Contains(I)
            && (symbols.Contains(EI) ? Formula.Of(EI) : beam.Model.UniformRigidity) is { } product)
        {
            rigidity[E] = product / Formula.Of(I);
            names.AddRange(symbols.Contains(EI) ? [] : ["E", "I"]);
        }
    }

    /// <summary>The places at which the claim's brackets switch on.</summary>
    public IEnumerable<Formula> BracketOrigins => Bracket().Matches(text).Select(OriginOf).Distinct();

    /// <summary>The ways in which a claim may be meant, the usual one first. A name and = before it are passed over.</summary>
    public static IEnumerable<ClaimReader> Readings(SolvedBeam beam, string text, IEnumerable<Symbol> extra)
    {
        Limits.Check(text.Length, Limits.FormulaLength, "length of a formula");
        text = text[(text.AsSpan().LastIndexOfAny('=', '≈') + 1)..];
        var reaches = text.Contains('/', StringComparison.Ordinal) ? Enum.GetValues<DivisorReach>() : [DivisorReach.AllFactors];
        return new[] { text, SquareBracket().Replace(text, "<$1>") }.Distinct()
            .SelectMany(spelling => reaches.Select(reach => new ClaimReader(beam, spelling, reach, extra)));
    }

    public Formula Read(Func<Formula, bool> isOn)
    {
        var plain = Bracket()
            .Replace(text, bracket => isOn(OriginOf(bracket)) ? $"(({bracket.Groups[1].Value}){bracket.Groups[2].Value})" : "(0)");
        var formula = FormulaParser.Parse(plain, names, reach);
        return new Substitution(rigidity).Apply(formula) is var replaced && !replaced.DependsOn(I) ? replaced : formula;
    }

    [GeneratedRegex(@"(?:<|⟨|(?:\\left)?\\langle)([^<>⟨⟩]{1,2000}?)(?:>|⟩|(?:\\right)?\\rangle)\s*((?:\^|\*\*)\s*(?:[0-9]+|\{[^{}]*\}|\([^()]*\))|[⁰¹²³⁴-⁹]+)?")]
    private static partial Regex Bracket();

    // British texts write Macaulay's brackets square or curly.
    [GeneratedRegex(@"(?:\[|(?<![}^_]|frac|sqrt)\{)(\s*x\s*[-−][^\[\]{}]{1,200})[\]}]")]
    private static partial Regex SquareBracket();

    private Formula OriginOf(Match bracket) => Formula.X - FormulaParser.Parse(bracket.Groups[1].Value, names) is var origin
        && !origin.DependsOn(Symbol.X)
        ? origin
        : throw new FormulaException(text, bracket.Index, "a Macaulay bracket holds x minus a position.");
}
