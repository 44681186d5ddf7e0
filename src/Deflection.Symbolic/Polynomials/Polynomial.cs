using System.Text;

namespace Deflection.Symbolic;

/// <summary>An immutable sparse polynomial with integer coefficients, over exactly the variables that occur in it.</summary>
internal sealed class Polynomial : IEquatable<Polynomial>
{
    public static readonly Polynomial Zero = new([], new TermList(0, 0));
    public static readonly Polynomial One = new([], new TermList(0, [], [1], 1));

    private readonly TermList terms;

    private Polynomial(Variable[] variables, TermList terms)
    {
        Variables = variables;
        this.terms = terms;
    }

    /// <summary>In ascending order. Not to be changed.</summary>
    public Variable[] Variables { get; }

    public ref readonly TermList Terms => ref terms;

    public int Count => terms.Count;

    public bool IsZero => Count == 0;

    public bool IsConstant => Variables.Length == 0;

    public bool IsOne => IsConstant && Count == 1 && Leading.IsOne;

    public bool HasAtoms => Variables.Length > 0 && Variables[^1].IsAtom;

    public Integer Leading => IsZero ? 0 : terms.Coefficient(0);

    public static Polynomial operator +(Polynomial a, Polynomial b) => Combine(1, a, 1, b);

    public static Polynomial operator -(Polynomial a, Polynomial b) => Combine(1, a, -1, b);

    public static Polynomial operator -(Polynomial a) => a.Scale(-1, 1);

    public static Polynomial operator *(Polynomial a, Polynomial b)
    {
        if (a.IsConstant || b.IsConstant)
        {
            return a.IsConstant ? b.Scale(a.Leading, 1) : a.Scale(b.Leading, 1);
        }

        Limits.Check((long)a.Count * b.Count, Limits.ProductSteps, "number of terms in a product");
        var (few, many) = a.Count <= b.Count ? (a, b) : (b, a);
        var variables = Monomials.Union(a.Variables, b.Variables);
        return new(variables, TermList.Multiply(few.Over(variables), 0, few.Count, many.Over(variables)));
    }

    public static Polynomial Constant(Integer value)
    {
        if (value.IsZero)
        {
            return Zero;
        }

        return value.IsOne ? One : new([], new TermList(0, [], [value], 1));
    }

    public static Polynomial Of(Variable variable, int exponent = 1)
    {
        Limits.Check(exponent, Limits.Degree, "degree of a formula");
        var terms = new TermList(1, 1);
        Monomials.Set(terms.Append(1), 0, exponent);
        return exponent == 0 ? One : new([variable], terms);
    }

    /// <summary>Builds a polynomial from ordered terms, dropping the variables that they do not use.</summary>
    public static Polynomial From(Variable[] variables, in TermList terms)
    {
        Span<ulong> used = terms.Words <= 32 ? stackalloc ulong[terms.Words] : new ulong[terms.Words];
        for (var term = 0; term < terms.Count; term++)
        {
            var monomial = terms.Monomial(term);
            for (var word = 0; word < used.Length; word++)
            {
                used[word] |= monomial[word];
            }
        }

        Span<int> targets = variables.Length <= 128 ? stackalloc int[variables.Length] : new int[variables.Length];
        var count = 0;
        for (var i = 0; i < variables.Length; i++)
        {
            targets[i] = Monomials.Get(used, i) == 0 ? -1 : count++;
        }

        if (count == 0 || count == variables.Length)
        {
            if (count > 0)
            {
                return new(variables, terms);
            }

            return terms.Count == 0 ? Zero : Constant(terms.Coefficient(0));
        }

        var kept = new Variable[count];
        for (var i = 0; i < variables.Length; i++)
        {
            if (targets[i] >= 0)
            {
                kept[targets[i]] = variables[i];
            }
        }

        return new(kept, terms.Repack(targets, count));
    }

    /// <summary>p × a + q × b.</summary>
    public static Polynomial Combine(Integer p, Polynomial a, Integer q, Polynomial b)
    {
        var variables = Monomials.Union(a.Variables, b.Variables);
        return From(variables, TermList.Combine(p, a.Over(variables), q, b.Over(variables)));
    }

    /// <summary>The terms packed over a superset of the variables.</summary>
    public TermList Over(Variable[] variables)
    {
        if (variables.Length == Variables.Length)
        {
            return terms;
        }

        Span<int> targets = Variables.Length <= 128 ? stackalloc int[Variables.Length] : new int[Variables.Length];
        for (int i = 0, j = 0; i < Variables.Length; i++)
        {
            while (!variables[j].Equals(Variables[i]))
            {
                j++;
            }

            targets[i] = j++;
        }

        return terms.Repack(targets, variables.Length);
    }

    public Polynomial Scale(Integer multiplier, Integer divisor)
    {
        if (multiplier == divisor || IsZero)
        {
            return this;
        }

        return IsConstant || multiplier.IsZero
            ? Constant(Leading * multiplier / divisor)
            : new(Variables, terms.Scale(multiplier, divisor));
    }

    public Polynomial Pow(int exponent)
    {
        var power = exponent == 0 ? One : this;
        for (var i = 1; i < exponent; i++)
        {
            power *= this;
        }

        return power;
    }

    public Integer Coefficient(int term) => terms.Coefficient(term);

    public int Exponent(int term, int variable) => Monomials.Get(terms.Monomial(term), variable);

    public int IndexOf(Variable variable)
    {
        var index = Variables.Length - 1;
        while (index >= 0 && !Variables[index].Equals(variable))
        {
            index--;
        }

        return index;
    }

    public bool Contains(Variable variable) => IndexOf(variable) >= 0;

    public bool Equals(Polynomial? other)
    {
        if (ReferenceEquals(this, other))
        {
            return true;
        }

        var same = other is not null && Count == other.Count && Variables.Length == other.Variables.Length;
        for (var term = 0; same && term < Count; term++)
        {
            same = Coefficient(term) == other!.Coefficient(term)
                && Monomials.Compare(terms.Monomial(term), other.terms.Monomial(term)) == 0;
        }

        for (var i = 0; same && i < Variables.Length; i++)
        {
            same = Variables[i].Equals(other!.Variables[i]);
        }

        return same;
    }

    public override bool Equals(object? obj) => Equals(obj as Polynomial);

    public override int GetHashCode()
    {
        var hash = Count;
        foreach (var variable in Variables)
        {
            hash = (hash * 31) + variable.GetHashCode();
        }

        for (var term = 0; term < Math.Min(Count, 4); term++)
        {
            hash = (hash * 31) + Coefficient(term).GetHashCode();
            foreach (var word in terms.Monomial(term))
            {
                hash = (hash * 31) + word.GetHashCode();
            }
        }

        return hash;
    }

    /// <summary>A text that is equal just for equal polynomials; atoms build their keys from it.</summary>
    public override string ToString()
    {
        var text = new StringBuilder().AppendJoin(',', Variables.Select(variable => variable.Key));
        for (var term = 0; term < Count; term++)
        {
            text.Append(';').Append(Coefficient(term).ToString());
            for (var i = 0; i < Variables.Length; i++)
            {
                text.Append(' ').Append(Exponent(term, i));
            }
        }

        return text.ToString();
    }
}
