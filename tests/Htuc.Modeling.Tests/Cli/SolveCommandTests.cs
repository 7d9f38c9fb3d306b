using System.Diagnostics;
using System.Text.Json.Nodes;
using Htuc.Modeling.IO;

namespace Htuc.Modeling.Tests.Cli;

public sealed class SolveCommandTests : IDisposable
{
    private static readonly string Small = Repository.Case("small-0");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_solve_writes_its_files_and_sums_up()
    {
        var run = CliRun.Of(
            "solve", Small, "--gap", "0.02", "--out", scratch["r.json"], "--report", scratch["r.html"],
            "--write-model", scratch["m.mps"]);
        Assert.Equal(0, run.ExitCode);
        Assert.Matches(@"Status +optimal[\s\S]*Hydro error +[\d.]+% against the physics[\s\S]*Validator +passed", run.Out);
        Assert.Contains(Htuc.Cli.Figures.Number(ResultFile.Read(scratch["r.json"]).Objective), run.Out);
        Assert.Contains("chart-generation", File.ReadAllText(scratch["r.html"]));
        Assert.Contains("water_balance", File.ReadAllText(scratch["m.mps"]));
    }

    [Fact]
    public void Every_flag_of_the_help_is_in_the_docs()
    {
        var help = CliRun.Of("solve", "--help").Out;
        var docs = string.Concat(Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(File.ReadAllText));
        Assert.Contains("htuc solve <CASE>", help);
        Assert.All(System.Text.RegularExpressions.Regex.Matches(help, "--[a-z-]+"), flag => Assert.Contains(flag.Value, docs));
    }

    [Fact]
    public void The_risk_flags_bracket_the_reference_optimum()
    {
        var reference = (double)JsonNode.Parse(File.ReadAllText(Repository.Case("risk")))["small-0"]["cvarLevel0.6Weight0.5"];
        var result = Solved("--gap", "0.02", "--cvar-level", "0.6", "--risk-weight", "0.5");
        Assert.Equal(new(0.6, 0.5), result.RiskAversion);
        Assert.InRange(reference, result.LowerBound.Value - 0.02, result.Objective.Value + 0.02);
    }

    [Fact]
    public void The_flags_choose_the_variant_and_the_method()
    {
        var forecast = Solved("--deterministic", "--hpf", "SF2", "--without", "diving,screening", "--without", "tight-rows");
        Assert.Equal((ScenarioSelection.Forecast, "df4"), (forecast.ScenarioSelection, forecast.Formulations[0].Formulation));
        var name = CaseFile.Read(Small).Scenarios[1].Name;
        Assert.Equal(name, Solved("--scenario", name, "--as-printed", "--hpf", "df5").Dispatch().Name);
        Assert.Equal(
            "benders", Solved("--method", "benders", "--stabilization", "none", "--cut-groups", "1", "--gap", "0.05").Method);
    }

    [Fact]
    public void A_commitment_is_fixed_or_tried_first()
    {
        var forecast = Solved("--deterministic", "--gap", "0.02");
        File.Move(scratch["r.json"], scratch["first.json"]);
        var kept = Solved("--fix-commitment", scratch["first.json"]);
        Assert.Equal(
            forecast.Commitment.ThermalUnits.Select(unit => unit.IsOn), kept.Commitment.ThermalUnits.Select(unit => unit.IsOn));
        Assert.True(Solved("--start-from", scratch["first.json"], "--gap", "0.1").Objective <= kept.Objective + 0.01);
    }

    [Fact]
    public void An_infeasible_case_exits_with_1_and_says_why()
    {
        var bus = new Bus("city") { Load = 120 };
        var unit = ThermalUnit.Builder("gas").At(bus).WithPower(0, 100).Build();
        CaseFile.Write(HtucModel.Builder(Horizon.Hourly(1)).WithNetwork(bus).Add(unit).Build(), scratch["case.json"]);
        var run = CliRun.Of("solve", scratch["case.json"], "--out", scratch["r.json"], "--report", scratch["r.html"]);
        Assert.Equal(1, run.ExitCode);
        Assert.Matches(@"infeasible[\s\S]*20 MW", run.Out);
        Assert.Equal(SolveStatus.Infeasible, ResultFile.Read(scratch["r.json"]).Status);
    }

    [Theory]
    [InlineData("--gap takes a fraction", "--gap", "0,005")]
    [InlineData("--gap takes a fraction", "--gap", "5")]
    [InlineData("--time-limit takes", "--time-limit", "NaN")]
    [InlineData("--threads takes", "--threads", "0")]
    [InlineData("one of count, df1", "--hpf", "df9")]
    [InlineData("no technique 'magic'", "--without", "magic")]
    [InlineData("not both", "--deterministic", "--scenario", "x")]
    [InlineData("The nearest is", "--scenario", "x")]
    [InlineData("Give both", "--cvar-level", "0.9")]
    [InlineData("--fast", "--fast")]
    [InlineData("--write-model", "--no-solve")]
    public void Bad_usage_exits_with_2(string message, params string[] flags)
    {
        var run = CliRun.Of(["solve", Small, .. flags]);
        Assert.Equal((2, ""), (run.ExitCode, run.Out));
        Assert.Contains(message, run.Error);
    }

    [Theory]
    [InlineData("--start-from")]
    [InlineData("--fix-commitment")]
    public void A_result_that_is_read_is_not_replaced(string flag)
    {
        ResultFile.Write(HandSchedule.Result(HandSchedule.Model()), scratch["r.json"]);
        var run = CliRun.Of("solve", Small, flag, scratch["r.json"], "--out", scratch["r.json"]);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains("also an input", run.Error);
    }

    [Fact]
    public void A_solver_that_fails_during_the_run_is_not_bad_input()
    {
        var run = CliRun.Of(["solve", Small], () => throw new Modeling.Solvers.SolverException("It gave up."));
        Assert.Equal(1, run.ExitCode);
        Assert.EndsWith("error: It gave up.", run.Error.TrimEnd());
    }

    [Theory]
    [InlineData("--out", "absent/r.json", "folder does not exist")]
    [InlineData("--report", "", "is a folder")]
    [InlineData("--out", "case.json", "also an input")]
    public void A_bad_output_is_refused_before_the_solve(string flag, string path, string message)
    {
        File.Copy(Small, scratch["case.json"]);
        var run = CliRun.Of(["solve", scratch["case.json"], flag, scratch[path]], () =>
            throw new InvalidOperationException("Solving."));
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error);
        Assert.Equal(File.ReadAllText(Small), File.ReadAllText(scratch["case.json"]));
    }

    [Fact]
    public async Task A_signal_keeps_the_best_schedule_and_only_the_summary_is_on_standard_output()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The signal is sent with kill.");
        var token = TestContext.Current.CancellationToken;
        string[] arguments =
        [
            Path.Combine(AppContext.BaseDirectory, "Htuc.Cli.dll"), "solve", Small, "--method", "benders", "--as-printed",
            "--gap", "0", "--time-limit", "100", "--out", scratch["r.json"],
        ];
        using var htuc = Process.Start(
            new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true, RedirectStandardError = true });
        while (await htuc.StandardError.ReadLineAsync(token) is { } line
            && !System.Text.RegularExpressions.Regex.IsMatch(line, @"best \d"))
        {
        }

        // SIGTERM takes the path of Ctrl-C, and unlike SIGINT is not ignored when the tests run in the background.
        using var kill = Process.Start("sh", ["-c", $"kill {htuc.Id}"]);
        var output = await htuc.StandardOutput.ReadToEndAsync(token);
        await htuc.WaitForExitAsync(token);
        Assert.Equal(0, htuc.ExitCode);
        Assert.Matches(@"^Status +cancelled\n([A-Z][a-z ]+  .*\n)+$", output);
        Assert.NotNull(ResultFile.Read(scratch["r.json"]).CheckedAgainst(CaseFile.Read(Small)).Objective);
    }

    private SolveResult Solved(params string[] flags)
    {
        var run = CliRun.Of(["solve", Small, "--out", scratch["r.json"], .. flags]);
        Assert.True(run.ExitCode == 0, run.Out + run.Error);
        Assert.Equal(0, CliRun.Of("check", Small, scratch["r.json"]).ExitCode);
        return ResultFile.Read(scratch["r.json"]);
    }
}
