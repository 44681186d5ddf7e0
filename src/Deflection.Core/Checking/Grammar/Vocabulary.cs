namespace Deflection.Core.Checking;

/// <summary>The names that a claim on a beam may use, and the ways to spell a run-together word with them.</summary>
internal sealed class Vocabulary
{
    private const int MostLetteredSupports = 8;

    private static readonly Symbol E = new("E");
    private static readonly Symbol I = new("I");
    private static readonly string[] SpanLetters = ["L", "l", "ell"];

    private readonly Dictionary<string, string> aliases = [];
    private readonly List<string>[] tiers;
    private readonly bool hasMass;
    private readonly Dictionary<(string, bool), List<List<string>>> spelt = [];

    /// <param name="beam">The beam.</param>
    /// <param name="asked">The question; null where the claim's own label says what it is about.</param>
    /// <param name="forks">The way through the forks.</param>
    /// <param name="newSymbols">Names to take as symbols although the beam lacks them.</param>
    public Vocabulary(SolvedBeam beam, Query? asked, Forks forks, IEnumerable<string>? newSymbols = null)
    {
        (Asked, Forks, hasMass) = (asked, forks, beam.Ordered.Given.Material.HasMass);
        Model = asked?.MarkedOn(beam.Model) ?? beam.Model;
        Known = asked?.Known(beam) ?? beam.Assumptions;
        Symbols = [.. Model.KnownSymbols().Union(Known.Positive).Append(Symbol.X).Select(symbol => symbol.Name), .. newSymbols ?? []];
        Points = [.. Model.Points.Select(point => point.Name), .. Model.Structure?.Names ?? []];
        AddAliases();
        Rigidity = RigidityAlias();
        foreach (var (name, meaning) in asked?.Quantity.Site == Site.Mode ? Model.Names.Definitions : beam.Abbreviations.Definitions)
        {
            Abbreviations[name] = meaning;
        }

        foreach (var found in Model.Unknowns.Found.Where(found => found.Symbol.Name != asked?.Name))
        {
            Abbreviations[found.Symbol] = found.InBeam;
        }

        List<string> own = [.. Symbols.Union(Abbreviations.Keys.Select(name => name.Name)), "pi"];
        List<string> wider = [.. Rigidity is null ? own : own.Except(["EI"]).Union(["E", "I"]), .. aliases.Keys];
        tiers = [own, wider];
    }

    public BeamModel Model { get; }

    public Query? Asked { get; }

    public Forks Forks { get; }

    /// <summary>The names of the beam's own points.</summary>
    public HashSet<string> Points { get; }

    public Assumptions Known { get; }

    /// <summary>The beam's own names, and x.</summary>
    public HashSet<string> Symbols { get; }

    /// <summary>What the names of the beam's waves stand for, and those that the claim defines.</summary>
    public Dictionary<Symbol, Formula> Abbreviations { get; } = [];

    /// <summary>The names of reactions and constants, which stand for their right values.</summary>
    public HashSet<string> References =>
        field ??= [.. ReferenceNames().Where(name => !Symbols.Contains(name) && !Symbols.Contains(name.Replace("_", "")))];

    /// <summary>The one of E and I that the beam lacks, and the product that the two are to make.</summary>
    public (Symbol Missing, Symbol Other, Formula Product)? Rigidity { get; }

    /// <summary>Adds a name that the claim defines.</summary>
    public void Define(string name)
    {
        Array.ForEach(tiers, names => names.Add(name));
        spelt.Clear();
    }

    /// <summary>The sense of a word that the beam's symbols spell, and that is also a unit or English.</summary>
    public bool ReadsAsProduct(string word, bool usually)
    {
        var isProduct = Forks.Take("sense of a word", usually, !usually);
        if (isProduct)
        {
            Forks.Remark($"'{word}' was read in the beam's symbols.");
        }

        return isProduct;
    }

    /// <summary>Whether a name is one that people write for the rigidity, or part of it.</summary>
    public bool IsInRigidity(string name) =>
        name is "E" or "I" or "EI" || Model.Bending.Values.Any(value => value.Symbols.Any(s => s.Name == name && s.Role < SymbolRole.Span));

    /// <summary>Up to two ways to spell a word: with the beam's own names, or else with those that stand for them.</summary>
    public List<List<string>> Readings(string word, bool withReferences = false)
    {
        if (!spelt.TryGetValue((word, withReferences), out var readings))
        {
            List<List<string>> In(List<string> names) =>
                word.Length == 0 ? [[]] : names.Contains(word) ? [[word]] : NameSplitter.Readings(word, names);
            readings = tiers.Select(In).FirstOrDefault(found => found.Count > 0)
                ?? (withReferences ? In([.. tiers[^1], .. References]) : []);
            readings = spelt[(word, withReferences)] = readings
                .ConvertAll(names => names.ConvertAll(name => aliases.GetValueOrDefault(name, name)));
        }

        return readings;
    }

    public Label? Label(string word, int position) =>
        Model.Unknowns.ValueOf(word) is not null ? new(position, word, Quantities.Named("unknown"))
        : hasMass && !Symbols.Contains(word)
            && NameParts.Of(word) is { Stem: "omega" or "f", Subscript: "" or "n" or [>= '1' and <= '9'], Primes: "" } parts
            ? new(position, word, Quantities.Named(parts.Stem == "f" ? "frequency" : "angularFrequency"))
            {
                Mode = int.TryParse(parts.Subscript, out var mode) ? mode : null,
            }
        : Checking.Label.Recognise(word, position, Points);

    public bool CanSpell(string word) => Readings(word).Count > 0;

    private void AddAliases()
    {
        if (Array.Find(SpanLetters, Symbols.Contains) is { } span)
        {
            // A beam with both L and l has its own use for l, which the script l is another shape of.
            foreach (var letter in SpanLetters.Except(Symbols))
            {
                aliases[letter] = letter == "ell" && Symbols.Contains("l") ? "l" : span;
            }
        }

        foreach (var name in Symbols.Where(name => NameParts.Of(name).Subscript is "0" or "o"))
        {
            var parts = NameParts.Of(name);
            var other = parts.Subscript == "0" ? "o" : "0";
            if (!Symbols.Contains(parts.Stem + other) && !Symbols.Contains($"{parts.Stem}_{other}"))
            {
                aliases[$"{parts.Stem}_{other}"] = name;
            }
        }
    }

    private (Symbol, Symbol, Formula)? RigidityAlias()
    {
        var product = Symbols.Contains("EI") ? Formula.Of(new Symbol("EI")) : Model.UniformRigidity;

        // The line of a force is found with a rigidity of 1.
        if (product is null || Model.InfluenceOf < Field.Slope || (Symbols.Contains("E") && Symbols.Contains("I")))
        {
            return null;
        }

        return Symbols.Contains("I") ? (E, I, product) : (I, E, product);
    }

    private IEnumerable<string> ReferenceNames()
    {
        var letters = Enumerable.Range(0, MostLetteredSupports).Select(i => $"{(char)('A' + i)}").Union(Points).ToList();
        var numbers = Enumerable.Range(1, Math.Min(Model.Supports.Count, 9)).Select(i => $"{(char)('0' + i)}");
        return
        [
            "C_1",
            "C_2",
            .. letters.Concat(numbers).Concat(["0", "L", "R", "a", "b", "c"]).Select(tag => $"R_{tag}"),
            .. letters.SelectMany(tag => new[] { $"M_{tag}", $"V_{tag}", $"H_{tag}" }),
            .. letters.Take(MostLetteredSupports - 1).Select(tag => $"{tag}_y"),
        ];
    }
}
