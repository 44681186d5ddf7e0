using System.ComponentModel;

namespace Deflection;

// F# converts no operand of an operator. These are plain methods, since as operators they would catch C#'s floats and characters.
#pragma warning disable CA1707
public partial class Expr
{
    /// <summary>Lets F# write <c>expr + 2</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Expr op_Addition(Expr left, int right) => left + (Expr)right;

    /// <summary>Lets F# write <c>2 + expr</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Expr op_Addition(int left, Expr right) => (Expr)left + right;

    /// <summary>Lets F# write <c>expr + 2.0</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Expr op_Addition(Expr left, double right) => left + (Expr)right;

    /// <summary>Lets F# write <c>2.0 + expr</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Expr op_Addition(double left, Expr right) => (Expr)left + right;

    /// <summary>Lets F# write <c>expr - 2</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Expr op_Subtraction(Expr left, int right) => left - (Expr)right;

    /// <summary>Lets F# write <c>2 - expr</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Expr op_Subtraction(int left, Expr right) => (Expr)left - right;

    /// <summary>Lets F# write <c>expr - 2.0</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Expr op_Subtraction(Expr left, double right) => left - (Expr)right;

    /// <summary>Lets F# write <c>2.0 - expr</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Expr op_Subtraction(double left, Expr right) => (Expr)left - right;

    /// <summary>Lets F# write <c>expr * 2</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Expr op_Multiply(Expr left, int right) => left * (Expr)right;

    /// <summary>Lets F# write <c>2 * expr</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Expr op_Multiply(int left, Expr right) => (Expr)left * right;

    /// <summary>Lets F# write <c>expr * 2.0</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Expr op_Multiply(Expr left, double right) => left * (Expr)right;

    /// <summary>Lets F# write <c>2.0 * expr</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Expr op_Multiply(double left, Expr right) => (Expr)left * right;

    /// <summary>Lets F# write <c>expr / 2</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Expr op_Division(Expr left, int right) => left / (Expr)right;

    /// <summary>Lets F# write <c>2 / expr</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Expr op_Division(int left, Expr right) => (Expr)left / right;

    /// <summary>Lets F# write <c>expr / 2.0</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Expr op_Division(Expr left, double right) => left / (Expr)right;

    /// <summary>Lets F# write <c>2.0 / expr</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Expr op_Division(double left, Expr right) => (Expr)left / right;

    /// <summary>Lets F# write <c>expr ** n</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Expr Pow(Expr radix, Expr exponent) => Combine(radix, exponent, Elementary.Pow);

    /// <summary>Lets F# write <c>expr ** 2</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Expr Pow(Expr radix, int exponent) => Combine(radix, exponent, Elementary.Pow);

    /// <summary>Lets F# write <c>expr ** 0.5</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Expr Pow(Expr radix, double exponent) => Combine(radix, exponent, Elementary.Pow);
}
