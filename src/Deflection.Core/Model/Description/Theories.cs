namespace Deflection.Core.Model;

internal static class Theories
{
    /// <summary>Each theory as a problem file and a sentence name it.</summary>
    public static readonly string[] Words = ["first-order", "second-order", "moderately-large", "large"];

    public static string Word(this Theory theory) => Words[(int)theory];
}
