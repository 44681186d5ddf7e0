namespace Deflection.Core;

/// <summary>
/// A stretch on which the loads and flexibilities are polynomials in t, with x = Origin + Step × t. Each load is what it adds to the
/// rate of its field. On a stretch of the axial problem, the first load and the first flexibility are the axial ones.
/// </summary>
internal struct FloatingStretch
{
    public double From;
    public double To;
    public double Origin;
    public Ball Step;

    /// <summary>Whether t runs from -1, and not from 0, to 1.</summary>
    public bool IsCentred;

    public Series Force;
    public Series Couple;
    public Series Thermal;
    public Series Flexibility;

    /// <summary>With its sign changed, as it enters the gradient.</summary>
    public Series ShearFlexibility;
}

/// <summary>The equations of <see cref="Response"/>, on polynomials of balls.</summary>
internal static class FloatingResponse
{
    /// <param name="store">Holds the polynomials.</param>
    /// <param name="on">The stretch.</param>
    /// <param name="start">The four bending fields, or the two axial ones, at its left end.</param>
    /// <param name="isLoaded">Whether its loads act.</param>
    /// <param name="fields">Receives the same fields along it.</param>
    public static void Find(SeriesStore store, in FloatingStretch on, ReadOnlySpan<Ball> start, bool isLoaded, Span<Series> fields)
    {
        var force = store.Integrate(isLoaded ? on.Force : default, start[0], on.Step, on.IsCentred);
        fields[0] = force;
        if (fields.Length == 2)
        {
            fields[1] = store.Integrate(store.Multiply(force, on.Flexibility), start[1], on.Step, on.IsCentred);
            return;
        }

        var moment = store.Integrate(store.Add(force, isLoaded ? on.Couple : default), start[1], on.Step, on.IsCentred);
        var curvature = store.Add(store.Multiply(moment, on.Flexibility), isLoaded ? on.Thermal : default);
        var slope = store.Integrate(curvature, start[2], on.Step, on.IsCentred);
        fields[1] = moment;
        fields[2] = slope;
        fields[3] = store.Integrate(store.Add(slope, store.Multiply(force, on.ShearFlexibility)), start[3], on.Step, on.IsCentred);
    }
}
