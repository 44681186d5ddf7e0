namespace Deflection.Symbolic;

/// <summary>The sizes past which input is refused. docs/limits.md lists them.</summary>
internal static class Limits
{
    public const int FormulaLength = 200_000;
    public const int Nesting = 100;
    public const int Exponent = 100;
    public const int DecimalExponent = 400;
    public const int NumberBits = 200_000;
    public const int InputTerms = 20_000;
    public const int Terms = 400_000;
    public const int Degree = 30_000;
    public const int Symbols = 500;
    public const int SymbolsInRegions = 250;
    public const int Digits = 1_000;
    public const int Inequalities = 5_000;
    public const long ParsingSteps = 4_000_000;
    public const long ProductSteps = 50_000_000;

    public static void Check(long value, long limit, string subject)
    {
        if (value > limit)
        {
            throw new LimitExceededException(subject, limit);
        }
    }
}
