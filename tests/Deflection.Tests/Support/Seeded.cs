using CsCheck;

namespace Deflection.Tests;

internal static class Seeded
{
    /// <summary>
    /// Checks a property on the same samples in every run. DEFLECTION_SAMPLES multiplies their number, for a deeper search.
    /// </summary>
    public static void ForAll<T>(this Gen<T> generator, int count, Action<T> property)
    {
        var factor = int.TryParse(Environment.GetEnvironmentVariable("DEFLECTION_SAMPLES"), out var given) ? given : 1;
        for (var i = 0; i < count * factor; i++)
        {
            generator.Sample(
                property,
                seed: new PCG(1, (ulong)i * 0x9E37_79B9_7F4A_7C15).ToString(),
                iter: 1,
                threads: 1,
                print: sample => sample.ToString());
        }
    }
}
