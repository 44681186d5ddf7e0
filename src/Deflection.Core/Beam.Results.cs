namespace Deflection;

public sealed partial class Beam
{
    /// <summary>The influence lines of this beam.</summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public InfluenceLines InfluenceLines => field ??= new(Model);

    /// <summary>The critical loads and buckling modes of this beam.</summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public Buckling Buckling => field ??= new(Model);

    /// <summary>Solves the beam under each of its standing loads, once: exactly, wherever its theory has formulas.</summary>
    /// <exception cref="InvalidBeamException">A part of the definition is wrong, or the axial loads reach the critical load.</exception>
    /// <exception cref="UnstableBeamException">The beam can move without deforming.</exception>
    /// <exception cref="UndecidedOrderException">The order of a support and another position is not known.</exception>
    /// <exception cref="LimitExceededException">The problem is too large.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public Solution Solve(CancellationToken cancellationToken = default) => Cancellation.Run(
        () => new Solution(Column.RequireStable(BeamSolver.Solve(Model.WithCheckedCases().WithCheckedNames()))), cancellationToken);

    /// <summary>The extremes over every combination, pattern and position of a moving load.</summary>
    /// <inheritdoc cref="Solve" path="/exception"/>
    public Envelope Envelope(CancellationToken cancellationToken = default) =>
        Cancellation.Run(() => new Envelope(BeamSolver.Solve(Model.WithCheckedCases().WithCheckedNames())), cancellationToken);

    /// <summary>The beam against limits on its stress and deflection, to check it or to size it.</summary>
    /// <exception cref="InvalidValueException">No limit is set, or one is not positive.</exception>
    public Sizing Sizing(Requirements requirements) =>
        new(Model, requirements ?? throw new ArgumentNullException(nameof(requirements)));
}
