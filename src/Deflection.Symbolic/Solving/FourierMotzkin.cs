using Row = (int Column, Deflection.Symbolic.Integer Value)[];

namespace Deflection.Symbolic;

/// <summary>
/// Exact elimination on strict inequalities p &gt; 0, with each monomial taken as an unknown of its own.
/// That decides linear ones completely, and proves only true things about the others.
/// </summary>
internal sealed class FourierMotzkin
{
    private const int BoundBits = 80;

    private readonly Dictionary<Polynomial, int> columns;
    private readonly List<Row> rows;
    private readonly Func<Polynomial, bool> isPositive;

    public FourierMotzkin(IEnumerable<Polynomial> facts, Func<Polynomial, bool> isPositiveMonomial)
    {
        columns = [];
        rows = [];
        isPositive = isPositiveMonomial;
        foreach (var fact in facts)
        {
            Add(fact);
        }
    }

    private FourierMotzkin(FourierMotzkin other)
    {
        columns = new(other.columns);
        rows = [.. other.rows];
        isPositive = other.isPositive;
    }

    public bool IsFeasible => Eliminate(_ => false) is not null;

    /// <summary>Whether p &gt;= 0 follows.</summary>
    public bool Implies(Polynomial p)
    {
        var opposite = new FourierMotzkin(this);
        opposite.Add(-p);
        return !opposite.IsFeasible;
    }

    /// <summary>What follows for the kept monomials alone; null if the inequalities contradict each other.</summary>
    public List<Polynomial>? Project(Func<Polynomial, bool> keep)
    {
        var monomials = columns.OrderBy(column => column.Value).Select(column => column.Key).ToArray();
        var kept = Array.ConvertAll(monomials, monomial => keep(monomial));
        return Eliminate(column => kept[column])?
            .Select(row => row.Aggregate(Polynomial.Zero, (sum, entry) => Polynomial.Combine(1, sum, entry.Value, monomials[entry.Column])))
            .Distinct().ToList();
    }

    private static Integer ValueIn(Row row, int column)
    {
        foreach (var entry in row)
        {
            if (entry.Column == column)
            {
                return entry.Value;
            }
        }

        return 0;
    }

    private static Row Cancel(Row above, Row below, int column)
    {
        var p = -ValueIn(below, column);
        var q = ValueIn(above, column);
        var sum = new List<(int Column, Integer Value)>();
        var content = (Integer)0;
        for (int i = 0, j = 0; i < above.Length || j < below.Length;)
        {
            var next = Math.Min(i < above.Length ? above[i].Column : int.MaxValue, j < below.Length ? below[j].Column : int.MaxValue);
            var value = (i < above.Length && above[i].Column == next ? p * above[i++].Value : 0)
                + (j < below.Length && below[j].Column == next ? q * below[j++].Value : 0);
            if (!value.IsZero)
            {
                sum.Add((next, value));
                content = Integer.Gcd(content, value);
            }
        }

        return [.. sum.Select(entry => (entry.Column, entry.Value / content))];
    }

    private void Add(Polynomial fact)
    {
        Row row =
        [
            .. Enumerable.Range(0, fact.Count).Select(term => (Column: ColumnOf(fact.Monomial(term)), fact.Coefficient(term)))
                .OrderBy(entry => entry.Column)
        ];
        rows.Add(row);
    }

    private int ColumnOf(Polynomial monomial)
    {
        if (columns.TryGetValue(monomial, out var column))
        {
            return column;
        }

        columns[monomial] = column = columns.Count;
        if (isPositive(monomial))
        {
            rows.Add([(column, 1)]);
        }

        // Close bounds on a number such as sqrt(2) tie sqrt(2) L to L.
        if (monomial.HasAtoms
            && monomial.Collect(variable => variable is Atom { IsConstant: true })[0] is ({ IsOne: false } number, var rest)
            && isPositive(rest))
        {
            var value = PreciseEvaluator.ToRational(Formula.Of(number), BoundBits);
            var margin = value.Abs() / ((Rational)2).Pow(BoundBits / 2);
            var low = value - margin;
            var high = value + margin;
            Add(Polynomial.Combine(low.Denominator, monomial, -low.Numerator, rest));
            Add(Polynomial.Combine(-high.Denominator, monomial, high.Numerator, rest));
        }

        return column;
    }

    private List<Row>? Eliminate(Func<int, bool> keep)
    {
        var current = rows;
        var above = new int[columns.Count];
        var below = new int[columns.Count];
        while (!current.Exists(row => row.Length == 0))
        {
            StepBudget.Spend(current.Count);
            Array.Clear(above);
            Array.Clear(below);
            foreach (var row in current)
            {
                foreach (var (column, value) in row)
                {
                    (value.Sign > 0 ? above : below)[column]++;
                }
            }

            var chosen = -1;
            var fewest = long.MaxValue;
            for (var column = 0; column < above.Length; column++)
            {
                var made = (long)above[column] * below[column];
                (chosen, fewest) = above[column] + below[column] > 0 && made < fewest && !keep(column) ? (column, made) : (chosen, fewest);
            }

            if (chosen < 0)
            {
                return current;
            }

            // An unknown that is bounded on one side only can satisfy all its rows.
            if (fewest == 0)
            {
                current = current.FindAll(row =>
                    !Array.Exists(row, entry => (above[entry.Column] == 0 || below[entry.Column] == 0) && !keep(entry.Column)));
                continue;
            }

            Limits.Check(current.Count + fewest, Limits.Inequalities, "number of inequalities that the assumptions lead to");
            var sides = current.ToLookup(row => ValueIn(row, chosen).Sign);
            current = [.. sides[0]];
            foreach (var row in sides[1].SelectMany(upper => sides[-1].Select(lower => Cancel(upper, lower, chosen))))
            {
                StepBudget.Spend(current.Count / 8);
                if (!current.Exists(other => other.AsSpan().SequenceEqual(row)))
                {
                    current.Add(row);
                }
            }
        }

        return null;
    }
}
