namespace Deflection.Core.Checking;

/// <summary>Solves a link of a claim for its result, in every way that it may be meant, with its units and its direction.</summary>
/// <param name="text">The claim.</param>
/// <param name="vocabulary">The beam's names.</param>
/// <param name="judge">Knows the answers.</param>
/// <param name="bareUnits">The units of a side that has none and shares none.</param>
internal sealed class LinkReader(string text, Vocabulary vocabulary, ValueJudge judge, UnitSystem bareUnits)
{
    private static readonly Symbol Sought = Symbol.Hidden("sought");
    private static readonly Symbol[] BaseUnits = [Symbol.Hidden("force"), Symbol.Hidden("length")];

    private BeamModel Model => vocabulary.Model;

    private UnitConversion Own => field ??= UnitConversion.To(UnitSystem.None, Model);

    /// <summary>In units of no given size, a formula of the right kind gives a result that does not depend on them.</summary>
    private UnitConversion Abstract => field ??= new(Model, Formula.Of(BaseUnits[0]), Formula.Of(BaseUnits[1]));

    /// <summary>The plain reading first. There are none where both sides name the same thing.</summary>
    public IEnumerable<Reading> Read(Link link)
    {
        // In R_B × 6 m = 12 kN × 2 m, the unit belongs to its number, and not to the whole side.
        if (link.Name is { Unit: not null } name && name.Value.Nodes.Any(node => node is Syntax.Number)
            && link.Value.Value.Nodes.Any(node => node is UnitSyntax))
        {
            link = link with { Name = name with { Unit = null } };
        }

        var isPlain = true;
        foreach (var interpretation in Interpretations(link))
        {
            // A fault in a less likely reading only rules it out.
            var readings = isPlain ? Read(link, interpretation) : Attempt.IfAnswerable(() => Read(link, interpretation)).Value ?? [];
            isPlain = false;
            foreach (var reading in readings)
            {
                yield return reading;
            }
        }
    }

    private static bool IsOfRightKind(BracketFormula result) =>
        !result.Origins.Values.Append(result.Formula).SelectMany(formula => formula.Symbols).Any(BaseUnits.Contains);

    private static string? Remark(ClaimBuilder builder, Interpretation interpretation)
    {
        List<string> remarks =
        [
            .. builder.Divisors.Distinct().Select(divisor => $"{divisor} was taken as a whole divisor"),
            .. interpretation.BracketsAreMacaulay ? new[] { "its square or curly brackets were taken as Macaulay's" } : [],
        ];
        return remarks.Count == 0 ? null : $"In reading it, {string.Join(", and ", remarks)}.";
    }

    private IEnumerable<Interpretation> Interpretations(Link link)
    {
        var inSymbols = Interpretation.Of(link.Value.Value);
        var labels = link.Value.Labels.Concat(link.Name?.Labels ?? []);
        var givesValue = !link.Value.IsName || link.Value.Value.Nodes.Any(node => node is Syntax.Number);
        var mayTakeValues = judge.HasValues && givesValue && labels.Any(label => link.Assertion.MeaningOf(label).Result != link.Subject);
        return mayTakeValues ? inSymbols.Concat(inSymbols.Select(way => way with { TakesValues = true })) : inSymbols;
    }

    private List<Reading> Read(Link link, Interpretation interpretation)
    {
        var builder = Builder(link, Own, interpretation);
        var number = builder.Number(link.Value);
        var (sign, doubt) = Direction(link, number);
        BracketFormula? Solve(UnitConversion units, Unit? unit) => Solved(link, units, interpretation, unit, sign);

        var remark = Remark(builder, interpretation);
        return Solve(Own, link.Value.Unit?.Unit) is { } plain
            ? [.. InUnits(link, plain, Solve!)
                .Select(reading => reading with { Remark = reading.Remark ?? remark, Doubt = doubt, Interpretation = interpretation })]
            : [];
    }

    private ClaimBuilder Builder(Link link, UnitConversion units, Interpretation interpretation)
    {
        (Formula, Dimension) ValueOf(Label label)
        {
            var (result, factor, kind) = link.Assertion.MeaningOf(label);
            var value = result switch
            {
                _ when result == link.Subject => Formula.Of(Sought),
                { IsCurve: true } => throw new FormulaException(
                    text, label.Position, $"{label.Text} is another curve. Give each curve an equation of its own."),
                _ => interpretation.TakesValues ? judge.AtValues(result, 0).Expected : judge.Answer(result),
            };
            return (value * factor, result.Dimension + kind);
        }

        return new(text, vocabulary, ValueOf, units, interpretation) { ImpliedSign = (size, inner) => ImpliedSign(link, size, inner) };
    }

    /// <summary>Whoever gives a size, or writes |-PL| or |M_A|, takes the loads as positive.</summary>
    private int? ImpliedSign(Link link, SizeSyntax size, Formula inner)
    {
        if (inner.DependsOn(Sought))
        {
            // The sought result gets its sign with the direction.
            return 1;
        }

        if (size.Inner.Nodes.Any(node => node is Label) && !size.HoldsX)
        {
            return SignWithPositiveLoads(inner)
                ?? throw new FormulaException(text, size.Position, "the sign of what these bars hold is not known. Give it, and no bars.");
        }

        var takesLoadsAsPositive = link.NamesSize || new Expression(size.Inner, "").StartsWithMinus;
        return takesLoadsAsPositive && !size.HoldsX ? SignWithPositiveLoads(inner) : null;
    }

    /// <summary>Null where the two sides are the same.</summary>
    private BracketFormula? Solved(Link link, UnitConversion units, Interpretation interpretation, Unit? unit, int sign)
    {
        var builder = Builder(link, units, interpretation);
        var name = link.Name is null ? Formula.Of(Sought) / units.SizeOf(link.Subject.Dimension) : builder.Number(link.Name);
        var value = sign * builder.Number(link.Value) * (unit is null ? 1 : builder.Number(unit));
        var weight = Derivative.Of(name - value, Sought);
        if (name.Equals(value))
        {
            return null;
        }

        return weight.IsZero || weight.DependsOn(Sought) || weight.Symbols.Any(builder.Origins.ContainsKey)
            ? throw new FormulaException(text, link.Value.Value.Position, $"this equation cannot be solved for {link.Subject.Subject}.")
            : new(Formula.Of(Sought) - ((name - value) / weight), builder.Origins);
    }

    private IEnumerable<Reading> InUnits(Link link, BracketFormula plain, Func<UnitConversion, Unit?, BracketFormula> solve)
    {
        var side = link.Value;
        var written = side.Value.Nodes.OfType<UnitSyntax>().FirstOrDefault();
        if (written is null)
        {
            return link.SharedUnit is { Unit: var shared } && Model.Units != UnitSystem.None
                ? [.. WithUnit(link, shared, solve), new(solve(SystemOf(shared), null)), new(plain)]
                : [new(bareUnits == UnitSystem.None ? plain : solve(UnitConversion.To(bareUnits, Model), null))];
        }

        // In 6 R_A = 216 kNm, the 6 is a length.
        var ofName = link.Name?.Value.Nodes.ToList() ?? [];
        var hasBareFactor = ofName.OfType<Syntax.Number>().Count() > ofName.OfType<UnitSyntax>().Count();
        List<Reading> readings = side.Unit switch
        {
            _ when Model.Units == UnitSystem.None => link.Subject.Field == Field.Slope ? [new(plain)] : [],
            { Unit: var unit } when hasBareFactor =>
                [.. WithUnit(link, unit, solve), new(solve(SystemOf(unit), unit)), new(solve(PartsOf(unit), unit))],
            { Unit: var unit } => WithUnit(link, unit, solve),
            _ => solve(Abstract, null) is var result && IsOfRightKind(result) ? [new(result)] : [],
        };
        var what = side.Unit is null || !plain.Formula.IsConstant || link.Name?.Value is not (null or Label)
            ? $"the units of {side.Text} do not fit {link.Subject.Subject}, which is {link.Subject.Dimension}."
            : $"{link.Subject.Subject} is {link.Subject.Dimension}, but {side.Text} is {written.Unit.Dimension}.";
        return readings.Count > 0 ? readings : [new(plain) { Objection = new(what, Cause.Dimension) }];
    }

    /// <summary>
    /// A unit after a formula is a factor, as in 20/EI kN·m³; or repeats the formula's own kind, as in wL²/8 kNm;
    /// or says which units its bare numbers are in, as in 36x - 6x² kNm.
    /// </summary>
    private List<Reading> WithUnit(Link link, Unit unit, Func<UnitConversion, Unit?, BracketFormula> solve)
    {
        var product = solve(Abstract, unit);
        if (IsOfRightKind(product) && !product.Formula.IsZero)
        {
            return [new(product)];
        }

        var isOwnKind = link.Name is null or { Value: Label } ? unit.Dimension == link.Subject.Dimension : IsKindOfName(link, unit);
        var isTimesRigidity = unit.Dimension == link.Subject.Dimension + Dimension.OfRigidity && link.Subject.Field.IsBendingDisplacement()
            && link.Value.Value.Nodes.Any(node => node is Syntax.Name name && vocabulary.IsInRigidity(name.Text));
        if (isOwnKind && solve(Abstract, null) is var alone && IsOfRightKind(alone))
        {
            return [new(alone)];
        }

        var system = SystemOf(unit);
        var length = unit.PartOf(Dimension.OfLength);
        UnitConversion[] working = unit.PartOf(Dimension.OfForce) is null ? [system, PartsOf(unit)] : [PartsOf(unit), system];
        Reading In(UnitConversion units) => new(solve(units, unit))
        {
            Remark = units == working[0]
                ? null
                : $"Its lengths were taken in {(units == system ? UnitConversion.LengthUnit(Kind(unit)) : length)}.",
        };

        return isOwnKind || isTimesRigidity ? [.. working.Select(In)] : [];
    }

    private bool IsKindOfName(Link link, Unit unit)
    {
        var one = link with { Value = new(new Syntax.Number(0, 1), "") };
        return Solved(one, Abstract, Interpretation.Plain, unit, 1) is { } result && IsOfRightKind(result);
    }

    private UnitSystem Kind(Unit unit) => unit switch
    {
        { IsAngle: true } => Model.Units,
        { IsCustomary: true } => UnitSystem.UsCustomary,
        _ => UnitSystem.Metric,
    };

    private UnitConversion SystemOf(Unit unit) => UnitConversion.To(Kind(unit), Model);

    /// <summary>The force and the length that a unit is made of, and its system's where it has none.</summary>
    private UnitConversion PartsOf(Unit unit)
    {
        Formula Size(Dimension kind) => unit.PartOf(kind) is { } part ? UnitTable.SizeOf(part) : SystemOf(unit).SizeOf(kind);

        return new(Model, Size(Dimension.OfForce), Size(Dimension.OfLength));
    }

    /// <summary>
    /// The sign that a value is to be multiplied by. A minus before "down" says the same thing twice, and does not cancel it.
    /// </summary>
    private (int Sign, FormulaException? Doubt) Direction(Link link, Formula number)
    {
        var side = link.Value;
        var repeatsSubject = number.DependsOn(Sought);
        var word = !side.IsName || (side.GivesSize && !repeatsSubject) ? side.Direction : null;
        var needsSign = link.NamesSize && !(side.GivesSize && repeatsSubject);
        if (word is null && !needsSign)
        {
            return (1, null);
        }

        var isNegative = link.Subject.IsCurve ? side.StartsWithMinus : SignWithPositiveLoads(number) < 0;
        if (word is not { } direction)
        {
            var answer = link.Subject.IsCurve ? null : SignWithPositiveLoads(judge.Answer(link.Subject));
            return answer is { } known && (!isNegative || repeatsSubject)
                ? (known < 0 ? -1 : 1, null)
                : throw new FormulaException(text, side.Value.Position, "this cannot be compared as a size. Give its sign, and no bars.");
        }

        var sense = Directions.Sign(direction.Text, link.Subject, judge.Beam) ?? throw new FormulaException(
            text,
            direction.Position,
            $"'{direction.Text}' does not settle the sign of {link.Subject.Subject}. {Directions.Advice(link.Subject, judge.Beam)}");

        // A reaction that was assumed upward is commonly given as negative.
        var contradicts = isNegative && sense > 0 && !link.Subject.IsReaction;
        return (
            isNegative ? 1 : sense,
            contradicts
                ? new(text, direction.Position, $"the minus sign and '{direction.Text}' disagree, since that is the positive "
                    + $"direction here.")
                : null);
    }

    private int? SignWithPositiveLoads(Formula formula) =>
        vocabulary.Known.WithPositive(formula.Symbols.Where(symbol => vocabulary.Known.Sign(Polynomial.Of(symbol)) is null)).Sign(formula)
        ?? Attempt.IfDefined(() => judge.Numbers.Apply(formula)).Value switch
        {
            { IsConstant: true } number => PreciseEvaluator.Sign(number),
            _ => null,
        };
}
