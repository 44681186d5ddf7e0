using System.Runtime.CompilerServices;

namespace Deflection;

/// <summary>
/// A result as a fast function of its symbols, for sweeps and optimisers. A call checks the assumptions
/// and allocates nothing, unless the formula holds a standing integral. It is safe to share between threads.
/// </summary>
public sealed class CompiledFormula
{
    private readonly SpanFunction fast;
    private readonly SpanFunction exact;
    private readonly int count;

    /// <param name="parameters">The symbols, in the order of the arguments.</param>
    /// <param name="value">The result.</param>
    /// <param name="guards">What must not be negative.</param>
    /// <param name="exact">Gives the value, or the error, where doubles cannot tell.</param>
    /// <param name="emit">Whether to emit IL where the runtime can.</param>
    internal CompiledFormula(IReadOnlyList<Symbol> parameters, Computation value, Computation[] guards, SpanFunction exact, bool emit = true)
    {
        (Parameters, count, this.exact) = ([.. parameters.Select(symbol => symbol.Name)], parameters.Count, exact);
        if (RuntimeFeature.IsDynamicCodeSupported && emit && guards.Append(value).All(IlCompiler.CanEmit))
        {
#pragma warning disable IL3050 // The analyzer of .NET 8 does not see the test above.
            fast = IlCompiler.Compile(value, guards, count);
#pragma warning restore IL3050
        }
        else
        {
            fast = arguments => Interpret(value, guards, arguments);
        }
    }

    /// <summary>The names of the symbols, in the order that <see cref="Invoke"/> takes their values.</summary>
    public IReadOnlyList<string> Parameters { get; }

    /// <summary>Evaluates the formula in double precision.</summary>
    /// <param name="values">One value for each of <see cref="Parameters"/>.</param>
    /// <exception cref="InvalidValueException">A value is missing or not finite, or breaks an assumption.</exception>
    /// <exception cref="UndefinedValueException">The formula has no finite value there.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Invoke(params ReadOnlySpan<double> values) =>
        values.Length == count && fast(values) is var result && double.IsNormal(result) ? result : InvokeWithCare(values);

    private static bool AreFinite(ReadOnlySpan<double> values)
    {
        foreach (var value in values)
        {
            if (!double.IsFinite(value))
            {
                return false;
            }
        }

        return true;
    }

    private static double Interpret(Computation value, Computation[] guards, ReadOnlySpan<double> arguments)
    {
        foreach (var guard in guards)
        {
            if (!(guard.Evaluate(arguments) >= 0))
            {
                return double.NaN;
            }
        }

        return AreFinite(arguments) ? value.Evaluate(arguments) : double.NaN;
    }

    // A zero may be real, or come from dividing by an infinite value.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private double InvokeWithCare(ReadOnlySpan<double> values) => values.Length == count
        ? AreFinite(values) && fast(values) is var result && double.IsFinite(result) ? result : exact(values)
        : throw new InvalidValueException($"The formula takes {count} values ({string.Join(", ", Parameters)}), but {values.Length} are given.", Parameters.Skip(values.Length));
}
