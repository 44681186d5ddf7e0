namespace Deflection.Core;

/// <summary>
/// Counts the critical loads below a trial load, after Wittrick and Williams: they are as many as the negative pivots of the
/// stiffness matrix. No stretch is long enough to buckle between its own ends. Unlike a search for roots, it misses no double one.
/// </summary>
internal sealed class ModeCounter(FloatingProblem problem) : FloatingWalk(problem, isAxial: false, new(1e-19, IsChecked: true))
{
    // The deflection and the slope at the place in hand, and then at the next.
    private const int Freedoms = 4;

    private readonly Ball[,] stiffness = new Ball[Freedoms, Freedoms];
    private readonly bool[] isHeld = new bool[2];
    private int negative;

    protected override bool IsLoaded => false;

    /// <summary>Null where the beam cannot be cut into stretches.</summary>
    public int? Count()
    {
        foreach (var step in Ordered.Steps)
        {
            switch (step)
            {
                case Segment segment when !Cross(segment):
                    return null;
                case Condition { Owner: SupportModel, Field: Field.Deflection or Field.Slope } support:
                    Restrain(FreedomOf(support.Field), support.Compliance);
                    break;
                case Unknown { Owner: JointModel joint }:
                    Split(FreedomOf(joint.Jumps), ValueOf(joint.Stiffness ?? 0) / ValueOf(Ordered.Reference));
                    break;
            }
        }

        Advance(0);
        Advance(1);
        return negative;
    }

    protected override void Jump(PointLoad load)
    {
        // Loads across the beam play no part in its stiffness.
    }

    /// <summary>Adds the stiffness of a stretch, which follows from its transfer matrix, and moves on to its right end.</summary>
    protected override void Carry(in FloatingStretch stretch)
    {
        var transfer = new Ball[(Fields.Bending.Length + 1) * Fields.Bending.Length];
        FindTransfer(stretch, Fields.Bending.Length, transfer);
        Ball Entry(Field cause, Field effect) => transfer[((int)cause * Fields.Bending.Length) + (int)effect].Middle;

        // The forces that do work with the deflection and the slope of a right end are minus the shear, and the moment.
        Ball[,] ByDisplacements(Field first, Field second, int sign) => new[,]
        {
            { sign * Entry(Field.Deflection, first), sign * Entry(Field.Slope, first) },
            { Entry(Field.Deflection, second), Entry(Field.Slope, second) },
        };
        Ball[,] ByForces(Field first, Field second, int sign) => new[,]
        {
            { -sign * Entry(Field.Shear, first), sign * Entry(Field.Moment, first) },
            { -Entry(Field.Shear, second), Entry(Field.Moment, second) },
        };

        var inverse = Inverse(ByForces(Field.Deflection, Field.Slope, 1));
        var atLeft = Product(inverse, ByDisplacements(Field.Deflection, Field.Slope, 1));
        var atRight = Product(ByForces(Field.Shear, Field.Moment, -1), inverse);
        for (var i = 0; i < 2; i++)
        {
            for (var j = 0; j < 2; j++)
            {
                stiffness[i, j] += atLeft[i, j];
                stiffness[i, j + 2] = stiffness[j + 2, i] = -inverse[i, j];
                stiffness[i + 2, j + 2] = atRight[i, j];
            }
        }

        Advance(0);
        Advance(1);
    }

    private static int FreedomOf(Field field) => field == Field.Deflection ? 0 : 1;

    private static Ball[,] Inverse(Ball[,] m)
    {
        var determinant = ((m[0, 0] * m[1, 1]) - (m[0, 1] * m[1, 0])).Middle;
        return new[,] { { m[1, 1] / determinant, -m[0, 1] / determinant }, { -m[1, 0] / determinant, m[0, 0] / determinant } };
    }

    private static Ball[,] Product(Ball[,] a, Ball[,] b)
    {
        Ball Entry(int i, int j) => (a[i, 0] * b[0, j]) + (a[i, 1] * b[1, j]);

        return new[,] { { Entry(0, 0), Entry(0, 1) }, { Entry(1, 0), Entry(1, 1) } };
    }

    private void Restrain(int freedom, Formula? compliance)
    {
        isHeld[freedom] |= compliance is null;
        stiffness[freedom, freedom] += compliance is null ? 0 : 1 / ValueOf(compliance);
    }

    /// <summary>A joint gives the part on its right a freedom of its own, which a spring may tie to the old one.</summary>
    private void Split(int freedom, Ball spring)
    {
        stiffness[freedom, freedom] += spring;
        stiffness[freedom + 2, freedom + 2] = spring;
        stiffness[freedom, freedom + 2] = stiffness[freedom + 2, freedom] = -spring;
        Advance(freedom);
    }

    /// <summary>Eliminates a freedom, unless it is held, and puts the next one of its kind in its place.</summary>
    private void Advance(int freedom)
    {
        if (!isHeld[freedom])
        {
            Eliminate(freedom);
        }

        isHeld[freedom] = false;
        var next = freedom + 2;
        for (var i = 0; i < Freedoms; i++)
        {
            stiffness[freedom, i] = stiffness[next, i];
            stiffness[next, i] = 0;
        }

        for (var i = 0; i < Freedoms; i++)
        {
            stiffness[i, freedom] = stiffness[i, next];
            stiffness[i, next] = 0;
        }
    }

    private void Eliminate(int freedom)
    {
        var pivot = stiffness[freedom, freedom].Middle;
        negative += pivot.High < 0 ? 1 : 0;
        for (var i = 0; i < Freedoms && !pivot.IsZero; i++)
        {
            var factor = i == freedom ? 0 : (stiffness[i, freedom] / pivot).Middle;
            for (var j = 0; j < Freedoms; j++)
            {
                stiffness[i, j] = (stiffness[i, j] - (factor * stiffness[freedom, j])).Middle;
            }
        }
    }
}
