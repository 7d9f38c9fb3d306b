using Htuc.Modeling.Algebra;

namespace Htuc.Modeling.Formulations;

/// <summary>
/// The running thermal units must cover the load that nothing else can. The balance implies it, but stated over the states
/// alone it is a knapsack, from which solvers derive strong cuts.
/// </summary>
internal static class CapacityRows
{
    public static void Add(Draft draft, IReadOnlyList<ThermalVariables> thermal)
    {
        var model = draft.Model;
        var limits = thermal.Select(unit => new RampLimits(unit.Unit, draft.Hours)).ToList();
        var hydroMw = model.HydroPlants.SelectMany(plant => plant.UnitGroups).Sum(group => group.Count * group.MaxPowerMw);
        for (var t = 0; thermal.Count > 1 && t < draft.Periods; t++)
        {
            var needed = model.ActiveScenarios.Select(scenario => FirmLoadMw(model, scenario, t) - hydroMw).ToList();
            if (needed.Max() > 0)
            {
                var capacity = thermal.Zip(limits, (unit, own) =>
                    own.Max(t) * unit.On[t] - (own.Max(t) - own.AtStart(t)) * unit.Switching.Starts[t]);
                draft.Second.Add("capacity", null, t,
                    LinearExpression.Sum(capacity) >= draft.Program.Uncertain("firm_load", "system", t, s => needed[s]));
            }
        }
    }

    // The load that may not go unserved, less the wind, plus the reserve that the whole system must hold.
    private static double FirmLoadMw(HtucModel model, Scenario scenario, int t) =>
        model.Network.Buses.Sum(bus => Math.Min(scenario.LoadMw(bus)[t], bus.DeficitCostPerMwh is null ? double.MaxValue : 0))
        - model.WindFarms.Sum(farm => scenario.WindMw(farm)[t])
        + model.ReserveZones.Where(zone => zone is { Buses.Count: 0, ShortfallCostPerMwh: null })
            .Select(zone => zone.RequirementMw[t]).DefaultIfEmpty().Max();
}
