namespace Deflection;

/// <summary>A part of a beam's definition is wrong, such as a load off the beam or two supports in one place.</summary>
public sealed class InvalidBeamException : DeflectionException
{
    internal InvalidBeamException(string place, string cause, Exception? inner = null)
        : base($"{place}: {cause}", inner)
    {
        Place = place;
    }

    /// <summary>The part at fault, named as in a problem file: <c>loads[0].at</c> is the position of the first load added.</summary>
    public string Place { get; }
}
