namespace Htuc.Modeling.Hydraulics;

/// <summary>The linear model of one unit of a group, and its error, each worked out when first asked for.</summary>
internal sealed class UnitFit
{
    private readonly UnitGroup group;
    private readonly FitRange range;
    private readonly Lazy<PiecewiseHpf> piecewise;
    private readonly Lazy<FitError?> error;

    public UnitFit(UnitGroup group, FitRange range, HpfFitOptions options)
    {
        this.group = group;
        this.range = range;
        piecewise = new(() => group.Piecewise is { Planes.Count: > 0 } pinned ? pinned : Fit(options));
        error = new(() => ErrorGrid().Measure(Piecewise));
    }

    public PiecewiseHpf Piecewise => piecewise.Value;

    public FitError? Error => error.Value;

    private Interval Flows => new(group.MinFlowM3PerS, group.MaxFlowM3PerS);

    public SampleGrid Sample(IReadOnlyList<LossLine> losses) =>
        new(Flows.Grid(33), _ => range.GrossHeads(range.Outflows), losses, Power);

    private PiecewiseHpf Fit(HpfFitOptions options)
    {
        if (group.Productivity is { } productivity)
        {
            return new PiecewiseHpf([new PowerPlane(productivity, 0, 0)], []);
        }

        var losses = group.Piecewise?.Losses ?? range.LossLines(group.HeadLoss, Flows, options.LossLines);
        var facets = Sample(losses).Facets();
        var planes = PlaneSelector.Choose(
            facets, losses, ErrorGrid(), options.UnitPlanes, options.MaxMeanError, keepFirst: false);
        return new PiecewiseHpf(planes, losses);
    }

    private ErrorGrid ErrorGrid()
    {
        var grid = new ErrorGrid(range, group.MaxPowerMw, group.MaxFlowM3PerS);
        var outflows = range.Outflows.Grid(5);
        foreach (var flow in Flows.Grid(20))
        {
            grid.Add(flow, outflows, Power);
        }

        return grid;
    }

    private double Power(double flow, double grossHead) => NonlinearHpf.UnitPowerMw(group, flow, grossHead);
}
