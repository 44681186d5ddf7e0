namespace Deflection.Cli;

/// <summary>An option of the command line is wrong.</summary>
internal sealed class UsageException(string option, string reason) : Exception($"{option}: {reason}");
