namespace Deflection.Core.Analyses;

/// <summary>The greatest value so far of a search along the beam, and where it is. Of a tie it keeps the leftmost.</summary>
internal sealed class BestSoFar
{
    // The place of a flat extreme is known to about this part only, so a tie nearer than that is no further left.
    private const double SamePlace = 1e-6;

    public double Value { get; private set; } = double.NegativeInfinity;

    public double X { get; private set; }

    public Side Side { get; private set; }

    public TrainStand Stand { get; private set; }

    /// <summary>How often it has moved.</summary>
    public int Moves { get; private set; }

    /// <summary>What is within this of it ties with it.</summary>
    public double Tolerance { get; set; }

    public void Offer(double value, double x, Side side, TrainStand stand = default)
    {
        if (value > Value + Tolerance || (value >= Value - Tolerance && x < X - (SamePlace * Math.Abs(X))))
        {
            Value = value;
            X = x;
            Side = side;
            Stand = stand;
            Moves++;
        }
    }
}
