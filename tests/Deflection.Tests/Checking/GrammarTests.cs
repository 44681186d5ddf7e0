using CsCheck;
using Deflection.Symbolic;

namespace Deflection.Tests;

/// <summary>
/// Sentences made by the rules of docs/writing-claims.md. Each token has rivals of its own kind that mean something else.
/// </summary>
public class GrammarTests
{
    private static readonly Solution Solution = Beam.SimplySupported("L").WithPointLoad("P", "L/3").WithDistributedLoad("w")
        .WithPoint("A", 0).WithPoint("B", "L").WithPoint("C", "L/3").Solve();

    private static readonly string[] Numbers = ["2", "3", "5.5", "7"];
    private static readonly string[] Symbols = ["w", "P", "L", "E"];
    private static readonly string[] Places = ["L/4", "L/2", "2L/3", "C"];

    [Fact]
    public void Every_sentence_parses_and_every_token_counts() => Gen.Int.ForAll(300, seed =>
    {
        var tokens = new Sentences(new(seed)).Claim().ToList();
        var words = tokens.ConvertAll(token => token.Text);
        var reading = Solution.Read(string.Join(' ', words)).Text;
        foreach (var (token, i) in tokens.Select((token, i) => (token, i)))
        {
            foreach (var other in token.Rivals.Append("banana"))
            {
                var changed = string.Join(' ', words.Select((word, k) => k == i ? other : word));
                Attempt.IfReadable(() => Solution.Read(changed)).Value?.Text.Should().NotBe(reading, changed);
            }
        }
    });

    [Fact]
    public void The_letter_of_a_curve_is_no_name_to_be_defined_later() => Beam.Cantilever("L").WithPointLoad("P", "L").Solve()
        .Mark("V(x) = P for 0 < x < L and V = P at x = L/4").Claims.Single().Outcome.Should().Be(Outcome.Correct);

    private sealed record Token(string Text, string[] Rivals);

    /// <summary>One method for each rule.</summary>
    private sealed class Sentences(Random random)
    {
        public IEnumerable<Token> Claim() =>
            [.. Statement(), .. Sometimes(() => [OneOf(random.Next(2) == 0 ? ";" : "and"), .. Statement()])];

        private IEnumerable<Token> Statement() => random.Next(5) switch
        {
            0 => [OneOf("R_A", "R_B", "δ_C", "y(L/2)"), .. Chain(), .. Sometimes(() => [OneOf("up", "down")])],
            1 => [OneOf("M_C", "M_max", "M(L/4)"), .. Chain(), .. Sometimes(() => [OneOf("sagging", "hogging")])],
            2 => [OneOf("V", "M", "θ", "dy/dx", "y"), .. Chain(), OneOf("at"), .. Place()],
            3 => [OneOf("V(x)", "M(x)", "y(x)"), .. Chain(), OneOf("for"), .. Range()],
            _ => [OneOf("V_C^-", "V_C^+", "V(L/4)", "|V_max|", "C_1"), .. Chain()],
        };

        private IEnumerable<Token> Chain() => [OneOf("=", "≈"), .. Sum(2), .. Sometimes(() => [OneOf("=", "≈"), .. Sum(1)])];

        private IEnumerable<Token> Place() => random.Next(2) == 0 ? [OneOf("midspan", "B", "the left end")] : [OneOf("x ="), OneOf(Places)];

        private IEnumerable<Token> Range() => [OneOf("0", "L/5"), OneOf("< x <"), OneOf("L/3", "L")];

        private IEnumerable<Token> Sum(int depth) => [.. Term(depth), .. Sometimes(() => [OneOf("+", "-"), .. Term(depth)])];

        private IEnumerable<Token> Term(int depth) => [.. Power(depth), .. Sometimes(() => [OneOf("*", "/"), .. Power(depth)])];

        private IEnumerable<Token> Power(int depth) => [.. Atom(depth), .. Sometimes(() => [OneOf("^"), OneOf("2", "3")])];

        private IEnumerable<Token> Atom(int depth) => random.Next(depth == 0 ? 2 : 4) switch
        {
            0 => [OneOf(Numbers)],
            1 => [OneOf(Symbols)],
            2 => [OneOf("sqrt(", "sin(", "ln("), .. Sum(depth - 1), OneOf(")")],
            _ => [OneOf("("), .. Term(depth - 1), OneOf("+", "-"), OneOf(Symbols), OneOf(")")],
        };

        private IEnumerable<Token> Sometimes(Func<IEnumerable<Token>> rule) => random.Next(2) == 0 ? rule() : [];

        private Token OneOf(params string[] texts)
        {
            var text = random.GetItems(texts, 1)[0];
            return new(text, [.. texts.Except([text])]);
        }
    }
}
