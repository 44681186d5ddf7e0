using System.Text.Json;
using System.Text.Json.Serialization;

namespace Deflection;

/// <summary>
/// Lets System.Text.Json read and write an <see cref="Expr"/> as its text. It applies by itself. An isolated root has no exact
/// text, so an expression with one is an object: its rounded <c>text</c>, its <c>formula</c>, and the <c>roots</c> that this names.
/// </summary>
public sealed class ExprJsonConverter : JsonConverter<Expr>
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => typeof(Expr).IsAssignableFrom(typeToConvert);

    /// <inheritdoc/>
    public override Expr Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (typeToConvert != typeof(Expr))
        {
            throw new NotSupportedException($"JSON holds the formula of an {typeToConvert.Name}, but not its beam. Read it as an Expr.");
        }

        using var document = JsonDocument.ParseValue(ref reader);
        var element = document.RootElement;
        return Guarded(() => element.ValueKind switch
        {
            JsonValueKind.String => Expr.Parse(element.GetString()!),
            JsonValueKind.Number => Expr.Parse(element.GetRawText()),
            _ => WithRoots(element),
        });
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Expr value, JsonSerializerOptions options)
    {
        if (!value.Formula.Contains<IsolatedRootAtom>())
        {
            writer.WriteStringValue(value.ToString());
            return;
        }

        var names = new Dictionary<IsolatedRootAtom, Symbol>();
        var free = Enumerable.Range(1, int.MaxValue).Select(i => new Symbol(FormattableString.Invariant($"r_{i}")))
            .Where(name => !value.Formula.DependsOn(name));
        Formula Named(IsolatedRootAtom root) =>
            Formula.Of(names.TryGetValue(root, out var name) ? name : names[root] = free.ElementAt(names.Count));

        writer.WriteStartObject();
        writer.WriteString("text", value.ToString());
        var naming =
            new Substitution(new Dictionary<Symbol, Formula>()) { OfAtom = atom => atom is IsolatedRootAtom root ? Named(root) : null };
        writer.WriteString("formula", PlainPrinter.Print(naming.Apply(value.Formula)));
        writer.WriteStartObject("roots");
        foreach (var (root, name) in names)
        {
            writer.WriteStartObject(name.Name);
            writer.WriteString("of", PlainPrinter.Print(root.Function));
            writer.WriteString("from", PlainPrinter.Print(root.Low));
            writer.WriteString("to", PlainPrinter.Print(root.High));
            writer.WriteEndObject();
        }

        writer.WriteEndObject();
        writer.WriteEndObject();
    }

    /// <inheritdoc/>
    public override Expr ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var text = reader.GetString()!;
        return Guarded(() => Expr.Parse(text));
    }

    /// <inheritdoc/>
    public override void WriteAsPropertyName(Utf8JsonWriter writer, Expr value, JsonSerializerOptions options) => writer.WritePropertyName(
        value.Formula.Contains<IsolatedRootAtom>()
            ? throw new NotSupportedException("An isolated root has no exact text for a key.")
            : value.ToString());

    private static Expr Guarded(Func<Expr> read)
    {
        try
        {
            return read();
        }
        catch (DeflectionException error)
        {
            throw new JsonException(error.Message, error);
        }
        catch (Exception error) when (error is InvalidOperationException or KeyNotFoundException)
        {
            throw new JsonException("An expression is a string, a number, or an object with a formula and its roots.", error);
        }
    }

    private static Formula Member(JsonElement element, string key) => FormulaParser.Parse(element.GetProperty(key).GetString() ?? "");

    private static Expr WithRoots(JsonElement element)
    {
        var roots = element.GetProperty("roots").EnumerateObject().ToDictionary(root => Expr.SymbolOf(root.Name), root => Root(root.Value));
        return new(new Substitution(roots).Apply(Member(element, "formula")));
    }

    private static Formula Root(JsonElement element)
    {
        var function = Member(element, "of");
        var low = Member(element, "from");
        var high = Member(element, "to");
        int SignAt(Formula x) => new PreciseEvaluator().EvaluateAt(function, x.Factor, PreciseEvaluator.DoubleBits).Sign;

        return low.IsRational && high.IsRational && low.Factor < high.Factor && SignAt(low) * SignAt(high) < 0
            ? Formula.Of(new IsolatedRootAtom(function, low.Factor, high.Factor))
            : throw new DeflectionException("A root needs a function of x that changes sign between two numbers.");
    }
}
