namespace Deflection.Core.Model;

/// <summary>Bonded layers, in which plane sections stay plane. Depths run down from the top face.</summary>
internal sealed class LayeredSection
{
    public const int MostLayers = 50;
    public static readonly Symbol Modulus = new("E");
    public static readonly string[] Sizes = ["width", "height", "elasticModulus"];

    public LayeredSection(SectionModel section)
    {
        var depth = Formula.Zero;
        for (var i = 0; i < section.Sizes.Count / 3; i++)
        {
            var sizes = Array.ConvertAll(KeysOf(i), key => section.Sizes[key]);
            Layers.Add((sizes[0], depth, depth += sizes[1], sizes[2]));
        }

        AxialRigidity = Moment(1, Layers.Count);
        NeutralAxis = Moment(2, Layers.Count) / AxialRigidity;
        Rigidity = Moment(3, Layers.Count) - (AxialRigidity * NeutralAxis * NeutralAxis);
    }

    public List<(Formula Width, Formula Top, Formula Bottom, Formula Modulus)> Layers { get; } = [];

    public Formula AxialRigidity { get; }

    public Formula NeutralAxis { get; }

    public Formula Rigidity { get; }

    /// <summary>Its true area, and its second moment as a section that is all of the top layer's material.</summary>
    public SectionProperties Properties => new(
        Formula.Sum(Layers.Select(layer => layer.Width * (layer.Bottom - layer.Top))),
        Rigidity / Layers[0].Modulus,
        Rigidity / (Layers[0].Modulus * NeutralAxis),
        Rigidity / (Layers[^1].Modulus * (Layers[^1].Bottom - NeutralAxis)),
        null);

    /// <summary>The width, the height and the elastic modulus of a layer.</summary>
    public static string[] KeysOf(int layer) => Array.ConvertAll(Sizes, key => (string)new Place("layers", layer, key));

    /// <summary>The stress on the upper or the lower face of a layer, per unit of moment and of axial force.</summary>
    public (Formula OfMoment, Formula OfForce) StressAt(int layer, bool isTop) => (
        Layers[layer].Modulus * ((isTop ? Layers[layer].Top : Layers[layer].Bottom) - NeutralAxis) / Rigidity,
        Layers[layer].Modulus / AxialRigidity);

    /// <summary>The layer that a moment stresses most, above the neutral axis or below it.</summary>
    public int MostStressed(bool isTop, Func<Formula, int> sign)
    {
        var inwards = isTop ? Enumerable.Range(0, Layers.Count) : Enumerable.Range(0, Layers.Count).Reverse();
        return inwards.Aggregate((most, next) =>
            sign((StressAt(next, isTop).OfMoment - StressAt(most, isTop).OfMoment) * (isTop ? -1 : 1)) > 0 ? next : most);
    }

    /// <summary>
    /// The largest shear stress per unit of shear in some layers. In each it is where that comes nearest the neutral axis.
    /// </summary>
    public Formula ShearStress(IEnumerable<int> layers, Func<Formula, int> sign)
    {
        Formula InLayer(int index)
        {
            var (width, top, bottom, modulus) = Layers[index];
            var depth = sign(NeutralAxis - top) <= 0 ? top : sign(NeutralAxis - bottom) >= 0 ? bottom : NeutralAxis;
            var above = (Moment(1, index) * NeutralAxis) - Moment(2, index);
            var within = modulus * width * (depth - top) * (NeutralAxis - ((depth + top) / 2));
            return (above + within) / (Rigidity * width);
        }

        return layers.Select(InLayer).Aggregate((largest, next) => sign(next - largest) > 0 ? next : largest);
    }

    /// <summary>The integral of E b z^(power - 1) over the top layers.</summary>
    private Formula Moment(int power, int count) => Formula.Sum(Layers.Take(count)
        .Select(layer => layer.Modulus * layer.Width * (layer.Bottom.Pow(power) - layer.Top.Pow(power)) / power));
}
