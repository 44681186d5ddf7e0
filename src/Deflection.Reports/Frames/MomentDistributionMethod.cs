using static Deflection.Reports.Sentence;
using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>Hardy Cross's method: all joints are released at once, again and again. Each sway has a table of its own.</summary>
internal sealed class MomentDistributionMethod(FrameSheet frame, JointEquations joints)
{
    private const int MostColumns = 6;
    private const int MostRounds = 30;
    private const int MostRowsOfTable = 40;

    // The rounds stop once no joint is out of balance by more than this part of the largest moment.
    private const double Balanced = 2e-4;

    private readonly Worksheet sheet = frame.Sheet;
    private readonly EndMomentSteps steps = new(frame, joints);
    private readonly List<MemberEnd> ends = [.. joints.Ends.OrderBy(end => end.Point).ThenBy(end => end.Far)];
    private bool usesValues;

    public void Write()
    {
        steps.WriteFixedEnds();
        WriteFactors();
        var held = new Substitution(joints.Sways.ToDictionary(sway => sway.Symbol, _ => Formula.Zero));
        Formula Turn(int point) => joints.Joints.Contains(point) ? 0 : joints.Imposed(point);
        Formula Couple(int point) => joints.CoupleAt(point) + (joints.Coil(point) is { } coil ? coil.Stiffness! * coil.Imposed : 0);
        sheet.Begin(joints.Sways.Count > 0 ? "Distribution without sway" : "Distribution");
        Formula Held(MemberEnd end) => held.Apply(end.MomentUnder(Turn));
        if (ends.FindAll(end => !Held(end).Equals(end.Fixed)) is { Count: > 0 } moved)
        {
            var usual = Divide(Multiply(Node.Of(6), new Name("EI"), new Name("psi")), new Name("L"));
            sheet.Say(
                $"The supports move, which adds to the fixed-end moments. In a uniform member, the turn of the chord takes off {usual}, "
                + $"or half of that where the far end is free to turn. The table starts from");
            moved.ForEach(end => sheet.Write(Add(new Name($"FEM_{end.Name}"), sheet.Show(Held(end) - end.Fixed)), sheet.Show(Held(end))));
        }

        sheet.Say($"All joints that can turn are balanced at once, and each member carries a share of that over to its far end.");
        if (joints.Joints.FindAll(point => !Couple(point).IsZero) is { Count: > 0 } turned)
        {
            sheet.Say($"The first balance also takes up the couple on {List(turned.Select(frame.NameOf))}.");
        }

        List<Formula[]> passes = [Distribute(Held, Couple)];
        foreach (var (sway, _) in joints.Sways)
        {
            sheet.Begin("Distribution of a sway");
            sheet.Say($"A unit of {new Name(sway.Name)} is imposed with the joints held against turning, and then they are released.");
            passes.Add(Distribute(end => -(end.Stiffness + end.Across) * Derivative.Of(end.Chord, sway), _ => 0));
        }

        if (joints.Sways.Count > 0)
        {
            WriteSways(passes);
        }

        sheet.Begin("End moments");
        sheet.Say($"{(joints.Sways.Count > 0 ? "The sum of the tables" : "The table")} tends, round by round, to");
        steps.BoxMoments();
        steps.WriteReactions();
    }

    private static Paragraph Cell(double value, int decimals) =>
        new([Math.Round(value, decimals) == 0
            ? "0"
            : value.ToString($"F{decimals}", System.Globalization.CultureInfo.InvariantCulture).Replace('-', '−')]);

    private Formula StiffnessAt(int point) =>
        Formula.Sum(ends.Where(end => end.Point == point).Select(end => end.Stiffness)) + (joints.Coil(point)?.Stiffness ?? 0);

    private Formula ShareOf(MemberEnd end) => joints.Joints.Contains(end.Point) ? end.Stiffness / StiffnessAt(end.Point) : 0;

    private double Number(Formula formula)
    {
        usesValues |= !formula.IsConstant;
        return new Substitution(sheet.Model.Values).Apply(formula) is { IsConstant: true } number ? PreciseEvaluator.ToDouble(number)
            : throw frame.Refusal($"its table needs numbers, and so values for "
                + $"{string.Join(", ", formula.Symbols.Except(sheet.Model.Values.Keys))}.", "slope-deflection");
    }

    private void WriteFactors()
    {
        sheet.Begin("Stiffnesses and distribution factors");
        Node Uniform(int factor) => Divide(Multiply(Node.Of(factor), new Name("EI")), new Name("L"));
        sheet.Say($"The stiffness of a uniform member is {Uniform(4)}, or {Uniform(3)} where its far end is free to turn.");
        foreach (var end in ends.Where(end => !ShareOf(end).IsZero))
        {
            sheet.Write(sheet.Show(sheet.Define($"K_{end.Name}", end.Stiffness)), sheet.Show(end.Stiffness));
        }

        foreach (var end in ends.Where(end => !ShareOf(end).IsZero))
        {
            var all = ends.Where(other => other.Point == end.Point && !other.Stiffness.IsZero)
                .Select(Node (other) => new Name($"K_{other.Name}")).Append(sheet.Show(joints.Coil(end.Point)?.Stiffness ?? 0));
            sheet.Write(sheet.Show(sheet.Define($"DF_{end.Name}", ShareOf(end))), Divide(new Name($"K_{end.Name}"), Add(all)),
                sheet.Show(ShareOf(end)));
        }
    }

    /// <summary>Writes one table, and returns its sums.</summary>
    private Formula[] Distribute(Func<MemberEnd, Formula> fixedAt, Func<int, Formula> coupleAt)
    {
        // Where all moments are multiples of one formula, the table holds the multiples.
        var given = ends.Select(fixedAt).Concat(joints.Joints.Select(coupleAt)).Where(moment => !moment.IsZero).ToList();
        var first = given.Select(moment => DecimalLayout.Split(moment).Shape).FirstOrDefault(Formula.One);
        var unit = given.TrueForAll(moment => (moment / first).IsConstant) ? first : 1;
        usesValues = false;
        var shares = ends.ConvertAll(end => Number(ShareOf(end)));
        var unbalanced = joints.Joints.ToDictionary(point => point, point => -Number(coupleAt(point) / unit));
        List<(string Name, double[] Moments)> rows = [("FEM", [.. ends.Select(end => Number(fixedAt(end) / unit))])];
        var largest = given.Select(moment => Math.Abs(Number(moment / unit))).DefaultIfEmpty(1).Max();
        for (var round = 0; round < MostRounds && joints.Joints.Count > 0; round++)
        {
            ends.Zip(rows[^1].Moments).Where(each => unbalanced.ContainsKey(each.First.Point)).ToList()
                .ForEach(each => unbalanced[each.First.Point] += each.Second);
            double[] balance = [.. ends.Zip(shares, (end, share) => -share * unbalanced.GetValueOrDefault(end.Point))];
            double[] carried = [.. ends.Select(end => joints.Other(end) is { Stiffness.IsZero: false } far
                ? balance[ends.IndexOf(far)] * Number(end.Across / far.Stiffness)
                : 0)];
            joints.Joints.ForEach(point => unbalanced[point] = 0);
            rows.Add(("Balance", balance));
            if (carried.Max(Math.Abs) < Balanced * largest)
            {
                break;
            }

            rows.Add(("Carry-over", carried));
            if (ends.Zip(carried).All(each => each.Second == 0 || !unbalanced.ContainsKey(each.First.Point)))
            {
                break;
            }
        }

        var sums = ends.Select((_, column) => rows.Sum(row => row.Moments[column])).ToArray();

        if (!unit.IsOne || usesValues)
        {
            var multiples = unit.IsOne ? [] : Of($" as multiples of {sheet.Show(unit)}");
            sheet.Say($"The table holds the moments{multiples}{(usesValues ? " at the given values" : "")}.");
        }

        WriteTable(shares, [.. rows, ("Sum", sums)], Math.Clamp(3 - (int)Math.Floor(Math.Log10(largest)), 0, 12));
        return Array.ConvertAll(sums, sum => sum == 0
            ? 0
            : Rational.Parse(DecimalText.Round(Rational.FromDouble(Math.Abs(sum)), 4).ToString()) * Math.Sign(sum) * unit);
    }

    private void WriteTable(List<double> shares, List<(string Name, double[] Moments)> rows, int decimals)
    {
        foreach (var (columns, part) in Enumerable.Range(0, ends.Count).Chunk(MostColumns)
            .SelectMany(columns => rows.Chunk(MostRowsOfTable).Select(part => (columns, part))))
        {
            sheet.Add(new Table(
            [
                [new(["End"]), .. columns.Select(column => new Paragraph([ends[column].Name]))],
                [new(["DF"]), .. columns.Select(column => Cell(shares[column], 3))],
                .. part.Select(row => (Paragraph[])[new([row.Name]), .. columns.Select(
                    column => row.Moments[column] == 0 && row.Name != "Sum" ? new([]) : Cell(row.Moments[column], decimals))]),
            ])
            {
                HasTotal = part[^1].Name == "Sum",
            });
        }
    }

    private void WriteSways(List<Formula[]> passes)
    {
        sheet.Begin("The size of the sway");
        sheet.Say($"Nothing holds the {frame.Noun} against a sway, so the shears from the sums of all tables must take up the loads. With "
            + $"the sums rounded:");
        foreach (var (sway, _) in joints.Sways)
        {
            var (weights, springs, loads) = joints.Work(sway);
            Formula Shear(Formula[] moments) => Formula.Sum(weights.Select(each => each.Weight * moments[ends.IndexOf(each.End)]));
            Node Rounded(Formula formula) => formula.IsZero ? Zero : DecimalLayout.Of(formula, Worksheet.RoundedDigits);
            var ofSways =
                joints.Sways.Zip(passes.Skip(1), (each, moments) => Multiply(Rounded(Shear(moments)), new Name(each.Symbol.Name)));
            sheet.Add(new Equation(new([Add([Rounded(Shear(passes[0])), .. ofSways, sheet.ShowLinear(springs)]), sheet.Show(loads)], '≈')));
        }

        sheet.Say($"Without the rounding, that gives");
        joints.Sways.ForEach(sway => frame.Box(Formula.Of(sway.Symbol), Dimension.OfLength));
    }
}
