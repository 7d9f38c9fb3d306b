using OxyPlot;

namespace Htuc.Modeling.Reporting;

/// <summary>Each reservoir's volume through the horizon, with its spread over the scenarios.</summary>
internal static class VolumeCharts
{
    public static Section Of(Subject subject)
    {
        var plants = subject.Model.HydroPlants.Index().Where(one => Storage(one.Item) > 0).ToList();
        var lead = subject.IsUncertain
            ? "The line is the expected volume, and the bands are its spread over the scenarios. "
            : "";
        lead += "Each chart has its own scale, and shows a limit, dashed, where the volume comes near it.";
        lead += plants.Count > 9 ? " The largest reservoirs come first." : "";
        var charts = plants.OrderByDescending(one => plants.Count > 9 ? Storage(one.Item) : 0).Select(one =>
            new Chart($"volume-{Text.Number(one.Index + 1, "0")}", $"Volume of {one.Item.Name}", width =>
                Plot(subject, one.Item, width))
            {
                Component = one.Item.Name,
                Remark = Remark(subject, one.Item),
                Width = Chart.PanelWidth,
                Height = 210,
            });
        return new("volumes", "Reservoirs", lead, [.. charts]) { InView = plants.Count <= 12 ? 12 : 9 };
    }

    private static double Storage(HydroPlant plant) => plant.Reservoir.MaxHm3 - plant.Reservoir.MinHm3;

    private static string Remark(Subject subject, HydroPlant plant)
    {
        var final = subject.Result.Expected(dispatch => dispatch[plant].VolumeHm3)[^1];
        var usable = Text.Number(Storage(plant), Storage(plant) < 1 ? "0.###" : "#,0.#");
        return $"{Full(plant.Reservoir.InitialHm3)} full, then {Full(final)}; {usable} hm³ usable";

        string Full(double volume) => Text.Number((volume - plant.Reservoir.MinHm3) / Storage(plant), "0.0%");
    }

    private static PlotModel Plot(Subject subject, HydroPlant plant, int width)
    {
        var reservoir = plant.Reservoir;
        var spread = subject.OverScenarios(dispatch => [reservoir.InitialHm3, .. dispatch[plant].VolumeHm3]);
        var (least, most) = (spread.Least.Min(), spread.Most.Max());
        var near = Math.Max(0.25 * (most - least), 1e-4 * Storage(plant));
        var axis = Plots.Axis("Volume (hm³)");
        axis.MinimumRange = Math.Max(0.01, near);
        var plot = Plots.New(Plots.TimeAxis(subject, width), axis);
        plot.AddSpread(spread, Palette.Blue, volumes =>
            volumes.Select((volume, t) => new DataPoint(t * subject.PeriodHours, volume)));
        foreach (var limit in ((double[])[reservoir.MinHm3, reservoir.MaxHm3])
            .Where(limit => limit > least - near && limit < most + near))
        {
            plot.AddLine(null, Palette.Vermilion, Plots.Steps([limit], subject.Periods * subject.PeriodHours), dashed: true)
                .StrokeThickness = 1.5;
        }

        return plot;
    }
}
