#if !NET
namespace System.Runtime.CompilerServices;

/// <summary>Tells the compiler that a type is built from an interpolated string.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct)]
internal sealed class InterpolatedStringHandlerAttribute : Attribute;
#endif
