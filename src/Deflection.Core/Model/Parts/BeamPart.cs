using System.Collections.Immutable;
using System.Text.Json.Serialization;

namespace Deflection;

/// <summary>
/// A <see cref="Load"/>, <see cref="Support"/>, <see cref="Joint"/> or <see cref="Rigidity"/> of a beam. It is immutable.
/// </summary>
[JsonDerivedType(typeof(Load), "load")]
[JsonDerivedType(typeof(Support), "support")]
[JsonDerivedType(typeof(Joint), "joint")]
[JsonDerivedType(typeof(Rigidity), "rigidity")]
public abstract record BeamPart
{
    private protected BeamPart()
    {
    }

    /// <summary>Free text, which a problem file keeps.</summary>
    public string? Note { get; init; }

    /// <summary>The beam with this part added.</summary>
    internal abstract BeamModel AddedTo(BeamModel model);

    /// <summary>The beam with this part replaced by another of its type, or dropped; null where the beam has no such part.</summary>
    internal abstract BeamModel? Replaced(BeamModel model, BeamPart? replacement);

    private protected static Expr? Optional(Formula? formula) => formula is null ? null : new(formula);

    private protected static TKind Defined<TKind>(TKind kind)
        where TKind : struct, Enum =>
        Enum.IsDefined(kind) ? kind : throw new ArgumentOutOfRangeException(nameof(kind));

    private protected static string OnSide(Side? side) => side is null ? "" : $", on the {(side == Side.Left ? "left" : "right")}";

    private protected ImmutableList<T>? Replaced<T>(ImmutableList<T> items, Func<T, BeamPart> view, T? replacement)
        where T : class
    {
        var index = items.FindIndex(item => view(item) == this);
        if (index < 0)
        {
            return null;
        }

        return replacement is null ? items.RemoveAt(index) : items.SetItem(index, replacement);
    }
}
