using System.Diagnostics.CodeAnalysis;
using System.Reflection.Emit;

namespace Deflection.Symbolic;

internal delegate double SpanFunction(ReadOnlySpan<double> arguments);

/// <summary>Takes a few arguments in registers, which is faster than through memory. Those past the function's own are ignored.</summary>
internal delegate double RegisterFunction(double a, double b, double c, double d, double e, double f);

/// <summary>Emits a <see cref="DoubleProgram"/> as one method, which the runtime optimises like hand-written code.</summary>
internal static class IlCompiler
{
    public const int RegisterCount = 6;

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

    [RequiresDynamicCode("Emits IL.")]
    public static TFunction Compile<TFunction>(Computation value, IReadOnlyList<Computation> guards, int count, double errorOfArguments)
        where TFunction : Delegate
    {
        var fromSpan = typeof(TFunction) == typeof(SpanFunction);
        var parameters = fromSpan ? [typeof(ReadOnlySpan<double>)] : Enumerable.Repeat(typeof(double), RegisterCount);

        // A delegate that is bound to a target is called without a stub to shuffle its arguments.
        var method = new DynamicMethod("formula", typeof(double), [typeof(object), .. parameters], typeof(IlCompiler).Module);
        var il = method.GetILGenerator();
        new DoubleProgram(il, [.. Enumerable.Range(0, count).Select(i => Load(il, i, fromSpan))], errorOfArguments).Write(value, guards);
        return method.CreateDelegate<TFunction>(new object());
    }

    private static LocalBuilder Load(ILGenerator il, int index, bool fromSpan)
    {
        if (fromSpan)
        {
            il.Emit(OpCodes.Ldarga_S, (byte)1);
            il.Emit(OpCodes.Ldc_I4, index);
            il.Emit(OpCodes.Call, typeof(ReadOnlySpan<double>).GetMethod("get_Item")!);
            il.Emit(OpCodes.Ldind_R8);
        }
        else
        {
            il.Emit(OpCodes.Ldarg_S, (byte)(index + 1));
        }

        var local = il.DeclareLocal(typeof(double));
        il.Emit(OpCodes.Stloc, local);
        return local;
    }
}
