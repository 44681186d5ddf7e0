using CsCheck;
using Deflection.Symbolic;

namespace Deflection.Tests;

/// <summary>Right answers of random beams in many spellings, and the same with one thing changed. Each sample makes 10 claims.</summary>
public class GeneratedClaimTests
{
    private static readonly string[][] Names =
    [
        ["V", "Q", "V_x", "dM/dx"],
        ["M", "BM", "M_x", "bending moment"],
        ["θ", "dy/dx", "y'", @"\frac{dv}{dx}"],
        ["y", "v", "δ", "Δ"],
    ];

    private static readonly (string Positive, string Negative)?[] Directions =
    [
        null,
        ("sagging", "hogging"),
        ("ccw", "clockwise"),
        ("↑", "down"),
    ];

    // Under a distributed couple, dM/dx is no name for the shear.
    private static readonly Gen<(RandomBeam Spec, int Seed)> Samples =
        Gen.Select(RandomBeam.Stable.Where(spec => spec.Loads.All(load => load.Type != "couples")), Gen.Int);

    [Fact]
    public void A_right_answer_is_correct_in_any_spelling() => Samples.ForAll(40, sample =>
    {
        var (solution, random) = (Solve(sample.Spec), new Random(sample.Seed));
        for (var i = 0; i < 10; i++)
        {
            var claim = Pick(solution, sample.Spec, random, change: null);
            claim.Check().Outcome.Should().Be(Outcome.Correct, $"{claim.Text}: {claim.Check().Message}");
        }
    });

    [Fact]
    public void One_changed_coefficient_power_sign_or_side_is_wrong() => Samples.ForAll(20, sample =>
    {
        var (solution, random) = (Solve(sample.Spec), new Random(sample.Seed));
        for (var i = 0; i < 10; i++)
        {
            var claim = Pick(solution, sample.Spec, random, (Change)random.Next(4));
            claim.Check().Outcome.Should().Be(Outcome.Wrong, $"{claim.Text}: {claim.Check().Message}");
        }
    });

    private enum Change
    {
        Coefficient,
        Power,
        Sign,
        Side,
    }

    private static Solution Solve(RandomBeam spec) =>
        new Beam(spec.Build().Model with { Values = spec.Build().Model.Values.Clear() }).Solve();

    private static (string Text, Func<Verdict> Check) Pick(Solution solution, RandomBeam spec, Random random, Change? change)
    {
        var field = random.Next(4);
        var curve = solution.Curves()[field];
        var span = solution.Beam.Length;
        switch (random.Next(4))
        {
            case 0:
                var force = solution.Reactions[random.Next(solution.Reactions.Count)].Force;
                var reaction = Write(force, random.GetItems(["R", "R_A", "By", "V_C"], 1)[0], ("up", "↓"), "", span, random, change);
                return (reaction, () => force.Check(reaction));
            case 1:
                var region = curve.Regions[random.Next(curve.Regions.Count)];
                var range = random.GetItems([$", {region.From} <= x <= {region.To}", $" for {region.From} < x < {region.To}"], 1)[0];
                var formula = Write(region.Value, Names[field][random.Next(4)], null, range, Expr.X, random, change, wholeOnly: true);
                return (formula, () => curve.Check(formula));
            case 2 when Brackets(curve, spec, random, change) is { } brackets:
                return (brackets, () => curve.Check(brackets));
            default:
                var at = span * random.Next(RandomBeam.Cells + 1) / RandomBeam.Cells;
                var place = random.GetItems(["", $" at x = {at}", $" (x = {at})"], 1)[0];
                var value = Write(curve.At(at), Names[field][random.Next(4)], Directions[field], place, span, random, change);
                return (value, () => curve.At(at).Check(value));
        }
    }

    private static string Write(
        Expr right, string name, (string Positive, string Negative)? words, string suffix, Expr length,
        Random random, Change? change, bool wholeOnly = false)
    {
        // One term of a region can be too small to tell from rounding, so there the whole is changed.
        var terms = right.Formula.Numerator;
        var chosen = random.Next(terms.Count);
        var term = wholeOnly ? right : new Expr(right.Formula.WithNumerator(terms.Filter(index => index == chosen)));
        var value = change switch
        {
            null => right,
            _ when right == 0 => length,
            Change.Coefficient => right + (term * random.GetItems<Expr>([1, "1/10", "-1/2"], 1)[0]),
            Change.Power => right + (term * ((length * length) - 1)),
            Change.Sign => right - (2 * term),
            _ => right,
        };

        // The left side is multiplied like the right, unless that is the slip.
        var (prefix, factor) = random.GetItems<(string, Expr)>([("", 1), ("2", 2), ("-", -1), ("", 1)], 1)[0];
        prefix = name.Contains(' ', StringComparison.Ordinal) || name[0] == '\\' ? "" : prefix;
        factor = prefix == "" ? 1 : factor;
        value *= change == Change.Side && right != 0 ? random.GetItems<Expr>([-1, 2], 1)[0] * factor : factor;

        var direction = "";
        if (words is var (positive, negative) && prefix == "" && value.Formula.Size == 2 && value != 0 && random.Next(2) == 0)
        {
            direction = " " + (value.Formula.Factor.Sign > 0 ? positive : $"({negative})");
            value *= value.Formula.Factor.Sign;
        }

        var label = prefix == "" && random.Next(3) == 0 ? "" : $"{prefix}{name} = ";
        return label + Spellings.Of(value.ToString(), value.ToLatex(), random.Next(Spellings.Count)) + direction + suffix;
    }

    /// <summary>The bracket form, perhaps with one term changed; null where that would hardly show.</summary>
    private static string Brackets(Curve curve, RandomBeam spec, Random random, Change? change)
    {
        var terms = curve.Beam.Brackets(curve.Field).Terms.ToList();
        if (change is not null)
        {
            var index = random.Next(Math.Max(1, terms.Count));
            if (terms.Count == 0 || !IsLarge(terms[index], curve, spec))
            {
                return null;
            }

            terms[index] = change switch
            {
                Change.Coefficient => terms[index] with { Coefficient = terms[index].Coefficient * 2 },
                Change.Power => terms[index] with { Power = terms[index].Power + 1, Coefficient = terms[index].Coefficient * 9 },
                _ => terms[index] with { Coefficient = -terms[index].Coefficient },
            };
        }

        var layout = BracketLayout.Of(terms, Layout.Default.Of);
        return Spellings.Of(PlainPrinter.Instance.Print(layout), LatexPrinter.Print(layout), random.Next(Spellings.Count));
    }

    private static bool IsLarge(BracketTerm term, Curve curve, RandomBeam spec)
    {
        var atEnd = new Expr(term.Coefficient * (curve.Beam.Model.Length - term.At).Pow(term.Power)).AtValuesOf(spec.Build()).ToDouble();
        return Math.Abs(atEnd) > 0.05 * Math.Abs(spec.Build().Solve().Evaluate()[curve.Field].Maximum().Value);
    }
}
