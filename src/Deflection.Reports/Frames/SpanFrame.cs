namespace Deflection.Reports;

/// <summary>
/// Turns a beam into a straight frame, so that one method serves both. Its points are the supports, the hinges and the ends.
/// </summary>
internal static class SpanFrame
{
    /// <param name="sheet">The beam.</param>
    /// <param name="worked">Its regions, and the places that are to be points too.</param>
    /// <param name="further">Those places.</param>
    public static SolvedFrame Of(Worksheet sheet, WorkedPlaces worked, List<Formula> further)
    {
        var (model, known) = (sheet.Model, worked.Known);
        if (worked.ObstacleToPlainBending is { } obstacle)
        {
            throw worked.Refusal($"the beam has {obstacle}.");
        }

        var stretches = worked.CutAt(further);
        bool IsAt(Formula a, Formula b) => known.Compare(a, b) == 0;
        var wanted = model.Supports.Select(support => support.At).Concat(model.Joints.Select(joint => joint.At)).Concat(further).ToList();
        List<Formula> places =
            [0, .. stretches.Select(stretch => stretch.To).Where(at => at.Equals(model.Length) || wanted.Exists(other => IsAt(other, at)))];
        var names = Names(sheet, places, IsAt);
        string NameAt(Formula at) => names[places.FindIndex(place => IsAt(place, at))];

        // The three-moment equation knows no couple on a joint, and takes it as a load at the end of a span.
        bool IsOnJoint(PointLoad load) => load.Field == Field.Moment && sheet.Options.Method != SolutionMethod.ThreeMoment
            && places.Exists(at => IsAt(at, load.At)) && !model.Joints.Exists(joint => IsAt(joint.At, load.At));
        var members = new List<MemberModel>();
        var loads = model.Loads.OfType<PointLoad>().Where(IsOnJoint)
            .Select(load => new FrameLoad(new PointLoad(Field.Moment, 0, load.Size)) { Point = NameAt(load.At) }).ToList();
        foreach (var (start, end) in places.Zip(places.Skip(1)))
        {
            var name = NameAt(start) + NameAt(end);
            var own = stretches.FindAll(stretch => known.Compare(stretch.From, start) >= 0 && known.Compare(stretch.To, end) <= 0);
            Formula Local(Formula function) => Substitution.At(function, Formula.X + start);
            var parts =
                own.ConvertAll(stretch => new RigidityPiece(stretch.From - start, stretch.To - start, Local(worked.RigidityOf(stretch))));
            var isUniform = parts.TrueForAll(part => part.Value.Equals(parts[0].Value));
            var bending = RigidityModel.OfBending with { Whole = isUniform ? parts[0].Value : null, Parts = isUniform ? [] : [.. parts] };
            members.Add(new(name, NameAt(start), NameAt(end)) { Bending = bending });

            // A load on a point goes to the span on its right, unless it is the left of a hinge that it acts on.
            bool Carries(PointLoad load) => IsAt(load.At, end) ? IsLeft(load) : known.Compare(load.At, end) < 0
                && known.Compare(load.At, start) is var side && (side > 0 || (side == 0 && !IsLeft(load)));
            bool IsLeft(PointLoad load) => IsAt(load.At, model.Length) || (load.Side == Side.Left && !load.At.IsZero);
            var points = model.Loads.OfType<PointLoad>().SelectMany(load => load.Components())
                .Where(load => load.Field <= Field.Moment && Carries(load) && !IsOnJoint(load))
                .Select(load => new PointLoad(load.Field, load.At - start, load.Size));
            var spread =
                from load in model.Loads.OfType<SpreadLoad>()
                where load.Field <= Field.Slope
                let covered = own.FindAll(stretch => known.Compare(stretch.From, load.From) >= 0 && known.Compare(stretch.To, load.To) <= 0)
                where covered.Count > 0
                select new SpreadLoad(load.Field, covered[0].From - start, covered[^1].To - start, Local(load.Intensity));
            loads.AddRange(points.Concat<LoadModel>(spread).Select(load => new FrameLoad(load) { Member = name }));
        }

        var held = model.Supports.FindAll(support => support.ResistsDeflection || support.ResistsRotation)
            .OrderBy(support => names.IndexOf(NameAt(support.At)));
        var frame = new FrameModel
        {
            Points = [.. places.Zip(names, (at, name) => new FramePoint(name, at, 0))],
            Members = [.. members],
            Loads = [.. loads],
            Hinges = [.. model.Joints.Select(joint => NameAt(joint.At))],
            Supports = [.. held.Select((support, i) =>
                new FrameSupport(NameAt(support.At), support with { At = 0, HoldsAxis = i == 0, AxialStiffness = null, Side = null }))],
        };
        return SolvedFrame.Of(BeamSolver.Solve(BeamModel.StandingInFor(frame) with
        {
            Assumed = [new([.. known.Facts.Select(Formula.Of), .. known.Positive.Select(Formula.Of)])],
            Values = model.Values,
            InheritedSymbols = [.. model.KnownSymbols()],
        }));
    }

    /// <summary>The names that the sketch has, and free letters for the other places.</summary>
    private static List<string> Names(Worksheet sheet, List<Formula> places, Func<Formula, Formula, bool> isAt)
    {
        var given = places.ConvertAll(at => sheet.Model.Supports.Find(support => isAt(support.At, at)) is { } support
            ? sheet.Letters.NameOf(support)
            : sheet.Beam.Ordered.Points().Find(point => isAt(point.At, at))?.Name);
        var free = new Queue<string>(Enumerable.Range('A', 26).Select(letter => $"{(char)letter}").Except(given.OfType<string>())
            .Except(sheet.Model.Points.Select(point => point.Name)));
        return given.ConvertAll(name => name is { Length: <= 8 } && name.All(char.IsAsciiLetterOrDigit) ? name : free.Dequeue());
    }
}
