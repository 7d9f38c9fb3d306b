namespace Htuc.Modeling.Hydraulics;

/// <summary>Fits one equivalent unit to the best loading of the real units at a bus, Sousa (3.35). Not thread-safe.</summary>
internal sealed class EquivalentFit
{
    private readonly IReadOnlyList<UnitGroup> groups;
    private readonly FitRange range;
    private readonly UnitLoading loading;
    private readonly Interval flows;

    public EquivalentFit(IReadOnlyList<UnitGroup> groups, FitRange range)
    {
        this.groups = groups;
        this.range = range;
        loading = new UnitLoading(groups);
        flows = new Interval(groups.Min(group => group.MinFlowM3PerS), groups.Sum(group => group.Count * group.MaxFlowM3PerS));
    }

    /// <summary>Planes that give no power at zero flow, and allow that at any gross head from the lowest up.</summary>
    public PiecewiseHpf Fit(HpfFitOptions options, double lowestGrossHead, IReadOnlyList<LossLine>? pinnedLosses)
    {
        if (groups.All(group => group.Productivity is not null))
        {
            var lines = MeritOrder();
            var few = options.PlantPlanes < lines.Count;
            return new PiecewiseHpf(
                few ? PlaneSelector.Choose(lines, [], ErrorGrid(), options.PlantPlanes, null, true) : lines, []);
        }

        // At full flow the loss is the real units', averaged over their flow.
        var loss = groups.Sum(group => group.Count * group.HeadLoss * Math.Pow(group.MaxFlowM3PerS, 3)) / Math.Pow(flows.Max, 3);
        var losses = pinnedLosses ?? range.LossLines(loss, new Interval(0, flows.Max), options.LossLines);
        var grid = Sample(losses);

        // This plane is what stops an idle plant from making power. The anchor keeps the others from forbidding it to be idle.
        var throughZero = new PowerPlane(grid.Samples.Max(sample => sample.Flow > 0 ? sample.Power / sample.Flow : 0), 0, 0);
        var anchor = new HullSample(0, Math.Min(lowestGrossHead, GrossHeads(flows.Max).Min) - losses.LossAt(0), 0);
        List<PowerPlane> facets = [throughZero, .. grid.Facets(anchor)];
        var planes = PlaneSelector.Choose(
            facets, losses, ErrorGrid(), options.PlantPlanes, options.MaxMeanError, keepFirst: true);
        return new PiecewiseHpf(planes, losses);
    }

    public SampleGrid Sample(IReadOnlyList<LossLine> losses)
    {
        // A unit alone is the most productive, so each kind is sampled closely.
        var alone = groups.SelectMany(
            group => new Interval(group.MinFlowM3PerS, group.MaxFlowM3PerS).Grid(groups.Count > 1 ? 5 : 9));
        double[] sampled = [.. flows.Grid(41).Concat(alone).Order().Distinct()];
        return new SampleGrid(sampled, GrossHeads, losses, Power);
    }

    /// <summary>
    /// Flows that real units can take, without spill, and with the plant's other buses anywhere from idle to full.
    /// </summary>
    public ErrorGrid ErrorGrid()
    {
        var grid = new ErrorGrid(range, groups.Sum(group => group.Count * group.MaxPowerMw), flows.Max);
        var elsewhere = range.Plant.UnitGroups.Except(groups).Sum(group => group.Count * group.MaxFlowM3PerS);
        foreach (var flow in flows.Grid(48).Where(flow => loading.CanRun(flow)))
        {
            grid.Add(flow, new Interval(flow, flow + elsewhere).Grid(3), loading.BestPower);
        }

        return grid;
    }

    // The tailrace carries at least the unit's own flow.
    private Interval GrossHeads(double flow) => range.GrossHeads(range.Outflows with { Min = flow });

    // The formulation states the total maximum power itself. Where the real units reach theirs together, as like units do, the
    // planes should ignore it: facets across the sampled corner would cut off some of that maximum.
    private double Power(double flow, double grossHead)
    {
        var power = loading.BestPower(flow, grossHead);
        return groups is [var only] && flow >= only.Count * only.MinFlowM3PerS
            ? Math.Max(power, only.Count * NonlinearHpf.UnitPowerMw(only, flow / only.Count, grossHead))
            : power;
    }

    // With constant productivities the hull is known exactly: the most productive units are loaded first.
    private List<PowerPlane> MeritOrder()
    {
        var lines = new List<PowerPlane>();
        var (flow, power) = (0.0, 0.0);
        foreach (var alike in groups.GroupBy(group => group.Productivity.GetValueOrDefault())
            .OrderByDescending(alike => alike.Key))
        {
            lines.Add(new PowerPlane(alike.Key, 0, power - (alike.Key * flow)));
            var most = alike.Sum(group => group.Count * Math.Min(group.MaxPowerMw, alike.Key * group.MaxFlowM3PerS));
            (flow, power) = (flow + (alike.Key > 0 ? most / alike.Key : 0), power + most);
        }

        return lines;
    }
}
