using OxyPlot;
using OxyPlot.Series;

namespace Htuc.Modeling.Reporting;

/// <summary>The commitment as timelines, with a row for each thermal unit or hydro plant.</summary>
internal static class CommitmentCharts
{
    private const int RowsPerChart = 30;
    private static readonly string[] Thirds = ["0–33%", "33–67%", "67–100%"];

    public static Section Thermal(Subject subject)
    {
        var units = subject.Model.ThermalUnits.Select(unit => (Unit: unit, subject.Result.Commitment![unit].IsOn)).ToList();
        var many = units.Count > RowsPerChart;
        var rows = units.Where(one => !many || one.IsOn.Contains(true))
            .OrderByDescending(one => many && one.IsOn.Contains(false))
            .ThenByDescending(one => many ? one.Unit.MaxPowerMw.Max : 0)
            .Select(one => new Row(one.Unit.Name, Cells(
                subject, dispatch => dispatch[one.Unit].PowerMw, t => one.Unit.MaxPowerMw[t], t => one.IsOn[t] ? "" : null)))
                    .ToList();
        var lead = $"A bar shows when a unit is on. Its shade is the {Power(subject)} as a share of the maximum.";
        lead += many ? " Units that start or stop come first, the largest on top." : "";
        lead += rows.Count < units.Count ? $" Left out: {Text.Count(units.Count - rows.Count, "unit")} that never run." : "";
        return Timelines(subject, "thermal-commitment", "Thermal commitment", lead, rows, Palette.Orange, Palette.Ink);
    }

    public static Section Hydro(Subject subject)
    {
        var plants = subject.Model.HydroPlants.Where(plant => plant.UnitGroups.Count > 0).ToList();
        var rows = plants.OrderByDescending(plant => plants.Count > RowsPerChart ? Capacity(plant) : 0)
            .Select(plant => PlantRow(subject, plant)).ToList();
        var details = plants.Select(plant => subject.Result.Formulations[plant.Name].Detail).ToHashSet();
        var lead = $"A bar shows when a plant runs. Its shade is the {Power(subject)} as a share of the capacity.";
        lead += details.Contains(HydroDetail.Units) ? " Numbers are the units running, marked where they change." : "";
        lead += details.Contains(HydroDetail.Plant) ? " A plant with no on/off decision is shown whenever it generates." : "";
        lead += plants.Count > RowsPerChart ? " The largest plants come first." : "";
        return Timelines(subject, "hydro-commitment", "Hydro commitment", lead, rows, Palette.Blue, OxyColors.White);
    }

    public static double Capacity(HydroPlant plant) => plant.UnitGroups.Sum(group => group.Count * group.MaxPowerMw);

    private static string Power(Subject subject) => subject.IsUncertain ? "expected power" : "power";

    private static Row PlantRow(Subject subject, HydroPlant plant)
    {
        var (states, power) = (subject.Result.Commitment!.HydroPlants.Find(plant.Name), subject.Result.Expected(Generated));
        var detail = subject.Result.Formulations[plant.Name].Detail;
        return new(plant.Name, Cells(subject, Generated, _ => Capacity(plant), t => detail switch
        {
            HydroDetail.Units => states!.UnitGroups.Sum(group => group.UnitsOn[t]) is > 0 and var on ? Text.Number(on) : null,
            HydroDetail.PlantOnOff => states!.EquivalentUnits.Any(unit => unit.IsOn[t]) ? "" : null,
            _ => power[t] > 1e-3 ? "" : null,
        }));

        IReadOnlyList<double> Generated(ScenarioDispatch dispatch) => dispatch[plant].PowerMw;
    }

    // A label of null stands for a period off.
    private static Cell?[] Cells(
        Subject subject, Func<ScenarioDispatch, IReadOnlyList<double>> power, Func<int, double> capacity,
        Func<int, string?> label) =>
        [
            .. subject.Result.Expected(power).Select((mw, t) => label(t) is { } text
                ? new Cell((int)Math.Clamp((3 * mw / Math.Max(capacity(t), 1e-9)) - 1e-6, 0, 2), text)
                : null),
        ];

    private static Section Timelines(
        Subject subject, string id, string heading, string lead, List<Row> rows, OxyColor colour, OxyColor ink)
    {
        var charts = rows.Chunk(RowsPerChart).Select((page, k) => new Chart(
            k == 0 ? id : $"{id}-{Text.Number(k + 1, "0")}",
            rows.Count <= RowsPerChart ? heading : $"{heading}, {Span(k * RowsPerChart, page.Length)}",
            width => Plot(subject, page, width, colour, ink))
        {
            Height = 84 + (20 * page.Length),
        });
        return new(id, heading, lead, [.. charts]) { InView = 1 };

        string Span(int first, int count) => FormattableString.Invariant($"{first + 1} to {first + count} of {rows.Count}");
    }

    private static PlotModel Plot(Subject subject, Row[] rows, int width, OxyColor colour, OxyColor inkOnDark)
    {
        var pixels = width - Math.Min(0.38 * width, rows.Max(row => 12 * SvgCanvas.Ems(row.Name))) - 24;
        var plot = Plots.New(Plots.TimeAxis(subject, pixels + 70), Plots.RowAxis([.. rows.Select(row => row.Name)], width));
        var shades = Thirds.Select((title, k) => plot.AddBars(title, colour.Tint(0.25 + (0.375 * k)))).ToList();
        IList<RectangleBarItem>[] labels =
            [plot.AddBars(null, OxyColors.Transparent), plot.AddBars(null, OxyColors.Transparent, inkOnDark)];
        var hours = subject.PeriodHours;
        foreach (var (y, row) in rows.Index())
        {
            foreach (var (start, end) in Runs(row.Cells, cell => cell?.Shade))
            {
                shades[row.Cells[start]!.Shade].Add(new(start * hours, y - 0.4, end * hours, y + 0.4));
            }

            foreach (var (start, end) in Runs(row.Cells, cell => cell?.Label))
            {
                var cell = row.Cells[start]!;
                var periods = ((7 * cell.Label.Length) + 6) * subject.Periods / pixels;
                if (cell.Label.Length > 0 && periods <= end - start + (4 * subject.Periods / pixels))
                {
                    var right = Math.Min(end, start + periods) * hours;
                    labels[cell.Shade / 2].Add(new(start * hours, y - 0.4, right, y + 0.4) { Title = cell.Label });
                }
            }
        }

        return plot;
    }

    /// <summary>The stretches of periods on over which a key stays the same.</summary>
    private static IEnumerable<(int Start, int End)> Runs(Cell?[] cells, Func<Cell?, object?> key)
    {
        for (var (start, t) = (0, 1); t <= cells.Length; t++)
        {
            if (t == cells.Length || !Equals(key(cells[t]), key(cells[start])))
            {
                if (cells[start] is not null)
                {
                    yield return (start, t);
                }

                start = t;
            }
        }
    }

    private sealed record Row(string Name, Cell?[] Cells);

    private sealed record Cell(int Shade, string Label);
}
