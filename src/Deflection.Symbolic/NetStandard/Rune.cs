#if !NET
namespace Deflection.Symbolic;

/// <summary>The part of .NET 8's type for a whole Unicode character that escaping uses.</summary>
internal readonly record struct Rune(int Value)
{
    public bool IsBmp => Value <= char.MaxValue;

    public override string ToString() => char.ConvertFromUtf32(Value);
}
#endif
