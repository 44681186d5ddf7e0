namespace Deflection.Core.Checking;

/// <summary>Turns the places of a claim into positions on the beam.</summary>
/// <param name="claim">The claim.</param>
/// <param name="vocabulary">The beam's names, and the question.</param>
/// <param name="beam">The beam, whose results are never asked for.</param>
/// <param name="tolerance">How far off a rounded place may be.</param>
/// <param name="bareUnits">The units of a claim that has none.</param>
internal sealed class PlaceBinder(ParsedClaim claim, Vocabulary vocabulary, SolvedBeam beam, double tolerance, UnitSystem bareUnits)
{
    private const int MostReadings = 8;

    private readonly Substitution numbers = new(beam.Model.Values);

    public Letterings Letters => field ??= new(claim, vocabulary, beam);

    /// <summary>What a verdict has to say that it did not check.</summary>
    public List<string> NotChecked { get; } = [];

    /// <summary>Whether a rounded place has been taken for an exact one since this was last cleared.</summary>
    public bool HasRounded { get; set; }

    /// <summary>Whether a place has been taken that is one of several which its words may mean.</summary>
    public bool IsAmbiguous { get; private set; }

    private Query? Asked => vocabulary.Asked;

    /// <summary>The boundary of a region that a place stands for, being equal at the values or rounded; or else the place.</summary>
    public static Formula Snap(Formula place, SolvedBeam beam, double tolerance)
    {
        var numbers = new Substitution(beam.Model.Values);
        var nearest = beam.Ordered.Boundaries.Where(boundary => !boundary.IsZero)
            .Select(boundary => (Boundary: boundary, Error: RelativeError.TermByTerm(numbers.Apply(place), numbers.Apply(boundary))));
        return beam.Ordered.Boundaries.Contains(place)
            ? place
            : nearest.Where(near => near.Error <= tolerance).OrderBy(near => near.Error).FirstOrDefault().Boundary ?? place;
    }

    /// <summary>The sign of a - b, by the assumptions or else by the values. Where both leave it open, the places count as one.</summary>
    public int Order(Formula a, Formula b) =>
        new PositionOrder(vocabulary.Known, beam.Model.Values) is var order && order.IsTiedByValues(a, b) ? 0 : order.TryCompare(a, b) ?? 0;

    public bool AreSame(Formula a, Formula b) => a.Equals(b) || numbers.Apply(a - b).IsZero;

    public bool IsOnBeam(Formula at) => Order(at, 0) >= 0 && Order(at, beam.Model.Length) <= 0;

    /// <summary>Every position that a place may mean, the plainest first. A letter that may be any place has none.</summary>
    public List<Formula> Candidates(Expression place)
    {
        if (place.Value is Landmark landmark)
        {
            return landmark.IsPoint && landmark.Word == Letters.LoneLetter && Asked!.At is not null
                ? [Unheld(landmark.Word, Asked.At)]
                : Of(landmark);
        }

        var distances = Interpretation.Of(place.Value).Take(MostReadings).Select(way => Distance(place, way)).Distinct().ToList();
        return place.Origin is not { } origin ? distances :
        [
            .. from distance in distances
               from start in Of(origin)
               from way in origin.Way is { } given ? [given] : start.IsZero ? [1] : start.Equals(beam.Model.Length) ? [-1] : new[] { 1, -1 }
               select start + (way * distance),
        ];
    }

    /// <summary>The one position of a place: the one that is asked about, if it may mean that.</summary>
    public Formula One(Expression place)
    {
        var candidates = Candidates(place);
        if (Asked?.At is { } asked && (candidates.Count == 0 || candidates.Exists(at => Stands(at, asked))))
        {
            return asked;
        }

        var onBeam = candidates.FindAll(IsOnBeam) is { Count: > 0 } some ? some : candidates;
        IsAmbiguous |= onBeam.Count > 1 && !(place.Value is Landmark { Word: "midspan" } && beam.Model.Supports.Count == 2);
        var at = onBeam.Count > 0 ? vocabulary.Forks.Take(("place", place.Value.Position), onBeam) : throw Unknown((Landmark)place.Value);
        return Snap(at, beam, tolerance) is var boundary && AreSame(boundary, at) ? boundary : at;
    }

    /// <summary>A stretch, with any end that is not given taken from the question or the beam.</summary>
    public Where Of(Stretch range)
    {
        Formula? End(Expression? end)
        {
            var written = end is null ? null : Candidates(end).FirstOrDefault() ?? throw Unknown((Landmark)end.Value);
            return written is not null && Snap(written, beam, tolerance) is var boundary && Stands(written, boundary) ? boundary : written;
        }

        var (from, to) = (End(range.From), End(range.To));
        var whole = Asked is { Where.To: not null } ? Asked.Where : new(0, beam.Model.Length);
        return new(from ?? (Order(to!, whole.From) > 0 ? whole.From : 0), to
            ?? (Order(from!, whole.To!) < 0 ? whole.To : beam.Model.Length));
    }

    /// <summary>Notes that a letter was taken for the place that is asked about, unless the figure has it there too.</summary>
    public Formula Unheld(string letter, Formula at)
    {
        if (!Letters.Points.Exists(point => point.Name == letter && AreSame(point.At, at)))
        {
            PassOver(letter);
        }

        return at;
    }

    public void PassOver(string letter) => NotChecked.Add($"where {letter} is, since the beam has no named points");

    /// <summary>Whether a formula holds a name that the beam does not have.</summary>
    public bool HoldsUnknownName(Expression place) => place.Value.Nodes.OfType<Syntax.Name>()
        .Any(name => name.Text != "pi" && !vocabulary.Symbols.Contains(name.Text) && !vocabulary.Abbreviations.ContainsKey(new(name.Text)));

    /// <summary>The places that words such as "midspan" and "the wall" name on this beam.</summary>
    public List<Formula> Of(Landmark landmark)
    {
        var (model, supports) = (beam.Model, beam.Ordered.SupportPlaces());
        IEnumerable<Formula> SupportsThatAre(bool isFixed) =>
            model.Supports.Where(support => (support.Kind == SupportKind.Fixed) == isFixed).Select(support => support.At);
        if (landmark.IsPoint || vocabulary.Points.Contains(landmark.Word))
        {
            return Letters.PlaceOf(landmark.Word, landmark) is { } point ? [point] : [];
        }

        var places = landmark.Word switch
        {
            "midspan" => supports.Zip(supports.Skip(1), (left, right) => (left + right) / 2).Append(model.Length / 2),
            "free end" => model.FreeEnds(),
            "fixed end" => SupportsThatAre(isFixed: true),
            "left end" => [0],
            "right end" => [model.Length],
            "ends" => [0, model.Length],
            "left support" => supports.Take(1),
            "right support" => supports.TakeLast(1),
            "middle support" => supports.Skip(1).SkipLast(1),
            "supports" => supports,
            "prop" => SupportsThatAre(isFixed: false),
            "load" => model.Loads.OfType<PointLoad>().Select(load => load.At),
            _ => model.Joints.Select(joint => joint.At),
        };
        return places.Distinct().ToList() is { Count: > 0 } found ? found : throw Unknown(landmark);
    }

    private FormulaException Unknown(Landmark landmark) =>
        claim.Error(landmark, $"it is not known where '{landmark.Word}' is on this beam. Give its x.");

    private bool Stands(Formula written, Formula exact)
    {
        var isRounded = !AreSame(written, exact) && RelativeError.TermByTerm(numbers.Apply(written), numbers.Apply(exact)) <= tolerance;
        HasRounded |= isRounded;
        return isRounded || AreSame(written, exact);
    }

    /// <summary>A bare number is in the length of the claim's own units.</summary>
    private Formula Distance(Expression place, Interpretation way)
    {
        FormulaException NoPlace() => claim.Error(place.Value, $"'{place.Text}' is not a place on this beam.");
        var units = place.Value.Nodes.OfType<UnitSyntax>().ToList();
        var builder = new ClaimBuilder(claim.Text, vocabulary,
            _ => throw NoPlace(), UnitConversion.To(UnitSystem.None, vocabulary.Model), way);
        var number = builder.Number(place);
        if (HoldsUnknownName(place) || place.Value.HoldsX || builder.Origins.Count > 0
            || place.Unit?.Unit.Dimension is { } kind && kind != Dimension.OfLength)
        {
            throw NoPlace();
        }

        return number.IsConstant ? number * (place.Unit?.Unit.Size ?? (units.Count > 0 ? 1 : BareLength()))
            : place.Value is Syntax.Sum ? builder.Number(place with { Unit = null }) : number;
    }

    private Formula BareLength()
    {
        var shared = claim.Units.Select(unit => unit.Unit).LastOrDefault(unit => !unit.IsAngle);
        var system = shared is null ? bareUnits : shared.IsCustomary ? UnitSystem.UsCustomary : UnitSystem.Metric;
        var names = new[] { UnitConversion.LengthUnit(system), shared?.PartOf(Dimension.OfLength) }.OfType<string>().Distinct().ToList();
        return UnitTable.SizeOf(vocabulary.Forks.Take("unit of x", shared?.Dimension.Force != 0 ? [.. Enumerable.Reverse(names)] : names));
    }
}
