namespace Deflection;

/// <summary>The deformation that a rigidity resists.</summary>
public enum RigidityKind
{
    /// <summary>EI.</summary>
    Bending,

    /// <summary>kGA.</summary>
    Shear,

    /// <summary>EA.</summary>
    Axial,

    /// <summary>The modulus of an elastic foundation: force per length per deflection. Its parts may leave gaps.</summary>
    Foundation,

    /// <summary>The mass per length.</summary>
    Mass,

    /// <summary>The plastic moment.</summary>
    PlasticMoment,
}

/// <summary>A rigidity of the whole beam, or of a part of it where an end is given.</summary>
/// <param name="Kind">What it resists.</param>
/// <param name="Value">Its value, which may hold x.</param>
public sealed record Rigidity(RigidityKind Kind, Expr Value) : BeamPart
{
    /// <summary>Where the part starts; by default the left end.</summary>
    public Expr? From { get; init; }

    /// <summary>Where the part ends; by default the right end.</summary>
    public Expr? To { get; init; }

    private bool IsWhole => From is null && To is null;

    /// <summary>The rigidity in words, such as <c>rigidity 2*E*I from 0 to a</c>.</summary>
    public override string ToString()
    {
        var name = Kind switch
        {
            RigidityKind.Bending => "rigidity",
            RigidityKind.Foundation => "foundation",
            RigidityKind.Mass => "mass",
            RigidityKind.PlasticMoment => "plastic moment",
            _ => $"{Kind.ToString().ToLowerInvariant()} rigidity",
        };
        return $"{name} {Value}{(From is null ? "" : $" from {From}")}{(To is null ? "" : $" to {To}")}";
    }

    /// <summary>The rigidities that a beam was given, and the defaults that its solution uses.</summary>
    internal static IEnumerable<Rigidity> Of(BeamModel model) =>
        Enum.GetValues<RigidityKind>().Where(kind => kind != RigidityKind.Axial || model.Axial.IsGiven || model.Stretches)
            .SelectMany(kind => Of(kind, ModelOf(kind, model)));

    internal override BeamModel AddedTo(BeamModel model)
    {
        var given = ModelOf(Kind, model);
        return With(
            model, IsWhole ? given with { Whole = Expr.Of(Value), Note = Note } : given with { Parts = given.Parts.Add(ToPiece(model)) });
    }

    internal override BeamModel? Replaced(BeamModel model, BeamPart? replacement)
    {
        var given = ModelOf(Kind, model);
        if (!Of(Kind, given).Contains(this))
        {
            return null;
        }

        var inPlace = replacement is Rigidity { IsWhole: false } part && part.Kind == Kind && !IsWhole ? part.ToPiece(model) : null;
        var changed = IsWhole
            ? given with { Whole = null, Note = null }
            : given with { Parts = Replaced(given.Parts, piece => Of(Kind, piece), inPlace)! };
        return inPlace is null && replacement is not null ? replacement.AddedTo(With(model, changed)) : With(model, changed);
    }

    private static RigidityModel ModelOf(RigidityKind kind, BeamModel model) => Defined(kind) switch
    {
        RigidityKind.Bending => model.Bending,
        RigidityKind.Shear => model.Shear,
        RigidityKind.Foundation => model.Foundation,
        RigidityKind.Mass => model.Material.Mass,
        RigidityKind.PlasticMoment => model.Material.PlasticMoment,
        _ => model.Axial,
    };

    private static IEnumerable<Rigidity> Of(RigidityKind kind, RigidityModel given)
    {
        var parts = given.Parts.Select(piece => Of(kind, piece));
        return given.Base is { } whole ? parts.Prepend(new(kind, new(whole)) { Note = given.Note }) : parts;
    }

    private static Rigidity Of(RigidityKind kind, RigidityPiece piece) =>
        new(kind, new(piece.Value)) { From = new(piece.From), To = new(piece.To), Note = piece.Note };

    private RigidityPiece ToPiece(BeamModel model) => new(From?.Formula ?? 0, To?.Formula ?? model.Length, Expr.Of(Value), Note);

    private BeamModel With(BeamModel model, RigidityModel changed) => Kind switch
    {
        RigidityKind.Bending => model with { Bending = changed },
        RigidityKind.Shear => model with { Shear = changed },
        RigidityKind.Foundation => model with { Foundation = changed },
        RigidityKind.Mass => model with { Material = model.Material with { Mass = changed } },
        RigidityKind.PlasticMoment => model with { Material = model.Material with { PlasticMoment = changed } },
        _ => model with { Axial = changed },
    };
}
