#if NET8_0
namespace System.Runtime.CompilerServices;

/// <summary>Keeps a call such as Evaluate(new("L", 4)) from also matching an overload that starts with a token.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class OverloadResolutionPriorityAttribute(int priority) : Attribute
{
    public int Priority => priority;
}
#endif
