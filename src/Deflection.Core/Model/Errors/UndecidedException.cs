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

    internal static UndecidedException NoFormula(string reason) =>
        new($"This beam has no formula, since {reason}. Give values for its symbols, and ask for numbers.", []);

    /// <summary>A copy, so that one that is kept can be thrown on several threads.</summary>
    internal UndecidedException Again() =>
        this is UndecidedOrderException order ? new UndecidedOrderException(order) : new UndecidedException(Message, Suggestions);
}
