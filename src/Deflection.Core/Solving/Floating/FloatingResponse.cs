namespace Deflection.Core.Solving;

/// <summary>
/// A stretch on which the loads and flexibilities are polynomials in t, with x = Origin + Step × t. Each load is what it adds to the
/// rate of its field. In the axial problem, the first two loads are the axial load and the free strain, and the flexibility is 1/EA.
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

    /// <summary>N over the reference rigidity: what the gradient adds to the rate of the moment.</summary>
    public Series Tension;

    /// <summary>Engesser's factor on the gradient, 1/(1 + N/kGA). Where there is none, it is one.</summary>
    public Series Engesser;

    /// <summary>What the deflection adds to the rate of the vertical force.</summary>
    public Series Ground;
}

/// <summary>
/// The equations of <see cref="Response"/>, on polynomials of balls. Their first field is the vertical force. An axial force
/// or a foundation turns each response into the load of a further one, and a stretch is so short that these die away.
/// </summary>
internal static class FloatingResponse
{
    private const int MostRounds = 40;
    private const double NegligibleFeedback = 1e-28;

    /// <param name="store">Holds the polynomials.</param>
    /// <param name="on">The stretch.</param>
    /// <param name="start">The four bending fields, or the two axial ones, at its left end.</param>
    /// <param name="isLoaded">Whether its loads act.</param>
    /// <param name="fields">Receives the same fields along it.</param>
    /// <returns>The force across the deformed axis.</returns>
    public static Series Find(SeriesStore store, in FloatingStretch on, ReadOnlySpan<Ball> start, bool isLoaded, Span<Series> fields)
    {
        if (fields.Length == 2)
        {
            fields[0] = store.Integrate(isLoaded ? on.Force : default, start[0], on.Step, on.IsCentred);
            var strain = store.Add(store.Multiply(fields[0], on.Flexibility), isLoaded ? on.Couple : default);
            fields[1] = store.Integrate(strain, start[1], on.Step, on.IsCentred);
            return fields[0];
        }

        var gradient = Bend(store, on, start, isLoaded ? (on.Force, on.Couple, on.Thermal) : default, fields);
        return on.Tension.IsZero && on.Ground.IsZero ? fields[0] : AddFeedback(store, on, gradient, fields);
    }

    /// <summary>Returns the gradient of the deflection.</summary>
    private static Series Bend(
        SeriesStore store, in FloatingStretch on, ReadOnlySpan<Ball> start, (Series Force, Series Couple, Series Thermal) loads,
        Span<Series> fields)
    {
        var force = store.Integrate(loads.Force, start[0], on.Step, on.IsCentred);
        var moment = store.Integrate(store.Add(force, loads.Couple), start[1], on.Step, on.IsCentred);
        var slope = store.Integrate(store.Add(store.Multiply(moment, on.Flexibility), loads.Thermal), start[2], on.Step, on.IsCentred);
        var gradient = store.Add(slope, store.Multiply(force, on.ShearFlexibility));
        gradient = on.Engesser.IsZero ? gradient : store.Multiply(gradient, on.Engesser);
        fields[0] = force;
        fields[1] = moment;
        fields[2] = slope;
        fields[3] = store.Integrate(gradient, start[3], on.Step, on.IsCentred);
        return gradient;
    }

    private static Series AddFeedback(SeriesStore store, in FloatingStretch on, Series gradient, Span<Series> fields)
    {
        // The four fields and the gradient: the latest response, the sum of all, and the largest size that each has had.
        Span<Series> latest = [fields[0], fields[1], fields[2], fields[3], gradient];
        Span<Series> total = [.. latest];
        Span<double> peaks = [0, 0, 0, 0, 0];
        var isDone = false;
        for (var round = 0; round < MostRounds && !isDone; round++)
        {
            isDone = true;
            for (var i = 0; i < latest.Length; i++)
            {
                var extent = store.Extent(latest[i]);
                peaks[i] = Math.Max(peaks[i], extent);
                isDone &= extent <= NegligibleFeedback * peaks[i];
                latest[i] = store.Trim(latest[i], NegligibleFeedback / 100 * peaks[i]);
                total[i] = round == 0 ? latest[i] : store.Add(total[i], latest[i]);
            }

            var loads = (store.Multiply(latest[3], on.Ground), store.Multiply(latest[4], on.Tension), default(Series));
            latest[4] = isDone ? default : Bend(store, on, [0, 0, 0, 0], loads, latest);
        }

        for (var i = 0; i < fields.Length; i++)
        {
            fields[i] = store.Add(total[i], store.Constant(isDone ? new(0, 0, NegligibleFeedback * peaks[i]) : Ball.Unbounded));
        }

        return store.Add(fields[0], store.Multiply(total[4], on.Tension));
    }
}
