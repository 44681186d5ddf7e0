using System.Collections.Immutable;

namespace Deflection.Core.Model;

internal sealed record RigidityPiece(Formula From, Formula To, Formula Value, string? Note = null);

/// <summary>One kind of rigidity along a beam: a value for the whole, parts that are laid over it, or parts that cover the beam.</summary>
/// <param name="Key">Its name in a problem file.</param>
/// <param name="Dimension">Its kind.</param>
/// <param name="Default">Its value where none is given; null where the beam then does not deform in that way.</param>
internal sealed record RigidityModel(string Key, Dimension Dimension, Formula? Default)
{
    public static readonly RigidityModel OfBending = new("rigidity", Dimension.OfRigidity, Product("E", "I")) { MayBeRigid = true };
    public static readonly RigidityModel OfShear = new("shearRigidity", Dimension.OfForce, null);
    public static readonly RigidityModel OfAxis = new("axialRigidity", Dimension.OfForce, Product("E", "A"));
    public static readonly RigidityModel OfFoundation = new("foundation", new(1, -2), null) { AllowsGaps = true };
    public static readonly RigidityModel OfMass = new("mass", Dimension.OfMass + (Dimension.OfLength * -1), null) { AllowsGaps = true };
    public static readonly RigidityModel OfPlasticMoment = new("plasticMoment", Dimension.OfMoment, null);

    /// <summary>What stands for the EI of a part that does not bend. It is no symbol of the beam.</summary>
    public static readonly Formula Rigid = Formula.Of(new Symbol("rigid"));

    /// <summary>Whether it is zero where no part lies, so that the parts need not cover the beam.</summary>
    public bool AllowsGaps { get; private init; }

    /// <summary>Whether <see cref="Rigid"/> may stand for a value.</summary>
    public bool MayBeRigid { get; init; }

    /// <summary>What takes over where a part ends; null where another part must.</summary>
    public Formula? Beyond => Whole ?? (AllowsGaps ? Formula.Zero : null);

    /// <summary>What was given for the whole beam.</summary>
    public Formula? Whole { get; init; }

    public string? Note { get; init; }

    public ImmutableList<RigidityPiece> Parts { get; init; } = [];

    public bool IsGiven => Whole is not null || !Parts.IsEmpty;

    /// <summary>The value outside the parts; null where they must cover the beam.</summary>
    public Formula? Base => Whole ?? (Parts.IsEmpty ? Default : null);

    public IEnumerable<Formula> Values => Base is null ? Parts.Select(part => part.Value) : Parts.Select(part => part.Value).Prepend(Base);

    public bool HasRigidPart => MayBeRigid && Values.Contains(Rigid);

    public bool VariesWithX => DependsOn(Symbol.X);

    /// <summary>The value, where it is the same all along the beam.</summary>
    public Formula? Uniform => Values.Take(2).ToList() is [var only] && !only.DependsOn(Symbol.X) && !HasRigidPart ? only : null;

    public bool DependsOn(Symbol symbol) => Values.Any(value => value.DependsOn(symbol));

    /// <summary>Each value with the interval that it was given for, the whole beam's first, and its place in a problem file.</summary>
    public IEnumerable<(RigidityPiece Piece, Place Place)> Given(Formula length)
    {
        var parts = Parts.Select((part, i) => (part, PlaceOf(i)));
        return Base is null ? parts : parts.Prepend((new(0, length, Base, Note), new(Key, Parts.IsEmpty ? -1 : 0)));
    }

    public RigidityModel Map(SlotMap map)
    {
        Formula Mapped(Place place, Formula value) =>
            MayBeRigid && value.Equals(Rigid) ? value : map(new(place, SlotKind.Rigidity, Dimension), value);
        RigidityPiece MapPart(RigidityPiece part, int index) => new(
            map(FormulaSlot.Position(PlaceOf(index).Dot("from")), part.From),
            map(FormulaSlot.Position(PlaceOf(index).Dot("to")), part.To),
            Mapped(PlaceOf(index).Dot("value"), part.Value),
            part.Note);

        if (Parts.IsEmpty)
        {
            var mapped = Base is null ? null : Mapped(new(Key), Base);
            return ReferenceEquals(mapped, Base) ? this : this with { Whole = mapped };
        }

        return this with { Whole = Whole is null ? null : Mapped(new(Key, 0, "value"), Whole), Parts = [.. Parts.Select(MapPart)] };
    }

    /// <summary>The rigidity without the parts that values have shrunk to a point.</summary>
    public RigidityModel WithoutEmptyParts() => this with { Parts = Parts.RemoveAll(part => part.From.Equals(part.To)) };

    private static Formula Product(string first, string second) => Formula.Of(new Symbol(first)) * Formula.Of(new Symbol(second));

    private Place PlaceOf(int part) => new(Key, Whole is null ? part : part + 1);
}
