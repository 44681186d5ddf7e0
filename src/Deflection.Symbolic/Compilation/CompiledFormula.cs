using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Deflection;

/// <summary>
/// A result as a fast function of its symbols, for sweeps and optimisers. A call checks the assumptions and is right to 1e-12.
/// It allocates nothing, except at a limit, where the formula all but vanishes, or where it holds a standing integral.
/// It is safe to share between threads.
/// </summary>
[System.Text.Json.Serialization.JsonConverter(typeof(RefusingJsonConverter<CompiledFormula>))]
public sealed class CompiledFormula
{
    private const double AllowedErrorOfBalls = 1e-13;

    private readonly SpanFunction fast = _ => double.NaN;
    private readonly SpanFunction afterRounding = _ => double.NaN;
    private readonly RegisterFunction fastInRegisters = (_, _, _, _, _, _) => double.NaN;
    private readonly Computation? value;
    private readonly Guard[] guards;
    private readonly SpanFunction exact;
    private readonly int count;

    /// <param name="parameters">The symbols, in the order of the arguments.</param>
    /// <param name="value">The result; null where no guards can vouch for it.</param>
    /// <param name="guards">What must be positive.</param>
    /// <param name="exact">Gives the value, or the error, where floating point cannot tell.</param>
    /// <param name="emit">Whether to emit IL where the runtime can.</param>
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "IL is emitted only where the runtime says that it can be.")]
    internal CompiledFormula(IReadOnlyList<Symbol> parameters, Computation? value, Guard[] guards, SpanFunction exact, bool emit = true)
    {
        Parameters = [.. parameters.Select(symbol => symbol.Name)];
        count = parameters.Count;
        this.value = value;
        this.guards = guards;
        this.exact = exact;
        var tests = Array.ConvertAll(guards, guard => guard.Positive);
        if (value is not null && emit && IlCompiler.IsSupported && DoubleProgram.CanWrite([value, .. tests]))
        {
            fast = IlCompiler.Compile<SpanFunction>(value, tests, count, FifteenDigits.Distance);
            afterRounding = IlCompiler.Compile<SpanFunction>(value, tests, count, DoubleProgram.Rounding);
            fastInRegisters = count <= IlCompiler.RegisterCount
                ? IlCompiler.Compile<RegisterFunction>(value, tests, count, FifteenDigits.Distance)
                : fastInRegisters;
        }
    }

    /// <summary>The names of the symbols, in the order that <c>Invoke</c> takes their values.</summary>
    public IReadOnlyList<string> Parameters { get; }

    /// <summary>Evaluates the formula.</summary>
    /// <param name="values">One value for each of <see cref="Parameters"/>.</param>
    /// <exception cref="InvalidValueException">A value is missing or not finite, or breaks an assumption.</exception>
    /// <exception cref="UndefinedValueException">The formula has no finite value there.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Invoke(params ReadOnlySpan<double> values) =>
        values.Length == count && fast(values) is var result && double.IsNormal(result) ? result : InvokeWithCare(values);

    /// <summary>Evaluates a formula of one parameter.</summary>
    /// <inheritdoc cref="Invoke(ReadOnlySpan{double})" path="/exception"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Invoke(double first) => InRegisters(1, first, 0, 0, 0, 0, 0);

    /// <summary>Evaluates a formula of two parameters.</summary>
    /// <inheritdoc cref="Invoke(ReadOnlySpan{double})" path="/exception"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Invoke(double first, double second) => InRegisters(2, first, second, 0, 0, 0, 0);

    /// <summary>Evaluates a formula of three parameters.</summary>
    /// <inheritdoc cref="Invoke(ReadOnlySpan{double})" path="/exception"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Invoke(double first, double second, double third) => InRegisters(3, first, second, third, 0, 0, 0);

    /// <summary>Evaluates a formula of four parameters.</summary>
    /// <inheritdoc cref="Invoke(ReadOnlySpan{double})" path="/exception"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Invoke(double first, double second, double third, double fourth) => InRegisters(4, first, second, third, fourth, 0, 0);

    /// <summary>Evaluates a formula of five parameters.</summary>
    /// <inheritdoc cref="Invoke(ReadOnlySpan{double})" path="/exception"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Invoke(
        double first, double second, double third, double fourth, double fifth) => InRegisters(5, first, second, third, fourth, fifth, 0);

    /// <summary>Evaluates a formula of six parameters.</summary>
    /// <inheritdoc cref="Invoke(ReadOnlySpan{double})" path="/exception"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Invoke(
        double first,
        double second,
        double third,
        double fourth,
        double fifth,
        double sixth) => InRegisters(6, first, second, third, fourth, fifth, sixth);

    /// <summary>Its parameters, in order.</summary>
    public override string ToString() => $"function of ({string.Join(", ", Parameters)})";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double InRegisters(int given, double a, double b, double c, double d, double e, double f) =>
        given == count && fastInRegisters(a, b, c, d, e, f) is var result && double.IsNormal(result)
            ? result
            : InvokeWithCare(given, a, b, c, d, e, f);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private double InvokeWithCare(
        int given,
        double a,
        double b,
        double c,
        double d,
        double e,
        double f) => InvokeWithCare(((ReadOnlySpan<double>)[a, b, c, d, e, f])[..given]);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private double InvokeWithCare(ReadOnlySpan<double> values) => values.Length == count
        ? AfterRounding(values) ?? InBalls(values) ?? exact(values)
        : throw new InvalidValueException(
            $"The formula takes {count} values ({string.Join(", ", Parameters)}), but {values.Length} are given.",
            Parameters.Skip(values.Length));

    /// <summary>The second rung: most of the first one's error bound is for the digits of the arguments past the 15th.</summary>
    private double? AfterRounding(ReadOnlySpan<double> values)
    {
        Span<double> rounded = stackalloc double[count];
        for (var i = 0; i < rounded.Length; i++)
        {
            rounded[i] = FifteenDigits.Round(values[i]);
        }

        return afterRounding(rounded) is var result && double.IsNormal(result) ? result : null;
    }

    /// <summary>The last rung before exact arithmetic.</summary>
    private double? InBalls(ReadOnlySpan<double> values)
    {
        Span<Ball> arguments = stackalloc Ball[count];
        for (var i = 0; i < count; i++)
        {
            arguments[i] = FifteenDigits.ToBall(values[i]);
            if (!arguments[i].IsBounded)
            {
                return null;
            }
        }

        foreach (var guard in guards)
        {
            if (!guard.Holds(arguments))
            {
                return null;
            }
        }

        return value?.Evaluate(arguments) is { IsBounded: true } result && result.Radius <= AllowedErrorOfBalls * result.Size
            ? result.High + 0.0
            : null;
    }
}
