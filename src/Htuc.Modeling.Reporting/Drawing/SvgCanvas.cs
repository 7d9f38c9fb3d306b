using System.Text;
using OxyPlot;
using static System.FormattableString;

namespace Htuc.Modeling.Reporting;

/// <summary>
/// Draws a plot as SVG that scales, has no ids to clash with other charts on the page, and is small: a page can hold hundreds.
/// </summary>
internal sealed class SvgCanvas : RenderContextBase
{
    private readonly StringBuilder svg = new();
    private readonly Stack<int> clipStarts = [];

    public override int ClipCount => clipStarts.Count;

    public static string Render(PlotModel plot, int width, int height, string title)
    {
        var canvas = new SvgCanvas { RendersToScreen = false };
        ((IPlotModel)plot).Update(true);
        ((IPlotModel)plot).Render(canvas, new OxyRect(0, 0, width, height));
        return plot.GetLastPlotException() is { } error
            ? throw new InvalidOperationException($"The chart '{title}' cannot be drawn: {error.Message}", error)
            : Invariant($"""<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" """)
                + Invariant($"""viewBox="0 0 {width} {height}" role="img" aria-label="{Text.Escape(title)}" """)
                + $"""font-family="Arial,Helvetica,sans-serif" font-size="12" fill="{Hex(Palette.Ink)}" """
                + $"""stroke-linejoin="round"><rect width="100%" height="100%" fill="#fff"/>{canvas.svg}</svg>""";
    }

    /// <summary>About how wide a text is in Arial, in units of the font size.</summary>
    public static double Ems(string text) => text.Sum(letter => letter switch
    {
        '\u2060' => 0,
        ' ' or ',' or '.' or '\'' or 'i' or 'j' or 'l' or 't' or 'f' or 'I' or '/' => 0.28,
        '(' or ')' or '-' or 'r' => 0.34,
        'm' or 'M' or 'W' or '%' => 0.88,
        '…' or >= '\u2E80' => 1,
        _ => char.IsUpper(letter) ? 0.72 : 0.56,
    });

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : new(Ems(text) * fontSize * (fontWeight > 500 ? 1.08 : 1), 1.15 * fontSize);

    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode,
        double[] dashArray, LineJoin lineJoin) =>
        Shape(Path(points), OxyColors.Undefined, stroke, thickness, dashArray);

    public override void DrawLineSegments(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode,
        double[] dashArray, LineJoin lineJoin) =>
        Shape(string.Concat(points.Chunk(2).Select(Path)), OxyColors.Undefined, stroke, thickness, dashArray);

    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode,
        double[] dashArray, LineJoin lineJoin) => Shape(Path(points) + "Z", fill, stroke, thickness, dashArray);

    public override void DrawEllipse(
        OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode) =>
        svg.Append(Invariant($"""<circle cx="{rect.Center.X:0.#}" cy="{rect.Center.Y:0.#}" r="{rect.Width / 2:0.#}" """))
            .Append(Invariant($"""fill="{Hex(fill)}"/>"""));

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotation,
        HorizontalAlignment horizontalAlignment, VerticalAlignment verticalAlignment, OxySize? maxSize)
    {
        if (string.IsNullOrEmpty(text))
        {
            return;
        }

        var drop = verticalAlignment switch { VerticalAlignment.Top => 0.92, VerticalAlignment.Middle => 0.35, _ => -0.22 };
        svg.Append(Invariant($"<text x=\"{p.X:0.#}\" y=\"{p.Y + (drop * fontSize):0.#}\""));
        Attribute("text-anchor", horizontalAlignment != HorizontalAlignment.Left, horizontalAlignment > 0 ? "end" : "middle");
        Attribute("transform", rotation != 0, Invariant($"rotate({rotation} {p.X:0.#} {p.Y:0.#})"));
        Attribute("font-size", fontSize != 12, Invariant($"{fontSize}"));
        Attribute("font-weight", fontWeight > 500, "bold");
        Attribute("fill", fill != Palette.Ink, Hex(fill));
        svg.Append('>').Append(Text.Escape(text)).Append("</text>");
    }

    public override void PushClip(OxyRect clippingRectangle)
    {
        // A little room keeps a line or a dot on the edge whole.
        var box = clippingRectangle.Inflate(3, 3);
        clipStarts.Push(svg.Length);
        svg.Append(Invariant($"""<svg x="{box.Left:0}" y="{box.Top:0}" width="{box.Width:0}" height="{box.Height:0}" """))
            .Append(Invariant($"""viewBox="{box.Left:0} {box.Top:0} {box.Width:0} {box.Height:0}">"""));
    }

    public override void PopClip()
    {
        var start = clipStarts.Pop();
        var isEmpty = svg[^2] == '"';
        _ = isEmpty ? svg.Remove(start, svg.Length - start) : svg.Append("</svg>");
    }

    private static string Hex(OxyColor colour) => colour.IsVisible() ? $"#{colour.R:x2}{colour.G:x2}{colour.B:x2}" : "none";

    private static string Path(IList<ScreenPoint> points)
    {
        var path = new StringBuilder();
        var at = points.Select(point => (X: Math.Round(point.X, 1), Y: Math.Round(point.Y, 1))).ToList();
        for (var (k, last) = (0, 0); k < at.Count; k++)
        {
            var ((x, y), from) = (at[k], at[last]);
            var goesOnLevel = k + 1 < at.Count && at[k + 1].Y == y && (at[k + 1].X - x) * (x - from.X) >= 0;
            if (k > 0 && y == from.Y && (x == from.X || goesOnLevel))
            {
                continue;
            }

            path.Append(k > 0 && y == from.Y ? Invariant($"H{x}")
                : k > 0 && x == from.X ? Invariant($"V{y}")
                : Invariant($"{(k == 0 ? 'M' : 'L')}{x} {y}"));
            last = k;
        }

        return path.ToString();
    }

    private void Shape(string path, OxyColor fill, OxyColor stroke, double thickness, double[]? dashes)
    {
        var stroked = stroke.IsVisible() && thickness > 0;
        if (path.Length > 1 && (stroked || fill.IsVisible()))
        {
            svg.Append("<path d=\"").Append(path).Append('"');
            Attribute("fill", true, Hex(fill));
            Attribute("stroke", stroked, Hex(stroke));
            Attribute("stroke-width", stroked && thickness != 1, Invariant($"{thickness}"));
            Attribute("stroke-dasharray", dashes is not null,
                string.Join(' ', (dashes ?? []).Select(dash => Invariant($"{dash * thickness}"))));
            svg.Append("/>");
        }
    }

    private void Attribute(string name, bool needed, string value) => svg.Append(needed ? $" {name}=\"{value}\"" : "");
}
