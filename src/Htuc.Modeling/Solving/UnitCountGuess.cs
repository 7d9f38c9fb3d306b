using Htuc.Modeling.Formulations;
using Htuc.Modeling.Hydraulics;

namespace Htuc.Modeling;

/// <summary>How many units of each group make the most of a plant's flow in one period of a schedule by plant.</summary>
internal sealed class UnitCountGuess(PlantContext plant, HydroDispatch dispatch, int period)
{
    // Room for the difference between this estimate of the head and the model's.
    private const double PowerMargin = 1.02;

    private readonly IReadOnlyList<GroupVariables> groups = plant.Groups;
    private readonly ILookup<Bus, int> byBus = Enumerable.Range(0, plant.Groups.Count).ToLookup(g => plant.Groups[g].Group.Bus);

    /// <returns>By group, the best number, and the most that the water and the head allow together.</returns>
    public (int[] Best, int[] Most) Find()
    {
        // Less flow leaves more head, without which some units cannot reach their minimum power at all.
        var (best, _, share) = Steps(0.4, 1, 12).Reverse().Select(Fill).MaxBy(option => option.Power);

        // Flow that is left over is worth a further unit, if spare water can make up the rest.
        foreach (var atBus in byBus)
        {
            var left = share * FlowAt(atBus.Key) - atBus.Sum(g => best[g] * groups[g].Group.MaxFlowM3PerS);
            _ = atBus.Any(g => left > 0.2 * groups[g].Group.MinFlowM3PerS && TryStart(best, g, share));
        }

        var most = best.ToArray();
        for (var growing = Enumerable.Range(0, groups.Count).ToList(); growing.Count > 0;)
        {
            growing = growing.FindAll(g => TryStart(most, g, share));
        }

        return (best, most);
    }

    private static IEnumerable<double> Steps(double from, double to, int steps) =>
        Enumerable.Range(0, steps + 1).Select(step => double.Lerp(from, to, (double)step / steps));

    /// <returns>About the least flow at which a unit reaches its minimum power; infinite if it cannot.</returns>
    private static double LeastFlow(GroupVariables variables, double grossHead)
    {
        var group = variables.Group;
        var needed = Math.Min(PowerMargin * group.MinPowerMw, group.MaxPowerMw);
        return Steps(group.MinFlowM3PerS, group.MaxFlowM3PerS, 20)
            .FirstOrDefault(flow => UnitPower(variables, flow, grossHead) >= needed, double.PositiveInfinity);
    }

    private static double UnitPower(GroupVariables group, double flow, double grossHead)
    {
        var head = grossHead - group.Piecewise.Losses.Select(line => line.Flow * flow + line.Constant).Append(0).Max();
        return group.Piecewise.Planes.Select(plane => plane.Flow * flow + plane.Head * head + plane.Constant)
            .Append(group.Group.MaxPowerMw).Min();
    }

    // Starts units one at a time, at each bus, while that gives more power from this share of the bus's flow.
    private (int[] Counts, double Power, double Share) Fill(double share)
    {
        var (counts, total, head) = (new int[groups.Count], 0.0, Head(Outflow(share)));
        var least = groups.Select(group => LeastFlow(group, head)).ToArray();
        foreach (var atBus in byBus)
        {
            var (flow, power) = (share * FlowAt(atBus.Key), 0.0);
            while (atBus.MaxBy(PowerWithOneMore) is var next && PowerWithOneMore(next) is var more && more > power + 1e-6)
            {
                (counts[next], power) = (counts[next] + 1, more);
            }

            total += power;

            double PowerWithOneMore(int next)
            {
                var running = atBus.SelectMany(g => Enumerable.Repeat(g, counts[g])).Append(next).ToList();
                var (low, high) = (running.Sum(g => least[g]), running.Sum(g => groups[g].Group.MaxFlowM3PerS));
                var load = Math.Clamp((flow - low) / Math.Max(1e-9, high - low), 0, 1);
                return low > flow || counts[next] >= groups[next].Group.UnitsInService(period)
                    ? 0
                    : running.Sum(g => UnitPower(groups[g], double.Lerp(least[g], groups[g].Group.MaxFlowM3PerS, load), head));
            }
        }

        return (counts, total, share);
    }

    // Counts one more unit in, if some outflow within reach of the spare water lets all of them run.
    private bool TryStart(int[] counts, int next, double share)
    {
        bool Suffices(double outflow) => outflow >= groups.Select((group, g) =>
            counts[g] + (g == next ? 1 : 0) is > 0 and var units ? units * LeastFlow(group, Head(outflow)) : 0).Sum();
        var spare = SpareFlow();
        var canRun = counts[next] < groups[next].Group.UnitsInService(period)
            && Steps(0, 1, 4).Any(step => Suffices(Outflow(share) + step * step * spare));
        counts[next] += canRun ? 1 : 0;
        return canRun;
    }

    // Half of the water that the day never touches may go to keep units running through their minimum times.
    private double SpareFlow()
    {
        var reservoir = plant.Plant.Reservoir;
        var spareHm3 = dispatch.VolumeHm3.Min() - Math.Max(reservoir.MinHm3, reservoir.MinFinalHm3 ?? 0);
        return plant.Plant.MaxOutflowM3PerS is null
            ? Math.Max(0, 0.5 * spareHm3 / (0.0036 * plant.Horizon.PeriodHours * plant.Horizon.Periods))
            : 0;
    }

    private double FlowAt(Bus bus) => dispatch.EquivalentUnits.Find(bus.Name)?.FlowM3PerS[period] ?? 0;

    private double Outflow(double share) => share * dispatch.TurbinedM3PerS[period] + dispatch.SpilledM3PerS[period];

    private double Head(double outflow) => plant.Hpf.Forebay.Intercept + plant.Hpf.Forebay.Slope * dispatch.VolumeHm3[period]
        - plant.Hpf.Tailrace.Intercept - plant.Hpf.Tailrace.Slope * outflow;
}
