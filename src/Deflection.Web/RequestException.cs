namespace Deflection.Web;

/// <summary>Something was asked of the page that it cannot give, although the problem is sound.</summary>
internal sealed class RequestException(string message) : Exception(message);
