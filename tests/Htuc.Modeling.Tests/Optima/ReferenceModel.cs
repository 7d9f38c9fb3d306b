namespace Htuc.Modeling.Tests.Optima;

/// <summary>
/// The optimum of a small model by a second statement of the problem: enumerated timetables for each unit, bus angles, and
/// rules that a big constant switches off. It takes nothing from the library but the data and the fitted planes.
/// </summary>
internal sealed class ReferenceModel
{
    private const double Big = 500;

    private readonly PlainProgram program = new();
    private readonly HtucModel model;
    private readonly int[] periods;
    private readonly double hours;
    private readonly Dictionary<ThermalUnit, Timetables> thermal;
    private readonly Dictionary<HydroPlant, List<Machine>> machines;
    private readonly List<(Bus Bus, int Period, Sum Power, Sum Reserve)> injections = [];
    private Sum firstStageCost = 0;

    private ReferenceModel(HtucModel model)
    {
        (this.model, periods, hours) = (model, [.. Enumerable.Range(0, model.Horizon.Periods)], model.Horizon.PeriodHours);
        thermal = model.ThermalUnits.ToDictionary(unit => unit, Commit);
        machines = model.HydroPlants.ToDictionary(plant => plant, plant => model.FormulationOf(plant).Detail == HydroDetail.Units
            ? plant.UnitGroups.SelectMany(group => Commit(plant, group)).ToList()
            : [.. plant.UnitGroups.GroupBy(group => group.Bus).Select(groups => Equivalent(plant, [.. groups]))]);
    }

    /// <summary>Null if the model is infeasible.</summary>
    public static double? OptimumOf(HtucModel model) => new ReferenceModel(model).Solve();

    private double? Solve()
    {
        var (risk, threshold) = (model.RiskAversion ?? new(0, 0), program.Variable(null));
        var total = firstStageCost + risk.Weight * threshold;
        foreach (var scenario in model.ActiveScenarios)
        {
            injections.Clear();
            var cost =
                Sum.Of(model.ThermalUnits.Select(Dispatch)) + Water(scenario) + Sum.Of(periods.Select(t => Grid(scenario, t)));
            var excess = program.Variable();
            program.AtMost(cost - threshold, excess);
            total += scenario.Probability * ((1 - risk.Weight) * cost + risk.Weight / (1 - risk.CvarLevel) * excess);
        }

        return program.Minimum(total);
    }

    private Timetables Commit(ThermalUnit unit)
    {
        var choice = new Timetables(program, model.Horizon, unit.Initial, unit.MinUpTime, unit.MinDownTime, (on, switches) =>
            periods.Any(t => on[t] ? unit.Available[t] == 0 : unit.MustRun[t] == 1)
                ? null
                : periods.Sum(t => on[t] ? hours * unit.CostPerHourOn[t] : 0) + switches.Sum(change => change.IsStart
                    ? unit.StartupCosts.Where((tier, k) => k == 0 || tier.OfflineAtLeast.TotalHours <= change.HeldHours + 1e-9)
                        .LastOrDefault().Cost
                    : unit.ShutdownCost));
        firstStageCost += choice.Cost;
        return choice;
    }

    private IEnumerable<Machine> Commit(HydroPlant plant, UnitGroup group)
    {
        var window = (int)Math.Ceiling(group.StartupWindow?.TotalHours / hours ?? periods.Length);
        var units = group.InitialUnits.Select(initial =>
            new Timetables(program, model.Horizon, initial, group.MinUpTime, group.MinDownTime, (_, switches) =>
                switches.Where(change => change.IsStart).CountBy(start => start.Period / window)
                    .Any(n => n.Value > group.MaxStartups)
                    ? null
                    : group.StartupCost * switches.Count(change => change.IsStart))).ToList();
        firstStageCost += Sum.Of(units.Select(unit => unit.Cost));
        foreach (var t in periods)
        {
            program.AtMost(Sum.Of(units.Select(unit => unit.On(t))), group.Count - group.UnitsOut[t]);
            program.AtMost(group.MinUnitsOn[t], Sum.Of(units.Select(unit => unit.On(t))));
        }

        return units.Select(unit => new Machine(
            group.Bus, model.LinearHpfOf(plant).Of(group), unit.On, group.MinFlowM3PerS, group.MinPowerMw,
            _ => group.MaxFlowM3PerS, _ => group.MaxPowerMw));
    }

    private Machine Equivalent(HydroPlant plant, UnitGroup[] groups)
    {
        var switches = model.FormulationOf(plant).Detail == HydroDetail.PlantOnOff;
        Sum[] on = [.. periods.Select(_ => switches ? program.Binary() : 1)];
        return new(
            groups[0].Bus, model.LinearHpfOf(plant).EquivalentUnits.Single(unit => unit.Bus == groups[0].Bus).Piecewise, t =>
                on[t],
            switches ? groups.Min(group => group.MinFlowM3PerS) : 0, switches ? groups.Min(group => group.MinPowerMw) : 0,
            t => groups.Sum(group => (group.Count - group.UnitsOut[t]) * group.MaxFlowM3PerS),
            t => groups.Sum(group => (group.Count - group.UnitsOut[t]) * group.MaxPowerMw));
    }

    private Sum Dispatch(ThermalUnit unit)
    {
        var choice = thermal[unit];
        var (up, down) = (unit.RampUpMwPerHour * hours ?? Big, unit.RampDownMwPerHour * hours ?? Big);
        Sum before = unit.InitialPowerMw, topBefore = before, cost = 0;
        foreach (var t in periods)
        {
            var (on, power, reserve) = (choice.On(t), program.Variable(null), program.Variable());
            var (notRunning, notStarting, notStopping) =
                (Big * choice.Unless(true, true, t), Big * choice.Unless(false, true, t), Big * choice.Unless(true, false, t));
            program.AtMost(unit.MinPowerMw[t] * on, power);
            program.AtMost(power + reserve, unit.MaxPowerMw[t] * on);
            program.AtMost(power + reserve - before, up + notRunning);
            program.AtMost(before - power, down + notRunning);
            program.AtMost(power + reserve, (unit.StartupLimitMw ?? Big) + notStarting);
            program.AtMost(topBefore, (unit.ShutdownLimitMw ?? Big) + notStopping);
            if (unit.RampsThroughStartAndStop)
            {
                program.AtMost(power + reserve - unit.MinPowerMw[t], up + notStarting);
                program.AtMost(before - unit.MinPowerMw[Math.Max(0, t - 1)], down + notStopping);
            }

            var curve = unit.CostCurve.Count > 1 ? program.Variable(null) : unit.CostCurve.Sum(point => point.CostPerHour) * on;
            foreach (var (left, right) in unit.CostCurve.Zip(unit.CostCurve.Skip(1)))
            {
                var slope = (right.CostPerHour - left.CostPerHour) / (right.PowerMw - left.PowerMw);
                program.AtMost(left.CostPerHour * on + slope * (power - left.PowerMw * on), curve);
            }

            injections.Add((unit.Bus, t, power, reserve));
            (before, topBefore, cost) = (power, power + reserve, cost + hours * (unit.CostPerMwh[t] * power + curve));
        }

        return cost;
    }

    private Sum Water(Scenario scenario)
    {
        var outflows = model.HydroPlants.ToDictionary(plant => plant, plant =>
            periods.Select(t => program.Variable(plant.MinOutflowM3PerS?[t] ?? 0, plant.MaxOutflowM3PerS?[t])).ToList());
        var volumes = model.HydroPlants.ToDictionary(plant => plant, plant => (Sum)plant.Reservoir.InitialHm3);
        Sum Released(HydroPlant plant, int t) => t >= 0 ? outflows[plant][t] : plant.PriorOutflowM3PerS(-t);
        foreach (var (plant, t) in model.HydroPlants.SelectMany(plant => periods.Select(t => (plant, t))))
        {
            var arrivals = Sum.Of(
                from above in model.HydroPlants
                where above.Downstream == plant
                let lag = above.TravelTime.TotalHours / hours
                select (1 - lag % 1) * Released(above, t - (int)lag) + lag % 1 * Released(above, t - (int)lag - 1));
            var (volume, outflow) = (program.Variable(plant.Reservoir.MinHm3, plant.Reservoir.MaxHm3), outflows[plant][t]);
            program.Equal(volume, volumes[plant] + 0.0036 * hours * (scenario.InflowM3PerS(plant)[t] + arrivals - outflow));
            program.AtMost(t == periods[^1] ? plant.Reservoir.MinFinalHm3 ?? 0 : 0, volumes[plant] = volume);
            var (forebay, tailrace) = (model.LinearHpfOf(plant).Forebay, model.LinearHpfOf(plant).Tailrace);
            var head = forebay.Intercept + forebay.Slope * volume - tailrace.Intercept - tailrace.Slope * outflow;
            var turbined = Sum.Of(machines[plant].Select(machine => Turbine(machine, t, head)));
            program.Equal(outflow, turbined + program.Variable(0, plant.Reservoir.MaxSpillM3PerS));
        }

        var future = model.FutureCost is null ? 0 : program.Variable(null);
        foreach (var cut in model.FutureCost?.Cuts ?? [])
        {
            program.AtMost(
                cut.Intercept - Sum.Of(cut.WaterValuesPerHm3.Select(value => value.Value * volumes[value.Key])), future);
        }

        return future;
    }

    private Sum Turbine(Machine machine, int t, Sum grossHead)
    {
        var (on, flow, power, loss) = (machine.On(t), program.Variable(), program.Variable(), program.Variable());
        program.AtMost(machine.MinFlow * on, flow);
        program.AtMost(flow, machine.MaxFlow(t) * on);
        program.AtMost(machine.MinPower * on, power);
        program.AtMost(power, machine.MaxPower(t) * on);
        foreach (var line in machine.Curve.Losses)
        {
            program.AtMost(line.Flow * flow + line.Constant, loss);
        }

        foreach (var plane in machine.Curve.Planes)
        {
            // No head is negative, so an idle unit needs only the plane's constant undone.
            var lift = plane.Head < 0 ? Big : Math.Max(0, -plane.Constant);
            program.AtMost(power, plane.Flow * flow + plane.Head * (grossHead - loss) + plane.Constant + lift * (1 - on));
        }

        injections.Add((machine.Bus, t, power, machine.MaxPower(t) * on - power));
        return flow;
    }

    private Sum Grid(Scenario scenario, int t)
    {
        var (network, here) = (model.Network, injections.Where(injection => injection.Period == t).ToList());
        var angles = network.Buses.ToDictionary(bus => bus, _ => program.Variable(null));
        var surplus = network.Buses.ToDictionary(bus => bus, bus => (Sum)(-scenario.LoadMw(bus)[t]));
        Sum cost = 0;
        Sum Slack(double? price, double? most = null)
        {
            var slack = price is null ? 0 : program.Variable(0, most);
            cost += hours * (price ?? 0) * slack;
            return slack;
        }

        here.ForEach(injection => surplus[injection.Bus] += injection.Power);
        foreach (var (farm, most) in model.WindFarms.Select(farm => (farm, scenario.WindMw(farm)[t])))
        {
            surplus[farm.Bus] += program.Variable(farm.Curtailable ? Math.Min(most, farm.MinPowerMw[t]) : most, most);
        }

        foreach (var line in network.Lines)
        {
            var shift = network.BaseMva * line.PhaseShiftDegrees * Math.PI / 180;
            var flow = 1 / line.Reactance * (angles[line.From] - angles[line.To] - shift);
            (surplus[line.From], surplus[line.To]) = (surplus[line.From] - flow, surplus[line.To] + flow);
            if (line.CapacityMw is { } capacity)
            {
                var limit = capacity + Slack(network.OverloadCostPerMwh);
                program.AtMost(flow, limit);
                program.AtMost(-1 * flow, limit);
            }
        }

        foreach (var (link, flow) in network.Links.Select(link => (link, program.Variable(-link.CapacityMw, link.CapacityMw))))
        {
            (surplus[link.From], surplus[link.To]) = (surplus[link.From] - flow, surplus[link.To] + flow);
        }

        foreach (var bus in network.Buses)
        {
            program.Equal(surplus[bus] + Slack(bus.DeficitCostPerMwh, Math.Max(0, scenario.LoadMw(bus)[t])), 0);
        }

        foreach (var zone in model.ReserveZones)
        {
            var held = here.Where(unit => zone.Buses.Count == 0 || zone.Buses.Contains(unit.Bus)).Select(unit => unit.Reserve);
            program.AtMost(zone.RequirementMw[t], Sum.Of(held) + Slack(zone.ShortfallCostPerMwh));
        }

        return cost;
    }

    /// <summary>A real or an equivalent hydro unit.</summary>
    private sealed record Machine(
        Bus Bus, PiecewiseHpf Curve, Func<int, Sum> On, double MinFlow, double MinPower, Func<int, double> MaxFlow,
        Func<int, double> MaxPower);
}
