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
    private bool takesOtherSense;

    public Vocabulary(SolvedBeam beam, Question question, IEnumerable<Symbol> defined)
    {
        Question = question;
        Model = question.MarkedOn(beam.Model);
        Known = question.Known(beam);
        Symbols = [.. Model.KnownSymbols().Union(Known.Positive).Append(Symbol.X).Select(symbol => symbol.Name)];
        AddAliases();
        Rigidity = RigidityAlias();
        foreach (var (name, meaning) in question is CriticalQuestion ? Model.Names.Definitions : beam.Abbreviations.Definitions)
        {
            Abbreviations[name] = meaning;
        }

        List<string> own = [.. Symbols.Union(defined.Concat(Abbreviations.Keys).Select(name => name.Name)), "pi"];
        List<string> wider = [.. Rigidity is null ? own : own.Except(["EI"]).Union(["E", "I"]), .. aliases.Keys];
        References = [.. ReferenceNames().Where(name => !Symbols.Contains(name) && !Symbols.Contains(name.Replace("_", "")))];
        tiers = [own, wider, [.. wider, .. References]];
    }

    public BeamModel Model { get; }

    public Question Question { get; }

    public Assumptions Known { get; }

    /// <summary>The beam's own names, and x.</summary>
    public HashSet<string> Symbols { get; }

    /// <summary>What the names of the beam's waves stand for, and those that the claim defines.</summary>
    public Dictionary<Symbol, Formula> Abbreviations { get; } = [];

    /// <summary>The names of reactions and constants, which stand for their right values.</summary>
    public HashSet<string> References { get; }

    /// <summary>The one of E and I that the beam lacks, and the product that the two are to make.</summary>
    public (Symbol Missing, Symbol Other, Formula Product)? Rigidity { get; }

    /// <summary>Whether the claim has a word that the beam's symbols spell, and that is also a unit or English.</summary>
    public bool HasMetTwoSenses { get; private set; }

    /// <summary>Such a word that was taken for a product.</summary>
    public string? ProductWord { get; private set; }

    /// <summary>Starts a reading in which such words have their usual sense, or the other.</summary>
    public void ChooseSense(bool isOther) => (takesOtherSense, ProductWord) = (isOther, null);

    public bool ReadsAsProduct(string word, bool usually)
    {
        HasMetTwoSenses = true;
        ProductWord = usually != takesOtherSense ? word : ProductWord;
        return usually != takesOtherSense;
    }

    /// <summary>Whether a name is one that people write for the rigidity, or part of it.</summary>
    public bool IsInRigidity(string name) =>
        name is "E" or "I" or "EI" || Model.Bending.Values.Any(value => value.Symbols.Any(s => s.Name == name && s.Role < SymbolRole.Span));

    /// <summary>Up to two ways to spell a word: with the beam's own names, or else with those that stand for them.</summary>
    public List<List<string>> Readings(string word, bool withReferences = false)
    {
        foreach (var names in tiers.SkipLast(withReferences ? 0 : 1))
        {
            var readings = word.Length == 0 ? [[]] : names.Contains(word) ? [[word]] : NameSplitter.Readings(word, names);
            if (readings.Count > 0)
            {
                return readings.ConvertAll(reading => reading.ConvertAll(name => aliases.GetValueOrDefault(name, name)));
            }
        }

        return [];
    }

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
        var letters = Enumerable.Range(0, MostLetteredSupports).Select(i => (char)('A' + i)).ToList();
        var numbers = Enumerable.Range(1, Math.Min(Model.Supports.Count, 9)).Select(i => (char)('0' + i));
        return
        [
            "C_1",
            "C_2",
            .. letters.Concat(numbers).Concat("0LRabc").Select(tag => $"R_{tag}"),
            .. letters.SelectMany(tag => new[] { $"M_{tag}", $"V_{tag}", $"H_{tag}", $"{tag}_y" }),
        ];
    }
}
