using System.Text.Json;
using CsCheck;

namespace Deflection.Tests;

/// <summary>A frame of leaning bays and storeys as plain numbers, for the engine and for the tests' own solver.</summary>
internal sealed record RandomFrame(
    List<(double X, double Y)> Points, List<RandomFrame.Member> Members, List<RandomFrame.Support> Supports, List<double[]> PointLoads)
{
    public static readonly Gen<RandomFrame> Any = Gen.Int.Select(seed => Draw(new(seed), isSquare: false));

    /// <summary>Its members are level or upright, so that their lengths hold no roots.</summary>
    public static readonly Gen<RandomFrame> Square = Gen.Int.Select(seed => Draw(new(seed), isSquare: true));

    public static string NameOf(int point) => $"{(char)('A' + point)}";

    public double LengthOf(Member member) =>
        double.Hypot(Points[member.To].X - Points[member.From].X, Points[member.To].Y - Points[member.From].Y);

    public Frame Build() => Problem.Parse(ToString()).Frame;

    public override string ToString() => JsonSerializer.Serialize(new
    {
        points = Points.Select((point, i) => (point, i)).ToDictionary(each => NameOf(each.i), each => new[] { each.point.X, each.point.Y }),
        members = Members.Select(member => new
        {
            from = NameOf(member.From),
            to = NameOf(member.To),
            type = member.IsBar ? "bar" : null,
            rigidity = member.IsBar ? null : (double?)member.EI,
            axialRigidity = member.EA,
            hinged = member.Hinged is { } end ? new[] { NameOf(end) } : null,
        }),
        supports = Supports.Select(support => new
        {
            type = support.Type,
            at = NameOf(support.At),
            holds = support.Degrees is { } angle ? $"{angle} deg" : null,
            settlement = support.Settlement == 0 ? null : (double?)support.Settlement,
            rotationalStiffness = support.RotationalStiffness,
        }),
        loads = PointLoads.SelectMany((load, point) => new object[]
        {
            new { type = "point", at = NameOf(point), force = load[0], direction = "right" },
            new { type = "point", at = NameOf(point), force = load[1], direction = "up" },
            new { type = "couple", at = NameOf(point), moment = load[2] },
        }.Where((_, i) => load[i] != 0)).Concat(Members.SelectMany(LoadsOn)),
    });

    private static IEnumerable<object> LoadsOn(Member on)
    {
        var (member, direction) = (on.Name, on.Direction);
        return new object[]
        {
            on.Start == 0 ? null : new { type = "linear", member, start = on.Start, end = on.End, direction },
            on.Force == 0 ? null : new { type = "point", member, at = "mid", force = on.Force, direction },
            on.Strain == 0 ? null : new { type = "thermal", member, strain = on.Strain },
        }.OfType<object>();
    }

    private static RandomFrame Draw(Random random, bool isSquare)
    {
        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
        var (columns, levels, stretches) = (Pick(2, 2, 3), isSquare ? 2 : Pick(2, 2, 3), Pick(true, false));
        var frame = new RandomFrame([], [], [], []);
        void Join(int a, int b, bool isBar)
        {
            (a, b) = Pick((a, b), (b, a));
            frame.Members.Add(new(a, b, Pick(300, 500, 800), isBar || stretches ? Pick(2000, 9000) : null, isBar)
            {
                Hinged = isBar || random.Next(6) > 0 ? null : Math.Max(a, b),
                Direction = Pick("down", "right", "normal"),
                Start = isBar ? 0 : Pick(0, 0, 2, -3),
                End = Pick(0, 2, 5),
                Force = isBar ? 0 : Pick(0, 0, 7),
                Strain = stretches ? Pick(0, 0, 0.002) : 0,
            });
        }

        for (var point = 0; point < columns * levels; point++)
        {
            var (column, level) = (point % columns, point / columns);
            frame.Points.Add(((4 * column) + (isSquare ? 0 : Pick(0, 0, 1)), (3 * level) + (isSquare ? 0 : Pick(0, 0, 1))));
            frame.PointLoads.Add([Pick(0, 0, 4), Pick(0, 0, -6), level > 0 ? Pick(0, 0, 0, 5) : 0]);
            if (level == 0)
            {
                var type = column == 0 ? "fixed" : Pick("fixed", "pin", "roller");
                frame.Supports.Add(new(point, type, stretches ? Pick(0, 0.01) : 0)
                {
                    Degrees = type == "roller" && !isSquare ? Pick<int?>(null, 60) : null,
                    RotationalStiffness = type == "pin" ? Pick<double?>(null, 400) : null,
                });
                continue;
            }

            Join(point - columns, point, isBar: false);
            if (column > 0)
            {
                Join(point - 1, point, isBar: false);
            }

            if (column > 0 && random.Next(4) == 0)
            {
                Join(point - columns - 1, point, isBar: true);
            }
        }

        // A couple needs a member that is not hinged to take it.
        foreach (var end in frame.Members.Select(member => member.Hinged).OfType<int>())
        {
            frame.PointLoads[end][2] = 0;
        }

        return frame;
    }

    /// <summary>It carries a linear load, a force at its middle and a thermal strain. Without an EA it does not stretch.</summary>
    internal sealed record Member(int From, int To, double EI, double? EA, bool IsBar)
    {
        public string Name => NameOf(From) + NameOf(To);

        public int? Hinged { get; init; }

        public string Direction { get; init; }

        public double Start { get; init; }

        public double End { get; init; }

        public double Force { get; init; }

        public double Strain { get; init; }
    }

    internal sealed record Support(int At, string Type, double Settlement)
    {
        public int? Degrees { get; init; }

        public double? RotationalStiffness { get; init; }
    }
}
