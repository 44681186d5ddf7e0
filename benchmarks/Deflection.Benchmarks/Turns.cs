using System.Diagnostics;

namespace Deflection.Benchmarks;

/// <summary>Times two warm jobs in turns, so that a slow spell of the machine falls on both and leaves their ratio alone.</summary>
internal static class Turns
{
    private const int Rounds = 21;
    private const double MillisecondsATurn = 150;

    /// <summary>The milliseconds of one call of each, in its median turn.</summary>
    public static (double First, double Second) Time(Action first, Action second)
    {
        var rounds = Enumerable.Range(0, Rounds).Select(_ => (First: Turn(first), Second: Turn(second))).ToList();
        return (Median(rounds.Select(round => round.First)), Median(rounds.Select(round => round.Second)));
    }

    private static double Median(IEnumerable<double> times) => times.Order().ElementAt(Rounds / 2);

    private static double Turn(Action job)
    {
        // Neither job pays for the other's garbage.
        GC.Collect();
        var (watch, calls) = (Stopwatch.StartNew(), 0);
        for (; watch.Elapsed.TotalMilliseconds < MillisecondsATurn; calls++)
        {
            job();
        }

        return watch.Elapsed.TotalMilliseconds / calls;
    }
}
