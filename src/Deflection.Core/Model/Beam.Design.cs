namespace Deflection;

public sealed partial class Beam
{
    /// <summary>The names of the load cases, in the order of their first loads.</summary>
    public IReadOnlyList<string> Cases => field ??= Model.Cases();

    /// <summary>The factor on each case in each combination, by their names.</summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, Expr>> Combinations => field ??= Model.Combinations.ToDictionary(
        combination => combination.Name,
        IReadOnlyDictionary<string, Expr> (combination) =>
            combination.Factors.ToDictionary(part => part.Case, part => new Expr(part.Factor)));

    /// <summary>The cases that each span carries or does not.</summary>
    public IReadOnlyList<string> Patterned => Model.Patterned;

    /// <summary>The cross-sections, the whole beam's first.</summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public IReadOnlyList<Section> Sections => field ??= [.. Model.Sections.Select(section => new Section(section))];

    /// <summary>Puts every load so far that has no case into a case.</summary>
    /// <exception cref="InvalidBeamException">There is no such load.</exception>
    public Beam AsCase(string name)
    {
        var valid = CaseRules.Valid(name, "case");
        return Model.Loads.Exists(load => load.Case is null)
            ? new(Model with { Loads = Model.Loads.ConvertAll(load => load.Case is null ? load with { Case = valid } : load) })
            : throw new InvalidBeamException("case", $"no load is left for the case \"{valid}\". Name a case after its loads.");
    }

    /// <summary>Adds a combination of cases, or replaces the one of that name. A case that it does not name has the factor zero.</summary>
    public Beam WithCombination(string name, params (string Case, Expr Factor)[] factors)
    {
        var valid = CaseRules.Valid(name, "combinations");
        var place = $"combinations.{valid}";
        var combination =
            new CombinationModel(valid, [.. factors.Select(part => (CaseRules.Valid(part.Case, place), Expr.Of(part.Factor)))]);
        return combination.Factors.GroupBy(part => part.Case).FirstOrDefault(alike => alike.Count() > 1) is { } repeated
            ? throw new InvalidBeamException(place, $"the case \"{repeated.Key}\" has two factors.")
            : new(Model with { Combinations = Model.Combinations.RemoveAll(other => other.Name == valid).Add(combination) });
    }

    /// <summary>Says which cases an envelope lays on each span and overhang or leaves off it, in place of any named before.</summary>
    public Beam WithPatterned(params string[] cases) =>
        new(Model with { Patterned = [.. cases.Select(name => CaseRules.Valid(name, "patterned")).Distinct()] });

    /// <summary>Adds a train of downward forces that crosses the beam either way round. Only an envelope takes it.</summary>
    public Beam WithMovingLoad(params (Expr Offset, Expr Force)[] axles) =>
        WithMovingLoad(new Train([.. axles.Select(axle => new Axle(axle.Offset, axle.Force))]));

    /// <summary>Adds a train, and with it a load per length that lies only where it does harm. The train may have no axles.</summary>
    public Beam WithMovingLoad(Train train, Expr? lane = null) => With(new Load(LoadKind.Moving, lane ?? 0, 0) { Train = train });

    /// <summary>The beam under one case alone, without settlements.</summary>
    /// <exception cref="InvalidBeamException">There is no such case.</exception>
    public Beam ForCase(string name) => new(Model.OfCase(name));

    /// <summary>The beam under one combination: its loads times their factors, and any settlements.</summary>
    /// <exception cref="InvalidBeamException">There is no such combination, or a load has no case.</exception>
    public Beam ForCombination(string name) => new(Model.OfCombination(name));

    /// <summary>Gives the whole beam a section, in place of any others. It stands for the symbols I, A and A_s.</summary>
    public Beam WithSection(Section section) => new(Model with { Sections = [ModelOf(section) with { From = null, To = null }] });

    /// <summary>Gives a part of the beam a section. Parts lie over that of the whole; without one, they must cover the beam.</summary>
    public Beam WithSection(Section section, Expr from, Expr to) =>
        new(Model with { Sections = Model.Sections.Add(ModelOf(section) with { From = Expr.Of(from), To = Expr.Of(to) }) });

    /// <summary>Drops the sections, so that I and A are symbols again.</summary>
    public Beam WithoutSections() => new(Model.KeepingSymbols() with { Sections = [] });

    /// <summary>Adds the beam's own weight, which is a weight per volume times the area A.</summary>
    public Beam WithSelfWeight(Expr unitWeight) => With(new Load(LoadKind.SelfWeight, unitWeight, 0));

    /// <summary>Adds the beam's own weight from a mass per volume, and the acceleration of gravity in the beam's units.</summary>
    public Beam WithSelfWeight(Expr density, Expr gravity) => WithSelfWeight(density * gravity);

    private static SectionModel ModelOf(Section section) => (section ?? throw new ArgumentNullException(nameof(section))).Model;
}
