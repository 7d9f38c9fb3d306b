using Htuc.Modeling.IO;

namespace Htuc.Modeling.Tests.Cli;

public sealed class ScenariosCommandTests : IDisposable
{
    private static readonly string Sample = Repository.PathOf("samples/cases/south46.json");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void It_draws_reduces_and_writes_a_case_or_a_table()
    {
        string[] draw = ["scenarios", Sample, "--count", "100", "--seed", "3", "--reduce-to", "7", "--out"];
        Assert.Contains("Reduced 100 scenarios to 7", CliRun.Of([.. draw, scratch["case.json"]]).Out);
        Assert.Equal(0, CliRun.Of([.. draw, scratch["table.csv"]]).ExitCode);

        var model = CaseFile.Read(scratch["case.json"]);
        var drawn = model.ScenarioGenerator.Generate(model.Horizon, 100, 3).ToDictionary(scenario => scenario.Name);
        foreach (var scenarios in new[] { model.Scenarios, model.WithScenariosFromCsv(scratch["table.csv"]).Scenarios })
        {
            Assert.Equal(7, scenarios.Count);
            Assert.All(
                scenarios, kept => Assert.Equal(drawn[kept.Name].WindMw(model.WindFarms[0]), kept.WindMw(model.WindFarms[0])));
        }
    }

    [Fact]
    public void It_fits_a_history_with_gaps_as_a_spreadsheet_saves_it()
    {
        File.WriteAllText(
            scratch["past.csv"], "hour;W1;inflow:H1\r\n1;0,0;5\r\n2;2,0;7\r\n3;1,0;4\r\n4;3,0;6\r\n5;4,0;NA\r\n6;;8\r\n");
        var run = CliRun.Of("scenarios", Sample, "--history", scratch["past.csv"], "--out", scratch["case.json"]);
        Assert.True(run.ExitCode == 0, run.Error);
        Assert.Contains("no column for 'W2'", run.Error);
        Assert.DoesNotContain("no column for 'W1'", run.Error);
        Assert.Contains("keeps the scenarios that it had", run.Error);
        var sites = CaseFile.Read(scratch["case.json"]).ScenarioGenerator.Sites;
        Assert.Equal(["W1", "H1"], sites.Select(site => site.Component.Name));
        Assert.Equal(0.4, sites[0].Process.Coefficient[0], 1e-12);
    }

    [Theory]
    [InlineData("--count 0", "expected 1 to 100,000")]
    [InlineData("--seed 4", "--seed with --count")]
    [InlineData("--reduce-to 0", "at least 1")]
    [InlineData("--history absent.csv", "no such file")]
    public void Bad_flags_are_explained(string flags, string message)
    {
        var run = CliRun.Of(["scenarios", Sample, .. flags.Split(' ')]);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error);
    }
}
