namespace Deflection.Problems;

/// <summary>Finds the columns of a table that hold each property of a section, for bending about one axis.</summary>
internal sealed class PropertyColumns
{
    // The weight per length of a steel section over its area: in lb/ft and in², in kg/m and cm², and in kg/m and mm².
    private const double WeightOfSteelInInches = 3.4;
    private static readonly double[] WeightsOfSteel = [WeightOfSteelInInches, 0.785, 0.00785];

    // Hollow sections are listed with their nominal weight and a thinner wall.
    private const double SpreadOfWeight = 0.1;

    private readonly SectionTable table;
    private readonly List<SectionColumn> columns;

    public PropertyColumns(SectionTable table)
    {
        this.table = table;

        // The AISC database repeats all its columns in metric units, on the right.
        var isAisc = table.Columns.Exists(column => SectionHeadings.Is(column.Name, ["aiscmanuallabel"]));
        columns = isAisc ? [.. table.Columns.DistinctBy(column => column.Heading)] : table.Columns;
        SecondMoments =
        [
            .. from axis in SectionHeadings.Axes
               from column in One("secondMoment", Named(SectionHeadings.SecondMoments, axis).FindAll(IsSecondMoment))
               select (axis, column),
        ];
        List<SectionColumn> numeric = IsGiven
            ? [.. Area, .. SecondMoments.Select(each => each.Column), .. AnyModuli]
            : [.. SectionHeadings.Sizes.SelectMany(size => Find(size.Key, size.Value))];
        Numbers = new([.. table.Rows.SelectMany(row => numeric.Select(column => row[column]))], table.Delimiter);
        IsInInches = isAisc && WeighsPerArea(WeightOfSteelInInches);
    }

    public SpreadsheetNumbers Numbers { get; }

    /// <summary>Whether it is the AISC database, which names no units, and its weights show that these are inches.</summary>
    public bool IsInInches { get; }

    /// <summary>Whether it lists properties, rather than shapes and their sizes.</summary>
    public bool IsGiven => Area.Count > 0 && SecondMoments.Count > 0;

    public SectionColumn? Shape => columns.Find(column => SectionHeadings.Is(column.Name, ["shape"]));

    /// <summary>The column of the names, and those without a heading that go on with it.</summary>
    public List<SectionColumn> Names
    {
        get
        {
            var known = SectionHeadings.Names.Select(name => columns.Find(column => SectionHeadings.Is(column.Name, [name])));
            var first = known.FirstOrDefault(column => column is not null && (IsGiven || column != Shape))
                ?? (SectionHeadings.IsKnown(columns[0].Name) ? null : columns[0]);
            return first is null ? [] : [first, .. table.Columns.Skip(first.Index + 1).TakeWhile(column => column.Heading.Length == 0)];
        }
    }

    private List<SectionColumn> Area => Find("area", SectionHeadings.Sizes["area"]);

    private IEnumerable<SectionColumn> AnyModuli =>
        SectionHeadings.Axes.SelectMany(axis => Fitting("modulus", [.. SectionHeadings.ElasticModuli, "w", "s", "z"], axis));

    private List<(string Axis, SectionColumn Column)> SecondMoments { get; }

    /// <summary>For each property, the columns of which its value is the least.</summary>
    public Dictionary<string, List<SectionColumn>> For(SectionAxis wanted)
    {
        if (wanted == SectionAxis.Weak && (!IsGiven || SecondMoments.Count < 2))
        {
            throw new ProblemException(table.Place, "bending about the weak axis needs a list with the second moments about both axes.");
        }

        if (!IsGiven)
        {
            var sizes = SectionHeadings.Sizes.Where(size => SectionModel.DimensionOf(size.Key) == Dimension.OfLength)
                .ToDictionary(size => size.Key, size => Find(size.Key, size.Value));

            // Timber tables call the depth d.
            sizes["height"] = First([sizes["height"], Named(["d"])]);
            return sizes;
        }

        var strong = StrongAxis();
        var (axis, second) = SecondMoments.OrderBy(each => each.Axis != strong).ThenBy(each => each.Axis == "x")
            .ElementAt(wanted == SectionAxis.Weak ? 1 : 0);
        string[] ownAxes = wanted == SectionAxis.Weak ? [axis] : axis.Length > 0 ? ["", axis] : ["", OnlyAxisOfModuli()];

        // A shear area is named for the direction of the force, which is across the axis of bending.
        var besideY = SecondMoments.Exists(each => each.Axis == "x") ? "x" : "z";
        var ofShear = axis == "y" ? besideY : "y";
        string[] shearAxes = wanted == SectionAxis.Weak ? [ofShear] : axis.Length > 0 ? ["", ofShear] : ["", "z", "y"];
        return new()
        {
            ["area"] = Area,
            ["secondMoment"] = [second],
            ["modulus"] = Moduli(ownAxes),
            ["bottomModulus"] = wanted == SectionAxis.Weak ? [] : Find("bottomModulus", SectionHeadings.Sizes["bottomModulus"]),
            ["shearArea"] = First(shearAxes.Select(along => One("shearArea", Fitting("shearArea", SectionHeadings.ShearAreas, along)))),
            ["lateralSecondMoment"] = [.. SecondMoments.Select(each => each.Column).Where(column => column != second)],
        };
    }

    private static double SizeOf(SectionColumn column) => PreciseEvaluator.ToDouble(column.Measure?.Amount ?? 1);

    /// <summary>Whether it is headed as Sxx in metric units.</summary>
    private static bool IsBritish(SectionColumn modulus) =>
        modulus.Name.Length == "Sxx".Length && modulus.Measure?.Given.IsCustomary == false;

    private static List<SectionColumn> First(IEnumerable<List<SectionColumn>> choices) =>
        choices.FirstOrDefault(found => found.Count > 0) ?? [];

    /// <summary>
    /// The axis that tables draw level: x, or else y. A wide tee is stiffer about the other one, but is not laid on its side.
    /// An axis that z beats in every row is of another convention, in which z is level or x is that of twisting.
    /// </summary>
    private string StrongAxis()
    {
        IEnumerable<double> Sizes(SectionColumn column) => Values(column).Select(value => value * SizeOf(column));
        var z = SecondMoments.Find(each => each.Axis == "z").Column;
        bool IsBeatenByZ(SectionColumn column) =>
            z is not null && Sizes(column).Zip(Sizes(z), (own, other) => own < other).All(less => less);
        return SecondMoments.Find(each => each.Axis.Length == 0 || !IsBeatenByZ(each.Column)).Axis;
    }

    private List<SectionColumn> Named(string[] stems, string axis = "") =>
        columns.FindAll(column => SectionHeadings.Is(column.Name, stems, axis));

    private List<SectionColumn> Fitting(string key, string[] stems, string axis) =>
        Named(stems, axis).FindAll(column => column.MayHold(key));

    /// <summary>
    /// Of two columns with one name, the unit tells which is meant. A single one is taken, so that a wrong unit is reported.
    /// </summary>
    private List<SectionColumn> Find(string key, string[] stems, string axis = "") =>
        Named(stems, axis) is { Count: < 2 } single ? single : One(key, Fitting(key, stems, axis));

    private List<SectionColumn> One(string key, List<SectionColumn> found) => found is [var first, var second, ..]
        ? throw new ProblemException(table.Place, $"\"{first.Heading}\" and \"{second.Heading}\" could both be the {key}. Keep one.")
        : found;

    /// <summary>A small i is the radius of gyration, unless its unit or a list without any capitals says otherwise.</summary>
    private bool IsSecondMoment(SectionColumn column)
    {
        if (column.Measure is { } unit)
        {
            return unit.Dimension != Dimension.OfLength;
        }

        return column.Name[0] != 'i' || !columns.Exists(other => other.Name.Any(char.IsUpper));
    }

    /// <summary>Beside an I that names no axis, a modulus may name one if no other does.</summary>
    private string OnlyAxisOfModuli()
    {
        var open = SectionHeadings.Axes.Skip(1).Where(axis => SecondMoments.TrueForAll(each => each.Axis != axis));
        return open.Where(axis => Moduli([axis]).Count > 0).ToList() is [var only] ? only : "";
    }

    private List<SectionColumn> Moduli(string[] axes)
    {
        // American tables call the elastic modulus S and the plastic one Z, and British ones the reverse. The elastic one is the smaller.
        List<SectionColumn> SOrZ(string axis) => (One("modulus", Fitting("modulus", ["s"], axis)), Fitting("modulus", ["z"], axis)) switch
        {
            ([var s], []) => IsBritish(s) ? [] : [s],
            ([var s], var z) => [s, .. One("modulus", z)],
            _ => [],
        };

        // A W with no axis may be the weight, so it comes last.
        List<SectionColumn> W(string axis) =>
            axis.Length == 0 && WeightsOfSteel.Any(WeighsPerArea) ? [] : One("modulus", Fitting("modulus", ["w"], axis));

        return First(axes.Select(axis => Find("modulus", SectionHeadings.ElasticModuli, axis))
            .Concat(axes.Where(axis => axis.Length > 0).Select(W))
            .Concat(axes.Select(SOrZ))
            .Concat(axes.Where(axis => axis.Length == 0).Select(W)));
    }

    /// <summary>Whether a column W without a unit is, in every row, the area times about a number.</summary>
    private bool WeighsPerArea(double ratio) =>
        Named(["w"]).Find(column => column.Unit.Length == 0) is { } weight && Area is [var area]
        && Values(weight).Zip(Values(area), (w, a) => Math.Abs((w / (a * ratio)) - 1)).All(miss => miss < SpreadOfWeight);

    /// <summary>A cell that is no number counts as zero here, and is reported when its section is read.</summary>
    private IEnumerable<double> Values(SectionColumn column) =>
        table.Rows.Select(row => PreciseEvaluator.ToDouble(Attempt.IfAnswerable(() => Numbers.Read(row[column])).Value ?? 0));
}
