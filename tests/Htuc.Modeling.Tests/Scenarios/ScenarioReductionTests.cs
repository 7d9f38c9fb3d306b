namespace Htuc.Modeling.Tests.Scenarios;

public sealed class ScenarioReductionTests
{
    private static readonly Bus City = new("city");

    // Alone, 4 leaves 0.4 + 0.6 + 0.9 + 2.4 = 4.3, and 1 leaves 6.1, 10 leaves 5.5. Then 16 leaves 1.9, and 10 leaves 2.2.
    [Fact]
    public void A_hand_worked_example()
    {
        var reduction = ScenarioReduction.FastForward(Model([[0], [1], [4], [10], [16]], [0.1, 0.2, 0.35, 0.15, 0.2]), 2);
        Assert.Equal(["2", "4"], reduction.Scenarios.Select(scenario => scenario.Name));
        Assert.Equal([0.8, 0.2], reduction.Scenarios.Select(scenario => scenario.Probability));
        Assert.Equal(4.3, reduction.Distances[0], 1e-12);
        Assert.Equal(1.9, reduction.Distance, 1e-12);
    }

    [Fact]
    public void It_picks_what_the_plain_algorithm_picks()
    {
        var random = new Random(1);
        double[][] points =
            [.. Enumerable.Range(0, 60).Select(_ => Enumerable.Range(0, 5).Select(_ => random.NextDouble()).ToArray())];
        double[] weights = [.. points.Select(_ => random.NextDouble())];
        weights = [.. weights.Select(weight => weight / weights.Sum())];
        List<int> kept = [];
        while (kept.Count < 12)
        {
            kept.Add(Enumerable.Range(0, 60).MinBy(candidate => Left([.. kept, candidate])));
        }

        var reduction = ScenarioReduction.FastForward(Model(points, weights), 12);
        Assert.Equal(kept.Select(index => $"{index}"), reduction.Scenarios.Select(scenario => scenario.Name));
        Assert.Equal(Left(kept), reduction.Distance, 1e-12);
        Assert.Equal(1, reduction.Scenarios.Sum(scenario => scenario.Probability), 1e-12);

        double Left(List<int> chosen) => points.Zip(weights, (point, weight) =>
            weight * chosen.Min(index => MathNet.Numerics.Distance.Euclidean(point, points[index]))).Sum();
    }

    [Fact]
    public void Repeats_are_merged_and_an_impossible_scenario_is_dropped()
    {
        var reduction = ScenarioReduction.FastForward(Model([[5], [5], [9], [1000]], [0.3, 0.3, 0.4, 0]), 10);
        Assert.Equal([0.6, 0.4], reduction.Scenarios.Select(scenario => scenario.Probability));
        Assert.Equal(0, reduction.Distance);
    }

    [Fact]
    public void An_inflow_counts_as_the_power_of_the_whole_cascade()
    {
        var turbine = new Turbine { MaxFlowM3PerS = 10, MaxPowerMw = 15, Productivity = 1.5 };
        var lower = HydroPlant.Builder("lower").At(City).WithReservoir(0, 1, 1).WithUnits(2, turbine).Build();
        var upper = lower.ToBuilder().Named("upper").FlowsInto(lower).Build();
        var model = HtucModel.Builder(Horizon.Hourly(1)).Add(upper, lower)
            .WithScenarios(Scenario.Builder("wet").WithInflow(upper, 10).Build(), Scenario.Builder("dry").Build()).Build();
        Assert.Equal(0.5 * 10 * 3, ScenarioReduction.FastForward(model, 1).Distance, 1e-12);
    }

    private static HtucModel Model(double[][] loads, double[] probabilities) =>
        HtucModel.Builder(Horizon.Hourly(loads[0].Length)).WithNetwork(City).WithScenarios(loads.Select((load, k) =>
            Scenario.Builder($"{k}").WithProbability(probabilities[k]).WithLoad(City, load).Build())).Build();
}
