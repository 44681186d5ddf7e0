namespace Deflection.Core.Analyses;

/// <summary>
/// Turns masses into springs. At a frequency ω, a mass per length is a foundation of -mω², and a point mass a spring of -Mω².
/// One symbol stands for -ω², so the beam is checked as one on real springs.
/// </summary>
internal static class InertiaModel
{
    public static readonly Symbol Inertia = Symbol.Hidden("inertia");

    private static readonly Formula StandardGravity = Rational.Parse("9.80665");

    public static InvalidBeamException NoMass() => new(
        "mass", "the beam has no mass that can move. Give a mass per length as \"mass\", point masses as \"masses\", the \"density\" "
            + "of its section, or the load cases that are weights as \"massCases\".");

    public static BeamModel Of(OrderedBeam beam)
    {
        var model = Checked(beam.Given);
        var weighed = Weighed(beam);
        var (parts, supports) = (new List<RigidityPiece>(), beam.Model.WithoutMovements().Supports);
        foreach (var segment in weighed.Segments)
        {
            var (from, modulus) = (segment.From, segment.Flexibility.Foundation * weighed.Reference * Formula.Of(Inertia));
            foreach (var change in segment.Events.Append(new(segment.To, null!, LoadEdge.Point)))
            {
                if (weighed.Assumptions.Compare(change.At, from) != 0)
                {
                    parts.Add(new(from, change.At, modulus));
                    from = change.At;
                }

                // A couple stands for the real foundation.
                var intensity = change.Load is SpreadLoad spread
                    ? spread.Intensity * (spread.Field == Field.Shear ? Formula.Of(Inertia) : 1)
                    : 0;
                modulus += change.Edge == LoadEdge.Opens ? intensity : -intensity;
            }
        }

        foreach (var point in weighed.Model.Loads.OfType<PointLoad>())
        {
            var index = supports.FindIndex(support => weighed.Assumptions.Compare(support.At, point.At) == 0);
            var spring = point.Size * Formula.Of(Inertia);
            supports = index < 0 ? supports.Add(new(SupportKind.Spring, point.At, spring, Side: point.Side))
                : supports[index].FixesDeflection ? supports
                : supports.SetItem(index, supports[index] with { Stiffness = spring + (supports[index].Stiffness ?? 0) });
        }

        parts.RemoveAll(part => part.Value.IsZero);
        var isWhole = weighed.Boundaries.Count - 1 == parts.Count && parts.TrueForAll(part => part.Value.Equals(parts[0].Value));
        var axial = beam.Model.Loads.SelectMany(load => load is PointLoad point ? point.Components() : new[] { load })
            .Where(load => load.IsAxial);
        var sprung = beam.Model.KeepingSymbols() with
        {
            Foundation = isWhole
                ? RigidityModel.OfFoundation with { Whole = parts[0].Value }
                : RigidityModel.OfFoundation with { Parts = [.. parts] },
            Supports = supports,
            Loads = model.IsBeamColumn ? [.. axial] : [],
            Assumed = [new([.. weighed.Assumptions.Facts.Select(Formula.Of), .. weighed.Assumptions.Positive.Select(Formula.Of)])],
            Sections = [],
            Marks = [],
            Imperfection = null,
            MayMove = false,
        };
        return sprung.Slots().Exists(entry => entry.Formula.DependsOn(Inertia)) ? sprung : throw NoMass();
    }

    private static BeamModel Checked(BeamModel model) => model switch
    {
        { Material.HasMass: false } => throw NoMass(),
        { HasContact: true } =>
            throw new InvalidBeamException("supports", "a beam that can leave a support or its foundation has no natural frequencies."),
        { IsNonlinear: true } => throw new InvalidBeamException("theory",
            "frequencies are those of small movements about the straight beam, in first or second order."),
        _ => model,
    };

    /// <summary>A beam whose loads are all the masses, so that they come in order among its supports.</summary>
    private static OrderedBeam Weighed(OrderedBeam beam)
    {
        var (model, material) = (beam.Given, beam.Given.Material);
        if (material.Masses.FindIndex(point =>
            model.Joints.Exists(joint => !joint.IsHinge && joint.At.Equals(point.At))) is >= 0 and var onSlide)
        {
            throw new InvalidBeamException(new Place("masses", onSlide),
                "it is on a sliding joint, and so on neither part. Put it just beside it.");
        }

        var ground = beam.Segments.Where(segment => !segment.Flexibility.Foundation.IsZero)
            .Select(segment => new SpreadLoad(Field.Moment, segment.From, segment.To, segment.Flexibility.Foundation * beam.Reference));
        LoadModel[] ofDensity = material.Density is { } density
            ? [new SpreadLoad(Field.Shear, 0, model.Length, density) { IsSelfWeight = true }]
            : [];
        var masses = material.MassCases.SelectMany(part => OfCase(model, part.Case, part.Factor)).Concat(ofDensity)
            .Concat(material.Masses.Select(point => new PointLoad(Field.Shear, point.At, point.Mass)));
        var weighed = new OrderedBeam(model.Standing() with
        {
            Foundation = material.Mass,
            Loads = [.. masses, .. ground],
            Theory = Theory.FirstOrder,
            Assumed = model.Assumed.Add(new([.. beam.Assumptions.Facts.Select(Formula.Of)])),
        });
        return weighed.Unordered is var (first, second) ? throw new UndecidedOrderException(first, second, model.Wording) : weighed;
    }

    private static IEnumerable<LoadModel> OfCase(BeamModel model, string name, Formula factor)
    {
        var place = new Place("massCases", Key: name);
        var standard = model.Units == UnitSystem.None
            ? null
            : StandardGravity / UnitConversion.To(model.WorkingUnits, model).SizeOf(MaterialModel.OfGravity);
        var gravity = model.Material.Gravity ?? standard
            ?? throw new InvalidBeamException("gravity",
            "without units, a weight gives a mass only with the acceleration of gravity. Give it as \"gravity\".");
        var weights = (model.Material.Weights ?? model.Loads).Where(load => load.Case == name)
            .SelectMany(load => load is PointLoad point ? point.Components() : new[] { load })
            .Where(load => load is PointLoad or SpreadLoad && load.Field == Field.Shear).ToList();
        bool IsUpward(Formula? size) => size is not null && new Substitution(model.Values).Apply(size) is { IsConstant: true } number
            && PreciseEvaluator.Sign(number) < 0;
        if (model.Material.Density is not null && weights.Exists(load => load is SpreadLoad { IsSelfWeight: true }))
        {
            throw new InvalidBeamException(place,
                "this case holds the beam's own weight, which \"density\" would count again. Leave one out.");
        }

        return weights.Count == 0 ? throw new InvalidBeamException(place, "no standing force across the beam is in this case.")
            : weights.Exists(load =>
                load is SpreadLoad spread ? IsUpward(spread.Start) || IsUpward(spread.End) : IsUpward(((PointLoad)load).Size))
                ? throw new InvalidBeamException(place, "a load of this case acts upward, and so is no weight.")
            : weights.Select(load => load.Times(factor / gravity));
    }
}
