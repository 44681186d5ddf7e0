using Deflection.Frames;
using static System.FormattableString;

namespace Deflection.Benchmarks;

/// <summary>Times frames against a beam, and against their own size.</summary>
internal static class FrameRatios
{
    public static void Print()
    {
        Ratios.Heading();
        Ratios.Row("A symbolic portal, printed", () => Printed(Frame.Portal("L", "h").WithDistributedLoadOn("BC", "w")),
            "A propped cantilever", () => Propped(), 20);
        Ratios.Row("Two bays and two storeys, printed", () => Printed(Grid(2, 2, "L", "h", "w", "P")), "A propped cantilever",
            () => Propped(), 2000);
        Ratios.Row("10 bays by 300 storeys", () => Sampled(300), "10 by 30", () => Sampled(30), 15);
        Console.WriteLine(
            Invariant($"Allocated: {Megabytes(300):G3} MB and {Megabytes(30):G3} MB. The sway of 30 storeys is {Sampled(30):G9}."));
    }

    private static double Megabytes(int storeys)
    {
        var before = GC.GetTotalAllocatedBytes();
        Sampled(storeys);
        return (GC.GetTotalAllocatedBytes() - before) / 1e6;
    }

    private static string Propped()
    {
        var beam = Beam.ProppedCantilever("L").WithDistributedLoad("w").Solve();
        return string.Concat(beam.Reactions[0], beam.Reactions[1], beam.Shear, beam.Moment, beam.Slope, beam.Deflection);
    }

    private static string Printed(Frame frame)
    {
        var solution = frame.Solve();
        return string.Concat(frame.Members.Select(name => solution.Member(name).Moment.ToString()).Prepend(solution.ToString()));
    }

    /// <summary>The job of peers.py: build, solve, and take the moment, the shear and the deflection at 11 places on each member.</summary>
    private static double Sampled(int storeys)
    {
        var frame = Grid(10, storeys, 6, 3.5, 20, 10).WithRigidity(8e4).WithAxialRigidity(4e6);
        var numbers = frame.Solve().Evaluate();
        foreach (var member in frame.Members.Select(numbers.Member))
        {
            Array.ForEach([member.Moment, member.Shear, member.Deflection], curve => curve.Sample(11));
        }

        return numbers.DisplacementAt(Invariant($"N0S{storeys}")).X;
    }

    private static Frame Grid(int bays, int storeys, Expr span, Expr height, Expr load, Expr wind)
    {
        static string Name(int column, int storey) => Invariant($"N{column}S{storey}");
        var frame = Frame.Empty;
        for (var storey = 0; storey <= storeys; storey++)
        {
            for (var column = 0; column <= bays; column++)
            {
                var name = Name(column, storey);
                frame = frame.WithPoint(name, span * column, height * storey);
                frame = storey == 0 ? frame.WithFixedSupport(name) : frame.WithMember(Name(column, storey - 1), name);
                frame = (storey, column) switch
                {
                    (0, _) => frame,
                    (_, 0) => frame.WithPointLoad(wind, name, LoadDirection.Right),
                    _ => frame.WithMember(Name(column - 1, storey), name).WithDistributedLoadOn(Name(column - 1, storey) + name, load),
                };
            }
        }

        return frame;
    }
}
