using System.Numerics;

namespace Deflection.Core.Analyses;

/// <summary>
/// The range of a train's effect at several places of one cell at once, a place in each lane of a vector. It is
/// <see cref="TrainCrossing.Widen"/> for cubics, and does not keep where the train stands.
/// </summary>
internal struct VectorTrainRange(
    Vector<double> x, Vector<double> shear, Vector<double> moment, Vector<double> slope, Vector<double> deflection)
{
    private static readonly Vector<double> One = Vector<double>.One;

    public Vector<double> Lowest { get; private set; }

    public Vector<double> Highest { get; private set; }

    public void Widen(TrainCrossing crossing, TrainPiece[] pieces)
    {
        for (var piece = 0; piece < pieces.Length; piece++)
        {
            var (offsets, terms, _) = pieces[piece];
            var high = One;
            for (var passed = 0; passed < offsets.Length; passed++)
            {
                var low = Passing(crossing, piece, offsets[passed]);
                Widen(terms.AsSpan(16 * passed, 16), low, high);
                high = Lesser(high, low);
            }

            Widen(terms.AsSpan(16 * offsets.Length, 16), -One, high);
        }
    }

    private static Vector<double> Lesser(Vector<double> a, Vector<double> b) => Vector.ConditionalSelect(Vector.LessThan(a, b), a, b);

    private static Vector<double> Greater(Vector<double> a, Vector<double> b) => Vector.ConditionalSelect(Vector.GreaterThan(a, b), a, b);

    /// <summary>Where on a stretch of positions an axle is at the place.</summary>
    private readonly Vector<double> Passing(TrainCrossing crossing, int piece, double offset)
    {
        var from = crossing.Positions[piece];
        var to = crossing.Positions[piece + 1];
        var position = x - new Vector<double>(offset);
        var t = ((2.0 * position) - new Vector<double>(from) - new Vector<double>(to)) / new Vector<double>(to - from);
        var edge = new Vector<double>(1 - crossing.SnapOn(piece));
        return Vector.ConditionalSelect(Vector.LessThan(t, -edge), -One, Vector.ConditionalSelect(Vector.GreaterThan(t, edge), One, t));
    }

    private void Widen(ReadOnlySpan<double> states, Vector<double> low, Vector<double> high)
    {
        if (!Vector.LessThanAny(low, high))
        {
            return;
        }

        var constant = (shear * states[0]) + (moment * states[4]) + (slope * states[8]) + (deflection * states[12]);
        var linear = (shear * states[1]) + (moment * states[5]) + (slope * states[9]) + (deflection * states[13]);
        var square = (shear * states[2]) + (moment * states[6]) + (slope * states[10]) + (deflection * states[14]);
        var cubic = (shear * states[3]) + (moment * states[7]) + (slope * states[11]) + (deflection * states[15]);
        var spread = Vector.Abs(linear) + Vector.Abs(square) + Vector.Abs(cubic);
        if (!Vector.GreaterThanAny(constant + spread, Highest) && !Vector.LessThanAny(constant - spread, Lowest))
        {
            return;
        }

        // The roots as in Powers.Turns. One that is not real or not inside becomes an end.
        var root = Vector.SquareRoot((square * square) - (3.0 * cubic * linear));
        var half = -(square + Vector.ConditionalSelect(Vector.LessThan(square, Vector<double>.Zero), -root, root));
        var firstTurn = Lesser(Greater(linear / half, low), high);
        var secondTurn = Lesser(Greater(half / (3.0 * cubic), low), high);
        var atLow = constant + (low * (linear + (low * (square + (low * cubic)))));
        var atHigh = constant + (high * (linear + (high * (square + (high * cubic)))));
        var atFirst = constant + (firstTurn * (linear + (firstTurn * (square + (firstTurn * cubic)))));
        var atSecond = constant + (secondTurn * (linear + (secondTurn * (square + (secondTurn * cubic)))));
        var isReached = Vector.LessThan(low, high);
        Lowest = Vector.ConditionalSelect(isReached, Lesser(Lowest, Lesser(Lesser(atLow, atHigh), Lesser(atFirst, atSecond))), Lowest);
        Highest =
            Vector.ConditionalSelect(isReached, Greater(Highest, Greater(Greater(atLow, atHigh), Greater(atFirst, atSecond))), Highest);
    }
}
