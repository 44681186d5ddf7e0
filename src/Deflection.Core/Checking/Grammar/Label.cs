using System.Text.RegularExpressions;

namespace Deflection.Core.Checking;

internal enum LabelKind
{
    /// <summary>A name that says nothing, and so stands for the answer.</summary>
    Any,
    Shear,
    Moment,
    Slope,
    Deflection,
    AxialForce,
    Reaction,
    Constant,
    Place,
}

/// <summary>The name of a result, such as δ_B, R_A, M(L/2) or dy/dx.</summary>
/// <param name="Position">Where it starts.</param>
/// <param name="Text">Its spelling.</param>
/// <param name="Kind">What its stem usually stands for.</param>
/// <param name="Tag">Its subscript.</param>
internal sealed partial record Label(int Position, string Text, LabelKind Kind, string Tag = "") : Syntax(Position)
{
    // A firm stem means one thing in every book. Longer stems come first.
    private static readonly (LabelKind Kind, bool IsFirm, string Stems)[] Stems =
    [
        (LabelKind.Moment, true, "FEM BM M"),
        (LabelKind.Slope, true, "theta Theta"),
        (LabelKind.Deflection, true, "delta Delta y"),
        (LabelKind.Reaction, true, "R"),
        (LabelKind.Slope, false, "phi psi alpha i"),
        (LabelKind.Deflection, false, "eta nu upsilon v w u z f W Y"),
        (LabelKind.Shear, false, "SF V Q S"),
        (LabelKind.Reaction, false, "F"),
        (LabelKind.AxialForce, true, "H"),
        (LabelKind.AxialForce, false, "N"),
        (LabelKind.Place, true, "x"),
    ];

    public bool IsFirm { get; init; } = true;

    /// <summary>Whether it is a word, such as "deflection".</summary>
    public bool IsProse { get; init; }

    /// <summary>How often it is differentiated.</summary>
    public int Derivative { get; init; }

    /// <summary>The place that it is taken at.</summary>
    public Expression? At { get; init; }

    public Side? Side { get; init; }

    /// <summary>Whether it stands within a value, as R_A does in M = R_A x.</summary>
    public bool IsReference { get; init; }

    /// <summary>Whether its max is taken by sign, although no min stands beside it.</summary>
    public bool IsHighest { get; init; }

    /// <summary>The point or number that the tag names: a capital letter or a digit, or L or R for an outer support.</summary>
    public char? Point => Tag.ToUpperInvariant() switch
    {
        [(>= 'A' and <= 'H') or (>= '1' and <= '9') or 'L' or 'R'] one => one[0],
        "0" when Kind == LabelKind.Reaction => '0',
        "LEFT" => 'L',
        "RIGHT" => 'R',
        [>= 'A' and <= 'H', .. "LEFT" or "RIGHT" or "L" or "R"] sided => sided[0],
        _ => null,
    };

    /// <summary>Whether its tag is left or right alone, which may mean an outer support and not the side of a jump.</summary>
    public bool IsLeftOrRight => Point is 'L' or 'R';

    /// <summary>The place that a tag such as mid names.</summary>
    public Landmark? Landmark => Tag.ToUpperInvariant() switch
    {
        "MID" => new(Position, "middle"),
        "TIP" => new(Position, "free end"),
        _ => null,
    };

    /// <summary>Whether its tag is the two ends of a span, as that of V_BA is.</summary>
    public bool IsOfMember => Tag is [>= 'A' and <= 'H', >= 'A' and <= 'H'];

    public bool IsDelta => Text.StartsWith("delta", StringComparison.OrdinalIgnoreCase);

    public bool IsOfLargest => Tag.Equals("max", StringComparison.OrdinalIgnoreCase);

    public bool IsOfLeast => Tag.Equals("min", StringComparison.OrdinalIgnoreCase);

    public bool IsOfExtreme => IsOfLargest || IsOfLeast;

    /// <summary>The side that it speaks of, by a raised sign or by a tag such as that of V_left.</summary>
    public Side? NamedSide => Side ?? Tag.ToUpperInvariant() switch
    {
        "LEFT" or [_, .. "LEFT"] or [>= 'A' and <= 'H', 'L'] => Deflection.Side.Left,
        "RIGHT" or [_, .. "RIGHT"] or [>= 'A' and <= 'H', 'R'] => Deflection.Side.Right,
        _ => null,
    };

    /// <summary>The field that it names, with its derivatives taken; null where it names none.</summary>
    public Field? Field => (Kind, Derivative) switch
    {
        (LabelKind.Deflection, 0) => Core.Model.Field.Deflection,
        (LabelKind.Deflection, 1) or (LabelKind.Slope, 0) => Core.Model.Field.Slope,
        (LabelKind.Deflection, 2) or (LabelKind.Slope, 1) or (LabelKind.Moment, 0) => Core.Model.Field.Moment,
        (LabelKind.Deflection, 3) or (LabelKind.Slope, 2) or (LabelKind.Moment, 1) => Core.Model.Field.Shear,
        (LabelKind.Shear or LabelKind.Reaction, 0) => Core.Model.Field.Shear,
        (LabelKind.AxialForce, 0) => Core.Model.Field.AxialForce,
        _ => null,
    };

    /// <summary>A word as a label, where its stem is a usual one.</summary>
    public static Label? Recognise(string word, int position)
    {
        if (ConstantPattern().Match(word) is { Success: true } constant)
        {
            return new(position, word, LabelKind.Constant, constant.Groups[1].Value);
        }

        if (ComponentPattern().Match(word) is { Success: true } component)
        {
            var kind = component.Groups["axis"].Value is "x" or "h" ? LabelKind.AxialForce : LabelKind.Reaction;
            return new(position, word, kind, component.Groups["point"].Value);
        }

        var labels =
            from row in Stems
            from stem in row.Stems.Split(' ')
            where word.StartsWith(stem, StringComparison.Ordinal) && TagPattern().IsMatch(word[stem.Length..])
            select new Label(position, word, row.Kind, word[stem.Length..].TrimStart('_')) { IsFirm = row.IsFirm };
        return labels.FirstOrDefault();
    }

    /// <summary>Whether it is a usual name for the kind of thing that a question asks.</summary>
    public bool Fits(Question question) => question switch
    {
        _ when Kind == LabelKind.Any => true,
        MaximumQuestion { AsksPlace: true } => Kind == LabelKind.Place,
        CriticalQuestion => false,
        ConstantQuestion => Kind == LabelKind.Constant,
        EnvelopeQuestion { Query.IsReaction: true } => Field == question.Field && Derivative == 0,
        ReactionQuestion { Field: Core.Model.Field.AxialForce } => Kind is LabelKind.AxialForce or LabelKind.Reaction,
        ReactionQuestion => Field == question.Field && Derivative == 0,
        _ when Kind == LabelKind.Reaction && Point is not null => false,
        { Field: Core.Model.Field.AxialDisplacement } => Field == Core.Model.Field.Deflection,
        _ => Field == question.Field,
    };

    [GeneratedRegex("^[Cc]_?([1-9])$")]
    private static partial Regex ConstantPattern();

    [GeneratedRegex("^(?:[RF]_?(?<point>[A-H])_?(?<axis>[xyvh])|[RF]_?(?<axis>[xyvh])_?(?<point>[A-H])|(?<point>[A-G])_?(?<axis>[xy]))$")]
    private static partial Regex ComponentPattern();

    [GeneratedRegex("^(?:|_.+|[0-9]+|[A-H]{1,2}|[a-e]|(?i:max|min|mid|tip))$")]
    private static partial Regex TagPattern();
}
