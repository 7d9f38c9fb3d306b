using Htuc.Modeling.IO;

namespace Htuc.Modeling.Tests.Docs;

public sealed class ScenariosSnippets
{
    [Fact]
    public void Scenarios_are_drawn_and_reduced()
    {
        var model = CaseFile.Read(Repository.Case("small-0"));
        var (farm, city) = (model.WindFarms[0], model.Network.Buses[0]);

        #region draw
        var generator = ScenarioGenerator.Builder()
            .WithWind(farm, new() { Coefficient = 0.93, Intercept = 7, StandardDeviation = 15, Max = 200 })
            .WithLoad(city, new() { Coefficient = 0.8, StandardDeviation = 4, AroundForecast = true })
            .WithCorrelation(-0.2)
            .Build();
        var many = model.ToBuilder()
            .WithScenarioGenerator(generator)
            .WithScenarios(generator.Generate(model.Horizon, count: 1000, seed: 1))
            .Build();
        #endregion

        #region reduce
        var reduction = ScenarioReduction.FastForward(many, keep: 20);
        var few = many.ToBuilder().WithScenarios(reduction.Scenarios).Build();
        double distanceLeftMw = reduction.Distance;
        #endregion

        Assert.Equal((1000, 20), (many.Scenarios.Count, few.Scenarios.Count));
        Assert.InRange(distanceLeftMw, 1, reduction.Distances[0]);
    }

    [Fact]
    public void A_history_is_fitted()
    {
        var model = CaseFile.Read(Repository.Case("small-0"));
        using var folder = new Scratch();
        var path = folder["history.csv"];
        File.WriteAllLines(path, [model.WindFarms[0].Name, .. Enumerable.Range(0, 120).Select(hour => $"{hour % 24}")]);

        #region fit
        var generator = ScenarioGenerator.Fit(HistoryFile.Read(path, model), cycle: 24);
        #endregion

        Assert.Equal([0, 1, 2, 3, 4, 5], generator.Generate(model.Horizon, 1)[0].WindMw(model.WindFarms[0]).ToArray(6));
    }
}
