namespace Deflection.Reports;

/// <summary>Stacks a title, a frame and its diagrams.</summary>
/// <param name="scale">The stand-in for the frame, in the units to show.</param>
/// <param name="options">Choices for the figures.</param>
internal sealed class FrameFigures(UnitScale scale, PlotOptions options)
{
    private const double HeightOfSketch = 130;
    private const double HeightOfDiagram = 110;

    private readonly Scene scene = new(scale.Solution.Solved, scale, options);

    /// <summary>The diagrams that show something.</summary>
    public IEnumerable<FrameDiagram> Diagrams => Enum.GetValues<FrameDiagram>().Where(diagram =>
        Frame.Members.Any(member => Numbers[member.Axis.Index][FieldOf(diagram)].Maximum().Value != 0)
            || diagram == FrameDiagram.Deflection);

    // The sketch needs no solve, so that a mechanism can be looked at too.
    private PlacedFrame Frame => field ??= new((FrameModel)scene.Beam.Model.Structure!, scene.Beam.Assumptions);

    private SolvedFrame Solved => SolvedFrame.Of(scale.Solution.Solved);

    private NumericFrameSolution Numbers => field ??= new(Solved.At(scene.Values));

    public Canvas Build(bool hasSketch, params IEnumerable<FrameDiagram> diagrams)
    {
        var canvas = new Canvas(1, options.Width) { Title = options.Title ?? "Frame" };
        canvas.Caption(options.Title ?? "");
        if (hasSketch)
        {
            canvas.Append(own => new FrameSketch(new(own, scene, Frame, HeightOfSketch)).Draw());
        }

        foreach (var diagram in diagrams)
        {
            Draw(canvas, diagram);
        }

        FigureBuilder.Close(canvas, scene);
        return canvas;
    }

    private static Field FieldOf(FrameDiagram diagram) => diagram switch
    {
        FrameDiagram.AxialForce => Field.AxialForce,
        FrameDiagram.Shear => Field.Shear,
        FrameDiagram.Moment => Field.Moment,
        FrameDiagram.Deflection => Field.Deflection,
        _ => throw new ArgumentOutOfRangeException(nameof(diagram)),
    };

    private void Draw(Canvas canvas, FrameDiagram diagram)
    {
        var field = FieldOf(diagram);
        var hasNumbers = false;
        canvas.Append(own =>
        {
            var drawing = new FrameDiagrams(new(own, scene, Frame, HeightOfDiagram), Solved, Numbers, scale);
            if (field == Field.Deflection)
            {
                drawing.DrawShape();
            }
            else
            {
                drawing.DrawForce(field);
            }

            hasNumbers = drawing.HasNumbersForFormulas;
        });
        var name = diagram switch
        {
            FrameDiagram.AxialForce => "Axial force, positive in tension",
            FrameDiagram.Shear => "Shear",
            FrameDiagram.Moment => "Bending moment, on the tension side",
            _ => "Deflected shape, enlarged",
        };
        var unit = !scale.HasUnits ? "" : $", in {(scene.ShowsNumbers ? scale.Of(field).Unit : scale.WorkingUnits)}";
        canvas.Caption($"{name}{unit}{(hasNumbers ? ", at the given values" : "")}");
    }
}
