namespace Deflection.Core.Solving;

/// <summary>
/// Finds where a beam leaves a foundation that cannot pull: solve, take the ground away where the beam has risen, and solve again.
/// The pressure is zero where it leaves, so this is Newton's method, and near the answer each round doubles the digits.
/// </summary>
internal static class TensionlessFoundation
{
    // As parts of the length: the step that the places are rounded to, and the change that ends the search.
    private const long Steps = 1_000_000_000_000;
    private const double Converged = 1e-10;

    // As a part of the largest deflection. Far from the loads, a smaller one has no reliable sign.
    private const double NoiseOfDeflection = 1e-12;
    private const double ShortestContact = 1e-7;
    private const int MostRounds = 400;

    /// <summary>The stretches that rise, as parts of the length, and the one-way supports that the beam stands clear of.</summary>
    public static (List<(double From, double To)> Risen, HashSet<int> Clear) Find(OrderedBeam inNumbers)
    {
        List<(double From, double To)> risen = [];
        for (var round = 0; round < MostRounds; round++)
        {
            var (clear, numbers) = Rest(Without(inNumbers, risen).Model, isFirst: round == 0);
            var next = Risen(numbers.Deflection, inNumbers.Model.ConventionSign);
            if (next.Count == risen.Count
                && next.Zip(risen)
                .All(pair => Math.Abs(pair.First.From - pair.Second.From) + Math.Abs(pair.First.To - pair.Second.To) < Converged))
            {
                return (next, clear);
            }

            risen = next;
        }

        throw new UndefinedValueException("No position was found in which the beam rests on its foundation. Add its own weight.");
    }

    /// <summary>The beam with no ground under some stretches, and the parts of them that had any.</summary>
    public static (BeamModel Model, List<(Formula From, Formula To)> Lifted) Without(OrderedBeam beam, List<(double From, double To)> risen)
    {
        var model = beam.Model;
        var values = new Substitution(model.Values);
        double Share(Formula place) => PreciseEvaluator.ToDouble(values.Apply(place / model.Length));
        var marks = model.Places().Distinct().Select(place => (Place: place, Share: Share(place))).ToList();
        Formula Place(double share) => marks.Find(mark => Math.Abs(mark.Share - share) < Converged).Place
            ?? model.Length * Rational.Of((long)Math.Round(share * Steps), Steps);

        var parts = new List<RigidityPiece>();
        var lifted = new List<(Formula From, Formula To)>();
        foreach (var segment in beam.Segments.Where(segment => !segment.Flexibility.Foundation.IsZero))
        {
            var (start, end) = (Share(segment.From), Share(segment.To));
            var inside = risen.SelectMany(stretch => new[] { stretch.From, stretch.To }).Where(x => x > start && x < end);
            var cuts = inside.Select(Place).Prepend(segment.From).Append(segment.To).Distinct().ToList();
            foreach (var (from, to) in cuts.Zip(cuts.Skip(1)))
            {
                var middle = (Share(from) + Share(to)) / 2;
                if (!risen.Exists(stretch => stretch.From < middle && middle < stretch.To))
                {
                    parts.Add(new(from, to, segment.Flexibility.Foundation * beam.Reference));
                }
                else if (lifted is [.., var last] && last.To.Equals(from))
                {
                    lifted[^1] = (last.From, to);
                }
                else
                {
                    lifted.Add((from, to));
                }
            }
        }

        return (lifted.Count == 0 ? model : model with { Foundation = RigidityModel.OfFoundation with { Parts = [.. parts] } }, lifted);
    }

    /// <summary>A beam that tips keeps less and less ground, until that no longer holds it.</summary>
    private static (HashSet<int> Clear, NumericSolution Numbers) Rest(BeamModel model, bool isFirst)
    {
        var grounded = PreciseEvaluator.ToDouble(Formula.Sum(model.Foundation.Parts.Select(part => part.To - part.From)) / model.Length);
        try
        {
            return !isFirst && grounded is > 0 and < ShortestContact && model.Supports.IsEmpty
                ? throw OneWaySupports.TipsOver(model)
                : OneWaySupports.Find(model);
        }
        catch (DeflectionException error) when (!isFirst && error is UnstableBeamException or UndefinedValueException)
        {
            throw OneWaySupports.TipsOver(model);
        }
    }

    private static List<(double From, double To)> Risen(NumericCurve deflection, int upward)
    {
        var noise = NoiseOfDeflection * Math.Abs(deflection.Maximum().Value);
        List<double> cuts = [0, .. deflection.SignChanges(), deflection.Length];
        var risen = new List<(double From, double To)>();
        foreach (var (from, to) in cuts.Zip(cuts.Skip(1)).Where(part => part.Second > part.First))
        {
            if (noise > 0 && upward * deflection.Maximum(from, to).Value > -noise)
            {
                var goesOn = risen.Count > 0 && risen[^1].To == from / deflection.Length;
                risen = [.. risen.SkipLast(goesOn ? 1 : 0), (goesOn ? risen[^1].From : from / deflection.Length, to / deflection.Length)];
            }
        }

        return risen;
    }
}
