using System.Diagnostics.CodeAnalysis;
using System.Reflection.Emit;
using static Deflection.Symbolic.Computation;

namespace Deflection.Symbolic;

internal delegate double SpanFunction(ReadOnlySpan<double> arguments);

/// <summary>Takes a few arguments in registers, which is faster than through memory. Those past the function's own are ignored.</summary>
internal delegate double RegisterFunction(double a, double b, double c, double d, double e, double f);

/// <summary>Emits a computation and its guards as one method, which the runtime optimises like hand-written code.</summary>
internal sealed class IlCompiler
{
    public const int RegisterCount = 6;

    private readonly ILGenerator il;
    private readonly LocalBuilder[] arguments;

    private IlCompiler(ILGenerator il, int count)
    {
        this.il = il;
        arguments = [.. Enumerable.Range(0, count).Select(_ => il.DeclareLocal(typeof(double)))];
    }

#if NET
    public static bool IsSupported => System.Runtime.CompilerServices.RuntimeFeature.IsDynamicCodeSupported;
#else
    /// <summary>A host that forbids it, such as one that compiles ahead of time, refuses the first step.</summary>
    public static bool IsSupported
    {
        get
        {
            try
            {
                return new DynamicMethod("probe", typeof(void), [], typeof(IlCompiler).Module).GetILGenerator() is not null;
            }
            catch (NotSupportedException)
            {
                return false;
            }
        }
    }
#endif

    public static bool CanEmit(Computation computation) => computation switch
    {
        Arithmetic a => CanEmit(a.Left) && CanEmit(a.Right),
        Square s => CanEmit(s.Operand),
        Call c => CanEmit(c.Operand),
        Choice c => CanEmit(c.Test) && CanEmit(c.Below) && CanEmit(c.Above),
        _ => computation is not Integral,
    };

    /// <summary>
    /// The function gives NaN where a guard is negative. Where an argument is not finite, it gives zero or no finite number.
    /// </summary>
    [RequiresDynamicCode("Emits IL.")]
    public static TFunction Compile<TFunction>(Computation value, IReadOnlyList<Computation> guards, int count)
        where TFunction : Delegate
    {
        var fromSpan = typeof(TFunction) == typeof(SpanFunction);
        var parameters = fromSpan ? [typeof(ReadOnlySpan<double>)] : Enumerable.Repeat(typeof(double), RegisterCount);

        // A delegate that is bound to a target is called without a stub to shuffle its arguments.
        var method = new DynamicMethod("formula", typeof(double), [typeof(object), .. parameters], typeof(IlCompiler).Module);
        var compiler = new IlCompiler(method.GetILGenerator(), count);
        compiler.LoadArguments(fromSpan);
        compiler.EmitBody(value, guards);
        return method.CreateDelegate<TFunction>(new object());
    }

    /// <summary>The arguments that only sums and products lie between and the result, or its one division.</summary>
    private static IEnumerable<int> Propagating(Computation computation, bool isResult = true) => computation switch
    {
        Argument argument => [argument.Index],
        Square square => Propagating(square.Operand, isResult: false),
        Arithmetic a when a.Operator != '/' || isResult =>
            Propagating(a.Left, isResult: false).Concat(Propagating(a.Right, isResult: false)),
        _ => [],
    };

    private void EmitBody(Computation value, IReadOnlyList<Computation> guards)
    {
        var refuse = il.DefineLabel();

        foreach (var guard in guards)
        {
            Emit(guard);
            il.Emit(OpCodes.Ldc_R8, 0.0);
            il.Emit(OpCodes.Blt_Un, refuse);
        }

        // Any other argument is added times zero, which is NaN if it is not finite.
        Emit(Enumerable.Range(0, arguments.Length).Except(Propagating(value))
            .Aggregate(value, (sum, i) => new Arithmetic('+', sum, new Arithmetic('*', new Argument(i), new Constant(0)))));
        il.Emit(OpCodes.Ret);
        il.MarkLabel(refuse);
        il.Emit(OpCodes.Ldc_R8, double.NaN);
        il.Emit(OpCodes.Ret);
    }

    private void LoadArguments(bool fromSpan)
    {
        // Last first, so that one bounds check covers them all.
        for (var i = arguments.Length - 1; i >= 0; i--)
        {
            if (fromSpan)
            {
                il.Emit(OpCodes.Ldarga_S, (byte)1);
                il.Emit(OpCodes.Ldc_I4, i);
                il.Emit(OpCodes.Call, typeof(ReadOnlySpan<double>).GetMethod("get_Item")!);
                il.Emit(OpCodes.Ldind_R8);
            }
            else
            {
                il.Emit(OpCodes.Ldarg_S, (byte)(i + 1));
            }

            il.Emit(OpCodes.Stloc, arguments[i]);
        }
    }

    private void Emit(Computation computation)
    {
        switch (computation)
        {
            case Constant constant:
                il.Emit(OpCodes.Ldc_R8, constant.Value);
                break;
            case Argument argument:
                il.Emit(OpCodes.Ldloc, arguments[argument.Index]);
                break;
            case Arithmetic arithmetic:
                Emit(arithmetic.Left);
                Emit(arithmetic.Right);
                il.Emit(arithmetic.Operator switch { '+' => OpCodes.Add, '-' => OpCodes.Sub, '*' => OpCodes.Mul, _ => OpCodes.Div });
                break;
            case Square square:
                Emit(square.Operand);
                il.Emit(OpCodes.Dup);
                il.Emit(OpCodes.Mul);
                break;
            case Call call:
                Emit(call.Operand);
                il.Emit(OpCodes.Call, call.Function.Method);
                break;
            default:
                EmitChoice((Choice)computation);
                break;
        }
    }

    private void EmitChoice(Choice choice)
    {
        var below = il.DefineLabel();
        var done = il.DefineLabel();
        Emit(choice.Test);
        il.Emit(OpCodes.Ldc_R8, 0.0);
        il.Emit(OpCodes.Blt, below);
        Emit(choice.Above);
        il.Emit(OpCodes.Br, done);
        il.MarkLabel(below);
        Emit(choice.Below);
        il.MarkLabel(done);
    }
}
