namespace Deflection.Problems;

/// <summary>One variant, as a course system takes it.</summary>
/// <param name="Number">Its number, from 1.</param>
/// <param name="Statement">The question, with its figure.</param>
/// <param name="Answers">What it asks for.</param>
/// <param name="Working">The worked solution, without figures, which would make a quiz too large to upload.</param>
internal sealed record QuizQuestion(int Number, List<StepItem> Statement, List<QuizAnswer> Answers, List<StepItem> Working)
{
    public string Name(string title) => FormattableString.Invariant($"{title}, variant {Number:000}");
}

/// <summary>The variants of one problem, of which each student gets one.</summary>
internal sealed record QuizPool(string Title, List<QuizQuestion> Questions);
