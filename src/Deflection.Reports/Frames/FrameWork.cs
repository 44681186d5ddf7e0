using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>The forces along the members of a frame, and the work of one system of them on the strains of another.</summary>
internal sealed class FrameWork
{
    private readonly Worksheet sheet;
    private readonly FrameStatics statics;
    private readonly List<Piece> pieces;

    public FrameWork(FrameSheet frame, FrameStatics statics)
    {
        (sheet, this.statics) = (frame.Sheet, statics);
        pieces =
        [
            .. from member in frame.Frame.Members
               let beam = member.SimplySupported()
               from region in beam.Regions
               select new Piece(member, beam, region),
        ];
    }

    public static Func<Field, Node> Named(string moment, string axial) => field => new Name(field == Field.Moment ? moment : axial);

    /// <summary>Writes the forces that strain each member, for some systems with the names of their forces.</summary>
    public void Write(params (FrameForces Forces, Func<Field, Node> Name)[] systems)
    {
        foreach (var piece in pieces.Where(piece => !piece.Member.Model.IsBar && piece.Fields.Any()))
        {
            sheet.Say(
                $"In {piece.Member.Model.Name}, from {piece.Member.Model.From}, for {sheet.Interval(piece.Region.From, piece.Region.To)}:");
            foreach (var (field, system) in piece.Fields.SelectMany(field => systems.Select(system => (field, system))))
            {
                var name = system.Name(field) is Name plain ? new Call(plain.Text, Worksheet.X) : system.Name(field);
                sheet.Add(new Equation(new([name, Show(Force(system.Forces, piece, field))])) { IsDefinition = true });
            }
        }

        IReadOnlyList<Paragraph> Row(Piece bar) =>
        [
            new([bar.Member.Model.Name]), new([sheet.Show(bar.Region.To - bar.Region.From)]),
            .. systems.Select(system => new Paragraph([Show(Force(system.Forces, bar, Field.AxialForce))])),
        ];
        foreach (var rows in pieces.Where(piece => piece.Member.Model.IsBar).Select(Row).Chunk(16))
        {
            sheet.Add(new Table(
                [[new(["Bar"]), new(["Length"]), .. systems.Select(system => new Paragraph([system.Name(Field.AxialForce)]))], .. rows]));
        }
    }

    /// <summary>The sum as it is written, and its value.</summary>
    public (Node Sum, Formula Value) Of(FrameForces real, FrameForces unit)
    {
        var terms = pieces.SelectMany(piece => piece.Fields.SelectMany(field => InMember(real, unit, piece, field)))
            .Concat(AtSupports(real, unit)).ToList();
        return (Add(terms.Select(term => term.Shown)), Formula.Sum(terms.Select(term => term.Value)));
    }

    private Formula Force(FrameForces forces, Piece piece, Field field) =>
        statics.Along(forces, piece.Member, field) + (forces.IsLoaded ? piece.Beam.FormulaOf(piece.Region, field) : 0);

    private Node Show(Formula force) =>
        force.DependsOn(Symbol.X) ? sheet.Style.Expanded(LocalFunction.Of(force, 0), sheet.Meanings.Keys) : sheet.ShowLinear(force);

    private Node Product(Formula below, params Formula[] factors) => Array.Exists(factors, factor => factor.IsZero)
        ? Zero
        : Divide(Multiply(factors.Select(Show).Select(shown => shown is Sum ? shown : new Group(shown))), sheet.Show(below));

    private IEnumerable<(Node Shown, Formula Value)> InMember(FrameForces real, FrameForces unit, Piece piece, Field field)
    {
        var (from, to) = (piece.Region.From, piece.Region.To);
        (Node, Formula) Term(Formula force, Formula rigidity)
        {
            var ofUnit = Force(unit, piece, field);
            var integrand = force * ofUnit / rigidity;
            return integrand.IsZero ? (Zero, 0)
                : !integrand.DependsOn(Symbol.X) && piece.Member.Model.IsBar
                    ? (Product(rigidity, force, ofUnit, to - from), integrand * (to - from))
                : (new Integral(Product(rigidity, force, ofUnit), Worksheet.X.Text, sheet.Show(from), sheet.Show(to)),
                    LocalFunction.Of(integrand, from).Integrate(0).At(to));
        }

        if (piece.Flexibility(field) is { IsZero: false } flexibility)
        {
            yield return Term(Force(real, piece, field), 1 / flexibility);
        }

        yield return Term(real.IsLoaded ? piece.Heat(field) : 0, 1);
    }

    private IEnumerable<(Node Shown, Formula Value)> AtSupports(FrameForces real, FrameForces unit)
    {
        for (var unknown = statics.Bonds.Count; unknown < statics.Count; unknown++)
        {
            var (held, ofUnit) = (statics.RestraintOf(unknown)!, unit.Values[unknown]);
            if (held.Stiffness is { } stiffness)
            {
                yield return (Product(stiffness, real.Values[unknown], ofUnit), real.Values[unknown] * ofUnit / stiffness);
            }

            var against = real.IsLoaded ? -held.Imposed : 0;
            yield return (Product(1, against, ofUnit), against * ofUnit);
        }
    }

    /// <summary>A region of a member that is simply supported under its own loads.</summary>
    private sealed record Piece(PlacedMember Member, SolvedBeam Beam, RegionResponse Region)
    {
        /// <summary>The forces that do work in it.</summary>
        public IEnumerable<Field> Fields =>
            new[] { Field.Moment, Field.AxialForce }.Where(kind => !Flexibility(kind).IsZero || !Heat(kind).IsZero);

        public Formula Flexibility(Field field) =>
            field == Field.Moment ? Region.Flexibility.Bending / Beam.Ordered.Reference : Region.Flexibility.Axial;

        public Formula Heat(Field field) =>
            (field == Field.Moment ? Region.Fields.Loading.Thermal : Region.Fields.Loading.Stretch).ToFormula() / Beam.Scale;
    }
}
