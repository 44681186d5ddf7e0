namespace Deflection.Core.Solving;

/// <summary>
/// Checks the formulas that hold x: a rigidity must stay positive and a load finite, since an antiderivative would step over a
/// pole unnoticed.
/// </summary>
internal static class ShapeChecks
{
    /// <summary>Returns the assumptions, with whatever more it takes for the checks to pass.</summary>
    public static Assumptions Check(BeamModel model, Assumptions assumptions)
    {
        foreach (var (section, place) in model.Sections.Select((section, i) => (section, section.PlaceOf(i))))
        {
            var sizes = section.Keys.Select(key => (Key: key, Value: section.Sizes[key], Fault: "it must be positive"));
            foreach (var (key, value, fault) in sizes.Concat(section.Margins))
            {
                assumptions = Rigidity(place.Dot(key), new(section.From ?? 0, section.To ?? model.Length, value), assumptions, fault);
            }
        }

        foreach (var rigidity in model.Rigidities.Where(rigidity => rigidity.VariesWithX))
        {
            assumptions = rigidity.Given(model.Length).Aggregate(assumptions, (known, given) => Rigidity(given.Place, given.Piece, known));
        }

        var index = 0;
        foreach (var load in model.Loads)
        {
            if (load is SpreadLoad { Start: { IsRational: false } intensity } spread
                && (intensity.HasAtoms || intensity.Denominator.Contains(Symbol.X)))
            {
                assumptions = Finite(new("loads", index), intensity, spread.From, spread.To, assumptions);
            }

            index++;
        }

        return assumptions;
    }

    /// <summary>Whether a rigidity vanishes, or a load has a pole, at an end of its interval. The result may be finite even so.</summary>
    public static bool MayDiverge(BeamModel model)
    {
        static bool AtAnEnd(Polynomial p, Formula from, Formula to) => Vanishes(p, from) || Vanishes(p, to);

        var tapers = model.Rigidities.Where(rigidity => rigidity.VariesWithX).SelectMany(rigidity => rigidity.Given(model.Length));
        return tapers.Any(given => AtAnEnd(given.Piece.Value.Numerator, given.Piece.From, given.Piece.To))
            || model.Loads.Exists(load => load is SpreadLoad spread && AtAnEnd(spread.Start.Denominator, spread.From, spread.To));
    }

    /// <summary>
    /// Whether the checks pass for all values of some symbols that meet the assumptions, so that none need be made for each.
    /// </summary>
    public static bool IsSettled(BeamModel model, Assumptions assumptions, IReadOnlyCollection<Symbol> varying)
    {
        var known = assumptions.WithPositive([Symbol.X]);
        bool Varies(params Formula[] formulas) => formulas.SelectMany(formula => formula.Symbols).Except([Symbol.X]).Any(varying.Contains);
        bool KeepsItsSign(Polynomial p) => !PowersOfX.HoldsX(p) || Factorizer.Factor(PowersOfX.Shape(p))
            .TrueForAll(
                part => PowersOfX.Of(Formula.Of(part.Factor)) is { Length: <= 2 } || known.SignOfCoefficients(part.Factor) is not null);
        bool StaysFinite(Formula formula) => KeepsItsSign(formula.Denominator)
            && formula.Variables.Where(PowersOfX.IsFunctionOfX).Cast<Atom>().All(atom =>
            atom is not FunctionAtom { Function: Function.Tan } && atom.Parts.All(StaysFinite)
                && (atom.Domain is not { } domain || KeepsItsSign(domain.Numerator)));

        var tapers = model.Rigidities.SelectMany(rigidity => rigidity.Given(model.Length)).Select(given => given.Piece);
        return tapers.All(piece =>
            !Varies(piece.Value, piece.From, piece.To) || (StaysFinite(piece.Value) && KeepsItsSign(piece.Value.Numerator)))
            && model.Loads.OfType<SpreadLoad>().All(load => !Varies(load.Start, load.From, load.To) || StaysFinite(load.Start));
    }

    public static bool Vanishes(Polynomial p, Formula x) =>
        !p.IsConstant && PowersOfX.HoldsX(p) && Attempt.IfDefined(() => Substitution.At(Formula.Of(p), x)).Value?.IsZero != false;

    private static Assumptions Rigidity(Place place, RigidityPiece piece, Assumptions assumptions, string fault = "it must be positive")
    {
        if (!piece.Value.DependsOn(Symbol.X))
        {
            return assumptions;
        }

        assumptions = Finite(place, piece.Value, piece.From, piece.To, assumptions);
        assumptions = WithoutZeros(
            place,
            $"{fault}{(fault.StartsWith("it ", StringComparison.Ordinal) ? ", but vanishes" : "")}",
            piece.Value.Numerator,
            piece.From,
            piece.To,
            assumptions);
        return Positive(place, fault, Substitution.At(piece.Value, (piece.From + piece.To) / 2), assumptions);
    }

    private static Assumptions Finite(Place place, Formula formula, Formula from, Formula to, Assumptions assumptions)
    {
        assumptions = WithoutZeros(place, "it divides by zero", formula.Denominator, from, to, assumptions);
        foreach (var atom in formula.Variables.Where(PowersOfX.IsFunctionOfX).Cast<Atom>())
        {
            assumptions = atom.Parts.Aggregate(assumptions, (known, part) => Finite(place, part, from, to, known));
            if (atom is FunctionAtom { Function: Function.Tan } tangent)
            {
                assumptions = WithoutZeros(
                    place, "its tangent is infinite", Elementary.Cos(tangent.Argument).Numerator, from, to, assumptions);
            }

            if (atom.Domain is { } positive)
            {
                var fault = atom is FunctionAtom { Function: Function.Arcsin }
                    ? "it takes the arcsine of a number beyond -1 to 1"
                    : "it takes the root or logarithm of a negative number";
                var mayTouchZero = atom is RadicalAtom or FunctionAtom { Function: Function.Arcsin };
                assumptions = WithoutZeros(place, fault, positive.Numerator, from, to, assumptions, mayTouchZero);
                assumptions = Positive(place, fault, Substitution.At(positive, ((from * 4) + (to * 3)) / 7), assumptions);
            }
        }

        return assumptions;
    }

    private static Assumptions Positive(Place place, string fault, Formula value, Assumptions assumptions) => assumptions.Sign(value) switch
    {
        > 0 => assumptions,
        null => assumptions.With(value),
        _ => throw new InvalidBeamException(place, $"{fault}, within its interval."),
    };

    private static Assumptions WithoutZeros(
        Place place, string fault, Polynomial p, Formula from, Formula to, Assumptions assumptions, bool touchingIsAllowed = false)
    {
        foreach (var (factor, _) in PowersOfX.HoldsX(p)
            ? Factorizer.Factor(PowersOfX.Shape(p)).Where(f => !touchingIsAllowed || f.Count % 2 == 1)
            : [])
        {
            // Where the symbols leave it open, the check is made again when they are given values.
            var crossings = StepBudget.Within(2_000_000, () => new SignChanges(from, to, assumptions).Of(factor));
            if (crossings?.Find(crossing => crossing.IsCertain) is { } zero)
            {
                throw new InvalidBeamException(place, $"{fault} at x = {assumptions.Wording.Place(zero.At)}.");
            }

            if (crossings is { Count: > 0 } && PowersOfX.Of(Formula.Of(factor)) is { Length: 2 })
            {
                var first = Substitution.At(Formula.Of(factor), from);
                var last = Substitution.At(Formula.Of(factor), to);
                assumptions = assumptions.With((assumptions.Sign(first), assumptions.Sign(last)) switch
                {
                    ({ } sign and not 0, _) => last * sign,
                    (_, { } sign and not 0) => first * sign,
                    _ => first * last,
                });
            }
        }

        return assumptions;
    }
}
