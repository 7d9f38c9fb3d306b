using System.Collections.ObjectModel;

namespace Htuc.Modeling;

/// <summary>One outcome of the uncertain series. Whatever it does not replace keeps the component's own forecast.</summary>
public sealed class Scenario : Component
{
    internal Scenario(string name)
        : base(name)
    {
    }

    /// <summary>The scenario named "forecast", which replaces nothing. A model without scenarios solves it.</summary>
    public static Scenario Forecast { get; } = new("forecast");

    /// <summary>
    /// The probability. Those of a model's <see cref="HtucModel.Scenarios"/> sum to 1; outside a model, one that was not given is
    /// 1.
    /// </summary>
    public double Probability { get; internal set; } = 1;

    /// <summary>The loads that this scenario replaces, in MW.</summary>
    public IReadOnlyDictionary<Bus, Series> LoadsMw { get; internal set; } = ReadOnlyDictionary<Bus, Series>.Empty;

    /// <summary>The available wind powers that this scenario replaces, in MW.</summary>
    public IReadOnlyDictionary<WindFarm, Series> WindsMw { get; internal set; } = ReadOnlyDictionary<WindFarm, Series>.Empty;

    /// <summary>The natural inflows that this scenario replaces, in m³/s.</summary>
    public IReadOnlyDictionary<HydroPlant, Series> InflowsM3PerS { get; internal set; } =
        ReadOnlyDictionary<HydroPlant, Series>.Empty;

    /// <summary>False if the scenario is simply as likely as the others.</summary>
    internal bool HasProbability { get; set; }

    internal override string Kind => "scenario";

    /// <summary>Starts a scenario.</summary>
    public static ScenarioBuilder Builder(string name) => new(new Scenario(name));

    /// <summary>Starts a variant of this scenario.</summary>
    public ScenarioBuilder ToBuilder() => new(Fresh(this));

    /// <summary>A bus's load in this scenario, in MW.</summary>
    public Series LoadMw(Bus bus) => LoadsMw.TryGetValue(bus, out var series) ? series : bus.Load;

    /// <summary>A farm's available power in this scenario, in MW.</summary>
    public Series WindMw(WindFarm farm) => WindsMw.TryGetValue(farm, out var series) ? series : farm.PowerMw;

    /// <summary>A plant's natural inflow in this scenario, in m³/s.</summary>
    public Series InflowM3PerS(HydroPlant plant) =>
        InflowsM3PerS.TryGetValue(plant, out var series) ? series : plant.InflowM3PerS;

    /// <summary>The scenarios with probabilities that sum to 1. Those that need no change are returned as they are.</summary>
    internal static IReadOnlyList<Scenario> Normalize(IReadOnlyList<Scenario> scenarios)
    {
        var sum = scenarios.Sum(Weight);
        sum = Math.Abs(sum - 1) < 1e-12 ? 1 : sum;
        return Lists.Copy(scenarios.Select(scenario => scenario.WithProbability(Weight(scenario) / sum)));

        static double Weight(Scenario scenario) => scenario.HasProbability ? scenario.Probability : 1;
    }

    /// <summary>This scenario, or its stand-in with another probability.</summary>
    internal Scenario WithProbability(double probability)
    {
        if (probability == Probability)
        {
            return this;
        }

        var copy = StandIn(this);
        copy.Probability = probability;
        return copy;
    }
}
