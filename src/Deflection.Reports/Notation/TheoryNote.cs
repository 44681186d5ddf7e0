namespace Deflection.Reports;

/// <summary>Says in a sentence which theory the results are by, unless it is the plain one.</summary>
internal static class TheoryNote
{
    public static string? Of(BeamModel model)
    {
        var theory = model.Theory switch
        {
            Theory.SecondOrder => "The theory is second order",
            Theory.ModeratelyLarge => "The theory is that of moderately large deflections",
            Theory.Large => "The theory is that of large deflections, with x along the unloaded beam",
            _ => null,
        };
        return theory is null ? null : $"{theory}{(model.Shear.IsGiven ? ", with shear deformation in Engesser's form" : "")}.";
    }
}
