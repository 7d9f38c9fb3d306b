using System.Text.Json;

namespace Htuc.Modeling.IO;

/// <summary>One of the tidy tables of a result. Later releases may add columns at the end, and tables.</summary>
/// <param name="Name">The file's name without ".csv".</param>
/// <param name="Columns">The headings, with spaces between them.</param>
/// <param name="Rows">The cells of a result.</param>
internal sealed record ResultTable(string Name, string Columns, Func<SolveResult, IEnumerable<object?[]>> Rows)
{
    public static IReadOnlyList<ResultTable> All { get; } =
    [
        new("summary", "status objective lower_bound gap immediate_cost future_cost seconds period_hours currency", result =>
        [
            [
                JsonNamingPolicy.CamelCase.ConvertName(result.Status.ToString()), result.Objective, result.LowerBound,
                result.Gap, result.ImmediateCost, result.FutureCost, result.Elapsed.TotalSeconds, result.PeriodLength.TotalHours,
                result.Currency,
            ],
        ]),
        new("costs", "scenario probability fixed startup shutdown variable deficit overload reserve_shortfall rules future total",
            result => result.Dispatches.Select(dispatch => Costs(dispatch, result.FirstStageCosts!, dispatch.Costs))),
        Timed("thermal_units", "unit on power_mw reserve_mw", (commitment, dispatch, t) => dispatch.ThermalUnits.Select(unit =>
            Row(unit.Name, commitment.ThermalUnits[unit.Name].IsOn[t], unit.PowerMw[t], At(unit.ReserveMw, t)))),
        Timed("hydro_plants", "plant power_mw turbined_m3_per_s spilled_m3_per_s volume_hm3 water_value_per_hm3",
            (_, dispatch, t) => dispatch.HydroPlants.Select(plant => Row(
                plant.Name, At(plant.PowerMw, t), At(plant.TurbinedM3PerS, t),
                At(plant.SpilledM3PerS, t), plant.VolumeHm3[t], At(plant.WaterValuePerHm3, t)))),
        Timed("unit_groups", "plant group units_on power_mw flow_m3_per_s reserve_mw", (commitment, dispatch, t) =>
            from plant in dispatch.HydroPlants
            from units in plant.UnitGroups
            select Row(plant.Name, units.Name, StatesOf(commitment, plant, units)?.UnitsOn[t],
                units.PowerMw[t], units.FlowM3PerS[t], At(units.ReserveMw, t))),
        Timed("hydro_units", "plant group unit on power_mw flow_m3_per_s", (commitment, dispatch, t) =>
            from plant in dispatch.HydroPlants
            from units in plant.UnitGroups
            from unit in units.Units.Index()
            select Row(plant.Name, units.Name, unit.Index + 1, StatesOf(commitment, plant, units)?.Units[unit.Index][t],
                unit.Item.PowerMw[t], unit.Item.FlowM3PerS[t])),
        Timed("equivalent_units", "plant bus on power_mw flow_m3_per_s reserve_mw", (commitment, dispatch, t) =>
            from plant in dispatch.HydroPlants
            from unit in plant.EquivalentUnits
            select Row(plant.Name, unit.Name, commitment.HydroPlants.Find(plant.Name)?.EquivalentUnits.Find(unit.Name)?.IsOn[t],
                unit.PowerMw[t], unit.FlowM3PerS[t], At(unit.ReserveMw, t))),
        Timed("wind_farms", "farm power_mw curtailed_mw", (_, dispatch, t) =>
            dispatch.WindFarms.Select(farm => Row(farm.Name, farm.PowerMw[t], At(farm.CurtailedMw, t)))),
        Timed("buses", "bus deficit_mw price_per_mwh", (_, dispatch, t) =>
            dispatch.Buses.Select(bus => Row(bus.Name, At(bus.DeficitMw, t), At(bus.PricePerMwh, t)))),
        Timed("lines", "line flow_mw congestion_price_per_mwh", (_, dispatch, t) =>
            dispatch.Lines.Select(line => Row(line.Name, At(line.FlowMw, t), At(line.CongestionPricePerMwh, t)))),
        Timed("links", "link flow_mw", (_, dispatch, t) => dispatch.Links.Select(link => Row(link.Name, link.FlowMw[t]))),
        Timed("reserve_zones", "zone shortfall_mw price_per_mwh", (_, dispatch, t) =>
            dispatch.ReserveZones.Select(zone => Row(zone.Name, At(zone.ShortfallMw, t), At(zone.PricePerMwh, t)))),
    ];

    public string[] Header => Columns.Split(' ');

    public string PathIn(string folder) => Path.Combine(folder, $"{Name}.csv");

    /// <summary>Whether a file begins as this table does, in any release, or is empty.</summary>
    public bool Recognizes(string path)
    {
        using var reader = new StreamReader(path);
        var start = new char[200];
        var text = new string(start, 0, reader.ReadBlock(start)).Replace(';', ',').Replace("\"", "", StringComparison.Ordinal);
        return text.Length == 0 || text.StartsWith(string.Join(',', Header.Take(4)), StringComparison.Ordinal);
    }

    private static ResultTable Timed(string name, string columns,
        Func<Commitment, ScenarioDispatch, int, IEnumerable<object?[]>> rows) =>
        new(name, $"scenario period {columns}", result =>
            from dispatch in result.Dispatches
            from t in Enumerable.Range(0, result.Periods)
            from cells in rows(result.Commitment!, dispatch, t)
            select Row([dispatch.Name, t + 1, .. cells]));

    private static object?[] Costs(ScenarioDispatch dispatch, FirstStageCosts first, ScenarioCosts costs) =>
    [
        dispatch.Name, dispatch.Probability, first.Fixed, first.Startup, first.Shutdown, costs.Variable, costs.Deficit,
        costs.Overload, costs.ReserveShortfall, first.Rules + costs.Rules, costs.Future, first.Total + costs.Total,
    ];

    private static UnitGroupCommitment? StatesOf(Commitment commitment, HydroDispatch plant, UnitGroupDispatch units) =>
        commitment.HydroPlants.Find(plant.Name)?.UnitGroups.Find(units.Name);

    private static object?[] Row(params object?[] cells) => cells;

    // A series that the result does not have, such as prices, is empty.
    private static double? At(IReadOnlyList<double> series, int period) => series.Count > 0 ? series[period] : null;
}
