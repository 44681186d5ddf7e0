using CsCheck;

namespace Deflection.Tests;

internal sealed record RandomSupport(string Type, int At, int Stiffness, int RotationalStiffness, int Settlement, int Rotation);

internal sealed record RandomJoint(bool IsHinge, int At, int Stiffness);

internal sealed record RandomLoad(string Type, int From, int To, int Start, int End, Side Side);

/// <summary>A beam on a grid of twelve unit cells, in plain numbers that know nothing of the library.</summary>
internal sealed record RandomBeam(
    RandomSupport[] Supports, RandomJoint[] Joints, RandomLoad[] Loads, int StepAt, int StepFactor, bool IsSymbolic)
{
    public const int Cells = 12;
    public const double Rigidity = 40;

    public static readonly Gen<RandomBeam> Basic = Generator(general: false);
    public static readonly Gen<RandomBeam> General = Generator(general: true);
    public static readonly Gen<RandomBeam> Stable = General.Where(beam => new StiffnessSolver(beam).IsStable);

    /// <summary>kGA before the step; zero for no shear deformation.</summary>
    public int ShearRigidity { get; init; }

    /// <summary>Whether the part after the step is laid over a rigidity of the whole beam.</summary>
    public bool IsOverlaid { get; init; }

    public double ShearRigidityOf(int cell) =>
        ShearRigidity == 0 ? double.PositiveInfinity : ShearRigidity * (cell < StepAt ? 1 : StepFactor);

    public double RigidityOf(int cell) => cell < StepAt ? Rigidity : Rigidity * StepFactor;

    public RandomBeam Mirrored() => this with
    {
        Supports = [.. Supports.Select(support => support with { At = Cells - support.At, Rotation = -support.Rotation })],
        Joints = [.. Joints.Select(joint => joint with { At = Cells - joint.At })],
        Loads =
        [
            .. Loads.Select(load => load.Type is "point" or "couple"
                ? load with { From = Cells - load.From, Start = load.Type == "couple" ? -load.Start : load.Start, Side = 1 - load.Side }
                : load with
                {
                    From = Cells - load.To,
                    To = Cells - load.From,
                    Start = load.Type switch { "linear" => load.End, "couples" => -load.Start, _ => load.Start },
                    End = load.Start,
                }),
        ],
    };

    /// <summary>The same beam for the library: in numbers, or in symbols whose values give those numbers.</summary>
    public Beam Build()
    {
        Expr Times(double number, string symbol) => IsSymbolic ? number * Expr.Symbol(symbol) : number;
        Expr Optional(double number, string symbol) => number == 0 ? null : Times(number, symbol);
        Expr Place(int cell) => IsSymbolic ? cell * Expr.Symbol("L") / Cells : cell;

        Expr rigidity = IsSymbolic ? "E*I" : Rigidity;
        var beam = Beam.OfLength(Place(Cells));
        Beam Stepped(RigidityKind kind, Expr value) => StepFactor == 1
            ? beam.With(new Rigidity(kind, value))
            : beam.With(new Rigidity(kind, value) { To = IsOverlaid ? null : Place(StepAt) })
                .With(new Rigidity(kind, StepFactor * value) { From = Place(StepAt) });

        beam = Stepped(RigidityKind.Bending, rigidity);
        beam = ShearRigidity == 0 ? beam : Stepped(RigidityKind.Shear, Times(ShearRigidity, "S"));
        beam = Joints.Aggregate(beam, (built, joint) => (joint.IsHinge, joint.Stiffness) switch
        {
            (true, 0) => built.WithHinge(Place(joint.At)),
            (false, 0) => built.WithSlidingJoint(Place(joint.At)),
            (true, var stiffness) => built.WithHinge(Place(joint.At), Times(stiffness, "k_r")),
            (false, var stiffness) => built.WithSlidingJoint(Place(joint.At), Times(stiffness, "k")),
        });
        foreach (var support in Supports)
        {
            var (at, spring, coil) = (Place(support.At), Optional(support.Stiffness, "k"), Optional(support.RotationalStiffness, "k_r"));
            var (settlement, rotation) = (Optional(support.Settlement / 10.0, "delta"), Optional(support.Rotation / 10.0, "phi"));
            beam = support.Type switch
            {
                "pin" => beam.WithPin(at, settlement, coil, rotation, Side.Right),
                "roller" => beam.WithRoller(at, settlement, coil, rotation, Side.Right),
                "fixed" => beam.WithFixedSupport(at, settlement, rotation, Side.Right),
                "guided" => beam.WithGuidedSupport(at, rotation, spring, settlement, Side.Right),
                _ => beam.WithSpring(at, spring, coil, settlement, rotation, Side.Right),
            };
        }

        beam = Loads.Aggregate(beam, (built, load) => load.Type switch
        {
            "point" => built.WithPointLoad(Times(load.Start, "P"), Place(load.From), load.Side),
            "couple" => built.WithCouple(Times(load.Start, "M_0"), Place(load.From), load.Side),
            "uniform" => built.WithDistributedLoad(Times(load.Start, "w"), Place(load.From), Place(load.To)),
            "couples" => built.WithDistributedCouple(Times(load.Start, "m"), Place(load.From), Place(load.To)),
            "linear" => built.WithLinearLoad(Times(load.Start, "w"), Times(load.End, "w"), Place(load.From), Place(load.To)),
            _ => built.WithThermalCurvature(Times(load.Start / 100.0, "kappa"), Place(load.From), Place(load.To)),
        });
        return beam.WithValues(
            [.. beam.Symbols.Select(name => (name, (Expr)(name switch { "L" => Cells, "E" => Rigidity / 5, "I" => 5, _ => 1 })))]);
    }

    public override string ToString() =>
        $"symbolic {IsSymbolic}, step x{StepFactor} at {StepAt}, kGA {ShearRigidity}, overlaid {IsOverlaid}, joints "
        + $"{string.Join<object>(' ', Joints)}, {string.Join<object>(' ', [.. Supports, .. Loads])}";

    private static Gen<RandomBeam> Generator(bool general)
    {
        Gen<int> Sometimes(Gen<int> value) => general ? Gen.Frequency((3, Gen.Const(0)), (1, value)) : Gen.Const(0);

        var (place, size) = (Gen.Frequency((3, Gen.Int[0, Cells]), (1, Gen.OneOf(0, Cells))), Gen.Int[-9, 9].Where(value => value != 0));
        var support =
            from type in general ? Gen.OneOf("pin", "roller", "fixed", "guided", "spring") : Gen.OneOf("pin", "roller", "fixed", "guided")
            from at in place
            from stiffness in type == "spring" ? Gen.Int[1, 9] : type == "guided" ? Sometimes(Gen.Int[1, 9]) : Gen.Const(0)
            from coil in type is "fixed" or "guided" ? Gen.Const(0) : Sometimes(Gen.Int[10, 50])
            from settlement in type != "guided" || stiffness > 0 ? Sometimes(size) : Gen.Const(0)
            from rotation in type is "fixed" or "guided" || coil > 0 ? Sometimes(size) : Gen.Const(0)
            select new RandomSupport(type, at, stiffness, coil, settlement, rotation);
        var load =
            from type in general
                ? Gen.OneOf("point", "couple", "uniform", "linear", "thermal", "couples")
                : Gen.OneOf("point", "couple", "uniform", "linear")
            from start in type is "point" or "couple" ? place : Gen.Int[0, Cells - 1]
            from end in Gen.Int[Math.Min(start + 1, Cells), Cells]
            from sizes in size.Array[2]
            from side in Gen.Enum<Side>()
            select new RandomLoad(type, start, end, sizes[0], sizes[1], side);
        return
            from supports in support.Array[1, 4]
            from joints in Gen.Select(
                Gen.Bool,
                Gen.Int[1, Cells - 1],
                Sometimes(Gen.Int[5, 30]),
                (hinge, at, k) => new RandomJoint(hinge, at, k)).Array[0, general ? 2 : 0]
            from loads in load.Array[1, 4]
            from step in Gen.Int[1, Cells - 1]
            from factor in Sometimes(Gen.Int[1, 3])
            from symbolic in Gen.Bool
            from shear in general ? Gen.Frequency((7, Gen.Const(0)), (1, Gen.Int[20, 90])) : Gen.Const(0)
            from overlaid in Gen.Bool
            select new RandomBeam(
                [.. supports.DistinctBy(s => s.At)], [.. joints.DistinctBy(j => j.At)], loads, step, factor + 1, symbolic)
            { ShearRigidity = shear, IsOverlaid = overlaid };
    }
}
