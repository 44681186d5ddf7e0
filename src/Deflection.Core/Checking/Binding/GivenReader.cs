namespace Deflection.Core.Checking;

/// <summary>Reads the conditions on a beam's unknowns by the grammar of claims, in its plainest reading.</summary>
internal static class GivenReader
{
    public static List<GivenEquation> Read(SolvedBeam beam)
    {
        var results = new List<GivenResult>();
        var equations = new List<GivenEquation>();
        foreach (var (text, index) in beam.Model.Unknowns.Given.Select((text, index) => (text, index)))
        {
            try
            {
                equations.AddRange(Read(text, beam, results));
            }
            catch (FormulaException error)
            {
                throw new InvalidBeamException(new Place("given", index), error.Message, error);
            }
        }

        return equations;
    }

    private static IEnumerable<GivenEquation> Read(string text, SolvedBeam beam, List<GivenResult> results)
    {
        var vocabulary = new Vocabulary(beam, null, new(), NewSymbols(text, beam));
        var claim = ClaimParser.Parse(text, vocabulary, DecimalMark.Either);
        var binder = new StatementBinder(claim, vocabulary, beam, MarkingPolicy.Default, beam.Model.Units);
        if (claim.Statements is not [{ Sides.Count: > 1, Range: null } statement]
            || statement.Sides.Exists(side => side.Direction is not null))
        {
            throw new FormulaException(
                text, 0, "one equation between labels and formulas is expected, with signs and no words of direction.");
        }

        var named = new List<GivenResult>();
        var sized = statement.Sides.SelectMany(side => side.Value.Nodes).OfType<SizeSyntax>().Select(size => size.Inner).OfType<Label>()
            .ToList();
        (Formula, Dimension) ValueOf(Label label)
        {
            var (query, factor, kind) = binder.MeaningOf(label, statement);
            var result = ResultOf(label, query, sized.Contains(label), claim, beam.Ordered.Given);
            result = results.Find(other => (other.Query, other.IsSize) == (result.Query, result.IsSize))
                ?? result with { Slot = Symbol.Hidden("result", results.Count) };
            results.AddRange(results.Contains(result) ? [] : [result]);
            named.Add(result);
            return (Formula.Of(result.Slot) * factor, query.Dimension + kind);
        }

        var builder = new ClaimBuilder(text, vocabulary, ValueOf, UnitConversion.To(UnitSystem.None, beam.Model), Interpretation.Plain)
        {
            ImpliedSign = (size, _) => size.Inner is Label ? 1 : null,
        };
        var sides = statement.Sides.ConvertAll(side => builder.Number(side) * (side.Unit?.Unit.Size ?? 1));
        var unseen = sides.SelectMany(side => side.Symbols).Select(symbol => symbol.Name)
            .FirstOrDefault(name => name is [>= 'A' and <= 'z'] && !vocabulary.Symbols.Contains(name) && !StandsAlone(name[0], text));
        if (unseen is not null)
        {
            throw new FormulaException(
                text, 0, $"{unseen} is no symbol of the beam. Write * beside a new symbol, or _ before a subscript.");
        }

        RequireKinds(claim, statement, sides, named, beam.Model);
        if (binder.Places.IsAmbiguous || sides.Exists(side => side.DependsOn(Symbol.X)) || named.Exists(result => result.Query.IsCurve))
        {
            throw new FormulaException(text, 0, "each result needs its one place, as in M(L/2), M_B or M_max.");
        }

        // The largest deflection is a size, so the sign of the value that it is given is none of its business.
        if (named is [{ IsSize: true }] && sized.Count == 0)
        {
            sides = sides.ConvertAll(side => beam.Assumptions.Sign(side) < 0 ? -side : side);
        }

        var written = statement.Sides.ConvertAll(ClaimReading.SideOf);
        return sides.Skip(1).Select((right, i) => new GivenEquation(sides[i], right, [.. named.Distinct()], [written[i], written[i + 1]]));
    }

    /// <summary>
    /// M_max is the highest value by sign. Between bars, and for a deflection that has no y_min beside it, it is the size.
    /// </summary>
    private static GivenResult ResultOf(Label label, Query query, bool isSize, ParsedClaim claim, BeamModel model)
    {
        if (label.Extreme == Reduction.Largest && query is { Reduction: not Reduction.None, Quantity.IsStress: false })
        {
            var hasLowest = claim.Statements[0].Sides.SelectMany(side => side.Labels).Any(other => other.Extreme == Reduction.Lowest);
            isSize |= query.Field.IsBendingDisplacement() && !hasLowest;
            query = query with { Reduction = isSize ? Reduction.Largest : Reduction.Highest };
        }

        query = query.Reduction != Reduction.None && model.HasArrangements ? query with { Over = new(), TakesLoadsAsPositive = false }
            : query;
        var name = ClaimReading.NameOf(label);
        return new(Symbol.X, query, isSize ? new Node.Bars(name) : name, isSize);
    }

    /// <summary>A number that stands against a result needs a unit of that result's kind, just where the beam has units.</summary>
    private static void RequireKinds(ParsedClaim claim, Statement statement, List<Formula> values, List<GivenResult> named, BeamModel model)
    {
        var alone = named.Find(result => values.Exists(value => (value / Formula.Of(result.Slot)).IsConstant && !value.IsZero));
        foreach (var (side, _) in statement.Sides.Zip(values).Where(side => side.Second is { IsConstant: true, IsZero: false }))
        {
            var kind = side.Value.Nodes.OfType<UnitSyntax>().LastOrDefault()?.Unit.Dimension ?? default;
            if (model.Units == UnitSystem.None ? kind != default : alone is not null && kind != alone.Query.Dimension)
            {
                throw claim.Error(side.Value, model.Units == UnitSystem.None
                    ? "it has a unit, but nothing else in the problem has."
                    : $"it must be {alone!.Query.Dimension}, with its unit.");
            }
        }
    }

    /// <summary>The words that look like labels, but name no place on the beam, as M_0, σ_allow and a bare δ do.</summary>
    private static IEnumerable<string> NewSymbols(string text, SolvedBeam beam)
    {
        var vocabulary = new Vocabulary(beam, null, new());
        var points = beam.Ordered.Points().Select(point => point.Name).Union(vocabulary.Points).ToList();
        bool NamesPlace(Label label) => label.Point is "mid" or "tip" || points.Contains(label.Point)
            || (beam.Model.IsStandIn && points.Exists(name => label.Point.StartsWith(name, StringComparison.Ordinal)))
            || (label.Point.Length == 2 && label.Point.All(end => points.Contains($"{end}")));
        var tokens = new ClaimLexer(EditorText.Plain(text), vocabulary.Symbols, new(DecimalMark.Either, new())).Read();
        return
            from token in tokens.Zip(tokens.Skip(1), (word, next) => (Word: word, Next: next))
            where token.Word.Kind == TokenKind.Name && token.Next.Text is not ("(" or "_" or "|" or "at" or ['\'', ..])
            let label = vocabulary.Label(token.Word.Text, 0)
            where label is { Extreme: Reduction.None, Quantity.Site: Site.Along or Site.Support or Site.Stretch } && !NamesPlace(label)
                && (label.Point is [< 'A' or > 'Z', ..]
                    || (label is { Point: "", Side: null, Quantity.Site: Site.Along } && !text.Contains(" at ", StringComparison.Ordinal)))
            select token.Word.Text;
    }

    private static bool StandsAlone(char letter, string text) => text.Where((sign, i) =>
        sign == letter && !char.IsAsciiLetter(text.ElementAtOrDefault(i - 1)) && !char.IsAsciiLetter(text.ElementAtOrDefault(i + 1))).Any();
}
