using Htuc.Modeling.Hydraulics;

namespace Htuc.Modeling.Tests.Hydraulics;

public class WaterBoundsTests
{
    private static readonly Bus Bus = new("bus");
    private static readonly Turbine Flat = new() { MaxFlowM3PerS = 100, MaxPowerMw = 100, Productivity = 1 };
    private static readonly Turbine Real = new() { MaxFlowM3PerS = 100, MaxPowerMw = 100, Efficiency = [0.9] };

    [Theory]
    [InlineData(0, 0, 1.0)]
    [InlineData(60, 2, 1.0)]
    [InlineData(45, 1, 0.5)]
    [InlineData(6, 0, 0.8)]
    public void A_travel_time_is_shared_between_two_periods(int minutes, int lag, double share)
    {
        var arrivals = Arrivals.Of(TimeSpan.FromMinutes(minutes), new Horizon(4, TimeSpan.FromMinutes(30)));

        Assert.Equal(Enumerable.Range(lag, share < 1 ? 2 : 1), arrivals.Select(arrival => arrival.Lag));
        Assert.Equal(share, arrivals[0].Share, 12);
        Assert.Equal(1, arrivals.Sum(arrival => arrival.Share), 12);
    }

    [Fact]
    public void The_spill_cap_adds_up_from_the_top_of_the_cascade()
    {
        var low = Plant("low", Real).WithInflow([5, 30]).Build();
        var flat = Plant("flat", Flat).WithInflow(20).FlowsInto(low).Build();
        var gated = Plant("gated", Real).WithReservoir(0, 100, 50, maxSpillM3PerS: 40).FlowsInto(flat).Build();
        var flood = Plant("flood", Real).WithInflow(10).FlowsInto(low, TimeSpan.FromHours(1), 900).Build();
        var bounds = WaterBounds.Of(Model(2, low, flat, gated, flood).Build());

        // flat: 20 + 100 + (40 + 100) = 260, passed on but not applied. low: 30 + 100 + (260 + 100) + 900.
        Assert.Equal([1390, null, 40, 110], new[] { low, flat, gated, flood }.Select(bounds.SpillLimit));
        Assert.Equal([true, false, false, true], new[] { low, flat, gated, flood }.Select(bounds.IsSpillCapped));
    }

    [Fact]
    public void A_variant_keeps_the_cap_and_an_impossible_scenario_does_not_raise_it()
    {
        var plant = Plant("plant", Real).WithInflow(10).Build();
        var model = Model(2, plant).WithScenarios(
            Scenario.Builder("wet").WithProbability(1).WithInflow(plant, 70).Build(),
            Scenario.Builder("never").WithProbability(0).WithInflow(plant, 9000).Build()).Build();

        Assert.Equal(170, WaterBounds.Of(model).SpillLimit(plant));
        Assert.Equal(170, WaterBounds.Of(model.Deterministic()).SpillLimit(plant));
    }

    [Fact]
    public void A_plant_cannot_pass_on_more_than_it_has_above_its_final_target()
    {
        var low = Plant("low", Flat).Build();
        var high = Plant("high", Flat).WithReservoir(0, 100, 50, minFinalHm3: 46.4).FlowsInto(low).Build();
        var bounds = WaterBounds.Of(Model(5, low, high).Build());

        Assert.Equal(46.4, bounds.MinVolume(high, 0), 6);
        Assert.Equal(1000, bounds.MaxSpill(high, 3), 3);
        Assert.Equal(53.6, bounds.MaxVolume(low, 4), 6);
    }

    [Fact]
    public void Only_the_prior_outflow_arrives_over_a_travel_time_longer_than_the_horizon()
    {
        var low = Plant("low", Flat).WithOutflowLimits(10, 20).Build();
        var high = Plant("high", Flat).FlowsInto(low, TimeSpan.FromDays(15), 110).Build();
        var bounds = WaterBounds.Of(Model(10, low, high).Build());

        Assert.Equal(50 + (0.036 * 90), bounds.MinVolume(low, 9), 6);
        Assert.Equal(50 + (0.036 * 100), bounds.MaxVolume(low, 9), 6);
    }

    [Fact]
    public void A_reservoir_that_must_run_dry_keeps_its_plain_limits()
    {
        var plant = Plant("plant", Flat).WithReservoir(0, 100, 1).WithOutflowLimits(minM3PerS: 100).Build();
        var bounds = WaterBounds.Of(Model(5, plant).Build());

        Assert.Equal(new Interval(0, 100), bounds.Volume(plant, 4));
        Assert.InRange(bounds.MaxSpill(plant, 4), 100, 1e6);
    }

    [Fact]
    public void Random_feasible_schedules_stay_inside_the_bounds()
    {
        var (feasible, narrowed) = (0, 0);
        for (var seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            var model = RandomCascade(random);
            var bounds = WaterBounds.Of(model);
            narrowed += model.HydroPlants.Count(plant => bounds.Volume(plant, 3).Width < 0.99 * plant.Reservoir.MaxHm3);
            for (var trial = 0; trial < 20; trial++)
            {
                foreach (var (plant, t, volume, outflow) in RandomSchedule(
                    model, model.ActiveScenarios[trial % 2], bounds, random))
                {
                    feasible++;
                    Assert.InRange(volume, bounds.MinVolume(plant, t) - 1e-9, bounds.MaxVolume(plant, t) + 1e-9);
                    Assert.InRange(outflow, bounds.MinOutflow(plant, t) - 1e-9, bounds.MaxOutflow(plant, t) + 1e-9);
                }
            }
        }

        Assert.True(feasible > 10_000 && narrowed > 100, $"Only {feasible} points and {narrowed} narrowed plants were tried.");
    }

    private static HydroPlantBuilder Plant(string name, Turbine turbine) =>
        HydroPlant.Builder(name).At(Bus).WithReservoir(0, 100, 50).WithForebay(100, 0.1).WithTailrace(0, 0.001)
            .WithUnits(1, turbine);

    private static HtucModelBuilder Model(int periods, params HydroPlant[] plants) =>
        HtucModel.Builder(Horizon.Hourly(periods)).WithNetwork(Bus).Add(plants);

    // Each plant flows into one made before it.
    private static HtucModel RandomCascade(Random random)
    {
        var plants = new List<HydroPlant>();
        for (var k = random.Next(1, 5); k > 0; k--)
        {
            var size = random.Next(4) * 2.0;
            var initial = size * random.NextDouble();
            plants.Add(Plant($"{k}", random.Next(2) == 0 ? Flat : Real)
                .WithReservoir(0, size, initial, random.Next(2) == 0 ? 300 : null, random.Next(3) == 0 ? initial : null)
                .WithInflow(Flows()).WithOutflowLimits(random.Next(3) == 0 ? 15 : null, random.Next(4) == 0 ? 250 : null)
                .FlowsInto(plants.Count > 0 ? plants[random.Next(plants.Count)] : null, TimeSpan.FromMinutes(random.Next(8) * 25))
                .WithPriorOutflow([random.Next(90), random.Next(90)]).Build());
        }

        return Model(6, [.. plants]).WithScenarios(Uncertain("one"), Uncertain("two")).Build();

        double[] Flows() => [.. Enumerable.Range(0, 6).Select(_ => random.Next(-5, 120) * 1.0)];

        Scenario Uncertain(string name) => Scenario.Builder(name).WithInflow(plants[random.Next(plants.Count)], Flows()).Build();
    }

    // Outflows are mostly at an end of what is allowed, where the bounds are. Empty if the draw runs into a dead end.
    private static List<(HydroPlant Plant, int Period, double Volume, double Outflow)> RandomSchedule(
        HtucModel model, Scenario scenario, WaterBounds bounds, Random random)
    {
        var steps = new List<(HydroPlant Plant, int Period, double Volume, double Outflow)>();
        var eagerness = random.NextDouble();
        foreach (var plant in model.HydroPlants.Reverse())
        {
            var volume = plant.Reservoir.InitialHm3;
            for (var t = 0; t < 6; t++)
            {
                var floor = t == 5 ? plant.Reservoir.MinFinalHm3 ?? 0 : 0;
                volume += 0.0036 * (scenario.InflowM3PerS(plant)[t] + model.UpstreamOf(plant).Sum(above => Arriving(above, t)));
                var least = Math.Max(plant.MinOutflowM3PerS?[t] ?? 0, (volume - plant.Reservoir.MaxHm3) / 0.0036);
                var most =
                    new[] { plant.MaxOutflowM3PerS?[t], 100 + bounds.SpillLimit(plant), (volume - floor) / 0.0036 }.Min().Value;
                if (least > most)
                {
                    return [];
                }

                var outflow = least + ((most - least) * (random.Next(5) == 0
                    ? random.NextDouble()
                    : random.NextDouble() < eagerness ? 1 : 0));
                steps.Add((plant, t, volume -= 0.0036 * outflow, outflow));
            }
        }

        return steps;

        double Arriving(HydroPlant above, int t) =>
            (Left(above, t - (int)above.TravelTime.TotalHours) * (1 - (above.TravelTime.Minutes / 60.0)))
            + (Left(above, t - (int)above.TravelTime.TotalHours - 1) * above.TravelTime.Minutes / 60.0);

        double Left(HydroPlant above, int t) =>
            t < 0 ? above.PriorOutflowM3PerS(-t) : steps.Single(step => step.Plant == above && step.Period == t).Outflow;
    }
}
