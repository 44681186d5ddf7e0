namespace Deflection;

/// <summary>A reason to take care with a result. It changes no value.</summary>
public sealed record BeamWarning
{
    internal BeamWarning(WarningKind kind, string message)
    {
        Kind = kind;
        Message = message;
    }

    /// <summary>What it is about.</summary>
    public WarningKind Kind { get; }

    /// <summary>The kind as JSON names it, such as <c>load-into-support</c>.</summary>
    public string Code => System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName(Kind.ToString());

    /// <summary>What is amiss, and what to do about it.</summary>
    public string Message { get; }

    /// <summary>The message after the word "Warning".</summary>
    public override string ToString() => $"Warning: {Message}";
}
