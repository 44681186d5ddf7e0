namespace Deflection.Symbolic;

/// <summary>Reads the formula of a definition. It is strict: a form with two readings is refused.</summary>
internal sealed class FormulaParser(TokenStream tokens) : SyntaxParser(tokens)
{
    private static readonly string[] UnitWords =
    [
        "m", "mm", "cm", "km", "ft", "in", "kN", "MN", "kNm", "Nm", "kip", "kips", "lb", "lbf", "Pa", "kPa", "MPa", "GPa", "psi", "ksi",
        "kipf", "daN", "kgf",
    ];

    public static Formula Parse(string text)
    {
        using var budget = StepBudget.Bounded(Limits.ParsingSteps);
        var clause = WhereClause.Of(text);
        return clause.Definitions.Reverse().Aggregate(
            ParseBody(clause.Body),
            (formula, definition) => Substitution.Replace(formula, definition.Name, ParseBody(definition.Meaning)));
    }

    private static Formula ParseBody(string text)
    {
        var tokens = new TokenStream(text, new FormulaLexer(text).Read());
        var tree = new FormulaParser(tokens).Sum();
        return tokens.Next.Kind == TokenKind.End
            ? new FormulaBuilder(text).Build(tree)
            : throw tokens.Error($"'{tokens.Next.Text}' is not expected here.");
    }

    /// <summary>Reads a text that must be one name, in any of its spellings.</summary>
    public static Symbol ParseName(string text) =>
        new FormulaLexer(text).Read() is [{ Kind: TokenKind.Name, Text: not "pi" } name, _]
            ? new(name.Text)
            : throw new FormulaException(text, 0, "this is not the name of a symbol.");

    /// <summary>The error for a name that stands where a function would.</summary>
    public static FormulaException UnknownFunction(string text, Token name) => new(
        text,
        name.Position,
        $"'{name.Text}' is not a known function. They are {string.Join(", ", FunctionNames.All)}; for a product, write {name.Text}*(...).");

    public static bool IsForeignFunction(string name) => name is "log" or "abs" or "min" or "max" or "Sqrt" or "Sin" or "Cos" or "Exp";

    protected override Syntax.Divisor Divisor(IReadOnlyList<Syntax> dividend)
    {
        var divisor = new Syntax.Divisor(Signed());
        return StartsFactor ? throw Tokens.Error("it is not clear what is divided by. Write a/(b*c) or a/b*c.") : divisor;
    }

    protected override Syntax Juxtaposed()
    {
        var previous = Tokens.Peek(-1);
        var next = Tokens.Next;
        if (next.Kind == TokenKind.Number)
        {
            throw Tokens.Error("an operator is missing before this number.");
        }

        var looksLikeUnit = FollowsNumber && next is { Kind: TokenKind.Name, FollowsSpace: true } && UnitWords.Contains(next.Text);
        if (looksLikeUnit && !Tokens.Text.Contains('\\', StringComparison.Ordinal))
        {
            throw Tokens.Error(
                $"'{next.Text}' looks like a unit, which cannot stand in a formula. Give the quantity alone or as the value of a symbol; "
                + $"for a symbol {next.Text}, write {previous.Text}*{next.Text}.");
        }

        return previous.Kind == TokenKind.Name && next.Kind == TokenKind.Open && LooksLikeFunction(previous.Text)
            ? throw UnknownFunction(Tokens.Text, previous)
            : base.Juxtaposed();
    }

    private static bool IsWord(string name) => Symbol.Stem(name) is { Length: > 1 } stem && GreekLetters.LetterOf(stem) is null;

    private bool LooksLikeFunction(string name)
    {
        var touches = !Tokens.Next.FollowsSpace && Tokens.Next.Text != "{";
        var takesX = Tokens.Peek(1).Text == "x" && Tokens.Peek(2).Kind == TokenKind.Close;
        return IsForeignFunction(name) || FunctionNames.All.Contains(name) || (touches && (IsWord(name) || takesX));
    }
}
