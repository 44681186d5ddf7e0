using static Deflection.Symbolic.MathMlPrinter;
using static Deflection.Symbolic.Node;

namespace Deflection.Reports;

/// <summary>Sets the lines of a broken equation in MathML.</summary>
internal static class MathMl
{
    public static string Line(IEnumerable<Piece> pieces) => string.Concat(pieces.Select(piece => piece.Kind switch
    {
        PieceKind.Formula => Print(piece.Formula!),
        PieceKind.Colon => "<mtext>:</mtext><mspace width=\"1.2em\"/>",
        PieceKind.Continued => "<mtext>…</mtext>",
        PieceKind.Unit => $"<mspace width=\"0.3em\"/><mtext>{XmlText.Escape(piece.Text)}</mtext>",
        PieceKind.Operator or PieceKind.Relation => $"<mo form=\"infix\" stretchy=\"false\">{XmlText.Escape(piece.Text)}</mo>",
        _ => piece.Formula is Integral integral ? IntegralSign(integral)
            : piece.Formula is null ? Fence(piece.Text, false)
            : $"<msup>{Fence(piece.Text, false)}{Print(piece.Formula)}</msup>",
    }));
}
