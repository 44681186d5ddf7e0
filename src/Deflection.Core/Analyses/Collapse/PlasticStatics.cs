namespace Deflection.Core.Analyses;

/// <summary>A region with its plastic moment, and a moment that is in equilibrium with the loads times a factor.</summary>
internal sealed record PlasticRegion(Formula From, Formula To, Formula Capacity, Formula Moment);

/// <summary>
/// All moments that are in equilibrium with the loads of a beam. The redundants are moments at its supports, so each is local.
/// </summary>
internal static class PlasticStatics
{
    public static readonly Symbol Factor = Symbol.Hidden("factor");

    /// <param name="beam">A stable beam with its plastic moment in the place of its rigidity.</param>
    public static List<PlasticRegion> Of(OrderedBeam beam)
    {
        var factor = Formula.Of(Factor);
        var unheld = beam.With(_ => Flexibility.Rigid);
        var regions = new Queue<RegionResponse>(MacaulayBeam.WithUnknowns(unheld, beam.Unknowns.Select(_ => Formula.Zero)).Regions);
        var (rows, ranks, pieces) = (new List<LinearForm>(), new List<int>(), new List<(PlasticRegion Region, LinearForm Line)>());
        LinearForm Fresh(int rank)
        {
            ranks.Add(rank);
            return new LinearForm(0).Add(ranks.Count - 1, 1);
        }

        LinearForm[] forces = [new(0), new(0)];
        foreach (var step in beam.Steps)
        {
            switch (step)
            {
                case Unknown { Owner: SupportModel, Field: <= Field.Moment } reaction:
                    forces[(int)reaction.Field] = Fresh(2 * (int)reaction.Field);
                    break;
                case StationLoad { Load: { Field: <= Field.Moment } load }:
                    forces[(int)load.Field] = new LinearForm(-load.Size * factor).Add(forces[(int)load.Field], 1);
                    break;
                case Condition { IsStatic: true, Field: <= Field.Moment } condition:
                    rows.Add(forces[(int)condition.Field]);
                    break;
                case Segment segment:
                    var (start, shear, moment) = (regions.Peek().Start, forces[(int)Field.Shear], forces[(int)Field.Moment]);
                    Formula Local(Formula all, Formula x) =>
                        factor * (all - start[(int)Field.Moment] - (start[(int)Field.Shear] * (x - segment.From)));
                    RegionResponse region;
                    do
                    {
                        region = regions.Dequeue();
                        var own = Local(region.Fields[Field.Moment].ToFormula(), Formula.X);
                        pieces.Add((new(region.From, region.To, beam.Reference / segment.Flexibility.Bending, own),
                            new LinearForm(0).Add(moment, 1).Add(shear, Formula.X - segment.From)));
                    }
                    while (beam.Assumptions.Compare(region.To, segment.To) != 0);

                    var atEnd = Fresh(beam.Stations.Any(station => station.Support is not null && station.At.Equals(segment.To)) ? 2 : 1);
                    rows.Add(new LinearForm(Local(region.End[(int)Field.Moment], segment.To)).Add(moment, 1)
                        .Add(shear, segment.To - segment.From).Add(atEnd, -1));
                    forces = [new LinearForm(factor * (region.End[(int)Field.Shear] - start[(int)Field.Shear])).Add(shear, 1), atEnd];
                    break;
            }
        }

        var system = new SparseElimination(rows, ranks.Count, beam.Assumptions,
            Enumerable.Range(0, ranks.Count).OrderBy(unknown => ranks[unknown]));
        return pieces.ConvertAll(piece => piece.Region with { Moment = piece.Region.Moment + system.ValueOf(piece.Line) });
    }

    public static bool IsRedundant(Symbol symbol) => symbol.Name.StartsWith(SparseElimination.Prefix, StringComparison.Ordinal);
}
