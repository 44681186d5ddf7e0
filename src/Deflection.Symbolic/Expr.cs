using System.Globalization;

namespace Deflection;

/// <summary>
/// An exact expression. Strings, integers, decimals and doubles convert to it, it is immutable,
/// and <c>==</c> is mathematical equality.
/// </summary>
[System.Text.Json.Serialization.JsonConverter(typeof(ExprJsonConverter))]
public partial class Expr : IEquatable<Expr>, IFormattable
{
    private const string TextOrSum = "This could join text or add formulas. For text write $\"...{expr}\"; "
        + "for a sum write Expr.Parse(\"...\") + expr.";

    private readonly Func<Formula>? expand;
    private readonly Func<Node>? arrange;
    private Formula? formula;
    private Node? layout;

    internal Expr(Formula formula) => this.formula = formula;

    /// <summary>An expression with a layout of its own, which may be far smaller than its canonical form.</summary>
    internal Expr(Func<Formula> expand, Func<Node> arrange)
    {
        this.expand = expand;
        this.arrange = arrange;
    }

    /// <summary>The coordinate along the beam.</summary>
    public static Expr X { get; } = new(Formula.X);

    /// <summary>The number π.</summary>
    public static Expr Pi { get; } = new(Elementary.Pi);

    /// <summary>The names of the symbols in the expression.</summary>
    public IReadOnlyList<string> Symbols => [.. Formula.Symbols.Select(symbol => symbol.Name)];

    /// <summary>
    /// False where the expression holds a standing integral, a number found in floating point, or an isolated root.
    /// Such a root is exact, but prints rounded: see <see cref="ToString(int)"/>.
    /// </summary>
    public bool IsClosedForm => !Formula.Contains<IsolatedRootAtom>() && !Formula.Contains<IntegralAtom>();

    internal KnownValues? Known { get; init; }

    internal Formula Formula => formula ??= expand!();

    internal Node Layout => layout ??= arrange?.Invoke() ?? Style.Of(Formula);

    /// <summary>How it is laid out, with what is known of its signs.</summary>
    internal virtual Layout Style => GivenStyle ?? Symbolic.Layout.Default;

    internal Layout? GivenStyle { get; init; }

    /// <summary>The names that its LaTeX may use.</summary>
    internal GivenNames Names { get; init; } = GivenNames.None;

    private KnownValues? UnworkedValues => Known is null ? null : new(Known.Values);

    /// <summary>Reads a formula; see <see cref="Parse"/>.</summary>
    [return: System.Diagnostics.CodeAnalysis.NotNullIfNotNull(nameof(text))]
    public static implicit operator Expr?(string? text) => text is null ? null : Parse(text);

    /// <summary>Reads a character as text, so that 'L' is the symbol and not its code.</summary>
    public static implicit operator Expr(char text) => Parse(text.ToString());

    /// <summary>Converts an integer.</summary>
    public static implicit operator Expr(long value) => new((Rational)(Integer)value);

    /// <summary>Converts an integer.</summary>
    public static implicit operator Expr(int value) => (long)value;

    /// <summary>Converts a decimal exactly.</summary>
    public static implicit operator Expr(decimal value) => new(Rational.Parse(value.ToString(CultureInfo.InvariantCulture)));

    /// <summary>Converts a double to 15 significant digits, so that 3 * 1.1 is 3.3.</summary>
    /// <exception cref="InvalidValueException">The value is not finite.</exception>
    public static implicit operator Expr(double value) =>
        double.IsFinite(value)
            ? new(((Formula)Rational.FromDouble(value)).AsRounded())
            : throw new InvalidValueException(FormattableString.Invariant($"{value} is not a finite number."));

    /// <summary>Converts a float to the shortest decimal that it stands for, so that 2.1f is 2.1.</summary>
    /// <exception cref="InvalidValueException">The value is not finite.</exception>
    public static implicit operator Expr(float value) =>
        double.IsFinite(value) ? new Expr(Rational.Parse(value.ToString("R", CultureInfo.InvariantCulture))) : (Expr)(double)value;

    /// <summary>Adds.</summary>
    public static Expr operator +(Expr left, Expr right) => Combine(left, right, (a, b) => a + b);

    /// <summary>Does not compile, since the text would otherwise be read as a formula where joining was meant.</summary>
    [Obsolete(TextOrSum, error: true)]
    public static Expr operator +(string left, Expr right) => Parse(left) + right;

    /// <summary>Does not compile, since the text would otherwise be read as a formula where joining was meant.</summary>
    [Obsolete(TextOrSum, error: true)]
    public static Expr operator +(Expr left, string right) => left + Parse(right);

    /// <summary>Subtracts.</summary>
    public static Expr operator -(Expr left, Expr right) => Combine(left, right, (a, b) => a - b);

    /// <summary>Multiplies.</summary>
    public static Expr operator *(Expr left, Expr right) => Combine(left, right, (a, b) => a * b);

    /// <summary>Divides.</summary>
    /// <exception cref="UndefinedValueException">The divisor is zero.</exception>
    public static Expr operator /(Expr left, Expr right) => Combine(left, right, (a, b) => a / b);

    /// <summary>Negates.</summary>
    public static Expr operator -(Expr operand) => Map(operand, a => -a);

    /// <summary>Whether two expressions are mathematically equal.</summary>
    public static bool operator ==(Expr? left, Expr? right) => left?.Equals(right) ?? right is null;

    /// <summary>Whether two expressions differ mathematically.</summary>
    public static bool operator !=(Expr? left, Expr? right) => !(left == right);

    /// <summary>Reads a formula in plain text, Unicode or LaTeX. A form with two readings, such as <c>L/2a</c>, is refused.</summary>
    /// <exception cref="FormulaException">The text is not a formula.</exception>
    /// <exception cref="LimitExceededException">It is too large.</exception>
    public static Expr Parse(string text) => new(FormulaParser.Parse(text ?? throw new ArgumentNullException(nameof(text))));

    /// <summary>The symbol with a name such as <c>L</c>, <c>w_0</c> or <c>alpha</c>.</summary>
    /// <exception cref="FormulaException">The text is not a name.</exception>
    public static Expr Symbol(string name) => new(Formula.Of(SymbolOf(name)));

    /// <summary>The square root.</summary>
    public static Expr Sqrt(Expr operand) => Map(operand, Elementary.Sqrt);

    /// <summary>The natural logarithm.</summary>
    public static Expr Ln(Expr operand) => Map(operand, Elementary.Ln);

    /// <summary>The exponential function.</summary>
    public static Expr Exp(Expr operand) => Map(operand, Elementary.Exp);

    /// <summary>The sine of an angle in radians.</summary>
    public static Expr Sin(Expr operand) => Map(operand, Elementary.Sin);

    /// <summary>The cosine of an angle in radians.</summary>
    public static Expr Cos(Expr operand) => Map(operand, Elementary.Cos);

    /// <summary>Solves linear equations exactly.</summary>
    /// <param name="equations">Expressions that are to be zero.</param>
    /// <param name="unknowns">The names to solve for.</param>
    /// <returns>The value of each unknown, in the order given.</returns>
    /// <exception cref="DeflectionException">The equations are not linear, or have no single solution.</exception>
    public static IReadOnlyList<Expr> SolveLinear(IEnumerable<Expr> equations, params string[] unknowns)
    {
        var symbols = unknowns.Select(SymbolOf).ToList();
        var solved = LinearSystem.Solve(equations.Select(equation => Of(equation)), symbols)
            ?? throw new DeflectionException("The equations contradict each other.");
        return symbols.ConvertAll(symbol =>
            new Expr(solved.GetValueOrDefault(symbol) ?? throw new DeflectionException($"The equations do not fix {symbol.Name}.")));
    }

    /// <summary>Raises to a power, which need not be whole.</summary>
    public Expr Pow(Expr exponent) => Combine(this, exponent, Elementary.Pow);

    /// <summary>The derivative with respect to a symbol.</summary>
    public Expr Differentiate(string symbol = "x") => new(Derivative.Of(Formula, SymbolOf(symbol))) { Known = UnworkedValues };

    /// <summary>Replaces symbols, all at once. Names that the expression lacks are passed over.</summary>
    public Expr Substitute(params (string Symbol, Expr Value)[] values) =>
        new(new Substitution(ValuesOf(values)).Apply(Formula)) { Known = UnworkedValues };

    /// <summary>
    /// The value, correct to the last bit or two. A result of a beam, and what is worked out from it, is taken at that beam's
    /// values.
    /// </summary>
    /// <exception cref="InvalidValueException">A symbol has no value.</exception>
    /// <exception cref="UndefinedValueException">It is not real, or too large for a double.</exception>
    public double ToDouble() => AtKnownValues() is var value && value.IsConstant
        ? Finite(PreciseEvaluator.ToDouble(value))
        : throw InvalidValueException.Missing(new Expr(value).Symbols);

    /// <summary>Plain text that parses back to the same value, such as <c>-P*L^3/(3*E*I)</c>.</summary>
    public override string ToString() => PlainPrinter.Instance.Print(Layout);

    /// <summary>Plain text with the numbers rounded, such as <c>0.5785*L</c>.</summary>
    /// <param name="digits">Significant digits, from 1 to 1,000; at most 11 where an integral or a floating-point result stands.</param>
    public string ToString(int digits) => PlainPrinter.Instance.Print(Rounded(digits));

    /// <summary>
    /// LaTeX for math mode that parses back to the same value, such as <c>-\frac{P L^{3}}{3 E I}</c>. A root inside a sine or its
    /// like gets a short name, as does what the beam names. A "where" after the formula defines them; that needs amsmath.
    /// </summary>
    public string ToLatex()
    {
        var given = Names.Definitions.Count > 0 ? Names.UsedBy(Formula, Style) : Names;
        var names = (expand is null ? Abbreviations.For(Formula) : Abbreviations.None).With(given);
        return names.IsEmpty ? LatexPrinter.Print(Layout) : LatexPrinter.Print(names.Of(Formula, Style)) + names.Where();
    }

    /// <summary>LaTeX with the numbers rounded, such as <c>0.5785 L</c>.</summary>
    /// <param name="digits">Significant digits, from 1 to 1,000; at most 11 where an integral or a floating-point result stands.</param>
    public string ToLatex(int digits) => LatexPrinter.Print(Rounded(digits));

    /// <summary>MathML for a web page, a notebook or LINQPad. It needs no script, style or font.</summary>
    public string ToHtml() => MathMlPrinter.Math(Layout);

    /// <summary>Text for AngouriMath's parser. Symbols that it would misread, such as <c>q0</c> and <c>e</c>, are renamed.</summary>
    public string ToAngouriMath() => ToAngouriMath(out _);

    /// <summary>Text for AngouriMath's parser.</summary>
    /// <param name="renamed">The new name of each symbol that AngouriMath would misread, by its old name.</param>
    public string ToAngouriMath(out IReadOnlyDictionary<string, string> renamed)
    {
        var printer = new AngouriMathPrinter(Formula.Symbols);
        renamed = printer.Renamed;
        return printer.Text(Formula);
    }

    /// <summary>With a numeric format such as <c>F2</c>, formats <see cref="ToDouble"/>; with none, the formula.</summary>
    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) =>
        string.IsNullOrEmpty(format) ? ToString() : ToDouble().ToString(format, formatProvider);

    /// <summary>Whether the two are mathematically equal.</summary>
    public bool Equals(Expr? other) => other is not null && Equality.AreEqual(Formula, other.Formula);

    /// <inheritdoc/>
    public sealed override bool Equals(object? obj) => Equals(obj as Expr);

    /// <inheritdoc/>
    public sealed override int GetHashCode() => ValueHash.Of(Formula);

    internal static Formula Of(
        Expr expression, [System.Runtime.CompilerServices.CallerArgumentExpression(nameof(expression))] string? name = null) =>
        expression?.Formula ?? throw new ArgumentNullException(name);

    internal static Symbol SymbolOf(string name) => FormulaParser.ParseName(name ?? throw new ArgumentNullException(nameof(name)));

    internal static Dictionary<Symbol, Formula> ValuesOf(IEnumerable<(string Symbol, Expr Value)> values)
    {
        var bound = new Dictionary<Symbol, Formula>();
        foreach (var (name, value) in values)
        {
            if (!bound.TryAdd(SymbolOf(name), Of(value)))
            {
                throw new InvalidValueException($"{name} is given two values.", name);
            }
        }

        return bound;
    }

    internal static double Finite(double value) =>
        double.IsFinite(value) ? value : throw new UndefinedValueException("A result is too large for a double.");

    internal virtual Formula AtKnownValues() => KnownValues.Apply(Known, Formula);

    private static Expr Combine(Expr left, Expr right, Func<Formula, Formula, Formula> operation)
    {
        var result = operation(Of(left), Of(right));
        return new(left.Formula.IsRounded || right.Formula.IsRounded ? result.AsRounded() : result)
        {
            Known = (left.Known ?? right.Known) is null
                ? null
                : KnownValues.Combine((left.Formula, left.Known), (right.Formula, right.Known), operation),
        };
    }

    private static Expr Map(Expr operand, Func<Formula, Formula> operation) => Combine(operand, 0, (formula, _) => operation(formula));

    private Node Rounded(int digits)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(digits, 1);
        Limits.Check(digits, Limits.Digits, "number of digits");
        var isNumerical = Formula.Contains<IntegralAtom>() || Formula.Contains<ApproximateAtom>();
        return DecimalLayout.Of(Formula, isNumerical ? Math.Min(digits, 11) : digits);
    }
}
