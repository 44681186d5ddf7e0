using System.Globalization;

namespace Deflection.Reports;

/// <summary>The names of the curves, the supports and the unknowns. None is a name that the beam already uses for something else.</summary>
internal sealed class Letters
{
    private readonly HashSet<string> taken;
    private readonly Dictionary<object, string> owners = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<int, string> unknowns = [];
    private readonly string[] fields;
    private readonly string constantStem;

    /// <param name="beam">The beam.</param>
    /// <param name="deflection">The author's letter for the deflection.</param>
    /// <param name="supportNames">The author's names for the supports, in the order in which they were added.</param>
    public Letters(SolvedBeam beam, string? deflection = null, IReadOnlyList<string>? supportNames = null)
    {
        taken =
        [
            .. beam.Model.KnownSymbols().Concat(beam.Model.Names.Definitions.Select(name => name.Name)).Select(symbol => symbol.Name),
            "x",
        ];
        deflection = deflection is null ? null : Expr.SymbolOf(deflection).Name;
        if (deflection is not null && (taken.Contains(deflection) || deflection is "V" or "M" or "theta"))
        {
            throw new InvalidValueException(
                $"The letter {deflection} cannot be the deflection: it already stands for something else in this problem.", deflection);
        }

        var y = deflection ?? (beam.Model.Convention == SignConvention.Up ? FirstFree("y", "v", "w", "z") : FirstFree("w", "v", "y", "z"));
        taken.Add(y);
        fields =
        [
            FirstFree("V", "Q", "S"),
            FirstFree("M", "M_b"),
            FirstFree("theta", "phi", "psi"),
            y,
            FirstFree("N", "F", "S"),
            FirstFree("u", "s"),
            FirstFree("p", "r", "p_g"), FirstFree("sigma_t"), FirstFree("sigma_b"), FirstFree("tau"),
        ];
        constantStem = Array.Find(["C", "B", "c"], stem => !taken.Any(name => Symbol.Stem(name) == stem && name != stem)) ?? Fresh("Const");
        taken.UnionWith(fields);
        taken.UnionWith(beam.Waves?.Abbreviations.Definitions.Select(definition => definition.Name.Name) ?? []);
        NameOwners(beam, supportNames);
        foreach (var (posed, acting) in beam.Ordered.Posed.Model.Supports.Zip(beam.Model.Supports))
        {
            owners[posed] = owners[acting];
        }
    }

    public string Of(Field field) => fields[(int)field];

    /// <summary>The name of a support, or the number of a joint.</summary>
    public string NameOf(object owner) => owners[owner];

    /// <summary>The name of an unknown, as a symbol. A support's name that is no plain word gives way to its number.</summary>
    public string Of(Unknown unknown)
    {
        if (!unknowns.TryGetValue(unknown.Index, out var name))
        {
            var owner = unknown.Owner is null ? "" : owners[unknown.Owner];
            var tag = owner.Length is > 0 and <= 8 && owner.All(char.IsAsciiLetterOrDigit)
                ? owner
                : Number(owners.Keys.OfType<SupportModel>().TakeWhile(other => !ReferenceEquals(other, unknown.Owner)).Count() + 1);
            unknowns[unknown.Index] = name = Fresh(unknown switch
            {
                { Field: Field.AxialDisplacement } => $"{Of(unknown.Field)}_0",
                { Owner: null } => Constant(unknown.Index + 1),
                { Owner: JointModel } => $"{(unknown.Field == Field.Slope ? "K" : "D")}_{tag}",
                _ => $"{(unknown.Field == Field.Shear ? "R" : unknown.Field == Field.Moment ? "M" : "H")}_{tag}",
            });
        }

        return name;
    }

    /// <summary>The name of a constant of integration, counted from 1.</summary>
    public string Constant(int number) => $"{constantStem}_{Number(number)}";

    /// <summary>A name like the wanted one that nothing else has, which is then taken.</summary>
    public string Fresh(string wanted)
    {
        while (!taken.Add(wanted))
        {
            wanted += wanted.Contains('_', StringComparison.Ordinal) ? "r" : "_r";
        }

        return wanted;
    }

    /// <summary>The wanted name, or else that with the first free number after it, which is then taken.</summary>
    public string Numbered(string wanted) =>
        Fresh(Enumerable.Range(1, int.MaxValue - 1).Select(number => number == 1 ? wanted : wanted + Number(number))
            .First(name => !taken.Contains(name)));

    /// <summary>A stem with the first free subscript from 1 on, which is then taken.</summary>
    public string Next(string stem) =>
        Fresh(Enumerable.Range(1, int.MaxValue - 1).Select(number => $"{stem}_{Number(number)}").First(name => !taken.Contains(name)));

    private static string Number(int value) => value.ToString(CultureInfo.InvariantCulture);

    public string FirstFree(params string[] choices) => Array.Find(choices, choice => !taken.Contains(choice)) ?? Fresh(choices[0]);

    private void NameOwners(SolvedBeam beam, IReadOnlyList<string>? names)
    {
        var supports = beam.Model.Supports;
        if (names is not null
            && (names.Count != supports.Count || names.Distinct().Count() != names.Count || names.Any(string.IsNullOrWhiteSpace)))
        {
            throw new InvalidValueException($"The beam has {supports.Count} supports, and needs as many different names for them.");
        }

        var ordered = names is null
            ? [.. beam.Ordered.Stations.Select(station => station.Support).OfType<SupportModel>()]
            : supports.ToList();
        var points = beam.Ordered.Points().DistinctBy(point => point.At).ToDictionary(point => point.At, point => point.Name);
        for (var i = 0; i < ordered.Count; i++)
        {
            owners[ordered[i]] = names?[i] ?? points[ordered[i].At];
        }

        foreach (var (joint, i) in beam.Ordered.Stations.Select(station => station.Joint).OfType<JointModel>()
            .Select((joint, i) => (joint, i)))
        {
            owners[joint] = points.GetValueOrDefault(joint.At) ?? Number(i + 1);
        }
    }
}
