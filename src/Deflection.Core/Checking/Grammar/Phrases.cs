namespace Deflection.Core.Checking;

/// <summary>The words of the grammar. Each phrase becomes one token; any other word is left for the beam's names to spell.</summary>
internal static class Phrases
{
    /// <summary>The mark of words that may close a statement and add nothing to it.</summary>
    public const string Aside = "aside";

    public static readonly (string Mark, string Phrases)[] Marks =
    [
        ("up", "up,upward,upwards,acting upward,acting upwards"),
        ("down", "down,downward,downwards,acting downward,acting downwards"),
        ("sagging", "sagging,sag,tension at the bottom,tension on the bottom,tension at bottom"),
        ("hogging", "hogging,hog,tension on top,tension at the top,tension at top"),
        ("clockwise", "clockwise,cw"),
        ("counterclockwise", "counterclockwise,anticlockwise,counter clockwise,anti clockwise,ccw,acw"),
        ("tension", "tension,tensile,in tension"),
        ("compression", "compression,compressive,in compression"),
        ("rightward", "rightward,rightwards,to the right"),
        ("leftward", "leftward,leftwards,to the left"),
        ("positive", "positive"),
        ("negative", "negative"),
        ("on the left", "on the left,just left,just to the left"),
        ("on the right", "on the right,just right,just to the right"),
        ("left of", "left of,to the left of"),
        ("right of", "right of,to the right of"),
        ("just left of", "just left of,just to the left of,immediately left of,just before"),
        ("just right of", "just right of,just to the right of,immediately right of,just after"),
        ("at", "at,under,below,beneath,over,in the,occurs at,occurring at,at a distance,at a distance of"),
        ("for", "for,when,if,on,in the range,valid for"),
        ("where", "where,with"),
        ("from", "from,between,measured from"),
        ("to", "to"),
        ("and", "and,or"),
        ("=", "is,equals"),
        ("≈", "approx,approximately,roughly"),
        ("about", "about"),
        ("changes sign", "changes sign"),
        (";", "so,thus,hence,therefore"),
        ("max", "max,maximum,largest"),
        ("min", "min,minimum"),
        ("span", "span,region,segment,section,portion,part,zone"),
        (Aside, "answer,ans,by symmetry,pure bending,exactly,constant,throughout,everywhere"),
    ];

    public static readonly (string Name, string Phrases)[] Landmarks =
    [
        ("midspan", "midspan,mid span,middle,centre,center,central,midpoint,mid point,mid"),
        ("free end", "free end,tip"),
        ("fixed end", "fixed end,fixed ends,wall,walls,fixed support,built in end,clamped end"),
        ("left end", "left end,left,left hand end"),
        ("right end", "right end,right,right hand end"),
        ("ends", "end,ends,both ends,each end,either end"),
        ("left support", "left support"),
        ("right support", "right support"),
        ("middle support", "middle support,central support,centre support,center support,interior support,inner support"),
        ("supports", "support,supports,both supports,each support,all supports,each"),
        ("prop", "prop,roller"),
        ("load", "load,point load,loads"),
        ("hinge", "hinge"),
    ];

    /// <summary>The marks that give a value its sign.</summary>
    public static readonly string[] Directions =
        ["±", "positive", "negative", .. Quantities.All.SelectMany(row => row.Directions).Distinct()];

    private const int LongestPhrase = 6;

    private static readonly Dictionary<string, Func<Token, Token>> Meanings = ListMeanings();

    private static readonly HashSet<string> FirstWords =
        new(Meanings.Keys.Select(phrase => phrase.Split(' ')[0]).Append("the"), StringComparer.OrdinalIgnoreCase);

    public static List<Token> Join(List<Token> tokens, Vocabulary vocabulary)
    {
        var joined = new List<Token>(tokens.Count);
        for (var i = 0; i < tokens.Count; i++)
        {
            var (token, last) = LongestAt(tokens, i, vocabulary) ?? (tokens[i], i);
            joined.Add(token);
            i = last;
        }

        return joined;
    }

    private static Dictionary<string, Func<Token, Token>> ListMeanings()
    {
        var meanings = new Dictionary<string, Func<Token, Token>>(StringComparer.OrdinalIgnoreCase);
        void Add(IEnumerable<string> phrases, Func<Token, string, Syntax> leaf) => phrases.ToList()
            .ForEach(phrase =>
                meanings.Add(phrase, token => token with { Kind = TokenKind.Leaf, Text = phrase, Leaf = leaf(token, phrase) }));
        foreach (var (mark, phrases) in Marks)
        {
            Array.ForEach(phrases.Split(','), phrase => meanings.Add(phrase, token => token with { Kind = TokenKind.Mark, Text = mark }));
        }

        foreach (var quantity in Quantities.All)
        {
            Add(quantity.Words, (token, phrase) => new Label(token.Position, phrase, quantity) { IsProse = true });
        }

        foreach (var (name, phrases) in Landmarks)
        {
            Add(phrases.Split(','), (token, phrase) =>
                new Landmark(token.Position, name) { IsEvery = phrase.Split(' ')[0] is "both" or "each" or "either" or "all" });
        }

        return meanings;
    }

    private static (Token Phrase, int Last)? LongestAt(List<Token> tokens, int start, Vocabulary vocabulary)
    {
        if (tokens[start].Kind != TokenKind.Name || !FirstWords.Contains(tokens[start].Text))
        {
            return null;
        }

        (Token, int)? longest = null;
        var words = new List<string>();
        var first = tokens[start].Text.Equals("the", StringComparison.OrdinalIgnoreCase) ? start + 1 : start;
        for (var i = first; tokens[i].Kind == TokenKind.Name && words.Count < LongestPhrase; i++)
        {
            words.Add(tokens[i].Text);
            if (Meanings.TryGetValue(string.Join(' ', words), out var meaning) && (i > start || !IsInFormula(tokens, i, vocabulary)))
            {
                longest = (meaning(tokens[start]), i);
            }

            i += tokens[i + 1] is { Text: "-", FollowsSpace: false } ? 1 : 0;
        }

        return longest;
    }

    /// <summary>Whether a word is a name, a product as "at" is of a and t, or the function in max(0, x - a).</summary>
    private static bool IsInFormula(List<Token> tokens, int index, Vocabulary vocabulary)
    {
        var word = tokens[index];
        var isSubscript = word.Text is "max" or "min" && index > 0 && !word.FollowsSpace && tokens[index - 1].Text is "_" or "{" or "|"
            && index > 1;
        if (isSubscript || vocabulary.Symbols.Contains(word.Text) || vocabulary.Points.Contains(word.Text)
            || (word.Text == "max" && tokens[index + 1].Text == "("))
        {
            return true;
        }

        var touchesBefore = index > 0 && !word.FollowsSpace && tokens[index - 1].Kind is not (TokenKind.Open or TokenKind.Mark);
        var followsOperator = index > 0 && tokens[index - 1] is { Kind: TokenKind.Operator, Text: not "," };
        var precedesOperator = tokens[index + 1] is { Kind: TokenKind.Operator, Text: "^" or "*" or "/" or "+" };
        return vocabulary.CanSpell(word.Text)
            && (touchesBefore || followsOperator || precedesOperator || vocabulary.ReadsAsProduct(word.Text, usually: false));
    }
}
