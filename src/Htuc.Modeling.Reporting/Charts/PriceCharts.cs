using OxyPlot;

namespace Htuc.Modeling.Reporting;

/// <summary>The price of energy, with its spread over the scenarios and over the buses.</summary>
internal static class PriceCharts
{
    public static Section Of(Subject subject)
    {
        var (buses, result) = (subject.Model.Network.Buses, subject.Result);
        List<Chart> charts = [];
        if (result.Dispatches.All(dispatch => dispatch.Buses.All(bus => bus.PricePerMwh.Count > 0)))
        {
            var width = buses.Count > 1 ? Chart.HalfWidth : Chart.FullWidth;
            var system = subject.OverScenarios(dispatch => LoadWeighted(subject, dispatch));
            var title = subject.IsUncertain ? "Load-weighted price, over the scenarios" : "Load-weighted price";
            charts.Add(Of(subject, "price", title, system, "Expected", width));
            if (buses.Count > 1)
            {
                var byBus = new Spread([.. buses.Select(bus => (result.ExpectedPricePerMwh(bus), 1.0))]);
                charts.Add(Of(subject, "bus-prices", $"{(subject.IsUncertain ? "Expected price" : "Price")}, over the buses",
                    byBus, "Mean", width));
            }
        }

        return new("prices", "Prices", "What one more MWh of load would cost, with the commitment fixed.", charts);
    }

    private static double[] LoadWeighted(Subject subject, ScenarioDispatch dispatch)
    {
        var buses = subject.Model.Network.Buses
            .Select(bus => (Load: subject.Scenarios[dispatch.Name].LoadMw(bus), Price: dispatch[bus].PricePerMwh)).ToList();
        return [.. Enumerable.Range(0, subject.Periods)
            .Select(t => buses.Sum(bus => Math.Max(0, bus.Load[t])) is > 0 and var total
            ? buses.Sum(bus => Math.Max(0, bus.Load[t]) * bus.Price[t]) / total
            : buses.Average(bus => bus.Price[t]))];
    }

    private static Chart Of(Subject subject, string name, string title, Spread spread, string mean, int width)
    {
        // One scenario at the deficit cost, or one bus behind a full line, would flatten all the rest.
        var (low, high) = (Math.Min(0, spread.Low.Concat(spread.Mean).Min()), Math.Max(0, spread.High.Concat(spread.Mean).Max()));
        var (least, most, span) = (Math.Min(0, spread.Least.Min()), spread.Most.Max(), Math.Max(high - low, 1));
        double? floor = least < low - span ? low - (0.3 * span) : null, ceiling = most > high + span ? high + (0.3 * span) : null;
        return new(name, title, Plot)
        {
            Width = width,
            Remark = $"From {Text.Number(spread.Least.Min(), "#,0.##")} to {Text.Number(most, "#,0.##")} {subject.Currency}/MWh"
                + ((floor ?? ceiling) is null ? "" : "; the axis cuts off the extremes"),
        };

        PlotModel Plot(int pixels)
        {
            var axis = Plots.Axis($"Price ({subject.Currency}/MWh)", floor ?? (least > -1e-6 ? 0 : null), ceiling);
            axis.MinimumRange = 1;
            var plot = Plots.New(Plots.TimeAxis(subject, pixels), axis);

            // A range that is cut off at both ends in most periods would only tint the whole chart.
            var filled = spread.Least.Zip(spread.Most).Count(range => range.First < floor && range.Second > ceiling);
            plot.AddSpread(spread, Palette.Vermilion, prices => Plots.Steps(prices, subject.PeriodHours), mean,
                withRange: 2 * filled <= subject.Periods);
            return plot;
        }
    }
}
