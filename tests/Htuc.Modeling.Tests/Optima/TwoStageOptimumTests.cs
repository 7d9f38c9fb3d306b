using static Htuc.Modeling.Tests.Optima.Tiny;

namespace Htuc.Modeling.Tests.Optima;

public class TwoStageOptimumTests
{
    [Fact]
    public void Prices_carry_neither_the_probability_nor_the_period_length()
    {
        var town = Town(50);

        Day(2, Cheap(town, 10).WithCosts(20, perHourOn: 100), Dear(town, 10)).WithHorizon(new(2, Hours(0.5)))
            .WithScenarios(Load(town, 40, 0.2), Load(town, 90, 0.8))
            .Costs(100 + 20 * 80, result => result.Dispatches.SelectMany(each => each[town].PricePerMwh).AreNear(20, 20, 20, 20));
    }

    // An hour costs 0.5 · 4.5 + 0.5 · (9 + 10) = 11.75 with the unit off, and 0.7 + 0.5 · 4.5 + 0.5 · (9 + 5) = 9.95 with it on.
    [Theory]
    [InlineData(1e9)]
    [InlineData(-1e9)]
    [InlineData(9e10)]
    public void Costs_near_one_count_beside_a_huge_cut_constant(double constant)
    {
        var town = new Bus("town") { Load = 10, DeficitCostPerMwh = 2 };
        var lake = Lake(town).WithUnits(1, Turbine(10)).Build();

        Day(2, Cheap(town).WithCosts(1, perHourOn: 0.7)).Add(lake).WithFutureCost(WaterAt(0.9, lake, constant))
            .WithScenarios(Load(town, 5, 0.5), Load(town, 15, 0.5))
            .Costs(constant + 19.9, result => Assert.Equal("11", result.States("cheap")));
    }

    [Fact]
    public void Bounds_stay_valid_under_a_negative_second_stage_cost()
    {
        var town = Town(50);

        Day(2, Cheap(town, 10).WithCosts(-30, perHourOn: 100), Dear(town)).WithScenarios(Load(town, 40, 0.5), Load(town, 60, 0.5))
            .Costs(2 * (100 - 1500));
    }

    [Fact]
    public void Many_identical_units_do_not_stall_the_search()
    {
        var town = new Bus("town") { Load = 500, DeficitCostPerMwh = 1000 };
        var units = Enumerable.Range(1, 20).Select(k => Cheap(town, 40).Named($"{k}").WithCosts(perHourOn: 300, perStart: 50));

        // The higher load needs 6, 10 and 8 units.
        Day(3, [.. units]).WithScenarios(Load(town, [450, 850, 650], 0.5), Load(town, [550, 950, 750], 0.5))
            .Costs(24 * 300 + 10 * 50 + 10 * 2100);
    }

    [Fact]
    public void A_rare_gale_keeps_a_unit_with_a_high_minimum_off()
    {
        var town = Town(80);
        var farm = WindFarm.Builder("wind").At(town).Build();

        Day(1, Cheap(town, 40), Dear(town)).Add(farm).WithScenarios(
                Scenario.Builder("calm").WithProbability(0.99).Build(),
                Scenario.Builder("gale").WithProbability(0.01).WithWind(farm, 60).Build())
            .Costs(50 * (0.99 * 80 + 0.01 * 20));
    }
}
