namespace Deflection;

/// <summary>The answer depends on the symbols in a way that the assumptions leave open. The message says what would decide it.</summary>
public class UndecidedException : DeflectionException
{
    internal UndecidedException(string message, IReadOnlyList<string> suggestions)
        : base(message)
    {
        Suggestions = suggestions;
    }

    /// <summary>
    /// Assumptions that bear on the answer, in the form that <c>Beam.Assuming</c> takes. Empty where only values would decide.
    /// </summary>
    public IReadOnlyList<string> Suggestions { get; }

    internal static UndecidedException NoFormula() => new(
        "Beam-columns, foundations and critical loads are solved in numbers only, so there is no formula. "
        + "Give each symbol a value, and ask for numbers: Evaluate, or a table.",
        []);
}
