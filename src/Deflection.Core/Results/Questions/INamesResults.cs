namespace Deflection.Core.Results;

/// <summary>A structure whose results have labels, such as H_A and M_BC.</summary>
internal interface INamesResults
{
    /// <summary>What a label may mean, the plainest first; nothing where the structure has no such result.</summary>
    /// <param name="quantity">What its letter means on a beam.</param>
    /// <param name="tag">Its subscript, without max or min.</param>
    /// <param name="extreme">Which extreme it names, if any.</param>
    /// <param name="at">The place in its brackets.</param>
    List<Query> Meanings(Quantity quantity, string tag, Reduction extreme, Formula? at);

    /// <summary>Whether a name is that of a member that runs to the left, so that its own "up" is down.</summary>
    bool IsUpsideDown(string? member, Assumptions known);
}
