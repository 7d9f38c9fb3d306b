using OxyPlot;

namespace Htuc.Modeling.Reporting;

/// <summary>The lines and links that come closest to their capacity.</summary>
internal static class LineCharts
{
    private const int Shown = 12;
    private const double Full = 0.999;

    public static Section Of(Subject subject)
    {
        var network = subject.Model.Network;
        var all = network.Lines.Where(line => line.CapacityMw > 0)
            .Select(line =>
                Measure(subject, line.Name, line.CapacityMw!.Value, dispatch => dispatch[line].FlowMw) with { Line = line })
            .Concat(network.Links.Where(link => link.CapacityMw > 0)
                .Select(link => Measure(subject, $"{link.Name} (DC)", link.CapacityMw, dispatch => dispatch[link].FlowMw)))
                    .ToList();
        var top = all.OrderByDescending(one => Math.Round(one.Peak, 3)).ThenByDescending(one => one.Mean).Take(Shown).ToList();
        var full = all.Count(one => one.Peak >= Full);
        var lead = $"Lines and links that reach their limit: {Text.Number(full)} of {Text.Number(all.Count)}.";
        lead += subject.IsUncertain
            ? " The peak is the highest flow in any scenario; the other figures are expected values."
            : "";
        var chart = new Chart("lines", "The most loaded lines", width => Plot(top, width)) { Height = 84 + (22 * top.Count) };
        return new("lines", "Lines", lead, top.Count > 0 ? [chart] : [])
        {
            Table =
            [
                ["Line", "Capacity (MW)", "Peak", "At limit (h)", $"Top price ({subject.Currency} per MWh)"],
                .. top.Select(one => (string[])
                [
                    one.Name, Text.Number(one.CapacityMw), Text.Number(one.Peak, "0.0%"), Text.Number(one.HoursFull, "#,0.#"),
                    Text.Number(TopPrice(subject, one.Line), "#,0.00"),
                ]),
            ],
        };
    }

    private static double? TopPrice(Subject subject, Line? line) =>
        line is null ? null : subject.Result.ExpectedCongestionPricePerMwh(line).Max(price => (double?)price);

    private static Loading Measure(
        Subject subject, string name, double capacityMw, Func<ScenarioDispatch, IReadOnlyList<double>> flows)
    {
        var (peak, mean, hoursFull) = (0.0, 0.0, 0.0);
        foreach (var dispatch in subject.Result.Dispatches)
        {
            foreach (var share in flows(dispatch).Select(flow => Math.Abs(flow) / capacityMw))
            {
                peak = Math.Max(peak, share);
                mean += dispatch.Probability * share / subject.Periods;
                hoursFull += share >= Full ? dispatch.Probability * subject.PeriodHours : 0;
            }
        }

        return new(name, capacityMw, peak, mean, hoursFull);
    }

    private static PlotModel Plot(List<Loading> lines, int width)
    {
        var axis = Plots.Axis("Flow (% of capacity)", 0, 104 * Math.Max(1, lines[0].Peak));
        var plot = Plots.New(axis, Plots.RowAxis([.. lines.Select(line => line.Name)], width));
        var (peaks, means) = (plot.AddBars("Peak", Palette.Blue.Tint(0.3)), plot.AddBars("Mean", Palette.Blue));
        foreach (var (y, line) in lines.Index())
        {
            peaks.Add(new(0, y - 0.38, 100 * line.Peak, y + 0.38));
            means.Add(new(0, y - 0.2, 100 * line.Mean, y + 0.2));
        }

        plot.AddLine("Limit", Palette.Vermilion, [new(100, -0.6), new(100, lines.Count - 0.4)], dashed: true);
        return plot;
    }

    private sealed record Loading(string Name, double CapacityMw, double Peak, double Mean, double HoursFull, Line? Line = null);
}
