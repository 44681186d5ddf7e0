namespace Deflection;

public sealed partial class Beam
{
    /// <summary>The supports, in the order in which they were added.</summary>
    public IReadOnlyList<Support> Supports => field ??= [.. Model.Supports.Select(Support.Of)];

    /// <summary>The hinges and sliding joints, in the order in which they were added.</summary>
    public IReadOnlyList<Joint> Joints => field ??= [.. Model.Joints.Select(Joint.Of)];

    /// <summary>The loads, in the order in which they were added.</summary>
    public IReadOnlyList<Load> Loads => field ??= [.. Model.Loads.Select(Load.Of)];

    /// <summary>The rigidities, with the defaults that apply. Of each kind, the whole beam's comes before the parts.</summary>
    public IReadOnlyList<Rigidity> Rigidities => field ??= [.. Rigidity.Of(Model)];

    /// <summary>The inequalities that were added with <see cref="Assuming"/>.</summary>
    public IReadOnlyList<string> Assumptions => field ??= [.. Model.Assumed.SelectMany(inequality => inequality.Texts())];

    /// <summary>The value of each symbol that has one, by its name. Quantities are in SI.</summary>
    public IReadOnlyDictionary<string, Expr> Values => field ??= new System.Collections.ObjectModel.ReadOnlyDictionary<string, Expr>(
        Model.Values.OrderBy(value => value.Key).ToDictionary(value => value.Key.Name, value => new Expr(value.Value)));

    /// <summary>Adds a load, support, joint or rigidity, such as one of another beam.</summary>
    /// <exception cref="InvalidBeamException">A load has a member that its kind does not take, or lacks one that it needs.</exception>
    public Beam With(BeamPart part) => new((part ?? throw new ArgumentNullException(nameof(part))).AddedTo(Model));

    /// <summary>Drops loads, supports, joints or rigidities. Values for their symbols do no harm.</summary>
    /// <exception cref="InvalidBeamException">The beam has no such part.</exception>
    public Beam Without(params BeamPart[] parts) =>
        new(parts.Aggregate(Model.KeepingSymbols(), (model, part) => Replaced(model, part, null)));

    /// <summary>Drops several parts, such as all of <see cref="Loads"/>.</summary>
    /// <exception cref="InvalidBeamException">The beam has no such part.</exception>
    public Beam Without(IEnumerable<BeamPart> parts) => Without(parts.ToArray());

    /// <summary>Puts a load, support, joint or rigidity in the place of another.</summary>
    /// <exception cref="InvalidBeamException">The beam has no such part.</exception>
    public Beam Replace<TPart>(TPart part, TPart replacement)
        where TPart : BeamPart
    {
        ArgumentNullException.ThrowIfNull(replacement);
        return part?.GetType() == replacement.GetType()
            ? new(Replaced(Model.KeepingSymbols(), part, replacement))
            : Without(part!).With(replacement);
    }

    /// <summary>Drops assumptions, as <see cref="Assumptions"/> lists them or in any other spelling.</summary>
    /// <exception cref="InvalidBeamException">The beam has no such assumption.</exception>
    public Beam WithoutAssumptions(params string[] inequalities)
    {
        static HashSet<Polynomial> Facts(Inequality inequality) => [.. inequality.Positive.Select(Symbolic.Assumptions.None.FactOf)];

        var left = Assumptions.Select(AssumptionReader.Parse).ToList();
        foreach (var text in inequalities)
        {
            var dropped = Facts(AssumptionReader.Parse(text));
            if (left.RemoveAll(inequality => Facts(inequality).SetEquals(dropped)) == 0)
            {
                throw new InvalidBeamException("assume", $"the beam has no assumption {text}.");
            }
        }

        return new(Model.KeepingSymbols() with { Assumed = [.. left] });
    }

    /// <summary>Drops the values of some symbols.</summary>
    /// <exception cref="InvalidValueException">A symbol has no value.</exception>
    public Beam WithoutValues(params string[] symbols)
    {
        var dropped = symbols.Select(Expr.SymbolOf).ToList();
        ValueRules.RequireAll(dropped, Model.Values);
        return new(Model with { Values = Model.Values.RemoveRange(dropped), ValueUnits = Model.ValueUnits.RemoveRange(dropped) });
    }

    /// <summary>The beam in words, with a line for each part.</summary>
    public override string ToString()
    {
        IEnumerable<object> lines =
        [
            $"Beam of length {Length}{(Convention == SignConvention.Down ? ", deflection positive downward" : "")}",
            .. Theory == Theory.FirstOrder ? Array.Empty<string>() : [$"{Theory.Word()} theory"],
            .. Rigidities,
            .. IsTensionless ? ["the foundation cannot pull"] : Array.Empty<string>(),
            .. Imperfection is null ? Array.Empty<string>() : [$"unloaded shape {Imperfection}"],
            .. Sections.Select(section => section.From is null ? $"{section}" : $"{section} from {section.From} to {section.To}"),
            .. Points.Select(point => $"point {point.Key} at {point.Value}"),
            .. Supports,
            .. Joints,
            .. Loads,
            .. Patterned.Select(name => $"the case {name} is patterned"),
            .. Combinations.Select(
                entry => $"combination {entry.Key}: {string.Join(" + ", entry.Value.Select(part => $"{part.Value} {part.Key}"))}"),
            .. Model.Unknowns.Sought.Select(symbol => $"find {symbol}"),
            .. Model.Unknowns.Given.Select(equation => $"given {equation}"),
            .. Assumptions.Select(inequality => $"assuming {inequality}"),
            .. Model.Values.Keys.Order().Select(symbol => $"{symbol} = {Model.ValueText(symbol)}"),
        ];
        return string.Join("\n  ", lines);
    }

    private static BeamModel Replaced(BeamModel model, BeamPart part, BeamPart? replacement) =>
        (part ?? throw new ArgumentNullException(nameof(part))).Replaced(model, replacement)
        ?? throw new InvalidBeamException(
            part is Rigidity ? "rigidity" : part.GetType().Name.ToLowerInvariant() + "s", $"the beam has no {part}.");
}
