namespace Htuc.Modeling.Analysis;

/// <summary>Load, wind, the balance of each island, and the flows on lines and links in one scenario.</summary>
internal sealed class NetworkCheck(DispatchUnderCheck subject, AngleFlows grid)
{
    private readonly DcNetwork network = subject.Model.Network;

    // Both by period and bus, in MW.
    private readonly double[][] supply = Table(subject);
    private readonly double[][] load = Table(subject);

    /// <returns>The recomputed costs.</returns>
    public (double Deficit, double Overload) Run()
    {
        foreach (var (bus, powerMw, _) in subject.Generators())
        {
            Inject(bus, powerMw);
        }

        CheckWind();
        CheckLinks();
        var deficitCost = network.Buses.Sum(CheckBus);
        IReadOnlyList<double>[] stated = [.. network.Lines.Select(line => subject.Dispatch[line].FlowMw)];
        var overloadMw = Enumerable.Range(0, subject.Periods).Sum(t => CheckFlows(t, stated));
        return (deficitCost, subject.Hours * (network.OverloadCostPerMwh ?? 0) * overloadMw);
    }

    private static double[][] Table(DispatchUnderCheck subject) =>
        [.. Enumerable.Range(0, subject.Periods).Select(_ => new double[subject.Model.Network.Buses.Count])];

    private void Inject(Bus bus, IReadOnlyList<double> powerMw, int sign = 1)
    {
        var index = network.IndexOf(bus);
        for (var t = 0; t < subject.Periods; t++)
        {
            supply[t][index] += sign * powerMw[t];
        }
    }

    private void CheckWind()
    {
        foreach (var farm in subject.Model.WindFarms)
        {
            var (wind, available) = (subject.Dispatch[farm], subject.Scenario.WindMw(farm));
            Inject(farm.Bus, wind.PowerMw);
            for (var t = 0; t < subject.Periods; t++)
            {
                var place = subject.Findings.At(farm, t);
                var least = farm.Curtailable ? Math.Min(farm.MinPowerMw[t], available[t]) : available[t];
                var rule = farm.Curtailable && wind.PowerMw[t] < least ? "min_wind" : "wind_limit";
                place.Within(rule, "the power", wind.PowerMw[t], least, available[t], Measure.Mw);
                place.Equal("curtailment", "the curtailment", wind.CurtailedMw[t], available[t] - wind.PowerMw[t], Measure.Mw);
            }
        }
    }

    private void CheckLinks()
    {
        foreach (var link in network.Links)
        {
            var flow = subject.Dispatch[link].FlowMw;
            Inject(link.From, flow, -1);
            Inject(link.To, flow);
            for (var t = 0; t < subject.Periods; t++)
            {
                subject.Findings.At(link, t).AtMost("link_limit", "the flow", Math.Abs(flow[t]), link.CapacityMw, Measure.Mw);
            }
        }
    }

    /// <returns>The cost of its deficit.</returns>
    private double CheckBus(Bus bus)
    {
        var (deficit, demand, index) = (subject.Dispatch[bus].DeficitMw, subject.Scenario.LoadMw(bus), network.IndexOf(bus));
        for (var t = 0; t < subject.Periods; t++)
        {
            var most = bus.DeficitCostPerMwh is null ? 0 : Math.Max(0, demand[t]);
            subject.Findings.At(bus, t).Within("deficit_limit", "the deficit", deficit[t], 0, most, Measure.Mw);
            load[t][index] = demand[t] - deficit[t];
        }

        return subject.Hours * (bus.DeficitCostPerMwh ?? 0) * deficit.Sum();
    }

    /// <returns>The MW by which the lines are overloaded in this period.</returns>
    private double CheckFlows(int t, IReadOnlyList<double>[] stated)
    {
        var imbalance = CheckIslands(t);
        var flows = grid.Flows([.. supply[t].Zip(load[t], (supplied, served) => supplied - served)]);
        var overloadMw = 0.0;
        for (var k = 0; k < flows.Length; k++)
        {
            // An island's imbalance is reported once, and not again on every line that would carry it to the reference bus.
            var line = network.Lines[k];
            var place = subject.Findings.At(line, t);
            var mw = Measure.Mw with { Absolute = Measure.Mw.Absolute + imbalance[grid.Reference[network.IndexOf(line.From)]] };
            place.Equal("line_flow", "the flow", stated[k][t], flows[k], mw);
            if (network.OverloadCostPerMwh is null)
            {
                place.AtMost("line_limit", "the flow", Math.Abs(flows[k]), line.CapacityMw, mw);
            }

            overloadMw += Math.Max(0, (Math.Abs(stated[k][t]) - line.CapacityMw) ?? 0);
        }

        return overloadMw;
    }

    /// <returns>The size of each island's imbalance, at the index of its reference bus.</returns>
    private double[] CheckIslands(int t)
    {
        var buses = network.Buses.Count;
        var (supplied, served, imbalance) = (new double[buses], new double[buses], new double[buses]);
        for (var bus = 0; bus < buses; bus++)
        {
            supplied[grid.Reference[bus]] += supply[t][bus];
            served[grid.Reference[bus]] += load[t][bus];
        }

        foreach (var bus in grid.Reference.Distinct())
        {
            subject.Findings.At(network.Buses[bus], t)
                .Equal("power_balance", "the supply of its island", supplied[bus], served[bus], Measure.Mw, "the served load of");
            imbalance[bus] = Math.Abs(supplied[bus] - served[bus]);
        }

        return imbalance;
    }
}
