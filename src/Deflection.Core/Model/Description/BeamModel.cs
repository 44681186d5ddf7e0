using System.Collections.Immutable;

namespace Deflection.Core.Model;

/// <summary>A quantity as it was written, its kind, and whether that was in US customary units.</summary>
internal sealed record GivenUnit(string Text, Dimension Dimension, bool IsCustomary);

/// <summary>What the user has said about a beam, not yet checked.</summary>
internal sealed record BeamModel(Formula Length)
{
    public const int MostLoads = 100_000;
    public const int MostSupports = 5_000;

    public RigidityModel Bending { get; init; } = RigidityModel.OfBending;

    public RigidityModel Shear { get; init; } = RigidityModel.OfShear;

    public RigidityModel Axial { get; init; } = RigidityModel.OfAxis;

    public RigidityModel Foundation { get; init; } = RigidityModel.OfFoundation;

    public MaterialModel Material { get; init; } = MaterialModel.None;

    /// <summary>Whether only its frequencies will be asked for, so that it need not be held.</summary>
    public bool MayMove { get; init; }

    /// <summary>The frame that it is a member of, or stands in for.</summary>
    public Structure? Structure { get; init; }

    /// <summary>Its name as a member of that frame.</summary>
    public string? MemberName { get; init; }

    /// <summary>Whether it only stands in for a frame, so that its own parts mean nothing.</summary>
    public bool IsStandIn => Structure is not null && MemberName is null;

    /// <summary>Whether the foundation can only push.</summary>
    public bool IsTensionless { get; init; }

    /// <summary>The unloaded shape, with the sign of a deflection.</summary>
    public Formula? Imperfection { get; init; }

    /// <summary>The symbols that are to be found, and the conditions on them.</summary>
    public UnknownsModel Unknowns { get; init; } = UnknownsModel.None;

    public Theory Theory { get; init; }

    /// <summary>Whether a support or the foundation may let go of the beam.</summary>
    public bool HasContact => IsTensionless || Supports.Exists(support => support.IsOneWay);

    public bool HasImpact => Loads.Exists(load => load is PointLoad { Height: not null });

    public bool HasThermalStrain => Loads.Exists(load => load.Field == Field.AxialDisplacement);

    /// <summary>Why the effects of its loads do not add up, to follow "superposition does not hold"; null where they do.</summary>
    public string? BarToSuperposition => this switch
    {
        { IsBeamColumn: true } or { IsNonlinear: true } => $"in the {Theory.Word()} theory",
        { HasContact: true } => "where a support or the foundation can let go",
        _ => HasImpact ? "under a dropped weight" : null,
    };

    public bool Superposes => BarToSuperposition is null;

    /// <summary>Whether the axial force bends the beam.</summary>
    public bool IsBeamColumn => Theory == Theory.SecondOrder && HasAxialLoad;

    /// <summary>Whether the deflection acts back on the forces, so that the equations cannot be integrated one after another.</summary>
    public bool IsCoupled => Foundation.IsGiven || IsBeamColumn || IsNonlinear;

    public bool HasSlide => Joints.Exists(joint => !joint.IsHinge);

    public bool IsNonlinear => Theory >= Theory.ModeratelyLarge;

    /// <summary>Whether the axial force and displacement are part of the solution.</summary>
    public bool HasAxialFields => IsNonlinear || HasAxialLoad;

    /// <summary>Whether the solution depends on EA.</summary>
    public bool Stretches => HasAxialFields && (Theory != Theory.Large || Axial.IsGiven || !Sections.IsEmpty);

    public SignConvention Convention { get; init; }

    public ImmutableList<SupportModel> Supports { get; init; } = [];

    public ImmutableList<JointModel> Joints { get; init; } = [];

    public ImmutableList<LoadModel> Loads { get; init; } = [];

    public ImmutableList<PointModel> Points { get; init; } = [];

    /// <summary>The whole beam's first, if it has one.</summary>
    public ImmutableList<SectionModel> Sections { get; init; } = [];

    /// <summary>Whether the sections have taken the place of their symbols.</summary>
    public bool IsExpanded { get; init; }

    /// <summary>The result of another beam whose influence line its deflection is.</summary>
    public Field? InfluenceOf { get; init; }

    public bool IsInfluenceLine => InfluenceOf is not null;

    public ImmutableList<CombinationModel> Combinations { get; init; } = [];

    /// <summary>The cases that each span carries or does not.</summary>
    public ImmutableList<string> Patterned { get; init; } = [];

    public bool HasSelfWeight => Loads.Exists(load => load is SpreadLoad { IsSelfWeight: true });

    /// <summary>Whether its loads can be arranged in more than one way.</summary>
    public bool HasArrangements => !Combinations.IsEmpty || HasPatternsOrMovingLoads;

    public bool HasPatternsOrMovingLoads => !Patterned.IsEmpty || Loads.Exists(load => load is MovingLoad);

    public ImmutableList<Inequality> Assumed { get; init; } = [];

    /// <summary>The names that results may be printed with, and claims written with.</summary>
    public GivenNames Names { get; init; } = GivenNames.None;

    public ImmutableDictionary<Symbol, Formula> Values { get; init; } = ImmutableDictionary<Symbol, Formula>.Empty;

    /// <summary>Places that results will be asked for, so that the values can decide their order too.</summary>
    public ImmutableList<Formula> Marks { get; init; } = [];

    /// <summary>Symbols of the beam that this one was derived from, which may be given values but need none.</summary>
    public ImmutableHashSet<Symbol> InheritedSymbols { get; init; } = [];

    /// <summary>For each value that was given with a unit, how it was written.</summary>
    public ImmutableDictionary<Symbol, GivenUnit> ValueUnits { get; init; } = ImmutableDictionary<Symbol, GivenUnit>.Empty;

    /// <summary>The units that a problem file's quantities were mostly written in. Its amounts are then in SI.</summary>
    public UnitSystem FileUnits { get; init; }

    /// <summary>The units that a report has restated its numbers in; none where they are still in SI.</summary>
    public UnitSystem WorkingUnits { get; init; }

    /// <summary>The units that the beam's quantities were mostly given in; none where it has only bare numbers.</summary>
    public UnitSystem Units
    {
        get
        {
            var quantities = ValueUnits.IsEmpty ? [] : ValueUnits.Values.Where(unit => unit.Dimension != default).ToList();
            if (FileUnits != UnitSystem.None || quantities.Count == 0)
            {
                return FileUnits;
            }

            return 2 * quantities.Count(unit => unit.IsCustomary) > quantities.Count ? UnitSystem.UsCustomary : UnitSystem.Metric;
        }
    }

    /// <summary>Whether people are shown decimals first: it is given in units or in decimals, with symbols in no load or place.</summary>
    public bool IsInDecimals => Length.IsConstant && !SymbolsBeyondRigidity().Any()
        && (Units != UnitSystem.None || Slots().TrueForAll(entry => entry.Slot.Kind is SlotKind.Angle || IsDecimal(entry.Formula)));

    public bool HasAxialLoad => Loads.Exists(load => load.IsAxial);

    public bool HasDistributedCouple => Loads.Exists(load => load is SpreadLoad { Field: Field.Moment });

    /// <summary>The rigidities that the solution depends on.</summary>
    public RigidityModel[] Rigidities => Stretches ? [Bending, Shear, Axial, Foundation] : [Bending, Shear, Foundation];

    public bool IsTapered => Bending.VariesWithX;

    /// <summary>EI, where it is the same all along the beam.</summary>
    public Formula? UniformRigidity => Bending.Uniform;

    public int ConventionSign => Convention == SignConvention.Up ? 1 : -1;

    /// <summary>A symbol's value as it was written, with its unit.</summary>
    public string ValueText(Symbol symbol) => ValueUnits.GetValueOrDefault(symbol)?.Text ?? ValueRules.Show(Values[symbol]);

    /// <summary>A formula as an expression that turns into a double at this beam's values.</summary>
    public Expr Valued(Formula formula) => new(formula) { Known = KnownValues.Of(Values) };

    /// <summary>Whether the beam, and some places on it, are all numbers at its values.</summary>
    public bool HasValuesFor(IEnumerable<Formula> places) =>
        Symbols().Except(IdleSymbols()).Concat(places.SelectMany(place => place.Symbols)).All(Values.ContainsKey);

    /// <summary>The symbols that a coupled beam's numbers can do without. A first-order solver finds its own.</summary>
    public List<Symbol> IdleSymbols() => IsCoupled ? SymbolsOfStretchAlone() : [];

    /// <summary>The symbols of a uniform EA that only scale the axial displacement.</summary>
    public List<Symbol> SymbolsOfStretchAlone()
    {
        var isOutOfPlay = Theory == Theory.ModeratelyLarge ? Supports.Count(support => support.FixesAxially) < 2 : Theory != Theory.Large;
        var onlyScale = Stretches && isOutOfPlay && Axial.Uniform is not null && !HasThermalStrain
            && Supports.TrueForAll(support => support.AxialStiffness is null);
        if (!onlyScale)
        {
            return [];
        }

        var others = (this with { Axial = RigidityModel.OfAxis with { Whole = 1 } }).Symbols();
        var assumed = Assumed.SelectMany(inequality => inequality.Positive).SelectMany(fact => fact.Symbols);
        return [.. Axial.Uniform!.Symbols.Except(others).Except(assumed)];
    }

    /// <summary>The symbols that need values for the beam to be all numbers.</summary>
    public SortedSet<Symbol> Symbols()
    {
        var symbols = new SortedSet<Symbol>();
        this.Expanded().Visit((_, formula) =>
        {
            if (!formula.IsRational)
            {
                symbols.UnionWith(formula.Symbols);
            }
        });
        symbols.Remove(Symbol.X);
        return symbols;
    }

    /// <summary>The symbols that stand anywhere but in a rigidity.</summary>
    public IEnumerable<Symbol> SymbolsBeyondRigidity() =>
        (this with { Material = MaterialModel.None }).Expanded().Slots().Where(entry => entry.Slot.Kind != SlotKind.Rigidity)
            .SelectMany(entry => entry.Formula.Symbols)
            .Except([Symbol.X]);

    /// <summary>The symbols that may be given values.</summary>
    public SortedSet<Symbol> KnownSymbols()
    {
        var symbols = Symbols();
        var unused = Axial.Parts.SelectMany(part => new[] { part.From, part.To, part.Value }).Append(Axial.Whole ?? 0);
        var others = Assumed.SelectMany(inequality => inequality.Positive).Concat(Marks).Concat(unused);
        symbols.UnionWith(others.SelectMany(formula => formula.Symbols).Concat(InheritedSymbols));

        // Which symbols the conditions hold is known only once they are read.
        symbols.UnionWith(Unknowns.AreOpen ? Values.Keys : []);
        symbols.Remove(Symbol.X);
        return symbols;
    }

    /// <summary>The symbols that sections stand for, with their kinds.</summary>
    public (Symbol Symbol, Dimension Dimension)[] Placeholders => IsExpanded || Sections.IsEmpty ? []
        : this.IsLayered() ? [.. SectionExpansion.Placeholders, (LayeredSection.Modulus, Dimension.OfStress)]
        : SectionExpansion.Placeholders;

    /// <summary>The beam with each standing load taken once, and without its masses and its strength.</summary>
    public BeamModel Standing() => HasArrangements || Material.IsGiven
        ? KeepingSymbols() with
        {
            Loads = Loads.RemoveAll(load => load is MovingLoad),
            Combinations = [],
            Patterned = [],
            Material = MaterialModel.None
        }
        : this;

    /// <summary>The beam without settlements and imposed rotations.</summary>
    public BeamModel WithoutMovements() =>
        this with
        {
            Supports = Supports.ConvertAll(support => support with { Settlement = null, Rotation = null }),
            Structure = Structure?.WithoutMovements(),
        };

    /// <summary>The beam, ready to be changed: symbols that the change removes may still be given values.</summary>
    public BeamModel KeepingSymbols() => this with { InheritedSymbols = [.. KnownSymbols()] };

    /// <summary>Every position, the ends first, then those of supports, joints, sections, loads and marks.</summary>
    public List<Formula> Places()
    {
        var places = new List<Formula>(2 + Supports.Count + (2 * Loads.Count)) { Formula.Zero, Length };
        Supports.ForEach(support => places.Add(support.At));
        Joints.ForEach(joint => places.Add(joint.At));
        Array.ForEach(Rigidities, rigidity => rigidity.Parts.ForEach(part => places.AddRange([part.From, part.To])));
        Sections.ForEach(section => places.AddRange(section.From is null ? [] : [section.From, section.To!]));
        Loads.ForEach(
            load => places.AddRange(load switch { SpreadLoad spread => [spread.From, spread.To], PointLoad point => [point.At], _ => [] }));
        Marks.ForEach(places.Add);
        return places;
    }

    /// <summary>Each formula that the solution depends on, and where it stands.</summary>
    public List<(FormulaSlot Slot, Formula Formula)> Slots()
    {
        var slots = new List<(FormulaSlot, Formula)>();
        Visit((slot, formula) => slots.Add((slot, formula)));
        return slots;
    }

    /// <summary>Calls an action on each formula that the solution depends on, without making a list of them.</summary>
    public void Visit(Action<FormulaSlot, Formula> visit) => Map((slot, formula) =>
    {
        visit(slot, formula);
        return formula;
    });

    /// <summary>Replaces each formula that the solution depends on.</summary>
    public BeamModel Map(SlotMap map)
    {
        var structure = Structure?.Map(map);
        return IsStandIn
            ? this with { Structure = structure, Length = structure!.Size, Combinations = Combinations.ConvertAll(each => Map(each, map)) }
            : MapParts(map, structure);
    }

    /// <summary>The stand-in for a frame: an unloaded cantilever, which takes no time to solve.</summary>
    public static BeamModel StandingInFor(Structure structure) => new(structure.Size)
    {
        Structure = structure,
        Bending = RigidityModel.OfBending with { Whole = RigidityModel.Rigid },
        Axial = RigidityModel.OfAxis with { Whole = 1 },
        Supports = [new(SupportKind.Fixed, 0)],
    };

    /// <summary>The beam without the loads and parts that values have shrunk to a point.</summary>
    public BeamModel WithoutEmptyIntervals() => this with
    {
        Loads = Loads.RemoveAll(load => load is SpreadLoad spread && spread.From.Equals(spread.To)),
        Bending = Bending.WithoutEmptyParts(),
        Shear = Shear.WithoutEmptyParts(),
        Axial = Axial.WithoutEmptyParts(),
        Foundation = Foundation.WithoutEmptyParts(),
        Sections = Sections.RemoveAll(section => section.From?.Equals(section.To) == true),
    };

    /// <summary>The beam with one more assumption: that each of some formulas is positive.</summary>
    public BeamModel Assuming(params Formula[] positive) => this with { Assumed = Assumed.Add(new(positive)) };

    private BeamModel MapParts(SlotMap map, Structure? structure) => this with
    {
        Structure = structure,
        Length = map(new(new("length"), SlotKind.Positive, Dimension.OfLength), Length),
        Bending = Bending.Map(map),
        Shear = Shear.Map(map),
        Foundation = Foundation.Map(map),
        Material = Material.Map(map),
        Imperfection = Imperfection is null ? null : map(new(new("imperfection"), SlotKind.Shape, Dimension.OfLength), Imperfection),
        Axial = Stretches ? Axial.Map(map) : Axial,
        Supports = Map(Supports, "supports", (support, place) => support.Map(place, map)),
        Joints = Map(Joints, "joints", (joint, place) => joint.Map(place, map)),
        Loads = Map(Loads, "loads", (load, place) => load.Map(place, map)),
        Points = Points.IsEmpty
            ? Points
            : Points.ConvertAll(point => point with { At = map(FormulaSlot.Position(new("points", Key: point.Name)), point.At) }),
        Sections = Sections.IsEmpty ? Sections : [.. Sections.Select((section, i) => section.Map(section.PlaceOf(i), map))],
        Combinations = Combinations.IsEmpty ? Combinations : Combinations.ConvertAll(combination => Map(combination, map)),
    };

    /// <summary>False for a number such as 1/3, whose author works in fractions.</summary>
    private static bool IsDecimal(Formula formula) =>
        !formula.IsRational || (formula.Factor * ((Rational)10).Pow((int)formula.Factor.Denominator.BitLength)).IsInteger;

    private static CombinationModel Map(CombinationModel combination, SlotMap map) => combination with
    {
        Factors = combination.Factors.ConvertAll(part =>
            (part.Case, map(new(new("combinations", Key: $"{combination.Name}.{part.Case}"), SlotKind.Factor, default), part.Factor))),
    };

    private static ImmutableList<T> Map<T>(ImmutableList<T> items, string name, Func<T, Place, T> map)
        where T : class
    {
        var mapped = new T[items.Count];
        items.CopyTo(mapped);
        var isChanged = false;
        for (var i = 0; i < mapped.Length; i++)
        {
            var original = mapped[i];
            mapped[i] = map(original, new(name, i));
            isChanged |= !ReferenceEquals(mapped[i], original);
        }

        return isChanged ? ImmutableList.Create(mapped) : items;
    }
}
