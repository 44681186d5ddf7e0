namespace Deflection.Reports;

/// <summary>The chosen method does not serve this beam. The message says why; <see cref="SolutionMethod.Macaulay"/> always does.</summary>
public sealed class MethodNotApplicableException : DeflectionException
{
    internal MethodNotApplicableException(SolutionMethod method, string reason, string advice = "The macaulay method serves every beam.")
        : base($"The {WordFor(method)} method does not apply: {reason} {advice}")
    {
        Method = method;
    }

    /// <summary>The method that was asked for.</summary>
    public SolutionMethod Method { get; }

    private static string WordFor(SolutionMethod method) => System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName(method.ToString());
}
