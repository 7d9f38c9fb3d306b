using static System.FormattableString;

namespace Htuc.Modeling.Analysis;

/// <summary>The first stage: who may run when, and what starting, running and stopping cost.</summary>
internal sealed class CommitmentCheck(HtucModel model, SolveResult result, Findings findings)
{
    private readonly double hours = model.Horizon.PeriodHours;

    // Times that are given in decimal hours, such as a third of an hour, must not cost a period by their rounding.
    private double SlackHours => 1e-6 * hours;

    /// <returns>The recomputed costs.</returns>
    public FirstStageCosts Run()
    {
        var (running, starting, stopping) = (0.0, 0.0, 0.0);
        foreach (var unit in model.ThermalUnits)
        {
            var isOn = result.Commitment![unit].IsOn;
            for (var t = 0; t < isOn.Count; t++)
            {
                running += isOn[t] ? hours * unit.CostPerHourOn[t] : 0;
                if (isOn[t] && unit.Available[t] == 0)
                {
                    findings.At(unit, t).Report("availability", "it is on, but is not available");
                }

                if (!isOn[t] && unit.MustRun[t] != 0)
                {
                    findings.At(unit, t).Report("must_run", "it is off, but must run");
                }
            }

            foreach (var (t, heldHours) in Switches(findings.At(unit), isOn, unit.Initial, unit.MinUpTime, unit.MinDownTime))
            {
                starting += isOn[t] ? StartCost(unit.StartupCosts, heldHours) : 0;
                stopping += isOn[t] ? 0 : unit.ShutdownCost;
            }
        }

        foreach (var plant in model.HydroPlants.Where(plant => result.Formulations[plant.Name].Detail == HydroDetail.Units))
        {
            starting += plant.UnitGroups.Sum(group => group.StartupCost * CheckGroup(plant, group));
        }

        var rules = CostCheck.HasOwnCode(model) ? result.FirstStageCosts?.Rules ?? 0 : 0;
        return new FirstStageCosts { Fixed = running, Startup = starting, Shutdown = stopping, Rules = rules };
    }

    /// <returns>The number of starts.</returns>
    private int CheckGroup(HydroPlant plant, UnitGroup group)
    {
        var units = result.Commitment![plant][group].Units;
        for (var t = 0; t < model.Horizon.Periods; t++)
        {
            var (place, running) = (findings.At(plant, t) with { Part = $"group '{group.Name}'" }, units.Count(unit => unit[t]));
            place.AtMost("units_out", "the number of units on", running, group.Count - group.UnitsOut[t], Measure.Count);
            place.AtLeast("min_units_on", "the number of units on", running, group.MinUnitsOn[t], Measure.Count);
        }

        var windowPeriods = group.StartupWindow is { } window
            ? Math.Max(1, Math.Ceiling((window.TotalHours - SlackHours) / hours))
            : model.Horizon.Periods;
        var total = 0;
        foreach (var (k, isOn) in units.Index())
        {
            var place = findings.At(plant) with { Part = Invariant($"unit {k + 1} of group '{group.Name}'") };
            var starts = Switches(place, isOn, group.InitialUnits[k], group.MinUpTime, group.MinDownTime)
                .Select(change => change.Period).Where(t => isOn[t]).ToList();
            total += starts.Count;
            foreach (var inWindow in starts.GroupBy(t => Math.Floor(t / windowPeriods)))
            {
                (place with { Period = inWindow.Last() })
                    .AtMost("max_startups", "the number of starts", inWindow.Count(), group.MaxStartups, Measure.Count);
            }
        }

        return total;
    }

    /// <summary>Checks the minimum times, and lists each change of state with how long the state before it had lasted.</summary>
    private List<(int Period, double HeldHours)> Switches(
        Place unit, IReadOnlyList<bool> isOn, UnitState initial, TimeSpan minUp, TimeSpan minDown)
    {
        List<(int, double)> switches = [];
        var (wasOn, held) = (initial.IsOn, initial.Duration.TotalHours);
        var time = new Measure("h", SlackHours, 0);
        for (var t = 0; t < isOn.Count; t++, held += hours)
        {
            if (isOn[t] == wasOn)
            {
                continue;
            }

            var (rule, what, least) = wasOn
                ? ("min_up_time", "the time on before this stop", minUp)
                : ("min_down_time", "the time off before this start", minDown);
            (unit with { Period = t }).AtLeast(rule, what, held, least.TotalHours, time);
            switches.Add((t, held));
            (wasOn, held) = (isOn[t], 0);
        }

        return switches;
    }

    private double StartCost(IReadOnlyList<StartupCost> tiers, double offlineHours) => tiers.Count == 0
        ? 0
        : tiers.LastOrDefault(tier => tier.OfflineAtLeast.TotalHours <= offlineHours + SlackHours, tiers[0]).Cost;
}
