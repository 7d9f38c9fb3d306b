using System.Runtime.CompilerServices;

namespace Htuc.Modeling.Hydraulics;

/// <summary>Bounds on volumes and flows that no feasible schedule breaks, in any scenario. Flows are in m³/s.</summary>
internal sealed class WaterBounds
{
    private static readonly ConditionalWeakTable<HtucModel, WaterBounds> Cache = [];

    private readonly HtucModel model;
    private readonly double hm3PerFlow;
    private readonly Dictionary<HydroPlant, double> spillCaps = [];
    private readonly HashSet<HydroPlant> capped;
    private readonly Dictionary<HydroPlant, WaterEnvelope> envelopes = [];

    /// <summary>Works down the cascades.</summary>
    /// <param name="model">The plants and the horizon.</param>
    /// <param name="scenarios">The inflows to allow for.</param>
    /// <param name="spills">False for the volumes that the turbines alone can reach, which are no bounds on a schedule.</param>
    public WaterBounds(HtucModel model, IReadOnlyList<Scenario> scenarios, bool spills = true)
    {
        this.model = model;
        hm3PerFlow = 0.0036 * model.Horizon.PeriodHours;
        capped = [.. model.HydroPlants.Where(plant => plant.Reservoir.MaxSpillM3PerS is null && plant.PowerDependsOnHead())];

        // A variant keeps its source's cap, so that their optima can be compared.
        Scenario[] capScenarios = [Scenario.Forecast, .. model.ActiveScenarios, .. model.HpfSource?.ActiveScenarios ?? []];
        foreach (var plant in TopDown(model))
        {
            spillCaps[plant] = SpillCap(plant, capScenarios);
            var (inflow, received) = Inflows(plant, scenarios);
            envelopes[plant] = spills
                ? new WaterEnvelope(plant.Reservoir, inflow, received, OutflowLimits(plant))
                : new WaterEnvelope(plant.Reservoir, inflow, received, LimitsWithoutSpill(plant, inflow, received));
        }
    }

    /// <summary>The bounds over the scenarios that the model solves.</summary>
    public static WaterBounds Of(HtucModel model) => Cache.GetValue(model, static key => new(key, key.ActiveScenarios));

    /// <summary>The plant's own limit; else the cap, where power depends on head; else null.</summary>
    public double? SpillLimit(HydroPlant plant) => IsSpillCapped(plant) ? spillCaps[plant] : plant.Reservoir.MaxSpillM3PerS;

    /// <summary>Whether the spill limit is ours, there only to give the head a lower bound.</summary>
    public bool IsSpillCapped(HydroPlant plant) => capped.Contains(plant);

    public double MinVolume(HydroPlant plant, int t) => Volume(plant, t).Min;

    public double MaxVolume(HydroPlant plant, int t) => Volume(plant, t).Max;

    public double MinOutflow(HydroPlant plant, int t) => Outflow(plant, t).Min;

    public double MaxOutflow(HydroPlant plant, int t) => Outflow(plant, t).Max;

    /// <summary>Always finite: a plant cannot spill more water than it has.</summary>
    public double MaxSpill(HydroPlant plant, int t) => Math.Min(MaxOutflow(plant, t), SpillLimit(plant) ?? double.MaxValue);

    /// <summary>The volume at the end of a period, in hm³.</summary>
    public Interval Volume(HydroPlant plant, int t) => envelopes[plant].Volume(t);

    /// <summary>Turbined plus spilled.</summary>
    public Interval Outflow(HydroPlant plant, int t) => 1 / hm3PerFlow * envelopes[plant].Outflow(t);

    /// <summary>GHmin and GHmax of Sousa (3.31), in m.</summary>
    public Interval GrossHead(HydroPlant plant, LinearHpf hpf, int t) => GrossHead(plant, hpf.Forebay, hpf.Tailrace, t);

    public Interval GrossHead(HydroPlant plant, LevelLine forebay, LevelLine tailrace, int t) =>
        Volume(plant, t).Through(forebay) - Outflow(plant, t).Through(tailrace);

    private static List<HydroPlant> TopDown(HtucModel model)
    {
        var order = model.HydroPlants.Where(plant => plant.Downstream is null).ToList();
        for (var k = 0; k < order.Count; k++)
        {
            order.AddRange(model.UpstreamOf(order[k]));
        }

        order.Reverse();
        return order;
    }

    // Enough to pass on, without storing any, the most water that can reach the plant, and its turbines' flow on top.
    private double SpillCap(HydroPlant plant, Scenario[] scenarios)
    {
        var largestInflow = double.NegativeInfinity;
        foreach (var scenario in scenarios)
        {
            var inflow = scenario.InflowM3PerS(plant);
            for (var t = 0; t < model.Horizon.Periods; t++)
            {
                largestInflow = Math.Max(largestInflow, inflow[t]);
            }
        }

        var arriving = model.UpstreamOf(plant).Sum(above => Math.Max(
            above.PriorOutflowsM3PerS.Max,
            (above.Reservoir.MaxSpillM3PerS ?? spillCaps[above]) + above.TurbineFlow()));
        return Math.Max(0, largestInflow + plant.TurbineFlow() + arriving);
    }

    // What enters the reservoir in each period, and up to the end of each period, in hm³.
    private (Interval[] Inflow, Interval[] Received) Inflows(HydroPlant plant, IReadOnlyList<Scenario> scenarios)
    {
        var periods = model.Horizon.Periods;
        var nothing = new Interval(double.PositiveInfinity, double.NegativeInfinity);
        var inflow = Enumerable.Repeat(nothing, periods).ToArray();
        var received = Enumerable.Repeat(nothing, periods).ToArray();
        foreach (var scenario in scenarios)
        {
            var series = scenario.InflowM3PerS(plant);
            var total = 0.0;
            for (var t = 0; t < periods; t++)
            {
                total += hm3PerFlow * series[t];
                inflow[t] = inflow[t].Including(Interval.Point(hm3PerFlow * series[t]));
                received[t] = received[t].Including(Interval.Point(total));
            }
        }

        foreach (var above in model.UpstreamOf(plant))
        {
            var envelope = envelopes[above];
            foreach (var (lag, share) in Arrivals.From(above, model.Horizon))
            {
                var prior = default(Interval);
                for (var t = 0; t < periods; t++)
                {
                    var left = t < lag
                        ? Interval.Point(hm3PerFlow * above.PriorOutflowM3PerS(lag - t))
                        : envelope.Outflow(t - lag);
                    prior += t < lag ? left : default;
                    inflow[t] += share * left;
                    received[t] += share * (t < lag ? prior : prior + envelope.Released(t - lag));
                }
            }
        }

        return (inflow, received);
    }

    private Interval[] OutflowLimits(HydroPlant plant)
    {
        var spill = SpillLimit(plant) ?? double.PositiveInfinity;
        return [.. Enumerable.Range(0, model.Horizon.Periods).Select(t => hm3PerFlow * new Interval(
            Math.Max(0, plant.MinOutflowM3PerS?[t] ?? 0),
            Math.Min(plant.TurbineFlow(t) + spill, plant.MaxOutflowM3PerS?[t] ?? double.PositiveInfinity)))];
    }

    // A plant still spills what it must: its minimum outflow, and its inflow once it may be full or if it has no turbines.
    private Interval[] LimitsWithoutSpill(HydroPlant plant, Interval[] inflow, Interval[] received)
    {
        var limits = OutflowLimits(plant);
        var room = plant.Reservoir.MaxHm3 - plant.Reservoir.InitialHm3;
        for (var t = 0; t < limits.Length; t++)
        {
            var turbined = hm3PerFlow * plant.TurbineFlow(t);
            room += turbined;
            var overflow = turbined == 0 || received[t].Max > room ? inflow[t].Max : 0;
            limits[t] = limits[t].Within(new Interval(0, Math.Max(limits[t].Min, Math.Max(turbined, overflow))));
        }

        return limits;
    }
}
