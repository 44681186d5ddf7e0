using System.Text.Json;

namespace Deflection.Problems;

/// <summary>Writes format 1 of the problem file.</summary>
internal sealed partial class ProblemWriter(ProblemContents contents, AmountWriter amounts, Utf8JsonWriter json)
{
    private BeamModel Model => contents.Model;

    public static string Write(ProblemContents contents)
    {
        // The file's texts are exact, so places that are one only to within rounding are made one first.
        contents = contents with { Model = contents.Model.IsStandIn ? contents.Model : SamePlaces.Merge(contents.Model) };
        var units = contents.Model.Units;
        string With(AmountWriter amounts) => Json.Write(json => new ProblemWriter(contents, amounts, json).WriteAll()) + "\n";

        // Reading it back refuses what a file cannot say, such as a bare number within a formula that has units.
        var text = With(new(units, contents.Written, mayUseSi: true));
        var keepsUnits = ProblemReader.Read(text, new()).Model.Units == units;
        return keepsUnits ? text : With(new(units, new Dictionary<Formula, WrittenAmount>(), mayUseSi: false));
    }

    private void WriteAll()
    {
        Text("$schema", contents.Schema);
        json.WriteNumber("format", 1);
        Text("title", contents.Title);
        Text("note", contents.Note);
        Text("question", contents.Question);
        var frame = Model.Structure as FrameModel;
        if (Model.IsStandIn)
        {
            Shape(frame!);
        }
        else
        {
            Place("length", Model.Length);
            Array.ForEach([Model.Bending, Model.Shear, Model.Axial, Model.Foundation], Rigidity);
            Sections(Model.Sections);
        }

        Material(Model.Material);
        Flag("tensionless", Model.IsTensionless);
        Place("imperfection", Model.Imperfection);
        if (Model.Unknowns.AreOpen)
        {
            json.WriteStrings("find", Model.Unknowns.Sought.Select(symbol => symbol.Name));
            json.WriteStrings("given", Model.Unknowns.Given);
        }

        Text("theory", Model.Theory == Theory.FirstOrder ? null : Model.Theory.Word());
        Text("convention", Model.Convention == SignConvention.Down ? "down" : null);
        if (Model.Assumed.SelectMany(inequality => inequality.Texts()).ToList() is { Count: > 0 } assumed)
        {
            json.WriteStrings("assume", assumed);
        }

        if (Model.Names.Definitions.Count > 0)
        {
            json.WriteObject("names", () =>
                json.WriteFormulas(Model.Names.Definitions.Select(name => (name.Name.Name, (object?)new Expr(name.Meaning)))));
        }

        if (!Model.Points.IsEmpty)
        {
            json.WriteObject("points", () => Model.Points.ForEach(point => amounts.Write(json, point.Name, point.At, Dimension.OfLength)));
        }

        if (Model.IsStandIn)
        {
            Parts(frame!);
        }
        else
        {
            List("supports", Model.Supports, support => Support(support));
            List("joints", Model.Joints, Joint);
            List("loads", Model.Loads, load => Load(load));
        }

        Arrangements();
        Values();
        if (!contents.Vary.IsEmpty)
        {
            json.WriteObject("vary", Vary);
        }

        if (!contents.Ask.IsEmpty)
        {
            json.WriteStrings("ask", contents.Ask);
        }

        if (contents.Marking != MarkingPolicy.Default)
        {
            json.WriteObject("marking", () => Marking(contents.Marking));
        }

        List("claims", contents.Claims, Claim);
        DeflectionLimits(contents.Requirements);
        Text("limitCombination", contents.Requirements.DeflectionCombination);
        amounts.Write(json, "stressLimit", contents.Requirements.Stress?.Formula, Dimension.OfStress);
        amounts.Write(json, "shearStressLimit", contents.Requirements.ShearStress?.Formula, Dimension.OfStress);
        Text("stressCombination", contents.Requirements.StressCombination);
        json.WriteNumbers(contents.Requirements.BucklingSafetyFactor is { } factor ? [("bucklingSafetyFactor", factor)] : []);
        json.WriteNumbers(contents.Requirements.LeastFrequency is { } hertz ? [("leastFrequency", hertz)] : []);
        Flag("braced", contents.Requirements.IsBraced);
    }

    private void Material(MaterialModel material)
    {
        if (material.Weights is not null)
        {
            throw new ProblemException("massCases",
                "a file cannot hold masses whose loads a combination has changed. Save the whole beam.");
        }

        Array.ForEach([material.Mass, material.PlasticMoment], Rigidity);
        List("masses", material.Masses, point =>
        {
            Place("at", point.At);
            Amount("mass", point.Mass, Dimension.OfMass);
            Text("note", point.Note);
        });
        Amount("density", material.Density, MaterialModel.OfDensity);
        if (!material.MassCases.IsEmpty)
        {
            json.WriteObject("massCases", () => material.MassCases.ForEach(part => amounts.Write(json, part.Case, part.Factor, default)));
        }

        Amount("gravity", material.Gravity, MaterialModel.OfGravity);
        Amount("yieldStress", material.YieldStress, Dimension.OfStress);
    }

    private void Sections(IReadOnlyList<SectionModel> sections)
    {
        if (sections is [{ From: null } whole])
        {
            json.WriteObject("section", () => Section(whole));
        }
        else
        {
            List("section", sections, Section);
        }
    }

    private void Vary()
    {
        foreach (var varied in contents.Vary)
        {
            if (!varied.IsRange)
            {
                json.WriteStrings(varied.Symbol.Name, varied.Texts);
                continue;
            }

            json.WriteObject(varied.Symbol.Name, () =>
            {
                json.WriteFormulas(Variation.KeysOfRange.Zip(varied.Texts, (key, text) => (key, (object?)text)));
                Text("note", varied.Note);
            });
        }

        Text("note", contents.NoteOnVary);
    }

    private void Flag(string key, bool isSet)
    {
        if (isSet)
        {
            json.WriteBoolean(key, true);
        }
    }

    private void Marking(MarkingPolicy policy)
    {
        json.WriteNumber("tolerance", policy.TolerancePercent);
        Text("decimalMark", BeamReader.WordFor(policy.DecimalMark));
        json.WriteStrings("units", policy.Units);
        json.WriteBoolean("largestNeedsSign", policy.LargestNeedsSign);
    }

    private void DeflectionLimits(Requirements requirements)
    {
        if (requirements.Deflections.Count == 0)
        {
            Text("limit", Limit(requirements.SpanRatio));
            Text("overhangLimit", Limit(requirements.OverhangRatio));
            return;
        }

        json.WriteObjects("limit", (requirements with { DeflectionCombination = null }).AllDeflections, limit =>
        {
            Text("value", Limit(limit.SpanRatio));
            Text("overhang", Limit(limit.OverhangRatio));
            Place("largest", limit.Largest?.Formula);
            Text("case", limit.Case);
            Text("combination", limit.Combination);
        });
    }

    private static string? Limit(double? ratio) => ratio is { } number ? FormattableString.Invariant($"span/{number:R}") : null;

    private void Text(string key, string? text)
    {
        if (text is not null)
        {
            json.WriteString(key, text);
        }
    }

    private void List<T>(string key, IReadOnlyCollection<T> items, Action<T> members)
    {
        var index = 0;
        try
        {
            if (items.Count > 0)
            {
                json.WriteObjects(key, items, item =>
                {
                    members(item);
                    index++;
                });
            }
        }
        catch (ProblemException error)
        {
            throw new ProblemException(new Place(key, index, error.Place), error.Reason);
        }
    }

    private void Place(string key, Formula? place) => Amount(key, place, Dimension.OfLength);

    /// <summary>A place that a point has is written as that point, so that the two still move together.</summary>
    private void Amount(string key, Formula? amount, Dimension dimension)
    {
        if (key is "at" or "from" or "to" && Model.Points.Find(point => point.At.Equals(amount)) is { } named)
        {
            Text(key, named.Name);
            return;
        }

        if (amount is not null && MemberModel.IsPartOfLength(amount))
        {
            Text(key, amount.Equals(MemberModel.Middle) ? "mid" : key == "to" ? null : "end");
            return;
        }

        amounts.Write(json, key, amount, dimension);
    }

    private void SideAndNote(Side? side, string? note)
    {
        Text("side", side is { } given ? BeamReader.WordFor(given) : null);
        Text("note", note);
    }

    private void Rigidity(RigidityModel rigidity)
    {
        if (rigidity.Parts.IsEmpty && rigidity.Note is null)
        {
            amounts.Write(json, rigidity.Key, rigidity.Whole, rigidity.Dimension);
            return;
        }

        var parts = rigidity.Parts.Select(part => (From: (Formula?)part.From, To: (Formula?)part.To, part.Value, part.Note));
        json.WriteObjects(rigidity.Key, rigidity.Whole is null ? parts : parts.Prepend((null, null, rigidity.Whole, rigidity.Note)), part =>
        {
            Place("from", part.From);
            Place("to", part.To);
            amounts.Write(json, "value", part.Value, rigidity.Dimension);
            Text("note", part.Note);
        });
    }

    private void Support(SupportModel support, string? point = null)
    {
        Text("type", BeamReader.WordFor(support.Kind));
        Text("at", point);
        Place("at", point is null ? support.At : null);
        foreach (var (key, _, value, dimension) in support.Details())
        {
            amounts.Write(json, key, value, dimension);
        }

        if (support.HoldsAxis is { } holdsAxis)
        {
            json.WriteBoolean("holdsAxis", holdsAxis);
        }

        Flag("oneWay", support.OneWay);
        SideAndNote(support.Side, support.Note);
    }

    private void Joint(JointModel joint)
    {
        Text("type", joint.Name);
        Place("at", joint.At);
        amounts.Write(json, "stiffness", joint.Stiffness, joint.StiffnessDimension);
        Text("note", joint.Note);
    }

    private void Load(LoadModel load, string? point = null)
    {
        Text("type", BeamReader.TypeOf(Deflection.Load.KindOf(load)));
        Text("at", point);
        if (load is MovingLoad moving)
        {
            Moving(moving);
        }
        else
        {
            load.Map(default, (slot, formula) =>
            {
                Amount(slot.Place.Key!, point is not null && slot.Kind == SlotKind.Position ? null : formula, slot.Dimension);
                return formula;
            });
        }

        Text("case", load.Case);
        SideAndNote((load as PointLoad)?.Side, load.Note);
    }

    private void Moving(MovingLoad load)
    {
        json.WriteObjects("axles", load.Axles, axle =>
        {
            Place("offset", axle.Offset);
            amounts.Write(json, "force", axle.Force, Dimension.OfForce);
        });
        amounts.Write(json, "lane", load.Lane, Dimension.OfForcePerLength);
        if (!load.IsReversible)
        {
            json.WriteBoolean("reversible", false);
        }
    }

    private void Section(SectionModel section)
    {
        Text("shape", BeamReader.WordFor(section.Shape));
        Text("name", section.Name);
        Place("from", section.From);
        Place("to", section.To);
        void Sizes(IEnumerable<string> keys) =>
            keys.ToList().ForEach(key => amounts.Write(json, key.Split('.')[^1], section.Sizes[key], SectionModel.DimensionOf(key)));
        if (section.Shape == SectionShape.Layers)
        {
            json.WriteObjects("layers", section.Keys.Chunk(LayeredSection.Sizes.Length), Sizes);
        }
        else
        {
            Sizes(section.Keys);
        }

        Text("note", section.Note);
    }

    private void Arrangements()
    {
        if (!Model.Patterned.IsEmpty)
        {
            json.WriteStrings("patterned", Model.Patterned);
        }

        if (!Model.Combinations.IsEmpty)
        {
            json.WriteObject("combinations", () => Model.Combinations.ForEach(combination => json.WriteObject(combination.Name, () =>
            {
                combination.Factors.ForEach(part => amounts.Write(json, part.Case, part.Factor, default));
                Text("note", combination.Note);
            })));
        }
    }

    /// <summary>A file refuses a value that nothing uses, so such a one is left out.</summary>
    private void Values()
    {
        var used = (Model with { Marks = [], InheritedSymbols = contents.ClaimedSymbols }).KnownSymbols();
        var symbols = used.Where(Model.Values.ContainsKey).ToList();
        if (symbols.Exists(symbol => symbol.Name == "note"))
        {
            throw new ProblemException("values.note", "a file takes this key for a note. Give the symbol another name.");
        }

        if (symbols.Count == 0 && contents.NoteOnValues is null)
        {
            return;
        }

        var analysis = Model.Units == UnitSystem.None ? null : DimensionAnalysis.Of(Model);
        json.WriteObject("values", () =>
        {
            foreach (var symbol in symbols)
            {
                var value = Model.Values[symbol];
                var given = Model.ValueUnits.GetValueOrDefault(symbol);
                if (given is not null && Attempt.IfAnswerable(() =>
                    Measure.TryParse(given.Text, isQuantity: true, UnitTable.AnyKind)).Value?.Amount.Equals(value) == true)
                {
                    Text(symbol.Name, given.Text);
                }
                else
                {
                    amounts.Write(json, symbol.Name, value, given?.Dimension ?? analysis?.AnyOf(symbol) ?? default);
                }
            }

            Text("note", contents.NoteOnValues);
        });
    }

    private void Claim(ProblemClaim claim)
    {
        Text("quantity", claim.Quantity.Length == 0 ? null : claim.Quantity);
        Text("member", claim.Member);
        Text("at", claim.Point);
        Place("at", claim.At?.Formula);
        Place("from", claim.From?.Formula);
        Place("to", claim.To?.Formula);
        json.WriteNumbers(claim.Mode is { } mode ? [("mode", mode)] : []);
        json.WriteNumbers(claim.Layer is { } layer ? [("layer", layer)] : []);
        Text("name", claim.Name);
        Text("combination", claim.Combination);
        Text("value", claim.Value);
        Text("units", claim.Units switch { DisplayUnits.Metric => "metric", DisplayUnits.UsCustomary => "us", _ => null });
        SideAndNote(claim.Side, claim.Note);
    }
}
