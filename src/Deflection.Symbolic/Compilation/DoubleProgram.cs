using System.Reflection.Emit;
using static Deflection.Symbolic.Computation;

namespace Deflection.Symbolic;

/// <summary>
/// Writes a computation in plain doubles with a running error bound. The method gives NaN, or no normal number, unless its
/// result is right to 1e-12 and its guards are clearly positive. The error of a product is known beforehand, so only sums
/// and functions cost anything to watch.
/// </summary>
/// <param name="il">Receives the method's body.</param>
/// <param name="arguments">The locals that hold its arguments.</param>
/// <param name="ofArgument">The relative error of each of them.</param>
internal sealed class DoubleProgram(ILGenerator il, LocalBuilder[] arguments, double ofArgument)
{
    public const double Rounding = 1.2e-16;

    private const double AllowedError = 9e-13;
    private const int MostOperations = 4_000;
    private const double SafeFromUnderflow = 1e-200;

    private readonly Label refuse = il.DefineLabel();
    private readonly Dictionary<Computation, Tracked> known = new(ReferenceEqualityComparer.Instance);

    public static bool CanWrite(IEnumerable<Computation> computations) => computations.Sum(Operations) <= MostOperations;

    public void Write(Computation value, IReadOnlyList<Computation> guards)
    {
        foreach (var guard in guards)
        {
            RequireAbove(Track(guard), margin: guard is Argument ? 0 : FifteenDigits.SamePlace / ofArgument);
        }

        // An argument that is not finite spoils a product by itself.
        foreach (var index in Enumerable.Range(0, arguments.Length)
            .Except(Factors(value).OfType<Argument>().Select(argument => argument.Index)))
        {
            Require(double.PositiveInfinity, Size(arguments[index]));
        }

        Return(value);
        il.MarkLabel(refuse);
        il.Emit(OpCodes.Ldc_R8, double.NaN);
        il.Emit(OpCodes.Ret);
    }

    private static long Operations(Computation computation) => 1 + computation switch
    {
        Arithmetic both => Operations(both.Left) + Operations(both.Right),
        Square square => Operations(square.Operand),
        Root root => Operations(root.Operand),
        Call call => Operations(call.Operand),
        Choice choice => Operations(choice.Boundary) + Operations(choice.Below) + Operations(choice.Above),
        Integral => MostOperations,
        _ => 0,
    };

    /// <summary>What a computation is a product or quotient of, each as often as it counts.</summary>
    private static IEnumerable<Computation> Factors(Computation computation) => computation switch
    {
        Arithmetic { Operator: '*' or '/' } both => Factors(both.Left).Concat(Factors(both.Right)),
        Square square => Factors(square.Operand).SelectMany(factor => new[] { factor, factor }),
        _ => [computation],
    };

    private static double ErrorOf(Constant constant) =>
        constant.Value.IsZero ? 0 : Rounding + (constant.Value.Radius / constant.Value.Size);

    private void Return(Computation value)
    {
        if (value is Choice choice)
        {
            var gap = Track(new Arithmetic('-', choice.Place, choice.Boundary));
            var below = il.DefineLabel();
            var shared = known.Keys.ToList();
            RequireAbove(gap with { Value = Size(gap.Value) }, margin: 2 * FifteenDigits.SamePlace / ofArgument);
            Push(gap.Value);
            Push(0);
            il.Emit(OpCodes.Blt, below);
            Return(choice.Above);
            known.Keys.Except(shared, ReferenceEqualityComparer.Instance).ToList().ForEach(key => known.Remove((Computation)key!));
            il.MarkLabel(below);
            Return(choice.Below);
            return;
        }

        var factors = Factors(value).ToList();
        var fixedError =
            factors.Sum(factor => Rounding + factor switch { Argument => ofArgument, Constant constant => ErrorOf(constant), _ => 0 });
        var share = (AllowedError - fixedError) / Math.Max(1, factors.Count(factor => factor is not (Argument or Constant)));
        Push(share > 0 ? Multiply(value, share) : double.NaN);
        il.Emit(OpCodes.Ret);
    }

    /// <summary>A product, each of whose factors is held to a relative error.</summary>
    private Operand Multiply(Computation computation, double allowed)
    {
        switch (computation)
        {
            case Arithmetic { Operator: '*' } product:
                return Apply(Multiply(product.Left, allowed), OpCodes.Mul, Multiply(product.Right, allowed));
            case Arithmetic { Operator: '/' } quotient:
                var top = Multiply(quotient.Left, allowed);
                var bottom = Multiply(quotient.Right, allowed);

                // Digits that underflow has lost must not be scaled up again.
                Require(Size(Apply(top, OpCodes.Mul, bottom)), SafeFromUnderflow);
                return Apply(top, OpCodes.Div, bottom);
            case Square square:
                var root = Multiply(square.Operand, allowed);
                return Apply(root, OpCodes.Mul, root);
            case Argument or Constant:
                return Track(computation).Value;
            default:
                var tracked = Track(computation);
                RequireAbove(tracked with { Value = Size(tracked.Value) }, 1 / allowed);
                return tracked.Value;
        }
    }

    private Tracked Track(Computation computation) => known.TryGetValue(computation, out var tracked)
        ? tracked
        : known[computation] = computation switch
        {
            Constant constant => new(constant.Value.High, ErrorOf(constant), null),
            Argument argument => new(arguments[argument.Index], ofArgument, null),
            Square square => Product(Track(square.Operand), Track(square.Operand)),
            Arithmetic { Operator: '*' } product => Product(Track(product.Left), Track(product.Right)),
            Arithmetic { Operator: '/' } quotient => Quotient(Track(quotient.Left), Track(quotient.Right)),
            Arithmetic sum => Sum(Track(sum.Left), sum.Operator == '+' ? OpCodes.Add : OpCodes.Sub, Track(sum.Right)),
            Root root => Invoke(root.Index, Track(root.Operand), DoubleFunctions.Root, DoubleFunctions.ErrorOfRoot),
            _ => Invoke(((Call)computation).Function, Track(((Call)computation).Operand), DoubleFunctions.Value, DoubleFunctions.Error),
        };

    private Tracked Sum(Tracked a, OpCode operation, Tracked b)
    {
        var sizes = Apply(Size(a.Value), OpCodes.Add, Size(b.Value));
        var error = Plus(Plus(Apply(sizes, OpCodes.Mul, Math.Max(a.Relative, b.Relative) + Rounding), a.Absolute), b.Absolute);
        return new(Apply(a.Value, operation, b.Value), 0, error);
    }

    private Tracked Product(Tracked a, Tracked b)
    {
        var fromFirst = a.Absolute is { } first ? Apply(first, OpCodes.Mul, Plus(Size(b.Value), b.Absolute)) : null;
        var fromSecond = b.Absolute is { } second ? Apply(second, OpCodes.Mul, Size(a.Value)) : null;
        return new(
            Apply(a.Value, OpCodes.Mul, b.Value),
            a.Relative + b.Relative + Rounding,
            fromFirst is null ? fromSecond : Plus(fromFirst, fromSecond));
    }

    private Tracked Quotient(Tracked a, Tracked b)
    {
        RequireAbove(b with { Value = Size(b.Value) }, margin: 1_000);
        var inverse = Apply(1, OpCodes.Div, b.Value);
        var error = b.Absolute is { } absolute
            ? Apply(Apply(absolute, OpCodes.Mul, inverse), OpCodes.Mul, Apply(inverse, OpCodes.Mul, 1.01))
            : null;
        return Product(a, new(inverse, b.Relative + Rounding, error));
    }

    private Tracked Invoke<TKind>(
        TKind kind, Tracked x, Func<TKind, double, double> value, Func<TKind, double, double, double, double> error)
        where TKind : IConvertible
    {
        Operand Call(Delegate function, params Operand[] operands)
        {
            il.Emit(OpCodes.Ldc_I4, kind.ToInt32(null));
            Array.ForEach(operands, Push);
            il.Emit(OpCodes.Call, function.Method);
            return Store();
        }

        var result = Call(value, x.Value);
        return new(result, 0, Call(error, x.Value, Plus(Apply(Size(x.Value), OpCodes.Mul, x.Relative), x.Absolute), result));
    }

    /// <summary>Refuses unless a value is over its error by a factor.</summary>
    private void RequireAbove(Tracked tracked, double margin)
    {
        var left = 1 - (margin * tracked.Relative);
        var least = tracked.Absolute is { } error ? Apply(error, OpCodes.Mul, margin / left) : 0;
        Require(tracked.Value, left > 0 ? least : double.NaN);
    }

    private void Require(Operand larger, Operand smaller)
    {
        Push(larger);
        Push(smaller);
        il.Emit(OpCodes.Ble_Un, refuse);
    }

    private Operand Plus(Operand a, Operand? b) => b is null ? a : Apply(a, OpCodes.Add, b);

    private Operand Size(Operand value)
    {
        Push(value);
        il.Emit(OpCodes.Call, ((Func<double, double>)Math.Abs).Method);
        return Store();
    }

    private Operand Apply(Operand a, OpCode operation, Operand b)
    {
        Push(a);
        Push(b);
        il.Emit(operation);
        return Store();
    }

    private void Push(Operand operand)
    {
        if (operand.Local is { } local)
        {
            il.Emit(OpCodes.Ldloc, local);
        }
        else
        {
            il.Emit(OpCodes.Ldc_R8, operand.Number);
        }
    }

    private LocalBuilder Store()
    {
        var local = il.DeclareLocal(typeof(double));
        il.Emit(OpCodes.Stloc, local);
        return local;
    }

    /// <summary>A local variable of the method, or a number.</summary>
    private sealed record Operand(LocalBuilder? Local, double Number)
    {
        public static implicit operator Operand(LocalBuilder local) => new(local, 0);

        public static implicit operator Operand(double number) => new(null, number);
    }

    /// <summary>A value whose error is at most a known fraction of it, plus an amount that is worked out beside it.</summary>
    private sealed record Tracked(Operand Value, double Relative, Operand? Absolute);
}
