using System.Text.Json;
using Htuc.Modeling.IO;
using Htuc.Modeling.Tests.Analysis;

namespace Htuc.Modeling.Tests.Cli;

public sealed class StudyCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Value_writes_each_figure_with_its_interval()
    {
        CaseFile.Write(Peaker.Model(), scratch["case.json"]);
        Assert.Matches(@"Value of perfect information +675\.00",
            Run("value", scratch["case.json"], "--gap", "0", "--out", scratch["out.json"]));
        string[] fields = ["stochastic", "forecastCommitment", "waitAndSee", "waitAndSeeLower", "valueOfStochasticSolutionUpper"];
        Assert.Equal(
            [1750, 2500, 1075, 1075, 750], fields.Select(field => Math.Round(Written().GetProperty(field).GetDouble(), 2)));
    }

    [Fact]
    public void Value_names_the_scenario_in_which_the_forecast_fails()
    {
        Assert.Contains("infeasible in 1 scenario: gale",
            Run("value", Repository.Case("small-2"), "--gap", "0.1", "--out", scratch["out.json"]));
        Assert.True(Written().GetProperty("forecastCommitmentInfeasible").GetBoolean());
    }

    [Fact]
    public void Compare_finds_each_formulations_reference_optimum()
    {
        Run("compare", Repository.Case("small-1"), "--deterministic", "--formulations", "count,df4,sf3",
            "--gap", "1e-7", "--out", scratch["out.json"]);
        var runs = Written().GetProperty("runs").EnumerateArray().ToList();
        Assert.All(runs.Zip([49_802.59, 48_831.34, 48_831.34]), pair =>
            Assert.Equal(pair.Second, pair.First.GetProperty("objective").GetDouble(), 0.05));
        Assert.Equal(["count", "df4", "df5"], runs.Select(run => run.GetProperty("formulation").GetString()));
        Assert.True(runs[0].GetProperty("meanFitError").GetDouble() < runs[2].GetProperty("meanFitError").GetDouble());
    }

    [Fact]
    public void Evaluate_takes_the_formulation_from_the_result()
    {
        var small = Repository.Case("small-0");
        Run("solve", small, "--hpf", "df4", "--gap", "0.02", "--out", scratch["result.json"]);
        Run("evaluate", small, scratch["result.json"], "--listed", "--out", scratch["out.json"]);
        Assert.Equal(
            ResultFile.Read(scratch["result.json"]).Objective.Value, Written().GetProperty("meanCost").GetDouble(), 0.01);
        Assert.Contains("no scenarioGenerator", CliRun.Of("evaluate", small, scratch["result.json"]).Error);
    }

    [Fact]
    public void A_rolled_result_passes_the_check_and_its_state_is_carried_on()
    {
        var (input, output) = (scratch["case.json"], scratch["result.json"]);
        CaseFile.Write(RollingHorizonTests.ThreeDays(1.5), input);
        Run("roll", input, "--gap", "0.1", "--look-ahead", "2", "--out", output);
        Assert.Contains("is valid", Run("check", input, output));

        Run("carry", input, output, "--after", "30", "--out", scratch["next.json"]);
        var (upper, dispatch) = (CaseFile.Read(scratch["next.json"]).HydroPlants[0], ResultFile.Read(output).Dispatch());
        Assert.Equal(dispatch[upper].VolumeHm3[29], upper.Reservoir.InitialHm3);
        Assert.Equal(dispatch[upper].TurbinedM3PerS[28] + dispatch[upper].SpilledM3PerS[28], upper.PriorOutflowM3PerS(2));
    }

    [Fact]
    public void Carry_says_when_reserve_makes_a_unit_run_on()
    {
        var town = new Bus("town") { Load = 20 };
        var coal = ThermalUnit.Builder("coal").At(town).WithPower(10, 50).WithStartAndStopLimits(50, 25).Build();
        var zone = ReserveZone.Builder("all").Covering(town).WithRequirement(10).Build();
        CaseFile.Write(HtucModel.Builder(Horizon.Hourly(2)).Add(coal).Add(zone).Build(), scratch["case.json"]);
        Run("solve", scratch["case.json"], "--out", scratch["out.json"]);

        var run = CliRun.Of("carry", scratch["case.json"], scratch["out.json"], "--out", scratch["next.json"]);

        Assert.Contains("'coal' held too much reserve", run.Error);
        Assert.Equal([1, 0], CaseFile.Read(scratch["next.json"]).ThermalUnits[0].MustRun.ToArray(2));
    }

    [Theory]
    [InlineData("compare --formulations df9", "not 'df9'")]
    [InlineData("roll --step 0.3", "whole periods")]
    [InlineData("roll --actual nowhere", "no scenario 'nowhere'")]
    [InlineData("value --gap 5", "--gap takes")]
    public void Bad_flags_are_explained(string arguments, string message)
    {
        var run = CliRun.Of([.. arguments.Split(' '), Repository.Case("small-0")]);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error);
    }

    private static string Run(params string[] arguments)
    {
        var run = CliRun.Of(arguments);
        Assert.True(run.ExitCode == 0, run.Out + run.Error);
        return run.Out;
    }

    private JsonElement Written() => JsonElement.Parse(File.ReadAllText(scratch["out.json"]));
}
