using Htuc.Modeling.Hydraulics;
using OxyPlot;
using OxyPlot.Axes;

namespace Htuc.Modeling.Reporting;

/// <summary>Each plant's linear production function against the real one, and where the schedule runs it.</summary>
internal static class ProductionCharts
{
    private const int Samples = 90;
    private const int DotsAcross = 40;

    public static Section Of(Subject subject)
    {
        var audits = subject.Audit!.Plants.ToDictionary(plant => plant.Name, plant => plant.Total);
        var plants = subject.Model.HydroPlants.Index().Where(one => one.Item.UnitGroups.Count > 0).ToList();
        var lead = "Power against turbined flow at the initial volume, with no spill and units started in the order of the case. "
            + "A break in a curve is a flow that no number of units can take. Dots are scheduled points, each at its own head. "
            + "The strip below is the linear curve less the real one. The mean error is the schedule's, against the physics.";
        lead += plants.Count > 9 ? " The largest plants come first." : "";
        var charts = plants.OrderByDescending(one => plants.Count > 9 ? CommitmentCharts.Capacity(one.Item) : 0).Select(one =>
        {
            var (plant, audit) = (one.Item, audits.GetValueOrDefault(one.Item.Name));
            var formulation = subject.Result.Formulations[plant.Name].Formulation;
            var name = $"production-{Text.Number(one.Index + 1, "0")}";
            return new Chart(name, $"Production of {plant.Name}", _ => Plot(subject, plant, audit is not null))
            {
                Component = plant.Name,
                Remark = $"{Text.Count(plant.UnitGroups.Sum(group => group.Count), "unit")}, by {formulation}"
                    + (audit?.MeanError is { } error ? $"; mean error {Text.Percent(error)}" : ""),
                Width = Chart.PanelWidth,
                Height = 300,
            };
        });
        return new("production", "Production functions", lead, [.. charts]) { InView = plants.Count <= 12 ? 12 : 9 };
    }

    private static PlotModel Plot(Subject subject, HydroPlant plant, bool hasPhysics)
    {
        var (linear, physics, volume) = (subject.Model.LinearHpfOf(plant), new NonlinearHpf(plant), plant.Reservoir.InitialHm3);
        var mostFlow = MaxFlow(plant.UnitGroups);
        var flows = Enumerable.Range(0, Samples + 1).Select(k => mostFlow * k / Samples).ToList();
        var plot = Plots.New(Plots.Axis("Turbined flow (m³/s)", 0, 1.02 * Math.Max(mostFlow, 1)), Plots.Axis("Power (MW)", 0));
        plot.Axes[1].MinimumRange = 1;
        var real = !hasPhysics ? [] : Curve(flow =>
            ByUnits(plant, flow, (group, share) => NonlinearHpf.UnitPowerMw(group, share, physics.GrossHeadM(volume, flow))));

        // A formulation of the user's own may have another production function than the model's planes.
        var fitted = HpfFormulation.FromName(subject.Result.Formulations[plant.Name].Formulation)?.Detail switch
        {
            null => [],
            HydroDetail.Units => Curve(flow =>
                ByUnits(plant, flow, (group, share) => linear.UnitPowerMw(group, share, linear.GrossHeadM(volume, flow)))),
            _ => Curve(flow => linear.EquivalentUnits.Sum(unit =>
                Equivalent(unit, flow * MaxFlow(unit.Groups) / mostFlow, linear.GrossHeadM(volume, flow)))),
        };
        plot.AddLine(real.Length > 0 ? "Real" : null, Palette.Blue.Tint(0.55), real).StrokeThickness = 4;
        plot.AddLine(fitted.Length > 0 ? "Linear" : null, Palette.Ink, fitted).StrokeThickness = 1.2;
        AddDifference(plot, [.. fitted.Zip(real, (line, truth) => new DataPoint(line.X, line.Y - truth.Y))]);
        var capacity = CommitmentCharts.Capacity(plant);
        plot.AddDots("Scheduled", Palette.Vermilion, subject.Result.Dispatches
            .SelectMany(dispatch =>
                dispatch[plant].TurbinedM3PerS.Zip(dispatch[plant].PowerMw, (flow, mw) => new DataPoint(flow, mw)))
            .DistinctBy(point => (Math.Round(DotsAcross * point.X / mostFlow), Math.Round(DotsAcross * point.Y / capacity))));
        return plot;

        DataPoint[] Curve(Func<double, double> power) => [.. flows.Select(flow => new DataPoint(flow, power(flow)))];
    }

    // A good fit lies on the real curve, so the difference gets a strip with a scale of its own.
    private static void AddDifference(PlotModel plot, DataPoint[] differences)
    {
        var largest = differences.Select(point => Math.Abs(point.Y)).Aggregate(0.0, double.MaxNumber);
        if (largest > 1e-4)
        {
            var decade = Math.Pow(10, Math.Floor(Math.Log10(largest)));
            var step = decade * Math.Ceiling(largest / decade);
            var axis = Plots.Axis("Diff. (MW)", -1.05 * step, 1.05 * step);
            (axis.Key, axis.Position, axis.MajorStep, axis.MinorStep) = ("difference", AxisPosition.Left, step, step);
            (axis.EndPosition, plot.Axes[1].StartPosition) = (0.26, 0.36);
            plot.Axes.Add(axis);
            var line = plot.AddLine(null, Palette.Green, differences);
            (line.YAxisKey, line.StrokeThickness) = (axis.Key, 1.5);
        }
    }

    private static double MaxFlow(IEnumerable<UnitGroup> groups) => groups.Sum(group => group.Count * group.MaxFlowM3PerS);

    /// <summary>The best over the number of running units, each as far into its range of flow. NaN if no number fits.</summary>
    private static double ByUnits(HydroPlant plant, double flow, Func<UnitGroup, double, double> unitPower)
    {
        var (best, least, most) = (double.NaN, 0.0, 0.0);
        List<UnitGroup> running = [];
        foreach (var unit in plant.UnitGroups.SelectMany(group => Enumerable.Repeat(group, group.Count)))
        {
            running.Add(unit);
            (least, most) = (least + unit.MinFlowM3PerS, most + unit.MaxFlowM3PerS);
            if (flow >= least - 1e-9 && flow <= most + 1e-9)
            {
                var fraction = most > least ? (flow - least) / (most - least) : 0;
                best = double.MaxNumber(best, running.CountBy(group => group).Sum(on => on.Value * Math.Clamp(
                    unitPower(on.Key, double.Lerp(on.Key.MinFlowM3PerS, on.Key.MaxFlowM3PerS, fraction)), 0, on.Key.MaxPowerMw)));
            }
        }

        return best;
    }

    private static double Equivalent(EquivalentUnit unit, double flow, double grossHead)
    {
        var netHead = grossHead - unit.Piecewise.Losses.Select(loss => (loss.Flow * flow) + loss.Constant).Append(0).Max();
        return Math.Max(0, unit.Piecewise.Planes.Select(plane => (plane.Flow * flow) + (plane.Head * netHead) + plane.Constant)
            .Append(unit.Groups.Sum(group => group.Count * group.MaxPowerMw)).Min());
    }
}
