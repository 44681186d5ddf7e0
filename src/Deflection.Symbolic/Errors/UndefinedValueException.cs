namespace Deflection;

/// <summary>A formula has no real, finite value: a division by zero, the root of a negative number, and the like.</summary>
public sealed class UndefinedValueException : DeflectionException
{
    internal UndefinedValueException(string message)
        : base(message)
    {
    }

    internal static UndefinedValueException DivisionByZero() => new("The formula divides by zero.");

    internal static UndefinedValueException NegativeRoot() => new("The formula takes a root of a negative number.");

    internal static UndefinedValueException BadArcsine() => new("The formula takes the arcsine of a number beyond -1 to 1.");

    internal static UndefinedValueException BadLogarithm() => new("The formula takes the logarithm of a number that is not positive.");
}
