namespace Deflection.Frames;

/// <summary>
/// Solves the equations of a frame in numbers, to about 20 digits. The stiffness method in doubles gives each correction, and the
/// true equations are tested in pairs of doubles. In the corrections alone, members that do not stretch have one large EA. That is
/// the method of multipliers: it ends with no stretch at all, and with open forces shared as among members of equal EA.
/// </summary>
internal sealed class FloatingFrame
{
    // How much stiffer than anything else those members are in a correction. More would cost digits, and less would cost rounds.
    private const double Stiffer = 1e5;

    // As parts of the largest force or movement: the last correction, and a value that is zero.
    private const double Converged = 1e-21;
    private const double Noise = 1e-18;
    private const double NoiseOfMechanism = 1e-6;
    private const int MostRounds = 150;
    private readonly int bonds;
    private readonly Numbers[] deformations;
    private readonly Numbers[] strains;
    private readonly Numbers[] stiffnesses;
    private readonly Ball[] loads;
    private readonly Ball[] values;

    // Room for each round. Arrays of this size would otherwise make the runtime collect all its garbage.
    private readonly Ball[] misfits;
    private readonly Ball[] changes;
    private readonly double[] moves;

    // What makes each unknown a moment or a turn, so that all forces can be compared, and all movements.
    private readonly double[] scales;
    private readonly double[] largest = [0, 0];

    private FloatingFrame(FrameEquations equations)
    {
        bonds = equations.Bonds.Count;
        deformations = [.. equations.Bonds.Select(bond => Numbers.Of(equations.Deformation(bond)))];
        strains = [.. equations.Bonds.Select(bond => Numbers.Of(bond.Strain))];
        stiffnesses = new Numbers[bonds];
        values = new Ball[equations.Count];
        (misfits, changes, moves) = (new Ball[bonds], new Ball[equations.Count], new double[equations.Count - bonds]);
        loads = new Ball[equations.Count];
        scales = new double[equations.Count];
        var length = equations.Frame.Members.Max(member => PreciseEvaluator.ToBall(member.Axis.Length).High);
        for (var slot = 0; slot < equations.Loads.Length; slot++)
        {
            foreach (var (unknown, weight) in equations.Movements[slot].Terms)
            {
                loads[unknown] += PreciseEvaluator.ToBall(weight * equations.Loads[slot]);
                scales[unknown] = slot % 3 == (int)Freedom.Rotation ? 1 : 1 / length;
            }
        }

        for (var bond = 0; bond < bonds; bond++)
        {
            var (kind, member, geometry, _) = equations.Bonds[bond];
            scales[bond] = kind == BondKind.Axial ? length * PreciseEvaluator.ToBall(member!.Axis.Length).High
                : geometry[^1].Slot % 3 == (int)Freedom.Rotation ? 1 : length;
        }
    }

    /// <summary>Null where doubles cannot settle it, as where rigid members bend nothing or the stiffnesses are far apart.</summary>
    /// <exception cref="UnstableFrameException">It is a mechanism, or all but one.</exception>
    public static FloatingFrame? Solve(FrameEquations equations)
    {
        if (equations.Bonds.Exists(bond => bond.Strain.Terms.Count == 0 && !bond.IsInextensible))
        {
            return null;
        }

        var frame = new FloatingFrame(equations);
        var stretches = frame.Soften(equations);
        var matrix = frame.Assemble();
        if (matrix.Factor() is { } motion)
        {
            double Size(int unknown) => Math.Abs(motion[unknown - frame.bonds]) * frame.scales[unknown];
            var size = Enumerable.Range(frame.bonds, motion.Length).Max(Size);
            throw equations.Mechanism(unknown => Size(unknown) > NoiseOfMechanism * size);
        }

        return Enumerable.Range(0, MostRounds).Any(round => frame.Correct(matrix, round == 0 ? stretches : null)) ? frame : null;
    }

    /// <summary>The value of a form; zero where it is only rounding.</summary>
    public double ValueOf(LinearForm form)
    {
        var (value, size) = (PreciseEvaluator.ToBall(form.Constant), 0.0);
        foreach (var (unknown, weight) in form.Terms)
        {
            var factor = PreciseEvaluator.ToBall(weight);
            value += factor * values[unknown];
            size += factor.Size * largest[unknown < bonds ? 0 : 1] / scales[unknown];
        }

        return value.Size > Noise * size ? value.High : 0;
    }

    /// <summary>The force of a bond.</summary>
    public double ValueOf(int bond) => values[bond].Size * scales[bond] > Noise * largest[0] ? values[bond].High : 0;

    /// <summary>Inverts each member's flexibilities. Returns what the loads along the stiffened members would stretch them by.</summary>
    private Ball[] Soften(FrameEquations equations)
    {
        var stretches = new Ball[bonds];
        var stiffest = 0.0;
        for (var bond = 0; bond < bonds; bond++)
        {
            var (unknowns, weights, _) = strains[bond];
            if (unknowns is [_, var other])
            {
                var determinant = (weights[0] * strains[other].Weights[0]) - (weights[1] * weights[1]);
                stiffnesses[bond] = new(unknowns, [strains[other].Weights[0] / determinant, -weights[1] / determinant], 0);
            }
            else if (unknowns.Length == 1)
            {
                stiffnesses[bond] = new(unknowns, [1 / weights[0]], 0);
            }

            // As an EA: the stiffness against a movement of a point, times the size of the frame.
            var (moved, shares, _) = deformations[bond];
            var reach = 0.0;
            for (var i = 0; i < moved.Length; i++)
            {
                reach = Math.Max(reach, shares[i].Size / scales[moved[i]]);
            }

            stiffest = unknowns.Length == 0 ? stiffest : Math.Max(stiffest, stiffnesses[bond].Weights[0].High * reach * reach);
        }

        var rigidity = stiffest > 0 ? Stiffer * stiffest * scales.Skip(bonds).DefaultIfEmpty(1).Min() : 1;
        foreach (var bond in Enumerable.Range(0, bonds).Where(bond => equations.Bonds[bond].IsInextensible))
        {
            var member = equations.Bonds[bond].Member!;
            var length = PreciseEvaluator.ToBall(member.Axis.Length);
            stiffnesses[bond] = new([bond], [rigidity / (length * length * length)], 0);
            stretches[bond] = PreciseEvaluator.ToBall(member.AxialForceOfLoads()) * length / rigidity;
        }

        return stretches;
    }

    private ProfileMatrix Assemble()
    {
        var first = Enumerable.Range(0, values.Length - bonds).ToArray();
        IEnumerable<(Numbers Rows, Numbers Columns, double Stiffness)> Pairs()
        {
            for (var bond = 0; bond < bonds; bond++)
            {
                for (var i = 0; i < stiffnesses[bond].Unknowns.Length; i++)
                {
                    yield return (deformations[bond], deformations[stiffnesses[bond].Unknowns[i]], stiffnesses[bond].Weights[i].High);
                }
            }
        }

        foreach (var (rows, columns, _) in Pairs().Where(pair => pair.Columns.Unknowns.Length > 0))
        {
            var least = columns.Unknowns.Min() - bonds;
            foreach (var row in rows.Unknowns)
            {
                first[row - bonds] = Math.Min(first[row - bonds], least);
            }
        }

        var matrix = new ProfileMatrix(first);
        foreach (var (rows, columns, stiffness) in Pairs())
        {
            for (var i = 0; i < rows.Unknowns.Length; i++)
            {
                for (var j = 0; j < columns.Unknowns.Length; j++)
                {
                    if (columns.Unknowns[j] <= rows.Unknowns[i])
                    {
                        matrix.Add(rows.Unknowns[i] - bonds, columns.Unknowns[j] - bonds,
                            rows.Weights[i].High * stiffness * columns.Weights[j].High);
                    }
                }
            }
        }

        return matrix;
    }

    /// <summary>One round. True where it has changed nothing that matters.</summary>
    private bool Correct(ProfileMatrix matrix, Ball[]? initial)
    {
        StepBudget.Spend(values.Length);
        for (var bond = 0; bond < bonds; bond++)
        {
            misfits[bond] = (deformations[bond].At(values) - strains[bond].At(values) - (initial?[bond] ?? 0)).Middle;
        }

        // The changes first hold the forces that are out of balance.
        loads.CopyTo(changes, 0);
        for (var bond = 0; bond < bonds; bond++)
        {
            var force = values[bond] + stiffnesses[bond].At(misfits);
            var (unknowns, weights, _) = deformations[bond];
            for (var i = 0; i < unknowns.Length; i++)
            {
                changes[unknowns[i]] -= weights[i] * force;
            }
        }

        for (var i = 0; i < moves.Length; i++)
        {
            moves[i] = changes[bonds + i].High;
        }

        matrix.Solve(moves);
        for (var i = 0; i < moves.Length; i++)
        {
            changes[bonds + i] = moves[i];
        }

        for (var bond = 0; bond < bonds; bond++)
        {
            misfits[bond] += deformations[bond].At(changes) - deformations[bond].Constant;
        }

        double[] change = [0, 0];
        for (var unknown = 0; unknown < values.Length; unknown++)
        {
            var (kind, step) = unknown < bonds ? (0, stiffnesses[unknown].At(misfits)) : (1, changes[unknown]);
            values[unknown] = (values[unknown] + step).Middle;
            change[kind] = Math.Max(change[kind], step.Size * scales[unknown]);
            largest[kind] = Math.Max(largest[kind], values[unknown].Size * scales[unknown]);
        }

        return change[0] <= Converged * largest[0] && change[1] <= Converged * largest[1];
    }

    /// <summary>A linear form in pairs of doubles.</summary>
    private readonly record struct Numbers(int[] Unknowns, Ball[] Weights, Ball Constant)
    {
        public static Numbers Of(LinearForm form)
        {
            var numbers = new Numbers(new int[form.Terms.Count], new Ball[form.Terms.Count], PreciseEvaluator.ToBall(form.Constant));
            for (var i = 0; i < form.Terms.Count; i++)
            {
                (numbers.Unknowns[i], numbers.Weights[i]) = (form.Terms[i].Unknown, PreciseEvaluator.ToBall(form.Terms[i].Weight));
            }

            return numbers;
        }

        public Ball At(Ball[] values)
        {
            var sum = Constant;
            for (var i = 0; i < Unknowns.Length; i++)
            {
                sum += Weights[i] * values[Unknowns[i]];
            }

            return sum;
        }
    }
}
