namespace Deflection;

/// <summary>What one support exerts on the beam. What it does not resist is zero.</summary>
public sealed class Reaction
{
    private readonly SolvedBeam beam;

    internal Reaction(SolvedBeam beam, SupportModel support)
    {
        this.beam = beam;
        Support = support;
    }

    /// <summary>The position of the support.</summary>
    public Expr At => beam.Model.Valued(Support.At);

    /// <summary>The force, positive upward.</summary>
    public Answer Force => field ??= Component(Field.Shear);

    /// <summary>The moment, positive counter-clockwise.</summary>
    public Answer Moment => field ??= Component(Field.Moment);

    /// <summary>The force along the axis, positive to the right.</summary>
    public Answer AxialForce => field ??= Component(Field.AxialForce);

    /// <summary>False for a one-way support that the beam stands clear of.</summary>
    public bool Touches => !Support.IsClear;

    internal SupportModel Support { get; }

    /// <summary>For a support with a gap, what all loads must be multiplied by for the beam just to touch it.</summary>
    /// <exception cref="UndefinedValueException">The gap never closes under these loads.</exception>
    public Answer ClosingFactor(CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => Answer.ToLabel(beam, new(Quantities.Named("closingFactor"), new(Support.At))), cancellationToken);

    /// <summary>The position, with the force and the moment where the support can exert them.</summary>
    public override string ToString() =>
        $"at {At}: " + string.Join(", ", Components().Select(part => $"{part.Name} {part.Value}").DefaultIfEmpty("none"));

    internal Answer this[Field field] => field switch { Field.Shear => Force, Field.Moment => Moment, _ => AxialForce };

    /// <summary>What the support can exert.</summary>
    internal IEnumerable<(Field Field, string Name)> Kinds() =>
        new[] { (Field.Shear, "force"), (Field.Moment, "moment"), (Field.AxialForce, "axial force") }
            .Where(kind => beam.UnknownOf(Support, kind.Item1) is not null || (Support.IsClear && kind.Item1 == Field.Shear));

    internal IEnumerable<(Field Field, string Name, Answer Value)> Components() =>
        Kinds().Select(kind => (kind.Field, kind.Name, this[kind.Field]));

    private Answer Component(Field field) => new(beam, Query.Reaction(field, Support.At));
}
