namespace Htuc.Modeling.Analysis;

/// <summary>Cuts some periods out of a longer model.</summary>
internal static class ModelWindow
{
    /// <summary>The part of a model, with its initial state and its fit. It has not been through the model's checks.</summary>
    public static HtucModel Of(HtucModel model, int first, int periods)
    {
        var builder = model.ToBuilder().WithHorizon(new Horizon(periods, model.Horizon.PeriodLength)).WithScenarioGenerator(null);
        foreach (var bus in model.Network.Buses.Where(bus => !bus.Load.IsConstant))
        {
            builder.Replace(bus, bus.WithLoad(Cut(bus.Load)));
        }

        builder.Change(model.ThermalUnits, CutUnit).Change(model.HydroPlants, CutPlant)
            .Change(model.WindFarms, farm => (farm.PowerMw, farm.MinPowerMw) = (Cut(farm.PowerMw), Cut(farm.MinPowerMw)))
            .Change(model.ReserveZones, zone => zone.RequirementMw = Cut(zone.RequirementMw))
            .WithScenarios(model.Scenarios.Select(scenario => scenario.Changed(copy =>
                (copy.LoadsMw, copy.WindsMw, copy.InflowsM3PerS) =
                    (CutAll(copy.LoadsMw), CutAll(copy.WindsMw), CutAll(copy.InflowsM3PerS)))));
        return new HtucModel(builder.Link(), hpfSource: model);

        void CutUnit(ThermalUnit unit)
        {
            (unit.MinPowerMw, unit.MaxPowerMw) = (Cut(unit.MinPowerMw), Cut(unit.MaxPowerMw));
            (unit.CostPerMwh, unit.CostPerHourOn) = (Cut(unit.CostPerMwh), Cut(unit.CostPerHourOn));
            (unit.MustRun, unit.Available) = (Cut(unit.MustRun), Cut(unit.Available));

            // Their defaults follow the minimum power of all periods, so a variant of the part must not work them out again.
            unit.Given = unit.Given with { StartupLimitMw = unit.StartupLimitMw, ShutdownLimitMw = unit.ShutdownLimitMw };
        }

        void CutPlant(HydroPlant plant)
        {
            plant.InflowM3PerS = Cut(plant.InflowM3PerS);
            plant.MinOutflowM3PerS = CutLimit(plant.MinOutflowM3PerS);
            plant.MaxOutflowM3PerS = CutLimit(plant.MaxOutflowM3PerS);
            plant.UnitGroups = Lists.Copy(plant.UnitGroups.Select(group => group.Changed(copy =>
                (copy.UnitsOut, copy.MinUnitsOn) = (Cut(copy.UnitsOut), Cut(copy.MinUnitsOn)))));

            // A final volume that only the last part knew of would be out of reach by then.
            var (reservoir, left) = (plant.Reservoir, 1 - (double)(first + periods) / model.Horizon.Periods);
            plant.Reservoir = reservoir with
            {
                MinFinalHm3 = reservoir.MinFinalHm3 + left * (reservoir.InitialHm3 - reservoir.MinFinalHm3),
            };
        }

        Series Cut(Series series) =>
            series.IsConstant ? series : Enumerable.Range(first, periods).Select(t => series[t]).ToArray();

        Series? CutLimit(Series? series) => series is { } limit ? Cut(limit) : default(Series?);

        IReadOnlyDictionary<T, Series> CutAll<T>(IReadOnlyDictionary<T, Series> all)
            where T : Component => all.ToDictionary(entry => entry.Key, entry => Cut(entry.Value)).AsReadOnly();
    }
}
