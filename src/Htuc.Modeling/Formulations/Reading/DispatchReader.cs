using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.Formulations;

/// <summary>Turns one scenario's solution into its dispatch.</summary>
/// <param name="context">The model's variables.</param>
/// <param name="commitment">The commitment that the solution has.</param>
/// <param name="solution">The solution.</param>
internal sealed class DispatchReader(ModelContext context, Commitment commitment, ScenarioSolution solution)
{
    private readonly HtucModel model = context.Model;
    private readonly Draft draft = context.Draft;
    private readonly Scenario scenario = context.Model.ActiveScenarios[solution.Scenario];

    public ScenarioDispatch Read()
    {
        var grid = new GridReader(context, scenario, solution);
        var dispatch = new ScenarioDispatch(scenario.Name, scenario.Probability)
        {
            ThermalUnits = [.. context.Thermal.Select(ReadThermal)],
            HydroPlants = [.. context.Plants.Zip(context.WaterBalanceRows, ReadPlant)],
            WindFarms = [.. model.WindFarms.Select(ReadWind)],
            Buses = [.. grid.Buses()],
            Lines = [.. grid.Lines()],
            Links = [.. model.Network.Links.Zip(context.Network.Links, (link, flow) =>
                new LinkDispatch(link.Name) { FlowMw = Values(flow) })],
            ReserveZones = [.. context.Reserves.Select(zone => new ReserveZoneDispatch(zone.Zone.Name)
            {
                ShortfallMw = Values(zone.Shortfall),
                PricePerMwh = Prices(zone.Rows, 1 / draft.Hours),
            })],
        };
        return dispatch with { Costs = CostsOf(dispatch) };
    }

    /// <summary>Drops a solver's round-off, so that a zero reads as one.</summary>
    internal static double Clean(double value) => Math.Abs(value) < 1e-9 ? 0 : value;

    private double[] Values(IEnumerable<LinearExpression> series) =>
        [.. series.Select(entry => Clean(entry.ValueAt(solution.Values)))];

    private double[] Prices(int[] rows, double factor) =>
        solution.Duals is { } duals ? Array.ConvertAll(rows, row => Clean(factor * duals.GetValueOrDefault(row))) : [];

    private ThermalDispatch ReadThermal(ThermalVariables unit) =>
        new(unit.Unit.Name)
        {
            PowerMw = Values(unit.Power),
            ReserveMw = model.ReserveZones.Count > 0 ? Values(unit.Reserve) : [],
        };

    private WindDispatch ReadWind(WindFarm farm)
    {
        var used = Values(context.Network.Wind[farm]);
        return new(farm.Name) { PowerMw = used, CurtailedMw = draft.ByPeriod(t => Clean(scenario.WindMw(farm)[t] - used[t])) };
    }

    private HydroDispatch ReadPlant(PlantContext plant, int[] balanceRows) => new(plant.Plant.Name)
    {
        VolumeHm3 = Values(plant.VolumeHm3),
        TurbinedM3PerS = Values(plant.TurbinedM3PerS),
        SpilledM3PerS = Values(plant.SpilledM3PerS),
        PowerMw = Values(plant.PowerMw),
        WaterValuePerHm3 = Prices(balanceRows, -1),
        UnitGroups = [.. plant.Groups.Select(group => ReadGroup(group, commitment[plant.Plant][group.Group]))],
        EquivalentUnits = [.. plant.EquivalentUnits.Select(unit => new EquivalentUnitDispatch(unit.Bus.Name)
        {
            FlowM3PerS = Values(unit.FlowM3PerS),
            PowerMw = Values(unit.PowerMw),
            ReserveMw = Headroom(unit),
        })],
    };

    private UnitGroupDispatch ReadGroup(GroupVariables group, UnitGroupCommitment states)
    {
        var (flow, power) = (Values(group.FlowM3PerS), Values(group.PowerMw));
        double[] Share(double[] total, int unit) => draft.ByPeriod(t => states.Units[unit][t] ? total[t] / states.UnitsOn[t] : 0);
        return new(group.Group.Name)
        {
            FlowM3PerS = flow,
            PowerMw = power,
            ReserveMw = Headroom(group),
            Units = [.. group.UnitOutputs.Select((own, unit) => new HydroUnitDispatch
            {
                FlowM3PerS = own is null ? Share(flow, unit) : Values(own.Flow),
                PowerMw = own is null ? Share(power, unit) : Values(own.Power),
            })],
        };
    }

    private double[] Headroom(TurbineVariables units) => model.ReserveZones.Count == 0
        ? []
        : Values(draft.ByPeriod(t => draft.HoldsReserve(units.Bus) ? units.CapacityMw(t) - units.PowerMw[t] : 0));

    private ScenarioCosts CostsOf(ScenarioDispatch dispatch) => new()
    {
        Variable = draft.Hours * model.ThermalUnits.Zip(dispatch.ThermalUnits).Sum(pair => pair.Second.PowerMw.Index()
            .Where(power => commitment[pair.First].IsOn[power.Index])
            .Sum(power => pair.First.CostPerHourAt(power.Item, power.Index) - pair.First.CostPerHourOn[power.Index])),
        Deficit = draft.Hours * model.Network.Buses.Zip(dispatch.Buses)
            .Sum(bus => (bus.First.DeficitCostPerMwh ?? 0) * bus.Second.DeficitMw.Sum()),
        Overload = draft.Hours * (model.Network.OverloadCostPerMwh ?? 0) * model.Network.Lines.Zip(dispatch.Lines)
            .Sum(line => line.Second.FlowMw.Sum(flow => Math.Max(0, Math.Abs(flow) - line.First.CapacityMw ?? 0))),
        ReserveShortfall = draft.Hours * model.ReserveZones.Zip(dispatch.ReserveZones)
            .Sum(zone => (zone.First.ShortfallCostPerMwh ?? 0) * zone.Second.ShortfallMw.Sum()),
        Rules = context.SecondStage.Cost.ValueAt(solution.Values),
        Future = model.FutureCost?.CostAt(plant => dispatch[plant].VolumeHm3[^1]) ?? 0,
    };
}
