namespace Htuc.Modeling.Analysis;

/// <summary>Prices a schedule that no single solve produced.</summary>
internal static class ScheduleCosts
{
    public static FirstStageCosts Of(HtucModel model, Commitment commitment)
    {
        var (fixedCost, startup, shutdown) = (0.0, 0.0, 0.0);
        foreach (var unit in model.ThermalUnits)
        {
            var isOn = commitment[unit].IsOn;
            fixedCost += OverTime(model, t => isOn[t] ? unit.CostPerHourOn[t] : 0);
            foreach (var left in StatesLeft(unit.Initial, isOn, model.Horizon))
            {
                shutdown += left.IsOn ? unit.ShutdownCost : 0;
                startup += left.IsOn ? 0 : unit.StartupCosts
                    .Where((tier, k) => k == 0 || model.Horizon.PeriodsCovering(tier.OfflineAtLeast - left.Duration) == 0)
                    .Select(tier => tier.Cost).LastOrDefault();
            }
        }

        startup += (
            from plant in model.HydroPlants
            from units in plant.UnitGroups
            from unit in (commitment.HydroPlants.Find(plant.Name)?.UnitGroups.Find(units.Name)?.Units ?? []).Index()
            select units.StartupCost * StatesLeft(units.InitialUnits[unit.Index], unit.Item, model.Horizon)
                .Count(left => !left.IsOn)).Sum();
        return new() { Fixed = fixedCost, Startup = startup, Shutdown = shutdown };
    }

    public static ScenarioCosts Of(HtucModel model, Commitment commitment, ScenarioDispatch dispatch) => new()
    {
        Variable = model.ThermalUnits.Sum(unit => OverTime(model, t =>
            commitment[unit].IsOn[t] ? unit.CostPerHourAt(dispatch[unit].PowerMw[t], t) - unit.CostPerHourOn[t] : 0)),
        Deficit = model.Network.Buses.Sum(bus => bus.DeficitCostPerMwh * OverTime(model, t => dispatch[bus].DeficitMw[t])) ?? 0,
        Overload = model.Network.OverloadCostPerMwh * model.Network.Lines.Sum(line =>
            OverTime(model, t => Math.Max(0, Math.Abs(dispatch[line].FlowMw[t]) - line.CapacityMw ?? 0))) ?? 0,
        ReserveShortfall = model.ReserveZones.Sum(
            zone => zone.ShortfallCostPerMwh * OverTime(model, t => dispatch[zone].ShortfallMw[t])) ?? 0,
        Future = model.FutureCost?.Cuts.Max(cut =>
            cut.Intercept - cut.WaterValuesPerHm3.Sum(value => value.Value * dispatch[value.Key].VolumeHm3[^1])) ?? 0,
    };

    private static double OverTime(HtucModel model, Func<int, double> perHour) =>
        model.Horizon.PeriodHours * Enumerable.Range(0, model.Horizon.Periods).Sum(perHour);

    // The state that each start or stop ends.
    private static IEnumerable<UnitState> StatesLeft(UnitState state, IReadOnlyList<bool> isOn, Horizon horizon)
    {
        foreach (var on in isOn)
        {
            if (on != state.IsOn)
            {
                yield return state;
            }

            state = new UnitState(on, (on == state.IsOn ? state.Duration : TimeSpan.Zero) + horizon.PeriodLength);
        }
    }
}
