namespace Deflection.Core.Model;

/// <summary>Writes amounts for messages in the units that a beam was given in.</summary>
internal sealed class BeamWording(BeamModel model) : Wording
{
    private const int Digits = 6;

    public bool HasUnits => model.Units != UnitSystem.None;

    /// <summary>A number rounded and with its unit, or a formula as it is.</summary>
    public string Amount(Formula amount, Dimension dimension)
    {
        if (!amount.IsConstant || amount.IsZero)
        {
            return AsTyped(amount);
        }

        return model.Units == UnitSystem.None
            ? new Expr(amount).ToString(Digits)
            : $"{new Expr(InOwnUnits(amount, dimension)).ToString(Digits)} {UnitConversion.Name(model.Units, dimension)}".TrimEnd();
    }

    /// <summary>A place is not rounded where it was typed, since two may differ in a late digit.</summary>
    public override string Place(Formula x) => model.Units == UnitSystem.None || !x.IsConstant || x.IsZero
        ? AsTyped(x)
        : Quantity(x, Dimension.OfLength) is var typed && !typed.Contains('/', StringComparison.Ordinal) && x.IsRational
            ? typed
            : Amount(x, Dimension.OfLength);

    public override string Value(Symbol symbol, Formula value) =>
        value.Equals(model.Values.GetValueOrDefault(symbol)) ? model.ValueText(symbol) : base.Value(symbol, value);

    public override string Inequality(Formula left, char sign, Formula right)
    {
        if (model.Units == UnitSystem.None)
        {
            return base.Inequality(left, sign, right);
        }

        var analysis = DimensionAnalysis.Of(model);
        analysis.Of(left - right, out var isMixed);
        if (!isMixed)
        {
            return base.Inequality(left, sign, right);
        }

        if ((left.IsRational || right.IsRational) && analysis.Of(left.IsRational ? right : left, out _) is { } kind)
        {
            string Side(Formula side) => side.IsRational ? Quantity(side, kind) : AsTyped(side);
            return $"{Side(left)} {sign} {Side(right)}";
        }

        // Numbers with units cannot stand inside a formula, so the whole is stated in SI.
        var toSi = UnitConversion.From(model.WorkingUnits, model);
        return $"{base.Inequality(toSi.Restate(left, default), sign, toSi.Restate(right, default))} {Core.Model.Inequality.InSi}";
    }

    private Formula InOwnUnits(Formula amount, Dimension dimension) =>
        amount * UnitConversion.To(model.WorkingUnits, model).SizeOf(dimension) / UnitConversion.To(model.Units, model).SizeOf(dimension);

    private string Quantity(Formula amount, Dimension dimension) =>
        $"{AsTyped(InOwnUnits(amount, dimension))} {UnitConversion.Name(model.Units, dimension)}";
}

internal static class BeamWordings
{
    extension(BeamModel model)
    {
        public BeamWording Wording => new(model);
    }
}
