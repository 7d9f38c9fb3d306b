using Htuc.Modeling.Hydraulics;

namespace Htuc.Modeling;

// The linear production models of the hydro plants.
public sealed partial class HtucModel
{
    private Dictionary<HydroPlant, LinearHpf>? linearHpfs;

    /// <summary>
    /// The linear production model that the formulations use for a plant. What the plant does not pin is fitted once, when first
    /// asked for, over the volumes that the horizon can reach without spill.
    /// </summary>
    /// <exception cref="ArgumentException">The plant is not part of this model.</exception>
    public LinearHpf LinearHpfOf(HydroPlant plant)
    {
        ArgumentNullException.ThrowIfNull(plant);
        var all = linearHpfs ?? LazyInitializer.EnsureInitialized(ref linearHpfs, PrepareLinearHpfs);
        return all.GetValueOrDefault(plant) ?? all[Resolve(plant)];
    }

    private Dictionary<HydroPlant, LinearHpf> PrepareLinearHpfs()
    {
        var periods = Enumerable.Range(0, Horizon.Periods);
        if (HpfSource is { } source)
        {
            // Inflows that the source never saw can take the head lower than its equivalent units allow for.
            var own = WaterBounds.Of(this);
            return HydroPlants.Select(plant => source.LinearHpfOf(plant).For(plant)).ToDictionary(
                hpf => hpf.Plant, hpf => hpf.IdleDownTo(periods.Min(t => own.GrossHead(hpf.Plant, hpf, t).Min)));
        }

        // The forecast is included because the deterministic variant shares the fit.
        Scenario[] scenarios = [Scenario.Forecast, .. ActiveScenarios];
        var bounds = new WaterBounds(this, scenarios);
        var unspilled = new WaterBounds(this, scenarios, spills: false);
        return HydroPlants.ToDictionary(plant => plant, plant =>
        {
            var range = new FitRange(plant, Volumes(unspilled, plant).Within(Volumes(bounds, plant)));
            var lowestHead = periods.Min(t => bounds.GrossHead(plant, range.Forebay, range.Tailrace, t).Min);
            return new LinearHpf(range, LinearHpf.Merge(plant.Fit, Fit), lowestHead);
        });

        Interval Volumes(WaterBounds within, HydroPlant plant) => periods.Aggregate(
            Interval.Point(plant.Reservoir.InitialHm3), (volumes, t) => volumes.Including(within.Volume(plant, t)));
    }
}
