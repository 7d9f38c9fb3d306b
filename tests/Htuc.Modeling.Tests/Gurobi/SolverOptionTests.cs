using System.Diagnostics;
using Htuc.Modeling.Gurobi;

namespace Htuc.Modeling.Tests.Gurobi;

public sealed class SolverOptionTests
{
    [Fact]
    public void Without_gurobi_the_tool_exits_with_2_and_advice()
    {
        Assert.SkipWhen(Record.Exception(() => new GurobiSolver().Version) is null, "Gurobi is installed.");

        var run = CliRun.Of("solve", Repository.Case("small-0"), "--solver", "gurobi");

        Assert.Equal(2, run.ExitCode);
        Assert.StartsWith("error: Gurobi was not found", run.Error);
        Assert.Contains("set GUROBI_HOME", run.Error);
    }

    [Theory]
    [InlineData("MIPFocus=1", 0, "53,976.89")]
    [InlineData("LicenseID=-1", 2, "GRB_LICENSE_FILE")]
    public async Task The_tool_finds_gurobi_through_gurobi_home(string parameter, int exitCode, string expected)
    {
        string[] arguments =
        [
            Path.Combine(AppContext.BaseDirectory, "Htuc.Cli.dll"), "solve", Repository.Case("small-0"), "--hpf", "sf3",
            "--gap", "0", "--solver", "gurobi", "--gurobi-param", parameter,
        ];
        var start = new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment["GUROBI_HOME"] = GurobiDouble.Home();
        var token = TestContext.Current.CancellationToken;

        using var htuc = Process.Start(start);
        var printed = await Task.WhenAll(htuc.StandardOutput.ReadToEndAsync(token), htuc.StandardError.ReadToEndAsync(token));
        await htuc.WaitForExitAsync(token);

        Assert.Contains(expected, string.Concat(printed));
        Assert.Equal(exitCode, htuc.ExitCode);
    }

    [Theory]
    [InlineData("--solver is highs or gurobi", "--solver", "cplex")]
    [InlineData("needs --solver gurobi", "--gurobi-param", "MIPFocus=1")]
    [InlineData("takes NAME=VALUE", "--solver", "gurobi", "--gurobi-param", "MIPFocus")]
    [InlineData("as options of the solve", "--solver", "gurobi", "--gurobi-param", "MIPGap=0")]
    [InlineData("--cluster is local", "--cluster", "everywhere")]
    [InlineData("--cluster-name needs --cluster", "--cluster-name", "night")]
    public void A_bad_choice_of_solver_or_cluster_is_a_usage_error(string advice, params string[] flags)
    {
        var run = CliRun.Of(["solve", Repository.Case("small-0"), .. flags]);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(advice, run.Error);
    }
}
