namespace Htuc.Modeling.Analysis;

/// <summary>The reservoirs and the rivers between them in one scenario.</summary>
internal sealed class WaterCheck(DispatchUnderCheck subject)
{
    private const double CubicMetresPerHm3 = 1e6;

    /// <returns>The recomputed future cost.</returns>
    public double Run()
    {
        var plants = subject.Model.HydroPlants;
        var above = plants.Where(plant => plant.Downstream is not null).ToLookup(plant => plant.Downstream!.Name);
        foreach (var plant in plants)
        {
            CheckPlant(plant, [.. above[plant.Name]]);
        }

        return subject.Model.FutureCost?.Cuts.Max(cut => cut.Intercept
            - cut.WaterValuesPerHm3.Sum(value => value.Value * subject.Dispatch[value.Key].VolumeHm3[^1])) ?? 0;
    }

    private void CheckPlant(HydroPlant plant, HydroPlant[] above)
    {
        var (water, reservoir, inflow) = (subject.Dispatch[plant], plant.Reservoir, subject.Scenario.InflowM3PerS(plant));
        var hm3PerFlow = subject.Model.Horizon.PeriodLength.TotalSeconds / CubicMetresPerHm3;
        var before = reservoir.InitialHm3;
        for (var t = 0; t < subject.Periods; t++)
        {
            var (place, volume, outflow) = (subject.Findings.At(plant, t), water.VolumeHm3[t], Outflow(plant, t));
            var entering = inflow[t] + above.Sum(upstream => Arriving(upstream, t));
            place.Equal("water_balance", "the volume", volume, before + (hm3PerFlow * (entering - outflow)), Measure.Volume);
            place.AtLeast("min_volume", "the volume", volume, reservoir.MinHm3, Measure.Volume);
            place.AtMost("max_volume", "the volume", volume, reservoir.MaxHm3, Measure.Volume);
            place.Within("spill_limit", "the spill", water.SpilledM3PerS[t], 0, reservoir.MaxSpillM3PerS, Measure.Flow);
            place.AtLeast("min_outflow", "the outflow", outflow, plant.MinOutflowM3PerS?[t], Measure.Flow);
            place.AtMost("max_outflow", "the outflow", outflow, plant.MaxOutflowM3PerS?[t], Measure.Flow);
            before = volume;
        }

        subject.Findings.At(plant, subject.Periods - 1)
            .AtLeast("final_volume", "the final volume", before, reservoir.MinFinalHm3, Measure.Volume);
    }

    // The mean of the upstream outflow over this period's span of time, moved back by the travel time.
    private double Arriving(HydroPlant upstream, int t)
    {
        var start = t - (upstream.TravelTime / subject.Model.Horizon.PeriodLength);
        var boundary = Math.Floor(start) + 1;
        var early = (boundary - start) * Outflow(upstream, (long)boundary - 1);
        return boundary >= start + 1 ? early : early + ((start + 1 - boundary) * Outflow(upstream, (long)boundary));
    }

    private double Outflow(HydroPlant plant, long t)
    {
        var (water, prior) = (subject.Dispatch[plant], plant.PriorOutflowsM3PerS);
        return t >= 0
            ? water.TurbinedM3PerS[(int)t] + water.SpilledM3PerS[(int)t]
            : prior[(int)Math.Max(0, (prior.Length ?? 0) + t)];
    }
}
