namespace Deflection.Symbolic;

/// <summary>Narrows an isolated root by the Illinois method, with a bisection wherever that makes poor progress.</summary>
internal static class IllinoisMethod
{
    public static BigFloat Refine(IsolatedRootAtom root, int bits)
    {
        var evaluator = new PreciseEvaluator();
        var working = bits + 16;
        BigFloat ValueAt(BigFloat x) => evaluator.EvaluateAt(root.Function, x.ToRational(), PreciseEvaluator.DoubleBits);

        // Past the noise of quadrature there is nothing to gain.
        var wanted = root.Function.Contains<IntegralAtom>() ? Math.Min(bits, 50) : bits;
        var kept = BigFloat.From(root.Low, working);
        var latest = BigFloat.From(root.High, working);
        var atKept = ValueAt(kept);
        var atLatest = ValueAt(latest);
        for (var (step, checkpoint) = (1, long.MaxValue); !atLatest.IsZero; step++)
        {
            var width = kept.Add(-latest, working);
            if (width.Magnitude < latest.Magnitude - wanted)
            {
                break;
            }

            var stalled = step % 4 == 0 && width.Magnitude >= checkpoint - 2;
            checkpoint = step % 4 == 0 ? width.Magnitude : checkpoint;
            var move = stalled ? width.Shift(-1) : (width * atLatest).Divide(atLatest.Add(-atKept, working), working);

            // A step too small to matter is lengthened, so that it crosses the root and closes the interval.
            move = move.Magnitude < latest.Magnitude - wanted - 2 ? new BigFloat(width.Sign, latest.Magnitude - wanted - 3) : move;
            var next = latest.Add(move, working);
            var atNext = ValueAt(next);
            (kept, atKept) = atNext.Sign == atLatest.Sign ? (kept, atKept.Shift(-1)) : (latest, atLatest);
            latest = next;
            atLatest = atNext;
        }

        return latest;
    }
}
