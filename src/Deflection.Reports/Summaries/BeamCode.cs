using System.Globalization;

namespace Deflection.Reports;

/// <summary>Writes the C# that builds a beam. It uses the short methods, and the record of a part where those cannot say it.</summary>
internal static class BeamCode
{
    private const double SmallestWithoutExponent = 1e-4;

    public static string Write(Beam beam)
    {
        string[] calls =
        [
            Call("Beam.OfLength", Code(beam.Length)),
            .. beam.Rigidities.Where(rigidity => !IsImplied(rigidity, beam)).Select(Of),
            .. beam.Sections.Select(section => Call("WithSection", Of(section), Code(section.From), Code(section.To))),
            .. beam.Supports.Select(Of),
            .. beam.Joints.Select(joint =>
                Call(joint.Kind == JointKind.Hinge ? "WithHinge" : "WithSlidingJoint", Code(joint.At), Code(joint.Stiffness))),
            .. Loads(beam),
            .. beam.Combinations.Select(each => Call("WithCombination", [Code(each.Key), .. each.Value.Select(Pair)])),
            .. OfMaterial(beam.Model.Material),
            .. Calls("WithPatterned", beam.Patterned.Select(Code)),
            .. Calls("WithTheory", beam.Theory == Theory.FirstOrder ? [] : [Code(beam.Theory)]),
            .. beam.IsTensionless ? [Call("WithTensionlessFoundation")] : Array.Empty<string>(),
            .. Calls("WithImperfection", beam.Imperfection is null ? [] : [Code(beam.Imperfection)]),
            .. Calls("WithUnknowns", beam.Unknowns.Select(Code)),
            .. Calls("Given", beam.Conditions.Select(Code)),
            .. Calls("WithConvention", beam.Convention == SignConvention.Up ? [] : [Code(beam.Convention)]),
            .. Calls("Assuming", beam.Assumptions.Select(Code)),
            .. beam.Names.Select(name => Call("Naming", Code(name.Key), Code(name.Value))),
            .. beam.Points.Select(point => Call("WithPoint", Code(point.Key), Code(point.Value))),
            .. Calls("WithValues", beam.Values.Select(Pair)),
        ];
        var units = beam.Model.Units == UnitSystem.None ? "" : "// In newtons and metres.\n";
        return $"{units}var beam = {string.Join("\n    .", calls)};";
    }

    private static bool IsImplied(Rigidity rigidity, Beam beam) =>
        Beam.OfLength(1).Rigidities.Contains(rigidity) && beam.Rigidities.Count(other => other.Kind == rigidity.Kind) == 1;

    private static IEnumerable<string> OfMaterial(MaterialModel material)
    {
        static string[] Optional(Formula? value) => value is null ? [] : [Code(new Expr(value))!];
        return
        [
            .. material.Masses.Select(point => Call("WithPointMass", [.. Optional(point.Mass), .. Optional(point.At)])),
            .. Calls("WithDensity", Optional(material.Density)),
            .. material.MassCases.Select(part =>
                Call("WithMassOfCase", [Code(part.Case), .. Optional(part.Factor), .. Optional(material.Gravity)])),
            .. Calls("WithYieldStress", Optional(material.YieldStress)),
        ];
    }

    private static IEnumerable<string> Loads(Beam beam)
    {
        var namesCasesAfter = beam.Loads.All(load => load.Case is not null);
        for (var i = 0; i < beam.Loads.Count; i++)
        {
            var load = beam.Loads[i];
            yield return Of(namesCasesAfter ? load with { Case = null } : load, beam.Length);
            if (namesCasesAfter && load.Case != beam.Loads.ElementAtOrDefault(i + 1)?.Case)
            {
                yield return Call("AsCase", Code(load.Case));
            }
        }
    }

    private static string Of(Rigidity rigidity)
    {
        var method = rigidity.Kind switch
        {
            RigidityKind.Bending => "WithRigidity",
            >= RigidityKind.Foundation => $"With{rigidity.Kind}",
            _ => $"With{rigidity.Kind}Rigidity",
        };
        return Call(method, Code(rigidity.Value), Named("from", rigidity.From), Named("to", rigidity.To));
    }

    private static string Of(Section section)
    {
        var sizes = section.Sizes.ToLookup(size => size.Key is "lateralSecondMoment" or "plasticModulus");
        string[] calls =
        [
            Call($"Section.{section.Shape}", section.Shape == SectionShape.Layers
                ? [.. section.Sizes.Values.Select(Code).Chunk(LayeredSection.Sizes.Length).Select(layer => Call("", layer))]
                : [.. sizes[false].Select(size => Named(size.Key, size.Value))]),
            .. sizes[true].Select(size => Call($"With{char.ToUpperInvariant(size.Key[0])}{size.Key[1..]}", Code(size.Value))),
            .. section.Name is null ? [] : new[] { Call("Named", Code(section.Name)) },
        ];
        return string.Join('.', calls);
    }

    private static string Of(Support support)
    {
        (string Name, string? Value)[] options =
        [
            ("Stiffness", Code(support.Stiffness)),
            ("RotationalStiffness", Code(support.RotationalStiffness)),
            ("Settlement", Code(support.Settlement)),
            ("Rotation", Code(support.Rotation)),
            ("Side", Code(support.Side)),
            ("AxialStiffness", Code(support.AxialStiffness)),
            ("HoldsAxis", Code(support.HoldsAxis)),
            ("IsOneWay", support.IsOneWay ? "true" : null),
            ("Gap", Code(support.Gap)),
        ];
        var hasMethod = support switch
        {
            { AxialStiffness: not null } or { HoldsAxis: not null } or { IsOneWay: true } or { Gap: not null } => false,
            { Stiffness: not null, Kind: not (SupportKind.Guided or SupportKind.Spring) } => false,
            _ => support is not { RotationalStiffness: not null, Kind: SupportKind.Fixed or SupportKind.Guided },
        };
        if (!hasMethod)
        {
            return Call("With", Record(Call("new Support", Code(support.Kind), Code(support.At)), options));
        }

        var method = support.Kind is SupportKind.Fixed or SupportKind.Guided ? $"With{support.Kind}Support" : $"With{support.Kind}";
        var arguments = options.Select(option => Named(char.ToLowerInvariant(option.Name[0]) + option.Name[1..], option.Value));
        return Call(method, [Code(support.At), .. arguments]);
    }

    private static string Of(Load load, Expr length)
    {
        var size = Code(load.Size);
        var side = Named("side", Code(load.Side));
        var isWhole = load.At.Formula.IsZero && length.Formula.Equals(load.To?.Formula);
        string?[] stretch = isWhole ? [] : [Named("from", load.At), Named("to", load.To)];
        return load switch
        {
            { Case: not null } or { Kind: LoadKind.Axial or LoadKind.Impact, Side: not null } => RecordOf(load),
            { Kind: LoadKind.Point } => Call("WithPointLoad", size, Named("at", load.At), side),
            { Kind: LoadKind.Couple } => Call("WithCouple", size, Named("at", load.At), side),
            { Kind: LoadKind.Axial } => Call("WithAxialLoad", size, Named("at", load.At)),
            { Kind: LoadKind.Inclined } => Call("WithInclinedLoad", size, Named("at", load.At), Named("angle", load.Angle), side),
            { Kind: LoadKind.Distributed } => Call("WithDistributedLoad", [size, .. stretch]),
            { Kind: LoadKind.Linear } => Call("WithLinearLoad", [size, Code(load.EndSize), .. stretch]),
            { Kind: LoadKind.Thermal } => Call("WithThermalCurvature", [size, .. stretch]),
            { Kind: LoadKind.ThermalStrain } => Call("WithThermalStrain", [size, .. stretch]),
            { Kind: LoadKind.Impact } => Call("WithImpact", size, Named("at", load.At), Named("height", load.Height)),
            { Kind: LoadKind.AxialDistributed } => Call("WithDistributedAxialLoad", [size, .. stretch]),
            { Kind: LoadKind.DistributedCouple } => Call("WithDistributedCouple", [size, .. stretch]),
            { Kind: LoadKind.SelfWeight } when isWhole => Call("WithSelfWeight", size),
            { Kind: LoadKind.Moving } => Call("WithMovingLoad", Of(load.Train), load.Size.Formula.IsZero ? null : Named("lane", size)),
            _ => RecordOf(load),
        };
    }

    private static string RecordOf(Load load) => Call("With", Record(
        Call("new Load", Code(load.Kind), Code(load.Size), Code(load.At)),
        ("To", Code(load.To)),
        ("EndSize", Code(load.EndSize)),
        ("Angle", Code(load.Angle)),
        ("Height", Code(load.Height)),
        ("Side", Code(load.Side)),
        ("Train", Of(load.Train)),
        ("Case", Code(load.Case))));

    private static string? Of(Train? train)
    {
        if (train is null)
        {
            return null;
        }

        var axles = train.Axles.Select(axle => Call("new", Code(axle.Offset), Code(axle.Force)));
        return Record($"new Train([{string.Join(", ", axles)}])", ("IsReversible", train.IsReversible ? null : "false"));
    }

    private static string Call(string method, params string?[] arguments) => $"{method}({string.Join(", ", arguments.OfType<string>())})";

    /// <summary>One call, or none where there are no arguments.</summary>
    private static string[] Calls(string method, IEnumerable<string?> arguments) => arguments.Any() ? [Call(method, [.. arguments])] : [];

    private static string Record(string creation, params (string Name, string? Value)[] members)
    {
        var given = members.Where(member => member.Value is not null).Select(member => $"{member.Name} = {member.Value}").ToList();
        return given.Count == 0 ? creation : $"{creation} {{ {string.Join(", ", given)} }}";
    }

    private static string Pair(KeyValuePair<string, Expr> pair) => Call("", Code(pair.Key), Code(pair.Value));

    private static string? Named(string parameter, Expr? value) => Named(parameter, Code(value));

    private static string? Named(string parameter, string? code) => code is null ? null : $"{parameter}: {code}";

    private static string? Code(bool? truth) => truth?.ToString().ToLowerInvariant();

    private static string? Code(Enum? member) => member is null ? null : $"{member.GetType().Name}.{member}";

    /// <summary>A literal where a double converts back to just that number, and otherwise the formula as a string.</summary>
    private static string? Code(Expr? value)
    {
        if (value?.Formula is { IsRational: true, Factor.BitLength: < 900 } && ((Expr)value.ToDouble()).Formula.Equals(value.Formula))
        {
            var number = value.ToDouble();
            var format =
                number == 0 || Math.Abs(number) is >= SmallestWithoutExponent and < 1e7 ? "0.###################" : "0.##############e0";
            return number.ToString(format, CultureInfo.InvariantCulture);
        }

        return Code(value?.ToString());
    }

    private static string? Code(string? text)
    {
        static string Escaped(char letter) => letter switch
        {
            '"' or '\\' => $"\\{letter}",
            _ when char.IsControl(letter) || letter is '\u2028' or '\u2029' => FormattableString.Invariant($"\\u{(int)letter:X4}"),
            _ => letter.ToString(),
        };

        return text is null ? null : $"\"{string.Concat(text.Select(Escaped))}\"";
    }
}
