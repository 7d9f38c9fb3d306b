using MathNet.Numerics.Statistics;

namespace Htuc.Modeling.Tests.Scenarios;

public sealed class ScenarioGeneratorTests
{
    private static readonly Bus City = new("city") { Load = 500 };
    private static readonly WindFarm Farm = WindFarm.Builder("farm").At(City).WithPower(1000).Build();
    private static readonly HydroPlant River = HydroPlant.Builder("river").WithReservoir(0, 1, 1).WithInflow(40).Build();
    private static readonly Autoregression Windy = new() { Coefficient = 0.93, Intercept = 70, StandardDeviation = 150 };

    // From a separate statement of SplitMix64 and the polar method. If this fails, users' seeds have changed their meaning.
    [Fact]
    public void A_seed_always_gives_the_same_numbers()
    {
        var scenarios = ScenarioGenerator.Builder().WithWind(Farm, Windy).Build().Generate(Horizon.Hourly(3), 2, seed: 7);
        Assert.Equal([1075.1272, 908.1659, 1034.1797], scenarios[0].WindMw(Farm).ToArray(3));
        Assert.Equal([1258.8387, 1257.9856, 1242.9781], scenarios[1].WindMw(Farm).ToArray(3));
    }

    [Fact]
    public void A_larger_sample_begins_with_the_smaller_and_no_other_seed_or_fresh_sample_repeats_it()
    {
        var (generator, day) = (ScenarioGenerator.Builder().WithWind(Farm, Windy).Build(), Horizon.Hourly(4));
        var sample = Winds(generator.Generate(day, 50, 1));
        Assert.Equal(sample.Take(5), Winds(generator.Generate(day, 5, 1)));
        Assert.Empty(sample.Intersect(Winds(generator.Generate(day, 50, 2))));
        Assert.Empty(sample.Intersect(Winds(generator.GenerateFresh(day, 50, 1))));

        static List<Series> Winds(IEnumerable<Scenario> scenarios) => [.. scenarios.Select(scenario => scenario.WindMw(Farm))];
    }

    [Fact]
    public void A_large_sample_has_the_moments_of_the_model()
    {
        var sample = ScenarioGenerator.Builder()
            .WithWind(Farm, new() { Coefficient = 0.6, Intercept = 200, StandardDeviation = 40 })
            .WithLoad(City, new() { Coefficient = 0.3, StandardDeviation = 10, AroundForecast = true })
            .WithCorrelation(-0.5).Build().Generate(Horizon.Hourly(20), 10_000, seed: 3);
        double[] wind = [.. sample.Select(s => s.WindMw(Farm)[19])], load = [.. sample.Select(s => s.LoadMw(City)[19])];

        // The tolerances are four standard errors. The first period starts from the forecast, 1000; the last is stationary.
        Assert.Equal(800, sample.Average(s => s.WindMw(Farm)[0]), 1.6);
        Assert.Equal(200 / 0.4, wind.Mean(), 2.0);
        Assert.Equal(40 / 0.8, wind.StandardDeviation(), 1.4);
        Assert.Equal(500, load.Mean(), 0.42);
        Assert.Equal(0.6, Correlation.Pearson(wind, sample.Select(s => s.WindMw(Farm)[18])), 0.026);
        Assert.Equal(-0.5 * Math.Sqrt(0.64 * 0.91) / (1 - 0.6 * 0.3), Correlation.Pearson(wind, load), 0.032);
    }

    [Fact]
    public void Parameters_repeat_and_the_process_goes_on_from_a_bound()
    {
        var process = new Autoregression { Coefficient = [1, 0.5], Intercept = [30, -60], StandardDeviation = 0, Max = 50 };
        var scenario = ScenarioGenerator.Builder().WithInflow(River, process).WithWind(Farm, process with { Initial = 0 })
            .WithCycle(2).Build().Generate(Horizon.Hourly(4), 1)[0];
        Assert.Equal([50, -35, -5, -62.5], scenario.InflowM3PerS(River).ToArray(4));
        Assert.Equal([30, 0, 30, 0], scenario.WindMw(Farm).ToArray(4));
    }

    [Fact]
    public void Sites_with_a_correlation_of_one_move_together()
    {
        var noise = new Autoregression { StandardDeviation = 5, AroundForecast = true };
        var scenario = ScenarioGenerator.Builder().WithWind(Farm, noise).WithLoad(City, noise).WithInflow(River, noise)
            .WithCorrelation(1).Build().Generate(Horizon.Hourly(1), 1)[0];
        Assert.NotEqual(1000, scenario.WindMw(Farm)[0]);
        Assert.Equal(scenario.WindMw(Farm)[0] - 1000, scenario.InflowM3PerS(River)[0] - 40, 1e-6);
    }

    [Fact]
    public void All_that_is_wrong_is_reported_at_once()
    {
        var builder = ScenarioGenerator.Builder().WithCycle(3).WithCorrelation(-0.9)
            .WithWind(Farm, Windy with { Min = -1 })
            .WithLoad(City, Windy with { StandardDeviation = double.NaN })
            .WithInflow(River, Windy with { Intercept = [1, 2] });
        Assert.Equal(
            ["Min", "StandardDeviation", "Intercept", "Correlation"],
            Assert.Throws<ModelException>(builder.Build).Problems.Select(problem => problem.Field));
    }

    [Fact]
    public void A_generator_follows_a_replaced_component()
    {
        var stronger = Farm.ToBuilder().WithPower(2000).Build();
        var model = HtucModel.Builder(Horizon.Hourly(1)).Add(Farm)
            .WithScenarioGenerator(
                ScenarioGenerator.Builder().WithWind(Farm, new() { Coefficient = 1, StandardDeviation = 0 }).Build())
            .Replace(Farm, stronger).Build();
        Assert.Equal(2000, model.ScenarioGenerator.Generate(model.Horizon, 1)[0].WindsMw[stronger][0]);
        Assert.Throws<ModelException>(model.ToBuilder().WithNetwork(City).Remove(stronger).Build);
    }

    [Fact]
    public void A_fit_recovers_periodic_parameters_and_correlation_across_gaps()
    {
        var wind =
            new Autoregression { Coefficient = [0.9, 0.5, 0.2], Intercept = [100, 600, 700], StandardDeviation = [10, 20, 30] };
        var drawn = ScenarioGenerator.Builder().WithWind(Farm, wind).WithLoad(City, Windy).WithCorrelation(0.7).WithCycle(3)
            .Build().Generate(Horizon.Hourly(10_000), 1, seed: 5)[0];
        var winds = drawn.WindMw(Farm).Select((value, t) => t % 500 == 7 ? double.NaN : value).ToArray();

        var fit = ScenarioGenerator.Fit([new(Farm, winds), new(City, [.. drawn.LoadMw(City)])], cycle: 3);

        // 10,000 periods end one into a cycle, so the next horizon begins with the second parameters.
        var process = fit.Sites[0].Process;
        Assert.All([0, 1, 2], k =>
        {
            var (known, before) = ((k + 1) % 3, winds.Where((value, t) => t % 3 == k && !double.IsNaN(value)).Mean());
            Assert.Equal(wind.Coefficient[known], process.Coefficient[k], 0.07);
            Assert.Equal(wind.StandardDeviation[known], process.StandardDeviation[k], 0.05 * wind.StandardDeviation[known]);
            Assert.Equal(wind.Coefficient[known] * before + wind.Intercept[known],
                process.Coefficient[k] * before + process.Intercept[k], 2.0);
        });
        Assert.Equal(winds[^1], process.Initial);
        Assert.Equal(0.7, fit.Correlation[0][1], 0.025);
    }

    [Fact]
    public void A_fit_is_the_least_squares_line()
    {
        // The pairs (0, 2), (2, 1), (1, 3), (3, 4) have the line 0.4·x + 1.9, with residuals 0.1, −1.7, 0.7 and 0.9.
        var process = ScenarioGenerator.Fit([new(Farm, [0, 2, 1, 3, 4, double.NaN])]).Sites[0].Process;
        Assert.Equal(0.4, process.Coefficient[0], 1e-12);
        Assert.Equal(1.9, process.Intercept[0], 1e-12);
        Assert.Equal(Math.Sqrt(4.2 / 2), process.StandardDeviation[0], 1e-12);
        Assert.Equal(3.5, process.Initial.Value, 1e-12);
    }

    [Fact]
    public void A_history_that_never_varies_is_fitted_and_a_short_one_is_refused()
    {
        var still = ScenarioGenerator.Fit([new(Farm, [7, 7, 7, 7]), new(City, [1, 5, 2, 4])]);
        Assert.Equal([7, 7], still.Generate(Horizon.Hourly(2), 1)[0].WindMw(Farm).ToArray(2));
        Assert.Contains(
            "'farm'", Assert.Throws<ArgumentException>(() => ScenarioGenerator.Fit([new(Farm, [1, 2, 3, 4])], 2)).Message);
    }
}
