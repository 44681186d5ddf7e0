namespace Deflection;

/// <summary>The beam, or a part of it, can move without deforming. The message says how, and what would hold it.</summary>
public sealed class UnstableBeamException : DeflectionException
{
    internal UnstableBeamException(Formula from, Formula to, string motion, string remedy)
        : base($"The beam is unstable: {motion}. {remedy}.")
    {
        From = new(from);
        To = new(to);
    }

    /// <summary>The left end of the part that can move.</summary>
    public Expr From { get; }

    /// <summary>The right end of the part that can move.</summary>
    public Expr To { get; }
}
