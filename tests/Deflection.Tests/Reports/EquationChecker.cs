using System.Globalization;
using Deflection.Reports;
using Deflection.Symbolic;
using static Deflection.Symbolic.Node;

namespace Deflection.Tests;

/// <summary>
/// Evaluates what a worked solution prints, in doubles, and compares the sides of every equation and the sums of every table.
/// </summary>
internal sealed class EquationChecker(WorkedSolution worked, double tolerance = 1e-9)
{
    private readonly Worksheet sheet = worked.Sheet;
    private readonly Dictionary<string, double> names = [];
    private readonly Dictionary<(Field, int, int), Formula> derivatives = [];
    private double size;

    public int Check()
    {
        foreach (var (symbol, value) in sheet.Model.Values.Concat(sheet.Meanings))
        {
            // The place of a maximum in another case may have no value in this one.
            names[symbol.Name] = (double?)Attempt.IfDefined<object>(() => Number(value)).Value ?? double.NaN;
        }

        foreach (var (name, meaning) in sheet.Model.Names.Definitions.Where(name => !name.Meaning.DependsOn(Symbol.X)))
        {
            names[name.Name] = Number(meaning);
        }

        foreach (var field in sheet.Model.IsStandIn ? [] : new[] { Field.Deflection, Field.Moment })
        {
            names[sheet.Letters.Of(field) + "_max"] = sheet.Solution.Evaluate()[field].Maximum().Value;
        }

        var items = worked.Steps.SelectMany(step => step.Items).ToList();
        var holding = items.OfType<Equation>().Where(equation =>
            !equation.IsDefinition && equation.HoldsFor.All(fact => Number(Formula.Of(fact)) > 0));
        foreach (var equation in holding.Where(equation => !sheet.Model.IsStandIn || equation.Interval is null))
        {
            if (equation is { Label: { Name: not null } or { Quantity.HasOwnSolve: true }, Relation.Sides: [Name name, ..] })
            {
                names[name.Text] = new Answer(sheet.Beam, equation.Label).ToDouble() * (equation.Unit is "mm" ? 1000 : 1);
            }

            Compare(
                [.. equation.Relation.Sides, .. equation.Rounded is null ? [] : new[] { equation.Rounded }],
                equation.Interval,
                equation.Side,
                equation.Relation.Sign == '≈' || equation.Rounded is not null);
            if (equation.Premise is not null)
            {
                Compare(equation.Premise.Sides, null, equation.Side, false);
            }
        }

        foreach (var (table, column) in items.OfType<Table>().Where(table => !sheet.Model.IsStandIn && table.Rows[0][1].Parts[0] is Node)
            .SelectMany(table => Enumerable.Range(1, table.Rows[0].Count - 1).Select(column => (table, column))))
        {
            var cells = table.Rows.Select(row => (Node)row[column].Parts[0]).ToList();
            Compare([cells[0], new Sum(cells[1..^1]), cells[^1]], table.Interval, Side.Right, false);
        }

        return items.Count(item => item is Equation);
    }

    private double Number(Formula formula) => new Expr(new Substitution(sheet.Model.Values).Apply(formula)).ToDouble();

    private void Compare(IReadOnlyList<Node> sides, (Formula From, Formula To)? interval, Side side, bool isRounded)
    {
        var (from, to) = interval is var (start, end) ? (Number(start), Number(end)) : (0, Number(sheet.Model.Length));
        foreach (var fraction in new[] { 0.137, 0.541, 0.893 })
        {
            (names["x"], size) = (from + ((to - from) * fraction), 0);
            var values = sides.Select(node => Evaluate(node, side)).ToList();
            values.Should().AllSatisfy(value => value.Should().BeApproximately(
                values[0], ((isRounded ? 1e-3 : tolerance) * size) + 1e-12, string.Join(" = ", sides.Select(PlainPrinter.Instance.Print))));
        }
    }

    private double Evaluate(Node node, Side side)
    {
        double Of(Node inner) => Evaluate(inner, side);

        var terms = node is Sum sum ? sum.Terms.Select(Of).ToList() : null;
        var value = node switch
        {
            Number n => double.Parse(n.Digits, CultureInfo.InvariantCulture) * Math.Pow(10, n.Exponent ?? 0),
            Name n => n.Text == "pi" ? Math.PI : names[n.Text],
            Negative n => -Of(n.Operand),
            Sum => terms.Sum(),
            Product p => p.Factors.Aggregate(1.0, (product, factor) => product * Of(factor)),
            Fraction f => Of(f.Top) / Of(f.Bottom),
            Power p => Math.Pow(Of(p.Base), Of(p.Exponent)),
            Root r => Math.Sqrt(Of(r.Radicand)),
            Bracket b => Of(b.Inner) is var inner && inner < 0 ? 0 : Math.Pow(inner, b.Order),
            Group g => Of(g.Inner),
            Integral i => MathNet.Numerics.Integrate.GaussLegendre(
                t => (names[i.Variable] = t) * 0 + Of(i.Integrand), Of(i.From), Of(i.To), 32),
            Call { Function: "ln" } c => Math.Log(Of(c.Argument)),
            Call { Function: "exp" } c => Math.Exp(Of(c.Argument)),
            Call { Function: "sin" } c => Math.Sin(Of(c.Argument)),
            Call { Function: "cos" } c => Math.Cos(Of(c.Argument)),
            Call { Function: "arctan" } c => Math.Atan(Of(c.Argument)),
            Call { Function: "arcsin" } c => Math.Asin(Of(c.Argument)),
            _ => Curve((Call)node, side),
        };
        double.IsNaN(value).Should().BeFalse();
        size = Math.Max(size, terms?.Max(Math.Abs) ?? (node is Node.Number or Name && size > 0 ? 0 : Math.Abs(value)));
        return value;
    }

    /// <summary>The solver's own curve, differentiated as often as the name has primes.</summary>
    private double Curve(Call call, Side side)
    {
        var (field, count, numbered) = sheet.Curves[call.Function];
        var (x, regions) = (Evaluate(call.Argument, side), sheet.Solution[field].Regions);
        var index = numbered ?? regions.Skip(1).Count(region => Number(region.From.Formula) <= x + (side == Side.Left ? -1e-9 : 1e-9));
        if (!derivatives.TryGetValue((field, count, index), out var formula))
        {
            formula = derivatives[(field, count, index)] = new Substitution(sheet.Model.Values).Apply(
                Enumerable.Range(0, count).Aggregate(regions[index].Value, (curve, _) => curve.Differentiate()).Formula);
        }

        return PreciseEvaluator.ToDouble(Substitution.At(formula, Rational.FromDouble(x)));
    }
}
