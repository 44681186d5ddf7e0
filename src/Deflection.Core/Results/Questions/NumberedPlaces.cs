namespace Deflection.Core.Results;

/// <summary>Places that are given as numbers on a beam in symbols. Whoever writes x = 2 for L/2 means the beam whose L is 4.</summary>
internal static class NumberedPlaces
{
    public static bool IsNumber(Formula place) => place is { IsConstant: true, IsZero: false };

    /// <summary>Whether one value is asked for at such a place, and the beam's values make two places meet.</summary>
    public static bool AreAtLimit(SolvedBeam beam, Query question) =>
        HasOne(beam, question) && ValueRules.AreAtLimit(question.Known(beam), beam.Model.Values);

    /// <summary>The question with each such place as a part of the length; null where there is no such reading.</summary>
    public static Query? InProportion(SolvedBeam beam, Query question)
    {
        var length = beam.Model.Length;
        var valued = HasOne(beam, question) && !length.IsConstant ? new Substitution(beam.Model.Values).Apply(length) : null;
        return valued is { IsConstant: true, IsZero: false }
            ? question.Map(place => place.IsConstant ? place * length / valued : place)
            : null;
    }

    /// <summary>Whether two formulas give the same for the beam's values.</summary>
    public static bool Agree(SolvedBeam beam, Formula a, Formula b)
    {
        var numbers = new Substitution(beam.Model.Values);
        return Attempt.IfDefined(() => numbers.Apply(a)).Value is { } first && Attempt.IfDefined(() => numbers.Apply(b)).Value is { } second
            && (Equality.IsZero(first - second, Assumptions.None)
                || ((first - second).Contains<ApproximateAtom>()
                    && RelativeError.TermByTerm(first, second) <= ApproximateAtom.RelativeError));
    }

    private static bool HasOne(SolvedBeam beam, Query question) =>
        !beam.Model.Values.IsEmpty && !question.IsCurve && Array.Exists(question.Places, IsNumber);
}
