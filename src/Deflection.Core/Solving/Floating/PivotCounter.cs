namespace Deflection.Core.Solving;

/// <summary>
/// Eliminates the stiffness matrix of a beam from left to right, and counts the negative pivots, after Wittrick and Williams.
/// No stretch may be long enough to buckle between its own ends.
/// </summary>
/// <param name="freedoms">Two for the deflection and the slope; three with the axial displacement, times the reference rigidity.</param>
/// <param name="shortest">A stretch below this length joins its neighbour, since its own stiffness would swamp the others.</param>
internal sealed class PivotCounter(int freedoms, double shortest)
{
    private static readonly Field[] Displacements = [Field.Deflection, Field.Slope, Field.AxialDisplacement];

    // What does work with each of them at a right end; the shear does so with its sign changed.
    private static readonly Field[] Forces = [Field.Shear, Field.Moment, Field.AxialForce];

    // The freedoms at the place in hand, and then at the next.
    private readonly Ball[,] stiffness = new Ball[2 * freedoms, 2 * freedoms];
    private readonly bool[] isHeld = new bool[freedoms];
    private (Ball[,] Transfer, Ball[,] AtLeft, Ball[,] Inverse, Ball[,] AtRight, double LogSize) latest;
    private Ball[,]? pending;
    private double pendingLength;
    private int negative;
    private double logSize;

    /// <param name="transfer">Each field at the right end (the row) for a unit of each at the left end.</param>
    /// <param name="length">The length of the stretch.</param>
    public void Cross(Ball[,] transfer, double length)
    {
        if (pending is not null && Math.Min(length, pendingLength) < shortest)
        {
            pending = Product(transfer, pending);
            pendingLength += length;
            return;
        }

        AddPending();
        pending = transfer;
        pendingLength = length;
    }

    /// <summary>Holds a freedom at the place in hand by a spring, or rigidly where there is none.</summary>
    public void Restrain(Field field, Ball? spring)
    {
        AddPending();
        var freedom = Array.IndexOf(Displacements, field);
        if (freedom < freedoms)
        {
            isHeld[freedom] |= spring is null;
            stiffness[freedom, freedom] += spring ?? 0;
        }
    }

    /// <summary>A joint gives the part on its right a freedom of its own, which a spring may tie to the old one.</summary>
    public void Split(Field field, Ball spring)
    {
        AddPending();
        var freedom = Array.IndexOf(Displacements, field);
        var next = freedom + freedoms;
        stiffness[freedom, freedom] += spring;
        stiffness[next, next] = spring;
        stiffness[freedom, next] = stiffness[next, freedom] = -spring;
        Advance(freedom);
    }

    public EigenvalueCount Finish()
    {
        AddPending();
        AdvanceAll();
        return new(negative, logSize);
    }

    private static Ball[,] Matrix(int size, Func<int, int, Ball> entry)
    {
        var matrix = new Ball[size, size];
        for (var i = 0; i < size; i++)
        {
            for (var j = 0; j < size; j++)
            {
                matrix[i, j] = entry(i, j).Middle;
            }
        }

        return matrix;
    }

    private static Ball[,] Product(Ball[,] a, Ball[,] b) => Matrix(a.GetLength(0), (i, j) =>
    {
        Ball sum = 0;
        for (var k = 0; k < a.GetLength(0); k++)
        {
            sum += a[i, k] * b[k, j];
        }

        return sum;
    });

    private Ball Cofactor(Ball[,] m, int i, int j) => freedoms == 2
        ? m[1 - i, 1 - j].Scaled(i == j ? 1 : -1)
        : (m[(i + 1) % 3, (j + 1) % 3] * m[(i + 2) % 3, (j + 2) % 3]) - (m[(i + 1) % 3, (j + 2) % 3] * m[(i + 2) % 3, (j + 1) % 3]);

    /// <summary>Adds the stiffness of the waiting stretch, which follows from its transfer matrix, and moves on to its right end.</summary>
    private void AddPending()
    {
        if (pending is not { } transfer)
        {
            return;
        }

        // Equal stretches follow each other.
        var (_, atLeft, inverse, atRight, ofStretch) = latest = ReferenceEquals(transfer, latest.Transfer) ? latest : StiffnessOf(transfer);
        for (var i = 0; i < freedoms; i++)
        {
            for (var j = 0; j < freedoms; j++)
            {
                stiffness[i, j] += atLeft[i, j];
                stiffness[i, j + freedoms] = stiffness[j + freedoms, i] = -inverse[i, j];
                stiffness[i + freedoms, j + freedoms] = atRight[i, j];
            }
        }

        logSize += ofStretch;
        pending = null;
        AdvanceAll();
    }

    private (Ball[,], Ball[,], Ball[,], Ball[,], double) StiffnessOf(Ball[,] transfer)
    {
        static int Sign(Field field) => field == Field.Shear ? -1 : 1;
        Ball[,] Block(Field[] effects, Field[] causes) =>
            Matrix(freedoms, (i, j) => transfer[(int)effects[i], (int)causes[j]].Scaled(Sign(effects[i]) * Sign(causes[j])));

        var flexibility = Block(Displacements, Forces);
        var determinant =
            Enumerable.Range(0, freedoms).Aggregate((Ball)0, (sum, j) => sum + (flexibility[0, j] * Cofactor(flexibility, 0, j))).Middle;
        var inverse = Matrix(freedoms, (i, j) => Cofactor(flexibility, j, i) / determinant);
        var atLeft = Product(inverse, Block(Displacements, Displacements));
        var atRight = Product(Block(Forces, Forces), inverse);
        return (transfer, atLeft, inverse, atRight, Math.Log(determinant.Size));
    }

    private void AdvanceAll()
    {
        for (var freedom = 0; freedom < freedoms; freedom++)
        {
            Advance(freedom);
        }
    }

    /// <summary>Eliminates a freedom, unless it is held, and puts the next one of its kind in its place.</summary>
    private void Advance(int freedom)
    {
        if (!isHeld[freedom])
        {
            Eliminate(freedom);
        }

        isHeld[freedom] = false;
        var next = freedom + freedoms;
        for (var i = 0; i < 2 * freedoms; i++)
        {
            stiffness[freedom, i] = stiffness[next, i];
            stiffness[next, i] = 0;
        }

        for (var i = 0; i < 2 * freedoms; i++)
        {
            stiffness[i, freedom] = stiffness[i, next];
            stiffness[i, next] = 0;
        }
    }

    private void Eliminate(int freedom)
    {
        var pivot = stiffness[freedom, freedom].Middle;
        negative += pivot.High < 0 ? 1 : 0;
        logSize += Math.Log(pivot.Size);
        for (var i = 0; i < 2 * freedoms && !pivot.IsZero; i++)
        {
            var factor = i == freedom || stiffness[i, freedom].IsZero ? 0 : (stiffness[i, freedom] / pivot).Middle;
            for (var j = 0; j < 2 * freedoms && !factor.IsZero; j++)
            {
                stiffness[i, j] = (stiffness[i, j] - (factor * stiffness[freedom, j])).Middle;
            }
        }
    }
}
