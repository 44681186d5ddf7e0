namespace Deflection;

/// <summary>What a comma or a point within a number means.</summary>
public enum DecimalMark
{
    /// <summary>Either is a decimal mark. A comma that could just as well mark thousands, as in 1,250, makes a claim unreadable.</summary>
    Either,

    /// <summary>A point is the decimal mark, and a comma marks thousands.</summary>
    Point,

    /// <summary>A comma is the decimal mark, and a point before three digits marks thousands.</summary>
    Comma,
}

/// <summary>An author's choices on how claims are read and marked.</summary>
public sealed record MarkingPolicy
{
    internal const double DefaultTolerancePercent = 0.5;

    internal static readonly MarkingPolicy Default = new();

    /// <summary>The error up to which a claim is close. The default is 0.5.</summary>
    public double TolerancePercent { get; init; } = DefaultTolerancePercent;

    /// <summary>The decimal mark.</summary>
    public DecimalMark DecimalMark { get; init; }

    /// <summary>
    /// The units of answers that are given without one, such as <c>kN</c>, <c>kN*m</c> and <c>mm</c>. Each serves the results of its own
    /// kind; of two, such as <c>mm</c> and <c>m</c>, the last serves places and curves. By default they are SI.
    /// </summary>
    public IReadOnlyList<string> Units { get; init; } = [];

    /// <summary>Whether a largest value needs its sign, or its size will do. The default is true.</summary>
    public bool LargestNeedsSign { get; init; } = true;

    /// <exception cref="InvalidValueException">The tolerance is out of range, or a unit is not known.</exception>
    internal List<Unit> CheckedUnits()
    {
        if (TolerancePercent is not (>= 0 and < 100))
        {
            throw new InvalidValueException(
                FormattableString.Invariant($"The tolerance is {TolerancePercent} %, but must be from 0 to under 100."));
        }

        return
        [
            .. Units.Select(text => Attempt.IfReadable(() => UnitPhrases.Parse(text)).Value
                ?? throw new InvalidValueException($"\"{text}\" is not a unit, such as kN, kN*m or mm.")),
        ];
    }
}
