namespace Deflection.Core.Model;

/// <summary>The failures that work on a beam may expect.</summary>
internal static class BeamAttempts
{
    extension(Attempt)
    {
        /// <summary>Runs work that the symbols may leave undecided.</summary>
        public static Attempt<T> IfDecided<T>(Func<T?> work)
            where T : class => Attempt.Of(work, error => error is UndecidedException);
    }
}
