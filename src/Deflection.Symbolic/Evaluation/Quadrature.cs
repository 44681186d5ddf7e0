using MathNet.Numerics.Integration;

namespace Deflection.Symbolic;

/// <summary>Adaptive Gauss-Legendre quadrature. It refuses an integral whose error it cannot bound, such as a divergent one.</summary>
internal static class Quadrature
{
    private const double Target = 1e-14;
    private const double Acceptable = 1e-12;
    private const int MostSplits = 400;
    private const int FirstPanels = 4;

    private static readonly GaussLegendreRule Rule = new(0, 1, 16);
    private static readonly double[] Nodes = Rule.Abscissas;
    private static readonly double[] Weights = Rule.Weights;

    public static double Integrate(Func<double, double> f, double from, double to)
    {
        // x = 3s² - 2s³ crowds the nodes at both ends, which makes a square root there smooth.
        double Smoothed(double s) => 6 * s * (1 - s) * (to - from) * f(from + ((to - from) * s * s * (3 - (2 * s))));

        var panels = new List<Panel>();
        for (var i = 0.0; i < FirstPanels && from != to; i++)
        {
            var low = i / FirstPanels;
            var high = (i + 1) / FirstPanels;
            panels.Add(Halve(Smoothed, low, high, Apply(Smoothed, low, high).Sum));
        }

        for (var splits = 0; ; splits++)
        {
            var error = panels.Sum(panel => panel.Error);
            var size = panels.Sum(panel => panel.Size);
            if (double.IsFinite(size) && error <= size * (splits < MostSplits ? Target : Acceptable))
            {
                return panels.Sum(panel => panel.Left + panel.Right);
            }

            if (splits == MostSplits || !double.IsFinite(error))
            {
                throw new UndefinedValueException(
                    "An integral in the formula cannot be evaluated: its integrand is not real and finite, or varies too sharply.");
            }

            var worst = panels.MaxBy(panel => panel.Error)!;
            var middle = (worst.Low + worst.High) / 2;
            panels.Remove(worst);
            panels.Add(Halve(Smoothed, worst.Low, middle, worst.Left));
            panels.Add(Halve(Smoothed, middle, worst.High, worst.Right));
        }
    }

    private static Panel Halve(Func<double, double> f, double low, double high, double whole)
    {
        var left = Apply(f, low, (low + high) / 2);
        var right = Apply(f, (low + high) / 2, high);
        return new(low, high, left.Sum, right.Sum, Math.Abs(left.Sum + right.Sum - whole), left.Size + right.Size);
    }

    private static (double Sum, double Size) Apply(Func<double, double> f, double low, double high)
    {
        StepBudget.Spend(Nodes.Length);
        double sum = 0, size = 0;
        for (var i = 0; i < Nodes.Length; i++)
        {
            var term = Weights[i] * (high - low) * f(low + ((high - low) * Nodes[i]));
            sum = sum + term;
            size = size + Math.Abs(term);
        }

        return (sum, size);
    }

    private sealed record Panel(double Low, double High, double Left, double Right, double Error, double Size);
}
