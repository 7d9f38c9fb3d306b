using Htuc.Modeling.IO;

namespace Htuc.Modeling.Tests.Cli;

public sealed class CheckCommandTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly SolveResult result = HandSchedule.Result(HandSchedule.Model());

    public CheckCommandTests()
    {
        CaseFile.Write(HandSchedule.Model(), scratch["case.json"]);
        ResultFile.Write(result, scratch["result.json"]);
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_case_alone_is_summed_up()
    {
        var run = CliRun.Of("check", scratch["case.json"]);
        Assert.Equal(0, run.ExitCode);
        Assert.Contains("4 periods of 1 h, 3 buses, 2 lines, 1 thermal unit, 2 hydro plants, 3 hydro units", run.Out);
    }

    [Fact]
    public void A_sound_result_passes()
    {
        var run = CliRun.Of("check", scratch["case.json"], scratch["result.json"]);
        Assert.Equal(0, run.ExitCode);
        Assert.Contains("16,280.16 R$", run.Out);
    }

    [Fact]
    public void A_spoilt_result_fails_with_its_rule()
    {
        ResultFile.Write(result with { LowerBound = 17_000 }, scratch["result.json"]);
        var run = CliRun.Of("check", scratch["case.json"], scratch["result.json"]);
        Assert.Equal(1, run.ExitCode);
        Assert.Contains("lower_bound: The result: the lower bound is 17,000, 719.84 above", run.Out);
    }

    [Theory]
    [InlineData("no such file", "absent.json")]
    [InlineData("This is a case", "case.json", "case.json")]
    [InlineData("horizon", "result.json")]
    [InlineData("htuc check --help")]
    public void Bad_input_exits_with_2_and_no_stack_trace(string message, params string[] files)
    {
        var run = CliRun.Of(["check", .. files.Select(file => scratch[file])]);
        Assert.Equal((2, ""), (run.ExitCode, run.Out));
        Assert.Contains(message, run.Error);
        Assert.DoesNotContain("   at ", run.Error);
    }
}
