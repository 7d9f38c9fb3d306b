using System.Runtime.CompilerServices;

namespace Htuc.Modeling.Hydraulics;

/// <summary>
/// Shares a flow among real units. It tries each choice of how many units of each group run; a group's running units take equal
/// flows, and unlike groups are loaded in the order of their marginal power. Not thread-safe.
/// </summary>
internal sealed class UnitLoading
{
    // Unlike groups are loaded in this many steps from minimum to maximum flow.
    private const int Steps = 16;
    private const int MostChoices = 4096;

    // A solver's schedule meets its limits only to about this, in MW or m³/s.
    private const double Slack = 1e-5;

    private readonly UnitGroup[] groups;
    private readonly Choice[] choices;
    private readonly int[] loadingOrder;
    private readonly double[] flows;
    private readonly int[] stepsTaken;
    private readonly double[] marginals;

    /// <summary>Lists the choices among all the units, or among those in service in a period.</summary>
    public UnitLoading(IReadOnlyList<UnitGroup> groups, int? period = null)
    {
        this.groups = [.. groups];
        int[] counts = [.. groups.Select(group => period is { } t ? group.UnitsInService(t) : group.Count)];
        var few = counts.Aggregate(1.0, (product, count) => product * (count + 1.0)) <= MostChoices;
        choices = [.. (few ? AllCounts(counts) : PriorityCounts(counts)).Select(running => new Choice(
            running,
            Total(running, group => new Interval(group.MinFlowM3PerS, group.MaxFlowM3PerS)),
            Total(running, group => new Interval(group.MinPowerMw, group.MaxPowerMw))))];
        loadingOrder = new int[groups.Count * Steps];
        flows = new double[groups.Count];
        stepsTaken = new int[groups.Count];
        marginals = new double[groups.Count];
    }

    /// <summary>Whether some choice of units has the flow, and the power if one is given, within its limits.</summary>
    public bool CanRun(double flow, double? power = null)
    {
        foreach (var choice in choices)
        {
            if (Holds(choice.Flow, flow) && (power is null || Holds(choice.Power, power.Value)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The most power from at most this flow, in MW. No unit gives more than its maximum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double BestPower(double flow, double grossHead)
    {
        if (groups.Length > 1)
        {
            OrderSteps(grossHead);
        }

        var best = 0.0;
        foreach (var choice in choices)
        {
            if (choice.Flow.Min <= flow + Slack && choice.Power.Max > best)
            {
                best = Math.Max(best, Power(choice, flow, grossHead));
            }
        }

        return best;
    }

    private static bool Holds(Interval range, double value) => value >= range.Min - Slack && value <= range.Max + Slack;

    private static double UnitPower(UnitGroup group, double flow, double grossHead) =>
        Math.Min(group.MaxPowerMw, NonlinearHpf.UnitPowerMw(group, flow, grossHead));

    private static double StepFlow(UnitGroup group) => (group.MaxFlowM3PerS - group.MinFlowM3PerS) / Steps;

    private static IEnumerable<int[]> AllCounts(int[] counts) => counts.Aggregate(
        (IEnumerable<int[]>)[[]],
        (partial, count) => partial.SelectMany(first => Enumerable.Range(0, count + 1).Select(next => (int[])[.. first, next])));

    // Too many to try: the groups with the most power per flow run whole, and any number of units of one other group.
    private IEnumerable<int[]> PriorityCounts(int[] counts)
    {
        var order = Enumerable.Range(0, groups.Length).OrderByDescending(g => groups[g].MaxPowerMw / groups[g].MaxFlowM3PerS)
            .ToArray();
        var whole = new int[groups.Length];
        yield return [.. whole];
        foreach (var (rank, next) in order.Index())
        {
            foreach (var other in order.Skip(rank))
            {
                for (var count = 1; count <= counts[other]; count++)
                {
                    int[] running = [.. whole];
                    running[other] = count;
                    yield return running;
                }
            }

            whole[next] = counts[next];
        }
    }

    private Interval Total(int[] running, Func<UnitGroup, Interval> range) =>
        groups.Zip(running).Aggregate(default(Interval), (sum, pair) => sum + (pair.Second * range(pair.First)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Power(Choice choice, double flow, double grossHead)
    {
        for (var g = 0; g < groups.Length; g++)
        {
            flows[g] = groups[g].MinFlowM3PerS;
        }

        var left = flow - choice.Flow.Min;
        for (var step = 0; step < loadingOrder.Length && left > 0; step++)
        {
            var g = loadingOrder[step];
            if (choice.Running[g] > 0)
            {
                var taken = Math.Min(StepFlow(groups[g]), left / choice.Running[g]);
                flows[g] += taken;
                left -= taken * choice.Running[g];
            }
        }

        var power = 0.0;
        for (var g = 0; g < groups.Length; g++)
        {
            power += choice.Running[g] == 0 ? 0 : choice.Running[g] * UnitPower(groups[g], flows[g], grossHead);
        }

        return power;
    }

    private void OrderSteps(double grossHead)
    {
        for (var g = 0; g < groups.Length; g++)
        {
            stepsTaken[g] = 0;
            marginals[g] = Marginal(g, grossHead);
        }

        for (var step = 0; step < loadingOrder.Length; step++)
        {
            var best = 0;
            for (var g = 1; g < groups.Length; g++)
            {
                best = marginals[g] > marginals[best] ? g : best;
            }

            loadingOrder[step] = best;
            stepsTaken[best]++;
            marginals[best] = Marginal(best, grossHead);
        }
    }

    private double Marginal(int g, double grossHead)
    {
        var (group, step) = (groups[g], StepFlow(groups[g]));
        var flow = group.MinFlowM3PerS + (stepsTaken[g] * step);
        return stepsTaken[g] >= Steps || step <= 0
            ? double.NegativeInfinity
            : (UnitPower(group, flow + step, grossHead) - UnitPower(group, flow, grossHead)) / step;
    }

    private sealed record Choice(int[] Running, Interval Flow, Interval Power);
}
