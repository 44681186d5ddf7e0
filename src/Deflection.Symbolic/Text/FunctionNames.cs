namespace Deflection.Symbolic;

/// <summary>The names of the functions that a formula may call.</summary>
internal static class FunctionNames
{
    /// <summary>The names of functions that can never be symbols.</summary>
    public static readonly string[] Reserved = ["sqrt", "ln", "exp", "sin", "cos", "integral"];

    /// <summary>Also those that are functions only before a parenthesis, since a problem file may use them as symbols.</summary>
    public static readonly string[] All = [.. Reserved, "tan", "sinh", "cosh", "tanh", "arctan", "arcsin"];

    public static string Of(Function function) => function.ToString().ToLowerInvariant();

    public static Function Parse(string name) => Enum.Parse<Function>(name, ignoreCase: true);
}
