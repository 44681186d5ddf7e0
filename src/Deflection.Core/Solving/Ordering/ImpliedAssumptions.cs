using System.Collections.Immutable;

namespace Deflection.Core.Solving;

/// <summary>
/// Checks each formula of a beam, and gathers what they imply: sizes are positive, positions lie on the beam, intervals run left
/// to right.
/// </summary>
internal sealed class ImpliedAssumptions
{
    private readonly List<(Place Place, Formula Positive, Func<string> Fault)> open = [];
    private readonly BeamModel model;
    private readonly Assumptions plain;

    private ImpliedAssumptions(BeamModel model, Assumptions plain)
    {
        this.model = model;
        this.plain = plain;
    }

    public static Assumptions Of(BeamModel model)
    {
        Limits.Check(model.Loads.Count, BeamModel.MostLoads, "number of loads");
        Limits.Check(
            model.Supports.Count + model.Joints.Count + model.Bending.Parts.Count + model.Shear.Parts.Count + model.Axial.Parts.Count
            + model.Foundation.Parts.Count,
            BeamModel.MostSupports,
            "number of supports, joints and sections");

        // A number that lies on the beam implies nothing, and a long beam has little else.
        var slots = new List<(FormulaSlot Slot, Formula Formula)>();
        model.Visit((slot, formula) =>
        {
            if (slot.Kind == SlotKind.Coordinate && formula.IsRational)
            {
                return;
            }

            if (!(slot.Kind == SlotKind.Position && formula.IsRational && model.Length.IsRational && formula.Factor.Sign >= 0
                && formula.Factor <= model.Length.Factor))
            {
                slots.Add((slot, formula));
            }
        });
        slots.AddRange(model.Marks.Select(mark => (FormulaSlot.Position(new("at")), mark)));
        var premises = new ImpliedAssumptions(model, new(PositiveSymbols(slots), []) { GivenWording = model.Wording });
        foreach (var (slot, formula) in slots)
        {
            premises.Check(slot, formula);
        }

        premises.CheckIntervals();
        var known = premises.Combine();
        return model.Structure is { } structure ? known.With(structure.Facts(known, model.Values)) : known;
    }

    /// <summary>The assumptions with one more position on the beam, at which a result is asked for.</summary>
    public static Assumptions WithPosition(Assumptions assumptions, BeamModel model, Formula at)
    {
        if (at.DependsOn(Symbol.X))
        {
            throw new InvalidBeamException("at", "a position cannot hold the coordinate x.");
        }

        assumptions = at.IsConstant ? assumptions : assumptions.WithPositive(at.Symbols);
        foreach (var margin in (ReadOnlySpan<Formula>)[at, model.Length - at])
        {
            assumptions = assumptions.Sign(margin) switch
            {
                null => assumptions.With(margin),
                >= 0 => assumptions,
                _ => throw new InvalidBeamException("at", Outside(at, model)),
            };
        }

        return assumptions;
    }

    private static string Outside(Formula at, BeamModel model) =>
        $"{model.Wording.Place(at)} is outside the {(model.MemberName is { } name ? $"member {name}" : "beam")}, which runs from 0 to "
            + $"{model.Wording.Place(model.Length)}.";

    private static ImmutableHashSet<Symbol> PositiveSymbols(List<(FormulaSlot Slot, Formula Formula)> slots)
    {
        var all = new Dictionary<Symbol, Place>();
        var positive = ImmutableHashSet.CreateBuilder<Symbol>();
        foreach (var (slot, formula) in slots)
        {
            if (!slot.MayHoldX && formula.DependsOn(Symbol.X))
            {
                throw new InvalidBeamException(
                    slot.Place, "x is the coordinate along the beam, and cannot stand here. Use another name, such as a.");
            }

            foreach (var symbol in formula.IsRational ? [] : formula.Symbols.Where(symbol => !symbol.Equals(Symbol.X)))
            {
                if (slot.MayHoldX)
                {
                    RunTogetherNames.RequireNoHiddenX(symbol, slot.Place);
                }

                all.TryAdd(symbol, slot.Place);
                if (slot.HasPositiveSymbols)
                {
                    positive.Add(symbol);
                }
            }
        }

        Limits.Check(all.Count, Limits.Symbols, "number of symbols");
        RunTogetherNames.RequireNoneRunTogether(all);
        return positive.ToImmutable();
    }

    private void Check(FormulaSlot slot, Formula formula)
    {
        string Amount() => model.Wording.Amount(formula, slot.Dimension);

        if (slot.MayHoldX)
        {
            Limits.Check(
                Math.Max(formula.Numerator.Degree(Symbol.X), formula.Denominator.Degree(Symbol.X)),
                Limits.Exponent,
                "degree in x of a load or rigidity");
        }

        if (formula.HasAtoms && formula.IsConstant && new PreciseEvaluator().TryEvaluate(formula) is null)
        {
            throw new InvalidBeamException(slot.Place, $"{Wording.AsTyped(formula)} is not a real, finite number.");
        }

        if (slot.Kind == SlotKind.Position)
        {
            Require(slot.Place, formula, allowZero: true, () => Outside(formula, model));
            Require(slot.Place, model.Length - formula, allowZero: true, () => Outside(formula, model));
        }
        else if (slot.MayBeZero && !formula.DependsOn(Symbol.X))
        {
            Require(slot.Place, formula, allowZero: true, () => $"it must be positive or zero, but is {Amount()}.");
        }
        else if (slot.Kind == SlotKind.Angle && formula.IsConstant && Math.Abs(PreciseEvaluator.ToDouble(formula / Elementary.Pi)) > 2)
        {
            throw new InvalidBeamException(
                slot.Place,
                $"{Wording.AsTyped(formula)} radians is more than a full turn. "
                + $"For degrees, write {Wording.AsTyped(formula)} deg.");
        }
        else if (slot.HasPositiveSymbols && slot.Kind != SlotKind.Coordinate && !formula.DependsOn(Symbol.X))
        {
            Require(slot.Place, formula, allowZero: false, () => $"it must be positive, but is {Amount()}.");
        }
    }

    private void CheckIntervals()
    {
        void Check(Place place, Formula from, Formula to) =>
            Require(
                place,
                to - from,
                allowZero: false,
                () => $"it runs from {model.Wording.Place(from)} to {model.Wording.Place(to)}, "
                    + "but an interval must run from left to right.");

        var index = 0;
        foreach (var load in model.Loads)
        {
            if (load is SpreadLoad spread)
            {
                Check(new("loads", index), spread.From, spread.To);
            }
            else if (load is MovingLoad moving)
            {
                CheckAxles(new("loads", index), moving);
            }

            index++;
        }

        foreach (var (section, place) in model.Sections.Select((section, i) => (section, section.PlaceOf(i))))
        {
            Check(place, section.From ?? 0, section.To ?? model.Length);
            foreach (var (key, margin, fault) in section.Margins.Where(margin => !margin.Margin.DependsOn(Symbol.X)))
            {
                Require(place.Dot(key), margin, allowZero: true, () => $"{fault}.");
            }
        }

        foreach (var (part, place) in model.Rigidities.Concat([model.Material.Mass, model.Material.PlasticMoment])
            .Where(kind => !kind.Parts.IsEmpty).SelectMany(kind => kind.Given(model.Length)))
        {
            Check(place, part.From, part.To);
        }

        for (var i = 0; i < model.Assumed.Count; i++)
        {
            foreach (var fact in model.Assumed[i].Positive)
            {
                if (fact.DependsOn(Symbol.X))
                {
                    throw new InvalidBeamException(new Place("assume", i), "an assumption cannot hold the coordinate x.");
                }

                Require(
                    new("assume", i),
                    fact,
                    allowZero: true,
                    () => "it contradicts the other assumptions, or that every position lies on the beam and every size is positive.");
            }
        }
    }

    private void CheckAxles(Place place, MovingLoad load)
    {
        Limits.Check(load.Axles.Count, MovingLoad.MostAxles, "number of axles");
        if (load is { Axles.IsEmpty: true, Lane: null })
        {
            throw new InvalidBeamException(place.Dot("axles"), "a moving load needs an axle or a lane load.");
        }

        for (var i = 1; i < load.Axles.Count; i++)
        {
            var (before, offset) = (load.Axles[i - 1].Offset, load.Axles[i].Offset);
            Require(
                place.Dot(FormattableString.Invariant($"axles[{i}].offset")),
                offset - before,
                allowZero: false,
                () => "the axles are out of order: each offset must be larger than the one before, "
                    + $"but {model.Wording.Place(offset)} follows {model.Wording.Place(before)}.");
        }
    }

    private void Require(Place place, Formula positive, bool allowZero, Func<string> fault)
    {
        var sign = positive.IsRational ? positive.Factor.Sign : plain.SignOfCoefficients(plain.FactOf(positive));
        if (sign is null)
        {
            open.Add((place, positive, fault));
        }
        else if (sign < 0 || (sign == 0 && !allowZero))
        {
            throw new InvalidBeamException(place, fault());
        }
    }

    private Assumptions Combine()
    {
        var all = plain.With(open.Select(next => next.Positive));
        if (all.IsConsistent && all.Facts.TrueForAll(fact => fact.TotalDegree() == 1))
        {
            return all;
        }

        // One at a time, to name the first that fails. What the user assumes goes first, so that a position can be found outside.
        var sofar = plain;
        foreach (var (place, positive, fault) in open.OrderBy(next => next.Place.Name != "assume"))
        {
            if (sofar.Sign(positive) < 0 || !(sofar = sofar.With(positive)).IsConsistent)
            {
                throw new InvalidBeamException(
                    place,
                    fault() + (place.Name == "assume" ? "" : " To hold, it would contradict the assumptions or the other positions."));
            }
        }

        return sofar;
    }
}
