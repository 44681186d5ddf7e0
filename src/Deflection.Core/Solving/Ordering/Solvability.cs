namespace Deflection.Core.Solving;

/// <summary>Sees, without solving it, that a beam's exact solve can only succeed. That solve may then wait until it is needed.</summary>
internal static class Solvability
{
    // Each tapered span brings a logarithm of its own, which multiplies the cost of the exact solve; numbers must not wait for that.
    private const int MostTapersSolvedAtOnce = 4;

    /// <summary>False is no verdict: the exact solve then decides.</summary>
    public static bool IsPlainlySolvable(OrderedBeam ordered) =>
        IsHeld(ordered) && StaysSmall(ordered) && (!ordered.Model.Bending.HasRigidPart || ordered.Model.Structure is not null);

    /// <summary>
    /// An unloaded first-order beam that is a mechanism just if this one is: two springs stand for the foundation under each part.
    /// </summary>
    public static BeamModel OnSprings(OrderedBeam ordered)
    {
        var springs = new List<SupportModel>();
        var isHeld = false;
        foreach (var (station, segment) in ordered.Stations.Zip(ordered.Segments))
        {
            isHeld &= station.Joint is null;
            if (!isHeld && !segment.Flexibility.Foundation.IsZero)
            {
                springs.Add(new(SupportKind.Spring, ((2 * segment.From) + segment.To) / 3, Stiffness: 1));
                springs.Add(new(SupportKind.Spring, (segment.From + (2 * segment.To)) / 3, Stiffness: 1));
                isHeld = true;
            }
        }

        var model = ordered.Model.KeepingSymbols().Assuming([.. ordered.Assumptions.Facts.Select(Formula.Of)]);
        return model with
        {
            Theory = Theory.FirstOrder,
            Imperfection = null,
            Foundation = RigidityModel.OfFoundation,
            Bending = RigidityModel.OfBending with { Whole = 1 },
            Shear = RigidityModel.OfShear,
            Axial = RigidityModel.OfAxis with { Whole = 1 },
            Supports = model.Supports.AddRange(springs),
            Loads = ordered.HasAxialFields ? [new PointLoad(Field.AxialForce, 0, 1)] : [],
            Marks = [],
        };
    }

    /// <summary>
    /// Its places are numbers, its loads polynomials, and its stiffnesses in known ratios, so no formula can diverge or outgrow a
    /// limit.
    /// </summary>
    private static bool StaysSmall(OrderedBeam ordered)
    {
        static bool IsPlain(Formula formula) => formula.Size == 2 && !formula.HasAtoms && !formula.Denominator.Contains(Symbol.X);
        static bool IsPlainLoad(LoadModel load) => load is SpreadLoad spread
            ? IsPlain(spread.Start) && spread.To.IsRational && (spread.End is null || IsPlain(spread.End))
            : IsPlain(((PointLoad)load).Size);

        static bool ArePlain(IReadOnlyList<LoadEvent> events)
        {
            var plain = 0;
            while (plain < events.Count && events[plain].At.IsRational && IsPlainLoad(events[plain].Load))
            {
                plain++;
            }

            return plain == events.Count;
        }

        var isLong = ordered.Segments.Skip(MostTapersSolvedAtOnce).Any();
        foreach (var step in ordered.Steps)
        {
            var isSmall = step switch
            {
                Segment { To.IsRational: true, Flexibility: { Shear.IsRational: true } flexibility } segment =>
                    (flexibility.Bending.IsRational || (isLong && IsPlainTaper(segment)))
                    && IsPlain(flexibility.Axial) && !flexibility.Axial.DependsOn(Symbol.X) && ArePlain(segment.Events),
                Segment => false,
                Condition condition => IsPlain(condition.Target) && condition.Compliance is null or { IsRational: true },
                StationLoad jump => IsPlainLoad(jump.Load),
                _ => true,
            };
            if (!isSmall)
            {
                return false;
            }
        }

        return ordered.Model.Axial.Parts.IsEmpty || ordered.Segments.All(segment => segment.Flexibility.Axial.IsRational);
    }

    /// <summary>Whether its rigidity is made of linear factors in x alone, none of which is zero on it.</summary>
    private static bool IsPlainTaper(Segment segment)
    {
        Formula AtBothEnds(Formula factor) => Substitution.At(factor, segment.From) * Substitution.At(factor, segment.To);
        bool KeepsSign(Polynomial factor) =>
            factor.TotalDegree() == 1 && AtBothEnds(Formula.Of(factor)) is { IsRational: true, Factor.Sign: > 0 };

        var flexibility = segment.Flexibility.Bending;
        return flexibility.Variables.All(Symbol.X.Equals)
            && Factorizer.Factor(flexibility.Denominator).TrueForAll(each => KeepsSign(each.Factor));
    }

    /// <summary>
    /// A part between free hinges is held by two points, or by one and its rotation. With one of them less, it is held if the next part is.
    /// </summary>
    private static bool IsHeld(OrderedBeam ordered)
    {
        var points = 0;
        var turns = false;
        foreach (var station in ordered.Stations)
        {
            var isPoint = station.Support is { ResistsDeflection: true };
            var resistsTurning = station.Support is { ResistsRotation: true };
            if (station.Joint is not { IsElastic: false } joint)
            {
                points += isPoint ? 1 : 0;
                turns |= resistsTurning;
                continue;
            }

            var restraints = points + (turns ? 1 : 0);
            if (!joint.IsHinge || resistsTurning || restraints == 0)
            {
                return false;
            }

            points = restraints > 1 || isPoint ? 1 : 0;
            turns = false;
        }

        return points + (turns ? 1 : 0) > 1
            && (!ordered.HasAxialFields || ordered.Unknowns.Any(unknown => unknown.Field == Field.AxialForce));
    }
}
