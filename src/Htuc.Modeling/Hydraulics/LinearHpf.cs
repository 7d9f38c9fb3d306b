namespace Htuc.Modeling.Hydraulics;

/// <summary>
/// The linear model of a plant's hydro production function. Each part that the plant pins is used as given; the others are fitted
/// to the physics when first asked for. Thread-safe.
/// </summary>
public sealed class LinearHpf
{
    private readonly FitRange range;
    private readonly HpfFitOptions options;
    private readonly Dictionary<Component, UnitFit> units;
    private readonly double lowestGrossHead;

    internal LinearHpf(FitRange range, HpfFitOptions options, double lowestGrossHead)
        : this(range, options, lowestGrossHead,
            range.Plant.UnitGroups.ToDictionary(group => group.Origin, group => new UnitFit(group, range, options)))
    {
    }

    private LinearHpf(LinearHpf original, HydroPlant standIn)
    {
        (range, options, lowestGrossHead, units) = (original.range, original.options, original.lowestGrossHead, original.units);
        (Plant, DependsOnHead) = (standIn, original.DependsOnHead);
        EquivalentUnits = [.. standIn.UnitGroups.GroupBy(group => group.Bus)
            .Zip(original.EquivalentUnits, (groups, fitted) => new EquivalentUnit([.. groups], fitted))];
    }

    private LinearHpf(FitRange range, HpfFitOptions options, double lowestGrossHead, Dictionary<Component, UnitFit> units)
    {
        (this.range, this.options, this.lowestGrossHead, this.units) = (range, options, lowestGrossHead, units);
        (Plant, DependsOnHead) = (range.Plant, range.Plant.PowerDependsOnHead());
        EquivalentUnits = [.. Plant.UnitGroups.GroupBy(group => group.Bus)
            .Select(groups => new EquivalentUnit([.. groups], range, options, lowestGrossHead))];
    }

    /// <summary>The plant described.</summary>
    public HydroPlant Plant { get; }

    /// <summary>The forebay level in m, by volume in hm³.</summary>
    public LevelLine Forebay => range.Forebay;

    /// <summary>The tailrace level in m, by turbined plus spilled flow in m³/s.</summary>
    public LevelLine Tailrace => range.Tailrace;

    /// <summary>False if no plane can have a head term: the plant has no units, or only ones of constant productivity.</summary>
    public bool DependsOnHead { get; }

    /// <summary>The lowest volume over which the fit is made and its errors are measured.</summary>
    public double MinVolumeHm3 => range.Volumes.Min;

    /// <summary>The highest volume over which the fit is made and its errors are measured.</summary>
    public double MaxVolumeHm3 => range.Volumes.Max;

    /// <summary>One equivalent unit for each bus at which the plant has units.</summary>
    public IReadOnlyList<EquivalentUnit> EquivalentUnits { get; }

    internal FitRange Range => range;

    /// <summary>Fits a plant on its own. For a plant in a model, use <see cref="HtucModel.LinearHpfOf"/>.</summary>
    /// <param name="plant">The plant.</param>
    /// <param name="minVolumeHm3">The lowest volume to fit over, within the reservoir's limits.</param>
    /// <param name="maxVolumeHm3">The highest; it may equal the lowest.</param>
    /// <param name="options">Options that go before the plant's own.</param>
    /// <remarks>
    /// Equivalent units may be idle at any of these volumes, with the plant spilling up to its limit or, if it has none, up to
    /// its
    /// turbines' flow.
    /// </remarks>
    public static LinearHpf Fit(HydroPlant plant, double minVolumeHm3, double maxVolumeHm3, HpfFitOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(plant);
        var reservoir = plant.Reservoir;
        if (!(reservoir.MinHm3 <= minVolumeHm3 && minVolumeHm3 <= maxVolumeHm3 && maxVolumeHm3 <= reservoir.MaxHm3))
        {
            throw new ArgumentOutOfRangeException(nameof(minVolumeHm3), FormattableString.Invariant(
                $"'{plant.Name}' holds {reservoir.MinHm3} to {reservoir.MaxHm3} hm³, not {minVolumeHm3} to {maxVolumeHm3}."));
        }

        var range = new FitRange(plant, new Interval(minVolumeHm3, maxVolumeHm3));
        var outflows = new Interval(0, plant.TurbineFlow() + (reservoir.MaxSpillM3PerS ?? plant.TurbineFlow()));
        return new LinearHpf(range, Merge(options, plant.Fit), range.GrossHeads(outflows).Min);
    }

    /// <summary>The planes and loss lines of one unit of a group.</summary>
    public PiecewiseHpf Of(UnitGroup group) => FitOf(group).Piecewise;

    /// <summary>The error of a unit's model, pinned or fitted; null where the physics gives no power.</summary>
    public FitError? ErrorOf(UnitGroup group) => FitOf(group).Error;

    /// <summary>The forebay line less the tailrace line in m, at the whole plant's turbined plus spilled flow.</summary>
    public double GrossHeadM(double volumeHm3, double outflowM3PerS) => Forebay.At(volumeHm3) - Tailrace.At(outflowM3PerS);

    /// <summary>The most power in MW that the planes allow one running unit. Its maximum power is not applied.</summary>
    public double UnitPowerMw(UnitGroup group, double flowM3PerS, double grossHeadM) => Of(group).CurveAt(flowM3PerS, grossHeadM);

    /// <summary>Each option from the first that sets it.</summary>
    internal static HpfFitOptions Merge(HpfFitOptions? first, HpfFitOptions? second) => new()
    {
        UnitPlanes = first?.UnitPlanes ?? second?.UnitPlanes,
        PlantPlanes = first?.PlantPlanes ?? second?.PlantPlanes,
        MaxMeanError = first?.MaxMeanError ?? second?.MaxMeanError,
        LossLines = first?.LossLines ?? second?.LossLines,
    };

    /// <summary>
    /// This model, with its equivalent units fitted again if they do not yet allow idling at so low a gross head.
    /// </summary>
    internal LinearHpf IdleDownTo(double grossHead) =>
        grossHead >= lowestGrossHead - 1e-9 ? this : new LinearHpf(range, options, grossHead, units).For(Plant);

    /// <summary>The same lines and planes, for a stand-in of the plant that differs only in its series or its state.</summary>
    internal LinearHpf For(HydroPlant standIn) => standIn == Plant ? this : new LinearHpf(this, standIn);

    private UnitFit FitOf(UnitGroup group) => units.TryGetValue(group.Origin, out var fit)
        ? fit
        : throw new ArgumentException($"Unit group '{group.Name}' is not one of plant '{Plant.Name}'.", nameof(group));
}
