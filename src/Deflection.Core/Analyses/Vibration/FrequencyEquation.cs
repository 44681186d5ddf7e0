namespace Deflection.Core.Analyses;

/// <summary>A name in a frequency equation, with what a power of it stands for.</summary>
internal sealed record WaveName(Symbol Name, int Power, Formula Meaning);

/// <summary>
/// The determinant of the conditions on a vibrating beam. At any place, the states that meet the conditions so far form a plane. Its
/// six minors are carried from left to right, which needs no division (the delta matrix of Pestel and Leckie).
/// </summary>
internal sealed class FrequencyEquation
{
    private const int Size = 4;
    private const int MostSegments = 8;
    private const long Steps = 2_000_000;

    private readonly Dictionary<(Formula, Formula, Formula, Formula), (Formula[,] Matrix, Formula? Real, Formula? Wave)> kinds = [];
    private readonly OrderedBeam beam;
    private readonly int count;
    private Formula[,] minors = Matrix((i, j) => (i, j) switch { (2, 3) => 1, (3, 2) => -1, _ => 0 });

    /// <exception cref="UndecidedException">The beam has no such formula.</exception>
    public FrequencyEquation(OrderedBeam beam)
    {
        this.beam = beam;
        var axial = new AxialProblem(beam);
        count = beam.Segments.Where(segment => !segment.Flexibility.Bending.IsZero)
            .Select(segment =>
            (Product: segment.Flexibility.Bending * segment.Flexibility.Foundation, Force: axial.BendingForceAfter(segment.From)))
            .Where(kind => !kind.Product.IsZero).Distinct().Count();
        var obstacle = Array.Exists(beam.Model.Rigidities, rigidity => rigidity.VariesWithX)
            || beam.Model.Loads.Exists(load => load is SpreadLoad { Field: Field.AxialForce })
            ? "a rigidity, a mass or the thrust varies with x"
            : beam.Segments.Count() > MostSegments ? "it has too many spans" : null;
        Factors = (obstacle is null ? StepBudget.Within(Steps, () => Factored(Determinant(axial))) : null)
            ?? throw UndecidedException.NoFormula(obstacle ?? "its frequency equation would be too long");
    }

    /// <summary>Its factors that can vanish, in the names and the symbol of inertia, each with how often it occurs.</summary>
    public List<(Formula Factor, int Count)> Factors { get; }

    /// <summary>The wave numbers, in the symbol of inertia.</summary>
    public List<WaveName> Names { get; } = [];

    /// <summary>A formula in the names, as one in the frequency.</summary>
    public Formula InFrequency(Formula formula, Formula frequency)
    {
        Formula Of(Formula part) => Substitution.Replace(part, InertiaModel.Inertia, -frequency.Pow(2));
        return new Substitution(Names.ToDictionary(name => name.Name, name => Elementary.Pow(Of(name.Meaning), Rational.Of(1, name.Power))))
            .Apply(Of(formula));
    }

    private static Formula[,] Matrix(Func<int, int, Formula> entry)
    {
        var matrix = new Formula[Size, Size];
        for (var i = 0; i < Size * Size; i++)
        {
            matrix[i / Size, i % Size] = entry(i / Size, i % Size);
        }

        return matrix;
    }

    private static Formula[,] Product(Formula[,] a, Formula[,] b) =>
        Matrix((i, j) => Formula.Sum(Enumerable.Range(0, Size).Select(k => a[i, k] * b[k, j])));

    /// <summary>The rates of the shear, the moment, the slope and the deflection, as in <see cref="CoupledEquations"/>.</summary>
    private static Formula[,] Rates(Formula bending, Formula shear, Formula tension, Formula ground)
    {
        var engesser = 1 / (1 + (tension * shear));
        Formula[] gradient = [-engesser * shear, 0, engesser, 0];
        return Matrix((i, j) => i switch
        {
            0 => j == 3 ? -ground : 0,
            1 => (j == 0 ? 1 : 0) + (tension * gradient[j]),
            2 => j == 1 ? bending : 0,
            _ => gradient[j],
        });
    }

    private Formula Determinant(AxialProblem axial)
    {
        foreach (var step in beam.Steps)
        {
            switch (step)
            {
                case Segment segment:
                    Carry(Transfer(segment, axial.BendingForceAfter(segment.From) / beam.Reference));
                    break;
                case Condition { Field: <= Field.Deflection, Owner: not null, Spring: { } spring } given:
                    Carry(Matrix((i, j) =>
                        (i == j ? 1 : 0) - ((i, j) == ((int)spring.Field, (int)given.Field) ? spring.Unit / given.Compliance! : 0)));
                    break;
                case Condition { Field: <= Field.Deflection, Owner: not null } given:
                    // One field is held, and the one that does work with it may jump.
                    var (held, free, before) = ((int)given.Field, Size - 1 - (int)given.Field, minors);
                    minors = Matrix((i, j) => (j == free ? before[held, i] : 0) - (i == free ? before[held, j] : 0));
                    break;
            }
        }

        // With one kind of wave, the frequency itself is written in the wave number.
        var determinant = minors[(int)Field.Shear, (int)Field.Moment];
        return Names is [var only] && only.Meaning / Formula.Of(InertiaModel.Inertia) is var ratio && !ratio.DependsOn(InertiaModel.Inertia)
            ? Substitution.Replace(determinant, InertiaModel.Inertia, Formula.Of(only.Name).Pow(only.Power) / ratio)
            : determinant;
    }

    private void Carry(Formula[,] transfer)
    {
        var half = Product(transfer, minors);
        var upper = Matrix((i, j) =>
            i >= j ? 0 : Pythagoras.Reduced(Formula.Sum(Enumerable.Range(0, Size).Select(k => half[i, k] * transfer[j, k]))));
        minors = Matrix((i, j) => upper[i, j] - upper[j, i]);
    }

    private Formula[,] Transfer(Segment segment, Formula tension)
    {
        var key = (segment.Flexibility.Bending, segment.Flexibility.Shear, tension, segment.Flexibility.Foundation);
        var (rates, real, wave) = kinds.TryGetValue(key, out var known)
            ? known
            : kinds[key] = KindOf(key.Bending, key.Shear, tension, key.Foundation);
        var length = segment.To - segment.From;
        Formula[] weights = [1, length, length.Pow(2) / 2, length.Pow(3) / 6];
        if (real is not null && wave is not null)
        {
            Formula Of(Function function, Formula number) => Formula.Of(new FunctionAtom(function, number * length));
            var (cos, sin, cosh, sinh) =
                (Of(Function.Cos, wave), Of(Function.Sin, wave) / wave, Of(Function.Cosh, real), Of(Function.Sinh, real) / real);
            var (a, b) = (real.Pow(2), wave.Pow(2));
            weights = [((a * cos) + (b * cosh)) / (a + b), ((a * sin) + (b * sinh)) / (a + b), (cosh - cos) / (a + b),
                (sinh - sin) / (a + b)];
        }

        return Enumerable.Reverse(weights).Aggregate(Matrix((_, _) => 0),
            (sum, weight) => Product(sum, rates) is var next ? Matrix((i, j) => next[i, j] + (i == j ? weight : 0)) : sum);
    }

    /// <summary>The rates in the wave numbers alone, so that no relation between the symbols is needed.</summary>
    private (Formula[,], Formula?, Formula?) KindOf(Formula bending, Formula shear, Formula tension, Formula ground)
    {
        var engesser = 1 / (1 + (tension * shear));
        var (sum, product) = (engesser * ((bending * tension) + (shear * ground)), engesser * bending * ground);
        if (sum.IsZero && product.IsZero)
        {
            return (Rates(bending, shear, tension, ground), null, null);
        }

        if (!product.DependsOn(InertiaModel.Inertia))
        {
            throw UndecidedException.NoFormula("a part without mass has a thrust or a foundation");
        }

        var tag = count > 1 || Names.Count > 0
            ? FormattableString.Invariant($"_{kinds.Values.Count(kind => kind.Wave is not null) + 1}")
            : "";
        Formula Named(string stem, int power, Formula meaning)
        {
            if (Names.Find(name => name.Power == power && name.Meaning.Equals(meaning)) is { } same)
            {
                return Formula.Of(same.Name);
            }

            Names.Add(new(new[] { stem + tag, $"{stem}_w{tag.TrimStart('_')}" }.Select(name => new Symbol(name))
                .Except(beam.Model.KnownSymbols()).First(), power, meaning));
            return Formula.Of(Names[^1].Name);
        }

        var root = sum.IsZero ? 0 : Elementary.Sqrt((sum.Pow(2) / 4) - product);
        var wave = sum.IsZero ? Named("beta", 4, -product) : Named("beta", 2, root - (sum / 2));
        var real = sum.IsZero ? wave : Named("alpha", 2, root + (sum / 2));
        var ofGround = -(real * wave).Pow(2) / bending;
        var ofTension = (real.Pow(2) - wave.Pow(2) - (shear * ofGround)) / bending;
        var factor = 1 - (shear * ofTension);
        return (Rates(bending, shear, ofTension / factor, ofGround / factor), real, wave);
    }

    private List<(Formula, int)> Factored(Formula determinant)
    {
        if (determinant.IsZero)
        {
            throw UndecidedException.NoFormula("a part without mass can move freely");
        }

        var known = beam.Assumptions.WithPositive(Names.Select(name => name.Name));
        bool CanVanish(Formula factor) => factor.DependsOn(InertiaModel.Inertia) || (Names.Exists(name => factor.DependsOn(name.Name))
            && factor.AsVariable is not FunctionAtom { Function: Function.Sinh or Function.Cosh }
            && known.SignOfCoefficients(factor.Numerator) is null);
        return [.. Factorizer.Factor(determinant.Numerator).Select(part => (Factor: Formula.Of(part.Factor), part.Count))
            .Where(part => CanVanish(part.Factor))];
    }
}
