using System.Globalization;
using CsCheck;

namespace Deflection.Tests;

public class FalseCauseTests(Xunit.Abstractions.ITestOutputHelper output)
{
    /// <summary>No slip made these numbers, so every cause that is offered for one is false. Rounding is a fact, and no guess.</summary>
    [Fact]
    public void Under_one_percent_of_random_wrong_numbers_get_a_cause()
    {
        var verdicts = new List<Verdict>();
        Gen.Select(RandomBeam.Stable, Gen.Int).ForAll(60, sample =>
        {
            var solution = (sample.Item1 with { IsSymbolic = false }).Build().Solve();
            var random = new Random(sample.Item2);
            for (var i = 0; i < 25; i++)
            {
                var answer = i % 5 == 4 ? solution.Reactions[0].Force : solution.Curves()[i % 5].At(random.Next(RandomBeam.Cells + 1));
                var wrong = answer.ToDouble() * Math.Pow(3, (2 * random.NextDouble()) - 1) * (random.Next(4) == 0 ? -1 : 1);
                verdicts.Add(answer.Check(wrong.ToString($"G{random.Next(2, 5)}", CultureInfo.InvariantCulture)));
            }
        });

        var failed = verdicts.FindAll(verdict => !verdict.Passes);
        var explained = failed.Count(verdict => verdict.Causes.Except([Cause.RoundedTooFar]).Any());
        output.WriteLine($"{explained} of {failed.Count} wrong numbers got a cause.");
        failed.Should().HaveCountGreaterThan(1_000);
        explained.Should().BeLessThan(failed.Count / 100);
    }
}
