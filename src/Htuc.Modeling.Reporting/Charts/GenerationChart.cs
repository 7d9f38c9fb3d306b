using OxyPlot;

namespace Htuc.Modeling.Reporting;

/// <summary>Generation by source, stacked against the load.</summary>
internal static class GenerationChart
{
    public static Section Of(Subject subject) => new(
        "generation", "Generation",
        subject.IsUncertain ? "Each source and the load, weighted by the probabilities of the scenarios." : "",
        [
            new("generation", "Generation by source against load", width => Plot(subject, width)) { Height = 340 },
            .. Unserved(subject),
        ]);

    // A deficit that matters to an operator is often too thin to see in the stack.
    private static IEnumerable<Chart> Unserved(Subject subject)
    {
        var spread = subject.OverScenarios(dispatch => subject.Sum(dispatch.Buses.Select(bus => bus.DeficitMw)));
        if (spread.Most.Max() > 1e-3)
        {
            var chart = (int width) =>
            {
                var plot = Plots.New(Plots.TimeAxis(subject, width), Plots.Axis("Power (MW)", 0, 1.1 * spread.Most.Max()));
                plot.AddSpread(spread, Palette.Vermilion, powers => Plots.Steps(powers, subject.PeriodHours));
                return plot;
            };
            yield return new("unserved", "Load not served", chart) { Height = 180 };
        }
    }

    private static PlotModel Plot(Subject subject, int width)
    {
        (string Name, OxyColor Colour, IReadOnlyList<double> Mw)[] sources =
        [
            ("Thermal", Palette.Orange, Expected(dispatch => dispatch.ThermalUnits.Select(unit => unit.PowerMw))),
            ("Hydro", Palette.Blue, Expected(dispatch => dispatch.HydroPlants.Select(plant => plant.PowerMw))),
            ("Wind", Palette.Green.Tint(0.6), Expected(dispatch => dispatch.WindFarms.Select(farm => farm.PowerMw))),
            ("Not served", Palette.Vermilion, Expected(dispatch => dispatch.Buses.Select(bus => bus.DeficitMw))),
            ("Curtailed", Palette.Grey.Tint(0.35), Expected(dispatch => dispatch.WindFarms.Select(farm => farm.CurtailedMw))),
        ];
        var load = Expected(dispatch =>
            subject.Model.Network.Buses.Select(bus => subject.Scenarios[dispatch.Name].LoadMw(bus).ToArray(subject.Periods)));
        var axis = Plots.Axis("Power (MW)", sources.All(source => source.Mw.Min() > -1e-3) ? 0 : null);
        axis.MinimumRange = 1;
        var plot = Plots.New(Plots.TimeAxis(subject, width), axis);
        var below = new double[subject.Periods];
        foreach (var (name, colour, mw) in sources.Where(source => source.Mw.Any(value => Math.Abs(value) > 1e-3)))
        {
            var above = subject.Sum([below, mw]);
            plot.AddBand(name, colour, Plots.Steps(below, subject.PeriodHours), Plots.Steps(above, subject.PeriodHours));
            below = above;
        }

        plot.AddLine("Load", Palette.Ink, Plots.Steps(load, subject.PeriodHours));
        return plot;

        IReadOnlyList<double> Expected(Func<ScenarioDispatch, IEnumerable<IReadOnlyList<double>>> parts) =>
            subject.Result.Expected(dispatch => subject.Sum(parts(dispatch)));
    }
}
