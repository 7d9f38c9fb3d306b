using Htuc.Modeling.Algebra;
using Htuc.Modeling.Grid;
using Htuc.Modeling.Hydraulics;

namespace Htuc.Modeling.Analysis;

/// <summary>What sums alone show to be impossible, before any solve.</summary>
internal static class PlainInfeasibilities
{
    private const double Tolerance = 1e-4;

    public static List<Violation> Of(HtucModel model)
    {
        var islands = PtdfMatrix.Of(model.Network).Islands;
        var balances = islands.SelectMany(island => Balances(model, island.Buses, islands.Count > 1 ? island : null));
        var volumes = model.HydroPlants.Where(plant => model.UpstreamOf(plant).Count == 0)
            .SelectMany(plant => model.ActiveScenarios.SelectMany(scenario => Volumes(model, plant, scenario).Take(1)));
        return [.. balances.Concat(volumes).Take(InfeasibilityExplanation.MostReported)];
    }

    private static string? NameOf(HtucModel model, Scenario scenario) => model.Scenarios.Count > 0 ? scenario.Name : null;

    private static IEnumerable<Violation> Balances(HtucModel model, IReadOnlyList<Bus> island, object? owner)
    {
        var buses = island.ToHashSet();
        var units = model.ThermalUnits.Where(unit => buses.Contains(unit.Bus)).ToList();
        var groups = model.HydroPlants.SelectMany(plant => plant.UnitGroups).Where(group => buses.Contains(group.Bus)).ToList();
        var farms = model.WindFarms.Where(farm => buses.Contains(farm.Bus)).ToList();
        var links = model.Network.Links.Where(link => buses.Contains(link.From) != buses.Contains(link.To))
            .Sum(link => (double?)link.CapacityMw ?? double.PositiveInfinity);
        for (var t = 0; t < model.Horizon.Periods; t++)
        {
            var available = units.FindAll(unit => unit.Available[t] != 0);
            var most = links + available.Sum(unit => Math.Max(0, unit.MaxPowerMw[t]))
                + groups.Sum(g => g.UnitsInService(t) * g.MaxPowerMw);
            var least =
                available.Sum(unit => unit.MustRun[t] != 0 ? unit.MinPowerMw[t] : Math.Min(0, unit.MinPowerMw[t])) - links;
            foreach (var scenario in model.ActiveScenarios)
            {
                var firm = island.Sum(bus =>
                    bus.DeficitCostPerMwh is null ? scenario.LoadMw(bus)[t] : Math.Min(0, scenario.LoadMw(bus)[t]));
                var missing = firm - most - farms.Sum(farm => scenario.WindMw(farm)[t]);
                var surplus = least + farms.Sum(farm =>
                    farm.Curtailable ? Math.Min(farm.MinPowerMw[t], scenario.WindMw(farm)[t]) : scenario.WindMw(farm)[t])
                    - island.Sum(bus => scenario.LoadMw(bus)[t]);
                if (Math.Max(missing, surplus) is > Tolerance and var amount)
                {
                    yield return RuleWording.Describe(
                        new Label("power_balance", owner, t), NameOf(model, scenario), amount, missing > surplus);
                }
            }
        }
    }

    // The fullest and the emptiest that a reservoir with nothing upstream can be.
    private static IEnumerable<Violation> Volumes(HtucModel model, HydroPlant plant, Scenario scenario)
    {
        var (reservoir, hm3PerFlow) = (plant.Reservoir, 0.0036 * model.Horizon.PeriodHours);
        var (fullest, emptiest) = (reservoir.InitialHm3, reservoir.InitialHm3);
        for (var t = 0; t < model.Horizon.Periods; t++)
        {
            var outlets = plant.UnitGroups.Sum(g => g.UnitsInService(t) * g.MaxFlowM3PerS)
                + (reservoir.MaxSpillM3PerS ?? double.PositiveInfinity);
            var inflow = scenario.InflowM3PerS(plant)[t];
            fullest = Math.Min(reservoir.MaxHm3, fullest + hm3PerFlow * (inflow - Math.Max(0, plant.MinOutflowM3PerS?[t] ?? 0)));
            emptiest = Math.Max(
                reservoir.MinHm3, emptiest + hm3PerFlow * (inflow - Math.Min(outlets, plant.MaxOutflowM3PerS?[t] ?? outlets)));
            (string Rule, double? Amount)[] misses =
            [
                ("min_volume", reservoir.MinHm3 - fullest),
                ("max_volume", emptiest - reservoir.MaxHm3),
                ("final_volume", t == model.Horizon.Periods - 1 ? reservoir.MinFinalHm3 - fullest : null),
            ];
            foreach (var (rule, amount) in misses.Where(miss => miss.Amount > Tolerance))
            {
                yield return RuleWording.Describe(
                    new Label(rule, plant, t), NameOf(model, scenario), amount!.Value, isBelow: false);
            }
        }
    }
}
