namespace Deflection.Core.Model;

/// <summary>Puts a beam's sections in the place of the symbols I, A and A_s, and turns its self-weight into a plain load.</summary>
internal static class SectionExpansion
{
    public static readonly Symbol Area = new("A");
    public static readonly Symbol SecondMoment = new("I");

    public static readonly (Symbol Symbol, Dimension Dimension)[] Placeholders =
        [(SecondMoment, new(0, 4)), (Area, new(0, 2)), (new("A_s"), new(0, 2))];

    public static BeamModel Expanded(this BeamModel model)
    {
        if (model.IsExpanded || (model.Sections.IsEmpty && !model.HasSelfWeight))
        {
            return model;
        }

        static LoadModel Plain(LoadModel load) =>
            load is SpreadLoad { IsSelfWeight: true } weight
                ? weight with { Start = weight.Start * Formula.Of(Area), IsSelfWeight = false }
                : load;

        model = model with { Loads = model.Loads.ConvertAll(Plain), IsExpanded = true };
        model = model.IsLayered() ? WithLayersLoaded(model) : model;
        var whole = model.Sections.Find(section => section.From is null);
        model = model.Sections.Exists(section => section != whole) ? ByParts(model, whole) : model;
        return model.Sections.IsEmpty ? model : model.Map((slot, formula) =>
            slot.Place.Name == "section" || !Holds(formula) || model.Sections.Count > 1 ? formula : In(model.Sections[0], formula));
    }

    /// <summary>Whether I, A and A_s stand for the sections at a place in a beam, so that no value may replace them there.</summary>
    public static bool HasPlaceholdersAt(this BeamModel model, FormulaSlot slot)
    {
        var isPartAmongParts = slot is { Kind: SlotKind.Rigidity, Place.Key: not null } && model.Sections is not [{ From: null }];
        return model.Placeholders.Length > 0 && slot.Place.Name != "section" && !isPartAmongParts;
    }

    public static bool IsLayered(this BeamModel model) => model.Sections.Exists(section => section.Shape == SectionShape.Layers);

    /// <summary>The beam whose stresses are those of one layer, counted from 1 at the top.</summary>
    public static BeamModel InLayer(this BeamModel model, int layer) =>
        model.IsLayered() && layer > 0 && model.Sections.TrueForAll(section => layer <= section.Sizes.Count / 3)
            ? model with { Sections = model.Sections.ConvertAll(section => section with { StressedLayer = layer - 1 }) }
            : throw new InvalidBeamException(
                "section", FormattableString.Invariant($"it has no layer {layer}. Layers count from 1 at the top."));

    public static bool IsPlaceholder(Symbol symbol) => Array.Exists(Placeholders, placeholder => placeholder.Symbol.Equals(symbol));

    public static bool Holds(Formula formula) => Array.Exists(Placeholders, placeholder => formula.DependsOn(placeholder.Symbol));

    private static Formula In(SectionModel section, Formula formula)
    {
        if (section.Shape == SectionShape.Layers)
        {
            return In(new LayeredSection(section), formula);
        }

        var properties = section.Properties;
        var shearArea = properties.ShearArea
            ?? (formula.DependsOn(Placeholders[2].Symbol)
                ? throw SectionProperties.Lacks(section, "shearArea", "symbol A_s")
                : Formula.Zero);
        Formula[] values = [properties.SecondMoment, properties.Area, shearArea];
        return new Substitution(Placeholders.Zip(values).ToDictionary(pair => pair.First.Symbol, pair => pair.Second)).Apply(formula);
    }

    /// <summary>E*I and E*A stand for the rigidities of the layers together, and A alone for their area.</summary>
    private static Formula In(LayeredSection section, Formula formula)
    {
        var modulus = Formula.Of(LayeredSection.Modulus);
        var hasModulus = formula.DependsOn(LayeredSection.Modulus);
        if (formula.DependsOn(Placeholders[2].Symbol) || (!hasModulus && formula.DependsOn(SecondMoment)))
        {
            throw new InvalidBeamException("section", "layers have no one I or A_s. Write E*I for their rigidity, and give kGA itself.");
        }

        var area = hasModulus ? section.AxialRigidity / modulus : section.Properties.Area;
        return new Substitution(new Dictionary<Symbol, Formula> { [SecondMoment] = section.Rigidity / modulus, [Area] = area })
            .Apply(formula);
    }

    private static BeamModel WithLayersLoaded(BeamModel model) => model.Sections.TrueForAll(section => section.Shape == SectionShape.Layers)
        ? model with { Sections = model.Sections.ConvertAll(section => section with { BearsAxialForce = model.HasAxialFields }) }
        : throw new InvalidBeamException("section", "layers cannot be mixed with other shapes. Give a plain part as one layer.");

    /// <summary>What holds a placeholder and is given for the whole beam becomes one part for each section.</summary>
    private static BeamModel ByParts(BeamModel model, SectionModel? whole)
    {
        var parts = model.Sections.Remove(whole!);
        RigidityModel Split(RigidityModel rigidity) => rigidity.Parts.IsEmpty && rigidity.Base is { } value && Holds(value)
            ? rigidity with
            {
                Whole = whole is null ? null : In(whole, value),
                Parts = parts.ConvertAll(part => new RigidityPiece(part.From!, part.To!, In(part, value))),
            }
            : rigidity;
        bool IsSplit(LoadModel load) =>
            load is SpreadLoad { From.IsZero: true, End: null } spread && spread.To.Equals(model.Length) && Holds(spread.Start);
        Formula Under(SpreadLoad load) => whole is null ? 0 : In(whole, load.Start);

        var added =
            from load in model.Loads.Where(IsSplit).Cast<SpreadLoad>()
            from part in parts
            select load with { From = part.From!, To = part.To!, Start = In(part, load.Start) - Under(load) };
        var split = model with
        {
            Bending = Split(model.Bending),
            Shear = Split(model.Shear),
            Axial = model.Stretches ? Split(model.Axial) : model.Axial,
            Loads =
            [
                .. model.Loads.Select(load => IsSplit(load) ? (SpreadLoad)load with { Start = Under((SpreadLoad)load) } : load),
                .. added,
            ],
        };
        var ofSections = model.Sections.SelectMany(section => section.Sizes.Values).Any(Holds);
        return !ofSections && split.Slots().Find(entry => Holds(entry.Formula)) is (var slot, not null)
            ? throw new InvalidBeamException(
                slot.Place, "where the section changes along the beam, I and A may stand only in what is given for the whole of it.")
            : split;
    }
}
