namespace Deflection;

public sealed partial class Beam
{
    /// <summary>Sets the mass per length, of the whole beam or of a part. It may hold x.</summary>
    public Beam WithMass(Expr massPerLength, Expr? from = null, Expr? to = null) =>
        With(new Rigidity(RigidityKind.Mass, massPerLength) { From = from, To = to });

    /// <summary>Adds a mass at a point. It moves with the beam, but is no load.</summary>
    public Beam WithPointMass(Expr mass, Expr at) =>
        With(Model.Material with { Masses = Model.Material.Masses.Add(new(Expr.Of(mass), Expr.Of(at))) });

    /// <summary>Adds the mass of the beam's section, from its mass per volume.</summary>
    public Beam WithDensity(Expr density) => With(Model.Material with { Density = Expr.Of(density) });

    /// <summary>Adds the mass that weighs as much as the forces of a load case.</summary>
    /// <param name="name">The case.</param>
    /// <param name="factor">The share of it that moves with the beam.</param>
    /// <param name="gravity">The acceleration of gravity. A beam with units takes the standard one.</param>
    public Beam WithMassOfCase(string name, Expr factor, Expr? gravity = null) => With(Model.Material with
    {
        MassCases = Model.Material.MassCases.RemoveAll(part => part.Case == name)
            .Add((CaseRules.Valid(name, "massCases"), Expr.Of(factor))),
        Gravity = gravity?.Formula ?? Model.Material.Gravity,
    });

    /// <summary>
    /// Sets the plastic moment, of the whole beam or of a part. It is the same in sagging and in hogging, and may hold x.
    /// </summary>
    public Beam WithPlasticMoment(Expr moment, Expr? from = null, Expr? to = null) =>
        With(new Rigidity(RigidityKind.PlasticMoment, moment) { From = from, To = to });

    /// <summary>Sets the yield stress. With the section, it gives the first yield, and the plastic moment unless that is set.</summary>
    public Beam WithYieldStress(Expr stress) => With(Model.Material with { YieldStress = Expr.Of(stress) });

    private Beam With(MaterialModel material) => new(Model with { Material = material });
}
