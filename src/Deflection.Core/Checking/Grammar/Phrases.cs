namespace Deflection.Core.Checking;

/// <summary>Finds the English in a claim: directions, places, the names of quantities, and words that add nothing.</summary>
internal static class Phrases
{
    private const string Filler = "";
    private const int LongestPhrase = 5;

    private static readonly (string Mark, string Phrases)[] Marks =
    [
        ("up", "up,upward,upwards"),
        ("down", "down,downward,downwards"),
        ("sagging", "sagging,sag,tension at the bottom,tension on the bottom,tension at bottom"),
        ("hogging", "hogging,hog,tension on top,tension at the top,tension at top"),
        ("clockwise", "clockwise,cw"),
        ("counterclockwise", "counterclockwise,anticlockwise,counter clockwise,anti clockwise,ccw,acw"),
        ("tension", "tension,tensile,in tension"),
        ("compression", "compression,compressive,in compression"),
        ("rightward", "rightward,rightwards,to the right"),
        ("leftward", "leftward,leftwards,to the left"),
        ("left", "on the left,just left,just to the left"),
        ("right", "on the right,just right,just to the right"),
        ("positive", "positive"),
        ("negative", "negative"),
        ("left of", "left of,to the left of"),
        ("right of", "right of,to the right of"),
        ("just left of", "just left of,just to the left of,immediately left of,just before"),
        ("just right of", "just right of,just to the right of,immediately right of,just after"),
        ("at", "at,under,below,beneath,over,in the,occurs at,occurring at"),
        ("for", "for,when,if,where,on,in the range,valid for"),
        ("from", "from,between,measured from"),
        ("to", "to"),
        ("and", "and,or"),
        ("=", "is,equals"),
        ("≈", "approx,approximately,roughly"),
        ("about", "about"),
        (";", "so,thus,hence,therefore"),
        (Filler, "the,a distance,of,answer,ans,max,maximum,largest,bending,vertical,acting,value,exactly,constant,throughout,everywhere"),
        (Filler, "by symmetry,pure bending"),
    ];

    private static readonly (LabelKind Kind, string Phrases)[] Quantities =
    [
        (LabelKind.Deflection, "deflection,beam deflects,displacement,axial displacement,tip deflection,midspan deflection,central deflection"),
        (LabelKind.Slope, "slope,rotation,end slope,tip slope"),
        (LabelKind.Moment, "moment,reaction moment,fixed end moment,fixing moment,support moment,wall moment"),
        (LabelKind.Shear, "shear,shear force"),
        (LabelKind.Reaction, "reaction,force,reaction force,support reaction,prop reaction,prop force,axial reaction"),
        (LabelKind.AxialForce, "axial force,normal force"),
    ];

    private static readonly (string Name, string Phrases)[] Landmarks =
    [
        ("middle", "midspan,mid span,middle,centre,center,midpoint,mid point"),
        ("free end", "free end,tip"),
        ("fixed end", "fixed end,fixed ends,wall,walls,fixed support,built in end,clamped end"),
        ("left end", "left end,left,left hand end"),
        ("right end", "right end,right,right hand end"),
        ("ends", "ends,both ends,each end,either end"),
        ("left support", "left support"),
        ("right support", "right support"),
        ("middle support", "middle support,central support,centre support,center support,interior support,inner support"),
        ("supports", "support,supports,both supports,each support,all supports,each"),
        ("prop", "prop,roller"),
        ("load", "load,point load,loads"),
        ("hinge", "hinge"),
    ];

    private static readonly Dictionary<string, Func<Token, Token>> Meanings = ListMeanings();

    public static List<Token> Find(List<Token> tokens, Vocabulary vocabulary)
    {
        var found = new List<Token>();
        for (var i = 0; i < tokens.Count; i++)
        {
            var token = tokens[i];
            if (IsLetteredPoint(tokens, i, found, vocabulary))
            {
                // In "at support A", the letter says which.
                found.RemoveRange(found.Count - 1, found[^1].Leaf is Landmark ? 1 : 0);
                found.Add(token with { Kind = TokenKind.Leaf, Leaf = new Landmark(token.Position, token.Text) });
            }
            else if (LongestAt(tokens, i, vocabulary) is var (meaning, end))
            {
                found.AddRange(meaning(token).Is(TokenKind.Mark, Filler) ? [] : [meaning(token)]);
                i = end;
            }
            else
            {
                found.Add(token);
            }
        }

        return found;
    }

    private static Dictionary<string, Func<Token, Token>> ListMeanings()
    {
        var meanings = new Dictionary<string, Func<Token, Token>>(StringComparer.OrdinalIgnoreCase);
        void Add(string phrases, Func<Token, Token> meaning) => Array.ForEach(phrases.Split(','), phrase => meanings.Add(phrase, meaning));

        foreach (var (mark, phrases) in Marks)
        {
            Add(phrases, token => token with { Kind = TokenKind.Mark, Text = mark });
        }

        foreach (var (kind, phrases) in Quantities)
        {
            Add(
                phrases,
                token => token with { Kind = TokenKind.Leaf, Leaf = new Label(token.Position, token.Text, kind) { IsProse = true } });
        }

        foreach (var (name, phrases) in Landmarks)
        {
            Add(
                phrases,
                token => token with { Kind = TokenKind.Leaf, Leaf = new Landmark(token.Position, name) { IsEvery = SaysEvery(token) } });
        }

        return meanings;
    }

    private static bool SaysEvery(Token firstWord) => firstWord.Text.ToUpperInvariant() is "BOTH" or "EACH" or "EITHER" or "ALL";

    private static bool IsLetteredPoint(List<Token> tokens, int index, List<Token> before, Vocabulary vocabulary) =>
        tokens[index] is { Kind: TokenKind.Name, Text: [>= 'A' and <= 'H'] letter }
        && before is [.., { Kind: TokenKind.Mark, Text: "at" or "from" or "to" or [.., ' ', 'o', 'f'] } or { Leaf: Landmark }]
            or [.., { Leaf: Landmark }, { Kind: TokenKind.Mark, Text: "and" }]
        && tokens[index + 1] is not { Kind: TokenKind.Operator, Text: not "," }
        && !vocabulary.Model.Length.DependsOn(new Symbol(letter));

    private static (Func<Token, Token> Meaning, int End)? LongestAt(List<Token> tokens, int start, Vocabulary vocabulary)
    {
        (Func<Token, Token>, int)? longest = null;
        var words = new List<string>();
        for (var i = start; tokens[i].Kind == TokenKind.Name && words.Count < LongestPhrase; i++)
        {
            words.Add(tokens[i].Text);
            if (Meanings.TryGetValue(string.Join(' ', words), out var meaning) && (words.Count > 1 || !MayBeProduct(tokens, i, vocabulary)))
            {
                longest = (meaning, i);
            }

            i += tokens[i + 1] is { Text: "-", FollowsSpace: false } ? 1 : 0;
        }

        return longest;
    }

    /// <summary>Whether a word such as "at" is more likely a times t.</summary>
    private static bool MayBeProduct(List<Token> tokens, int index, Vocabulary vocabulary)
    {
        var word = tokens[index];
        var touchesBefore = index > 0 && !word.FollowsSpace && tokens[index - 1].Kind is not (TokenKind.Open or TokenKind.Mark);
        var followsOperator = index > 0 && tokens[index - 1] is { Kind: TokenKind.Operator, Text: not "," };
        var precedesOperator = tokens[index + 1] is { Kind: TokenKind.Operator, Text: "^" or "*" or "/" or "+" };
        var standsInFormula = touchesBefore || followsOperator || precedesOperator;
        return vocabulary.Symbols.Contains(word.Text)
            || (vocabulary.CanSpell(word.Text) && (standsInFormula || vocabulary.ReadsAsProduct(word.Text, usually: false)));
    }
}
