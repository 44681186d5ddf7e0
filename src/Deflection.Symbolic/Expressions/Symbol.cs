using System.Text;

namespace Deflection.Symbolic;

/// <summary>What a symbol usually stands for. It sets the order of printing: load, E, I, lengths, x. No value rests on it.</summary>
internal enum SymbolRole
{
    Load,
    Modulus,
    Section,
    Imposed,
    Temperature,
    Spring,
    Span,
    Other,
    Coordinate,
}

/// <summary>A named real variable.</summary>
internal sealed class Symbol : Variable
{
    public static readonly Symbol X = new("x");

    public Symbol(string name)
        : this(name, RoleOf(name))
    {
    }

    private Symbol(string name, SymbolRole role)
        : base(KeyOf(name, role), isAtom: false)
    {
        Name = name;
        Role = role;
    }

    public string Name { get; }

    public SymbolRole Role { get; }

    public bool IsHidden => Name[0] == '#';

    /// <summary>Whether results are usually proportional to it.</summary>
    public bool IsLoadLike => Role is SymbolRole.Load or SymbolRole.Imposed or SymbolRole.Temperature;

    /// <summary>The leading letters of a name: <c>w</c> for <c>w_0</c> and for <c>w0</c>.</summary>
    public static string Stem(string name)
    {
        var length = 0;
        while (length < name.Length && char.IsLetter(name[length]))
        {
            length++;
        }

        return name[..length];
    }

    /// <summary>A symbol for internal use, whose name no formula can spell.</summary>
    public static Symbol Hidden(int number) => new(FormattableString.Invariant($"#{number}"));

    /// <summary>A symbol for one named internal use, whose name no formula can spell.</summary>
    public static Symbol Hidden(string use, int number = 0) => new(FormattableString.Invariant($"#{use}{number}"));

    /// <summary>A name for printing only, which stands before lengths, as k does in k L.</summary>
    public static Symbol OfWave(string name) => new(name, SymbolRole.Spring);

    public override string ToString() => Name;

    private static SymbolRole RoleOf(string name) => name == "x" ? SymbolRole.Coordinate : Stem(name) switch
    {
        "P" or "F" or "W" or "Q" or "M" or "N" or "R" or "V" or "H" or "C" or "K" or "w" or "q" or "p" or "f" or "g" or "gamma" or "rho" =>
            SymbolRole.Load,
        "alpha" or "delta" or "Delta" or "theta" or "phi" or "kappa" => SymbolRole.Imposed,
        "T" or "dT" or "DeltaT" => SymbolRole.Temperature,
        "E" or "G" or "EI" or "EA" or "GA" or "kGA" => SymbolRole.Modulus,
        "I" or "A" or "J" => SymbolRole.Section,
        "k" => SymbolRole.Spring,
        "L" or "l" or "ell" => SymbolRole.Span,
        _ => SymbolRole.Other,
    };

    // Each run of digits is led by its length, so that a_2 comes before a_10.
    private static string KeyOf(string name, SymbolRole role)
    {
        var key = new StringBuilder().Append((char)('A' + (int)role));
        for (var i = 0; i < name.Length;)
        {
            var start = i;
            while (i < name.Length && char.IsAsciiDigit(name[i]))
            {
                i++;
            }

            if (i > start)
            {
                key.Append((char)('0' + Math.Min(i - start, 9))).Append(name, start, i - start);
            }
            else
            {
                key.Append(name[i++]);
            }
        }

        return key.ToString();
    }
}
