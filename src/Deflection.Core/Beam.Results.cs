namespace Deflection;

public sealed partial class Beam
{
    /// <summary>The influence lines of this beam.</summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public InfluenceLines InfluenceLines => field ??= new(Determined);

    /// <summary>The critical loads and buckling modes of this beam.</summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public Buckling Buckling => field ??= new(Determined);

    /// <summary>The natural frequencies and the modes of vibration of this beam.</summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public Vibration Vibration => field ??= new(Determined);

    /// <summary>The plastic collapse of this beam.</summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public Collapse Collapse => field ??= new(Determined);

    /// <summary>The beam with the answers in the place of any unknowns.</summary>
    internal BeamModel Determined => Finding is { } found ? UnknownFinder.Resolved(Model, found.Only) : Model;

    internal FoundUnknowns? Finding =>
        Model.Unknowns.AreOpen ? field ??= new UnknownFinder(Model.WithCheckedCases(), GivenReader.Read).Find() : null;

    /// <summary>
    /// Every root of the conditions on the unknowns, also those that are dropped. <see cref="Solve"/> needs just one to be left.
    /// </summary>
    public IReadOnlyList<UnknownRoot> Roots(CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => Finding?.Roots.ConvertAll(root => new UnknownRoot(Model, root)) ?? [], cancellationToken);

    /// <summary>Solves the beam under each of its standing loads, once: exactly, wherever its theory has formulas.</summary>
    /// <exception cref="InvalidBeamException">A part of the definition is wrong, or the axial loads reach the critical load.</exception>
    /// <exception cref="UnstableBeamException">The beam can move without deforming.</exception>
    /// <exception cref="UndecidedOrderException">The order of a support and another position is not known.</exception>
    /// <exception cref="LimitExceededException">The problem is too large.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public Solution Solve(CancellationToken cancellationToken = default) => Cancellation.Run(
        () => new Solution(Column.RequireStable(BeamSolver.Solve(Determined.WithCheckedCases().WithCheckedNames()))) { Finding = Finding },
        cancellationToken);

    /// <summary>The extremes over every combination, pattern and position of a moving load.</summary>
    /// <inheritdoc cref="Solve" path="/exception"/>
    public Envelope Envelope(CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => new Envelope(BeamSolver.Solve(Determined.WithCheckedCases().WithCheckedNames())), cancellationToken);

    /// <summary>The beam against limits on its stress and deflection, to check it or to size it.</summary>
    /// <exception cref="InvalidValueException">No limit is set, or one is not positive.</exception>
    public Sizing Sizing(Requirements requirements) =>
        new(Determined, requirements ?? throw new ArgumentNullException(nameof(requirements)));
}
