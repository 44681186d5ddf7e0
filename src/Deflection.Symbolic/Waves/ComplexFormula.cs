namespace Deflection.Symbolic;

/// <summary>A formula with a real and an imaginary part.</summary>
internal sealed record ComplexFormula(Formula Real, Formula Imaginary)
{
    public static readonly ComplexFormula One = new(1, 0);

    /// <summary>Whether it is all real or all imaginary.</summary>
    public bool IsPure => Real.IsZero || Imaginary.IsZero;

    public static ComplexFormula operator *(ComplexFormula a, ComplexFormula b) =>
        new((a.Real * b.Real) - (a.Imaginary * b.Imaginary), (a.Real * b.Imaginary) + (a.Imaginary * b.Real));

    public static ComplexFormula Sum(IReadOnlyCollection<ComplexFormula> terms) =>
        new(Formula.Sum(terms.Select(term => term.Real)), Formula.Sum(terms.Select(term => term.Imaginary)));

    /// <summary>The real part of a quotient.</summary>
    public Formula Over(ComplexFormula divisor)
    {
        if (divisor.IsPure)
        {
            return divisor.Real.IsZero ? Imaginary / divisor.Imaginary : Real / divisor.Real;
        }

        return ((Real * divisor.Real) + (Imaginary * divisor.Imaginary)) / (divisor.Real.Pow(2) + divisor.Imaginary.Pow(2));
    }
}
