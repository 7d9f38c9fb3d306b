namespace Htuc.Modeling.Hydraulics;

/// <summary>The volumes and outflows over which a plant is fitted, and its level lines over them.</summary>
internal sealed class FitRange
{
    public FitRange(HydroPlant plant, Interval volumes)
    {
        Physics = new NonlinearHpf(plant);

        // A reservoir that stays put without spill can still be drawn down, so its forebay needs a slope.
        var limits = new Interval(plant.Reservoir.MinHm3, plant.Reservoir.MaxHm3);
        var least = 1e-3 * limits.Width;
        Volumes = volumes.Width >= least ? volumes : (volumes + new Interval(-least, least)).Within(limits).Including(volumes);

        // Real tailrace polynomials turn absurd far from the turbines' flow.
        Outflows = plant.TurbineFlow() * new Interval(0.25, 1.25);
        Forebay = plant.ForebayLine ?? FitLine(Physics.ForebayLevelM, Volumes);
        Tailrace = plant.TailraceLine ?? FitLine(Physics.TailraceLevelM, Outflows);
    }

    public NonlinearHpf Physics { get; }

    public HydroPlant Plant => Physics.Plant;

    public Interval Volumes { get; }

    public Interval Outflows { get; }

    public LevelLine Forebay { get; }

    public LevelLine Tailrace { get; }

    /// <summary>Whether nothing that the plant does changes its gross head.</summary>
    public bool HeadIsFixed => Tailrace.Slope == 0 && (Forebay.Slope == 0 || Volumes.Width == 0);

    /// <summary>The gross heads of the level lines, over the range's volumes and the given outflows.</summary>
    public Interval GrossHeads(Interval outflows) => Volumes.Through(Forebay) - outflows.Through(Tailrace);

    /// <summary>Chords of the loss coefficient·flow² between evenly spaced flows. They are exact at both ends.</summary>
    public LossLine[] LossLines(double coefficient, Interval flows, int? count)
    {
        // One line is enough, as the planes make up for its error. At a fixed head they need none.
        var lines = coefficient > 0 ? count ?? (HeadIsFixed ? 0 : 1) : 0;
        lines = flows.Width > 0 ? lines : Math.Min(lines, 1);
        return [.. Enumerable.Range(0, lines).Select(k =>
        {
            var (from, to) = (flows.At((double)k / lines), flows.At((k + 1.0) / lines));
            return new LossLine(coefficient * (from + to), 0 - (coefficient * from * to));
        })];
    }

    // Least squares, kept from falling: a falling tailrace would make spilling raise the head.
    private static LevelLine FitLine(Func<double, double> level, Interval range)
    {
        var xs = range.Grid(21);
        var ys = Array.ConvertAll(xs, x => level(x));
        var slope = xs.Length > 1 ? MathNet.Numerics.Fit.Line(xs, ys).B : 0;

        // Less than a micrometre over the range is rounding.
        slope = slope * range.Width > 1e-6 ? slope : 0;
        return new LevelLine(slope, ys.Average() - (slope * xs.Average()));
    }
}
