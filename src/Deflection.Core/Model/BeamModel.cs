using System.Collections.Immutable;

namespace Deflection.Core;

internal sealed record RigidityPiece(Formula From, Formula To, Formula Value);

/// <summary>A quantity as it was written, its kind, and whether that was in US customary units.</summary>
internal sealed record GivenUnit(string Text, Dimension Dimension, bool IsCustomary);

/// <summary>What the user has said about a beam, not yet checked.</summary>
internal sealed record BeamModel(Formula Length)
{
    public const int MostLoads = 100_000;
    public const int MostSupports = 5_000;

    private static readonly Formula DefaultRigidity = Formula.Of(new Symbol("E")) * Formula.Of(new Symbol("I"));
    private static readonly Formula DefaultAxialRigidity = Formula.Of(new Symbol("E")) * Formula.Of(new Symbol("A"));

    /// <summary>EI of the whole beam; null for the default, or where there are <see cref="Pieces"/>.</summary>
    public Formula? Rigidity { get; init; }

    public ImmutableList<RigidityPiece> Pieces { get; init; } = [];

    public Formula? ShearRigidity { get; init; }

    public Formula? AxialRigidity { get; init; }

    public SignConvention Convention { get; init; }

    public ImmutableList<SupportModel> Supports { get; init; } = [];

    public ImmutableList<JointModel> Joints { get; init; } = [];

    public ImmutableList<LoadModel> Loads { get; init; } = [];

    /// <summary>For each assumption, the formulas that it says are positive.</summary>
    public ImmutableList<Formula[]> Assumed { get; init; } = [];

    public ImmutableDictionary<Symbol, Formula> Values { get; init; } = ImmutableDictionary<Symbol, Formula>.Empty;

    /// <summary>Places that results will be asked for, so that the values can decide their order too.</summary>
    public ImmutableList<Formula> Marks { get; init; } = [];

    /// <summary>Symbols of the beam that this one was derived from, which may be given values but need none.</summary>
    public ImmutableHashSet<Symbol> InheritedSymbols { get; init; } = [];

    /// <summary>For each value that was given with a unit, how it was written.</summary>
    public ImmutableDictionary<Symbol, GivenUnit> ValueUnits { get; init; } = ImmutableDictionary<Symbol, GivenUnit>.Empty;

    /// <summary>The units that a problem file's quantities were mostly written in. Its amounts are then in SI.</summary>
    public UnitSystem FileUnits { get; init; }

    /// <summary>The units that the beam's quantities were mostly given in; none where it has only bare numbers.</summary>
    public UnitSystem Units
    {
        get
        {
            if (FileUnits != UnitSystem.None || ValueUnits.IsEmpty)
            {
                return FileUnits;
            }

            return 2 * ValueUnits.Values.Count(unit => unit.IsCustomary) > ValueUnits.Count ? UnitSystem.UsCustomary : UnitSystem.Metric;
        }
    }

    public bool HasAxialLoad => Loads.Exists(load => load.Field == Field.AxialForce);

    public IReadOnlyList<RigidityPiece> RigidityPieces =>
        Pieces.IsEmpty ? [new(Formula.Zero, Length, Rigidity ?? DefaultRigidity)] : Pieces;

    public bool IsTapered => RigidityPieces.Any(piece => piece.Value.DependsOn(Symbol.X));

    /// <summary>EI, where it is the same all along the beam.</summary>
    public Formula? UniformRigidity => RigidityPieces is [var only] && !IsTapered ? only.Value : null;

    public Formula AxialRigidityOrDefault => AxialRigidity ?? DefaultAxialRigidity;

    public int ConventionSign => Convention == SignConvention.Up ? 1 : -1;

    /// <summary>The symbols that need values for the beam to be all numbers.</summary>
    public SortedSet<Symbol> Symbols()
    {
        var symbols = new SortedSet<Symbol>(Slots().Where(entry => !entry.Formula.IsRational).SelectMany(entry => entry.Formula.Symbols));
        symbols.Remove(Symbol.X);
        return symbols;
    }

    /// <summary>The symbols that stand anywhere but in a rigidity.</summary>
    public IEnumerable<Symbol> SymbolsBeyondRigidity() =>
        Slots().Where(entry => entry.Slot.Kind != SlotKind.Rigidity).SelectMany(entry => entry.Formula.Symbols).Except([Symbol.X]);

    /// <summary>The symbols that may be given values.</summary>
    public SortedSet<Symbol> KnownSymbols()
    {
        var symbols = Symbols();
        symbols.UnionWith(
            Assumed.SelectMany(facts => facts).Concat(Marks).Append(AxialRigidity ?? 0).SelectMany(formula => formula.Symbols)
                .Concat(InheritedSymbols));
        symbols.Remove(Symbol.X);
        return symbols;
    }

    /// <summary>The same beam, ready to be changed: symbols that the change removes may still be given values.</summary>
    public BeamModel KeepingSymbols() => this with { InheritedSymbols = [.. KnownSymbols()] };

    /// <summary>Each formula that the solution depends on, and where it stands.</summary>
    public List<(FormulaSlot Slot, Formula Formula)> Slots()
    {
        var slots = new List<(FormulaSlot, Formula)>();
        Map((slot, formula) =>
        {
            slots.Add((slot, formula));
            return formula;
        });
        return slots;
    }

    /// <summary>Replaces each formula that the solution depends on.</summary>
    public BeamModel Map(SlotMap map)
    {
        static FormulaSlot OfRigidity(Place place) => new(place, SlotKind.Rigidity, Dimension.OfRigidity);

        return this with
        {
            Length = map(new(new("length"), SlotKind.Positive, Dimension.OfLength), Length),
            Rigidity = Pieces.IsEmpty ? map(OfRigidity(new("rigidity")), Rigidity ?? DefaultRigidity) : Rigidity,
            Pieces = Map(Pieces, "rigidity", (piece, place) => new(
                map(FormulaSlot.Position(place.Dot("from")), piece.From),
                map(FormulaSlot.Position(place.Dot("to")), piece.To),
                map(OfRigidity(place.Dot("value")), piece.Value))),
            ShearRigidity = ShearRigidity is null
                ? null
                : map(new(new("shearRigidity"), SlotKind.Rigidity, Dimension.OfForce), ShearRigidity),
            AxialRigidity = HasAxialLoad
                ? map(new(new("axialRigidity"), SlotKind.Rigidity, Dimension.OfForce), AxialRigidityOrDefault)
                : AxialRigidity,
            Supports = Map(Supports, "supports", (support, place) => support.Map(place, map)),
            Joints = Map(Joints, "joints", (joint, place) => joint with { At = map(FormulaSlot.Position(place.Dot("at")), joint.At) }),
            Loads = Map(Loads, "loads", (load, place) => load.Map(place, map)),
        };
    }

    private static ImmutableList<T> Map<T>(ImmutableList<T> items, string name, Func<T, Place, T> map)
    {
        var mapped = new T[items.Count];
        items.CopyTo(mapped);
        for (var i = 0; i < mapped.Length; i++)
        {
            mapped[i] = map(mapped[i], new(name, i));
        }

        return ImmutableList.Create(mapped);
    }
}
