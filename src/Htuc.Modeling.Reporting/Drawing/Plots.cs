using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Htuc.Modeling.Reporting;

/// <summary>The axes and series that the charts are made of, in one style.</summary>
internal static class Plots
{
    public static PlotModel New(Axis across, Axis up)
    {
        (across.Position, up.Position) = (AxisPosition.Bottom, AxisPosition.Left);
        (across.IntervalLength, across.AxisTitleDistance) = (55, 6);
        return new()
        {
            Culture = CultureInfo.InvariantCulture,
            TextColor = Palette.Ink,
            PlotAreaBorderColor = Palette.Grey,
            PlotAreaBorderThickness = new(0, 0, 0, 1),
            Padding = new(4, 8, 8, 4),
            Axes = { across, up },
            Legends =
            {
                new Legend
                {
                    LegendPlacement = LegendPlacement.Outside,
                    LegendPosition = LegendPosition.TopLeft,
                    LegendOrientation = LegendOrientation.Horizontal,
                    LegendItemSpacing = 12,
                    LegendPadding = 0,
                    LegendLineSpacing = 3,
                    LegendBorderThickness = 0,
                },
            },
        };
    }

    public static LinearAxis Axis(string title, double? least = null, double? most = null) => Styled(new LinearAxis
    {
        Title = title,
        Minimum = least ?? double.NaN,
        Maximum = most ?? double.NaN,
        MinimumPadding = 0.04,
        MaximumPadding = 0.04,
        IntervalLength = 36,
        LabelFormatter = value => Text.Number(value, "#,0.######"),
    });

    public static T Styled<T>(T axis)
        where T : Axis
    {
        (axis.MajorGridlineStyle, axis.MajorGridlineColor, axis.TickStyle) = (LineStyle.Solid, Palette.Grid, TickStyle.None);
        (axis.MajorTickSize, axis.AxisTickToLabelDistance, axis.AxisTitleDistance, axis.ClipTitle) = (0, 5, 10, false);
        return axis;
    }

    /// <summary>Hours from the start of the horizon, with ticks that divide a day.</summary>
    public static LinearAxis TimeAxis(Subject subject, double pixels)
    {
        double[] steps = [0.25, 0.5, 1, 2, 3, 4, 6, 12, 24, 48, 168, 336, 720, 2160];
        var hours = subject.Periods * subject.PeriodHours;
        var axis = Axis("Time (h)", 0, hours);
        var least = Math.Max(Math.Min(subject.PeriodHours, hours), hours * 42 / (pixels - 70));
        axis.MinorStep = axis.MajorStep = steps.FirstOrDefault(step => step >= least, double.NaN);
        return axis;
    }

    /// <summary>One row for each name, the first on top. Row k is centred on k.</summary>
    public static LinearAxis RowAxis(IReadOnlyList<string> names, int width) => new()
    {
        Minimum = -0.6,
        Maximum = names.Count - 0.4,
        StartPosition = 1,
        EndPosition = 0,
        MajorStep = 1,
        MinorStep = 1,
        TickStyle = TickStyle.None,
        MajorTickSize = 0,
        AxisTickToLabelDistance = 6,
        LabelFormatter = row => Label(names.ElementAtOrDefault((int)Math.Round(row)) ?? "", Math.Min(240, 0.38 * width)),
    };

    /// <summary>A user's text, cut in the middle to fit, since names often differ only at the end.</summary>
    public static string Label(string text, double pixels)
    {
        var (letters, label) = (new StringInfo(text), text);
        for (var kept = Math.Min(letters.LengthInTextElements - 1, 200); kept >= 2 && 12 * SvgCanvas.Ems(label) > pixels; kept--)
        {
            label = $"{letters.SubstringByTextElements(0, (kept + 1) / 2)}…"
                + letters.SubstringByTextElements(letters.LengthInTextElements - (kept / 2));
        }

        // OxyPlot would set _{ and ^{ as mathematics. The word joiner stops it, and is dropped when the text is written.
        return label.Replace("{", "\u2060{", StringComparison.Ordinal);
    }

    /// <summary>A value that holds throughout each period.</summary>
    public static IEnumerable<DataPoint> Steps(IEnumerable<double> values, double hours) =>
        values.SelectMany((value, t) => (DataPoint[])[new(t * hours, value), new((t + 1) * hours, value)]);

    public static LineSeries AddLine(
        this PlotModel plot, string? title, OxyColor colour, IEnumerable<DataPoint> points, bool dashed = false)
    {
        var line = new LineSeries { Title = title, Color = colour, MinimumSegmentLength = 0, Dashes = dashed ? [3, 2] : null };
        line.Points.AddRange(points);
        plot.Series.Add(line);
        return line;
    }

    public static void AddDots(this PlotModel plot, string? title, OxyColor colour, IEnumerable<DataPoint> points)
    {
        var dots = new ScatterSeries { Title = title, MarkerType = MarkerType.Circle, MarkerFill = colour, MarkerSize = 2.5 };
        dots.Points.AddRange(points.Select(point => new ScatterPoint(point.X, point.Y)));
        plot.Series.Add(dots);
    }

    public static void AddBand(
        this PlotModel plot, string title, OxyColor colour, IEnumerable<DataPoint> low, IEnumerable<DataPoint> high)
    {
        var band = new Band { Title = title, Fill = colour, StrokeThickness = 0, MinimumSegmentLength = 0 };
        band.Points.AddRange(high);
        band.Points2.AddRange(low);
        plot.Series.Add(band);
    }

    /// <summary>Bars that the caller fills in.</summary>
    public static IList<RectangleBarItem> AddBars(this PlotModel plot, string? title, OxyColor colour, OxyColor? ink = null)
    {
        var bars = new RectangleBarSeries { Title = title, FillColor = colour, StrokeThickness = 0 };
        bars.TextColor = ink ?? Palette.Ink;
        plot.Series.Add(bars);
        return bars.Items;
    }

    /// <summary>The mean as a line, over bands for the whole range and, among many series, for the middle 80%.</summary>
    public static void AddSpread(
        this PlotModel plot, Spread spread, OxyColor colour, Func<double[], IEnumerable<DataPoint>> points,
        string mean = "Expected", bool withRange = true)
    {
        if (spread.Count > 1 && withRange)
        {
            plot.AddBand("Range", colour.Tint(0.18), points(spread.Least), points(spread.Most));
        }

        if (spread.Count > 10)
        {
            plot.AddBand("10–90%", colour.Tint(0.42), points(spread.Low), points(spread.High));
        }

        plot.AddLine(spread.Count > 1 ? mean : null, colour, points(spread.Mean));
    }

    private sealed class Band : AreaSeries
    {
        public override void RenderLegend(IRenderContext rc, OxyRect legendBox) =>
            rc.DrawRectangle(legendBox.Inflate(-1, -1), Fill, OxyColors.Undefined, 0, EdgeRenderingMode);
    }
}
