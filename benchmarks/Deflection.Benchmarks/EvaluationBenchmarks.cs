using System.Runtime.CompilerServices;
using BenchmarkDotNet.Attributes;

namespace Deflection.Benchmarks;

public class EvaluationBenchmarks
{
    internal const int Count = 2_048;

    private readonly double[] places = [.. Enumerable.Range(0, Count).Select(i => 4.0 * i / (Count - 1))];
    private readonly double[] results = new double[Count];
    private readonly double[] coefficients = [0, -1.6e-2, 0, 2.1e-3, -2.6e-4];
    private readonly double[] others = [10e3, 4, 200e9, 8e-6];
    private readonly CompiledFormula formula = Beam.SimplySupported("L").WithPointLoad("P", "a").Solve().Deflection.At("a")
        .Compile("P", "a", "L", "E", "I");
    private readonly NumericCurve curve =
        Beam.SimplySupported(4).WithRigidity(1.6e6).WithDistributedLoad(10e3).Solve().Evaluate().Deflection;

    [Benchmark(OperationsPerInvoke = Count)]
    public void Compiled()
    {
        var (p, l, e, i) = (others[0], others[1], others[2], others[3]);
        for (var k = 0; k < places.Length; k++)
        {
            results[k] = formula.Invoke(p, places[k], l, e, i);
        }
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public void ByHand()
    {
        var (p, l, e, i) = (others[0], others[1], others[2], others[3]);
        for (var k = 0; k < places.Length; k++)
        {
            results[k] = Deflection(p, places[k], l, e, i);
        }
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public void Vectorised() => curve.At(places, results);

    [Benchmark(OperationsPerInvoke = Count)]
    public void ScalarHorner()
    {
        var (xs, ys, c) = (places, results, coefficients);
        for (var k = 0; k < xs.Length; k++)
        {
            var (x, sum) = (xs[k], c[^1]);
            for (var power = c.Length - 2; power >= 0; power--)
            {
                sum = (sum * x) + c[power];
            }

            ys[k] = sum;
        }
    }

    // A function, as an optimiser would call it, and with no checks.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double Deflection(double p, double a, double l, double e, double i) => -p * a * a * (l - a) * (l - a) / (3 * e * i * l);
}
