using System.Text.RegularExpressions;

namespace Deflection.Core.Checking;

/// <summary>The name of a result, such as δ_B, R_A, M(L/2) or dy/dx.</summary>
/// <param name="Position">Where it starts.</param>
/// <param name="Text">Its spelling, without primes and place.</param>
/// <param name="Quantity">What its stem stands for; null for a name that says nothing, and so stands for the answer.</param>
internal sealed partial record Label(int Position, string Text, Quantity? Quantity) : Syntax(Position)
{
    private static readonly ILookup<char, (string Stem, Quantity Quantity, bool IsFirm)> Stems = Quantities.All
        .SelectMany(row => row.Labels.Select(stem => (stem, row, true)).Concat(row.LooseLabels.Select(stem => (stem, row, false))))
        .OrderByDescending(entry => entry.stem.Length).ToLookup(entry => entry.stem[0]);

    /// <summary>Whether its stem means one thing in every book.</summary>
    public bool IsFirm { get; init; } = true;

    /// <summary>Whether it is a word, such as "deflection".</summary>
    public bool IsProse { get; init; }

    /// <summary>How often it is differentiated.</summary>
    public int Derivative { get; init; }

    /// <summary>What is left of its subscript beside max, min, left and right: a point, a number, mid, tip or any other letters.</summary>
    public string Point { get; init; } = "";

    /// <summary>Largest for max, and lowest for min or max^-; highest only for max^+.</summary>
    public Reduction Extreme { get; init; }

    /// <summary>Whether a raised sign gave its side or its extreme.</summary>
    public bool IsRaised { get; init; }

    public Side? Side { get; init; }

    /// <summary>The place in its brackets.</summary>
    public Expression? At { get; init; }

    /// <summary>Whether its brackets hold x, or a range of x.</summary>
    public bool IsOfX { get; init; }

    /// <summary>The number of the mode that it names.</summary>
    public int? Mode { get; init; }

    /// <summary>Whether its subscript, brackets or raised sign say anything.</summary>
    public bool IsQualified => Point.Length > 0 || Extreme != Reduction.None || Side is not null || At is not null;

    public bool IsDelta => Text.StartsWith("delta", StringComparison.OrdinalIgnoreCase);

    /// <summary>The quantity with its derivatives taken: y' is the slope, and M' the shear. Null where there is none.</summary>
    public Quantity? Derived => Derivative == 0 ? Quantity
        : (Quantity?.Field == Field.AxialDisplacement ? Field.Deflection : Quantity?.Field ?? Field.Deflection) - Derivative
            is >= Field.Shear and < Field.Deflection and var curve ? Quantities.Along(curve) : null;

    /// <summary>A word as a label, where its stem is a usual one.</summary>
    public static Label? Recognise(string word, int position, IReadOnlyCollection<string> points)
    {
        if (word.Length is > 1 and < 7 && Component().Match(word) is { Success: true } component)
        {
            var field = component.Groups["axis"].Value is "x" or "h" ? Field.AxialForce : Field.Shear;
            return new(position, word, Quantities.OfSupport(field)) { Point = component.Groups["point"].Value };
        }

        foreach (var (stem, quantity, isFirm) in word.Length == 0 ? [] : Stems[word[0]])
        {
            var tag = word.StartsWith(stem, StringComparison.Ordinal) ? word[stem.Length..] : null;
            var isNamed = stem.Contains('_')
                ? word == stem || word == stem.Replace("_", "")
                : tag is not null && (Tag().IsMatch(tag) || points.Contains(tag));
            if (isNamed)
            {
                return new Label(position, word, quantity) { IsFirm = isFirm }.Tagged(tag?.TrimStart('_') ?? "", points);
            }
        }

        return null;
    }

    /// <summary>This label with what a subscript says.</summary>
    public Label Tagged(string tag, IReadOnlyCollection<string> points)
    {
        if (tag is "" or "x" || points.Contains(tag))
        {
            return tag is "" or "x" ? this : this with { Point = tag };
        }

        var parts = Subscript().Match(tag).Groups;
        return this with
        {
            Point = parts["point"].Value is [>= 'a' and <= 'e' or 'l' or 'r'] small ? small.ToUpperInvariant() : parts["point"].Value,
            Extreme = parts["max"].Success ? Reduction.Largest : parts["min"].Success ? Reduction.Lowest : Extreme,
            Side = parts["left"].Success ? Deflection.Side.Left : parts["right"].Success ? Deflection.Side.Right : Side,
        };
    }

    /// <summary>Whether it is a usual name for what a query asks.</summary>
    public bool Fits(Query query) => (Quantity is null && Derivative == 0) || Derived == query.Quantity
        || (Derivative == 0 && query.Quantity.Borrows.Contains(Quantity!.Key));

    [GeneratedRegex("^(?:[RF]_?(?<point>[A-H])_?(?<axis>[xyvh])|[RF]_?(?<axis>[xyvh])_?(?<point>[A-H])|(?<point>[A-G])_?(?<axis>[xy]))$")]
    private static partial Regex Component();

    [GeneratedRegex("^(?:|_.+|[0-9]+|[A-H]{1,2}|[a-e]|(?i:max|min|mid|tip))$")]
    private static partial Regex Tag();

    [GeneratedRegex("^(?:(?<max>(?i:max))|(?<min>(?i:min)))?_?(?<point>.*?)_?"
        + "(?:(?<max>(?i:max))|(?<min>(?i:min))|(?<left>(?i:left)|(?<=^[A-H])L)|(?<right>(?i:right)|(?<=^[A-H])R))?$")]
    private static partial Regex Subscript();
}
