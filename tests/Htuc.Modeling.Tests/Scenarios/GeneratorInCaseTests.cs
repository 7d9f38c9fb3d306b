using System.Text;
using Htuc.Modeling.IO;

namespace Htuc.Modeling.Tests.Scenarios;

public sealed class GeneratorInCaseTests
{
    private const string Sites = """
        "sites": [
          { "wind": "w", "coefficient": [0.9, 0.8], "intercept": 5, "standardDeviation": 9, "initial": 40, "min": 1, "max": 90 },
          { "load": "a", "aroundForecast": true, "standardDeviation": 3 } ]
        """;

    [Fact]
    public void A_case_draws_and_reduces_its_scenarios()
    {
        var model = Parse($"\"count\": 30, \"seed\": 4, \"reduceTo\": 5, {Sites}");
        var drawn = model.ForScenarios(model.ScenarioGenerator.Generate(model.Horizon, 30, 4));
        Assert.Equal(
            ScenarioReduction.FastForward(drawn, 5).Scenarios.Select(Content), model.Scenarios.Select(Content));

        (string, double, Series) Content(Scenario scenario) =>
            (scenario.Name, Math.Round(scenario.Probability, 9), scenario.WindMw(model.WindFarms[0]));
    }

    [Fact]
    public void A_written_case_keeps_the_generator_and_the_scenarios()
    {
        var model = Parse($"\"count\": 3, \"cycle\": 2, \"correlation\": 0.25, {Sites}");
        using var stream = new MemoryStream();
        CaseFile.Write(model, stream);
        var again = CaseFile.Parse(Encoding.UTF8.GetString(stream.ToArray()));
        Assert.Equal(model.ScenarioGenerator.Sites.Select(site => site.Process),
            again.ScenarioGenerator.Sites.Select(site => site.Process));
        Assert.Equal(
            (2, 0.25, 3), (again.ScenarioGenerator.Cycle, again.ScenarioGenerator.Correlation[1][0], again.Scenarios.Count));
    }

    [Theory]
    [InlineData("\"count\": 0, SITES", "count")]
    [InlineData("\"count\": 999999999, SITES", "count")]
    [InlineData("\"count\": 90000, \"reduceTo\": 2, SITES", "count")]
    [InlineData("\"seed\": 3, SITES", "count")]
    [InlineData("\"count\": 3, \"reduceTo\": 4, SITES", "reduceTo")]
    [InlineData("\"cycle\": 0, SITES", "cycle")]
    [InlineData("\"cycle\": 3, SITES", "sites[0].coefficient")]
    [InlineData("\"correlation\": 2, SITES", "correlation")]
    [InlineData("\"correlation\": [[1, 0.5], [0.4, 1]], SITES", "correlation[1][0]")]
    [InlineData("\"correlation\": [[1]], SITES", "correlation")]
    [InlineData("\"count\": 3", "sites")]
    [InlineData("\"sites\": []", "sites")]
    [InlineData("\"sites\": [{ \"standardDeviation\": 1 }]", "sites[0]")]
    [InlineData("\"sites\": [{ \"wind\": \"x\", \"standardDeviation\": 1 }]", "sites[0].wind")]
    [InlineData("\"sites\": [{ \"wind\": \"w\", \"standardDeviation\": -1 }]", "sites[0].standardDeviation")]
    [InlineData("\"sites\": [{ \"wind\": \"w\", \"standardDeviation\": 1, \"min\": 5, \"max\": 4 }]", "sites[0].max")]
    [InlineData("\"sites\": [{ \"wind\": \"w\", \"standardDeviation\": 1 }, { \"wind\": \"w\", \"standardDeviation\": 1 }]",
        "sites[1].wind")]
    public void A_mistake_is_reported_once_at_its_place(string generator, string path)
    {
        var error = Assert.Throws<CaseFormatException>(() => Parse(generator.Replace("SITES", Sites)));
        Assert.Equal($"$.scenarioGenerator.{path}", Assert.Single(error.Problems).Path);
    }

    [Fact]
    public void A_case_cannot_both_list_and_draw_its_scenarios() => Assert.Contains("lists its scenarios", Assert
        .Throws<CaseFormatException>(() => Parse($"\"count\": 3, {Sites}", "\"scenarios\": [{ \"name\": \"one\" }],")).Message);

    private static HtucModel Parse(string generator, string more = "") => CaseFile.Parse($$"""
        { "formatVersion": 1, "horizon": { "periods": 2 }, "network": { "buses": [{ "name": "a", "load": 100 }] },
          "windFarms": [{ "name": "w", "bus": "a", "power": 50 }], {{more}} "scenarioGenerator": { {{generator}} } }
        """);
}
