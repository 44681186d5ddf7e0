#if !NET
namespace Deflection.Symbolic;

/// <summary>Compares objects by their identity, as .NET 8's class does.</summary>
internal sealed class ReferenceEqualityComparer : IEqualityComparer<object?>
{
    public static readonly ReferenceEqualityComparer Instance = new();

    bool IEqualityComparer<object?>.Equals(object? x, object? y) => ReferenceEquals(x, y);

    public int GetHashCode(object? obj) => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(obj);
}
#endif
