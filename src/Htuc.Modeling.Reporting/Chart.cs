using OxyPlot;

namespace Htuc.Modeling.Reporting;

/// <summary>One chart of a <see cref="Report"/>. It is drawn when asked for. Thread-safe.</summary>
public sealed class Chart
{
    internal const int FullWidth = 1000;
    internal const int HalfWidth = 490;
    internal const int PanelWidth = 330;

    private const int TitleHeight = 30;

    private readonly Func<int, PlotModel> plot;

    /// <summary>Takes a function that makes a fresh plot for a width in pixels.</summary>
    internal Chart(string name, string title, Func<int, PlotModel> plot) => (Name, Title, this.plot) = (name, title, plot);

    /// <summary>A unique name that is safe as a file name, such as <c>generation</c> or <c>volume-3</c>.</summary>
    public string Name { get; }

    /// <summary>What the chart shows, as plain text.</summary>
    public string Title { get; }

    /// <summary>The name of the plant that the chart is about; null for a chart of several components.</summary>
    public string? Component { get; internal init; }

    /// <summary>A line under the title on the page.</summary>
    internal string Remark { get; init; } = "";

    internal int Width { get; init; } = FullWidth;

    internal int Height { get; init; } = 300;

    /// <summary>The chart as an SVG document with its title and legend, at its usual width.</summary>
    public string ToSvg() => ToSvg(Math.Max(Width, HalfWidth));

    /// <summary>The chart as an SVG document, laid out for a width from 300 to 10,000 pixels.</summary>
    public string ToSvg(int width)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(width, 300);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(width, 10_000);
        var model = plot(width);
        (model.Title, model.TitleFontSize) = (Plots.Label(Title, (width - 20) / 1.3), 15);
        model.TitleHorizontalAlignment = TitleHorizontalAlignment.CenteredWithinView;
        model.ClipTitle = false;
        return SvgCanvas.Render(model, width, Height + TitleHeight, Title);
    }

    /// <inheritdoc/>
    public override string ToString() => Title;

    /// <summary>The chart without its title, which the page sets as text.</summary>
    internal string ToInlineSvg(int width) => SvgCanvas.Render(plot(width), width, Height, Title);
}
