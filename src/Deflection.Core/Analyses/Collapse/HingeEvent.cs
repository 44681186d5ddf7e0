namespace Deflection;

/// <summary>A plastic hinge forms as the loads are raised.</summary>
/// <param name="Factor">What the loads are multiplied by then.</param>
/// <param name="At">Where it forms.</param>
/// <param name="IsSagging">Whether its moment is positive.</param>
public sealed record HingeEvent(double Factor, double At, bool IsSagging);
